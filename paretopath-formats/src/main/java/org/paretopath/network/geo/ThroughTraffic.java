package org.paretopath.network.geo;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.paretopath.graph.Components;
import org.paretopath.graph.Graph;

/** Finds the edges that take no through traffic. */
public final class ThroughTraffic {
  /**
   * Public roads with so many junctions are a network of their own, and lie in nobody's grounds.
   */
  private static final int TOWN_STATES = 1000;

  private ThroughTraffic() {}

  /**
   * Adds to the edges for destination traffic those public ones that can only be reached or left
   * over them. Mappers seldom tag every lane behind the sign.
   */
  public static BitSet widened(Graph graph, BitSet tagged) {
    IntPredicate isPublic = edge -> !tagged.get(edge);
    Components strong = Components.strong(graph, isPublic);
    Components weak = Components.weak(graph);
    int[] largest = new int[weak.count()];
    for (int state = 0; state < graph.stateCount(); state++) {
      largest[weak.of(state)] = Math.max(largest[weak.of(state)], strong.sizeAt(state));
    }
    var cores = new BitSet();
    for (int state = 0; state < graph.stateCount(); state++) {
      cores.set(
          state,
          !graph.isTerminal(state)
              && strong.sizeAt(state)
                  >= Math.max(2, Math.min(TOWN_STATES, largest[weak.of(state)])));
    }
    var all = (BitSet) tagged.clone();
    for (boolean forward : new boolean[] {true, false}) {
      BitSet behind = Components.reach(graph, cores, forward, edge -> true);
      behind.andNot(Components.reach(graph, cores, forward, isPublic));
      IntStream.range(0, graph.edgeCount())
          .filter(edge -> behind.get(forward ? graph.tail(edge) : graph.head(edge)))
          .forEach(all::set);
    }
    return all;
  }
}
