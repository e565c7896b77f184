package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.searchgraph.ParentPointers;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;

/**
 * The kernel for two objectives, after BOA* (Hernández et al. 2020). A state's front is one number,
 * so a dominance check takes constant time.
 */
final class BoaKernel extends Kernel {
  private static final int WIDTH = 3;
  private static final int NO_ARC = -1;

  /** By state: what the second cost of a new label must be below. */
  private final long[] least;

  private final long[] arcs;
  private final int[] spans;
  private final long firstCeiling;

  BoaKernel(
      SearchGraph graph,
      Target target,
      @Nullable BoundSetPruner pruner,
      boolean paths,
      MemoryBudget memory) {
    super(graph, target, pruner, paths, memory);

    arcs = graph.arcs;
    spans = graph.spans;
    firstCeiling = target.high[0];
    least = memory.longs(graph.stateCount);
    Arrays.fill(least, target.high[1] + 1);
  }

  @Override
  void addToGoalFront(long[] f) {
    least[GOAL] = Math.min(least[GOAL], f[1]);
  }

  @Override
  void queueSibling(int arc, int followers) {
    int at = arc * WIDTH;
    int head = SearchGraph.head(arcs[at + 2]);
    long origin = ParentPointers.parent(label[2]);
    queueFirst(
        label[0] - arcs[at], label[1] - arcs[at + 1], origin, head, arc + 1, arc + followers);
  }

  @Override
  void visit() {
    while (true) {
      long ends = arcs[ParentPointers.arc(label[2]) * WIDTH + 2];
      int state = SearchGraph.head(ends);
      long second = label[1];
      if (second >= Math.min(least[state], least[GOAL])) {
        return;
      }
      if (state == GOAL) {
        arrive();
        return;
      }
      least[state] = second;

      long origin = close(state);
      int next = queueChildren(state, origin);
      if (next == NO_ARC) {
        return;
      }
      label[1] = second + arcs[next * WIDTH + 1];
      label[2] = origin | next;
      generated++;
      if (!mayMatter(SearchGraph.head(arcs[next * WIDTH + 2]), label)) {
        return;
      }
    }
  }

  /** Queues the label's children, but for one that keeps the first cost, whose arc it returns. */
  private int queueChildren(int state, long origin) {
    int level = NO_ARC;
    int end = spans[2 * state + 1];
    for (int arc = spans[2 * state], last; arc < end; arc = last + 1) {
      long ends = arcs[arc * WIDTH + 2];
      last = arc + SearchGraph.followers(ends);
      if (arcs[arc * WIDTH] == 0 && level == NO_ARC) {
        level = arc++;
      }
      if (arc <= last) {
        queueFirst(label[0], label[1], origin, SearchGraph.head(ends), arc, last);
      }
    }
    return level;
  }

  /** Second costs fall along a bundle, so its last arc tells whether any is promising. */
  private void queueFirst(long first, long second, long origin, int head, int from, int last) {
    generated++;
    long room = Math.min(least[head], least[GOAL]) - second;
    if (arcs[last * WIDTH + 1] >= room) {
      return;
    }
    for (int arc = from; arc <= last; arc++) {
      child[0] = first + arcs[arc * WIDTH];
      child[1] = second + arcs[arc * WIDTH + 1];
      if (arcs[arc * WIDTH + 1] < room && child[0] <= firstCeiling && mayMatter(head, child)) {
        child[2] = origin | arc;
        open.push(child);
        return;
      }
    }
  }
}
