package org.paretopath.bench.scenarios;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.bench.data.EdgeList;
import org.paretopath.bench.data.Input;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.TextFiles;
import org.paretopath.bench.solvers.Answer;
import org.paretopath.bench.solvers.Paretopath;
import org.paretopath.bench.solvers.Peer;
import org.paretopath.bench.solvers.Processes;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;

/** Medrano and Church's rasters of 1,000 by 1,000 cells, and 25 mirrored copies of them. */
final class RasterScenario {
  private static final List<String> LAYERS = List.of("land", "slope");
  private static final int SIDE = 1000;
  private static final int COPIES = 5;

  /** The costs of the moves to 8 neighbours are whole thousandths. */
  private static final int DECIMALS = 3;

  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  private final Bench bench;
  private final Processes processes;
  private final List<String> small;

  /** A start, a goal, the neighbours, and the size and the sums of the front. */
  private final List<String[]> known;

  private final List<String[]> trips;

  private RasterScenario(Bench bench) throws IOException {
    this.bench = bench;
    processes = new Processes(bench.scratch, Duration.ofMinutes(10));
    small = LAYERS.stream().map(name -> name + "=" + source(name)).toList();
    known = bench.data.table("rasters.tsv");
    List<String[]> all = known.stream().filter(row -> row[2].equals("8")).toList();
    trips = all.subList(0, bench.limited(all.size()));
    // A launcher builds its program on first use, which must not be timed.
    for (Paretopath build :
        Stream.concat(Stream.of(bench.paretopath), bench.other().stream()).toList()) {
      processes.run(List.of(build.launcher().toString(), "--help"), Map.of());
    }
  }

  private Path source(String layer) {
    return bench.data.folder().resolve("data/raster/eispc-" + layer + ".asc.gz");
  }

  /** Times each trip from start to exit, beside the other build and BOBA* on the moves as edges. */
  static void trips(Bench bench) throws IOException {
    var scenario = new RasterScenario(bench);
    Input edges =
        bench.other().isPresent() || bench.peers.has(Peer.BOBA) ? scenario.asEdges() : null;
    for (String[] trip : scenario.trips) {
      scenario.time(trip, edges);
    }
  }

  private void time(String[] trip, @Nullable Input edges) throws IOException {
    String label = trip[0] + " to " + trip[1];
    var pair = new OdPair(stateOf(trip[0]), stateOf(trip[1]));
    List<Bench.Run> runs = new ArrayList<>();
    double[] searching = new double[1];
    runs.add(
        run -> {
          double seconds = route(small, trip[0], trip[1], "1g");
          searching[0] = checked(trip[0], trip[1], "8");
          return seconds;
        });
    if (edges != null) {
      bench
          .other()
          .ifPresent(
              other ->
                  runs.add(
                      run ->
                          route(other, edges.arguments(), "" + pair.from(), "" + pair.to(), "4g")));
    }
    double[] seconds = bench.medians(runs);
    bench.report.figure(label + ", start to exit in 1 GB", seconds[0], "s");
    bench.report.figure(label + ", the last run's search", searching[0], "s");
    if (seconds.length > 1) {
      bench.report.figure(label + ", the other build on edges in 4 GB", seconds[1], "s");
    }
    if (edges != null && bench.peers.has(Peer.BOBA)) {
      try {
        Answer answer =
            bench.peers.answers(
                    Peer.BOBA, new QuerySet("raster", edges, LAYERS, List.of(pair), Map.of()))
                .value()[0];
        bench.report.figure(
            label + ", BOBA*'s search for " + answer.front().size() + " routes",
            answer.millis() / 1000,
            "s");
      } catch (IOException e) {
        bench.report.note(label + ", BOBA* has no answer: " + e.getMessage());
      }
    }
  }

  static void knights(Bench bench) throws IOException {
    var scenario = new RasterScenario(bench);
    for (String[] trip : scenario.trips) {
      double seconds =
          bench.median(
              run -> scenario.route(scenario.small, trip[0], trip[1], "2g", "--neighbours=16"));
      scenario.checked(trip[0], trip[1], "16");
      bench.report.figure(trip[0] + " to " + trip[1] + ", start to exit in 2 GB", seconds, "s");
    }
  }

