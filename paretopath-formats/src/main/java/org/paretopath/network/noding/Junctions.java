package org.paretopath.network.noding;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import org.paretopath.network.geo.KdTree;

/** Numbers distinct points from 0, in the order in which they come. */
final class Junctions {
  /** As {@link KdTree} takes them, with a third axis of 0. */
  private double[] points = new double[KdTree.AXES * 16];

  /** Open addressing; a slot holds a point's number + 1. */
  private int[] slots = new int[64];

  private final DoubleArrayList heights = new DoubleArrayList();
  private int size;

  /** Returns the number of a line's point. */
  int number(Line line, int point) { // Adding 0 turns -0 into 0.
    double x = line.xy()[2 * point] + 0.0;
    double y = line.xy()[2 * point + 1] + 0.0;
    int slot = slotOf(x, y, line.z(point));
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    if (KdTree.AXES * size == points.length) {
      points = Arrays.copyOf(points, 2 * points.length);
    }
    points[KdTree.AXES * size] = x;
    points[KdTree.AXES * size + 1] = y;
    heights.add(line.z(point));
    slots[slot] = ++size;
    if (2 * size > slots.length) {
      slots = new int[2 * slots.length];
      for (int known = 0; known < size; known++) {
        slots[slotOf(x(known), y(known), z(known))] = known + 1;
      }
    }
    return size - 1;
  }

  /** Returns the point with these coordinates, or -1. */
  int find(double x, double y, double z) {
    return slots[slotOf(x, y, z)] - 1;
  }

  double z(int point) {
    return heights.get(point);
  }

  private int slotOf(double x, double y, double z) {
    long hash = mixed(mixed(Double.doubleToRawLongBits(x)) + Double.doubleToRawLongBits(y));
    int slot = (int) (hash >>> 32) & (slots.length - 1);
    while (slots[slot] != 0
        && (x(slots[slot] - 1) != x
            || y(slots[slot] - 1) != y
            || Double.compare(z(slots[slot] - 1), z) != 0)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static long mixed(long bits) {
    return (bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L;
  }

  int size() {
    return size;
  }

  double x(int point) {
    return points[KdTree.AXES * point];
  }

  double y(int point) {
    return points[KdTree.AXES * point + 1];
  }

  KdTree index() {
    return new KdTree(Arrays.copyOf(points, KdTree.AXES * size));
  }
}
