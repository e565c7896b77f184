package org.paretopath.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import org.paretopath.graph.Graph;

/** Takes edges out of a network without shortcuts, which is far quicker than laying it out anew. */
public final class EdgeRemoval {
  private final Graph graph;
  private final Network network;
  private final Bundles bundles;
  private final BitSet removed;
  private final ArcList arcs;
  private final long[] row;

  private EdgeRemoval(Graph graph, Network network, BitSet removed) {
    this.graph = graph;
    this.network = network;
    this.removed = removed;
    bundles = network.bundles;
    arcs = new ArcList(network.objectives(), 0);
    row = new long[network.objectives()];
  }

  /** Returns a copy of a graph's plain network without some of its edges. */
  public static Network apply(Graph graph, Network plain, BitSet removed) {
    return new Network(
        plain.objectiveOf,
        plain.departure,
        plain.arrival,
        plain.coreCount,
        new EdgeRemoval(graph, plain, removed).remainingBundles(),
        plain.pieces);
  }

  private Bundles remainingBundles() {
    var touched = new BitSet();
    for (int edge = removed.nextSetBit(0); edge >= 0; edge = removed.nextSetBit(edge + 1)) {
      touched.set(Bundles.leaving(network.departure[graph.tail(edge)]));
      touched.set(Bundles.entering(network.arrival[graph.head(edge)]));
    }
    var writer = new Bundles.Writer(row.length, bundles.nodeCount(), graph.edgeCount());
    for (int list = touched.nextSetBit(0); list >= 0; list = touched.nextSetBit(list + 1)) {
      writer.copyUpTo(list, bundles);
      writer.append(remainingArcs(list));
    }
    writer.copyUpTo(2 * bundles.nodeCount(), bundles);
    return writer.finish();
  }

  /** Reads the graph, since the network lacks any edge that a parallel one dominates. */
  private ArcList remainingArcs(int list) {
    arcs.clear();
    int first = bundles.firstBundle[list];
    int end = bundles.firstBundle[list + 1];
    if (first == end) {
      return arcs;
    }
    boolean leaves = list == Bundles.leaving(list / 2);
    int anyEdge = bundles.pieces[bundles.firstArc[first]];
    int state = leaves ? graph.tail(anyEdge) : graph.head(anyEdge);
    for (int i = 0; i < (leaves ? graph.outDegree(state) : graph.inDegree(state)); i++) {
      int edge = leaves ? graph.outEdge(state, i) : graph.inEdge(state, i);
      int other = leaves ? network.arrival[graph.head(edge)] : network.departure[graph.tail(edge)];
      if (!removed.get(edge) && Arrays.binarySearch(bundles.otherEnd, first, end, other) >= 0) {
        Arrays.setAll(row, k -> graph.scaledCost(edge, network.objectiveOf[k]));
        arcs.add(other, row, 0, edge);
      }
    }
    return arcs;
  }
}
