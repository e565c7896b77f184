package org.paretopath.internal.engine.heuristic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.WeightedSum;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.support.LabelQueue;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.network.Bundles;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.Links;
import org.paretopath.internal.network.QueryGraph;

/**
 * A* for one weighted sum on some nodes of a query graph, under the point heuristic. Unlike the
 * search of a bound set it needs no copy of the graph, and weighs only the arcs that it reaches.
 */
final class SumAStar {
  private static final int UNREACHED = WeightedSum.RANGE;

  private final QueryGraph queryGraph;
  private final PointHeuristic bounds;
  private final NodeSet nodes;
  private final Task task;
  private final int objectives;
  private final LabelQueue open;
  private final long[] entry = new long[2];
  private final long[] reduced;

  // By a node's index in the set. Sums are those of reduced costs.
  private final long[] heuristic;
  private final int[] fromStart;
  private final int[] toGoal;
  private final int[] parents;
  private final int[] bundlesInto;

  SumAStar(
      QueryGraph queryGraph, PointHeuristic bounds, NodeSet nodes, Task task, MemoryBudget memory) {
    this.queryGraph = queryGraph;
    this.bounds = bounds;
    this.nodes = nodes;
    this.task = task;
    objectives = task.ceiling.length;
    open = new LabelQueue(2, memory);
    reduced = new long[objectives];
    heuristic = memory.longs((long) nodes.size() * objectives);
    fromStart = memory.ints(nodes.size());
    toGoal = memory.ints(nodes.size());
    parents = memory.ints(nodes.size());
    bundlesInto = memory.ints(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      for (int k = 0; k < objectives; k++) {
        heuristic[i * objectives + k] = bounds.toGoal(nodes.get(i), k);
      }
    }
  }

  /** Starts over, and returns a best route in a sum, unless that is more than {@code most}. */
  @Nullable Candidate bestRoute(WeightedSum sum, int most) {
    begin(bounds.start, fromStart);
    int goal = nodes.indexOf(bounds.goal);
    while (open.popBelow(Math.min(most + 1, fromStart[goal]), entry)) {
      expand(sum, false, most);
    }
    return fromStart[goal] <= most ? trace(sum, goal) : null;
  }

  /** Goes on from the best route, and returns which indices lie on a route of at most this sum. */
  IntPredicate nodesWithin(WeightedSum sum, int most) {
    while (open.popBelow(most + 1, entry)) {
      expand(sum, false, most);
    }
    begin(bounds.goal, toGoal);
    while (open.popBelow(most + 1, entry)) {
      expand(sum, true, most);
    }
    return index -> toGoal[index] != UNREACHED;
  }

  private void begin(int root, int[] sums) {
    Arrays.fill(sums, UNREACHED);
    open.clear();
    reach(nodes.indexOf(root), 0, sums);
  }

  private void reach(int index, int value, int[] sums) {
    sums[index] = value;
    entry[0] = value;
    entry[1] = index;
    open.push(entry);
  }

  private void expand(WeightedSum sum, boolean backward, int most) {
    int index = (int) entry[1];
    if (entry[0] > (backward ? toGoal : fromStart)[index]) {
      return;
    }
    if ((index & (task.tuning.checkInterval() - 1)) == 0) {
      task.deadline.check();
    }
    int node = nodes.get(index);
    for (Links links : backward ? queryGraph.backward() : queryGraph.forward()) {
      int end = links.mayHave(node) ? links.end(node) : 0;
      for (int link = end == 0 ? 0 : links.first(node); link < end; link++) {
        int other = nodes.indexOf(links.others[link]);
        if (other != NodeSet.ABSENT && backward) {
          relaxBackward(sum, other, index, links.ids[link], most);
        } else if (other != NodeSet.ABSENT) {
          relaxForward(sum, index, other, links.ids[link], most);
        }
      }
    }
  }

  private void relaxForward(WeightedSum sum, int tail, int head, int id, int most) {
    if (fromStart[tail] < fromStart[head] && bounds.owns(nodes.get(tail), nodes.get(head))) {
      int value = fromStart[tail] + weigh(sum, tail, head, id, bestArc(sum, id));
      if (value < fromStart[head] && value <= most) {
        parents[head] = tail;
        bundlesInto[head] = id;
        reach(head, value, fromStart);
      }
    }
  }

  private void relaxBackward(WeightedSum sum, int tail, int head, int id, int most) {
    if (fromStart[tail] <= most && bounds.owns(nodes.get(tail), nodes.get(head))) {
      int value = toGoal[head] + weigh(sum, tail, head, id, bestArc(sum, id));
      if (value < toGoal[tail] && fromStart[tail] + value <= most) {
        reach(tail, value, toGoal);
      }
    }
  }

  /** Compares by the differences of costs, which doubles hold well even where costs are huge. */
  private int bestArc(WeightedSum sum, int id) {
    Bundles bundles = queryGraph.holderOf(id);
    int best = bundles.firstArc[Bundles.indexOf(id)];
    for (int arc = best + 1; arc < bundles.firstArc[Bundles.indexOf(id) + 1]; arc++) {
      double excess = 0;
      for (int k = 0; k < objectives; k++) {
        excess += sum.weights[k] * (bundles.cost(arc, k) - bundles.cost(best, k));
      }
      best = excess < 0 ? arc : best;
    }
    return best;
  }

  private int weigh(WeightedSum sum, int tail, int head, int id, int arc) {
    Bundles bundles = queryGraph.holderOf(id);
    for (int k = 0; k < objectives; k++) {
      reduced[k] =
          bundles.cost(arc, k)
              + heuristic[head * objectives + k]
              - heuristic[tail * objectives + k];
    }
    return sum.of(reduced, 0);
  }

  private Candidate trace(WeightedSum sum, int goal) {
    long[] cost = new long[objectives];
    var pieces = new IntList();
    for (int head = goal; nodes.get(head) != bounds.start; head = parents[head]) {
      Bundles bundles = queryGraph.holderOf(bundlesInto[head]);
      int arc = bestArc(sum, bundlesInto[head]);
      pieces.add(bundles.pieces[arc]);
      for (int k = 0; k < objectives; k++) {
        cost[k] = Math.min(Rows.FAR, cost[k] + bundles.cost(arc, k));
      }
    }
    pieces.reverse();
    return Candidate.of(cost, pieces.toArray());
  }
}
