package org.paretopath.app.route;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.options.Count;
import org.paretopath.formats.QueryFile;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.ReadOptions;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "matrix", description = "Find the front of every source and target pair.")
public final class MatrixCommand implements Subcommand {
  @Option(
      names = "--sources",
      required = true,
      paramLabel = "FILE",
      description = "The starts: an id, a name or LAT,LON a line.")
  private Path sourceFile;

  @Option(
      names = "--targets",
      paramLabel = "FILE",
      description =
          "The goals, likewise. Default: every state that a source reaches within the budgets.")
  private @Nullable Path targetFile;

  @Option(names = "--nearest", description = "One front for each source: to any of the targets.")
  private boolean nearest;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Count.class,
      description = "Groups of sources that run at once. Default: 1, or the cores with --nearest.")
  private @Nullable Integer askedJobs;

  @Mixin private QueryFlags flags;

  @Override
  public int run(Console console) throws IOException {
    Study.checkTargets(targetFile != null, nearest);
    int jobs = askedJobs == null ? Study.usualJobs(nearest) : askedJobs;
    Query query =
        flags.query(targetFile == null ? List.of(sourceFile) : List.of(sourceFile, targetFile));
    Planner planner = flags.load(query, console);
    ReadOptions reading = flags.input.readOptions();
    List<QueryRow> sources =
        QueryFile.readList(sourceFile, planner.loaded(), reading, console::warn);
    List<QueryRow> targets =
        targetFile == null
            ? null
            : targetFile.equals(sourceFile)
                ? sources
                : QueryFile.readList(targetFile, planner.loaded(), reading, console::warn);
    Plan plan =
        flags.plan(planner, query, Math.min(Study.jobs(query, jobs), sources.size()), console);
    Study.Matrix matrix = new Study(plan, jobs, flags.usage()).matrix(sources, targets, nearest);
    int code = matrix.run(flags.open(plan, true, matrix.labels(), console), console);
    flags.writeUsage(plan, console);
    return code;
  }
}
