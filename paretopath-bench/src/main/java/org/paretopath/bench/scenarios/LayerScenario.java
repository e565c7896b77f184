package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.paretopath.bench.data.TextFiles;
import org.paretopath.bench.solvers.Processes;

/** Loads a projected grid of bent streets without ids, in each format of line layers. */
final class LayerScenario {
  /** Grids with these sides have a hundred thousand lines and a million. */
  private static final int SMALL = 225;

  private static final int LARGE = 710;
  private static final String CRS = "EPSG:32632";

  private final Bench bench;
  private final Processes processes;

  private LayerScenario(Bench bench) {
    this.bench = bench;
    processes = new Processes(bench.scratch, Duration.ofMinutes(10));
  }

  static void run(Bench bench) throws IOException {
    var scenario = new LayerScenario(bench);
    // The launcher builds the program on first use, which must not be timed.
    scenario.processes.run(List.of(bench.paretopath.launcher().toString(), "--help"), Map.of());
    for (String format : List.of("geojson", "csv", "gpkg", "shp")) {
      double small = bench.median(run -> scenario.load(SMALL, format));
      double large = bench.median(run -> scenario.load(LARGE, format));
      bench.report.figure(format + ", " + lines(SMALL) + " lines", small, "s");
      bench.report.figure(format + ", " + lines(LARGE) + " lines", large, "s");
    }
  }

  private static int lines(int side) {
    return 2 * side * (side - 1);
  }

  /** Times {@code info}, whose counts show that every line was read and connected. */
  private double load(int side, String format) throws IOException {
    String launcher = bench.paretopath.launcher().toString();
    List<String> command =
        List.of(
            launcher,
            "info",
            layer(side, format).toString(),
            "--objectives=length,minutes",
            "--crs=" + CRS,
            "--format=json");
    double seconds = processes.run(command, Map.of("JAVA_OPTS", "-Xmx2g")).seconds();
    String counts = "\"states\":" + side * side + ",\"edges\":" + 2 * lines(side) + ",";
    if (!Files.readString(processes.output()).contains(counts)) {
      bench.report.failure(format + " should have " + counts);
    }
    return seconds;
  }

  private Path layer(int side, String format) throws IOException {
    Path file = bench.scratch.file("streets-" + side + "." + format).toAbsolutePath();
    if (Files.exists(file)) {
      return file;
    } else if (format.equals("geojson")) {
      return TextFiles.write(file, out -> writeGrid(out, side));
    }
    String source = layer(side, "geojson").toString();
    String option = format.equals("csv") ? "GEOMETRY=AS_WKT" : "SPATIAL_INDEX=NO";
    processes.run(
        List.of("ogr2ogr", "-a_srs", CRS, "-lco", option, file.toString(), source), Map.of());
    return file;
  }

  private static void writeGrid(Writer out, int side) throws IOException {
    out.write("{\"type\":\"FeatureCollection\",\"features\":[");
    for (int line = 0; line < lines(side); line++) {
      boolean north = line % 2 == 1;
      int along = line / 2 % (side - 1);
      int across = line / 2 / (side - 1);
      out.write(line == 0 ? "\n" : ",\n");
      out.write(
          "{\"type\":\"Feature\",\"properties\":{\"name\":\"Street "
              + across
              + "\",\"oneway\":\"no\",\"maxspeed\":50,\"minutes\":"
              + (10 + line % 89) / 100.0);
      out.write("},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[");
      for (int point = 0; point < 4; point++) {
        double forward = 90 * along + 30 * point + 0.125;
        double aside = 90 * across + (point % 3 == 0 ? 0 : line % 7) + 0.125;
        out.write(point == 0 ? "[" : ",[");
        out.write(
            (450_000 + (north ? aside : forward))
                + ","
                + (5_500_000 + (north ? forward : aside))
                + "]");
      }
      out.write("]}}");
    }
    out.write("\n]}\n");
  }
}
