package org.paretopath.app.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void ticksAreRound() {
    assertThat(Axis.of("", 2280, 3819).ticks().stream().map(Axis::text))
        .containsExactly("2,000", "2,500", "3,000", "3,500", "4,000");
    assertThat(Axis.of("", 0.1, 0.3).ticks().stream().map(Axis::text))
        .containsExactly("0.10", "0.15", "0.20", "0.25", "0.30");
  }

  @Test
  void anyRangeOfCostsFitsBetweenAFewTicks() {
    var random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double min = random.nextInt(20) * Math.pow(10, random.nextInt(-9, 17));
      double max = min + random.nextInt(20) * Math.pow(10, random.nextInt(-9, 17));
      Axis axis = Axis.of("", min, max);
      assertThat(axis.ticks()).hasSizeBetween(2, 9);
      assertThat(axis.share(min)).isBetween(0.0, 1.0);
      assertThat(axis.share(max)).isBetween(0.0, 1.0);
    }
  }
}
