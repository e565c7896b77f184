package org.paretopath.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackedRowsTest {
  @Test
  void everyRowComesBackExactlyAlsoFromASelection() {
    var random = new Random(1);
    double[] odd = {Double.NaN, -0.0, 1e300, Math.PI, -179.9999999, 0};
    var rows = new PackedRows(2);
    double[][] expected = new double[3000][];
    for (int row = 0; row < expected.length; row++) {
      expected[row] =
          DoubleStream.generate(
                  () ->
                      random.nextInt(30) == 0
                          ? odd[random.nextInt(odd.length)]
                          : random.nextInt() / 1e7)
              .limit(random.nextInt(12))
              .toArray();
      rows.set(row, expected[row]);
    }
    PackedRows some = rows.select(new int[] {2999, 7});
    some.set(2, odd);
    assertThat(
            Arrays.deepToString(IntStream.range(0, expected.length).mapToObj(rows::get).toArray()))
        .isEqualTo(Arrays.deepToString(expected));
    assertThat(Arrays.deepToString(IntStream.range(0, 4).mapToObj(some::get).toArray()))
        .isEqualTo(Arrays.deepToString(new double[][] {expected[2999], expected[7], odd, {}}));
  }
}
