package org.paretopath.app.route;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.app.console.Console;
import org.paretopath.app.input.GraphInput;
import org.paretopath.app.options.OwnOrdering;
import org.paretopath.app.output.Layout;
import org.paretopath.app.output.OutputFormat;
import org.paretopath.app.output.OutputOptions;
import org.paretopath.app.output.ResultWriter;
import org.paretopath.query.Flags;
import org.paretopath.query.LayerFile;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import org.paretopath.query.Usage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that route, batch and matrix share, and the steps that set a run up from them. */
final class QueryFlags {
  private static final Duration SHORT_LIMIT = Duration.ofSeconds(2);

  @Mixin GraphInput input;

  @Mixin private Flags<Query> flags = Flags.forTrips();

  @Mixin private Flags<OutputOptions> output = Flags.except(OutputOptions.defaults());

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "The folders and jars in which your own ordering's classes are.")
  private String classPath = "";

  @Option(
      names = "--usage",
      paramLabel = "FILE",
      description =
          "Write the edges that the routes use, with their routes and trips, as .geojson or .csv; or a raster's cells, as .tif.")
  private @Nullable Path usageFile;

  private Query asked = Query.defaults();
  private @Nullable Usage usage;

  /**
   * Returns the query. This comes before the graph is read, so that a slip shows at once. {@code
   * tables} are the command's other inputs.
   */
  Query query(List<Path> tables) throws IOException {
    asked = flags.get();
    Query query = output.get().needing(asked);
    if (usageFile == null) {
      return query;
    }
    input.checkOutput(usageFile, "a layer from Paretopath", new LayerFile(usageFile).start());
    LayerFile.refuseInputs(
        usageFile, Stream.concat(tables.stream(), flags.files().stream()).toList());
    return Usage.needing(query);
  }

  /** Reads the graph, with the ids and names of its edges if they are to be written. */
  Planner load(Query query, Console console) throws IOException {
    return input.load(query, usageFile != null, console);
  }

  /** Returns what sums the routes of the {@link #plan}, if that is asked for. */
  @Nullable Usage usage() {
    return usage;
  }

  void writeUsage(Plan plan, Console console) throws IOException {
    if (usageFile != null && console.cancellation().isCancelled()) {
      console.error(usageFile + " is not written, as it would lack routes");
    } else if (usageFile != null && usage != null) {
      new LayerFile(usageFile).write(plan.layer(usage));
    }
  }

  /** Prepares {@code jobs} queries at a time. From here on, Ctrl-C cancels them. */
  Plan plan(Planner planner, Query query, int jobs, Console console) {
    Study.leftOut(planner).ifPresent(console::error);
    if (usageFile != null) {
      new LayerFile(usageFile).check(planner.graph());
      usage = new Usage(planner.graph());
    }
    Plan plan =
        planner.plan(
            query, Study.sharing(jobs, console), text -> OwnOrdering.load(text, classPath));
    plan.warnings().forEach(console::warn);
    // The first collection after loading moves the whole graph, and would overrun a short limit.
    if (query.get(Query.TIME_LIMIT).filter(limit -> limit.compareTo(SHORT_LIMIT) < 0).isPresent()) {
      plan.prepare();
      System.gc();
    }
    return plan;
  }

  /** Reads the graph for one trip, whose table names streets. */
  Planner loadForTrip(Query query, Console console) throws IOException {
    boolean isTable =
        output.get().get(OutputOptions.FORMAT).orElse(OutputFormat.TABLE) == OutputFormat.TABLE;
    return isTable && usageFile == null
        ? input.loadWithNames(query, console)
        : load(query, console);
  }

  ResultWriter open(Plan plan, boolean many, Set<String> labels, Console console)
      throws IOException {
    return new Layout(output.get(), asked, many, labels, plan.resources(), console::isTerminal)
        .open(plan.graph(), many ? OutputFormat.JSON : OutputFormat.TABLE, console.out());
  }
}
