package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.TripBruteForce;

/** The nearest of several targets, and all that a source reaches, against brute force. */
class StudyPropertiesTest {
  private static final int TRIPS = 600;

  private static List<long[]> front(RandomTrip trip, Waypoint source, Waypoint target) {
    trip.waypoints.set(0, source);
    trip.waypoints.set(trip.waypoints.size() - 1, target);
    return TripBruteForce.front(trip.graph, trip.waypoints, trip.closed::get);
  }

  private static List<long[]> within(List<long[]> costs, int objective, long budget) {
    return costs.stream().filter(cost -> cost[objective] <= budget).toList();
  }

  private static RandomTrip trip(long seed, boolean signed) {
    var trip = new RandomTrip(seed, signed, false);
    if (seed % 3 != 0) {
      trip.waypoints.subList(1, trip.waypoints.size() - 1).clear();
    }
    return trip;
  }

  private static List<Waypoint> some(RandomTrip trip, int count) {
    return Stream.generate(() -> trip.random.nextBoolean() ? trip.anyState() : trip.anyPoint())
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theNearestFrontIsThatOfAllPairsTogether(boolean signed) {
    for (long seed = 0; seed < TRIPS; seed++) {
      RandomTrip trip = trip(seed, signed);
      List<Waypoint> sources = some(trip, 3);
      List<Waypoint> targets = some(trip, 1 + trip.random.nextInt(3));
      int kind = trip.random.nextInt(4);
      long absolute = kind == 0 ? trip.random.nextInt(40) : Long.MAX_VALUE;
      boolean relative = kind == 1 && !signed;
      SearchOptions options = trip.options().withPaths(seed % 2 == 0);
      options = kind == 0 ? options.withBudget("c0", BigDecimal.valueOf(absolute)) : options;
      options = relative ? options.withRelativeBudget("c0", BigDecimal.valueOf(50)) : options;
      options = kind == 2 ? options.withMinimize("c0") : options;
      List<NearestFront> fronts = new ArrayList<>();
      trip.router().nearest(sources, targets, options, fronts::add);

      assertThat(fronts).hasSameSizeAs(sources);
      for (int i = 0; i < sources.size(); i++) {
        Waypoint source = sources.get(i);
        List<List<long[]>> pairs = targets.stream().map(to -> front(trip, source, to)).toList();
        List<long[]> all = BruteForce.undominated(pairs.stream().flatMap(List::stream).toList());
        long budget = relative && !all.isEmpty() ? all.get(0)[0] * 3 / 2 : absolute;
        List<long[]> wanted =
            within(all, 0, budget).stream().limit(kind == 2 ? 1 : all.size()).toList();
        Result result = fronts.get(i).result();
        assertThat(result.routes().stream().map(Route::allCosts))
            .as("seed %d", seed)
            .containsExactlyElementsOf(wanted);
        assertThat(result.status())
            .as("seed %d", seed)
            .isEqualTo(
                all.isEmpty()
                    ? Status.UNREACHABLE
                    : wanted.isEmpty() ? Status.INFEASIBLE : Status.COMPLETE);
        for (Route route : result.routes()) {
          trip.check(route);
          assertThat(pairs.get(fronts.get(i).target(route)))
              .as("seed %d", seed)
              .contains(route.allCosts());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSourceReachesTheStatesThatHaveARouteWithinTheBudget(boolean signed) {
    for (long seed = 0; seed < TRIPS / 2; seed++) {
      RandomTrip trip = trip(seed, signed);
      Waypoint source = trip.waypoints.get(0);
      int objective = trip.random.nextInt(trip.graph.objectives().size());
      long budget = seed % 5 == 0 ? Long.MAX_VALUE : trip.random.nextInt(seed % 2 == 0 ? 30 : 5000);
      SearchOptions options =
          trip.options().withBudget("c" + objective, BigDecimal.valueOf(budget));
      boolean single = seed % 4 == 1;
      options = single ? options.withMinimize("c0") : options;
      options = seed % 8 == 1 && objective > 0 ? options.withResource("c" + objective) : options;
      List<Result> results = new ArrayList<>();
      trip.router().reach(source, options, results::add);

      Map<String, List<long[]>> wanted = new LinkedHashMap<>();
      for (int state = 0; state < trip.graph.stateCount(); state++) {
        String id = trip.graph.id(state);
        List<long[]> front = within(front(trip, source, Waypoint.at(id)), objective, budget);
        // A resource breaks no ties.
        CostRoles roles = new CostRoles(trip.graph, options);
        front = BruteForce.undominated(front.stream().map(roles::objectivesOf).toList());
        wanted.put(id, front.stream().limit(single ? 1 : front.size()).toList());
      }
      wanted.values().removeIf(List::isEmpty);
      assertThat(results.stream().map(Result::to))
          .as("seed %d", seed)
          .containsExactlyElementsOf(wanted.keySet());
      for (Result result : results) {

        assertThat(result.routes().stream().map(Route::scaledCost))
            .as("seed %d", seed)
            .containsExactlyElementsOf(wanted.get(result.to()));
        result.routes().forEach(trip::check);
      }
    }
  }
}
