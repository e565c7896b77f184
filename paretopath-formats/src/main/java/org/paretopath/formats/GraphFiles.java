package org.paretopath.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.paretopath.Index;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Reading;

/**
 * Reads a graph from DIMACS, CSV, TSV, GraphML, TNTP, GeoJSON, GeoPackage, Shapefile,
 * OpenStreetMap, raster or index files. The format comes from the content and the extension, and
 * gzip is read as it is. Whatever could change a route is followed, or else refused by an {@link
 * InputException} that names the option which settles it.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /** Reads a graph with its default objectives. */
  public static LoadedGraph read(Path... files) throws InputException {
    return read(ReadOptions.defaults(), files);
  }

  /** Reads a graph. */
  public static LoadedGraph read(ReadOptions options, Path... files) throws InputException {
    List<InputFile> inputs = new ArrayList<>();
    for (Path file : files) {
      inputs.add(InputFile.of(file));
    }
    return load(inputs, options).ifClear();
  }

  /** Reads a graph named as on the command line: each argument is FILE or NAME=FILE. */
  public static LoadedGraph read(List<String> arguments, ReadOptions options)
      throws InputException {
    return read(arguments, options, share -> {});
  }

  /**
   * Also tells, from any thread, how far it is through the first file. Some formats take two
   * passes.
   */
  public static LoadedGraph read(
      List<String> arguments, ReadOptions options, DoubleConsumer progress) throws InputException {
    return load(inputs(arguments, progress), options).ifClear();
  }

  /**
   * Reads a graph to describe it, even where something is {@linkplain LoadedGraph#unclear unclear}.
   */
  public static LoadedGraph inspect(List<String> arguments, ReadOptions options)
      throws InputException {
    return load(inputs(arguments, share -> {}), options);
  }

  private static List<InputFile> inputs(List<String> arguments, DoubleConsumer progress)
      throws InputException {
    List<InputFile> inputs = new ArrayList<>();
    for (String argument : arguments) {
      inputs.add(InputFile.ofArgument(argument));
    }
    inputs.stream().findFirst().ifPresent(first -> first.reportTo(progress));
    return inputs;
  }

  /** Picks and derives the objectives of a graph in memory, as {@link #read} does for a file. */
  public static LoadedGraph of(Graph graph, String name, ReadOptions options)
      throws InputException {
    return new Loading(new Reading(name, options), name, Set.of(), Optional.empty())
        .finish(graph)
        .ifClear();
  }

  private static LoadedGraph load(List<InputFile> files, ReadOptions options)
      throws InputException {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("name at least one file");
    }
    InputFile first = files.get(0);
    var reading = new Reading(first.name(), options);
    try {
      // The name counts too, so that a damaged index is not mistaken for a table.
      if (first.hasExtension(".ppx")
          || (Files.isRegularFile(first.path()) && Index.isIndexFile(first.path()))) {
        if (InputFile.only(files, "an index").isCompressed()
            || !Files.isRegularFile(first.path())) {
          throw first.error("an index is read from a plain file; unpack or save it first");
        }
        return new Loading(reading, "index", Set.of(), Optional.empty())
            .finish(Index.read(first.path()));
      }
      GraphReader reader = Readers.of(files);
      return new Loading(reading, reader.format(), reader.options(), reader.turns(files, reading))
          .finish(reader.read(files, reading));
    } catch (IllegalArgumentException | IOException e) {
      throw first.error(e);
    }
  }
}
