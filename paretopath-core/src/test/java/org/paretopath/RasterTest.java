package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.paretopath.collect.CompactLongs;
import org.paretopath.graph.Accrual;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;
import org.paretopath.testing.RandomRaster;

/** A raster answers as its moves do when they are written out as edges. */
class RasterTest {
  private static final SearchOptions ALL = SearchOptions.defaults();

  private static String anyCell(Random random, Graph graph) {
    return graph.id(random.nextInt(graph.stateCount()));
  }

  private static List<String> moves(Graph graph, IntStream edges) {
    return edges
        .mapToObj(
            edge ->
                graph.tail(edge) + " " + graph.head(edge) + " " + graph.cost(edge, 0).doubleValue())
        .sorted()
        .toList();
  }

  @Test
  void theCellsImplyTheEdges() {
    for (int seed = 0; seed < 60; seed++) {
      var raster = new RandomRaster(new Random(seed * 7919L), seed < 50 ? 7 : 90, 1);
      Graph graph = raster.cells;
      List<String> expected = moves(raster.edges, raster.edges.edges());
      assertThat(moves(graph, graph.edges())).isEqualTo(expected);
      for (boolean leaving : new boolean[] {true, false}) {
        IntStream listed =
            IntStream.range(0, graph.stateCount())
                .flatMap(
                    cell ->
                        leaving
                            ? IntStream.range(0, graph.outDegree(cell))
                                .map(i -> graph.outEdge(cell, i))
                            : IntStream.range(0, graph.inDegree(cell))
                                .map(i -> graph.inEdge(cell, i)));
        assertThat(moves(graph, listed)).isEqualTo(expected);
      }
    }
  }

  /** Returns a result's status and costs, once each route is seen to cost what its edges do. */
  private static String summary(Result result) {
    Graph graph = result.graph();
    for (Route route : result.routes()) {
      for (int k = 0; k < graph.objectives().size(); k++) {
        int objective = k;
        LongStream costs =
            Arrays.stream(route.edges()).mapToLong(edge -> graph.scaledCost(edge, objective));
        assertThat(route.scaledCost(k))
            .isEqualTo(graph.objectives().get(k).isSum() ? costs.sum() : costs.max().orElse(0));
      }
      assertThat(route.states().subList(0, route.edges().length))
          .isEqualTo(
              Arrays.stream(route.edges()).mapToObj(edge -> graph.id(graph.tail(edge))).toList());
    }
    return result.to() + " " + result.status() + result.routes().stream().map(Route::cost).toList();
  }

  private static SearchOptions anyOptions(Random random, Graph graph) {
    SearchOptions options = ALL;
    if (random.nextInt(3) == 0) {
      options = options.withRelativeBudget("c0", BigDecimal.valueOf(random.nextInt(60)));
    }
    if (random.nextInt(3) == 0) {
      options = options.withBudget("c1", random.nextInt(1500) / 7.0);
      options = random.nextBoolean() ? options.withResource("c1") : options;
    }
    if (random.nextInt(4) == 0) {
      options = options.withMinimize("c0");
    }
    return random.nextInt(4) == 0
        ? options.withStops(List.of(Waypoint.at(anyCell(random, graph))))
        : options;
  }

  private static List<String> answers(Graph graph, long seed) {
    var random = new Random(seed);
    SearchOptions options = anyOptions(random, graph);
    if (random.nextInt(3) == 0) {
      options =
          options.withClosedEdges(edge -> (31 * graph.tail(edge) + graph.head(edge)) % 7 == 0);
    }
    List<String> sources = List.of(anyCell(random, graph), anyCell(random, graph));
    List<String> targets =
        List.of(anyCell(random, graph), anyCell(random, graph), anyCell(random, graph));
    Router router = Router.of(graph);
    List<String> answers = new ArrayList<>();
    router.matrix(sources, targets, options, result -> answers.add(summary(result)));
    router.nearest(
        sources.stream().map(Waypoint::at).toList(),
        targets.stream().map(Waypoint::at).toList(),
        options,
        front -> {
          answers.add(summary(front.result()));
          for (Route route : front.result().routes()) {
            assertThat(route.states()).endsWith(targets.get(front.target(route)));
          }
        });
    router.reach(
        Waypoint.at(sources.get(0)),
        options.withBudget("c0", 15),
        result -> answers.add(summary(result)));
    return answers;
  }

  @Test
  void everyOptionWorksAsOnEdges() {
    for (long seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
      var raster =
          new RandomRaster(new Random(seed * 7919), seed % 3 == 0 ? 7 : 16, seed % 3 == 0 ? 3 : 2);
      assertThat(answers(raster.cells, seed * 104_729))
          .as("seed %s", seed)
          .isEqualTo(answers(raster.edges, seed * 104_729));
    }
  }

  @Test
  void worstEdgeCostsWorkAsOnEdges() {
    for (long seed = 0; seed < Integer.getInteger("seeds", 100); seed++) {
      var random = new Random(seed * 7919);
      var raster = new RandomRaster(random, 6, 2 + random.nextInt(2));
      Graph cells = raster.cells;
      Graph edges = raster.edges;
      for (String name : cells.objectiveNames()) {
        if (random.nextBoolean()) {
          cells = cells.withAccrual(name, Accrual.WORST_EDGE);
          edges = edges.withAccrual(name, Accrual.WORST_EDGE);
        }
      }
      assertThat(answers(cells, seed * 104_729))
          .as("seed %s", seed)
          .isEqualTo(answers(edges, seed * 104_729));
    }
  }

  /** Each row is a lane that trades one cost for the other, and dear rows part some of them. */
  private static Result lanes(int... rows) {
    int columns = 200;
    List<Grid.Layer> layers = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      CompactLongs values =
          CompactLongs.of(
              41 * columns,
              cell -> {
                int lane = Arrays.binarySearch(rows, cell / columns);
                boolean isEnd = cell % columns == 0 || cell % columns == columns - 1;
                return isEnd
                    ? 0
                    : lane < 0
                        ? 1000
                        : 100 + sign * (lane == 0 ? -5 : lane == rows.length - 1 ? 5 : lane - 2);
              });
      layers.add(new Grid.Layer("c" + sign, "", values, 0, false));
    }
    Graph graph =
        new Grid(41, columns, 4, BigDecimal.ONE, new BitSet()).graph(layers, i -> 0, false);
    return Router.of(graph).route("20:0", "20:199");
  }

  @Test
  void aShortlistTellsRoutesApartByDistance() {
    Result sideBySide = lanes(18, 20, 22);
    Result apart = lanes(5, 20, 35);
    assertThat(List.of(sideBySide, apart)).allMatch(front -> front.routes().size() == 3);
    assertThat(Shortlist.of(sideBySide, 3).routes()).hasSize(2);
    assertThat(Shortlist.of(apart, 3).routes()).hasSize(3);
  }

  @Test
  void whatNeedsStoredEdgesIsRefused() {
    Graph graph = new RandomRaster(new Random(1), 5, 2).cells;
    assertThatThrownBy(() -> Index.prepare(graph))
        .hasMessageContaining("an index cannot take a raster");
    assertThatThrownBy(graph::toBuilder).hasMessageContaining("raster");
    Waypoint halfWay = Waypoint.onEdges("half", List.of(new EdgePoint(0, 0.5)));
    assertThatThrownBy(() -> Router.of(graph).route(halfWay, Waypoint.at("1:1"), ALL))
        .hasMessageContaining("part-way");
  }
}
