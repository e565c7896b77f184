package org.paretopath.formats.internal.raster;

import java.io.IOException;

/** A grid of heights in metres, with NaN for a void. */
@FunctionalInterface
interface Posts {
  /** A void that weighs less than this in a point's height is ignored. */
  double NEGLIGIBLE_SHARE = 0.01;

  /** Voids are marked as -32768, -9999, 32767 and the like. No land is near those. */
  double FARTHEST_FROM_SEA_LEVEL = 9000;

  double at(int column, int row) throws IOException;

  /**
   * Interpolates between the four posts around a point. Beside a void the result is a void: radar
   * misses the floor of a gorge, and the posts that remain stand on its walls.
   */
  default double between(double x, double y) throws IOException {
    double sum = 0;
    double known = 0;
    for (int row = (int) y; row <= Math.ceil(y); row++) {
      for (int column = (int) x; column <= Math.ceil(x); column++) {
        double metres = at(column, row);
        if (Math.abs(metres) < FARTHEST_FROM_SEA_LEVEL) {
          double share = (1 - Math.abs(y - row)) * (1 - Math.abs(x - column));
          sum += share * metres;
          known += share;
        }
      }
    }
    return known < 1 - NEGLIGIBLE_SHARE ? Double.NaN : sum / known;
  }
}
