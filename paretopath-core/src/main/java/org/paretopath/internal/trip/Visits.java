package org.paretopath.internal.trip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.graph.SplitGraph;

/** Lists the ways in which a route can start, stop or end at a waypoint, turn rules obeyed. */
public final class Visits {
  private final Graph graph;
  private final SplitGraph split;
  private final IntPredicate closed;

  public Visits(Graph graph, IntPredicate closed) {
    this.graph = graph;
    this.closed = closed;
    split = graph.split();
  }

  /** Returns the visits of the start, of each stop that a route must go to, and of the goal. */
  public List<List<Visit>> of(List<Position> waypoints) {
    Position goal = waypoints.get(waypoints.size() - 1);
    List<Position> stops = new ArrayList<>();
    // A route that is at a state already need not go round to arrive there.
    for (int i = 1; i < waypoints.size() - 1; i++) {
      if (!waypoints.get(i).equals(waypoints.get(i - 1))) {
        stops.add(waypoints.get(i));
      }
    }
    if (!stops.isEmpty() && stops.get(stops.size() - 1).equals(goal)) {
      stops.remove(stops.size() - 1);
    }
    List<List<Visit>> visits = new ArrayList<>(List.of(List.of(start(waypoints.get(0)))));
    stops.forEach(stop -> visits.add(stop(stop)));
    visits.add(List.of(goal(goal)));
    return visits;
  }

  public Visit start(Position position) {
    List<Access> departures = new ArrayList<>();
    if (position.isState()) {
      departures.add(at(position.state()));
    }
    for (EdgePoint point : position.points()) {
      along(graph.tail(point.edge()), point.edge())
          .ifPresent(arc -> departures.add(onward(arc, point)));
    }
    return new Visit(List.of(), departures, position.open());
  }

  public Visit goal(Position position) {
    List<Access> arrivals = new ArrayList<>();
    List<EdgeSpan> open = new ArrayList<>(position.open());
    for (Position choice : position.choices()) {
      Visit visit = goal(choice);
      // One choice's open stretches open no way to another.
      visit.arrivals().stream().filter(access -> allows(visit, access)).forEach(arrivals::add);
      open.addAll(visit.open());
    }
    if (position.isState()) {
      arrivals.add(at(position.state()));
    }
    position.points().forEach(point -> arrivals.addAll(arrivals(point)));
    return new Visit(arrivals, List.of(), open);
  }

  /** What may follow a stop depends on how it was reached, so a stop has several visits. */
  List<Visit> stop(Position position) {
    List<Visit> visits = new ArrayList<>();
    if (position.isState()) {
      int[] copies = split.copiesOf(position.state());
      for (int state : copies.length == 0 ? new int[] {position.state()} : copies) {
        visits.add(new Visit(List.of(at(state)), departures(state), List.of()));
      }
    }
    for (EdgePoint point : position.points()) {
      arrivals(point).stream()
          .collect(Collectors.groupingBy(Access::beyond, TreeMap::new, Collectors.toList()))
          .forEach(
              (beyond, arrivals) ->
                  visits.add(
                      new Visit(arrivals, departures(position, point, beyond), position.open())));
    }
    return visits;
  }

  /** A route goes on as if it had not stopped, or back the way that it came even under a ban. */
  private List<Access> departures(int copy) {
    int onward = split.afterStop(copy);
    int state = split.originalState(copy);
    List<Access> departures = new ArrayList<>(List.of(at(onward)));
    Graph searched = split.graph();
    for (int i = 0; copy != state && i < graph.outDegree(state); i++) {
      int back = graph.outEdge(state, i);
      boolean cameThatWay =
          IntStream.range(0, searched.inDegree(copy))
              .anyMatch(j -> reverses(back, split.originalEdge(searched.inEdge(copy, j))));
      if (cameThatWay && along(onward, back).isEmpty()) {
        departures.add(onward(along(state, back).orElseThrow(), new EdgePoint(back, 0)));
      }
    }
    return departures;
  }

  /** Between the same two states, two roads differ in their shapes. */
  private boolean reverses(int back, int edge) {
    if (graph.head(back) != graph.tail(edge) || back == edge) {
      return false;
    }
    double[] there = graph.geometry().map(map -> map.shape(edge)).orElse(new double[0]);
    double[] home = graph.geometry().map(map -> map.shape(back)).orElse(there);
    return there.length == home.length
        && IntStream.range(0, there.length)
            .allMatch(i -> there[i] == home[(there.length - 1 - i) ^ 1]);
  }

