package org.paretopath.internal.engine.bounds;

import static org.paretopath.internal.engine.bounds.SumDijkstra.CLOSED;
import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.Arrays;
import java.util.List;
import org.paretopath.internal.engine.searchgraph.IncomingArcs;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.BucketQueue;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.IntList;

/**
 * Grows the {@link WeightedTrees} of a search graph, at the cost of two Dijkstra searches for each
 * sum. It belongs to one thread, which reuses its arrays.
 *
 * <p>The search back from the goal runs on lengths that are reduced by the distances from the
 * start. It thus finds each state's <em>detour</em>, by which the best route through it is worse
 * than the best of all, and never enters a state whose detour is too long to matter.
 */
public final class WeightedSearch {
  private static final int SAMPLED_ARCS = 256;
  private static final int ABSENT = -1;

  private final SearchGraph graph;
  private final IncomingArcs incoming;
  private final MemoryBudget scratch;
  private final long[] forwardLinks;
  private final long[] backwardLinks;
  private final SumDijkstra forward;
  private final SumDijkstra backward;

  /** By state: its position among those of the trees, if it is one. */
  private final int[] positions;

  /** The trees are counted in {@code scratch} too. */
  public WeightedSearch(SearchGraph graph, IncomingArcs incoming, Task task, MemoryBudget scratch) {
    this.graph = graph;
    this.incoming = incoming;
    this.scratch = scratch;
    forwardLinks = scratch.longs(graph.arcCount);
    backwardLinks = scratch.longs(incoming.arcs.length);
    forward = new SumDijkstra(graph.spans, forwardLinks, task, scratch);
    backward = new SumDijkstra(incoming.spans, backwardLinks, task, scratch);
    positions = scratch.ints(graph.stateCount);
  }

  /**
   * Searches as far as the sum can rule anything out for one of the bounds.
   *
   * @param useful the states that a route within the bounds may pass
   */
  public WeightedTrees grow(
      WeightedSum sum, List<long[]> bounds, IntList useful, MemoryBudget memory) {
    int limit = limit(sum, bounds);
    int[] before = memory.ints(graph.stateCount);
    int[] after = memory.ints(graph.stateCount);
    weigh(sum);
    int shift = bucketShift();
    open(useful, limit, before);
    forward.run(graph.start, before, shift);

    int least = before[GOAL] == CLOSED ? limit : before[GOAL];
    openReached(before, limit, after, limit - least);
    if (least < limit) {
      reverse(before);
      backward.run(GOAL, after, Math.max(0, shift - 1));
    }
    int[] near = nearStates(after, least < limit ? viaReach(after, limit - least) : 0);
    detoursToDistances(before, after, least, limit);

    var fromStart = tree(forward, near.length);
    var toGoal = tree(backward, near.length);
    long[] optimum = least < limit ? Arrays.copyOf(fromStart.costs(), graph.objectives) : null;
    return new WeightedTrees(new SumBounds(sum, before, after, optimum), near, fromStart, toGoal);
  }

  /** Returns the sum from which on routes are not told apart. */
  private static int limit(WeightedSum sum, List<long[]> bounds) {
    int most = 0;
    for (long[] bound : bounds) {
      int reach = sum.atMost(bound);
      most = Math.max(most, reach < WeightedSum.RANGE ? reach : 0);
    }
    return most == 0 ? 1 << WeightedSum.SCALE_BITS : most + 1;
  }

  private void weigh(WeightedSum sum) {
    for (int arc = 0; arc < forwardLinks.length; arc++) {
      int head = SearchGraph.head(graph.ends(arc));
      forwardLinks[arc] = SumDijkstra.link(head, sum.of(graph.arcs, arc * graph.width));
    }
  }

  /** Reduced costs are often far below their median, so the buckets are narrower than that. */
  private int bucketShift() {
    long[] sample = new long[Math.min(SAMPLED_ARCS, forwardLinks.length)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = SumDijkstra.length(forwardLinks[i * (forwardLinks.length / sample.length)]);
    }
    return Math.max(0, BucketQueue.shiftFor(sample) - Tuning.SUM_BUCKET_HALVINGS);
  }

  private static void open(IntList states, int limit, int[] distances) {
    Arrays.fill(distances, CLOSED);
    for (int i = 0; i < states.size(); i++) {
      distances[states.get(i)] = limit;
    }
  }

  /** Opens the states that were reached to the search for detours, and gives others the limit. */
  private static void openReached(int[] before, int limit, int[] detours, int longestDetour) {
    for (int state = 0; state < before.length; state++) {
      boolean reached = Integer.compareUnsigned(before[state], limit) < 0;
      before[state] = reached ? before[state] : limit;
      detours[state] = reached ? longestDetour : CLOSED;
    }
  }

  private void reverse(int[] before) {
    for (int entry = 0; entry < backwardLinks.length; entry++) {
      long link = forwardLinks[incoming.arcs[entry]];
      int tail = incoming.tails[entry];
      int reduced = before[tail] + SumDijkstra.length(link) - before[(int) link];
      backwardLinks[entry] = SumDijkstra.link(tail, reduced);
    }
  }

  /** Returns the detour below which states are worth a place in the trees. */
  private int viaReach(int[] detours, int longest) {
    int most =
        Math.max(Tuning.LEAST_VIA_STATES, (int) (Tuning.VIA_STATES_PER_ARC * graph.arcCount));
    int last = backward.settled.get(Math.min(most, backward.settled.size() - 1));
    return Math.min(detours[last] + 1, (int) Math.ceil(longest * Tuning.VIA_REACH));
  }

  /** Returns the states with a short detour. The parents of each, in both trees, are among them. */
  private int[] nearStates(int[] detours, int reach) {
    var near = new IntList();
    for (int state = 0; state < detours.length; state++) {
      positions[state] = ABSENT;
      if (Integer.compareUnsigned(detours[state], reach) < 0) {
        positions[state] = near.size();
        near.add(state);
      }
    }
    scratch.reserve(near.size(), Integer.BYTES);
    return near.toArray();
  }

  /** Through a state that was not reached, the two bounds add up to the limit. */
  private static void detoursToDistances(int[] before, int[] after, int least, int limit) {
    for (int state = 0; state < after.length; state++) {
      after[state] = (after[state] == CLOSED ? limit : least + after[state]) - before[state];
    }
  }

  private WeightedTrees.Tree tree(SumDijkstra search, int size) {
    var tree =
        new WeightedTrees.Tree(
            scratch.ints(size), scratch.ints(size), scratch.longs((long) size * graph.objectives));
    // The root comes first.
    for (int i = 1; i < search.settled.size(); i++) {
      int state = search.settled.get(i);
      if (positions[state] != ABSENT) {
        int link = search.linksInto[state];
        attach(state, search == forward ? link : incoming.arcs[link], tree);
      }
    }
    return tree;
  }

  /** Costs stop growing above any ceiling. */
  private void attach(int state, int arc, WeightedTrees.Tree tree) {
    long ends = graph.ends(arc);
    int own = positions[state];
    int parent = positions[SearchGraph.tail(ends) + SearchGraph.head(ends) - state];
    tree.arcs()[own] = arc;
    tree.parents()[own] = parent;
    long[] costs = tree.costs();
    for (int k = 0, objectives = graph.objectives; k < objectives; k++) {
      long cost = costs[parent * objectives + k] + graph.arcs[arc * graph.width + k];
      costs[own * objectives + k] = cost < Rows.FAR ? cost : Rows.FAR;
    }
  }
}
