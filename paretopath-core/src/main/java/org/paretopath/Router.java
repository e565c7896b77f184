package org.paretopath;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;
import org.paretopath.graph.UnknownStateException;
import org.paretopath.internal.engine.Engine;
import org.paretopath.internal.engine.GridEngine;
import org.paretopath.internal.engine.Matrix;
import org.paretopath.internal.engine.PairEngine;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.Network;
import org.paretopath.internal.network.NetworkBuilder;
import org.paretopath.internal.trip.LegSearch;
import org.paretopath.internal.trip.Legs;
import org.paretopath.internal.trip.Position;
import org.paretopath.internal.trip.Surroundings;
import org.paretopath.internal.trip.TripSearch;
import org.paretopath.internal.trip.Walk;
import org.paretopath.internal.trip.Walks;
import org.paretopath.internal.unsummed.CellCaps;
import org.paretopath.internal.unsummed.UnsummedSearch;

/** The tuned solver. Make one per graph and share it between threads. */
public final class Router implements Solver {
  /** The most objectives that a router searches at once. */
  public static final int MAX_OBJECTIVES = 16;

  private final Graph graph;

  /** Absent where some cost does not add up, and then one of the next two is present. */
  private final @Nullable Sums sums;

  private final @Nullable UnsummedSearch unsummed;
  private final @Nullable CellCaps cellCaps;

  private record Sums(LegSearch open, ClosedEdges closedEdges, boolean indexed) {
    LegSearch legs(SearchOptions options) {
      return options.closedEdges().map(closedEdges::avoiding).orElse(open);
    }
  }

  private Router(Graph graph, Supplier<Network> network, boolean indexed, boolean manyQueries) {
    checkObjectives(graph);
    this.graph = graph;
    boolean isRaster = graph.grid().isPresent();
    cellCaps = isRaster && !graph.isSummed() ? new CellCaps(graph) : null;
    if (graph.isSummed()) {
      PairEngine engine =
          isRaster
              ? new GridEngine(graph, Tuning.DEFAULT)
              : new Engine(graph.split().graph(), network.get(), Tuning.DEFAULT);
      var open = new LegSearch(graph, engine, edge -> false);
      sums = new Sums(open, new ClosedEdges(graph, open, indexed), indexed);
      unsummed = null;
    } else {
      sums = null;
      unsummed = isRaster ? null : new UnsummedSearch(graph, manyQueries);
    }
  }

  static void checkObjectives(Graph graph) {
    int count = graph.objectives().size();
    if (count < 1 || count > MAX_OBJECTIVES) {
      throw new IllegalArgumentException(
          "a search takes 1 to " + MAX_OBJECTIVES + " objectives, not " + count);
    }
  }

  /** Returns a router for all the objectives of a graph; {@link Graph#select} chooses them. */
  public static Router of(Graph graph) {
    return new Router(graph, () -> NetworkBuilder.thorough(graph.split().graph()), false, true);
  }

  /** Returns a router that is made sooner and searches more slowly, for a single query. */
  public static Router forOneQuery(Graph graph) {
    return new Router(graph, () -> NetworkBuilder.quick(graph.split().graph()), false, false);
  }

  /**
   * Returns a router that answers from an index; {@link Index#select} chooses objectives. If one of
   * them does not add up, it searches the index's graph instead.
   */
  public static Router of(Index index) {
    return new Router(index.graph(), index::network, true, true);
  }

  /**
   * Returns a router for some of this one's objectives, in this order. It shares most of this one's
   * memory, so it is made much sooner than a new one, and may search a little more slowly.
   */
  public Router select(List<String> objectives) {
    Graph selected = graph.select(objectives);
    Sums whole = sums;
    return whole != null && whole.open.engine instanceof Engine engine
        ? new Router(selected, () -> engine.network.select(graph, selected), whole.indexed, true)
        : of(selected);
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public Result route(String from, String to, SearchOptions options) {
    return route(Waypoint.at(from), Waypoint.at(to), options);
  }

  @Override
  public Result route(Waypoint from, Waypoint to, SearchOptions options) {
    long began = System.nanoTime();
    Deadline deadline = deadline(options, Thread.currentThread());
    List<Position> waypoints = new ArrayList<>(List.of(from.in(graph)));
    options.stops().forEach(stop -> waypoints.add(stop.in(graph)));
    waypoints.add(to.in(graph));
    var roles = new CostRoles(graph, options);
    Request request = request(roles, options);
    IntPredicate closed = options.closedEdges().orElse(null);
    Walks walks =
        sums != null
            ? TripSearch.run(sums.legs(options), waypoints, request, deadline)
            : cellCaps != null
                ? cellCaps.route(waypoints, closed, request, deadline)
                : Objects.requireNonNull(unsummed).route(waypoints, closed, request, deadline);
    int start = waypoints.get(0).state();
    return result(roles, start, from.label(), to.label(), walks, System.nanoTime() - began);
  }

  private static Request request(CostRoles roles, SearchOptions options) {
    return new Request(
        roles.criteria,
        options.epsilon(),
        options.memoryLimit().orElse(Long.MAX_VALUE),
        options.threads(),
        options.paths());
  }

  private static Deadline deadline(SearchOptions options, Thread caller) {
    long limit = options.timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Deadline.NO_LIMIT);
    return new Deadline(System::nanoTime, limit, cancelled(options, caller));
  }

