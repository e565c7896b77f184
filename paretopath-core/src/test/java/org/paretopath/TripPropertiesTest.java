package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.NegativeCycleException;
import org.paretopath.graph.Objective;
import org.paretopath.graph.Relief;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.RandomGraphs;
import org.paretopath.testing.TripBruteForce;

/** Turns, points on edges, stops, closed edges and negative costs together, against brute force. */
class TripPropertiesTest {
  private static final int TRIPS = 500;

  static List<long[]> costs(Result result) {
    return result.routes().stream().map(Route::allCosts).toList();
  }

  private static void assertFront(RandomTrip trip, Result result, List<long[]> front, long seed) {
    assertThat(costs(result)).as("seed %d", seed).containsExactlyElementsOf(front);
    Status none = trip.front.isEmpty() ? Status.UNREACHABLE : Status.INFEASIBLE;
    assertThat(result.status())
        .as("seed %d", seed)
        .isEqualTo(front.isEmpty() ? none : Status.COMPLETE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFrontIsExact(boolean signed) {
    for (long seed = 0; seed < TRIPS; seed++) {
      var trip = new RandomTrip(seed, signed, false);
      SearchOptions options = trip.options();
      options = seed % 5 == 0 ? options.withTimeLimit(Duration.ofHours(1)) : options;
      assertFront(trip, trip.run(trip.router(), options), trip.front, seed);
    }
  }

  @Test
  void aBanMayMakeARoutePassAStateTwice() {
    int passingTwice = 0;
    for (long seed = 0; seed < 2 * TRIPS; seed++) {
      var trip = new RandomTrip(seed, seed % 2 == 0, true);
      Result result = trip.run(trip.router(), trip.options());
      assertFront(trip, result, trip.front, seed);
      for (Route route : result.routes()) {
        passingTwice += Set.copyOf(route.states()).size() < route.states().size() ? 1 : 0;
      }
    }
    assertThat(passingTwice).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void budgetsResourcesAndSingleRoutesHoldForTheWholeTrip(boolean signed) {
    for (long seed = 0; seed < TRIPS; seed++) {
      var trip = new RandomTrip(seed, signed, seed % 4 == 0);
      long[] budgets = new long[trip.graph.objectives().size()];
      SearchOptions options = withBudgets(trip, budgets);
      List<long[]> within =
          trip.front.stream().filter(cost -> BruteForce.covers(cost, budgets)).toList();
      boolean plain = options.stops().isEmpty() && seed % 4 == 0;
      Solver solver = plain && seed % 8 == 0 ? PaperRouter.of(trip.graph) : trip.router();
      assertFront(trip, trip.run(solver, options), within, seed);
      Result single = trip.run(solver, options.withMinimize("c0"));
      assertFront(trip, single, within.stream().limit(1).toList(), seed);
      int last = budgets.length - 1;
      if (last > 0) {
        Result result = trip.run(solver, options.withResource("c" + last));
        assertThat(result.routes().stream().map(Route::scaledCost))
            .as("seed %d", seed)
            .containsExactlyElementsOf(
                BruteForce.undominated(within.stream().map(c -> Arrays.copyOf(c, last)).toList()));
      }
    }
  }

  static SearchOptions withBudgets(RandomTrip trip, long[] budgets) {
    SearchOptions options = trip.options();
    Arrays.fill(budgets, Long.MAX_VALUE);
    for (int k = 0; k < budgets.length && !trip.front.isEmpty(); k++) {
      int objective = k;
      int kind = trip.random.nextInt(4);
      if (kind == 0) {
        budgets[k] =
            trip.front.get(trip.random.nextInt(trip.front.size()))[k] - trip.random.nextInt(2);
        options = options.withBudget("c" + k, BigDecimal.valueOf(budgets[k]));
      } else if (kind == 1 && !trip.graph.isSigned(k)) {
        long least = trip.front.stream().mapToLong(cost -> cost[objective]).min().orElseThrow();
        budgets[k] = least + least / 2;
        options = options.withRelativeBudget("c" + k, BigDecimal.valueOf(50));
      }
    }
    return options;
  }

  @Test
  void anEpsilonCoversTheWholeTrip() {
    int thinned = 0;
    for (long seed = 0; seed < TRIPS; seed++) {
      var trip = new RandomTrip(seed, false, false);
      long[] budgets = new long[trip.graph.objectives().size()];
      Arrays.fill(budgets, Long.MAX_VALUE);
      SearchOptions options = seed % 4 == 0 ? withBudgets(trip, budgets) : trip.options();
      List<long[]> within =
          trip.front.stream().filter(cost -> BruteForce.covers(cost, budgets)).toList();
      List<long[]> found = costs(trip.run(trip.router(), options.withEpsilon(0.25)));
      assertThat(found).allMatch(cost -> BruteForce.covers(cost, budgets));
      assertCovers(found, within, 0.25, seed);
      thinned += found.size() < within.size() ? 1 : 0;
    }
    assertThat(thinned).isPositive();
  }

  static void assertCovers(List<long[]> found, List<long[]> front, double e, long seed) {
    for (long[] cost : front) {
      long[] allowed = Arrays.stream(cost).map(value -> value + (long) (value * e)).toArray();
      assertThat(found).as("seed %d", seed).anyMatch(route -> BruteForce.covers(route, allowed));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matricesAndThePapersSearchObeyTurnsToo(boolean signed) {
    for (long seed = 0; seed < TRIPS / 3; seed++) {
      var trip = new RandomTrip(seed, signed, true);
      assertFront(trip, trip.run(PaperRouter.of(trip.graph), trip.options()), trip.front, seed);
      IntPredicate closed = seed % 3 == 0 ? edge -> edge == 1 : edge -> false;
      List<String> ids =
          IntStream.range(0, trip.graph.stateCount()).mapToObj(trip.graph::id).toList();
      List<Result> results = new ArrayList<>();
      trip.router()
          .matrix(ids.subList(0, 2), ids, trip.options().withClosedEdges(closed), results::add);
      assertThat(results).hasSize(2 * ids.size());
      Router filtered = Router.of(trip.graph.keepEdges(closed.negate()));
      for (Result result : results) {
        List<Waypoint> ends = List.of(Waypoint.at(result.from()), Waypoint.at(result.to()));
        List<long[]> front = TripBruteForce.front(trip.graph, ends, closed);
        assertThat(costs(result)).as("seed %d", seed).containsExactlyElementsOf(front);
        assertThat(costs(filtered.route(result.from(), result.to())))
            .containsExactlyElementsOf(front);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMatrixOfPointsOnRoadsIsExact(boolean signed) {
    for (long seed = 0; seed < TRIPS / 3; seed++) {
      var trip = new RandomTrip(seed, signed, true);
      IntPredicate closed = seed % 3 == 0 ? edge -> edge == 1 : edge -> false;
      List<Waypoint> sources = List.of(trip.anyPoint(), trip.anyState(), trip.anyPoint());
      // So many targets get one search for a whole row.
      List<Waypoint> targets =
          IntStream.range(0, seed % 40 == 0 ? 260 : 5)
              .mapToObj(i -> i % 3 == 0 ? trip.anyState() : trip.anyPoint())
              .toList();
      List<Result> results = new ArrayList<>();
      trip.router().matrix(sources, targets, trip.options().withClosedEdges(closed), results::add);
      assertThat(results).hasSize(sources.size() * targets.size());
      for (int i = 0; i < results.size(); i++) {
        List<Waypoint> ends =
            List.of(sources.get(i / targets.size()), targets.get(i % targets.size()));
        assertThat(costs(results.get(i)))
            .as("seed %d", seed)
            .containsExactlyElementsOf(TripBruteForce.front(trip.graph, ends, closed));
        trip.waypoints.set(0, ends.get(0));
        results.get(i).routes().forEach(trip::check);
      }
    }
  }

  @Test
  void aPartOfAnEdgePaysForTheSlopesThatItMeets() {
    GraphBuilder builder = Graph.builder("time").edge("a", "b", 160);
    builder.coordinates(0, 0, 0).coordinates(1, 100, 0).shape(0, 50, 0).heights(0, 0, 10, 0);
    Router router =
        Router.of(
            builder.build().withRelief("time", edge -> new Relief(60, 0)).keepEdges(edge -> true));
    Waypoint halfWayUp = Waypoint.onEdges("up", List.of(new EdgePoint(0, 0.25)));
    Waypoint top = Waypoint.onEdges("top", List.of(new EdgePoint(0, 0.5)));
    SearchOptions options = SearchOptions.defaults();
    assertThat(costs(router.route(halfWayUp, top, options))).containsExactly(new long[] {25 + 30});
    assertThat(costs(router.route(top, Waypoint.at("b"), options)))
        .containsExactly(new long[] {50});
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void largeFrontsOfLegsAreSummedExactlyOrWithinAProvenBound(int objectives) {
    int side = 24 / objectives;
    Graph graph = RandomGraphs.grid(new Random(objectives), side, objectives, 1, 99);
    int far = side * side - 1;
    List<long[]> sums = new ArrayList<>();
    List<long[]> back = BruteForce.relaxedFront(graph, far, 1);
    for (long[] there : BruteForce.relaxedFront(graph, 0, far)) {
      back.forEach(
          cost ->
              sums.add(
                  IntStream.range(0, objectives).mapToLong(k -> there[k] + cost[k]).toArray()));
    }
    List<long[]> front = BruteForce.undominated(sums);
    Router router = Router.of(graph);
    SearchOptions options = SearchOptions.defaults().withStops(List.of(Waypoint.at(graph.id(far))));
    assertThat(costs(router.route("0", "1", options))).containsExactlyElementsOf(front);

    Result cramped = router.route("0", "1", options.withMemoryLimit(3000));
    assertThat(cramped.status()).isEqualTo(Status.MEMORY_LIMIT);
    assertCovers(costs(cramped), front, cramped.epsilon().orElseThrow(), objectives);
  }

  @Test
  void aCycleThatGainsIsListed() {
    int cycles = 0;
    for (int seed = 0; seed < 300; seed++) {
      var random = new Random(seed * 7919L);
      Graph graph = RandomGraphs.branching(random, 1);
      long[] costs = random.longs(graph.edgeCount(), -2, 7).toArray();
      try {
        Graph signed = graph.withSignedObjective(new Objective("e", "", 0, false), e -> costs[e]);
        assertThat(IntStream.range(0, costs.length))
            .allMatch(edge -> signed.split().graph().scaledCost(edge, 1) >= 0);
      } catch (NegativeCycleException e) {
        cycles++;
        long sum = 0;
        for (int i = 0; i < e.states().size(); i++) {
          int tail = graph.state(e.states().get(i));
          int head = graph.state(e.states().get((i + 1) % e.states().size()));
          sum +=
              IntStream.range(0, costs.length)
                  .filter(edge -> graph.tail(edge) == tail && graph.head(edge) == head)
                  .mapToLong(edge -> costs[edge])
                  .min()
                  .orElseThrow();
        }
        assertThat(sum).isNegative();
        assertThat(e).hasMessageContaining(String.join(" -> ", e.states()));
      }
    }
    assertThat(cycles).isBetween(30, 270);
  }

  @Test
  void sharesOfANegativeCostAreRefusedByName() {
    Router router =
        Router.of(
            Graph.builder("kwh", "time").allowNegative("kwh").edge("a", "b", -1.5, 2).build());
    assertThat(router.route("a", "b").routes().get(0).cost("kwh")).isEqualByComparingTo("-1.5");
    SearchOptions options = SearchOptions.defaults();
    assertThatThrownBy(() -> router.route("a", "b", options.withEpsilon(0.1)))
        .hasMessageContainingAll("epsilon", "kwh");
    assertThatThrownBy(
            () -> router.route("a", "b", options.withRelativeBudget("kwh", BigDecimal.TEN)))
        .hasMessageContainingAll("relative budget", "kwh");
    assertThat(router.route("a", "b", options.withBudget("kwh", new BigDecimal("-1.51"))).status())
        .isEqualTo(Status.INFEASIBLE);
  }
}
