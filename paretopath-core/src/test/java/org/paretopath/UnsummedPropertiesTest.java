package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretopath.TripPropertiesTest.assertCovers;
import static org.paretopath.TripPropertiesTest.costs;
import static org.paretopath.TripPropertiesTest.withBudgets;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.graph.Accrual;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.Relief;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.RandomGraphs;
import org.paretopath.testing.TripBruteForce;

/** Worst-edge costs and a battery, with all that a trip can have, against brute force. */
class UnsummedPropertiesTest {
  private static final int TRIPS = 360;

  private static Accrual battery(double capacity, double charge) {
    return Accrual.battery(BigDecimal.valueOf(capacity), BigDecimal.valueOf(charge));
  }

  private static void assertFront(RandomTrip trip, Result result, List<long[]> front, long seed) {
    assertThat(costs(result)).as("seed %d", seed).containsExactlyElementsOf(front);
    Status status = Status.COMPLETE;
    if (front.isEmpty()) {
      boolean noRoad =
          TripBruteForce.front(trip.summed.select("c0"), trip.waypoints, trip.closed::get)
              .isEmpty();
      status = noRoad ? Status.UNREACHABLE : Status.INFEASIBLE;
    }
    assertThat(result.status()).as("seed %d", seed).isEqualTo(status);
  }

