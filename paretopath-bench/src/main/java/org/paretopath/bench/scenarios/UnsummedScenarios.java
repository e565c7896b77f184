package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.paretopath.Result;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.RoadTrip;
import org.paretopath.bench.data.SetName;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Accrual;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;

/** Worst-edge costs and a battery, in this process and warm. */
final class UnsummedScenarios {
  private static final int TRIPS = 200;
  private static final int LEVELS = 10;

  /** The hills are this many degrees apart, or about 5 km. */
  private static final double HILL_SPACING = 0.05;

  private UnsummedScenarios() {}

  static void worstEdge(Bench bench) throws IOException {
    ReadOptions bike = ReadOptions.defaults().withProfile("bike");
    Graph andorra =
        read(bench, "andorra", withHeights(bench, bike).withObjectives("time", "steepest"));
    time(bench, "Andorra, time and steepest", andorra);
    ReadOptions stress =
        bike.withCost("peak", "round(stress / max(distance, 0.1), 2)")
            .with(ReadOptions.WORST, "peak");
    time(
        bench,
        "Heidelberg, time and the worst stress per metre",
        read(bench, "heidelberg", stress.withObjectives("time", "peak")));
  }

  /** The capacity is what the median trip's fastest route draws, so it binds on about half. */
  static void battery(Bench bench) throws IOException {
    ReadOptions car =
        withHeights(bench, ReadOptions.defaults())
            .withCost("speed", "distance / max(time, 0.1)")
            .withCost("road", "(186.39 + 0.372 * speed * speed) * distance")
            .withCost("down", "descent / max(climb + descent, 0.1)")
            .withCost("falling", "road * down - 18639 * descent")
            .withCost(
                "wh",
                "round(((road * (1 - down) + 18639 * climb) / 0.9 + if(falling > 0, falling / 0.9, 0.65 * falling) + 500 * time) / 3600, 1)")
            .with(ReadOptions.BATTERY, "wh=1000000")
            .withObjectives("time", "wh");
    Graph graph = read(bench, "andorra", car);
    List<Result> free = time(bench, "Andorra, a battery that never binds", graph);
    List<BigDecimal> drawn =
        free.stream()
            .map(
                result ->
                    result.routes().isEmpty() ? BigDecimal.ZERO : result.routes().get(0).cost(1))
            .sorted()
            .toList();
    BigDecimal capacity = drawn.get(drawn.size() / 2);
    List<Result> bound =
        time(
            bench,
            "Andorra, " + capacity + " Wh",
            graph.withAccrual("wh", Accrual.battery(capacity, capacity)));
    bench.report.figure(
        "fronts that it changes",
        (double)
            IntStream.range(0, free.size())
                .filter(i -> !costs(free.get(i)).equals(costs(bound.get(i))))
                .count(),
        "trips");
    bench.report.figure(
        "and of those, leaves empty",
        (double) bound.stream().filter(result -> result.routes().isEmpty()).count(),
        "trips");
    timeBarelyEnough(bench, graph, free);
  }

  /** Each trip has its own router, whose battery holds what the middle route of its front draws. */
  private static void timeBarelyEnough(Bench bench, Graph graph, List<Result> free) {
    double[] millis = new double[free.size()];
    int narrowed = 0;
    for (int i = 0; i < millis.length; i++) {
      Result trip = free.get(i);
      BigDecimal capacity =
          trip.routes().isEmpty()
              ? BigDecimal.ZERO
              : trip.routes().get(trip.found() / 2).cost(1).abs();
      long start = System.nanoTime();
      Result bound =
          Router.of(graph.withAccrual("wh", Accrual.battery(capacity, capacity)))
              .route(trip.from(), trip.to());
      millis[i] = (System.nanoTime() - start) / 1e6;
      narrowed += bound.found() > 0 && !costs(bound).equals(costs(trip)) ? 1 : 0;
    }
    Arrays.sort(millis);
    bench.report.figure(
        "a battery for each trip, with its router, nine in ten",
        millis[millis.length * 9 / 10],
        "ms");
    bench.report.figure("fronts that it changes and leaves a route", narrowed, "trips");
  }

