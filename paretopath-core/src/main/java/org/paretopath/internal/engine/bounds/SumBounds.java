package org.paretopath.internal.engine.bounds;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;

/** Lower bounds on one weighted sum, from the start to each state and from there to the goal. */
public final class SumBounds {
  final WeightedSum sum;
  final int[] fromStart;
  final int[] toGoal;

  /** The f of a best route, if one was met. It may break a budget, and still steers the weights. */
  final long @Nullable [] optimum;

  public SumBounds(WeightedSum sum, int[] fromStart, int[] toGoal, long @Nullable [] optimum) {
    this.sum = sum;
    this.fromStart = fromStart;
    this.toGoal = toGoal;
    this.optimum = optimum;
  }

  /** Returns whether this sum leaves room for a route within a bound. */
  public boolean allows(long[] bound) {
    return sum.atMost(bound) >= fromStart[GOAL];
  }

  /** Returns how far a bound is above the best route, as a share of the usual sum. */
  public double slack(long[] bound) {
    return (double) (sum.atMost(bound) - fromStart[GOAL]) / (1 << WeightedSum.SCALE_BITS);
  }

  /** Returns these bounds for a graph that was made from theirs. */
  public SumBounds on(SearchGraph part, MemoryBudget memory) {
    return new SumBounds(
        sum, gather(fromStart, part, memory), gather(toGoal, part, memory), optimum);
  }

  private static int[] gather(int[] values, SearchGraph part, MemoryBudget memory) {
    int[] gathered = memory.ints(part.stateCount);
    for (int state = 0; state < gathered.length; state++) {
      gathered[state] = values[part.origins[state]];
    }
    return gathered;
  }

  /** Returns a lower bound on the sum of any route's cost. */
  double least(long[] base) {
    double least = fromStart[GOAL];
    for (int k = 0; k < base.length; k++) {
      least += sum.weights[k] * base[k];
    }
    return least;
  }
}
