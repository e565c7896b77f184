package org.paretopath.internal.network;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.paretopath.graph.Graph;

/**
 * Closes some edges of a network whose contracted nodes are all periphery, in time that grows with
 * their number.
 *
 * <p>A shortcut may hide a closed edge, and its tail then lies upward of that edge's. It may also
 * have been a witness, which has two arcs, against a way round the edge. That way starts at the
 * same tail, or upward of an edge into it. All those nodes are <em>reopened</em>: they lose their
 * arcs, and a query leaves them by the graph's own open edges and climbs from there.
 */
public final class Closure {
  final BitSet closed;
  final BitSet reopened = new BitSet();

  /**
   * The heads of the core's arcs that are lost. The links that enter them are listed anew by each
   * query.
   */
  final BitSet heads = new BitSet();

  final Links forward;
  final Links backward;

  private final Graph graph;
  private final Network network;
  private final IntList pending = new IntList();

  public Closure(Graph graph, Network network, Links allForward, Links allBackward, BitSet closed) {
    this.graph = graph;
    this.network = network;
    this.closed = closed;
    var tails = new BitSet();
    closed.stream().forEach(edge -> tails.set(graph.tail(edge)));
    // The first closed edge of a way starts on the rim, which spares the inside of an area.
    tails.stream().filter(this::isOnRim).forEach(this::reopenFrom);
    for (int node : reopened.stream().toArray()) {
      int state = network.states()[node];
      for (int i = 0; i < graph.inDegree(state); i++) {
        if (!closed.get(graph.inEdge(state, i))) {
          reopenFrom(graph.tail(graph.inEdge(state, i)));
        }
      }
    }
    tails.stream()
        .map(state -> network.departure[state])
        .filter(node -> node < network.coreCount)
        .forEach(reopened::set);
    BitSet inCore = reopened.get(0, network.coreCount);
    inCore.stream()
        .forEach(
            node -> {
              for (int link = allForward.first(node); link < allForward.end(node); link++) {
                heads.set(allForward.others[link]);
              }
            });
    forward = allForward.without(inCore);
    backward = allBackward.without(heads);
  }

  /**
   * Returns whether a state has an open edge that a shortcut could hold. None holds a terminal's.
   */
  private boolean isOnRim(int state) {
    IntPredicate counts =
        edge ->
            !closed.get(edge)
                && !graph.isTerminal(graph.tail(edge))
                && !graph.isTerminal(graph.head(edge));
    boolean found = false;
    for (int i = 0; i < graph.outDegree(state); i++) {
      found |= counts.test(graph.outEdge(state, i));
    }
    for (int i = 0; i < graph.inDegree(state); i++) {
      found |= counts.test(graph.inEdge(state, i));
    }
    return found;
  }

  /** Reopens a state, and each node from which arcs lead down to it. */
  private void reopenFrom(int state) {
    Periphery periphery = network.periphery;
    pending.add(network.departure[state]);
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (!reopened.get(node) && node >= network.coreCount) {
        int list = network.peripheryList(node, false);
        for (long i = periphery.firstPiece().get(list);
            i < periphery.firstPiece().get(list + 1);
            i++) {
          int edge = network.pieces.first((int) periphery.pieces().get((int) i));
          pending.add(network.departure[graph.tail(edge)]);
        }
      }
      reopened.set(node);
    }
  }
}
