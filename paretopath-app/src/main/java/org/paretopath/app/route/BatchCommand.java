package org.paretopath.app.route;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

@Command(name = "batch", description = "Find the front of each query in a file, in order.")
public final class BatchCommand implements Subcommand {

  @Option(
      names = "--queries",
      required = true,
      paramLabel = "FILE",
      description =
          "Two places a line, or a table that may have max_NAME columns; - reads standard input.")
  private Path file;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Count.class,
      description = "Queries that run at once. Default: 1.")
  private int jobs = 1;

  @Mixin private QueryFlags flags;

  @Override
  public int run(Console console) throws IOException {
    Query asked = flags.query(List.of(file));
    Planner planner = flags.load(asked, console);
    ReadOptions reading = flags.input.readOptions();
    try (QueryFile queries =
        file.toString().equals("-")
            ? QueryFile.open(System.in, "standard input", planner.loaded(), reading, console::warn)
            : QueryFile.open(file, planner.loaded(), reading, console::warn)) {
      Query query = asked.expecting(queries.budgetedCosts());
      Plan plan = flags.plan(planner.covering(query), query, Study.jobs(query, jobs), console);
      Set<String> labels = new HashSet<>(queries.labels());
      if (!planner.loaded().names().isEmpty()) {
        labels.addAll(List.of(QueryRow.FROM_LABEL, QueryRow.TO_LABEL));
      }
      int code =
          new Study(plan, jobs, flags.usage())
              .batch(queries::nextRow, flags.open(plan, true, labels, console), console);
      flags.writeUsage(plan, console);
      return code;
    }
  }
}
