package org.paretopath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.testing.RandomGraphs;

class ShortlistTest {
  @Test
  void keepsTheRulesAndLeavesOutOnlyWhatBreaksThem() {
    int choices = 0;
    for (int seed = 0; seed < 150; seed++) {
      var random = new Random(seed);
      Graph grid = RandomGraphs.grid(random, 5, 2 + seed % 3, 1, 99);
      Graph graph = seed % 2 == 0 ? grid : scattered(grid, random);
      Result front = Router.of(graph).route(graph.id(0), graph.id(1 + random.nextInt(24)));
      int count = 1 + random.nextInt(8);

      Shortlist list = Shortlist.of(front, count);

      List<Route> chosen = list.routes();
      assertThat(chosen).as("seed %d", seed).hasSizeBetween(1, count).doesNotHaveDuplicates();
      assertThat(list.result().routes())
          .containsExactlyElementsOf(front.routes().stream().filter(chosen::contains).toList());
      assertThat(chosen).map(list::title).doesNotHaveDuplicates();
      IntToDoubleFunction length = edge -> length(graph, edge);
      double shortest =
          front.routes().stream().mapToDouble(route -> sum(route, length)).min().orElseThrow();
      List<Route> direct =
          front.routes().stream().filter(route -> sum(route, length) <= 1.5 * shortest).toList();
      assertThat(direct).containsAll(chosen);
      for (Route route : direct) {
        List<Route> others = chosen.stream().filter(other -> !other.equals(route)).toList();
        boolean differs = others.stream().allMatch(other -> overlap(graph, other, route) <= 0.8);
        if (chosen.contains(route) ? list.bestIn(route).isEmpty() : chosen.size() < count) {
          assertThat(differs).as("seed %d, %s", seed, route).isEqualTo(chosen.contains(route));
        }
      }
      for (int k = 0; k < graph.objectives().size(); k++) {
        assertTellsTheTruth(list, direct, k, count);
      }
      choices += chosen.size() > 1 && chosen.size() < front.found() ? 1 : 0;
    }
    assertThat(choices).isGreaterThan(50);
  }

  private static void assertTellsTheTruth(Shortlist list, List<Route> direct, int k, int count) {
    String name = list.result().graph().objectiveNames().get(k);
    long least = direct.stream().mapToLong(route -> route.scaledCost(k)).min().orElseThrow();
    if (k < count) {
      assertThat(list.routes()).anyMatch(route -> route.scaledCost(k) <= 1.02 * least);
    }
    for (Route route : list.routes()) {
      assertThat(list.bestIn(route).contains(name)).isEqualTo(route.scaledCost(k) == least);
      if (list.title(route).equals("least " + name)) {
        assertThat(list.bestIn(route)).contains(name);
      } else if (list.title(route).equals("less " + name)) {
        assertThat(list.routes())
            .filteredOn(other -> !other.equals(route) && other.scaledCost(k) <= route.scaledCost(k))
            .allMatch(other -> list.title(other).equals("least " + name));
      }
    }
  }

  @Test
  void aBestIsListedHoweverMuchItSharesUnlessItGainsNextToNothing() {
    List<List<String>> titles = new ArrayList<>();
    for (int stress : new int[] {85, 99}) {
      GraphBuilder builder = Graph.builder("time", "stress");
      IntStream.range(0, 9).forEach(i -> builder.edge("" + i, "" + (i + 1), 1, 0));
      builder.edge("9", "t", 1, 100).edge("9", "t", 2, stress);
      Shortlist list = Shortlist.of(Router.of(builder.build()).route("0", "t"), 6);
      titles.add(
          list.routes().stream().map(route -> list.title(route) + list.bestIn(route)).toList());
    }
    assertThat(titles)
        .containsExactly(List.of("fastest[time]", "quietest[stress]"), List.of("fastest[time]"));
  }

