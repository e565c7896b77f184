package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import org.paretopath.internal.engine.searchgraph.IncomingArcs;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.LabelQueue;
import org.paretopath.internal.engine.support.MemoryBudget;

/**
 * A search graph with two objectives as a {@link MergeKernel} reads it: the states in an order in
 * which most come after the tails of their cheap arcs, and each state's incoming arcs.
 */
final class Predecessors {
  /** An entry holds an arc's two costs, and then its tail and its number. */
  static final int ENTRY = 3;

  /** The states but for the start, by falling distance to the goal in the first objective. */
  final int[] order;

  final long[] entries;

  /** By state: the largest first cost of an arc that leaves it. */
  final long[] longest;

  private final int[] spans;

  Predecessors(SearchGraph graph, MemoryBudget memory) {
    order = memory.ints(graph.stateCount - 1L);
    entries = memory.longs(ENTRY * (graph.arcCount - 1L));
    longest = memory.longs(graph.stateCount);
    memory.reserve(2L * graph.stateCount, Integer.BYTES);
    try (MemoryBudget scratch = memory.part()) {
      var incoming = new IncomingArcs(graph, scratch);
      spans = incoming.spans;
      listEntries(graph, incoming);
      sort(graph, new LabelQueue(2, scratch));
    }
  }

  private void listEntries(SearchGraph graph, IncomingArcs incoming) {
    for (int i = 0; i < incoming.arcs.length; i++) {
      int arc = incoming.arcs[i];
      int tail = incoming.tails[i];
      entries[ENTRY * i] = graph.arcs[arc * graph.width];
      entries[ENTRY * i + 1] = graph.arcs[arc * graph.width + 1];
      entries[ENTRY * i + 2] = (long) tail << Integer.SIZE | arc;
      longest[tail] = Math.max(longest[tail], entries[ENTRY * i]);
    }
  }

  /** An arc against this order has a reduced first cost of at least its own. */
  private void sort(SearchGraph graph, LabelQueue queue) {
    long[] row = new long[2];
    for (int state = GOAL + 1; state < graph.stateCount; state++) {
      if (state != graph.start) {
        // Floats that are not negative sort as their bits do.
        row[0] = (long) Integer.MAX_VALUE - Float.floatToIntBits(graph.firstToGoal(state));
        row[1] = state;
        queue.push(row);
      }
    }
    for (int i = 0; queue.popBelow(Long.MAX_VALUE, row); i++) {
      order[i] = (int) row[1];
    }
    order[order.length - 1] = GOAL;
  }

  int from(int state) {
    return ENTRY * spans[2 * state];
  }

  int to(int state) {
    return ENTRY * spans[2 * state + 1];
  }

  int tail(int entry) {
    return (int) (entries[entry + 2] >>> Integer.SIZE);
  }

  int arc(int entry) {
    return (int) entries[entry + 2];
  }

  void swap(int entry, int other) {
    for (int i = 0; i < ENTRY; i++) {
      long value = entries[entry + i];
      entries[entry + i] = entries[other + i];
      entries[other + i] = value;
    }
  }
}
