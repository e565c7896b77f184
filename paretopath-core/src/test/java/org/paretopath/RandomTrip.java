package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.paretopath.graph.Accrual;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.testing.TripBruteForce;

/** A seeded trip on a small street network, with some of: turn rules, negative costs, closures. */
final class RandomTrip {
  final Random random;
  final Graph graph;

  /** The same with every cost as a sum. */
  final Graph summed;

  final List<Waypoint> waypoints = new ArrayList<>();
  final BitSet closed = new BitSet();
  final List<long[]> front;

  /** By edge: the other direction of its street, if it has one. */
  private final Map<Integer, Integer> opposite = new HashMap<>();

  /** A {@code plain} trip runs between two states, and has no stops or closures. */
  RandomTrip(long seed, boolean signed, boolean plain) {
    this(seed, signed, plain, false);
  }

  /** An {@code unsummed} one has some worst-edge costs, a battery or both. */
  RandomTrip(long seed, boolean signed, boolean plain, boolean unsummed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    summed = withTurns(streets(1 + (int) (seed % 6), signed));
    graph = unsummed ? withAccruals(summed) : summed;
    for (int i = plain ? 2 : 2 + random.nextInt(4); i > 0; i--) {
      waypoints.add(plain || random.nextBoolean() ? anyState() : anyPoint());
    }
    for (int i = plain ? 0 : random.nextInt(5) - 2; i > 0; i--) {
      closed.set(random.nextInt(graph.edgeCount()));
    }
    front = TripBruteForce.front(graph, waypoints, closed::get);
  }

  private Graph streets(int objectives, boolean signed) {
    int states = 2 + random.nextInt(6);
    List<String> names = IntStream.range(0, objectives).mapToObj(k -> "c" + k).toList();
    GraphBuilder builder = Graph.builder(names).numberedStates(0, states);
    names.forEach(builder::allowNegative);
    int limit = new int[] {2, 6, 1000}[random.nextInt(3)];
    // Differences of heights make costs negative, and no cycle gains by them.
    int[][] heights = new int[objectives][];
    Arrays.setAll(
        heights, k -> random.ints(states, 0, signed && k % 2 == 0 ? 3 * limit : 1).toArray());
    for (int street = states + random.nextInt(states); street > 0; street--) {
      int[] ends = {street % states, random.nextInt(states)};
      for (int way = 0, ways = random.nextInt(4) == 0 ? 1 : 2; way < ways; way++) {
        int edge = builder.addEdge(ends[way], ends[1 - way]);
        for (int k = 0; k < objectives; k++) {
          int rise = heights[k][ends[1 - way]] - heights[k][ends[way]];
          builder.cost(edge, k, 4L * (random.nextInt(limit) + rise), 0);
        }
        if (way == 1) {
          opposite.put(edge, edge - 1);
          opposite.put(edge - 1, edge);
        }
      }
    }
    if (random.nextInt(4) == 0) {
      builder.terminal(random.nextInt(states));
    }
    return builder.build();
  }

  private Graph withAccruals(Graph sums) {
    Graph changed = sums;
    int count = sums.objectives().size();
    for (int k = 0; k < count; k++) {
      if (!sums.isSigned(k) && random.nextInt(3) == 0) {
        changed = changed.withAccrual("c" + k, Accrual.WORST_EDGE);
      }
    }
    if (changed.isSummed() || random.nextBoolean()) {
      int k = random.nextInt(count);
      long usual =
          IntStream.range(0, sums.edgeCount())
              .mapToLong(edge -> Math.abs(sums.scaledCost(edge, k)))
              .max()
              .orElseThrow();
      long capacity = random.nextLong(4 * usual + 30);
      long charge = random.nextBoolean() ? capacity : random.nextLong(capacity + 1);
      changed =
          changed.withAccrual(
              "c" + k, Accrual.battery(BigDecimal.valueOf(capacity), BigDecimal.valueOf(charge)));
    }
    return changed;
  }

