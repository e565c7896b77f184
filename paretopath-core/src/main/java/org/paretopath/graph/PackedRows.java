package org.paretopath.graph;

import java.util.Arrays;
import org.paretopath.collect.CompactLongs;

/**
 * A row of doubles for each edge, such as its shape. Coordinates with up to seven decimals take
 * about two bytes each, as differences from the ones before. All others are kept whole.
 */
final class PackedRows {
  private static final double STEPS_PER_UNIT = 1e7;
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;

  /** The distance between two values of one kind: 2 for x, y, x, y, …. */
  private final int stride;

  /** By row: where its bytes start, plus 1; or 0. */
  private final CompactLongs starts = new CompactLongs();

  private byte[][] pages = {};
  private long end;

  PackedRows(int stride) {
    this.stride = stride;
  }

  /** Returns some of the rows, without copying their bytes. */
  PackedRows select(int[] rows) {
    var some = new PackedRows(stride);
    some.pages = pages.clone();
    some.end = (end + PAGE - 1) / PAGE * PAGE;
    for (int i = 0; i < rows.length && end > 0; i++) {
      some.starts.add(start(rows[i]));
    }
    return some;
  }

  /** Returns a number of rows past which all are empty. */
  int count() {
    return starts.size();
  }

  private long start(int row) {
    return row < starts.size() ? starts.get(row) : 0;
  }

  void set(int row, double[] values) {
    while (starts.size() <= row) {
      starts.add(0);
    }
    starts.set(row, end + 1);
    boolean inSteps = true;
    for (double value : values) {
      inSteps &= Double.compare(steps(value) / STEPS_PER_UNIT, value) == 0;
    }
    write(inSteps ? values.length : -values.length);
    for (int i = 0; i < values.length; i++) {
      write(code(values[i], inSteps) - (i < stride ? 0 : code(values[i - stride], inSteps)));
    }
  }

  private static long steps(double value) {
    return Math.round(value * STEPS_PER_UNIT);
  }

  private static long code(double value, boolean inSteps) {
    return inSteps ? steps(value) : Double.doubleToRawLongBits(value);
  }

  /** Writes seven bits to a byte, with the sign as the lowest bit. */
  private void write(long number) {
    long left = number << 1 ^ number >> (Long.SIZE - 1);
    do {
      int page = (int) (end >>> PAGE_BITS);
      if (end % PAGE == 0) {
        pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page + 1);
        pages[page] = new byte[PAGE];
      }
      pages[page][(int) (end++ % PAGE)] = (byte) (left >>> 7 == 0 ? left : left | 0x80);
      left >>>= 7;
    } while (left != 0);
  }

  double[] get(int row) {
    long[] position = {start(row) - 1};
    int length = position[0] < 0 ? 0 : (int) read(position);
    double[] values = new double[Math.abs(length)];
    long last = 0;
    long beforeLast = 0;
    for (int i = 0; i < values.length; i++) {
      long code = read(position) + (stride == 1 ? last : beforeLast);
      values[i] = length > 0 ? code / STEPS_PER_UNIT : Double.longBitsToDouble(code);
      beforeLast = last;
      last = code;
    }
    return values;
  }

  private long read(long[] position) {
    long bits = 0;
    long at = position[0];
    byte next = -1;
    for (int shift = 0; next < 0; shift += 7, at++) {
      next = pages[(int) (at >>> PAGE_BITS)][(int) at & (PAGE - 1)];
      bits |= (next & 0x7FL) << shift;
    }
    position[0] = at;
    return bits >>> 1 ^ -(bits & 1);
  }
}
