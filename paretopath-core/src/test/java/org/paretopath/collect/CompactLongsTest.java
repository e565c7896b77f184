package org.paretopath.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CompactLongsTest {
  @Test
  void holdsWhatAnArrayDoesAcrossPagesAndWidths() {
    for (int seed = 0; seed < 20; seed++) {
      var random = new Random(seed);
      int rarity = 1 << seed;
      long[] values =
          LongStream.generate(
                  () -> random.nextInt(rarity) == 0 ? random.nextLong() : random.nextInt())
              .limit(random.nextInt(70_000))
              .toArray();
      CompactLongs list = CompactLongs.of(values.length, i -> values[i]);
      int changed = random.nextInt(values.length);
      values[changed] = Long.MIN_VALUE;
      list.set(changed, Long.MIN_VALUE);
      assertThat(IntStream.range(0, list.size()).mapToLong(list::get).toArray()).isEqualTo(values);
    }
  }
}
