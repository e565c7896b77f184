package org.paretopath.internal.engine.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.bounds.Zones;
import org.paretopath.internal.engine.support.Tuning;

/**
 * Cuts a target into parts with about equally many local upper bounds.
 *
 * <p>An exact search gets boxes that do not overlap, as in a k-d tree. A coarse approximation has
 * few and large bounds, each of which would reach into many boxes, so it shares out the bounds
 * themselves.
 */
final class BoxSplit {
  private final Subproblem problem;
  private final List<Subproblem> boxes = new ArrayList<>();

  private BoxSplit(Subproblem problem) {
    this.problem = problem;
  }

  /** Returns at most 2^{@code halvings} parts. */
  static List<Subproblem> of(Subproblem problem, List<long[]> bounds, int halvings) {
    var split = new BoxSplit(problem);

    if (problem.target.isCoarse()) {
      for (List<long[]> zone : Zones.of(bounds, problem.top, 1 << halvings)) {
        split.boxes.add(problem.within(zone));
      }
    } else {
      split.split(problem.target, bounds, halvings);
    }
    return split.boxes;
  }

  private void split(Target box, List<long[]> bounds, int halvings) {
    int widest = -1;
    long middle = 0;
    double most = 0;
    for (int k = 0; k < problem.top.length && halvings > 0 && !bounds.isEmpty(); k++) {
      long top = Math.min(problem.top[k], box.high[k]);
      long[] values = sortedValues(bounds, k, top);
      long median = values[(values.length - 1) / 2];
      long spread = values[values.length * 9 / 10] - values[values.length / 10];
      if (spread == 0 || median == top) {
        // Few bounds say nothing of where the routes are.
        median = box.low[k] + (values[values.length - 1] - box.low[k]) / 2;
        spread = (median - box.low[k]) / 8;
      }
      double width =
          (spread + 0.1)
              / (problem.graph.frame.nadir[k] + 1.0)
              * (k == 0 ? Tuning.FIRST_OBJECTIVE_CUT : 1);
      if (width > most && median >= box.low[k] && median < top) {
        most = width;
        widest = k;
        middle = median + 1;
      }
    }
    if (widest < 0) {
      boxes.add(problem.forTarget(box));
      return;
    }
    List<long[]> lower = new ArrayList<>();
    List<long[]> upper = new ArrayList<>();
    for (long[] bound : bounds) {
      (bound[widest] < middle ? lower : upper).add(bound);
    }
    split(box.below(widest, middle), lower.isEmpty() ? upper : lower, halvings - 1);
    split(box.from(widest, middle), upper, halvings - 1);
  }

  private static long[] sortedValues(List<long[]> bounds, int objective, long most) {
    long[] values = new long[bounds.size()];
    Arrays.setAll(values, i -> Math.min(bounds.get(i)[objective], most));
    Arrays.sort(values);
    return values;
  }
}
