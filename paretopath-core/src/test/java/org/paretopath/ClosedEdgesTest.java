package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.testing.RandomGraphs;

/**
 * On graphs too large for brute force, where a core is left and its shortcuts hide closed edges.
 */
class ClosedEdgesTest {
  @Test
  void closingEdgesGivesTheFrontsOfAGraphWithoutThem() {
    for (int seed = 0; seed < 60; seed++) {
      var random = new Random(seed);
      GraphBuilder builder =
          RandomGraphs.grid(random, 12, 1 + seed % 3 + seed / 30, 0, 9)
              .keepEdges(edge -> random.nextInt(6) > 0)
              .toBuilder();
      Graph graph = builder.terminal(random.nextInt(144)).terminal(random.nextInt(144)).build();
      Graph wide = seed % 2 == 0 ? graph : withBans(graph, random);
      Router whole = seed % 5 == 0 ? Router.of(Index.prepare(wide)) : Router.of(wide);
      List<String> some = wide.objectiveNames().subList(seed / 30, wide.objectives().size());
      Router router = seed < 30 ? whole : whole.select(some);
      Graph ruled = wide.select(some);
      List<String> ends = random.ints(4, 0, 144).mapToObj(ruled::id).toList();
      for (int count : new int[] {1, 8, 40, 0}) {
        var closed = new BitSet();
        random.ints(count, 0, ruled.edgeCount()).forEach(closed::set);
        if (count == 0 && seed % 4 > 0) {
          closeSquare(ruled, random, closed);
        }
        Router without = Router.of(ruled.keepEdges(edge -> !closed.get(edge)));
        SearchOptions options = SearchOptions.defaults().withClosedEdges(closed::get);
        List<Result> results = new ArrayList<>();
        router.matrix(ends, ends, options, results::add);
        ends.forEach(to -> results.add(router.route(ends.get(0), to, options)));
        for (Result result : results) {
          assertThat(result.routes().stream().map(Route::cost).toList())
              .as("seed %d", seed)
              .isEqualTo(
                  without.route(result.from(), result.to()).routes().stream()
                      .map(Route::cost)
                      .toList());
          assertThat(result.routes())
              .noneMatch(route -> IntStream.of(route.edges()).anyMatch(closed::get));
        }
      }
    }
  }

  private static void closeSquare(Graph graph, Random random, BitSet closed) {
    int row = random.nextInt(9);
    int column = random.nextInt(9);
    IntPredicate inside =
        state -> Math.abs(state / 12 - row) < 3 && Math.abs(state % 12 - column) < 3;
    IntStream.range(0, graph.edgeCount())
        .filter(edge -> inside.test(graph.tail(edge)) || inside.test(graph.head(edge)))
        .forEach(closed::set);
  }

  private static Graph withBans(Graph graph, Random random) {
    GraphBuilder builder = graph.toBuilder();
    random
        .ints(150, 0, graph.edgeCount())
        .filter(edge -> graph.outDegree(graph.head(edge)) > 0)
        .forEach(edge -> builder.banTurn(edge, graph.outEdge(graph.head(edge), 0)));
    return builder.build();
  }
}
