package org.paretopath.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.paretopath.app.console.Console;

/**
 * Runs the usual commands on tiny files, so that the launcher's archive of classes holds their
 * readers too.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("paretopath");
    Path table = Files.writeString(folder.resolve("roads.csv"), "from,to,time,km\n1,2,1,2.5\n");
    Path dimacs = Files.writeString(folder.resolve("roads.gr"), "p sp 2 1\na 1 2 1 2\n");
    Path trips =
        Files.writeString(
            folder.resolve("trips.txt"), "45.0001,-20.001 45.004,-19.995\n".repeat(100));
    Path map = folder.resolve("village.osm.pbf");
    Path index = folder.resolve("village.ppx");
    try (InputStream village =
        Objects.requireNonNull(Rehearsal.class.getResourceAsStream("village.osm.pbf"))) {
      Files.copy(village, map);
      run("route");
      run("route", table, "--from=1", "--to=2");
      run("route", dimacs, "--from=1", "--to=2", "--format=csv");
      run("batch", map, "--queries", trips);
      run("prepare", map, "--output", index);
      run("batch", index, "--queries", trips, "--format=geojson");
    } finally {
      for (Path file : List.of(table, dimacs, trips, map, index, folder)) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static void run(Object... words) {
    var silent = new Console(OutputStream.nullOutputStream(), System.err);
    if (Main.run(silent, Stream.of(words).map(Object::toString).toArray(String[]::new)) != 0) {
      throw new IllegalStateException("the rehearsal of " + words[0] + " failed");
    }
  }
}
