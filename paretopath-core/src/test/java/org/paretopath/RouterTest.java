package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.graph.Graph;
import org.paretopath.graph.UnknownStateException;
import org.paretopath.internal.engine.dominance.Coverage;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.RandomGraphs;

class RouterTest {
  private static final SearchOptions DEFAULTS = SearchOptions.defaults();

  /** A query between its corners would take years. */
  private static final Graph HOPELESS = RandomGraphs.grid(new Random(1), 40, 5, 10, 1000);

  static List<long[]> costs(Result result) {
    return result.routes().stream().map(Route::scaledCost).toList();
  }

  @ParameterizedTest
  @CsvSource({"60, 2, 1, 1000", "70, 2, 0, 2", "20, 3, 1, 100", "64, 3, 20, 21", "11, 4, 1, 99"})
  void agreesWithTheFrameworkPastTheReachOfBruteForce(int side, int d, long least, long most) {
    Graph graph = RandomGraphs.grid(new Random(side), side, d, least, most);
    String goal = graph.id(side * side - 1);
    List<long[]> expected = costs(PaperRouter.of(graph).route("0", goal));
    Router router = Router.of(graph);
    for (int threads = 1; threads <= 2; threads++) {
      Result result = router.route("0", goal, DEFAULTS.withThreads(threads));
      assertThat(costs(result)).containsExactlyElementsOf(expected);
      assertThat(result.routes())
          .allSatisfy(r -> assertThat(BruteForce.cost(graph, r.edges())).isEqualTo(r.scaledCost()));
    }
    for (double epsilon : new double[] {0.01, 0.1}) {
      Result rough = router.route("0", goal, DEFAULTS.withEpsilon(epsilon));
      assertThat(Coverage.gap(costs(rough), expected)).isLessThanOrEqualTo(epsilon + 1e-12);
    }
  }

  @Test
  void aMemoryLimitLeavesRoutesWithABoundAndAUsableRouter() {
    Router router = Router.of(HOPELESS);
    Result result = router.route("0", "1599", DEFAULTS.withMemoryLimit(3000 << 10));
    assertThat(result.status()).isEqualTo(Status.MEMORY_LIMIT);
    assertThat(result.routes()).hasSizeGreaterThanOrEqualTo(5);
    assertThat(result.epsilon()).isPresent();
    assertThat(router.route("0", "1").status()).isEqualTo(Status.COMPLETE);
  }

  @Test
  void aTimeLimitStopsTheQuery() {
    SearchOptions hurried = DEFAULTS.withTimeLimit(Duration.ofMillis(50));
    assertThat(Router.of(HOPELESS).route("0", "1599", hurried).status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void aCancellationStopsTheQuery() {
    var cancellation = new Cancellation();
    cancellation.cancel();
    Result result = Router.of(HOPELESS).route("0", "1599", DEFAULTS.withCancellation(cancellation));
    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.isWholeFront()).isFalse();
  }

  @Test
  void anInterruptStopsTheQueryAndStaysSet() {
    Router router = Router.of(HOPELESS);
    Thread.currentThread().interrupt();
    Status status = router.route("0", "1599").status();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.CANCELLED);
  }

  @Test
  void picksTheBestInEachObjectiveAndSaysHowMuchIsLost() {
    Result whole = Router.of(RandomGraphs.grid(new Random(3), 8, 3, 1, 99)).route("0", "63");
    Result picked = whole.pick(5);
    assertThat(picked.routes()).hasSize(5).isSubsetOf(whole.routes());
    assertThat(picked.found()).isEqualTo(whole.routes().size());
    assertThat(picked.isWholeFront()).isFalse();
    for (int k = 0; k < 3; k++) {
      assertThat(least(picked, k)).isEqualTo(least(whole, k));
    }
    double factor = 1 + picked.epsilon().orElseThrow();
    for (long[] optimal : costs(whole)) {
      assertThat(costs(picked))
          .anyMatch(cost -> IntStream.range(0, 3).allMatch(k -> cost[k] <= factor * optimal[k]));
    }
  }

