package org.paretopath.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;

/** The shape of a network. The engine's property tests check that it keeps the fronts. */
class NetworkBuilderTest {
  private static final int STATES = 20_000;

  @Test
  void aLongRoadShrinksAndLittleLiesAboveAnyOfItsStates() {
    Graph graph = ring(1);
    Network network = NetworkBuilder.thorough(graph);
    Links forward = Links.ofCore(network);
    var scope = new QueryGraph(graph, network, forward, forward.reversed());

    assertThat(network.coreCount).isLessThan(STATES / 100);
    for (int node : network.departure) {
      scope.open(new int[] {node}, new int[0]);
      assertThat(scope.size() - network.coreCount).isLessThan(60);
    }
  }

  @Test
  void parallelEdgesDoNotMultiply() {
    Graph graph = ring(4);

    assertThat(NetworkBuilder.thorough(graph).pieces.shortcutCount())
        .isLessThan(graph.edgeCount() / 2);
  }

  /** A two-way ring whose parallel edges do not dominate each other. */
  private static Graph ring(int lanes) {
    GraphBuilder builder = Graph.builder(List.of("a", "b")).numberedStates(0, STATES);
    for (int state = 0; state < STATES; state++) {
      int next = (state + 1) % STATES;
      for (int lane = 0; lane < lanes; lane++) {
        for (int edge : new int[] {builder.addEdge(state, next), builder.addEdge(next, state)}) {
          builder.cost(edge, 0, (long) lane * (state + 1), 0);
          builder.cost(edge, 1, (long) (lanes - lane) * (state + 1), 0);
        }
      }
    }
    return builder.build();
  }
}
