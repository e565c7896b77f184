package org.paretopath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.dominance.Coverage;
import org.paretopath.internal.engine.dominance.Selection;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.paper.GoalDistances;
import org.paretopath.paper.Limits;
import org.paretopath.search.GraphSpace;
import org.paretopath.search.Heuristic;
import org.paretopath.search.Node;
import org.paretopath.search.Search;
import org.paretopath.search.SearchRun;

/** One query of a {@link PaperRouter}: turns its options into a search, and a run into a result. */
final class PaperQuery {
  private static final int ROUTE_BYTES = 160;

  private final CostRoles roles;
  private final int start;
  private final int goal;

  /** What a route truly costs more than the search counts, if costs can be negative. */
  private final long[] offset;

  private final SearchOptions options;
  private final Limits limits;
  private final GraphSpace space;
  private final GoalDistances distances;
  private final List<Route> routes = new ArrayList<>();
  private final NavigableMap<long[], Node<Integer>> solutions = new TreeMap<>(Arrays::compare);
  private @Nullable SearchRun<Integer> run;
  private long routeBytes;

  PaperQuery(Graph graph, String from, String to, SearchOptions options) {
    if (!options.stops().isEmpty() || options.closedEdges().isPresent()) {
      throw new IllegalArgumentException("the paper's algorithms take no stops or closed edges");
    }
    roles = new CostRoles(graph, options);
    this.start = graph.state(from);
    this.goal = graph.state(to);
    this.options = options;
    offset = graph.split().offset(start, goal);
    limits =
        new Limits(
            options.timeLimit().orElse(null),
            options.memoryLimit().orElse(Long.MAX_VALUE),
            options.cancellation().orElseGet(Cancellation::new)::isCancelled);
    space = new GraphSpace(graph, goal);
    distances = new GoalDistances(graph, goal, limits::reached);
  }

  /** Runs the search to its end or to a limit. */
  Result front(UnaryOperator<Search<Integer>> configuration) {
    // A search that a limit has stopped underestimates these, which only tightens a budget.
    long[] ideal = roles.criteria.hasRelativeBudget() ? distances.from(start) : null;
    Criteria criteria = roles.criteria.lessBy(offset);
    long[] budgets = ideal == null ? criteria.budgets() : criteria.budgets(ideal);
    if (Arrays.stream(budgets).anyMatch(budget -> budget < 0)) {
      return result(distances.leadsToGoal(start) ? Status.INFEASIBLE : Status.UNREACHABLE, 0, 0, 0);
    }
    run =
        configuration
            .apply(Search.of(space, Heuristic.consistent(distances::from)))
            .withBudget(budgets)
            .withEpsilon(options.epsilon())
            .withStop(at -> limits.reached(at.estimatedBytes() + distances.bytes() + routeBytes))
            .from(start);
    try {
      // A weak heuristic would try every path before it found that none arrives.
      return distances.leadsToGoal(start) ? search(run) : result(Status.UNREACHABLE, 0, 0, 0);
    } catch (OutOfMemoryError e) {
      long expanded = run.expanded();
      long generated = run.generated();
      run = null;
      solutions.clear();
      // A step that broke off may have lost nodes, so OPEN proves nothing.
      return result(Status.MEMORY_LIMIT, Double.POSITIVE_INFINITY, expanded, generated);
    }
  }

  private Result search(SearchRun<Integer> running) {
    running.solutions().forEach(solution -> keep(solution, running));
    Status status;
    double epsilon = options.epsilon();
    if (running.wasStopped() || (routes.isEmpty() && limits.cause() != null)) {
      status = stoppedStatus();
      epsilon = Math.max(epsilon, gap(running));
    } else if (routes.isEmpty()) {
      status = Status.INFEASIBLE;
      epsilon = 0;
    } else {
      status = epsilon == 0 ? Status.COMPLETE : Status.APPROXIMATE;
    }
    return result(status, epsilon, running.expanded(), running.generated());
  }

  private void keep(Node<Integer> solution, SearchRun<Integer> running) {
    // Paths with shared stretches can far outweigh the search, which is then kept in their place.
    boolean deferred = options.paths() && routeBytes > running.estimatedBytes();
    Route route =
        deferred
            ? new Route(roles, start, cost(solution), () -> space.edges(solution), null)
            : route(solution);
    routes.add(route);
    solutions.put(route.allCosts(), solution);
    routeBytes +=
        ROUTE_BYTES
            + (long) Integer.BYTES * (deferred || !route.hasPath() ? 0 : route.edges().length);
  }

  /** Each cost that is still missing is at least the f of an open node. */
  private double gap(SearchRun<Integer> stopped) {
    return routes.isEmpty()
        ? Double.POSITIVE_INFINITY
        : Coverage.gap(
            solutions.values().stream().map(Node::g).map(roles.criteria::measured).toList(),
            stopped.open().stream().map(Node::f).toList());
  }

  private Result result(Status status, double epsilon, long expanded, long generated) {
    List<Route> wanted = Selection.of(routes, Route::allCosts, roles.criteria);
    var stats = new Stats(expanded, generated, limits.elapsedMillis());
    return new Result(
        roles, roles.graph.id(start), roles.graph.id(goal), status, wanted, epsilon, stats, false);
  }

  private Route route(Node<Integer> solution) {
    int[] edges = options.paths() ? space.edges(solution) : null;
    return new Route(roles, start, cost(solution), edges == null ? null : () -> edges, null);
  }

  private long[] cost(Node<Integer> solution) {
    long[] cost = solution.g().clone();
    Arrays.setAll(cost, k -> cost[k] + offset[k]);
    return cost;
  }

  /** Returns every path with the cost of a route of the complete front. */
  Iterator<Route> routesCosting(Route route) {
    Node<Integer> solution = Objects.requireNonNull(solutions.get(route.allCosts()));
    return Objects.requireNonNull(run).pathsCosting(solution).map(this::route).iterator();
  }

  boolean limitReached() {
    return limits.reached();
  }

  Status stoppedStatus() {
    return Objects.requireNonNull(limits.cause());
  }
}
