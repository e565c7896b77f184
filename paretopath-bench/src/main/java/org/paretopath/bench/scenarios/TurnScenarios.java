package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.bench.data.OsmMap;
import org.paretopath.bench.data.RestrictionCheck;
import org.paretopath.bench.data.RoadTrip;
import org.paretopath.bench.solvers.Peer;
import org.paretopath.bench.solvers.Peers;
import org.paretopath.bench.solvers.Processes;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** OpenStreetMap's turn restrictions, on random trips in each extract. */
final class TurnScenarios {
  private static final int TRIPS = 500;
  private static final List<String> PROFILES = List.of("car", "bike");
  private static final double AGREEMENT = 0.02;

  private final Bench bench;
  private final Processes processes;

  private TurnScenarios(Bench bench) {
    this.bench = bench;
    processes = new Processes(bench.scratch, Duration.ofMinutes(10));
  }

  /** Checks every route of each front against the relations. It needs osmium for PBF files. */
  static void legal(Bench bench) throws IOException {
    var scenario = new TurnScenarios(bench);
    for (Path extract : scenario.extracts()) {
      OsmMap map = OsmMap.read(scenario.asXml(extract));
      for (String profile : PROFILES) {
        scenario.checkRoutes(extract, profile, map);
      }
    }
  }

  private void checkRoutes(Path extract, String profile, OsmMap map) throws IOException {
    ReadOptions options = ReadOptions.defaults().withProfile(profile);
    Graph graph = read(extract, options);
    Router restricted = Router.of(graph);
    Router free = Router.of(read(extract, options.withTurnRestrictions(false)));
    // Both graphs have the same edges.
    var check = new RestrictionCheck(map, profile, graph);
    long routes = 0;
    long forbidden = 0;
    int unreachable = 0;
    int affected = 0;
    for (RoadTrip trip : trips(graph)) {
      List<Route> front = restricted.route(trip.from(), trip.to()).routes();
      routes += front.size();
      unreachable += front.isEmpty() ? 1 : 0;
      forbidden += countForbidden(check, front);
      List<Route> freeFront = free.route(trip.from(), trip.to()).routes();
      affected += countForbidden(check, freeFront) > 0 ? 1 : 0;
    }
    String label = extract.getFileName() + ", " + profile;
    if (forbidden > 0) {
      bench.report.failure(label + ": " + forbidden + " routes make a forbidden turn");
    }
    bench.report.figure(label + ": routes checked", (double) routes, "");
    bench.report.figure(label + ": trips without a route", unreachable, "");
    bench.report.figure(label + ": trips with a forbidden one if ignored", affected, "");
  }

  private static long countForbidden(RestrictionCheck check, List<Route> routes) {
    return routes.stream().filter(route -> !check.brokenBy(route.edges()).isEmpty()).count();
  }

  /** GraphHopper lets cars use most tracks, which we do not, so it runs with and without them. */
  static void graphHopper(Bench bench) throws IOException {
    if (!bench.peers.has(Peer.GRAPHHOPPER)) {
      bench.report.note("against GraphHopper: not measured");
      return;
    }
    var scenario = new TurnScenarios(bench);
    for (Path extract : scenario.extracts()) {
      Graph graph = read(extract, ReadOptions.defaults().withObjectives("distance"));
      String label = extract.getFileName() + ": within 2 %";
      bench.report.figure(label + ", tracks open", scenario.agreement(extract, graph, true), "%");
      bench.report.figure(label, scenario.agreement(extract, graph, false), "%");
    }
  }

  /** Returns the percentage of trips that agree, and lists the others in the scratch folder. */
  private double agreement(Path extract, Graph graph, boolean onTracks) throws IOException {
    List<RoadTrip> trips = trips(graph);
    List<String> points =
        trips.stream().map(t -> point(graph, t.from()) + " " + point(graph, t.to())).toList();
    List<Peers.CarRoute> theirs = bench.peers.carRoutes(extract, points, onTracks);
    Router router = Router.of(graph);
    List<String> differing = new ArrayList<>();
    for (int i = 0; i < trips.size(); i++) {
      RoadTrip trip = trips.get(i);
      List<Route> routes = router.route(trip.from(), trip.to()).routes();
      double ours = routes.isEmpty() ? Double.NaN : routes.get(0).cost(0).doubleValue();
      double other = theirs.get(i).metres();
      boolean agrees =
          Double.isNaN(ours) ? Double.isNaN(other) : Math.abs(ours - other) <= AGREEMENT * other;
      if (!agrees) {
        String ways = String.join(" ", theirs.get(i).ways());
        differing.add("%s %s %s %s %s".formatted(trip.from(), trip.to(), ours, other, ways));
      }
    }
    bench.scratch.lines(
        extract.getFileName() + (onTracks ? "-tracks" : "") + "-differing.txt", differing);
    return 100.0 * (trips.size() - differing.size()) / trips.size();
  }

  private static String point(Graph graph, String id) {
    Geometry geometry = graph.geometry().orElseThrow();
    return geometry.y(graph.state(id)) + " " + geometry.x(graph.state(id));
  }

  private List<RoadTrip> trips(Graph graph) {
    return RoadTrip.random(graph, bench.limited(TRIPS), bench.seed());
  }

  private static Graph read(Path extract, ReadOptions options) throws IOException {
    return GraphFiles.read(options, extract).graph();
  }

  private Path folder() {
    return bench.data.folder().resolve("data/osm");
  }

  private List<Path> extracts() throws IOException {
    try (Stream<Path> files = Files.list(folder())) {
      return files.sorted().toList();
    }
  }

  private Path asXml(Path extract) throws IOException {
    if (!extract.toString().endsWith(".pbf")) {
      return extract;
    }
    Path xml = bench.scratch.file(extract.getFileName() + ".osm");
    processes.run(
        List.of("osmium", "cat", "--overwrite", "-o", xml.toString(), extract.toString()),
        Map.of());
    return xml;
  }
}
