package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.paretopath.Result;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.SetName;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.geo.Areas;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** What areas to avoid and negative costs add to a query on New York, in this process. */
final class TripScenarios {
  private static final SearchOptions OPTIONS = SearchOptions.defaults();
  private static final int WARM_UP_QUERIES = 3;

  /** The area's half width, as a share of the way from the start to the goal. */
  private static final double AREA_SHARE = 0.1;

  private TripScenarios() {}

  /** Closes a square in the middle of each trip. Every query has another, as on the page. */
  static void avoid(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(SetName.TWO, SetName.THREE)) {
      Graph graph = newYork(bench, set);
      Snapper snapper = Snapper.of(graph);
      Router router = Router.of(graph);
      warmUp(router, set);
      double finding = 0;
      double avoiding = 0;
      double without = 0;
      for (OdPair query : set.queries()) {
        long start = System.nanoTime();
        BitSet closed = snapper.touchedEdges(Areas.ofRings(List.of(square(graph, query))));
        finding += (System.nanoTime() - start) / 1e9;
        Router smaller = Router.of(graph.keepEdges(edge -> !closed.get(edge)));
        // A router's first query allocates its arrays, which is no part of the comparison.
        route(smaller, new OdPair(1, 2), OPTIONS);
        Result ours = route(router, query, OPTIONS.withClosedEdges(closed::get));
        Result built = route(smaller, query, OPTIONS);
        if (!costs(ours).equals(costs(built))) {
          bench.report.failure(set.name() + ", " + query + ": the fronts differ");
        }
        avoiding += ours.stats().millis() / 1e3;
        without += built.stats().millis() / 1e3;
      }
      bench.report.figure(set.name() + ", finding the edges in the areas", finding, "s");
      bench.report.figure(set.name() + ", with closed edges", avoiding, "s");
      bench.report.figure(set.name() + ", on graphs built without them", without, "s");
      bench.report.figure(set.name() + ", time against those", avoiding / without, "x");
    }
  }

  /** Shifts every cost by a random potential, which changes no route. */
  static void negative(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(SetName.TWO, SetName.THREE)) {
      Graph graph = newYork(bench, set);
      long[][] potentials = new long[set.objectives().size()][];
      Arrays.setAll(potentials, k -> potential(graph, k, bench.seed()));
      long start = System.nanoTime();
      Graph signed = graph.select(List.of());
      for (int k = 0; k < potentials.length; k++) {
        signed =
            signed.withSignedObjective(graph.objectives().get(k), shifted(graph, k, potentials[k]));
      }
      bench.report.figure(
          set.name() + ", finding potentials", (System.nanoTime() - start) / 1e9, "s");
      bench.report.figure(
          set.name() + ", negative distances", 100 * negativeShare(graph, 0, potentials[0]), "%");
      Router plain = Router.of(graph);
      Router shifted = Router.of(signed);
      warmUp(plain, set);
      warmUp(shifted, set);
      double before = 0;
      double after = 0;
      for (OdPair query : set.queries()) {
        Result original = route(plain, query, OPTIONS);
        Result result = route(shifted, query, OPTIONS);
        if (!originalCosts(graph, result).equals(originalCosts(graph, original))) {
          bench.report.failure(set.name() + ", " + query + ": the routes differ");
        }
        before += original.stats().millis() / 1e3;
        after += result.stats().millis() / 1e3;
      }
      bench.report.figure(set.name() + ", as it is", before, "s");
      bench.report.figure(set.name() + ", shifted", after, "s");
      bench.report.figure(set.name() + ", time against that", after / before, "x");
    }
  }

  static Graph newYork(Bench bench, QuerySet set) throws IOException {
    List<String> files = new ArrayList<>(set.input().arguments());
    Path coordinates = bench.data.coordinates(set.input().network());
    files.add(Objects.requireNonNull(coordinates).toString());
    return GraphFiles.read(files, ReadOptions.defaults().withObjectives(set.objectives())).graph();
  }

  static Result route(Router router, OdPair query, SearchOptions options) {
    return router.route("" + query.from(), "" + query.to(), options);
  }

  private static void warmUp(Router router, QuerySet set) {
    set.first(WARM_UP_QUERIES).queries().forEach(query -> route(router, query, OPTIONS));
  }

  private static List<List<BigDecimal>> costs(Result result) {
    return result.routes().stream().map(Route::cost).toList();
  }

  private static double[] square(Graph graph, OdPair query) {
    Geometry map = graph.geometry().orElseThrow();
    int from = graph.state("" + query.from());
    int to = graph.state("" + query.to());
    double x = (map.x(from) + map.x(to)) / 2;
    double y = (map.y(from) + map.y(to)) / 2;
    double half = AREA_SHARE * Math.hypot(map.x(to) - map.x(from), map.y(to) - map.y(from));
    return new double[] {
      x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half
    };
  }

  /** Returns random potentials, just wide enough to make a third of the costs negative. */
  private static long[] potential(Graph graph, int objective, long seed) {
    double[] draws = new Random(seed + objective).doubles(graph.stateCount()).toArray();
    long[] potential = new long[draws.length];
    for (double width = 1; negativeShare(graph, objective, potential) < 1.0 / 3; width *= 1.2) {
      for (int state = 0; state < draws.length; state++) {
        potential[state] = (long) (width * draws[state]);
      }
    }
    return potential;
  }

  private static IntToLongFunction shifted(Graph graph, int objective, long[] potential) {
    return edge ->
        graph.scaledCost(edge, objective)
            + potential[graph.head(edge)]
            - potential[graph.tail(edge)];
  }

  private static double negativeShare(Graph graph, int objective, long[] potential) {
    var costs =
        IntStream.range(0, graph.edgeCount()).mapToLong(shifted(graph, objective, potential));
    return (double) costs.filter(cost -> cost < 0).count() / graph.edgeCount();
  }

  /** Returns what a result's paths cost in a graph, which tells routes apart as ties allow. */
  private static List<List<Long>> originalCosts(Graph graph, Result result) {
    return result.routes().stream()
        .map(Route::edges)
        .map(
            path ->
                IntStream.range(0, graph.objectives().size())
                    .mapToObj(k -> Arrays.stream(path).mapToLong(e -> graph.scaledCost(e, k)).sum())
                    .toList())
        .toList();
  }
}
