package org.paretopath.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.query.Query;

/**
 * How results are laid out.
 *
 * @param asked the query as the user gave it
 * @param many whether the output is a series of results
 * @param labels the labels that results may have, for a format with fixed columns
 * @param resources the costs that routes have beside the objectives
 * @param terminal whether a terminal shows the output; asked only where that matters
 */
public record Layout(
    OutputOptions options,
    Query asked,
    boolean many,
    Set<String> labels,
    List<Objective> resources,
    BooleanSupplier terminal) {
  /** Starts the output, or throws if the graph lacks what the format needs. */
  public ResultWriter open(Graph graph, OutputFormat usual, OutputStream out) throws IOException {
    if (heights() && graph.geometry().filter(Geometry::hasHeights).isEmpty()) {
      throw new IllegalArgumentException("--heights: the graph has none; read it with --elevation");
    }
    return options.get(OutputOptions.FORMAT).orElse(usual).open(graph, out, this);
  }

  boolean paths() {
    return asked.is(Query.PATHS);
  }

  boolean titles() {
    return asked.has(Query.SHORTLIST);
  }

  boolean allRows() {
    return options.is(OutputOptions.ALL_ROWS);
  }

  boolean fullPaths() {
    return options.is(OutputOptions.FULL_PATHS);
  }

  boolean heights() {
    return options.is(OutputOptions.HEIGHTS);
  }
}
