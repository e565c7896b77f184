package org.paretopath;

import java.lang.ref.SoftReference;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;
import org.paretopath.graph.SplitGraph;
import org.paretopath.internal.engine.Engine;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.EdgeRemoval;
import org.paretopath.internal.network.Network;
import org.paretopath.internal.network.NetworkBuilder;
import org.paretopath.internal.trip.LegSearch;

/** Lays a graph out without some edges, and remembers the last layout. Thread-safe. */
final class ClosedEdges {
  private final Graph graph;

  /** A network without shortcuts, which might hide a closed edge or have replaced a detour. */
  private SoftReference<@Nullable Network> plain = new SoftReference<>(null);

  private SoftReference<@Nullable Layout> last = new SoftReference<>(null);

  private record Layout(IntPredicate test, BitSet closed, LegSearch legs) {}

  ClosedEdges(Graph graph) {
    this.graph = graph;
  }

  /** Returns the search that avoids these edges, which is {@code open} if there are none. */
  synchronized LegSearch avoiding(IntPredicate test, LegSearch open) {
    Layout known = last.get();
    if (known != null && known.test.equals(test)) {
      return known.legs;
    }
    var closed = new BitSet();
    IntStream.range(0, graph.edgeCount()).filter(test).forEach(closed::set);
    LegSearch legs;
    if (known != null && known.closed.equals(closed)) {
      legs = known.legs;
    } else {
      legs = closed.isEmpty() ? open : without(closed);
    }
    last = new SoftReference<>(new Layout(test, closed, legs));
    return legs;
  }

  private LegSearch without(BitSet closed) {
    SplitGraph split = graph.split();
    var copies = new BitSet();
    for (int edge = 0; edge < split.graph().edgeCount(); edge++) {
      if (split.originalEdge(edge) >= 0 && closed.get(split.originalEdge(edge))) {
        copies.set(edge);
      }
    }
    Network network = EdgeRemoval.apply(split.graph(), plainNetwork(), copies);
    return new LegSearch(graph, new Engine(split.graph(), network, Tuning.DEFAULT), closed::get);
  }

  private Network plainNetwork() {
    Network network = plain.get();
    if (network == null) {
      network = NetworkBuilder.withDeadEndsAside(graph.split().graph());
      plain = new SoftReference<>(network);
    }
    return network;
  }
}
