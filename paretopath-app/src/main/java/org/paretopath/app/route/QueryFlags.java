package org.paretopath.app.route;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.paretopath.SearchOptions;
import org.paretopath.app.console.Console;
import org.paretopath.app.input.GraphInput;
import org.paretopath.app.options.OwnOrdering;
import org.paretopath.app.output.Layout;
import org.paretopath.app.output.OutputFormat;
import org.paretopath.app.output.OutputOptions;
import org.paretopath.app.output.ResultWriter;
import org.paretopath.query.Flags;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that route, batch and matrix share, and the steps that set a run up from them. */
final class QueryFlags {
  private static final Duration SHORT_LIMIT = Duration.ofSeconds(2);

  @Mixin GraphInput input;

  @Mixin
  private Flags<Query> flags =
      Flags.except(Query.defaults(), Query.FROM, Query.TO, Query.OBJECTIVES);

  @Mixin private Flags<OutputOptions> output = Flags.except(OutputOptions.defaults());

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "The folders and jars in which your own ordering's classes are.")
  private String classPath = "";

  private Query asked = Query.defaults();

  /** Returns the query. This comes before the graph is read, so that a slip shows at once. */
  Query query() throws IOException {
    asked = flags.get();
    return output.get().needing(asked);
  }

  /** Prepares {@code jobs} queries at a time. From here on, Ctrl-C cancels them. */
  Plan plan(Planner planner, Query query, int jobs, Console console) {
    List<String> leftOut =
        planner.loaded().leftOut().stream()
            .filter(name -> !planner.graph().objectiveNames().contains(name))
            .toList();
    if (!leftOut.isEmpty()) {
      console.error(
          "columns of numbers that are left out: "
              + String.join(", ", leftOut)
              + "; 'info' says why, and --objectives picks others");
    }
    SearchOptions base =
        SearchOptions.defaults()
            .withThreads(Math.max(1, Runtime.getRuntime().availableProcessors() / jobs))
            .withCancellation(console.cancellation());
    Plan plan = planner.plan(query, base, text -> OwnOrdering.load(text, classPath));
    plan.warnings().forEach(console::warn);
    // The first collection after loading moves the whole graph, and would overrun a short limit.
    if (query.get(Query.TIME_LIMIT).filter(limit -> limit.compareTo(SHORT_LIMIT) < 0).isPresent()) {
      plan.prepare();
      System.gc();
    }
    return plan;
  }

  /** Paths are listed while they are printed, so queries that list them cannot run ahead. */
  int jobs(int wanted) {
    return asked.is(Query.ALL_PATHS) ? 1 : wanted;
  }

  ResultWriter open(Plan plan, boolean many, Set<String> labels, Console console)
      throws IOException {
    return new Layout(output.get(), asked, many, labels, plan.resources(), console::isTerminal)
        .open(plan.graph(), many ? OutputFormat.JSON : OutputFormat.TABLE, console.out());
  }
}
