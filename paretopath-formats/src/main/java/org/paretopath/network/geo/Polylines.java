package org.paretopath.network.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines as x, y, x, y, …, with NaN, NaN between their parts. */
public final class Polylines {
  private Polylines() {}

  public static List<double[]> parts(double[] line) {
    List<double[]> parts = new ArrayList<>(1);
    int start = 0;
    for (int i = 0; i < line.length; i += 2) {
      if (Double.isNaN(line[i])) {
        parts.add(Arrays.copyOfRange(line, start, i));
        start = i + 2;
      }
    }
    parts.add(start == 0 ? line : Arrays.copyOfRange(line, start, line.length));
    return parts;
  }

  /** Returns the points between a line's ends, with its parts joined. */
  public static double[] interior(double[] line) {
    double[] inner = new double[line.length - 4];
    int size = 0;
    for (int i = 2; i < line.length - 2; i++) {
      if (!Double.isNaN(line[i])) {
        inner[size++] = line[i];
      }
    }
    return size == inner.length ? inner : Arrays.copyOf(inner, size);
  }

  public static double[] reversed(double[] line) {
    double[] reversed = new double[line.length];
    for (int i = 0; i < line.length; i += 2) {
      System.arraycopy(line, line.length - 2 - i, reversed, i, 2);
    }
    return reversed;
  }

  /** Whether two lines have the same points, in either order. */
  public static boolean coincide(double[] a, double[] b) {
    return a.length == b.length && (Arrays.equals(a, b) || Arrays.equals(a, reversed(b)));
  }

  /** Whether an end of one line is nearer to an end of the other than half the shorter is long. */
  public static boolean nearlyMeet(double[] a, double[] b) {
    double gap = Double.POSITIVE_INFINITY;
    for (int i : new int[] {0, a.length - 2}) {
      for (int j : new int[] {0, b.length - 2}) {
        gap = Math.min(gap, Math.abs(a[i] - b[j]) + Math.abs(a[i + 1] - b[j + 1]));
      }
    }
    return gap == 0 || 2 * gap < Math.min(planarLength(a), planarLength(b));
  }

  /** Returns the length in the coordinates' own unit. */
  public static double planarLength(double[] line) {
    double sum = 0;
    for (int i = 2; i < line.length; i += 2) {
      double step = Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
      sum += Double.isNaN(step) ? 0 : step;
    }
    return sum;
  }
}
