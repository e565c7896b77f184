package org.paretopath;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What to ask of a query. Immutable: each {@code with} method returns a changed copy. */
public final class SearchOptions implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The most stops that a route can have. */
  public static final int MAX_STOPS = 100;

  private static final SearchOptions DEFAULTS = new SearchOptions();

  private Map<String, BigDecimal> budgets = Map.of();
  private Map<String, BigDecimal> relativeBudgets = Map.of();
  private Set<String> resources = Set.of();
  private @Nullable String minimized;
  private List<Waypoint> stops = List.of();
  private @Nullable IntPredicate closedEdges;
  private double epsilon;
  private @Nullable Duration timeLimit;
  private long memoryLimit;
  private @Nullable Cancellation cancellation;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean paths = true;

  private SearchOptions() {}

  /** Returns the options for the whole front, with paths, without limits. */
  public static SearchOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Keeps only routes that cost at most {@code max} in an objective. The tightest one holds. It may
   * be below 0 where the objective has negative costs.
   */
  public SearchOptions withBudget(String objective, BigDecimal max) {
    SearchOptions copy = copy();
    copy.budgets = tightened(budgets, objective, max);
    return copy;
  }

  /** Keeps only routes that cost at most {@code max} in an objective. The tightest one holds. */
  public SearchOptions withBudget(String objective, double max) {
    require(Double.isFinite(max), "a budget must be a finite number");
    return withBudget(objective, BigDecimal.valueOf(max));
  }

  /**
   * Keeps only routes that cost at most {@code percent} more in an objective than the least that
   * any route of the query does, other budgets aside. The tightest budget holds.
   */
  public SearchOptions withRelativeBudget(String objective, BigDecimal percent) {
    require(percent.signum() >= 0, "the relative budget for " + objective + " is negative");
    SearchOptions copy = copy();
    copy.relativeBudgets = tightened(relativeBudgets, objective, percent);
    return copy;
  }

  private static Map<String, BigDecimal> tightened(
      Map<String, BigDecimal> limits, String objective, BigDecimal limit) {
    Map<String, BigDecimal> merged = new HashMap<>(limits);
    merged.merge(objective, limit, BigDecimal::min);
    return Map.copyOf(merged);
  }

  /**
   * Makes one of the graph's objectives a resource: its budget limits the routes, but it is not
   * minimised. It moves from {@link Route#cost()} to {@link Route#resources()}.
   */
  public SearchOptions withResource(String name) {
    Set<String> more = new HashSet<>(resources);
    more.add(name);
    SearchOptions copy = copy();
    copy.resources = Set.copyOf(more);
    return copy;
  }

  /**
   * Asks for one route: the least in this objective within all budgets. Ties fall to the other
   * objectives in their order, so the route lies on the front. An epsilon, asked for or proven,
   * then bounds this objective alone.
   */
  public SearchOptions withMinimize(String objective) {
    SearchOptions copy = copy();
    copy.minimized = objective;
    return copy;
  }

  /**
   * Asks for the routes that pass these stops in this order, at most {@value #MAX_STOPS}. Budgets
   * and the epsilon hold for the whole trip, and turn rules at the stops too.
   */
  public SearchOptions withStops(List<Waypoint> inOrder) {
    require(inOrder.size() <= MAX_STOPS, "a route can have at most " + MAX_STOPS + " stops");
    SearchOptions copy = copy();
    copy.stops = List.copyOf(inOrder);
    return copy;
  }

  /**
   * Keeps routes off the edges for which a test holds. It must always give the same answers. A
   * {@link Router} asks it of every edge, and remembers the last test. It uses no index then.
   */
  public SearchOptions withClosedEdges(IntPredicate closed) {
    SearchOptions copy = copy();
    copy.closedEdges = closed;
    return copy;
  }

  /** Asks for fewer routes: each optimal cost p has a returned cost of at most (1 + e) p. */
  public SearchOptions withEpsilon(double e) {
    require(e >= 0 && Double.isFinite(e), "epsilon must be a finite number, 0 or more");
    SearchOptions copy = copy();
    copy.epsilon = e;
    return copy;
  }

  /**
   * Stops a query after this time, and returns what it has found. A query that needs at most two
   * thirds of it is complete.
   *
   * <p>No code runs during a pause for garbage collection, so one can overrun the limit. The first
   * after loading a graph is the longest, about 0.2 s for a million edges. Under a limit of a
   * second or less, call {@link System#gc()} once after making the router.
   */
  public SearchOptions withTimeLimit(Duration limit) {
    require(!limit.isNegative() && !limit.isZero(), "a time limit must be more than 0");
    SearchOptions copy = copy();
    copy.timeLimit = limit;
    return copy;
  }

  /**
   * Keeps a query's search within this much memory. A {@link Router} goes on in smaller pieces
   * where it can, and otherwise stops and returns what it has found.
   */
  public SearchOptions withMemoryLimit(long bytes) {
    require(bytes > 0, "a memory limit must be more than 0");
    SearchOptions copy = copy();
    copy.memoryLimit = bytes;
    return copy;
  }

  /** Lets another thread stop the query. Interrupting the query's thread does the same. */
  public SearchOptions withCancellation(Cancellation source) {
    SearchOptions copy = copy();
    copy.cancellation = source;
    return copy;
  }

  /** Sets the most threads that one query uses. The front does not depend on it. */
  public SearchOptions withThreads(int count) {
    require(count >= 1, "threads must be 1 or more");
    SearchOptions copy = copy();
    copy.threads = count;
    return copy;
  }

  /** Chooses whether routes have their states and edges, or only their costs. */
  public SearchOptions withPaths(boolean wanted) {
    SearchOptions copy = copy();
    copy.paths = wanted;
    return copy;
  }

  /** Returns the budgets by objective. */
  public Map<String, BigDecimal> budgets() {
    return budgets;
  }

  /** Returns the relative budgets by objective, in percent. */
  public Map<String, BigDecimal> relativeBudgets() {
    return relativeBudgets;
  }

  /** Returns the costs that are not minimised. */
  public Set<String> resources() {
    return resources;
  }

  /** Returns the objective in which one least route is wanted. */
  public Optional<String> minimized() {
    return Optional.ofNullable(minimized);
  }

  /** Returns the stops between the start and the goal. */
  public List<Waypoint> stops() {
    return stops;
  }

  /** Returns the test for closed edges. */
  public Optional<IntPredicate> closedEdges() {
    return Optional.ofNullable(closedEdges);
  }

  /** Returns the allowed error; 0 asks for the exact front. */
  public double epsilon() {
    return epsilon;
  }

  /** Returns the time limit. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the memory limit in bytes. */
  public OptionalLong memoryLimit() {
    return memoryLimit == 0 ? OptionalLong.empty() : OptionalLong.of(memoryLimit);
  }

  /** Returns the cancellation. */
  public Optional<Cancellation> cancellation() {
    return Optional.ofNullable(cancellation);
  }

  /** Returns the most threads that one query uses. */
  public int threads() {
    return threads;
  }

  /** Returns whether routes have their states and edges. */
  public boolean paths() {
    return paths;
  }

  private SearchOptions copy() {
    SearchOptions copy = new SearchOptions();
    copy.budgets = budgets;
    copy.relativeBudgets = relativeBudgets;
    copy.resources = resources;
    copy.minimized = minimized;
    copy.stops = stops;
    copy.closedEdges = closedEdges;
    copy.epsilon = epsilon;
    copy.timeLimit = timeLimit;
    copy.memoryLimit = memoryLimit;
    copy.cancellation = cancellation;
    copy.threads = threads;
    copy.paths = paths;
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
