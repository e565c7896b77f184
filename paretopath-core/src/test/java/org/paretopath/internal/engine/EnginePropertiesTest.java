package org.paretopath.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.Status;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.network.Connectors;

/** Holds the engine to brute force on seeded graphs, plain and contracted. */
class EnginePropertiesTest {
  private static final int SEEDS = Integer.getInteger("paretopath.seeds", 120);
  private static final int[] OBJECTIVES = {1, 2, 3, 4, 5, 6, 16};
  private static final double[] EPSILONS = {0.001, 0.05, 0.1, 0.3, 1, 50};
  private static final long NO_LIMIT = Long.MAX_VALUE;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 33})
  void findsTheWholeFront(int threads) {
    forAll(instance -> assertExact(instance, threads));
  }

  @Test
  void budgetsGiveExactlyTheFeasiblePartOfTheFront() {
    forAll(
        instance -> {
          instance.drawBudgets();
          assertExact(instance, 1 + instance.random.nextInt(2));
        });
  }

  @Test
  void resourcesAndSingleRoutesAreExact() {
    forAll(
        instance -> {
          instance.drawBudgets();
          instance.drawRoles();
          assertExact(instance, 1 + instance.random.nextInt(3));
        });
  }

  /** Without this, the other tests could pass with no label ever pruned by a sum. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void theseGraphsGetSumsAndSectors(int objectives) {
    List<Effort> efforts =
        IntStream.range(0, 16)
            .mapToObj(seed -> Instance.dented(seed, objectives))
            .map(instance -> instance.route(0, NO_LIMIT, 1, Deadline.unlimited()).effort())
            .toList();
    assertThat(efforts)
        .filteredOn(effort -> effort.sums() > 2 && effort.sectors() > 2)
        .hasSizeGreaterThan(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 6})
  void aSearchThatIsShardedOnItsWayIsExactAndRepeatable(int objectives) {
    int sharded = 0;
    for (int seed = 0; seed < 12; seed++) {
      Instance instance = Instance.tied(seed, objectives);
      int threads = 2 + seed % 3;
      assertExact(instance, threads);
      long generated = generated(instance, threads);
      assertThat(generated(instance, threads)).isEqualTo(generated);
      sharded += generated == generated(instance, 1) ? 0 : 1;
    }
    assertThat(sharded).isGreaterThan(3);
  }

  private static long generated(Instance instance, int threads) {
    return instance.route(0, NO_LIMIT, threads, Deadline.unlimited()).effort().generated();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anApproximationCoversTheFront(boolean budgets) {
    forAll(
        instance -> {
          if (budgets) {
            instance.drawBudgets();
            if (instance.random.nextBoolean()) {
              instance.drawRoles();
            }
          }
          for (double epsilon : EPSILONS) {
            Outcome outcome = instance.route(epsilon, NO_LIMIT, 1, Deadline.unlimited());
            assertThat(outcome.status())
                .isIn(instance.status(Status.APPROXIMATE), instance.status(Status.COMPLETE));
            assertThat(outcome.epsilon()).isLessThanOrEqualTo(epsilon);
            instance.assertCovered(outcome);
            Outcome threaded = instance.route(epsilon, NO_LIMIT, 3, Deadline.unlimited());
            assertThat(instance.costs(threaded)).containsExactlyElementsOf(instance.costs(outcome));
          }
        });
  }

  @Test
  void theClaimedEpsilonIsTrueWhereverTheSearchStops() {
    Set<Status> stoppedWithABound = EnumSet.noneOf(Status.class);
    forAll(
        instance -> {
          if (instance.random.nextBoolean()) {
            instance.drawBudgets();
          }
          if (instance.random.nextInt(3) == 0) {
            instance.drawRoles();
          }
          double epsilon = instance.random.nextBoolean() ? 0 : 0.02;
          for (long steps = 1;
              steps < 100L * instance.graph.stateCount() + 1000;
              steps += 1 + instance.random.nextLong(steps)) {
            Outcome outcome = stopAfter(steps, instance, epsilon);
            instance.assertCovered(outcome);
            if (outcome.status().compareTo(Status.TIME_LIMIT) < 0) {
              assertThat(outcome.status())
                  .isIn(instance.status(Status.APPROXIMATE), instance.status(Status.COMPLETE));
              if (epsilon == 0) {
                assertThat(instance.costs(outcome)).containsExactlyElementsOf(instance.front());
              }
            } else if (Double.isFinite(outcome.epsilon())) {
              stoppedWithABound.add(outcome.status());
            }
          }
          assertExact(instance, 1);
        });
    assertThat(stoppedWithABound)
        .containsExactly(Status.TIME_LIMIT, Status.MEMORY_LIMIT, Status.CANCELLED);
  }

  /** What such a search has finished is covered only within its own epsilon. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void aStoppedSearchWithAWideEpsilonClaimsOnlyWhatIsTrue(int objectives) {
    for (int seed = 0; seed < 12; seed++) {
      Instance instance = Instance.dented(seed, objectives);
      for (double epsilon : new double[] {0.2, 0.5}) {
        for (long steps = 20; steps < 5000; steps += steps / 8) {
          instance.assertCovered(stopAfter(steps, instance, epsilon));
        }
      }
    }
  }

  /** The clock counts steps, so the limit means the same on any machine. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void aQueryThatNeedsTwoThirdsOfItsTimeLimitIsComplete(int objectives) {
    for (int seed = 0; seed < 12; seed++) {
      Instance instance = Instance.dented(seed, objectives);
      // Steps this long make the fixed reserve for building routes negligible.
      var clock = new AtomicLong();
      LongSupplier steps = () -> clock.addAndGet(10_000_000);
      instance.route(0, NO_LIMIT, 1, new Deadline(steps, NO_LIMIT, () -> false));
      var limit = new Deadline(steps, clock.get() * 3 / 2 + 300_000_000, () -> false);

      Outcome outcome = instance.route(0, NO_LIMIT, 1, limit);

      assertThat(outcome.status()).as("seed " + seed).isEqualTo(Status.COMPLETE);
      assertThat(instance.costs(outcome)).containsExactlyElementsOf(instance.front());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMatrixHasTheFrontsOfItsSingleQueriesInOrder(boolean budgets) {
    forAll(
        instance -> {
          if (budgets) {
            instance.drawBudgets();
            if (instance.random.nextBoolean()) {
              instance.drawRoles();
            }
          }
          int states = instance.graph.stateCount();
          int[] sources = instance.random.ints(3, 0, states).toArray();
          int[] targets = instance.random.ints(6, 0, states).toArray();
          var request = new Request(instance.criteria(), 0, NO_LIMIT, 1 + sources[0] % 2, true);
          var seen = new AtomicInteger();
          Matrix.Sink check =
              (source, target, outcome, nanos) -> {
                assertThat(source).isEqualTo(sources[seen.get() / targets.length]);
                assertThat(target).isEqualTo(targets[seen.getAndIncrement() % targets.length]);
                Outcome single =
                    instance.engine.route(source, target, request, Deadline.unlimited());
                assertThat(outcome.status()).isEqualTo(single.status());
                assertThat(instance.costs(outcome))
                    .containsExactlyElementsOf(instance.costs(single));
                instance.assertSound(outcome, source, target);
              };
          var matrix =
              new Matrix(instance.engine, Connectors.NONE, request, Deadline::unlimited, check);
          matrix.run(sources, targets);
          assertThat(seen).hasValue(sources.length * targets.length);
        });
  }

  private static Outcome stopAfter(long steps, Instance instance, double epsilon) {
    var clock = new AtomicLong();
    int threads = 1 + instance.random.nextInt(2);
    return switch (instance.random.nextInt(3)) {
      case 0 ->
          instance.route(
              epsilon, NO_LIMIT, threads, new Deadline(clock::incrementAndGet, steps, () -> false));
      case 1 ->
          instance.route(
              epsilon,
              NO_LIMIT,
              threads,
              new Deadline(clock::incrementAndGet, NO_LIMIT, () -> clock.get() > steps));
      default -> instance.route(epsilon, 50 * steps, threads, Deadline.unlimited());
    };
  }

  private static void assertExact(Instance instance, int threads) {
    Outcome outcome = instance.route(0, NO_LIMIT, threads, Deadline.unlimited());
    assertThat(outcome.status()).isEqualTo(instance.status(Status.COMPLETE));
    assertThat(instance.costs(outcome)).containsExactlyElementsOf(instance.front());
  }

  private static void forAll(Consumer<Instance> property) {
    for (int objectives : OBJECTIVES) {
      for (int seed = 0; seed < SEEDS; seed++) {
        check(property, Instance.tiny(seed, objectives), "tiny, seed " + seed);
        if (seed < SEEDS / 12 && objectives >= 2 && objectives <= 6) {
          check(property, Instance.dented(seed, objectives), "dented, seed " + seed);
        }
      }
    }
  }

  private static void check(Consumer<Instance> property, Instance instance, String name) {
    try {
      property.accept(instance);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(name + ", " + instance.budgets.length + " objectives", e);
    }
  }
}
