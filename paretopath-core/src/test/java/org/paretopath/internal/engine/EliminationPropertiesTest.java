package org.paretopath.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.Status;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Tuning;

/**
 * The other property tests shrink the size from which a sector counts as large, and with two
 * objectives such a sector keeps its states. Here every sector is small enough to lose them.
 */
class EliminationPropertiesTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void sectorsWithoutMostOfTheirStatesGiveTheWholeFront(int objectives) {
    int bounded = 0;
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = Instance.wide(seed, objectives);
      if (seed % 5 == 4) {
        instance.drawBudgets();
      }
      var tuning = new Tuning(8, 1, 500, 0.02, 12, 3, 1000);
      instance.engine = new Engine(instance.graph, instance.engine.network, tuning);

      Outcome outcome = instance.route(0, Long.MAX_VALUE, 1 + seed % 3, Deadline.unlimited());

      assertThat(outcome.status()).as("seed " + seed).isEqualTo(instance.status(Status.COMPLETE));
      assertThat(instance.costs(outcome)).containsExactlyElementsOf(instance.front());
      bounded += outcome.effort().sums() > 0 && outcome.effort().sectors() > 2 ? 1 : 0;
    }
    assertThat(bounded).isGreaterThan(2);
  }
}
