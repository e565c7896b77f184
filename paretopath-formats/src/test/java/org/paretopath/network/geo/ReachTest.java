package org.paretopath.network.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.paretopath.Router;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;

class ReachTest {
  @Test
  void twoStatesConnectExactlyIfASearchFindsARoute() {
    for (int seed = 0; seed < 300; seed++) {
      var random = new Random(seed);
      int states = 7;
      GraphBuilder builder = Graph.builder("c").numberedStates(0, states);
      List<int[]> edges = new ArrayList<>();
      for (int count = 5 + random.nextInt(10); edges.size() < count; ) {
        int[] ends = {random.nextInt(states), random.nextInt(states)};
        int edge = builder.addEdge(ends[0], ends[1]);
        builder.cost(edge, 0, 1, 0);
        if (random.nextInt(6) == 0) {
          builder.destinationOnly(edge);
        }
        for (int before = 0; before < edges.size(); before++) {
          if (edges.get(before)[1] == ends[0] && random.nextInt(3) == 0) {
            builder.banTurn(before, edge);
          }
        }
        edges.add(ends);
      }
      Graph graph = (seed % 2 == 0 ? builder.terminal(random.nextInt(states)) : builder).build();
      var reach = new Reach(graph);
      Router router = Router.of(graph);
      for (int from = 0; from < states; from++) {
        for (int to = 0; to < states; to++) {
          assertThat(reach.connects(reach.ofState(from), reach.ofState(to)))
              .as("seed %d, from %d to %d", seed, from, to)
              .isEqualTo(!router.route("" + from, "" + to).routes().isEmpty());
        }
      }
    }
  }
}