  private Graph withTurns(Graph streets) {
    GraphBuilder builder = streets.toBuilder();
    if (random.nextInt(3) == 0) {
      new TreeMap<>(opposite).forEach((there, back) -> builder.banTurn(there, back));
    }
    for (int i = random.nextInt(3) == 0 ? streets.edgeCount() / 2 : 0; i > 0; i--) {
      builder.destinationOnly(random.nextInt(streets.edgeCount()));
    }
    if (random.nextInt(4) == 0) {
      banHalfTheTurns(streets, builder);
    }
    for (int i = random.nextInt(3) * random.nextInt(streets.edgeCount()); i > 0; i--) {
      int[] edges = new int[Math.max(2, random.nextInt(5))];
      edges[0] = random.nextInt(streets.edgeCount());
      int length = 1;
      for (;
          length < edges.length && streets.outDegree(streets.head(edges[length - 1])) > 0;
          length++) {
        int state = streets.head(edges[length - 1]);
        edges[length] = streets.outEdge(state, random.nextInt(streets.outDegree(state)));
      }
      if (length == 2 && random.nextBoolean()) {
        int objective = random.nextInt(streets.objectives().size());
        builder.turnCost(edges[0], edges[1], objective, BigDecimal.valueOf(random.nextInt(30)));
      } else if (length >= 2) {
        builder.banTurn(Arrays.copyOf(edges, length));
      }
    }
    return builder.build();
  }

  /** A few bans seldom send a route round a loop. */
  private void banHalfTheTurns(Graph streets, GraphBuilder builder) {
    for (int edge = 0; edge < streets.edgeCount(); edge++) {
      int state = streets.head(edge);
      for (int i = 0; i < streets.outDegree(state); i++) {
        if (random.nextBoolean()) {
          builder.banTurn(edge, streets.outEdge(state, i));
        }
      }
    }
  }

  Waypoint anyState() {
    return Waypoint.at(graph.id(random.nextInt(graph.stateCount())));
  }

  Waypoint anyPoint() {
    int edge = random.nextInt(Math.min(graph.edgeCount(), random.nextBoolean() ? 2 : 99));
    double fraction = (1 + random.nextInt(3)) / 4.0;
    List<EdgePoint> points = new ArrayList<>(List.of(new EdgePoint(edge, fraction)));
    if (opposite.containsKey(edge)) {
      points.add(new EdgePoint(opposite.get(edge), 1 - fraction));
    }
    return Waypoint.onEdges(edge + "@" + fraction, points);
  }

  SearchOptions options() {
    SearchOptions options =
        SearchOptions.defaults().withStops(waypoints.subList(1, waypoints.size() - 1));
    return closed.isEmpty() ? options : options.withClosedEdges(closed::get);
  }

  Router router() {
    return random.nextBoolean() ? Router.of(graph) : Router.of(Index.prepare(graph, 1, done -> {}));
  }

  /** Answers the trip, and checks that each route is legal and costs what it says. */
  Result run(Solver solver, SearchOptions options) {
    Result result = solver.route(waypoints.get(0), waypoints.get(waypoints.size() - 1), options);
    result.routes().forEach(this::check);
    return result;
  }

  void check(Route route) {
    long[] sum = new long[graph.objectives().size()];
    List<Integer> past = new ArrayList<>();
    List<String> states = new ArrayList<>();
    int turnsBack = 0;
    if (waypoints.get(0).points().isEmpty()) {
      states.add(waypoints.get(0).label());
    }
    for (EdgeSpan span : route.spans()) {
      int tail = graph.tail(span.edge());
      assertThat(closed.get(span.edge())).isFalse();
      if (!past.isEmpty()) {
        assertThat(graph.head(past.get(past.size() - 1))).isEqualTo(tail);
      }
      if (graph.isTerminal(tail)) {
        past.clear();
      }
      past.add(span.edge());
      if (!TripBruteForce.payTurns(
          graph, past, sum.clone())) { // Only turning back at a stop may break a ban.
        assertThat(graph.head(span.edge())).isEqualTo(graph.tail(past.get(past.size() - 2)));
        assertThat(++turnsBack).isLessThanOrEqualTo(waypoints.size() - 2);
        past.subList(0, past.size() - 1).clear();
      }
      long[] turn = new long[sum.length];
      TripBruteForce.payTurns(graph, past, turn);
      assertThat(TripBruteForce.pay(graph, sum, turn)).isTrue();
      long[] along = TripBruteForce.along(graph, span.edge(), span.to() - span.from());
      assertThat(TripBruteForce.pay(graph, sum, along)).isTrue();
      if (span.to() == 1) {
        states.add(graph.id(graph.head(span.edge())));
      }
    }
    assertThat(route.allCosts()).isEqualTo(sum);
    assertThat(route.states()).isEqualTo(states);
    assertThat(route.edges()).isEqualTo(route.spans().stream().mapToInt(EdgeSpan::edge).toArray());
  }
}