  private static BooleanSupplier cancelled(SearchOptions options, Thread caller) {
    Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
    return () -> cancellation.isCancelled() || caller.isInterrupted();
  }

  private static Result result(
      CostRoles roles, int start, String from, String to, Walks walks, long nanos) {
    List<Route> routes = new ArrayList<>();
    for (Walk walk : walks.routes()) {
      routes.add(new Route(roles, start, walk));
    }
    Effort effort = walks.effort();
    var stats =
        new Stats(
            effort.expanded(),
            effort.generated(),
            nanos / 1e6,
            effort.millis(Effort.Phase.HEURISTIC),
            effort.millis(Effort.Phase.GRAPH),
            effort.millis(Effort.Phase.BOUNDS),
            effort.millis(Effort.Phase.SEARCH),
            effort.millis(Effort.Phase.PATHS),
            effort.sums(),
            effort.sectors(),
            effort.spanMillis());
    return new Result(roles, from, to, walks.status(), routes, walks.epsilon(), stats, true);
  }

  /**
   * Streams the result of every source and target pair, source by source, on the caller's thread.
   * The pairs share their work and the threads. Limits apply to each pair, and a result's time is
   * its share of the whole. After a cancellation, the pairs that are left are reported as cancelled
   * without a search.
   *
   * @throws UnknownStateException before any result, if an id names no state
   */
  public void matrix(
      List<String> sources, List<String> targets, SearchOptions options, Consumer<Result> results) {
    matrix(waypoints(sources), waypoints(targets), options, results);
  }

  /** Streams the results between waypoints, which may lie part-way along edges, likewise. */
  public void matrix(
      Collection<Waypoint> sources,
      Collection<Waypoint> targets,
      SearchOptions options,
      Consumer<Result> results) {
    matrix(sources, targets, false, options, results);
  }

  /** {@code around} says that the targets are all the states near the one source. */
  private void matrix(
      Collection<Waypoint> sources,
      Collection<Waypoint> targets,
      boolean around,
      SearchOptions options,
      Consumer<Result> results) {
    List<Waypoint> starts = List.copyOf(sources);
    List<Waypoint> goals = List.copyOf(targets);
    var roles = new CostRoles(graph, options);
    if (cellCaps != null) {
      pairByPair(starts, goals, options, results);
      return;
    } else if (sums == null) {
      rowByRow(starts, goals, around, options, results);
      return;
    }
    LegSearch search = sums.legs(options);
    Legs legs =
        search.between(starts.stream().map(this::position), goals.stream().map(this::position));
    if (!options.stops().isEmpty()
        || roles.hasSignedBudget()
        || !(search.engine instanceof Engine engine)) {
      pairByPair(starts, goals, options, results);
      return;
    }
    var pairs = new AtomicLong();
    Matrix.Sink sink =
        (start, goal, outcome, nanos) -> {
          long pair = pairs.getAndIncrement();
          Waypoint from = starts.get((int) (pair / goals.size()));
          Waypoint to = goals.get((int) (pair % goals.size()));
          int state = start < graph.stateCount() ? start : position(from).state();
          results.accept(
              result(
                  roles, state, from.label(), to.label(), legs.walks(start, goal, outcome), nanos));
        };
    Thread caller = Thread.currentThread();
    var matrix =
        new Matrix(
            engine,
            legs.connectors,
            request(roles, options),
            () -> deadline(options, caller),
            sink);
    if (around) {
      matrix.takeTargetsAsDense();
    }
    matrix.run(legs.starts, legs.goals);
  }

