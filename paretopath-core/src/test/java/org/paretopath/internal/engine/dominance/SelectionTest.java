package org.paretopath.internal.engine.dominance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.testing.BruteForce;

class SelectionTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6})
  void keepsTheUndominatedCostsInOrderWhateverTheirSignAndWidth(int objectives) {
    long[] unlimited = new long[objectives];
    Arrays.fill(unlimited, Long.MAX_VALUE);
    for (int seed = 0; seed < 40; seed++) {
      var random = new Random(seed * 0x9E3779B97F4A7C15L);
      long most = new long[] {2, 50, 1 << 20, 1L << 59}[seed % 4];
      List<long[]> costs =
          Stream.generate(() -> random.longs(objectives, -most, most).toArray())
              .limit(2 + random.nextInt(seed < 36 ? 40 : 4000))
              .toList();

      assertThat(Selection.of(costs, cost -> cost, Criteria.front(unlimited)))
          .as("seed " + seed)
          .containsExactlyElementsOf(BruteForce.undominated(costs));
    }
  }
}
