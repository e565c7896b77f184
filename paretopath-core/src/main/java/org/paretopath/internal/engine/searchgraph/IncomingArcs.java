package org.paretopath.internal.engine.searchgraph;

import org.paretopath.internal.engine.support.MemoryBudget;

/** A search graph's arcs, listed at their heads. */
public final class IncomingArcs {
  /** State v has the entries from {@code spans[2v]} up to {@code spans[2v + 1]}. */
  public final int[] spans;

  public final int[] arcs;
  public final int[] tails;

  public IncomingArcs(SearchGraph graph, MemoryBudget memory) {
    spans = memory.ints(2L * graph.stateCount);
    arcs = memory.ints(graph.arcCount - 1L);
    tails = memory.ints(arcs.length);
    count(graph);
    accumulate();
    fill(graph);
  }

  private void count(SearchGraph graph) {
    for (int arc = SearchGraph.ROOT_ARC + 1; arc < graph.arcCount; arc++) {
      spans[2 * SearchGraph.head(graph.ends(arc)) + 1]++;
    }
  }

  private void accumulate() {
    for (int at = 0, next = 0; at < spans.length; at += 2) {
      spans[at] = next;
      next += spans[at + 1];
      spans[at + 1] = spans[at];
    }
  }

  private void fill(SearchGraph graph) {
    for (int arc = SearchGraph.ROOT_ARC + 1; arc < graph.arcCount; arc++) {
      long ends = graph.ends(arc);
      int entry = spans[2 * SearchGraph.head(ends) + 1]++;
      arcs[entry] = arc;
      tails[entry] = SearchGraph.tail(ends);
    }
  }
}