  /** A route goes on along its edge, or turns round. It pays for that as at the edge's end. */
  private List<Access> departures(Position stop, EdgePoint reached, int beyond) {
    int stopped = split.afterStop(beyond);
    List<Access> departures = new ArrayList<>();
    departures.add(
        rest(
            reached,
            graph.isDestinationOnly(reached.edge()) ? stopped : beyond,
            new long[objectives()]));
    for (EdgePoint point : stop.points()) {
      if (point.edge() != reached.edge()
          && graph.head(point.edge()) == graph.tail(reached.edge())) {
        along(stopped, point.edge())
            .or(() -> along(graph.tail(point.edge()), point.edge()))
            .ifPresent(arc -> departures.add(onward(arc, point)));
      }
    }
    return departures;
  }

  /** Returns whether a visit may use an access, which closed edges can forbid. */
  public boolean allows(Visit visit, Access access) {
    EdgeSpan span = access.span();
    return span == null
        || !closed.test(span.edge())
        || visit.open().stream()
            .anyMatch(
                open ->
                    open.edge() == span.edge()
                        && open.from() <= span.from()
                        && span.to() <= open.to());
  }

  private List<Access> arrivals(EdgePoint point) {
    int tail = graph.tail(point.edge());
    var span = new EdgeSpan(point.edge(), 0, point.fraction());
    List<Access> arrivals = new ArrayList<>();
    for (int state :
        IntStream.concat(IntStream.of(tail), IntStream.of(split.copiesOf(tail))).toArray()) {
      along(state, point.edge())
          .ifPresent(
              arc ->
                  arrivals.add(
                      new Access(state, span, split.graph().head(arc), plus(turnCost(arc), span))));
    }
    return arrivals;
  }

  /** Returns the way from a departure to an arrival that lies further along the same edge. */
  public Optional<Access> direct(Access departure, Access arrival) {
    EdgeSpan leaving = departure.span();
    EdgeSpan coming = arrival.span();
    if (leaving == null
        || coming == null
        || leaving.edge() != coming.edge()
        || leaving.from() > coming.to()
        || departure.beyond() != arrival.beyond()) {
      return Optional.empty();
    }
    long[] cost = departure.cost().clone();
    long[] spared = plus(new long[cost.length], new EdgeSpan(coming.edge(), coming.to(), 1));
    Arrays.setAll(cost, k -> cost[k] - spared[k]);
    var span = new EdgeSpan(leaving.edge(), leaving.from(), coming.to());
    return Optional.of(new Access(Position.NO_STATE, span, departure.beyond(), cost));
  }

  private Access at(int state) {
    return new Access(state, null, state, new long[objectives()]);
  }

  private Access onward(int arc, EdgePoint point) {
    return rest(point, split.graph().head(arc), turnCost(arc));
  }

  private Access rest(EdgePoint point, int beyond, long[] turnCost) {
    var span = new EdgeSpan(point.edge(), point.fraction(), 1);
    return new Access(beyond, span, beyond, plus(turnCost, span));
  }

  /**
   * Returns the split graph's edge from a state along an original one, if turn rules allow that.
   */
  private Optional<Integer> along(int state, int edge) {
    Graph searched = split.graph();
    return IntStream.range(0, searched.outDegree(state))
        .mapToObj(i -> searched.outEdge(state, i))
        .filter(arc -> split.originalEdge(arc) == edge)
        .findFirst();
  }

  /** Returns what the turn into an edge of the split graph costs. */
  public long[] turnCost(int arc) {
    Graph searched = split.graph();
    long[] cost = new long[objectives()];
    for (int k = 0; k < cost.length; k++) {
      long rise = split.potential(searched.head(arc), k) - split.potential(searched.tail(arc), k);
      cost[k] = searched.scaledCost(arc, k) + rise - graph.scaledCost(split.originalEdge(arc), k);
    }
    return cost;
  }

  /** Rounds at each end of the span, so that the parts of an edge add up to the whole. */
  private long[] plus(long[] cost, EdgeSpan span) {
    long[] sum = new long[cost.length];
    for (int k = 0; k < sum.length; k++) {
      sum[k] =
          cost[k]
              + graph.scaledCostUpTo(new EdgePoint(span.edge(), span.to()), k)
              - graph.scaledCostUpTo(new EdgePoint(span.edge(), span.from()), k);
    }
    return sum;
  }

  private int objectives() {
    return graph.objectives().size();
  }
}
