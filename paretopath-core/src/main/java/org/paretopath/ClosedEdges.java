package org.paretopath;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;
import org.paretopath.graph.SplitGraph;
import org.paretopath.internal.engine.Engine;
import org.paretopath.internal.engine.GridEngine;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.NetworkBuilder;
import org.paretopath.internal.trip.LegSearch;

/** Makes the searches that keep off some edges, and remembers the last one. Thread-safe. */
final class ClosedEdges {
  private final Graph graph;
  private final LegSearch open;

  /** An index's shortcuts reach too far to be mended, so it needs a second network. */
  private @Nullable Engine unindexed;

  private volatile @Nullable Closed last;

  private record Closed(IntPredicate test, LegSearch legs) {}

  ClosedEdges(Graph graph, LegSearch open, boolean indexed) {
    this.graph = graph;
    this.open = open;
    unindexed = !indexed && open.engine instanceof Engine engine ? engine : null;
  }

  /** Returns the search that avoids these edges. */
  LegSearch avoiding(IntPredicate test) {
    Closed known = last;
    if (known == null || !known.test.equals(test)) {
      known = new Closed(test, without(test));
      last = known;
    }
    return known.legs;
  }

  private LegSearch without(IntPredicate test) {
    if (open.engine instanceof GridEngine cells) {
      return new LegSearch(graph, cells.avoiding(test), test);
    }
    var closed = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (test.test(edge)) {
        closed.set(edge);
      }
    }
    return closed.isEmpty()
        ? open
        : new LegSearch(graph, unindexed().avoiding(copiesOf(closed)), closed::get);
  }

  private BitSet copiesOf(BitSet closed) {
    SplitGraph split = graph.split();
    Graph searched = split.graph();
    var copies = new BitSet();
    closed.stream()
        .map(graph::tail)
        .distinct()
        .flatMap(tail -> IntStream.concat(IntStream.of(tail), IntStream.of(split.copiesOf(tail))))
        .forEach(
            state -> {
              for (int i = 0; i < searched.outDegree(state); i++) {
                int original = split.originalEdge(searched.outEdge(state, i));
                if (original >= 0 && closed.get(original)) {
                  copies.set(searched.outEdge(state, i));
                }
              }
            });
    return copies;
  }

  private synchronized Engine unindexed() {
    if (unindexed == null) {
      Graph searched = graph.split().graph();
      unindexed = new Engine(searched, NetworkBuilder.thorough(searched), Tuning.DEFAULT);
    }
    return unindexed;
  }
}
