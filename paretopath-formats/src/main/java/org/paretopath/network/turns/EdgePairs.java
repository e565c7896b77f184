package org.paretopath.network.turns;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.paretopath.graph.Graph;

/** Every way into a state with every way out of it. */
final class EdgePairs {
  /** A hub's pairs grow with the square of its edges. Roads have about three for each edge. */
  private static final long MOST = Graph.MAX_EDGES;

  @FunctionalInterface
  interface Visitor {
    void visit(int entry, int exit);
  }

  private EdgePairs() {}

  static void forEach(Graph graph, IntPredicate isWanted, Visitor visitor) {
    int[] states = IntStream.range(0, graph.stateCount()).filter(isWanted).toArray();
    long count =
        IntStream.of(states)
            .mapToLong(state -> (long) graph.inDegree(state) * graph.outDegree(state))
            .sum();
    if (count > MOST) {
      throw new IllegalArgumentException(
          "the graph has %s turns, and at most %s can have rules".formatted(count, MOST));
    }
    for (int state : states) {
      for (int i = 0; i < graph.inDegree(state); i++) {
        for (int j = 0; j < graph.outDegree(state); j++) {
          visitor.visit(graph.inEdge(state, i), graph.outEdge(state, j));
        }
      }
    }
  }
}
