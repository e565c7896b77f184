package org.paretopath.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.paretopath.Waypoint;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;

/**
 * The front of a trip, by walking the edges a quarter at a time and remembering the last few. It
 * shares nothing with the splitting of states. Costs must be multiples of 4, points lie at
 * quarters, and no ban has over four edges.
 */
public final class TripBruteForce {
  private final Graph graph;
  private final List<Waypoint> waypoints;
  private final IntPredicate closed;
  private final Map<Place, List<long[]>> fronts = new HashMap<>();
  private final ArrayDeque<Map.Entry<Place, long[]>> pending = new ArrayDeque<>();
  private final List<long[]> arrived = new ArrayList<>();

  /** Whether a route has yet to take an ordinary edge, is on those, or has left them. */
  private enum Phase {
    LEAVING,
    THROUGH,
    ARRIVING
  }

  /** {@code quarter} is along the last edge; without one, the route stands at {@code state}. */
  private record Place(int reached, List<Integer> edges, int quarter, int state, Phase phase) {
    int edge() {
      return edges.get(edges.size() - 1);
    }
  }

  private TripBruteForce(Graph graph, List<Waypoint> waypoints, IntPredicate closed) {
    this.graph = graph;
    this.waypoints = waypoints;
    this.closed = closed;
  }

  /** Returns the Pareto-optimal costs from the first waypoint by the others, sorted. */
  public static List<long[]> front(Graph graph, List<Waypoint> waypoints, IntPredicate closed) {
    return new TripBruteForce(graph, waypoints, closed).solve();
  }

  private List<long[]> solve() {
    long[] zero = new long[graph.objectives().size()];
    Waypoint start = waypoints.get(0);
    if (start.points().isEmpty()) {
      offer(new Place(1, List.of(), 4, graph.state(start.label()), Phase.LEAVING), zero);
    }
    start
        .points()
        .forEach(point -> enter(1, List.of(), Phase.LEAVING, point.edge(), quarter(point), zero));
    while (!pending.isEmpty()) {
      Place place = pending.peek().getKey();
      long[] cost = pending.poll().getValue();
      if (fronts.get(place).contains(cost)) {
        visit(place, cost);
        move(place, cost);
      }
    }
    return BruteForce.undominated(arrived);
  }

  private void move(Place place, long[] cost) {
    if (place.quarter < 4) {
      int edge = place.edge();
      long[] sum = cost.clone();
      if (pay(graph, sum, along(graph, edge, 0.25))) {
        offer(
            new Place(place.reached, place.edges, place.quarter + 1, graph.head(edge), place.phase),
            sum);
      }
    } else if (place.edges.isEmpty() || !graph.isTerminal(place.state)) {
      for (int i = 0; i < graph.outDegree(place.state); i++) {
        enter(place.reached, place.edges, place.phase, graph.outEdge(place.state, i), 0, cost);
      }
    }
  }

  private void visit(Place place, long[] cost) {
    Waypoint next = waypoints.get(place.reached);
    boolean there =
        next.points().isEmpty()
            ? place.quarter == 4 && place.state == graph.state(next.label())
            : place.quarter < 4
                && next.points().contains(new EdgePoint(place.edge(), place.quarter / 4.0));
    if (there && place.reached == waypoints.size() - 1) {
      arrived.add(cost);
    } else if (there) {
      // No route passes through a terminal, so no turn rule holds there.
      List<Integer> past = graph.isTerminal(place.state) ? List.of() : place.edges;
      boolean atState = place.quarter == 4;
      Phase phase = atState || graph.isDestinationOnly(place.edge()) ? Phase.LEAVING : place.phase;
      offer(
          new Place(
              place.reached + 1, atState ? past : place.edges, place.quarter, place.state, phase),
          cost);
      for (EdgePoint back : next.points()) {
        if (back.edge() != place.edge()) {
          turnBack(place, past, back.edge(), quarter(back), cost);
        }
      }
      for (int i = 0; atState && !place.edges.isEmpty() && i < graph.outDegree(place.state); i++) {
        int back = graph.outEdge(place.state, i);
        if (back != place.edge() && graph.head(back) == graph.tail(place.edge())) {
          turnBack(place, past, back, 0, cost);
        }
      }
    }
  }

  private void turnBack(Place place, List<Integer> past, int back, int quarter, long[] cost) {
    List<Integer> edges = new ArrayList<>(past);
    edges.add(back);
    boolean banned = !payTurns(graph, edges, cost.clone());
    enter(place.reached + 1, banned ? List.of() : past, Phase.LEAVING, back, quarter, cost);
  }

  private void enter(
      int reached, List<Integer> past, Phase phase, int edge, int quarter, long[] cost) {
    boolean ordinary = !graph.isDestinationOnly(edge);
    if (ordinary && phase == Phase.ARRIVING) {
      return;
    }
    Phase next = ordinary ? Phase.THROUGH : phase == Phase.LEAVING ? phase : Phase.ARRIVING;
    List<Integer> edges = new ArrayList<>(past);
    edges.add(edge);
    long[] sum = cost.clone();
    long[] turn = new long[cost.length];
    if (!closed.test(edge) && payTurns(graph, edges, turn) && pay(graph, sum, turn)) {
      List<Integer> last = List.copyOf(edges.subList(Math.max(0, edges.size() - 3), edges.size()));
      offer(new Place(reached, last, quarter, graph.head(edge), next), sum);
    }
  }

  /** Returns what a share of an edge costs. */
  public static long[] along(Graph graph, int edge, double share) {
    long[] amounts = new long[graph.objectives().size()];
    Arrays.setAll(
        amounts,
        k ->
            (long)
                (graph.scaledCost(edge, k)
                    * (graph.objectives().get(k).isWorstEdge() ? Math.ceil(share) : share)));
    return amounts;
  }

  /** Lets some amounts accrue to a cost, and returns false if a battery runs out. */
  public static boolean pay(Graph graph, long[] cost, long[] amounts) {
    boolean possible = true;
    for (int k = 0; k < cost.length; k++) {
      Objective objective = graph.objectives().get(k);
      cost[k] = objective.isWorstEdge() ? Math.max(cost[k], amounts[k]) : cost[k] + amounts[k];
      if (objective.isBattery()) {
        long start = objective.scaledFloor(objective.accrual().charge());
        long charge =
            Math.min(start - cost[k], objective.scaledFloor(objective.accrual().capacity()));
        cost[k] = start - charge;
        possible &= charge >= 0;
      }
    }
    return possible;
  }

  /** Adds the costs of the rules that these edges end in, and returns false if one is a ban. */
  public static boolean payTurns(Graph graph, List<Integer> edges, long[] sum) {
    for (int rule = 0; rule < graph.turns().count(); rule++) {
      List<Integer> turn = Arrays.stream(graph.turns().edges(rule)).boxed().toList();
      if (edges.subList(Math.max(0, edges.size() - turn.size()), edges.size()).equals(turn)) {
        if (graph.turns().isBan(rule)) {
          return false;
        }
        for (int k = 0; k < sum.length; k++) {
          sum[k] += graph.scaledTurnCost(rule, k);
        }
      }
    }
    return true;
  }

  private void offer(Place place, long[] cost) {
    List<long[]> front = fronts.computeIfAbsent(place, key -> new ArrayList<>());
    if (front.stream().noneMatch(kept -> BruteForce.covers(kept, cost))) {
      front.removeIf(kept -> BruteForce.covers(cost, kept));
      front.add(cost);
      pending.add(Map.entry(place, cost));
    }
  }

  private static int quarter(EdgePoint point) {
    return (int) (4 * point.fraction());
  }
}
