package org.paretopath.internal.network;

import java.util.BitSet;
import org.paretopath.graph.Graph;

/**
 * Closes some edges of a network whose contracted nodes are all periphery, in time that grows with
 * their number.
 *
 * <p>An arc of the core may hide a closed edge, or have replaced a way round it. Its tail then
 * reaches that edge over at most one other node of the core, since a witness has two arcs. Such a
 * tail is <em>reopened</em>: it loses its arcs, and each query follows the graph's own open edges
 * from there to the core.
 */
public final class Closure {
  final BitSet closed;
  final BitSet reopened = new BitSet();

  /**
   * The heads of the arcs that are lost. The links that enter them are listed anew by each query.
   */
  final BitSet heads = new BitSet();

  final Links forward;
  final Links backward;

  public Closure(Graph graph, Network network, Links allForward, Links allBackward, BitSet closed) {
    this.closed = closed;
    var seen = new BitSet();
    var pending = new IntList();
    closed.stream().forEach(edge -> pending.add(graph.tail(edge)));
    flood(graph, network, pending, seen);
    reopened.stream().forEach(node -> addTails(graph, network.states()[node], pending));
    flood(graph, network, pending, seen);
    reopened.stream()
        .forEach(
            node -> {
              for (int link = allForward.first(node); link < allForward.end(node); link++) {
                heads.set(allForward.others[link]);
              }
            });
    forward = allForward.without(reopened);
    backward = allBackward.without(heads);
  }

  /**
   * Goes back from some states through the periphery, and reopens the nodes of the core that it
   * meets.
   */
  private void flood(Graph graph, Network network, IntList pending, BitSet seen) {
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (network.departure[state] < network.coreCount) {
        reopened.set(network.departure[state]);
      } else if (!seen.get(state) && !graph.isTerminal(state)) {
        seen.set(state);
        addTails(graph, state, pending);
      }
    }
  }

  private static void addTails(Graph graph, int state, IntList tails) {
    for (int i = 0; i < graph.inDegree(state); i++) {
      tails.add(graph.tail(graph.inEdge(state, i)));
    }
  }
}
