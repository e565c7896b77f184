package org.paretopath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.paretopath.Index;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.Metadata;
import org.paretopath.graph.Objective;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.RandomGraphs;

class PackedNetworkTest {
  @Test
  void anUnpackedGraphHasTheFrontsOfTheOriginal() throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      Graph graph = RandomGraphs.small(new Random(seed), 1 + seed % 6);
      Router router = Router.of(new PackedNetwork(Planner.of(graph)).planner().graph());
      assertThat(router.route("0", "1").routes())
          .as("seed %d", seed)
          .extracting(Route::edges)
          .map(edges -> BruteForce.cost(graph, edges))
          .containsExactlyElementsOf(BruteForce.front(graph, 0, 1));
    }
  }

  @Test
  void turnsNegativeCostsHeightsAndNamesArrive() throws IOException {
    GraphBuilder builder = Graph.builder("km").geographic(true);
    builder.edge("s", "v", 1).edge("v", "t", 1).edge("v", "t", 2).edge("v", "t", 3);
    builder.coordinates(0, 8, 50).coordinates(1, 8.1, 50).coordinates(2, 8.2, 50);
    builder.banTurn(0, 1).turnCost(0, 2, 0, new BigDecimal("0.5"));
    builder.shape(0, 8.05, 50.01).heights(0, new double[] {100, 120, 90});
    Graph graph =
        builder
            .build()
            .withSignedObjective(new Objective("kwh", "kWh", 0, false), edge -> -edge)
            .withMetadata(Metadata.NONE.withStateNames(Map.of("Mill", List.of("s"))));

    for (Planner source : List.of(Planner.of(graph), Planner.of(Index.prepare(graph)))) {
      Planner arrived = new PackedNetwork(source).planner();
      assertThat(arrived.answer(Query.between("mill", "t")).routes())
          .map(route -> route.cost().toString())
          .containsExactly("[3.5, -2]", "[4, -3]");
      assertThat(arrived.graph().geometry().orElseThrow().heights(0)).containsExactly(100, 120, 90);
    }
  }

  @Test
  void aGraphOfSeveralChunksIsUnpackedOnce() throws IOException {
    Graph graph = RandomGraphs.grid(new Random(1), 220, 2, 1, 999);
    var packed = new PackedNetwork(Planner.of(graph));
    Planner planner = packed.planner();
    int last = graph.edgeCount() - 1;
    assertThat(planner.graph().cost(last, 1)).isEqualTo(graph.cost(last, 1));
    assertThat(packed.planner()).isSameAs(planner);
  }
}
