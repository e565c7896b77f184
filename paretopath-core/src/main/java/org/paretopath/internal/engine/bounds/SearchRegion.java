package org.paretopath.internal.engine.bounds;

import java.util.ArrayList;
import java.util.List;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Task;

/**
 * What known routes leave of a {@link Target}: a union of boxes, each below a <em>local upper
 * bound</em> (Klamroth, Lacour and Vanderpooten 2015). Any route that is still missing has an f of
 * at most one of the bounds.
 *
 * <p>A known point replaces each bound above it by one per objective. Points come in the order of
 * the first objective, so each meets only the bounds that are still open in that one. With n points
 * there are about n bounds for two objectives, 2n for three, and quickly more after that.
 */
public final class SearchRegion {
  private final List<SumBounds> sums;
  private final List<long[]> passed = new ArrayList<>();
  private final List<long[]> open = new ArrayList<>();

  // The open bounds that the point in hand replaces, and those that just miss it.
  private final List<long[]> above = new ArrayList<>();
  private final List<long[]> touching = new ArrayList<>();

  private SearchRegion(Target target, List<SumBounds> sums) {
    this.sums = sums;
    for (long[] bound : target.bounds) {
      if (Rows.covers(target.low, bound, bound.length) && mayHoldRoutes(bound)) {
        open.add(bound);
      }
    }
  }

  /**
   * Returns the bounds, less those that the sums prove empty. Where they would be too many it
   * leaves points out, which only makes the region larger.
   *
   * @param points sorted by their first value
   */
  public static List<long[]> bounds(
      Target target, List<long[]> points, List<SumBounds> sums, Task task) {
    int most = task.tuning.upperBounds() + target.bounds.size();
    for (int stride = 1 + (int) (points.size() / affordablePoints(target, task)); ; stride *= 3) {
      var region = new SearchRegion(target, sums);
      for (int i = 0; i < points.size() && region.size() <= most; i++) {
        if (i % stride == stride / 2 || (isOnAFace(points.get(i)) && stride <= points.size())) {
          task.deadline.check();
          region.add(points.get(i));
        }
      }
      if (region.size() <= most) {
        region.passed.addAll(region.open);
        return region.passed;
      }
    }
  }

  /** Returns whether so many points are likely to leave few enough bounds. */
  public static boolean takesAll(List<long[]> points, Target target, Task task) {
    return points.size() < affordablePoints(target, task);
  }

  /** A guess, from the number of bounds that points on a plane leave. */
  private static double affordablePoints(Target target, Task task) {
    int most = task.tuning.upperBounds();
    return target.isCoarse() ? 4.0 * most : Math.pow(most, Math.min(1, 3.2 / target.high.length));
  }

  /** Such a point closes the region in an objective. */
  private static boolean isOnAFace(long[] point) {
    int zeros = 0;
    for (long value : point) {
      zeros += value == 0 ? 1 : 0;
    }
    return zeros >= point.length - 1;
  }

  private int size() {
    return passed.size() + open.size();
  }

  private void add(long[] point) {
    above.clear();
    touching.clear();
    long[] justBelow = point.clone();
    for (int k = 0; k < point.length; k++) {
      justBelow[k]--;
    }
    for (int i = open.size() - 1; i >= 0; i--) {
      long[] bound = open.get(i);
      if (bound[0] < justBelow[0]) {
        passed.add(close(i));
      } else if (Rows.covers(justBelow, bound, point.length)) {
        if (Rows.covers(point, bound, point.length)) {
          above.add(close(i));
        } else {
          touching.add(bound);
        }
      }
    }
    for (int k = 0; k < point.length && !above.isEmpty(); k++) {
      if (point[k] > 0) {
        lower(k, justBelow[k]);
      }
    }
  }

  /** Takes a bound out of the open ones, and puts the last in its place. */
  private long[] close(int index) {
    long[] bound = open.set(index, open.get(open.size() - 1));
    open.remove(open.size() - 1);
    return bound;
  }

  /** Adds the bounds above a point with one value lowered, but for those that lie below others. */
  private void lower(int objective, long value) {
    List<long[]> lowered = new ArrayList<>();
    for (long[] bound : above) {
      long[] next = bound.clone();
      next[objective] = value;
      if (mayHoldRoutes(next) && !isBelowAny(next, lowered)) {
        for (int i = lowered.size() - 1; i >= 0; i--) {
          if (Rows.covers(lowered.get(i), next, next.length)) {
            lowered.remove(i);
          }
        }
        lowered.add(next);
      }
    }
    for (long[] bound : lowered) {
      if (!isBelowAny(bound, touching)) {
        open.add(bound);
      }
    }
  }

  private static boolean isBelowAny(long[] bound, List<long[]> others) {
    for (int i = 0; i < others.size(); i++) {
      if (Rows.covers(bound, others.get(i), bound.length)) {
        return true;
      }
    }
    return false;
  }

  private boolean mayHoldRoutes(long[] bound) {
    for (int i = 0; i < sums.size(); i++) {
      if (!sums.get(i).allows(bound)) {
        return false;
      }
    }
    return true;
  }
}
