package org.paretopath.internal.engine.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.internal.network.IntList;

class BucketQueueTest {
  private final BucketQueue queue = new BucketQueue();
  private final long[] batch = new long[8];

  /** Steps of many buckets lead past the window, and those of many bits past an entry's half. */
  @ParameterizedTest
  @CsvSource({"0, 2", "0, 14", "5, 8", "20, 45", "40, 45"})
  void givesEveryEntryOnceAndNoneAfterTheRadiusHasPassedIt(int shift, int stepBits) {
    var random = new Random(shift + stepBits);
    Map<Integer, Long> waiting = new HashMap<>(Map.of(0, 0L));
    queue.begin(shift);
    queue.add(0, 0);
    int nodes = 1;
    for (int count = take(); count > 0; count = take()) {
      assertThat(waiting.values()).allMatch(distance -> distance >= queue.radius());
      for (int i = 0; i < count; i++) {
        long distance = waiting.remove(BucketQueue.node(batch[i]));
        assertThat(distance >> shift).isEqualTo(queue.radius() >> shift);
        assertThat(BucketQueue.isUpToDate(batch[i], distance)).isOne();
        assertThat(BucketQueue.isUpToDate(batch[i], distance - 1)).isZero();
        for (int child = 0; child < 2 && nodes < 600; child++, nodes++) {
          waiting.put(nodes, distance + random.nextLong(1L << stepBits));
          queue.add(nodes, waiting.get(nodes));
        }
      }
    }
    assertThat(waiting).isEmpty();
  }

  @Test
  void aSearchThatStopsEarlyLearnsWhatWasLeft() {
    queue.begin(0);
    queue.add(1, 3);
    queue.add(2, 700);
    queue.add(3, 1L << 40);
    assertThat(queue.take(3, batch, batch.length)).isZero();

    var left = new IntList();
    queue.drainTo(left);
    queue.begin(0);

    assertThat(left.toArray()).containsExactly(1, 2, 3);
    assertThat(take()).isZero();
  }

  private int take() {
    return queue.take(Rows.FAR, batch, batch.length);
  }
}
