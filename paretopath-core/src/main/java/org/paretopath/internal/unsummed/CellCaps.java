package org.paretopath.internal.unsummed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.graph.Accrual;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.internal.engine.GridEngine;
import org.paretopath.internal.engine.dominance.Selection;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.trip.LegSearch;
import org.paretopath.internal.trip.Position;
import org.paretopath.internal.trip.TripSearch;
import org.paretopath.internal.trip.Walk;
import org.paretopath.internal.trip.Walks;

/**
 * Serves worst-edge costs on a raster, whose edges are too many for {@link LabelSetting}. As {@link
 * FallingCap} does, it finds the front of the sums, closes the worst move that any of those routes
 * takes and all that are as bad, and starts again. No level needs a network here, so there can be
 * any number of them, and several such costs are served one within the other.
 */
public final class CellCaps {
  private final Graph graph;

  // The positions of the worst-edge costs, and of the sums.
  private final int[] worst;
  private final int[] summed;

  /** The sums alone or, without any, the first cost as a sum, which only leads the way. */
  private final Graph sums;

  private final GridEngine engine;

  public CellCaps(Graph graph) {
    this.graph = graph;
    List<Objective> costs = graph.objectives();
    worst = IntStream.range(0, costs.size()).filter(k -> !costs.get(k).isSum()).toArray();
    summed = IntStream.range(0, costs.size()).filter(k -> costs.get(k).isSum()).toArray();
    String first = costs.get(0).name();
    sums =
        summed.length == 0
            ? graph.select(first).withAccrual(first, Accrual.SUM)
            : graph.select(IntStream.of(summed).mapToObj(k -> costs.get(k).name()).toList());
    engine = new GridEngine(sums, Tuning.DEFAULT);
  }

  /** {@code waypoints} are the start, any stops, and the goal. */
  public Walks route(
      List<Position> waypoints, @Nullable IntPredicate closed, Request request, Deadline deadline) {
    var trip = new Trip(waypoints, closed == null ? edge -> false : closed, deadline);
    Criteria criteria = request.criteria;
    long[] ideal = new long[graph.objectives().size()];
    for (int k = 0; k < ideal.length && trip.stop == null; k++) {
      for (Walk least : criteria.hasRelativeBudget(k) ? trip.least(k, request) : List.<Walk>of()) {
        ideal[k] = least.cost[k];
      }
    }
    var absolute =
        new Criteria(criteria.budgets(ideal), Map.of(), criteria.objectives(), criteria.isSingle());
    List<Walk> routes =
        trip.stop == null ? trip.front(request.asking(absolute, request.epsilon)) : List.of();
    boolean isCutOff =
        routes.isEmpty()
            && trip.stop == null
            && trip.ofSums(unlimited(), new int[0], request).isEmpty();
    if (trip.stop != null) {
      // Nothing is known of the levels below one that was stopped.
      return new Walks(trip.stop, routes, Double.POSITIVE_INFINITY, trip.effort);
    } else if (routes.isEmpty()) {
      return Walks.none(isCutOff ? Status.UNREACHABLE : Status.INFEASIBLE, trip.effort);
    }
    return Walks.ended(routes, request, trip.effort);
  }

  private long[] unlimited() {
    long[] budgets = new long[graph.objectives().size()];
    Arrays.fill(budgets, Long.MAX_VALUE);
    return budgets;
  }

  private final class Trip {
    private final List<Position> waypoints;
    private final IntPredicate closed;
    private final Deadline deadline;
    private final Effort effort = new Effort();
    private @Nullable Status stop;

    Trip(List<Position> waypoints, IntPredicate closed, Deadline deadline) {
      this.waypoints = waypoints;
      this.closed = closed;
      this.deadline = deadline;
    }

    List<Walk> least(int cost, Request request) {
      return front(request.asking(new Criteria(unlimited(), Map.of(), new int[] {cost}, true), 0));
    }

    List<Walk> front(Request request) {
      List<Walk> routes = new ArrayList<>(within(request.criteria.budgets(), 0, request));
      routes.sort((a, b) -> request.criteria.compare(a.cost, b.cost));
      return routes;
    }

    /** Lowers the caps of the worst-edge costs from this one on. */
    private List<Walk> within(long[] budgets, int level, Request request) {
      Criteria criteria = request.criteria;
      if (level == worst.length) {
        return ofSums(budgets, criteria.objectives(), request);
      }
      int k = worst[level];
      int first = criteria.firstObjective();
      long[] caps = budgets.clone();
      List<Walk> routes = new ArrayList<>();
      do {
        List<Walk> found = within(caps, level + 1, request);
        routes.addAll(found);
        caps[k] = found.stream().mapToLong(walk -> walk.cost[k]).max().orElse(0) - 1;
        if (criteria.isSingle() && first != k && !found.isEmpty()) {
          caps[first] = found.stream().mapToLong(walk -> walk.cost[first]).min().orElseThrow();
        }
      } while (stop == null
          && caps[k] >= 0
          && IntStream.of(criteria.objectives()).anyMatch(own -> own == k));
      // A caller that lowers another cap must still see the routes that this cap alone would drop.
      return level == 0 ? Selection.of(routes, walk -> walk.cost, criteria) : routes;
    }

    /**
     * Returns the wanted routes in the sums that are among the objectives, or else any one route.
     */
    List<Walk> ofSums(long[] budgets, int[] objectives, Request request) {
      long[] caps = budgets.clone();
      IntPredicate barred = edge -> closed.test(edge) || exceeds(edge, caps);
      int[] own =
          IntStream.of(objectives)
              .map(k -> Arrays.binarySearch(summed, k))
              .filter(k -> k >= 0)
              .toArray();
      var criteria =
          new Criteria(
              summed.length == 0
                  ? new long[] {Long.MAX_VALUE}
                  : IntStream.of(summed).mapToLong(k -> caps[k]).toArray(),
              Map.of(),
              own.length == 0 ? new int[] {0} : own,
              own.length == 0 || request.criteria.isSingle());
      Walks found =
          TripSearch.run(
              new LegSearch(sums, engine.avoiding(barred), barred),
              waypoints,
              new Request(criteria, request.epsilon, request.memoryLimit, request.threads, true),
              deadline.step(1));
      effort.addAll(found.effort());
      stop = found.status().stoppedEarly() ? found.status() : null;
      return found.routes().stream()
          .map(
              walk ->
                  request.paths
                      ? walk.costing(costOf(walk))
                      : new Walk(costOf(walk), null, 0, 1, null))
          .filter(walk -> IntStream.of(worst).allMatch(k -> walk.cost[k] <= caps[k]))
          .toList();
    }
  }

  private boolean exceeds(int edge, long[] caps) {
    for (int k : worst) {
      if (caps[k] != Long.MAX_VALUE && graph.scaledCost(edge, k) > caps[k]) {
        return true;
      }
    }
    return false;
  }

  private long[] costOf(Walk walk) {
    long[] cost = new long[graph.objectives().size()];
    for (int i = 0; i < summed.length; i++) {
      cost[summed[i]] = walk.cost[i];
    }
    for (int k : worst) {
      cost[k] =
          IntStream.of(walk.edges()).mapToLong(edge -> graph.scaledCost(edge, k)).max().orElse(0);
    }
    return cost;
  }
}