  static void large(Bench bench) throws IOException {
    var scenario = new RasterScenario(bench);
    List<String> large = new ArrayList<>();
    for (String layer : LAYERS) {
      large.add(layer + "=" + scenario.mirrored(layer));
    }
    bench.report.figure(
        "opening in 1 GB", bench.median(run -> scenario.route(large, "0:0", "0:0", "1g")), "s");
    // The copy in the middle is not mirrored.
    double[] seconds =
        bench.medians(
            List.of(
                run -> scenario.searchSeconds(scenario.small, "699:300", "300:699"),
                run -> scenario.searchSeconds(large, "2699:2300", "2300:2699")));
    bench.report.figure("searching 400 cells each way, on the small rasters", seconds[0], "s");
    bench.report.figure("the same on the large ones", seconds[1], "s");
    double across =
        bench.median(run -> scenario.route(large, "0:0", "4999:4999", "8g", "--epsilon=0.01"));
    bench.report.figure("corner to corner within 0.01, start to exit in 8 GB", across, "s");
  }

  private double searchSeconds(List<String> layers, String from, String to) throws IOException {
    route(layers, from, to, "1g");
    return checked(from, to, "8");
  }

  /** A run that stops early has another exit code than 0, and so fails. */
  private double route(List<String> input, String from, String to, String heap, String... more)
      throws IOException {
    return route(bench.paretopath, input, from, to, heap, more);
  }

  private double route(
      Paretopath build, List<String> input, String from, String to, String heap, String... more)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(build.launcher().toString(), "route"));
    command.addAll(input);
    command.addAll(List.of("--from=" + from, "--to=" + to, "--no-paths", "--format=json"));
    command.addAll(List.of(more));
    return processes.run(command, Map.of("JAVA_OPTS", "-Xmx" + heap)).seconds();
  }

  /** Holds the last front to the known one, if there is one, and returns its search's seconds. */
  private double checked(String... query) throws IOException {
    JsonNode answer = JSON.readTree(processes.output().toFile());
    List<JsonNode> costs = answer.findValues("cost");
    List<String> found = new ArrayList<>(List.of("" + costs.size()));
    for (int k : new int[] {0, 1}) {
      BigDecimal sum =
          costs.stream()
              .map(cost -> cost.get(k).decimalValue())
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      found.add(sum.stripTrailingZeros().toPlainString());
    }
    for (String[] row : known) {
      List<String> fields = List.of(row);
      if (fields.subList(0, 3).equals(List.of(query)) && !fields.subList(3, 6).equals(found)) {
        bench.report.failure("found " + found + " in place of " + fields);
      }
    }
    return answer.at("/stats/millis").asDouble() / 1000;
  }

  private static int stateOf(String cell) {
    String[] parts = cell.split(":", -1);
    return Integer.parseInt(parts[0]) * SIDE + Integer.parseInt(parts[1]) + 1;
  }

  private Input asEdges() throws IOException {
    Graph graph = GraphFiles.read(small, ReadOptions.defaults()).graph();
    int[] edges = graph.edges().toArray();
    Map<String, long[]> costs = new LinkedHashMap<>();
    for (String layer : LAYERS) {
      int k = graph.objectiveIndex(layer);
      costs.put(
          layer,
          IntStream.of(edges)
              .mapToLong(edge -> graph.cost(edge, k).movePointRight(DECIMALS).longValueExact())
              .toArray());
    }
    var network =
        new EdgeList(
            "raster",
            graph.stateCount(),
            IntStream.of(edges).map(edge -> graph.tail(edge) + 1).toArray(),
            IntStream.of(edges).map(edge -> graph.head(edge) + 1).toArray(),
            costs);
    return Input.dimacs(network, bench.scratch);
  }

  /** Returns a GeoTIFF of floats, which GDAL makes. */
  private Path mirrored(String layer) throws IOException {
    Path file = bench.scratch.file(layer + "-mirrored.tif");
    if (!Files.exists(file)) {
      List<String[]> rows =
          TextFiles.parseRows(source(layer), fields -> fields).stream()
              .filter(row -> row.length == SIDE)
              .toList();
      Path text =
          TextFiles.write(bench.scratch.file("mirrored.asc"), out -> writeMirrored(rows, out));
      processes.run(
          List.of(
              "gdal_translate",
              "-ot",
              "Float32",
              "-co",
              "COMPRESS=DEFLATE",
              text.toString(),
              file.toString()),
          Map.of());
      Files.delete(text);
    }
    return file;
  }

  private static void writeMirrored(List<String[]> rows, Writer out) throws IOException {
    int side = SIDE * COPIES;
    out.write("ncols " + side + "\nnrows " + side + "\nxllcorner 0\nyllcorner 0\ncellsize 250\n");
    for (int row = 0; row < side; row++) {
      String[] values = rows.get(folded(row));
      out.write(
          IntStream.range(0, side)
              .mapToObj(column -> values[folded(column)])
              .collect(Collectors.joining(" ", "", "\n")));
    }
  }

  private static int folded(int position) {
    return position / SIDE % 2 == 0 ? position % SIDE : SIDE - 1 - position % SIDE;
  }
}
