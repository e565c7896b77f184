package org.paretopath.internal.engine.bounds;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.paretopath.internal.engine.bounds.WeightedTrees.Tree;
import org.paretopath.internal.engine.dominance.Fronts;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.LabelQueue;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.IntList;

/**
 * Finds upper bounds among <em>via paths</em>: routes that follow one sum's tree from the start to
 * some state, and another's from there to the goal. As the state moves, their costs run from the
 * one sum's optimum to the other's, close to the front. Each pair of trees takes one pass over the
 * states.
 */
public final class ViaPaths {
  private static final int STEPS = Tuning.VIA_STEPS;

  private static final long COVERED = -1;

  /** The arcs of the optima and the new routes. */
  public final BitSet usedArcs = new BitSet();

  private final SearchGraph graph;
  private final Target target;
  private final MemoryBudget scratch;
  private final LabelQueue queue;
  private final long[] row;
  private final List<ViaPath> considered = new ArrayList<>();

  // By step: the best via path so far.
  private final int[] bestSums = new int[STEPS];
  private final int[] bestBefore = new int[STEPS];
  private final int[] bestAfter = new int[STEPS];

  /** Two trees, and the position in each of the state at which they meet. */
  private record ViaPath(Tree before, int inBefore, Tree after, int inAfter) {

    /** Returns the arcs, with the first on top. */
    IntList arcs() {
      var stack = new IntList();
      after.trace(inAfter, stack);
      stack.reverse();
      before.trace(inBefore, stack);
      return stack;
    }
  }

  /** A route counts as new unless one that is known covers it, by the target's epsilon. */
  public ViaPaths(SearchGraph graph, Target target, MemoryBudget scratch) {
    this.graph = graph;
    this.target = target;
    this.scratch = scratch;
    queue = new LabelQueue(graph.width, scratch);
    row = new long[graph.width];
  }

  /** Considers the best route in a sum. */
  public void addOptimum(WeightedTrees trees) {
    if (trees.bounds.optimum != null) {
      // The goal is the first state of all, and so of the trees.
      var best = new ViaPath(trees.fromStart, GOAL, trees.toGoal, GOAL);
      markUsed(best.arcs());
      consider(best);
    }
  }

  private void markUsed(IntList arcs) {
    for (int i = 0; i < arcs.size(); i++) {
      usedArcs.set(arcs.get(i));
    }
  }

  /** Considers the routes that start as the best in one sum, and end as the best in another. */
  public void addCrossings(WeightedTrees first, WeightedTrees second) {
    long[] one = first.bounds.optimum;
    long[] other = second.bounds.optimum;
    if (one == null || other == null) {
      return;
    }
    WeightedSum a = first.bounds.sum;
    WeightedSum b = second.bounds.sum;
    int from = a.of(one, 0) - b.of(one, 0);
    double span = Math.max(1, a.of(other, 0) - b.of(other, 0) - from);
    Arrays.fill(bestSums, Integer.MAX_VALUE);
    findBest(first, second, from - span / 4, STEPS / (1.5 * span));
    for (int step = 0; step < STEPS; step++) {
      if (bestSums[step] < Integer.MAX_VALUE) {
        consider(new ViaPath(first.fromStart, bestBefore[step], second.toGoal, bestAfter[step]));
      }
    }
  }

  /** Goes through the states that both trees hold, as a merge does. */
  private void findBest(WeightedTrees first, WeightedTrees second, double from, double scale) {
    int[] ones = first.states;
    int[] others = second.states;
    for (int i = GOAL + 1, j = GOAL + 1; i < ones.length && j < others.length; ) {
      int difference = ones[i] - others[j];
      if (difference == 0 && join(first.fromStart, i, second.toGoal, j)) {
        int inA = first.bounds.sum.of(row, 0);
        int inB = second.bounds.sum.of(row, 0);
        int step = Math.max(0, Math.min(STEPS - 1, (int) ((inA - inB - from) * scale)));
        if (inA + inB < bestSums[step]) {
          bestSums[step] = inA + inB;
          bestBefore[step] = i;
          bestAfter[step] = j;
        }
      }
      i += (difference - 1) >>> 31;
      j += (-difference - 1) >>> 31;
    }
  }

  /** Sets {@link #row} to the f of a via path, and returns whether that is within the budgets. */
  private boolean join(Tree before, int inBefore, Tree after, int inAfter) {
    int count = graph.objectives;
    Rows.add(before.costs(), inBefore * count, after.costs(), inAfter * count, row, count);
    return Rows.covers(row, graph.frame.ceiling, count);
  }

  private void consider(ViaPath path) {
    if (join(path.before, path.inBefore, path.after, path.inAfter)) {
      row[graph.objectives] = considered.size();
      considered.add(path);
      queue.push(row);
    }
  }

  /**
   * Returns the new routes among those that were considered.
   *
   * @param known the points that known routes cover, sorted by their first value
   */
  public List<Candidate> select(List<long[]> known, boolean paths) {
    Fronts front = Fronts.of(1, graph.frame.ceiling, scratch);
    List<Candidate> routes = new ArrayList<>();
    for (int next = 0; queue.popBelow(Long.MAX_VALUE, row); ) {
      for (; next < known.size() && known.get(next)[0] <= row[0]; next++) {
        front.add(0, known.get(next));
      }
      long way = row[graph.objectives];
      if (way == COVERED) {
        front.add(0, row);
      } else if (!front.covers(0, row)) {
        long[] cost = graph.cost(row, 0);
        List<long[]> covered = target.covered(cost);
        if (!covered.isEmpty()) {
          IntList arcs = considered.get((int) way).arcs();
          markUsed(arcs);
          routes.add(graph.candidate(cost, paths ? pieces(arcs) : null));
          cover(covered, row[0], front);
        }
      }
    }
    return routes;
  }

  private IntList pieces(IntList arcs) {
    for (int i = 0; i < arcs.size(); i++) {
      arcs.set(i, graph.pieces[arcs.get(i)]);
    }
    return arcs;
  }

  private void cover(List<long[]> points, long sweep, Fronts front) {
    for (long[] point : points) {
      if (point[0] <= sweep) {
        front.add(0, point);
      } else {
        System.arraycopy(point, 0, row, 0, point.length);
        row[point.length] = COVERED;
        queue.push(row);
      }
    }
  }
}