  private static long least(Result result, int objective) {
    return costs(result).stream().mapToLong(cost -> cost[objective]).min().orElseThrow();
  }

  @Test
  void oneToAllGivesEveryStateItsFrontInOrder() {
    Graph graph = RandomGraphs.grid(new Random(4), 17, 2, 1, 99);
    Router plain = Router.of(graph);
    for (Router router : List.of(plain, Router.of(Index.prepare(graph)))) {
      List<Result> results = new ArrayList<>();
      router.oneToAll("20", DEFAULTS, results::add);
      assertThat(results).hasSize(graph.stateCount());
      for (int state = 0; state < results.size(); state++) {
        assertThat(costs(results.get(state)))
            .containsExactlyElementsOf(costs(plain.route("20", graph.id(state))));
      }
    }
  }

  @Test
  void threadsShareOneRouter() {
    Router router = Router.of(Index.prepare(RandomGraphs.grid(new Random(5), 15, 2, 1, 99)));
    List<String> goals = IntStream.range(0, 225).mapToObj(Integer::toString).toList();
    assertThat(goals.parallelStream().map(goal -> router.route("7", goal).routes()).toList())
        .isEqualTo(goals.stream().map(goal -> router.route("7", goal).routes()).toList());
  }

  @Test
  void badRequestsNameTheirCause() {
    Router router = Router.of(HOPELESS);
    assertThatThrownBy(() -> router.route("0", "Tower"))
        .isInstanceOf(UnknownStateException.class)
        .hasMessageContaining("Tower");
    assertThatThrownBy(() -> router.route("0", "1", DEFAULTS.withBudget("fare", 1)))
        .hasMessageContaining("fare");
    assertThatThrownBy(() -> Router.of(RandomGraphs.grid(new Random(1), 2, 17, 0, 1)))
        .hasMessageContaining("1 to 16 objectives");
  }

  @Test
  void aCancelledMatrixReportsTheRestWithoutSearching() {
    Router router = Router.of(RandomGraphs.grid(new Random(4), 17, 2, 1, 99));
    List<String> ids = IntStream.range(0, 40).mapToObj(Integer::toString).toList();
    for (boolean toAll : new boolean[] {false, true}) {
      var cancellation = new Cancellation();
      List<Result> results = new ArrayList<>();
      Consumer<Result> cancelling =
          result -> {
            results.add(result);
            cancellation.cancel();
          };
      if (toAll) {
        router.oneToAll("20", DEFAULTS.withCancellation(cancellation), cancelling);
      } else {
        router.matrix(ids, ids, DEFAULTS.withCancellation(cancellation), cancelling);
      }

      assertThat(results).hasSize(toAll ? 289 : 1600);
      assertThat(results.subList(40, results.size()))
          .allMatch(result -> result.status() == Status.CANCELLED)
          .allMatch(result -> result.stats().generated() == 0 && result.routes().isEmpty());
    }
  }

  @Test
  void aHardQueryGetsSumsAndAnEasyOneNone() {
    Router router = Router.of(RandomGraphs.grid(new Random(6), 80, 2, 1, 99));

    assertThat(router.route("0", "405").phases().orElseThrow().sums()).isZero();
    assertThat(router.route("0", "6399").phases().orElseThrow().sums()).isGreaterThan(1);
  }

  @Test
  void aQueryThatFitsInMemoryOnlyInPiecesIsComplete() {
    Router router = Router.of(RandomGraphs.grid(new Random(7), 20, 4, 1, 10));
    SearchOptions alone = DEFAULTS.withThreads(1);
    Result whole = router.route("0", "399", alone);
    Result inPieces = router.route("0", "399", alone.withMemoryLimit(3000 << 10));

    assertThat(whole.phases().orElseThrow().sectors()).isOne();
    assertThat(inPieces.phases().orElseThrow().sectors()).isGreaterThan(1);
    assertThat(inPieces.status()).isEqualTo(Status.COMPLETE);
    assertThat(costs(inPieces)).containsExactlyElementsOf(costs(whole));
  }
}
