package org.paretopath.internal.unsummed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.trip.Position;
import org.paretopath.internal.trip.Visits;
import org.paretopath.internal.trip.Walk;
import org.paretopath.internal.trip.Walks;

/** Answers queries on a graph some of whose costs do not add up, from any number of threads. */
public final class UnsummedSearch {
  /** One search for a whole row cannot aim, so it pays only for many targets that lie densely. */
  private static final int LEAST_ROW = 32;

  private static final int MOST_STATES_PER_TARGET = 256;

  private final Graph graph;
  private final Arcs arcs;
  private final @Nullable FallingCap cap;

  /** With {@code manyQueries} it takes longer to make, and may search faster. */
  public UnsummedSearch(Graph graph, boolean manyQueries) {
    this.graph = graph;
    arcs = new Arcs(graph);
    cap = FallingCap.of(graph, manyQueries).orElse(null);
  }

  /** {@code waypoints} are the start, any stops, and the goal. */
  public Walks route(
      List<Position> waypoints, @Nullable IntPredicate closed, Request request, Deadline deadline) {
    var visits = new Visits(graph, closed == null ? edge -> false : closed);
    var effort = new Effort();
    LabelSetting search = null;
    Status stop;
    try {
      var trip = new TripGraph(arcs, visits, closed, visits.of(waypoints));
      Request absolute = request.asking(absolute(trip, request, deadline, effort), request.epsilon);
      if (cap != null && closed == null && cap.serves(request.criteria)) {
        Walks found = cap.route(waypoints, absolute, deadline, effort);
        return found.routes().isEmpty() && !found.status().stoppedEarly()
            ? none(trip, trip.firstGoal, effort)
            : found;
      }
      search =
          new LabelSetting(
              trip, columns(request.criteria), absolute, deadline, MemoryBudget.forQuery(request));
      effort.end(Effort.Phase.HEURISTIC);
      search.run(deadline, effort);
      effort.end(Effort.Phase.SEARCH);
      return finished(trip, search, trip.firstGoal, request, effort);
    } catch (Stopped limit) {
      stop = limit.status;
    } catch (OutOfMemoryError e) {
      stop = Status.MEMORY_LIMIT;
    }
    effort.end(Effort.Phase.SEARCH);
    if (search == null) {
      return Walks.none(stop, effort);
    }
    List<Walk> routes = search.routes();
    return new Walks(stop, routes, search.gap(routes), effort);
  }

  /** Returns whether {@link #row} is likely to beat a search for each of so many targets. */
  public boolean prefersRow(int targets) {
    return targets >= LEAST_ROW && targets >= graph.stateCount() / MOST_STATES_PER_TARGET;
  }

  /**
   * Searches from one start to all the goals at once, without stops or relative budgets. Returns
   * the routes by a goal's position, or nothing if a limit stops it.
   */
  public Optional<IntFunction<Walks>> row(
      Position start,
      List<Position> goals,
      @Nullable IntPredicate closed,
      Request request,
      Deadline deadline) {
    var visits = new Visits(graph, closed == null ? edge -> false : closed);
    var effort = new Effort();
    try {
      var trip =
          new TripGraph(
              arcs,
              visits,
              closed,
              List.of(List.of(visits.start(start)), goals.stream().map(visits::goal).toList()));
      var search =
          new LabelSetting(
              trip, columns(request.criteria), request, deadline, MemoryBudget.forQuery(request));
      search.run(deadline, effort);
      effort.end(Effort.Phase.SEARCH);
      return Optional.of(
          goal ->
              finished(
                  trip, search, trip.firstGoal + goal, request, goal == 0 ? effort : new Effort()));
    } catch (Stopped | OutOfMemoryError limit) {
      return Optional.empty();
    }
  }

  private static Walks none(TripGraph trip, int goal, Effort effort) {
    return Walks.none(trip.reaches(goal) ? Status.INFEASIBLE : Status.UNREACHABLE, effort);
  }

  private static Walks finished(
      TripGraph trip, LabelSetting search, int goal, Request request, Effort effort) {
    List<Walk> routes = search.routes(goal);
    effort.end(Effort.Phase.PATHS);
    return routes.isEmpty() ? none(trip, goal, effort) : Walks.ended(routes, request, effort);
  }

  /**
   * The sweep is along the objective to minimise, or else along one in which few labels tie. Worst
   * edges come next, since the fronts index their second column if it has few values.
   */
  private int[] columns(Criteria criteria) {
    boolean[] isWorst = arcs.steps.isWorst;
    int first =
        criteria.isSingle()
            ? criteria.firstObjective()
            : Arrays.stream(criteria.objectives())
                .filter(k -> !isWorst[k])
                .findFirst()
                .orElse(criteria.firstObjective());
    return IntStream.range(0, isWorst.length)
        .boxed()
        .sorted(Comparator.comparing(k -> k == first ? 0 : isWorst[k] ? 1 : 2))
        .mapToInt(k -> k)
        .toArray();
  }

  /** A relative budget counts from the least cost of the routes that the battery allows. */
  private Criteria absolute(TripGraph trip, Request request, Deadline deadline, Effort effort) {
    Criteria criteria = request.criteria;
    long[] ideal = new long[arcs.steps.peak];
    long[] unlimited = new long[ideal.length];
    Arrays.fill(unlimited, Long.MAX_VALUE);
    for (int k = 0; k < ideal.length; k++) {
      if (criteria.hasRelativeBudget(k)) {
        int[] costs =
            IntStream.of(k, arcs.steps.battery)
                .filter(cost -> cost != Steps.NO_BATTERY)
                .distinct()
                .toArray();
        Request least = request.asking(new Criteria(unlimited, Map.of(), new int[] {k}, true), 0);
        var search = new LabelSetting(trip, costs, least, deadline, MemoryBudget.forQuery(request));
        search.run(deadline, effort);
        for (Walk best : search.routes()) {
          ideal[k] = best.cost[k];
        }
      }
    }
    return new Criteria(
        criteria.budgets(ideal), Map.of(), criteria.objectives(), criteria.isSingle());
  }
}