  private static List<long[]> within(List<long[]> front, long[] budgets) {
    return front.stream().filter(cost -> BruteForce.covers(cost, budgets)).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void frontsAreExactWithBudgetsResourcesAndSingleRoutes(boolean signed) {
    for (long seed = 0; seed < TRIPS; seed++) {
      var trip = new RandomTrip(seed, signed, seed % 7 == 0, true);
      Router router = trip.router();
      assertFront(trip, trip.run(router, trip.options()), trip.front, seed);
      long[] budgets = new long[trip.graph.objectives().size()];
      SearchOptions options = withBudgets(trip, budgets);
      List<long[]> within = within(trip.front, budgets);
      assertFront(trip, trip.run(router, options), within, seed);
      Result bare =
          router.route(
              trip.waypoints.get(0),
              trip.waypoints.get(trip.waypoints.size() - 1),
              options.withPaths(false));
      assertFront(trip, bare, within, seed);
      assertThat(bare.routes()).noneMatch(Route::hasPath);
      int k = trip.random.nextInt(budgets.length);
      List<long[]> least =
          within.stream().sorted((a, b) -> Long.compare(a[k], b[k])).limit(1).toList();
      assertFront(trip, trip.run(router, options.withMinimize("c" + k)), least, seed);
      if (budgets.length > 1) {
        var roles = new CostRoles(trip.graph, options.withResource("c" + k));
        assertThat(
                trip.run(router, options.withResource("c" + k)).routes().stream()
                    .map(Route::scaledCost))
            .as("seed %d", seed)
            .containsExactlyElementsOf(
                BruteForce.undominated(within.stream().map(roles::objectivesOf).toList()));
      }
    }
  }

  /** Without closed edges the tuned engine serves these, and with any the label-setting search. */
  @Test
  void oneWorstEdgeCostBesideSumsIsExactUnderAFallingCapToo() {
    for (long seed = 0; seed < TRIPS; seed++) {
      var trip = new RandomTrip(6 * seed + 2 + seed % 2, seed % 3 == 0, false);
      trip.closed.clear();
      Graph graph = trip.graph.withAccrual("c1", Accrual.WORST_EDGE);
      List<long[]> front = TripBruteForce.front(graph, trip.waypoints, edge -> false);
      Router router = seed % 5 == 0 ? Router.forOneQuery(graph) : Router.of(graph);
      Waypoint from = trip.waypoints.get(0);
      Waypoint to = trip.waypoints.get(trip.waypoints.size() - 1);
      assertThat(costs(router.route(from, to, trip.options())))
          .as("seed %d", seed)
          .containsExactlyElementsOf(front);
      SearchOptions limited = withBudgets(trip, new long[graph.objectives().size()]);
      for (SearchOptions options :
          List.of(
              limited.withPaths(false),
              limited.withResource("c1"),
              limited.withMinimize("c1"),
              limited.withMinimize("c0"))) {
        Result capped = router.route(from, to, options);
        Result labelled = router.route(from, to, options.withClosedEdges(edge -> false));
        assertThat(capped.status()).as("seed %d", seed).isEqualTo(labelled.status());
        assertThat(capped.routes().stream().map(Route::cost))
            .as("seed %d", seed)
            .containsExactlyElementsOf(labelled.routes().stream().map(Route::cost).toList());
      }
    }
  }

  @Test
  void anEpsilonCoversTheFront() {
    int thinned = 0;
    for (long seed = 0; seed < TRIPS; seed++) {
      var trip = new RandomTrip(seed, false, false, true);
      long[] budgets = new long[trip.graph.objectives().size()];
      Arrays.fill(budgets, Long.MAX_VALUE);
      SearchOptions options = seed % 4 == 0 ? withBudgets(trip, budgets) : trip.options();
      List<long[]> found = costs(trip.run(trip.router(), options.withEpsilon(0.25)));
      assertThat(within(found, budgets)).hasSameSizeAs(found);
      assertCovers(found, within(trip.front, budgets), 0.25, seed);
      thinned += found.size() < within(trip.front, budgets).size() ? 1 : 0;
    }
    assertThat(thinned).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matricesTheNearestTargetAndAllInReachAreExact(boolean signed) {
    for (long seed = 0; seed < TRIPS / 6; seed++) {
      var trip = new RandomTrip(seed, signed, false, true);
      if (seed % 5 != 0) {
        trip.waypoints.subList(1, trip.waypoints.size() - 1).clear();
      }
      int k = trip.random.nextInt(trip.graph.objectives().size());
      long[] budgets = new long[trip.graph.objectives().size()];
      Arrays.fill(budgets, Long.MAX_VALUE);
      budgets[k] = trip.random.nextInt(seed % 2 == 0 ? 30 : 5000);
      SearchOptions options = trip.options().withBudget("c" + k, BigDecimal.valueOf(budgets[k]));
      Router router = trip.router();
      Waypoint source = trip.waypoints.get(0);
      // So many targets get one search for a whole row.
      List<Waypoint> targets =
          Stream.generate(() -> trip.random.nextBoolean() ? trip.anyState() : trip.anyPoint())
              .limit(seed % 7 < 2 ? 33 : 3)
              .toList();
      List<Result> results = new ArrayList<>();
      router.matrix(List.of(source), targets, options, results::add);
      List<long[]> all = new ArrayList<>();
      for (int i = 0; i < targets.size(); i++) {
        List<long[]> front = within(frontTo(trip, targets.get(i)), budgets);
        assertFront(trip, results.get(i), front, seed);
        results.get(i).routes().forEach(trip::check);
        all.addAll(front);
      }
      List<NearestFront> nearest = new ArrayList<>();
      router.nearest(List.of(source), targets, options, nearest::add);
      assertThat(costs(nearest.get(0).result()))
          .as("seed %d", seed)
          .containsExactlyElementsOf(BruteForce.undominated(all));
      for (Route route : nearest.get(0).result().routes()) {
        assertThat(costs(results.get(nearest.get(0).target(route)))).contains(route.allCosts());
      }
      results.clear();
      router.reach(source, options, results::add);
      for (int state = 0; state < trip.graph.stateCount(); state++) {
        String id = trip.graph.id(state);
        assertThat(
                results.stream()
                    .filter(result -> result.to().equals(id))
                    .flatMap(result -> costs(result).stream()))
            .as("seed %d", seed)
            .containsExactlyElementsOf(within(frontTo(trip, Waypoint.at(id)), budgets));
      }
    }
  }

  private static List<long[]> frontTo(RandomTrip trip, Waypoint target) {
    trip.waypoints.set(trip.waypoints.size() - 1, target);
    return TripBruteForce.front(trip.graph, trip.waypoints, trip.closed::get);
  }

  @Test
  void aStoppedSearchReturnsRoutesThatCanBeMadeAndOnlyAProvenGap() {
    Graph graph = RandomGraphs.grid(new Random(1), 9, 4, 1, 99);
    List<String> names = graph.objectiveNames();
    graph =
        graph
            .withAccrual(names.get(1), Accrual.WORST_EDGE)
            .withAccrual(names.get(2), battery(700, 700));
    Router router = Router.of(graph);
    List<long[]> front = costs(router.route("0", "80"));
    int partial = 0;
    for (int bytes = 1000; bytes < 200_000; bytes += bytes / 10) {
      Result result = router.route("0", "80", SearchOptions.defaults().withMemoryLimit(bytes));
      for (Route route : result.routes()) {
        long[] cost = new long[names.size()];
        for (int edge : route.edges()) {
          assertThat(TripBruteForce.pay(graph, cost, TripBruteForce.along(graph, edge, 1)))
              .isTrue();
        }
        assertThat(route.allCosts()).isEqualTo(cost);
      }
      assertThat(result.epsilon().isPresent()).isEqualTo(!result.routes().isEmpty());
      if (result.epsilon().isPresent()) {
        assertCovers(costs(result), front, result.epsilon().getAsDouble(), bytes);
        partial += result.status() == Status.MEMORY_LIMIT ? 1 : 0;
      }
    }
    assertThat(partial).isPositive();
    var cancellation = new Cancellation();
    cancellation.cancel();
    assertThat(
            router
                .route("0", "80", SearchOptions.defaults().withCancellation(cancellation))
                .status())
        .isEqualTo(Status.CANCELLED);
  }

  /** A metre of road draws 1, a metre up 3, and a metre down returns 2. */
  @Test
  void anEdgeOverCrestsAndValleysIsLikeItsStretchesInARow() {
    int infeasible = 0;
    for (int seed = 0; seed < 400; seed++) {
      var random = new Random(seed * 7919L);
      double[] heights = random.ints(5, 0, 20).asDoubleStream().toArray();
      GraphBuilder stretches = Graph.builder("wh").allowNegative("wh");
      double up = 0;
      double down = 0;
      for (int i = 1; i < heights.length; i++) {
        double rise = heights[i] - heights[i - 1];
        up += 3 * Math.max(0, rise);
        down += 2 * Math.min(0, rise);
        stretches.edge("" + (i - 1), "" + i, 4 + (rise > 0 ? 3 : 2) * rise);
      }
      GraphBuilder whole = Graph.builder("wh").allowNegative("wh").edge("0", "4", 16 + up + down);
      whole
          .coordinates(0, 0, 0)
          .coordinates(1, 16, 0)
          .shape(0, 4, 0, 8, 0, 12, 0)
          .heights(0, heights);
      var relief = new Relief(up, down);
      int capacity = random.nextInt(120);
      Accrual battery = battery(capacity, capacity - random.nextInt(1 + capacity / 2));
      int from = random.nextInt(2);
      int to = 3 + random.nextInt(2);
      Result expected =
          Router.of(stretches.build().withAccrual("wh", battery)).route("" + from, "" + to);
      Result result =
          Router.of(whole.build().withRelief("wh", edge -> relief).withAccrual("wh", battery))
              .route(at(from), at(to), SearchOptions.defaults());
      assertThat(costs(result)).as("seed %d", seed).containsExactlyElementsOf(costs(expected));
      infeasible += result.status() == Status.INFEASIBLE ? 1 : 0;
    }
    assertThat(infeasible).isBetween(40, 360);
  }

  private static Waypoint at(int quarter) {
    return Waypoint.onEdges("", List.of(new EdgePoint(0, quarter / 4.0)));
  }

  @Test
  void aChargeWithMoreDecimalsThanTheCostsIsExactAndAnIndexKeepsIt(@TempDir Path folder)
      throws IOException {
    Graph graph =
        Graph.builder("wh", "slope")
            .allowNegative("wh")
            .edge("a", "b", -9, 3)
            .edge("b", "c", 1, 2)
            .build()
            .withAccrual("wh", battery(9, 4.5))
            .withAccrual("slope", Accrual.WORST_EDGE);
    Index.prepare(graph.keepEdges(edge -> true)).write(folder.resolve("a.ppx"));
    assertThat(
            Router.of(Index.read(folder.resolve("a.ppx"))).route("a", "c").routes().get(0).cost())
        .containsExactly(new BigDecimal("-3.5"), new BigDecimal("3"));
  }

  @Test
  void whatCannotWorkIsRefusedByName() {
    Graph graph = Graph.builder("wh", "fuel").allowNegative("wh").edge("a", "b", -1, 2).build();
    Graph charged = graph.withAccrual("wh", battery(5, 5));
    assertThatThrownBy(() -> graph.withAccrual("wh", Accrual.WORST_EDGE))
        .hasMessageContainingAll("wh", "negative");
    assertThatThrownBy(() -> Router.of(charged.withAccrual("fuel", battery(5, 5))))
        .hasMessageContainingAll("one battery", "wh", "fuel");
    assertThatThrownBy(() -> PaperRouter.of(charged)).hasMessageContaining("the battery wh");
    assertThatThrownBy(() -> battery(5, 6)).hasMessageContaining("capacity");
  }
}
