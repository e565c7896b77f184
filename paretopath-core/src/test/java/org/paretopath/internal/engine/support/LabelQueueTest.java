package org.paretopath.internal.engine.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelQueueTest {
  private final LabelQueue queue = new LabelQueue(2, MemoryBudget.unlimited());
  private final long[] row = new long[2];

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 20, 45})
  void popsKeysOfAnyWidthInOrder(int bits) {
    var random = new Random(bits);
    var expected = new PriorityQueue<Long>();
    for (int step = 0; step < 20_000 || !expected.isEmpty(); step++) {
      for (int i = step < 20_000 ? 1 + random.nextInt(2) : 0; i > 0; i--) {
        long key = row[0] + random.nextLong(2L << random.nextInt(bits));
        expected.add(key);
        queue.push(new long[] {key, ~key});
      }
      long key = expected.remove();
      assertThat(queue.popBelow(key, row)).isFalse();
      if (step % 3 == 0) {
        assertThat(queue.leastKey()).isEqualTo(key);
        assertThat(queue.nearRows(key)).isZero();
        assertThat(queue.nearRows(key + 1)).isPositive();
      }
      assertThat(queue.popBelow(key + 1, row)).isTrue();
      assertThat(row).containsExactly(key, ~key);
    }
    assertThat(queue.size()).isZero();
  }

  @Test
  void manyTiesAtTheHorizonComeInLexicographicOrder() {
    new Random(1).longs(3000).forEach(second -> queue.push(new long[] {0, second}));
    long[] seconds = new long[3000];
    for (int i = 0; queue.popBelow(8, row); i++) {
      seconds[i] = row[1];
    }
    assertThat(Arrays.copyOfRange(seconds, 1000, 3000)).isSorted().doesNotContain(0);
  }

  @Test
  void laterTiesComeInTheOrderOfTheirSum() {
    var wide = new LabelQueue(4, MemoryBudget.unlimited());
    var random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      wide.push(new long[] {7, random.nextInt(30), random.nextInt(30), i});
    }
    long[] popped = new long[4];
    long[] sums = new long[3000];
    for (int i = 0; wide.popBelow(8, popped); i++) {
      sums[i] = 1 + popped[1] + popped[2];
    }
    assertThat(sums).isSorted().doesNotContain(0);
  }
}
