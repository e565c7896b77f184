package org.paretopath.internal.engine.bounds;

/**
 * A weighted sum of the objectives, in whole steps. Each term of a path is rounded down, so sums
 * along paths are lower bounds.
 */
public final class WeightedSum {
  /** The sums of interest are about two to this power. */
  static final int SCALE_BITS = 26;

  /** Sums from here on are not told apart. */
  public static final int RANGE = 1 << (SCALE_BITS + 2);

  /** Steps that outweigh the rounding of the doubles along any path. */
  private static final int MARGIN = 2;

  public final double[] weights;

  /** Scales weights so that {@code top}, a large f, has a sum of the usual size. */
  public WeightedSum(double[] unscaled, long[] top) {
    double most = 0;
    for (int k = 0; k < top.length; k++) {
      most += unscaled[k] * (top[k] + 0.5);
    }
    weights = new double[top.length];
    for (int k = 0; k < top.length; k++) {
      weights[k] = unscaled[k] / most * (1 << SCALE_BITS);
    }
  }

  /** Returns a lower bound on the sum of the costs from {@code row[at]} on. */
  public int of(long[] row, int at) {
    double sum = weights[0] * row[at] + weights[1] * row[at + 1];
    if (weights.length > 2) {
      sum += weights[2] * row[at + 2];
      for (int k = 3; k < weights.length; k++) {
        sum += weights[k] * row[at + k];
      }
    }
    return Math.min((int) sum, RANGE);
  }

  /**
   * Returns the most that rounded terms can add up to along a route within a bound. From {@link
   * #RANGE} on that is unknown.
   */
  public int atMost(long[] bound) {
    return of(bound, 0) + MARGIN;
  }

  /** Returns the squared distance between two sums' shares of {@code top}. */
  double distance(WeightedSum other, long[] top) {
    double distance = 0;
    for (int k = 0; k < top.length; k++) {
      double difference = (weights[k] - other.weights[k]) * (top[k] + 0.5);
      distance += difference * difference;
    }
    return distance;
  }
}
