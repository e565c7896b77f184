package org.paretopath.network.noding;

import java.util.Arrays;

/**
 * A row's line.
 *
 * @param xy x, y, x, y, …, with NaN, NaN between its parts
 * @param z the height of each point, or none at all
 * @param deck above 0 on a bridge, and below in a tunnel. Its ends may still meet the ground
 */
public record Line(double[] xy, double[] z, int deck) {
  /** No bridge is lower, while heights that were surveyed apart may differ by a metre or two. */
  private static final double CLEARANCE_METRES = 2.5;

  /** So far from another, a height of 0 is a missing one. */
  private static final double HIGHEST_BRIDGE_METRES = 50;

  double z(int point) {
    return z.length == 0 ? Double.NaN : z[point];
  }

  /** Returns the points from one up to another. */
  Line part(int first, int last) {
    return first == 0 && 2 * last + 2 == xy.length
        ? this
        : new Line(
            Arrays.copyOfRange(xy, 2 * first, 2 * last + 2),
            z.length == 0 ? z : Arrays.copyOfRange(z, first, last + 1),
            deck);
  }

  /** Whether two heights, of which either may be NaN, are on one level. */
  static boolean areLevel(double a, double b) {
    return !(Math.abs(a - b) > CLEARANCE_METRES)
        || (a * b == 0 && Math.abs(a - b) > HIGHEST_BRIDGE_METRES);
  }
}
