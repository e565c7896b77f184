package org.paretopath.network.geo;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * Finds the nearest of many points in space. The tree is implicit: the middle of each range of
 * {@code order} splits it along its widest axis, so calls nest only log n deep.
 */
public final class KdTree {
  /** Coordinates per point. */
  public static final int AXES = 3;

  private static final int LEAF_SIZE = 32;

  private final double[] points;
  private final int[] order;
  private final byte[] splitAxis;
  private final double extent;

  /** Indexes at least one point, given as x, y, z, x, y, z, …. The array is kept. */
  public KdTree(double[] points) {
    this.points = points;
    order = new int[points.length / AXES];
    Arrays.setAll(order, point -> point);
    splitAxis = new byte[order.length];
    double[] spans = new double[AXES];
    for (int axis = 0; axis < AXES; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = axis; i < points.length; i += AXES) {
        low = Math.min(low, points[i]);
        high = Math.max(high, points[i]);
      }
      spans[axis] = high - low;
    }
    extent = Math.hypot(spans[0], Math.hypot(spans[1], spans[2]));
    split(0, order.length, spans, new SplittableRandom(0));
  }

  /** Returns the diagonal of the box around all points. */
  public double extent() {
    return extent;
  }

  /** Returns the position of the nearest point; of several, the first. */
  public int nearest(double[] target) {
    return nearest(target, 0, order.length, 0);
  }

  private int nearest(double[] target, int from, int to, int bestSoFar) {
    int best = bestSoFar;
    if (to - from <= LEAF_SIZE) {
      for (int i = from; i < to; i++) {
        best = nearer(target, best, order[i]);
      }
      return best;
    }
    int middle = (from + to) >>> 1;
    double offset = target[splitAxis[middle]] - coordinate(middle, splitAxis[middle]);
    boolean below = offset < 0;
    best = nearer(target, best, order[middle]);
    best = nearest(target, below ? from : middle + 1, below ? middle : to, best);
    if (offset * offset <= squaredDistance(target, best)) {
      best = nearest(target, below ? middle + 1 : from, below ? to : middle, best);
    }
    return best;
  }

  /** Visits the position of each point in a box, given by its lowest and its highest corner. */
  public void within(double[] low, double[] high, IntConsumer visitor) {
    within(low, high, 0, order.length, visitor);
  }

  private void within(double[] low, double[] high, int from, int to, IntConsumer visitor) {
    if (to - from <= LEAF_SIZE) {
      for (int i = from; i < to; i++) {
        visitIfWithin(low, high, i, visitor);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    int axis = splitAxis[middle];
    double split = coordinate(middle, axis);
    visitIfWithin(low, high, middle, visitor);
    if (low[axis] <= split) {
      within(low, high, from, middle, visitor);
    }
    if (high[axis] >= split) {
      within(low, high, middle + 1, to, visitor);
    }
  }

  private void visitIfWithin(double[] low, double[] high, int position, IntConsumer visitor) {
    for (int axis = 0; axis < AXES; axis++) {
      double value = coordinate(position, axis);
      if (value < low[axis] || value > high[axis]) {
        return;
      }
    }
    visitor.accept(order[position]);
  }

  private int nearer(double[] target, int a, int b) {
    int comparison = Double.compare(squaredDistance(target, a), squaredDistance(target, b));
    return comparison == 0 ? Math.min(a, b) : comparison < 0 ? a : b;
  }

  private double squaredDistance(double[] target, int point) {
    double sum = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double difference = target[axis] - points[point * AXES + axis];
      sum += difference * difference;
    }
    return sum;
  }

  private void split(int from, int to, double[] spans, SplittableRandom random) {
    if (to - from <= LEAF_SIZE) {
      return;
    }
    int widest = 0;
    for (int axis = 1; axis < AXES; axis++) {
      widest = spans[axis] > spans[widest] ? axis : widest;
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, widest, random);
    splitAxis[middle] = (byte) widest;
    double[] halved = spans.clone();
    halved[widest] /= 2;
    split(from, middle, halved, random);
    split(middle + 1, to, halved, random);
  }

  /** Hoare's quickselect: puts the point that belongs at {@code rank} there. */
  private void select(int first, int last, int rank, int axis, SplittableRandom random) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = coordinate(random.nextInt(low, high + 1), axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (coordinate(i, axis) < pivot) {
          i++;
        }
        while (coordinate(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          int swapped = order[i];
          order[i++] = order[j];
          order[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private double coordinate(int position, int axis) {
    return points[order[position] * AXES + axis];
  }
}
