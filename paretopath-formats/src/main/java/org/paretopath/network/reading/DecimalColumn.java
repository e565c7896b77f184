package org.paretopath.network.reading;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.paretopath.collect.CompactLongs;
import org.paretopath.network.formula.Column;
import org.paretopath.network.text.Decimal;

/** One number for each row of a file, exactly as written. */
public final class DecimalColumn {
  private final CompactLongs digits = new CompactLongs();
  private byte[] scales = {};
  private final BitSet infinite = new BitSet();
  private int size;
  private boolean whole = true;

  public void add(Decimal number) {
    add(number.digits(), number.scale());
  }

  public void add(long unscaled, int scale) {
    if (size == scales.length) {
      scales = Arrays.copyOf(scales, size + size / 2 + 16);
    }
    digits.add(0);
    set(size++, unscaled, scale);
  }

  void set(int row, long unscaled, int scale) {
    whole &= scale <= 0;
    digits.set(row, unscaled);
    scales[row] = (byte) scale;
  }

  /** Adds a cost that closes its edge. */
  public void addInfinite() {
    infinite.set(size);
    add(0, 0);
  }

  /** Adds every {@code step}-th number from {@code from} on, before {@code to}. */
  public void addWhole(long[] numbers, int from, int to, int step) {
    for (int at = from; at < to; at += step) {
      add(numbers[at], 0);
    }
  }

  public int size() {
    return size;
  }

  /** Reads a row's 1.234 as 1234. */
  void dropDecimalMark(int row) {
    scales[row] = 0;
  }

  public boolean isNegative(int row) {
    return digits.get(row) < 0;
  }

  public double toDouble(int row) {
    return Decimal.toDouble(digits.get(row), scales[row]);
  }

  public boolean isInfinite(int row) {
    return infinite.get(row);
  }

  public BigDecimal number(int row) {
    return isInfinite(row) ? Column.INFINITE : BigDecimal.valueOf(digits.get(row), scales[row]);
  }

  /** Adds the rows whose cost is infinite to a set. */
  public void collectInfinite(BitSet rows) {
    rows.or(infinite);
  }

  boolean isWhole() {
    return whole;
  }

  /** A row's number is its digits × 10<sup>-scale</sup>. */
  public long digits(int row) {
    return digits.get(row);
  }

  public int scale(int row) {
    return scales[row];
  }
}