  /** Streams the results from one state to each of {@code targets}, as {@link #matrix} does. */
  public void oneToMany(
      String from, List<String> targets, SearchOptions options, Consumer<Result> results) {
    matrix(List.of(from), targets, options, results);
  }

  /** Streams the results from one state to every state in the graph's order, likewise. */
  public void oneToAll(String from, SearchOptions options, Consumer<Result> results) {
    oneToMany(
        from,
        IntStream.range(0, graph.stateCount()).mapToObj(graph::id).toList(),
        options,
        results);
  }

  /**
   * Streams the results from a source to each state that it reaches within the budgets, in the
   * graph's order. The others have no result, unless a limit has left that open.
   */
  public void reach(Waypoint from, SearchOptions options, Consumer<Result> results) {
    long[] budgets = new CostRoles(graph, options).criteria.budgets();
    BitSet states = Surroundings.of(graph, position(from), budgets);
    // A stop may lie beyond those cells, and so may the route that a relative budget counts from.
    if (graph.grid().isPresent()
        && options.stops().isEmpty()
        && options.relativeBudgets().isEmpty()) {
      new LaidOutCells(graph, states, options).reach(from, results);
      return;
    }
    List<String> near = states.stream().mapToObj(graph::id).toList();
    matrix(
        List.of(from),
        waypoints(near),
        true,
        options,
        result -> {
          if (!result.routes().isEmpty() || result.status().stoppedEarly()) {
            results.accept(result);
          }
        });
  }

  /**
   * Streams each source's front to any of the targets, as {@link #matrix} does for one target. A
   * relative budget counts from the least cost to any of them.
   */
  public void nearest(
      List<Waypoint> sources,
      List<Waypoint> targets,
      SearchOptions options,
      Consumer<NearestFront> fronts) {
    var ends = new NearestFront.Targets(graph, targets);
    matrix(
        sources,
        List.of(Waypoint.anyOf(targets)),
        options.withPaths(true),
        result -> fronts.accept(new NearestFront(result, ends)));
  }

  /** A row that a limit stops is searched again pair by pair, since limits apply to each pair. */
  private void rowByRow(
      List<Waypoint> sources,
      List<Waypoint> targets,
      boolean around,
      SearchOptions options,
      Consumer<Result> out) {
    UnsummedSearch search = Objects.requireNonNull(unsummed);
    var roles = new CostRoles(graph, options);
    List<Position> starts = sources.stream().map(this::position).toList();
    List<Position> goals = targets.stream().map(this::position).toList();
    boolean atOnce =
        (around || search.prefersRow(goals.size()))
            && options.stops().isEmpty()
            && !roles.criteria.hasRelativeBudget();
    for (int i = 0; i < starts.size(); i++) {
      long began = System.nanoTime();
      Deadline deadline = deadline(options, Thread.currentThread());
      IntFunction<Walks> row =
          atOnce
              ? search
                  .row(
                      starts.get(i),
                      goals,
                      options.closedEdges().orElse(null),
                      request(roles, options),
                      deadline)
                  .orElse(null)
              : null;
      if (row == null) {
        pairByPair(List.of(sources.get(i)), targets, options, out);
        continue;
      }
      long nanos = (System.nanoTime() - began) / Math.max(1, goals.size());
      for (int j = 0; j < goals.size(); j++) {
        out.accept(
            result(
                roles,
                starts.get(i).state(),
                sources.get(i).label(),
                targets.get(j).label(),
                row.apply(j),
                nanos));
      }
    }
  }

  private void pairByPair(
      List<Waypoint> sources, List<Waypoint> targets, SearchOptions options, Consumer<Result> out) {
    var roles = new CostRoles(graph, options);
    BooleanSupplier cancelled = cancelled(options, Thread.currentThread());
    Walks skipped = Walks.none(Status.CANCELLED, new Effort());
    for (Waypoint from : sources) {
      for (Waypoint to : targets) {
        out.accept(
            cancelled.getAsBoolean()
                ? result(roles, Position.NO_STATE, from.label(), to.label(), skipped, 0)
                : route(from, to, options));
      }
    }
  }

  private static List<Waypoint> waypoints(List<String> ids) {
    return ids.stream().map(Waypoint::at).toList();
  }

  private Position position(Waypoint waypoint) {
    return waypoint.in(graph);
  }
}
