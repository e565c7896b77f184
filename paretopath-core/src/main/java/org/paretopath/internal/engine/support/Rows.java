package org.paretopath.internal.engine.support;

/** Operations on short rows of longs. */
public final class Rows {
  /** Above every cost of a route, and still safe to add a cost to. */
  public static final long FAR = 1L << 61;

  private Rows() {}

  /** Copies a row of at least two values. Setting up a loop or an array copy takes longer. */
  public static void copy(long[] source, int from, long[] target, int to, int width) {
    target[to] = source[from];
    target[to + 1] = source[from + 1];
    if (width > 2) {
      target[to + 2] = source[from + 2];
      if (width > 3) {
        target[to + 3] = source[from + 3];
        if (width > 4) {
          target[to + 4] = source[from + 4];
          if (width > 5) {
            System.arraycopy(source, from + 5, target, to + 5, width - 5);
          }
        }
      }
    }
  }

  /** Sets the first {@code count} values of {@code sum}. */
  public static void add(long[] a, int aAt, long[] b, int bAt, long[] sum, int count) {
    sum[0] = a[aAt] + b[bAt];
    if (count > 1) {
      sum[1] = a[aAt + 1] + b[bAt + 1];
      if (count > 2) {
        sum[2] = a[aAt + 2] + b[bAt + 2];
        if (count > 3) {
          sum[3] = a[aAt + 3] + b[bAt + 3];
          for (int k = 4; k < count; k++) {
            sum[k] = a[aAt + k] + b[bAt + k];
          }
        }
      }
    }
  }

  /** Returns whether the first {@code count} values of {@code a} are each at most those of b. */
  public static boolean covers(long[] a, long[] b, int count) {
    return covers(a, 0, b, 0, count);
  }

  /**
   * Likewise for rows within arrays. The differences must fit in a long. One branch at the end is
   * easier to predict than one for each value.
   */
  public static boolean covers(long[] a, int aAt, long[] b, int bAt, int count) {
    long margins = b[bAt] - a[aAt];
    if (count > 1) {
      margins |= b[bAt + 1] - a[aAt + 1];
      if (count > 2) {
        margins |= b[bAt + 2] - a[aAt + 2];
        if (count > 3) {
          margins |= b[bAt + 3] - a[aAt + 3];
          for (int k = 4; k < count; k++) {
            margins |= b[bAt + k] - a[aAt + k];
          }
        }
      }
    }
    return margins >= 0;
  }
}
