package org.paretopath.internal.engine.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.Gap;
import org.paretopath.internal.engine.bounds.SumBounds;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.bounds.WeightChoice;
import org.paretopath.internal.engine.bounds.WeightedSum;
import org.paretopath.internal.engine.dominance.Coverage;
import org.paretopath.internal.engine.grid.CellDijkstra;
import org.paretopath.internal.engine.grid.CellStates;
import org.paretopath.internal.engine.grid.Window;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Workers;

/**
 * A query's scope on a raster, whose arcs are too many to lay out. The point heuristic and the
 * first weighted sums are searched on the cells themselves, in rounds as {@link Bounding} does, and
 * each round drops the cells that no missing route can pass. Only the rest get arcs.
 *
 * <p>All this happens in a {@link Window}, which grows until the bounds rule out its outside too.
 */
public final class Corridor implements Scope {
  /** A fixed number, since the routes of an approximation must not depend on the threads. */
  private static final int SUMS_AT_ONCE = 2;

  /** The rounds that may try to rule out the outside, before the window grows. */
  private static final int TRIAL_ROUNDS = 2;

  /** Fewer cells than this are laid out at once. */
  private static final int FEW_CELLS = 10_000;

  /** The rounds end with one that leaves more than this share of the cells. */
  private static final double MOST_LEFT = 0.88;

  /** More cells than this are too many to lay out, or to keep the bounds of many sums for. */
  private static final int MANY_CELLS = 2_000_000;

  /** The share of a time limit after which no round begins. */
  private static final double TIME_SHARE = 0.5;

  private final Window.Trip trip;
  private final Task task;
  private final long[] ideal;
  private final @Nullable Candidate[] extremes;

  /** By objective and by node of the window. */
  private final long[][] toGoal;

  private @Nullable Window window;
  private double proven = Double.POSITIVE_INFINITY;

  public Corridor(Window.Trip trip, Task task) {
    this.trip = trip;
    this.task = task;
    ideal = new long[task.ceiling.length];
    extremes = new Candidate[ideal.length];
    toGoal = new long[ideal.length][];
  }

  @Override
  public boolean findExtremes() {
    // One route is worth even the time that is kept for building the answer.
    task.deadline.stopAt(
        task.deadline.hasTimeLimit() ? task.deadline.ofLimit(1) : Deadline.NO_LIMIT);
    Window tried = Window.around(trip, task.deadline);
    for (searchBack(tried);
        ideal[0] < Rows.FAR && extremes().size() < ideal.length;
        searchBack(tried)) {
      tried = tried.wider(task.deadline);
    }
    task.deadline.stopAt(task.deadline.share(1));
    return ideal[0] < Rows.FAR;
  }

  private void searchBack(Window within) {
    window = within;
    Workers.forEach(
        ideal.length,
        threadsFor(within.outside),
        k -> {
          var search = new CellDijkstra(within, task.deadline).run(within.values[k], false, null);
          toGoal[k] = search.distances;
          ideal[k] = toGoal[k][within.start];
          extremes[k] = extremes[k] != null ? extremes[k] : search.route().orElse(null);
        });
  }

  private int threadsFor(int cells) {
    return cells > task.tuning.soloNodes() ? task.request.threads : 1;
  }

  @Override
  public long[] ideal() {
    return ideal.clone();
  }

  @Override
  public List<Candidate> extremes() {
    return Arrays.stream(extremes).filter(Objects::nonNull).toList();
  }

  @Override
  public double proven() {
    return proven;
  }

  @Override
  public Optional<SectorSearch> open(List<Candidate> routes, MemoryBudget memory) {
    Window tried = Objects.requireNonNull(window);
    Narrowing narrowed = new Narrowing(tried, routes).run();
    while (narrowed.cells != null && narrowed.cells.mayLeave()) {
      tried = tried.wider(task.deadline);
      searchBack(tried);
      narrowed = new Narrowing(tried, routes).run();
    }
    window = null;
    CellStates cells = narrowed.cells;
    if (cells == null) {
      return Optional.empty();
    }
    MemoryBudget account = memory.part();
    Subproblem whole = narrowed.problem.on(cells.layOut(task.deadline, account), account);
    Arrays.fill(toGoal, new long[0]);
    return Optional.of(new SectorSearch(whole, routes, task, memory));
  }

  private SearchGraph.Frame frame() {
    long[] ceiling = new long[ideal.length];
    long[] nadir = new long[ideal.length];
    Arrays.setAll(ceiling, k -> task.ceiling[k] - ideal[k]);
    List<long[]> best = new ArrayList<>();
    var frame = new SearchGraph.Frame(ideal(), ceiling, nadir, best, false);
    for (Candidate extreme : extremes()) {
      long[] f = frame.f(extreme.cost);
      best.add(f);
      Arrays.setAll(nadir, k -> Math.min(ceiling[k], Math.max(nadir[k], f[k])));
    }
    return frame;
  }

  /** The rounds in one window. */
  private final class Narrowing {
    private final Window within;
    private final List<Candidate> routes;
    private final Queue<Searcher> idle = new ConcurrentLinkedQueue<>();
    private Subproblem problem;

    /** Absent once no route is missing. */
    private @Nullable CellStates cells;

    /** The arrays of one thread. */
    private final class Searcher {
      private final CellDijkstra search = new CellDijkstra(within, task.deadline);
      private final long[] values = new long[within.outside];
    }

