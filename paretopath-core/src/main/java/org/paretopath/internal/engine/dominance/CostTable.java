package org.paretopath.internal.engine.dominance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The costs of some routes in one array, counted from the least in each objective so that none is
 * negative. Sorting them there spares the cache misses of comparing the routes.
 */
final class CostTable {
  /** By objective: the largest cost. */
  final long[] spread;

  private final long[] rows;
  private final int width;
  private final int count;

  /** There must be a route. */
  <T> CostTable(List<T> routes, Function<T, long[]> costOf) {
    width = costOf.apply(routes.get(0)).length;
    count = routes.size();
    rows = new long[Math.multiplyExact(count, width)];
    spread = new long[width];
    for (int route = 0; route < count; route++) {
      System.arraycopy(costOf.apply(routes.get(route)), 0, rows, route * width, width);
    }
    for (int k = 0; k < width; k++) {
      countFromLeast(k);
    }
  }

  private void countFromLeast(int objective) {
    long least = Long.MAX_VALUE;
    for (int at = objective; at < rows.length; at += width) {
      least = Math.min(least, rows[at]);
    }
    for (int at = objective; at < rows.length; at += width) {
      rows[at] -= least;
      spread[objective] = Math.max(spread[objective], rows[at]);
    }
  }

  void read(int route, long[] row) {
    System.arraycopy(rows, route * width, row, 0, width);
  }

  /** Returns the routes' positions. Those of equal costs keep their order. */
  int[] lexicographicOrder() {
    int[] order = new int[count];
    Arrays.setAll(order, route -> route);
    int[] spare = new int[count];
    int digitBits = Math.min(11, Integer.SIZE - Integer.numberOfLeadingZeros(count));
    for (int k = width - 1; k >= 0; k--) {
      for (int shift = 0; shift < Long.SIZE && spread[k] >>> shift != 0; shift += digitBits) {
        sortByDigit(order, spare, k, shift, 1 << digitBits);
        int[] sorted = spare;
        spare = order;
        order = sorted;
      }
    }
    return order;
  }

  /** One pass of a radix sort. */
  private void sortByDigit(int[] order, int[] sorted, int objective, int shift, int digits) {
    int[] starts = new int[digits + 1];
    for (int at = objective; at < rows.length; at += width) {
      starts[((int) (rows[at] >>> shift) & (digits - 1)) + 1]++;
    }
    for (int digit = 0; digit < digits; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (int route : order) {
      sorted[starts[(int) (rows[route * width + objective] >>> shift) & (digits - 1)]++] = route;
    }
  }
}
