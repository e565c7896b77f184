package org.paretopath.internal.engine.bounds;

import java.util.List;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;

/**
 * Tells which labels cannot lead into a {@link SearchRegion} (bound sets: Ehrgott and Gandibleux
 * 2007).
 *
 * <p>A label's f promises the best of all objectives at once, which no way to the goal keeps: the
 * weighted sums bound it too. So a label matters only if one local upper bound is at least as large
 * as the label in every objective and every sum, which takes one look-up in the {@link ZoneTables}
 * for each. All rounding errs towards keeping a label.
 */
public final class BoundSetPruner {
  /** A test takes this many weights, so that those of few objectives need no loop. */
  private static final int UNROLLED = 4;

  private final ZoneTables tables;
  private final int objectives;
  private final int stride;
  private final int count;

  /** A row by sum: its weights, in levels. */
  private final double[] weights;

  /** A row by state: for each sum, the level of a label there whose f is 0. */
  private final float[] stateLevels;

  /** Prunes for at most 64 zones. Values well past {@code top} are not told apart. */
  public BoundSetPruner(
      SearchGraph graph,
      List<List<long[]>> region,
      List<SumBounds> sums,
      long[] top,
      MemoryBudget memory) {
    tables = new ZoneTables(region, sums, top);
    objectives = top.length;
    stride = Math.max(UNROLLED, objectives);
    count = sums.size();
    weights = new double[count * stride];
    stateLevels = new float[memory.reserve((long) graph.stateCount * count, Float.BYTES)];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < objectives; k++) {
        weights[i * stride + k] = sums.get(i).sum.weights[k] * tables.levelsPerStep(i);
      }
      listLevels(i, sums.get(i).toGoal);
    }
  }

  private void listLevels(int sum, int[] toGoal) {
    for (int state = 0; state < toGoal.length; state++) {
      stateLevels[state * count + sum] = Math.nextDown((float) tables.level(sum, toGoal[state]));
    }
  }

  /** Returns whether a label may lead into the region. */
  public boolean admits(int state, long[] f) {
    double first = (double) f[0];
    double second = (double) f[1];
    double third = objectives > 2 ? (double) f[2] : 0;
    double fourth = objectives > 3 ? (double) f[3] : 0;
    long left = tables.reaching(f, 0);
    for (int i = 0; i < count && left != 0; i++) {
      int at = i * stride;
      double level =
          stateLevels[state * count + i] + weights[at] * first + weights[at + 1] * second;
      if (objectives > 2) {
        level += weights[at + 2] * third + weights[at + 3] * fourth;
        for (int k = UNROLLED; k < objectives; k++) {
          level += weights[at + k] * f[k];
        }
      }
      left &= tables.reachingLevel(i, level);
    }
    return left != 0;
  }
}
