package org.paretopath.network.raster;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.paretopath.collect.CompactLongs;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Grid;
import org.paretopath.network.reading.DecimalColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Source;

/** Gives the cells of one cost a common scale: as many decimals as no path's sum overflows with. */
final class CellCosts {
  private static final MathContext DIGITS = new MathContext(15);

  /** Within what a {@link DecimalColumn} holds, and far beyond any cost. */
  private static final int MOST_SCALE = 60;

  /** Nine in ten of the values should keep this many digits, and must keep this many. */
  private static final int ENOUGH_DIGITS = 5;

  private static final int FEWEST_DIGITS = 3;

  private static final int SAMPLED_CELLS = 4096;

  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

  private final String name;
  private final DecimalColumn values;
  private final BitSet closed;
  private final Source source;

  CellCosts(String name, DecimalColumn values, BitSet closed, Source source) {
    this.name = name;
    this.values = values;
    this.closed = closed;
    this.source = source;
  }

  /** Returns a number with digits that fit in a long, and without trailing zeros. */
  static BigDecimal brief(BigDecimal value) {
    BigDecimal brief = value.round(DIGITS).stripTrailingZeros();
    return brief.scale() > MOST_SCALE
        ? BigDecimal.ZERO
        : brief.scale() < -MOST_SCALE ? BigDecimal.valueOf(brief.signum(), -MOST_SCALE) : brief;
  }

  Grid.Layer toLayer(Grid grid, Reading reading) throws InputException {
    int finest = 0;
    double total = 0;
    for (int cell = 0; cell < values.size(); cell++) {
      if (!closed.get(cell)) {
        if (values.isNegative(cell)) {
          throw source.error(
              "cell %s: %s is %s, and a cost cannot be negative; if that means no data, say so in the file, or close such cells with %s"
                  .formatted(grid.id(cell), name, values.number(cell), ReadOptions.WHERE));
        }
        finest = Math.max(finest, values.scale(cell));
        total += values.toDouble(cell);
      }
    }
    // Each cell may be rounded up, and the total itself is rounded.
    double room = 0.999 * (grid.mostTotal() - values.size());
    int decimals = (int) Math.min(finest, Math.floor(Math.log10(room / total)));
    var scaled = new CompactLongs();
    boolean rounded = false;
    for (int cell = 0; cell < values.size(); cell++) {
      long digits = closed.get(cell) ? 0 : values.digits(cell);
      int shift = decimals - values.scale(cell);
      long power = POWERS_OF_TEN[Math.min(POWERS_OF_TEN.length - 1, Math.abs(shift))];
      rounded |= shift < 0 && digits % power != 0;
      scaled.add(shift >= 0 ? digits * power : (digits + power / 2) / power);
    }
    if (rounded) {
      judgeRounding(decimals, reading);
    }
    return new Grid.Layer(name, "", scaled, decimals, rounded);
  }

  /** A few huge values that stand for barriers would round all the others away. */
  private void judgeRounding(int decimals, Reading reading) throws InputException {
    double[] sample =
        IntStream.iterate(
                0, cell -> cell < values.size(), cell -> cell + 1 + values.size() / SAMPLED_CELLS)
            .filter(cell -> !closed.get(cell) && values.digits(cell) > 0)
            .mapToDouble(values::toDouble)
            .sorted()
            .toArray();
    double digits =
        sample.length == 0 ? ENOUGH_DIGITS : decimals + 1 + Math.log10(sample[sample.length / 10]);
    String rounding =
        "%s is rounded to steps of %s, so that no route's sum overflows"
            .formatted(name, BigDecimal.valueOf(1, decimals).toPlainString());
    if (digits < FEWEST_DIGITS) {
      throw source.error(
          "%s has values too far apart in size to add exactly; close the cells that stand for barriers with %s, or round the small ones with %s"
              .formatted(name, ReadOptions.WHERE, ReadOptions.COST));
    } else if (digits < ENOUGH_DIGITS) {
      reading.warn(rounding);
    } else {
      reading.note(rounding);
    }
  }
}
