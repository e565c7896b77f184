package org.paretopath.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import org.paretopath.graph.Graph;

/** The bundles that a query works out for itself, from pieces, open edges and connectors. */
final class OwnBundles {
  private final Graph graph;
  private final Network network;
  private final long[] row;

  /** An arc that costs this much in every objective is of no use, and is not listed. */
  final long[] useless;

  private final IntList stack = new IntList();

  private Bundles bundles;
  private int count;

  OwnBundles(Graph graph, Network network) {
    this.graph = graph;
    this.network = network;
    row = new long[network.objectives()];
    useless = new long[row.length];
    bundles = new Bundles(row.length, new int[1], new int[0], new int[1], new long[0], new int[0]);
  }

  Bundles bundles() {
    return bundles;
  }

  void clear() {
    Arrays.fill(useless, Long.MAX_VALUE);
    count = 0;
  }

  /** Keeps the bundle that starts at an arc of a tidy list, and returns its index. */
  int add(ArcList list, int from, int to) {
    int at = bundles.firstArc[count];
    if (at + to - from > bundles.pieces.length) {
      int capacity = 2 * (at + to - from);
      bundles =
          new Bundles(
              row.length,
              bundles.firstBundle,
              bundles.otherEnd,
              Arrays.copyOf(bundles.firstArc, capacity + 1),
              Arrays.copyOf(bundles.costs, capacity * row.length),
              Arrays.copyOf(bundles.pieces, capacity));
    }
    for (int arc = from; arc < to; arc++, at++) {
      for (int k = 0; k < row.length; k++) {
        bundles.costs[at * row.length + k] = list.cost(arc, k);
      }
      bundles.pieces[at] = (int) list.piece(arc);
    }
    bundles.firstArc[count + 1] = at;
    return count++;
  }

  /** Lists the open arcs between a node of the periphery and those above it. */
  void listUpward(int node, boolean leaving, BitSet closed, ArcList list) {
    Periphery periphery = network.periphery;
    int index = network.peripheryList(node, leaving);
    for (int i = (int) periphery.firstPiece().get(index);
        i < periphery.firstPiece().get(index + 1);
        i++) {
      listPiece((int) periphery.pieces().get(i), leaving, closed, list);
    }
  }

  /** Lists the open edges that leave a node. */
  void listOpen(int node, BitSet closed, ArcList list) {
    int state = network.states()[node];
    for (int i = 0; i < graph.outDegree(state); i++) {
      int edge = graph.outEdge(state, i);
      if (!closed.get(edge) && graph.head(edge) != state) {
        listPiece(edge, true, closed, list);
      }
    }
  }

  private void listPiece(int piece, boolean leaving, BitSet closed, ArcList list) {
    stack.clear();
    stack.add(piece);
    Arrays.fill(row, 0);
    int first = -1;
    int edge = -1;
    while (!stack.isEmpty()) {
      edge = network.pieces.next(stack);
      first = first < 0 ? edge : first;
      boolean useful = false;
      for (int k = 0; k < row.length; k++) {
        row[k] += graph.scaledCost(edge, network.objectiveOf[k]);
        useful |= row[k] < useless[k];
      }
      if (!useful || closed.get(edge)) {
        return;
      }
    }
    int other = leaving ? network.arrival[graph.head(edge)] : network.departure[graph.tail(first)];
    list.add(other, row, 0, piece);
  }
}
