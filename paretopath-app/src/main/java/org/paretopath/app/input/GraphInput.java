package org.paretopath.app.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretopath.app.console.Console;
import org.paretopath.app.town.Town;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.ReadOptions;
import org.paretopath.io.AtomicFile;
import org.paretopath.query.Flags;
import org.paretopath.query.LayerFile;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments that name a graph and say how to read it. */
public final class GraphInput {
  private static final long MOST_BYTES_WITH_NAMES = 32_000_000;

  @Parameters(
      paramLabel = "GRAPH",
      description =
          "DIMACS (FILE or NAME=FILE per objective), CSV, GMNS, GraphML, TNTP, GeoJSON, GeoPackage, Shapefile, OpenStreetMap, rasters (likewise, GeoTIFF or .asc) or .ppx. Default: the built-in town.")
  private List<String> arguments = new ArrayList<>();

  @Mixin
  private Flags<ReadOptions> flags = Flags.except(ReadOptions.defaults(), ReadOptions.DETAILS);

  public ReadOptions readOptions() throws IOException {
    return flags.get();
  }

  /** Reads the graph with what a query needs, and passes on its reader's warnings. */
  public Planner load(Query query, Console console) throws IOException {
    return load(query, false, console);
  }

  /** Likewise, and with {@code details} also the edges' attributes. */
  public Planner load(Query query, boolean details, Console console) throws IOException {
    return Planner.read(
        name(),
        options -> read(options, false, console),
        readOptions().withDetails(details),
        query);
  }

  /**
   * Reads it likewise, and with its streets' names unless they would make a large file slow to
   * load.
   */
  public Planner loadWithNames(Query query, Console console) throws IOException {
    boolean isSmall =
        files().stream().mapToLong(file -> file.toFile().length()).sum() <= MOST_BYTES_WITH_NAMES;
    return load(query, isSmall, console);
  }

  /** Reads it with the edges' attributes, and the map's names and features. */
  public Planner loadWithDetails(Console console) throws IOException {
    return Planner.of(name(), read(readOptions().withDetails(true), false, console));
  }

  /** Reads it to be described, even if something in it is unclear. */
  public Planner inspect(Console console) throws IOException {
    return Planner.of(name(), read(readOptions(), true, console));
  }

  private LoadedGraph read(ReadOptions options, boolean inspected, Console console)
      throws IOException {
    console.expectHeap(files().stream().mapToLong(GraphInput::usualHeap).sum());
    LoadedGraph loaded =
        arguments.isEmpty()
            ? GraphFiles.of(Town.graph(), Town.NAME, options)
            : console.during(
                "Reading the graph",
                progress ->
                    inspected
                        ? GraphFiles.inspect(arguments, options)
                        : GraphFiles.read(arguments, options, progress::fraction));
    loaded.warnings().forEach(console::warn);
    return loaded;
  }

  /** Returns a query with the town's own ends where it has none, unless a graph is named. */
  public Query withEnds(Query query) {
    return arguments.isEmpty()
        ? query
            .with(Query.FROM, query.get(Query.FROM).orElse(Town.START))
            .with(Query.TO, query.get(Query.TO).orElse(Town.GOAL))
        : query;
  }

  /** Returns the files' names, without their folders. */
  private String name() {
    return arguments.isEmpty()
        ? Town.NAME
        : files().stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", "));
  }

  /**
   * Fails before any work is done if a file cannot be written, is an input, or is of another kind.
   *
   * @param kind what the output is, for a user
   * @param start matches how every file of that kind begins
   */
  public void checkOutput(Path output, String kind, String start) throws IOException {
    AtomicFile.checkWritable(output);
    boolean exists = Files.exists(output);
    boolean replaced = !exists || Files.isRegularFile(output);
    Path folder = (exists && replaced ? output.toRealPath() : output.toAbsolutePath()).getParent();
    if ((exists && !Files.isWritable(output))
        || (replaced && folder != null && !Files.isWritable(folder))) {
      throw new IOException(output + ": cannot be written: no permission, or a read-only disk");
    }
    LayerFile.refuseInputs(
        output, Stream.concat(files().stream(), flags.files().stream()).toList());
    if (exists && replaced && Files.size(output) > 0) {
      try (InputStream in = Files.newInputStream(output)) {
        if (!Pattern.compile(start)
            .matcher(new String(in.readNBytes(4096), ISO_8859_1))
            .lookingAt()) {
          throw new IllegalArgumentException(
              output + " exists and is not " + kind + "; choose another name for the output");
        }
      }
    }
  }

  /**
   * Returns about the bytes that a file's graph and its searches take, as measured on road maps.
   */
  private static long usualHeap(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return file.toFile().length()
        * (name.matches(".*\\.(pbf|gz|zip|ppx)") ? 8 : name.endsWith(".gr") ? 2 : 4);
  }

  private List<Path> files() {
    return arguments.stream()
        .map(
            argument ->
                Path.of(
                    Files.exists(Path.of(argument))
                        ? argument
                        : argument.substring(argument.indexOf('=') + 1)))
        .toList();
  }
}