    Narrowing(Window within, List<Candidate> routes) {
      this.within = within;
      this.routes = routes;
      long[][] fromStart = new long[ideal.length][];
      Workers.forEach(
          ideal.length,
          threadsFor(within.outside),
          k ->
              fromStart[k] =
                  new CellDijkstra(within, task.deadline)
                      .run(within.values[k], true, null)
                      .distances);
      cells = CellStates.of(within, fromStart, toGoal, frame());
      var target = new Target(cells.graph.frame, task.criteria, task.request.epsilon);
      problem =
          new Subproblem(
              cells.graph, target, routes.stream().map(route -> route.cost).toList(), List.of());
      task.effort.end(Effort.Phase.HEURISTIC);
    }

    Narrowing run() {
      if (task.request.epsilon > 0 && cells != null && hasMore(cells, MANY_CELLS)) {
        outline(cells);
      }
      var choice = new WeightChoice(problem.top);
      double left = 0;
      for (int round = 0; cells != null && isWorthIt(cells, round, left); round++) {
        int before = cells.graph.stateCount;
        List<SumBounds> all = new ArrayList<>(problem.sums);
        all.addAll(search(cells, choice, problem.sums, true));
        problem = problem.with(List.of(), all);
        left = (double) drop(cells) / before;
        if (Boolean.getBoolean("trace"))
          System.err.println(
              round
                  + " "
                  + within.outside
                  + " "
                  + before
                  + " "
                  + left
                  + " "
                  + task.deadline.elapsed() / 1000000);
      }
      idle.clear();
      task.effort.end(Effort.Phase.BOUNDS);
      return this;
    }

    /**
     * Traces the convex hull of the front, by sums that are searched one way and keep nothing by
     * state. On a long trip their routes cover most of the front within an epsilon, and few cells
     * can matter to the rest.
     */
    private void outline(CellStates states) {
      var choice = new WeightChoice(problem.top);
      List<SumBounds> sums = new ArrayList<>();
      while (sums.size() < 2 * task.tuning.mostSums()
          && hasTime()
          && sums.addAll(search(states, choice, sums, false))) {
        List<long[]> left =
            problem.bounds(task).stream()
                .filter(bound -> sums.stream().allMatch(sum -> sum.allows(bound)))
                .toList();
        prove(left, sums);
        if (Boolean.getBoolean("trace"))
          System.err.println(
              "outline "
                  + sums.size()
                  + " "
                  + left.size()
                  + " "
                  + proven
                  + " "
                  + task.deadline.elapsed() / 1000000);
        if (left.isEmpty()) {
          cells = null;
          return;
        }
        problem = problem.within(left);
      }
    }

    private boolean isWorthIt(CellStates states, int round, double left) {
      boolean gains = left <= MOST_LEFT || (left < 1 && hasMore(states, MANY_CELLS));
      return states.mayLeave()
          ? round < TRIAL_ROUNDS
          : hasMore(states, FEW_CELLS)
              && (round < TRIAL_ROUNDS || gains)
              && round * SUMS_AT_ONCE < task.tuning.mostSums()
              && hasTime();
    }

    private boolean hasMore(CellStates states, int count) {
      return states.graph.stateCount > count * task.tuning.boundsCost();
    }

    private boolean hasTime() {
      return task.deadline.elapsed() < task.deadline.ofLimit(TIME_SHARE);
    }

    private void prove(List<long[]> bounds, List<SumBounds> sums) {
      double gap = Gap.of(bounds, problem.target, sums, ideal, task.criteria);
      proven = Math.min(proven, Coverage.compose(task.request.epsilon, gap));
    }

    /** Searches the sums that suit the region best, if any, and takes note of their routes. */
    private List<SumBounds> search(
        CellStates states, WeightChoice choice, List<SumBounds> earlier, boolean byState) {
      if (problem.bounds(task).isEmpty()) {
        return List.of();
      }
      List<List<long[]>> zones = problem.zones(task);
      double[] shares = problem.filter(zones, task).sample().zoneShares();
      List<long[]> hull = new ArrayList<>(states.graph.frame.extremes);
      routes.forEach(route -> hull.add(states.graph.frame.f(route.cost)));
      List<WeightedSum> sums = choice.next(SUMS_AT_ONCE, zones, shares, hull, earlier);
      var found = new CellStates.Sum[sums.size()];
      Workers.forEach(
          found.length,
          threadsFor(states.graph.stateCount),
          i -> {
            Searcher own = Objects.requireNonNullElseGet(idle.poll(), Searcher::new);
            found[i] = states.search(sums.get(i), byState, own.search, own.values);
            idle.add(own);
          });
      task.effort.addSums(found.length);
      List<long[]> costs = new ArrayList<>();
      for (CellStates.Sum sum : found) {
        for (Candidate best :
            sum.best().filter(route -> task.allows(route.cost)).stream().toList()) {
          routes.add(best);
          costs.add(best.cost);
        }
      }
      problem = problem.with(costs);
      return Stream.of(found).map(CellStates.Sum::bounds).toList();
    }

    /** Drops the cells that the bounds rule out, and returns how many are left. */
    private int drop(CellStates states) {
      List<long[]> bounds = problem.bounds(task);
      prove(bounds, problem.sums);
      cells =
          bounds.isEmpty()
              ? null
              : states.keep(problem.filter(problem.zones(task), task).usefulStates());
      if (cells == null) {
        return 0;
      }
      problem = problem.on(cells.graph, cells.graph.memory);
      return cells.graph.stateCount;
    }
  }
}
