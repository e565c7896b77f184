package org.paretopath;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.dominance.Coverage;

/** The answer to one query. */
public final class Result {
  private final CostRoles roles;
  private final Graph graph;
  private final String from;
  private final String to;
  private final Status status;
  private final List<Route> routes;
  private final double epsilon;
  private final Stats stats;
  private final boolean phased;

  private final int found;

  /** {@code epsilon} is 0 for the whole front, and infinite where no bound is proven. */
  Result(
      CostRoles roles,
      String from,
      String to,
      Status status,
      List<Route> routes,
      double epsilon,
      Stats stats,
      boolean phased) {
    this.phased = phased;
    this.roles = roles;
    this.graph = roles.shown;
    this.from = from;
    this.to = to;
    this.status = status;
    this.routes = List.copyOf(routes);
    boolean unproven = status.stoppedEarly() && roles.hasSignedObjective();
    this.epsilon = unproven ? Double.POSITIVE_INFINITY : epsilon;
    this.stats = stats;

    this.found = routes.size();
  }

  private Result(Result whole, List<Route> picked, double epsilon) {
    this.roles = whole.roles;
    this.graph = whole.graph;
    this.from = whole.from;
    this.to = whole.to;
    this.status = whole.status;
    this.routes = List.copyOf(picked);
    this.epsilon = epsilon;
    this.stats = whole.stats;
    this.phased = whole.phased;

    this.found = whole.found;
  }

  /** Returns the graph that was searched, less any resources. Its objectives order each cost. */
  public Graph graph() {
    return graph;
  }

  /** Returns the start's id, or the label of its {@link Waypoint}. */
  public String from() {
    return from;
  }

  /** Returns the goal's id, or the label of its {@link Waypoint}. */
  public String to() {
    return to;
  }

  /** Returns how the search ended. */
  public Status status() {
    return status;
  }

  /** Returns the routes, sorted lexicographically by cost. None dominates another. */
  public List<Route> routes() {
    return routes;
  }

  /** Returns how many routes the search found, before any {@link #pick}. */
  public int found() {
    return found;
  }

  /**
   * Returns whether the routes are the whole front within the budgets, which may be empty. The one
   * route of {@link SearchOptions#withMinimize} is not.
   */
  public boolean isWholeFront() {
    return status != Status.APPROXIMATE
        && !status.stoppedEarly()
        && found == routes.size()
        && (routes.isEmpty() || !roles.criteria.isSingle());
  }

  /**
   * Returns a proven bound e: each Pareto-optimal cost p within the budgets has a route here that
   * costs at most (1 + e) p in each objective. It is empty when no finite bound is proven. With
   * {@link SearchOptions#withMinimize} it bounds that objective alone.
   */
  public OptionalDouble epsilon() {
    return Double.isFinite(epsilon) ? OptionalDouble.of(epsilon) : OptionalDouble.empty();
  }

  /** Returns the work that the query took. */
  public Stats stats() {
    return stats;
  }

  /**
   * Returns the {@link #stats} if they tell where the time went, as those of a {@link Router} do.
   */
  public Optional<Stats> phases() {
    return phased ? Optional.of(stats) : Optional.empty();
  }

  /** Returns the result of a query that needs no search, as an end has no road. */
  public static Result unreachable(Graph graph, String from, String to, SearchOptions options) {
    return new Result(
        new CostRoles(graph, options),
        from,
        to,
        Status.UNREACHABLE,
        List.of(),
        0,
        new Stats(0, 0, 0),
        false);
  }

  /**
   * Returns this result with the {@code count} routes that differ most in cost. If that is at least
   * the number of objectives, the best in each objective is among them. The status stays that of
   * the search, and {@link #epsilon()} allows for the routes left out.
   */
  public Result pick(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("pick at least 1 route, not " + count);
    }
    if (count >= routes.size()) {
      return this;
    }
    return only(DiverseRoutes.choose(routes.stream().map(Route::scaledCost).toList(), count));
  }

  /** Returns this result with the routes at these ascending positions. */
  Result only(int[] positions) {
    if (positions.length == routes.size()) {
      return this;
    }
    List<Route> picked = Arrays.stream(positions).mapToObj(routes::get).toList();
    double gap =
        roles.hasSignedObjective()
            ? Double.POSITIVE_INFINITY
            : Coverage.gap(
                picked.stream().map(Route::scaledCost).toList(),
                routes.stream().map(Route::scaledCost).toList());
    return new Result(this, picked, Coverage.compose(epsilon, gap));
  }

  @Override
  public String toString() {
    return from() + " to " + to() + ": " + status.label() + ", " + routes.size() + " routes";
  }
}
