package org.paretopath.network.raster;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import org.paretopath.network.formula.Column;
import org.paretopath.network.formula.Numbers;
import org.paretopath.network.reading.DecimalColumn;

/**
 * The cells of one raster file, row by row. A float counts as the shortest decimal that stands for
 * it, so 0.1 + 0.2 ties with 0.3.
 */
public final class CellValues implements Column {
  /** So many digits of a double are right. */
  private static final MathContext DOUBLE_DIGITS = new MathContext(15);

  /** A number with more digits than this was computed, and not written down. */
  private static final double DELIBERATE = 1e14;

  /** Powers of ten are exact up to this one. */
  private static final int MOST_DECIMALS = 22;

  /** Programs write the largest float where they have no infinity. */
  private static final double ENDLESS = 0.999 * Float.MAX_VALUE;

  private static final int CACHE_BITS = 12;

  final DecimalColumn numbers = new DecimalColumn();

  /** The cells without data. */
  final BitSet missing = new BitSet();

  /** The cells that hold NaN, although that is not their mark for no data. */
  final BitSet undefined = new BitSet();

  private final boolean single;
  private final BigDecimal scale;
  private final BigDecimal offset;

  // Most rasters hold few different values, so the last ones are kept with their digits.
  private final double[] raws = new double[1 << CACHE_BITS];
  private final long[] digits = new long[raws.length];
  private final int[] decimals = new int[raws.length];

  /** {@code single} says that the file holds 32-bit floats. A value is raw × scale + offset. */
  public CellValues(boolean single, double scale, double offset) {
    this.single = single;
    this.scale = meant(scale);
    this.offset = meant(offset);
    Arrays.fill(raws, Double.NaN);
  }

  private static BigDecimal meant(double value) {
    BigDecimal shortest = BigDecimal.valueOf(value).round(DOUBLE_DIGITS).stripTrailingZeros();
    return shortest.precision() >= DOUBLE_DIGITS.getPrecision() - 1 && (float) value == value
        ? new BigDecimal(Float.toString((float) value))
        : shortest;
  }

  /** Adds a cell without data. */
  public void addMissing() {
    missing.set(numbers.size());
    numbers.add(0, 0);
  }

  /** Adds a cell's number as the file has it. */
  public void add(double raw) {
    int slot = (int) ((Double.doubleToRawLongBits(raw) * 0x9E3779B97F4A7C15L) >>> -CACHE_BITS);
    if (raws[slot] == raw) {
      numbers.add(digits[slot], decimals[slot]);
    } else if (Double.isNaN(raw)) {
      undefined.set(numbers.size());
      numbers.add(0, 0);
    } else if (raw >= ENDLESS) {
      numbers.addInfinite();
    } else {
      convert(Math.max(raw, -Float.MAX_VALUE), slot);
      raws[slot] = raw;
      numbers.add(digits[slot], decimals[slot]);
    }
  }

  /** A float that was saved as a double, or as text, has many more digits than it means. */
  private void convert(double raw, int slot) {
    if (!findDigits(raw, single, slot) && !((float) raw == raw && findDigits(raw, true, slot))) {
      keep(BigDecimal.valueOf(raw), slot);
    }
    if (offset.signum() != 0 || scale.compareTo(BigDecimal.ONE) != 0) {
      keep(BigDecimal.valueOf(digits[slot], decimals[slot]).multiply(scale).add(offset), slot);
    }
  }

  private boolean findDigits(double raw, boolean asFloat, int slot) {
    double power = 1;
    for (int count = 0; count <= MOST_DECIMALS && Math.abs(raw) * power < DELIBERATE; count++) {
      double whole = Math.rint(raw * power);
      if ((asFloat ? (float) (whole / power) : whole / power) == raw) {
        digits[slot] = (long) whole;
        decimals[slot] = count;
        return true;
      }
      power *= 10;
    }
    return false;
  }

  private void keep(BigDecimal value, int slot) {
    BigDecimal brief = CellCosts.brief(value);
    digits[slot] = brief.unscaledValue().longValueExact();
    decimals[slot] = brief.scale();
  }

  /** Returns the number of cells so far. */
  public int size() {
    return numbers.size();
  }

  @Override
  public String text(int cell) {
    return Numbers.text(number(cell));
  }

  @Override
  public BigDecimal number(int cell) {
    return numbers.number(cell);
  }
}
