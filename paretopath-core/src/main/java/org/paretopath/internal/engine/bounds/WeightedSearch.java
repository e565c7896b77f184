package org.paretopath.internal.engine.bounds;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.BucketDijkstra;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.Links;

/**
 * Grows the {@link WeightedTrees} of a search graph, at the cost of two Dijkstra searches for each
 * sum. It belongs to one thread, which reuses its arrays.
 */
public final class WeightedSearch {
  /** Buckets are this many bits narrower than a route's sum. */
  private static final int BUCKET_BITS = 10;

  /** What the two searches hold for each state. */
  private static final int BYTES_PER_STATE = 48;

  private final SearchGraph graph;
  private final Links forward;
  private final Links backward;
  private final Task task;
  private final MemoryBudget scratch;
  private final BucketDijkstra fromStart;
  private final BucketDijkstra toGoal;
  private final long[] forwardSums;
  private final long[] backwardSums;

  /** Routes whose sum is this or more are not told apart. */
  private int limit;

  /** The trees are counted in {@code scratch} too. */
  public WeightedSearch(
      SearchGraph graph, Links forward, Links backward, Task task, MemoryBudget scratch) {
    this.graph = graph;
    this.forward = forward;
    this.backward = backward;
    this.task = task;
    this.scratch = scratch;
    scratch.reserve(graph.stateCount, BYTES_PER_STATE);
    fromStart = new BucketDijkstra(WeightedSum.SCALE_BITS - BUCKET_BITS, graph.stateCount);
    toGoal = new BucketDijkstra(WeightedSum.SCALE_BITS - BUCKET_BITS, graph.stateCount);
    forwardSums = scratch.longs(forward.ids.length);
    backwardSums = scratch.longs(backward.ids.length);
  }

  /** Searches as far as the sum can rule anything out for one of the bounds. */
  public WeightedTrees grow(WeightedSum sum, List<long[]> bounds, MemoryBudget memory) {
    int most = 0;
    for (long[] bound : bounds) {
      int reach = sum.atMost(bound);
      most = Math.max(most, reach < WeightedSum.RANGE ? reach : 0);
    }
    limit = most == 0 ? 1 << WeightedSum.SCALE_BITS : most + 1;
    weigh(sum);
    fromStart.begin(graph.start, graph.stateCount, forward, forwardSums);
    finish(fromStart);
    reverse();
    toGoal.begin(GOAL, graph.stateCount, backward, backwardSums);

    toGoal.confine(fromStart, limit);

    finish(toGoal);
    SumBounds lower = lowerBounds(sum, memory);
    var near = nearStates(lower);
    var before = tree(fromStart, graph.start, near);
    var after = tree(toGoal, GOAL, near);
    long[] optimum = near.get(GOAL) ? Arrays.copyOf(before.costs(), graph.objectives) : null;
    return new WeightedTrees(
        new SumBounds(sum, lower.fromStart, lower.toGoal, optimum), before, after);
  }

  private BitSet nearStates(SumBounds lower) {
    int least = lower.fromStart[GOAL];
    double reach = least + (limit - least) * Tuning.VIA_REACH;
    var near = new BitSet(graph.stateCount);
    for (int state = 0; state < graph.stateCount; state++) {
      if (lower.fromStart[state] + lower.toGoal[state] < reach) {
        near.set(state);
      }
    }
    return near;
  }

  private void weigh(WeightedSum sum) {
    for (int link = 0; link < forwardSums.length; link++) {
      forwardSums[link] = sum.of(graph.arcs, forward.ids[link] * graph.width);
    }
  }

  /** Forward links are in the order of the arcs, less the root's. */
  private void reverse() {
    for (int link = 0; link < backwardSums.length; link++) {
      backwardSums[link] = forwardSums[backward.ids[link] - 1];
    }
  }

  private void finish(BucketDijkstra search) {
    while (!search.advance(limit, BucketDijkstra.NO_TARGET, 4 * task.tuning.checkInterval())) {
      task.deadline.check();
    }
  }

  private boolean isUseful(int state) {
    return fromStart.to(state) + toGoal.to(state) < limit;
  }

  /** Through a state that is not useful, the bounds add up to the limit. */
  private SumBounds lowerBounds(WeightedSum sum, MemoryBudget memory) {
    int[] before = memory.ints(graph.stateCount);
    int[] after = memory.ints(graph.stateCount);
    for (int state = 0; state < before.length; state++) {
      long to = fromStart.to(state);
      before[state] = (int) (to < limit ? to : limit);
      after[state] = (int) (isUseful(state) ? toGoal.to(state) : limit - before[state]);
    }
    return new SumBounds(sum, before, after, null);
  }

  private WeightedTrees.Tree tree(BucketDijkstra search, int root, BitSet near) {
    var tree =
        new WeightedTrees.Tree(
            scratch.ints(graph.stateCount),
            scratch.longs((long) graph.stateCount * graph.objectives));
    IntList settled = search.settled();
    // A state's last entry comes after that of its parent.
    for (int i = 0; i < settled.size(); i++) {
      int state = settled.get(i);
      if (near.get(state) && state != root) {
        attach(state, search, tree);
      }
    }
    return tree;
  }

  /** Costs stop growing above any ceiling. */
  private void attach(int state, BucketDijkstra search, WeightedTrees.Tree tree) {
    int objectives = graph.objectives;
    int arc = search.idInto(state);
    int parentAt = search.predecessor(state) * objectives;
    long[] costs = tree.costs();
    tree.arcs()[state] = arc;
    for (int k = 0; k < objectives; k++) {
      long cost = costs[parentAt + k] + graph.arcs[arc * graph.width + k];
      costs[state * objectives + k] = cost < Rows.FAR ? cost : Rows.FAR;
    }
  }
}