  @Test
  void theFastestLeadsAndTitlesSayWhatEachIsBestAt() {
    Graph graph =
        Graph.builder("stress", "time", "noise")
            .edge("s", "t", 9, 10, 9)
            .edge("s", "t", 1, 30, 8)
            .edge("s", "t", 8, 28, 1)
            .edge("s", "t", 4, 15, 4)
            .edge("s", "t", 2, 20, 7)
            .build();

    Shortlist list = Shortlist.of(Router.of(graph).route("s", "t"), 9);

    assertThat(list.routes())
        .map(route -> list.title(route) + " " + route.edges()[0])
        .containsExactly("fastest 0", "balanced 3", "quieter 4", "least noise 2", "quietest 1");
    assertThat(list.result().isWholeFront()).isTrue();
  }

  @Test
  void onlyTheRunnerUpGetsAComparative() {
    GraphBuilder builder = Graph.builder("time", "stress");
    IntStream.of(0, 1, 2, 4, 7, 8, 10).forEach(i -> builder.edge("s", "t", 10 + i, 10 - i));

    Shortlist list = Shortlist.of(Router.of(builder.build()).route("s", "t"), 9);

    assertThat(list.routes())
        .map(list::title)
        .containsExactly(
            "fastest",
            "alternative",
            "alternative 2",
            "balanced",
            "alternative 3",
            "quieter",
            "quietest");
  }

  @Test
  void aPartOfTheFrontStatesItsBound() {
    Graph graph = Graph.builder("a", "b").edge("s", "t", 10, 12).edge("s", "t", 11, 10).build();

    Result one = Shortlist.of(Router.of(graph).route("s", "t"), 1).result();

    assertThat(one.found()).isEqualTo(2);
    assertThat(one.epsilon().orElseThrow()).isBetween(0.2, 0.201);
  }

  @Test
  void onlyThePartOfAnEdgeThatIsTravelledCounts() {
    // From the very end of a long road, two short ways lead on.
    GraphBuilder builder = Graph.builder("time", "toll");
    builder.edge("far", "fork", 100, 0).edge("fork", "t", 1, 100).edge("fork", "t", 2, 99);
    builder.coordinates(0, -100, 0).coordinates(1, 0, 0).coordinates(2, 1, 0);
    Router router = Router.of(builder.build());

    List<Integer> sizes =
        IntStream.of(50, 99)
            .mapToObj(at -> Waypoint.onEdges("here", List.of(new EdgePoint(0, at / 100.0))))
            .map(start -> router.route(start, Waypoint.at("t"), SearchOptions.defaults()))
            .map(front -> Shortlist.of(front, 5).routes().size())
            .toList();

    assertThat(sizes).containsExactly(1, 2);
  }

  @Test
  void takesAnEmptyFrontAndAnEmptyRouteButNeedsPaths() {
    Router router = Router.of(Graph.builder("time").edge("s", "t", 1).build());

    assertThat(Shortlist.of(router.route("t", "s"), 3).routes()).isEmpty();
    assertThat(Shortlist.of(router.route("s", "s"), 3).routes()).hasSize(1);
    Result costs = router.route("s", "t", SearchOptions.defaults().withPaths(false));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shortlist.of(costs, 3))
        .withMessageContaining("paths");
  }

  private static Graph scattered(Graph graph, Random random) {
    GraphBuilder builder = graph.toBuilder();
    for (int state = 0; state < graph.stateCount(); state++) {
      builder.coordinates(state, random.nextDouble(), random.nextDouble());
    }
    return builder.build();
  }

  private static double length(Graph graph, int edge) {
    Geometry map = graph.geometry().orElse(null);
    int tail = graph.tail(edge);
    int head = graph.head(edge);
    return map == null ? 1 : Math.hypot(map.x(tail) - map.x(head), map.y(tail) - map.y(head));
  }

  private static double sum(Route route, IntToDoubleFunction length) {
    return Arrays.stream(route.edges()).mapToDouble(length).sum();
  }

  private static double overlap(Graph graph, Route one, Route other) {
    List<List<Integer>> roads = Arrays.stream(one.edges()).mapToObj(e -> ends(graph, e)).toList();
    IntToDoubleFunction length = edge -> length(graph, edge);
    double shared = sum(other, e -> roads.contains(ends(graph, e)) ? length(graph, e) : 0);
    return shared / Math.min(sum(one, length), sum(other, length));
  }

  private static List<Integer> ends(Graph graph, int edge) {
    return IntStream.of(graph.tail(edge), graph.head(edge)).sorted().boxed().toList();
  }
}
