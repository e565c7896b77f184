package org.paretopath.internal.engine.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.network.IntList;

/** A search graph's best paths in one weighted sum: from the start, and to the goal. */
public final class WeightedTrees {
  public final SumBounds bounds;

  /** The states near a best route, in rising order. The trees know each by its position here. */
  final int[] states;

  final Tree fromStart;
  final Tree toGoal;

  WeightedTrees(SumBounds bounds, int[] states, Tree fromStart, Tree toGoal) {
    this.bounds = bounds;
    this.states = states;
    this.fromStart = fromStart;
    this.toGoal = toGoal;
  }

  /**
   * The paths in one direction.
   *
   * @param arcs by position, the arc toward the root; {@link SearchGraph#ROOT_ARC} at the root
   * @param parents by position, that of the arc's other end
   * @param costs a row by position: the costs of its path
   */
  record Tree(int[] arcs, int[] parents, long[] costs) {

    /** Adds the arcs from a position to the root. */
    void trace(int position, IntList path) {
      for (int at = position; arcs[at] != SearchGraph.ROOT_ARC; at = parents[at]) {
        path.add(arcs[at]);
      }
    }
  }

  /** Returns the {@code count} others whose weights are most like these. */
  public List<WeightedTrees> nearest(List<WeightedTrees> others, int count, long[] top) {
    List<WeightedTrees> sorted = new ArrayList<>(others);
    sorted.remove(this);
    sorted.sort(Comparator.comparingDouble(other -> bounds.sum.distance(other.bounds.sum, top)));
    return sorted.subList(0, Math.min(count, sorted.size()));
  }
}
