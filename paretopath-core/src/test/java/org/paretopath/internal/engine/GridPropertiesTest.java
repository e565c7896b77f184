package org.paretopath.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paretopath.Status;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.Connectors;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.RandomRaster;

/**
 * Holds the search on cells to brute force, with thresholds so small that it takes all its ways.
 */
class GridPropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);

  /** A query, whose start is often so near its goal that the first window leaves cells out. */
  private static final class Query {
    private final Random random;
    private final Graph graph;
    private final int start;
    private final int goal;
    private final long[] budgets;
    private final List<long[]> front;
    private final boolean reachable;

    Query(long seed) {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      int objectives = new int[] {2, 2, 3, 2, 4, 1}[(int) (seed % 6)];
      graph = new RandomRaster(random, objectives > 2 ? 14 - 2 * objectives : 15, objectives).cells;
      start = random.nextInt(graph.stateCount());
      goal =
          random.nextBoolean()
              ? random.nextInt(graph.stateCount())
              : (start + 2) % graph.stateCount();
      List<long[]> whole = BruteForce.relaxedFront(graph, start, goal);
      reachable = !whole.isEmpty();
      budgets = new long[objectives];
      Arrays.setAll(
          budgets,
          k ->
              reachable && random.nextInt(5) == 0
                  ? Math.max(0, whole.get(random.nextInt(whole.size()))[k] - random.nextInt(2))
                  : Long.MAX_VALUE);
      front = whole.stream().filter(cost -> BruteForce.covers(cost, budgets)).toList();
    }

    Outcome route(double epsilon, Deadline deadline) {
      var tuning =
          new Tuning(
              1, 1, 200, random.nextBoolean() ? 3e-5 : 3e-3, 2 + random.nextInt(10), 2, 1000);
      var request =
          new Request(
              Criteria.front(budgets), epsilon, Long.MAX_VALUE, 1 + random.nextInt(2), true);
      Outcome outcome =
          new GridEngine(graph, tuning).route(Connectors.NONE, start, goal, request, deadline);
      for (Solution solution : outcome.solutions()) {
        int[] cells =
            IntStream.concat(IntStream.of(start), Arrays.stream(solution.edges).map(graph::head))
                .toArray();
        assertThat(cells).doesNotHaveDuplicates().endsWith(goal);
        assertThat(Arrays.stream(solution.edges).map(graph::tail).toArray())
            .isEqualTo(Arrays.copyOf(cells, cells.length - 1));
        assertThat(BruteForce.cost(graph, solution.edges)).isEqualTo(solution.cost);
        assertThat(BruteForce.covers(solution.cost, budgets)).isTrue();
      }
      return outcome;
    }

    void assertCovered(Outcome outcome) {
      for (long[] optimal : Double.isFinite(outcome.epsilon()) ? front : List.<long[]>of()) {
        assertThat(outcome.solutions())
            .anyMatch(
                route ->
                    IntStream.range(0, optimal.length)
                        .allMatch(
                            k -> route.cost[k] - optimal[k] <= outcome.epsilon() * optimal[k]));
      }
    }
  }

  private static void forEach(Consumer<Query> check) {
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        check.accept(new Query(seed));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + e.getMessage(), e);
      }
    }
  }

  @Test
  void frontsAreExactAndEveryEpsilonHolds() {
    forEach(
        query -> {
          Outcome exact = query.route(0, Deadline.unlimited());
          assertThat(exact.solutions().stream().map(route -> route.cost))
              .containsExactlyElementsOf(query.front);
          assertThat(exact.status())
              .isEqualTo(
                  !query.reachable
                      ? Status.UNREACHABLE
                      : query.front.isEmpty() ? Status.INFEASIBLE : Status.COMPLETE);

          Outcome rough = query.route(query.random.nextDouble() / 4, Deadline.unlimited());
          assertThat(rough.epsilon()).isLessThan(0.25);
          query.assertCovered(rough);

          for (int steps = 2; steps < 3000; steps *= 3) {
            var clock = new AtomicLong();
            query.assertCovered(
                query.route(
                    0,
                    new Deadline(
                        clock::incrementAndGet, steps + query.random.nextInt(steps), () -> false)));
          }
        });
  }
}