  private static ReadOptions withHeights(Bench bench, ReadOptions options) {
    return options.withElevation(bench.data.folder().resolve("data/elevation"));
  }

  private static Graph read(Bench bench, String map, ReadOptions options) throws IOException {
    return GraphFiles.read(
            List.of(bench.data.folder().resolve("data/osm/" + map + ".osm.pbf").toString()),
            options)
        .graph();
  }

  private static List<Result> time(Bench bench, String label, Graph graph) {
    Router router = Router.of(graph);
    RoadTrip.random(graph, bench.limited(TRIPS / 4), bench.seed() + 1)
        .forEach(trip -> router.route(trip.from(), trip.to()));
    List<Result> results =
        RoadTrip.random(graph, bench.limited(TRIPS), bench.seed()).stream()
            .map(trip -> router.route(trip.from(), trip.to()))
            .toList();
    double[] millis =
        results.stream().mapToDouble(result -> result.stats().millis()).sorted().toArray();
    bench.report.figure(label + ", median", millis[millis.length / 2], "ms");
    bench.report.figure(label + ", nine in ten", millis[millis.length * 9 / 10], "ms");
    bench.report.figure(label + ", slowest", millis[millis.length - 1], "ms");
    bench.report.figure(
        label + ", mean front",
        results.stream().mapToInt(Result::found).average().orElse(0),
        "routes");
    return results;
  }

  /**
   * How the levels lie decides how many of them a trip can choose from, so there are three ways.
   */
  static void levels(Bench bench) throws IOException {
    QuerySet set = bench.set(SetName.TWO);
    Graph graph = TripScenarios.newYork(bench, set);
    Geometry map = graph.geometry().orElseThrow();
    double[] draws = new Random(bench.seed()).doubles(graph.edgeCount()).toArray();
    Map<String, IntToDoubleFunction> kinds = new LinkedHashMap<>();
    kinds.put("at random", edge -> draws[edge]);
    kinds.put(
        "by speed",
        edge ->
            (double) graph.scaledCost(edge, 0) / (double) Math.max(1, graph.scaledCost(edge, 1)));
    kinds.put("as hills", edge -> wave(map.x(graph.tail(edge))) * wave(map.y(graph.tail(edge))));
    Router plain = Router.of(graph);
    for (Map.Entry<String, IntToDoubleFunction> kind : kinds.entrySet()) {
      Router router =
          Router.of(
              graph.withObjective(
                  new Objective("level", "", 0, false, Accrual.WORST_EDGE),
                  tenths(graph, kind.getValue())));
      List<Bench.Run> runs = List.of(run -> seconds(plain, set), run -> seconds(router, set));
      seconds(plain, set);
      seconds(router, set.first(set.queries().size() / 4));
      double[] seconds = bench.medians(runs);
      bench.report.figure(set.name() + ", as it is", seconds[0], "s");
      bench.report.figure(set.name() + ", with ten levels " + kind.getKey(), seconds[1], "s");
      bench.report.figure(set.name() + ", time against that", seconds[1] / seconds[0], "x");
    }
  }

  private static double wave(double degrees) {
    return Math.sin(2 * Math.PI * degrees / HILL_SPACING);
  }

  /** Returns each edge's level: by which tenth of all edges its value falls into. */
  private static IntToLongFunction tenths(Graph graph, IntToDoubleFunction value) {
    double[] sorted = IntStream.range(0, graph.edgeCount()).mapToDouble(value).sorted().toArray();
    double[] limits = new double[LEVELS];
    Arrays.setAll(limits, level -> sorted[(int) ((long) sorted.length * level / LEVELS)]);
    return edge ->
        Arrays.stream(limits).filter(limit -> limit <= value.applyAsDouble(edge)).count();
  }

  private static double seconds(Router router, QuerySet set) {
    double millis = 0;
    for (OdPair query : set.queries()) {
      millis += TripScenarios.route(router, query, SearchOptions.defaults()).stats().millis();
    }
    return millis / 1e3;
  }

  private static List<List<BigDecimal>> costs(Result result) {
    return result.routes().stream().map(Route::cost).toList();
  }
}
