package org.paretopath.app.route;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.options.Count;
import org.paretopath.formats.QueryFile;
import org.paretopath.formats.QueryRow;
import org.paretopath.query.End;
import org.paretopath.query.Outcome;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "matrix", description = "Find the front of every source and target pair.")
public final class MatrixCommand implements Subcommand {
  // Large enough to share work, and small enough to be held back while an earlier block prints.
  private static final int PAIRS_PER_BLOCK = 4096;

  @Option(
      names = "--sources",
      required = true,
      paramLabel = "FILE",
      description = "The starts: an id, a name or LAT,LON a line.")
  private Path sourceFile;

  @Option(
      names = "--targets",
      required = true,
      paramLabel = "FILE",
      description = "The goals, likewise.")
  private Path targetFile;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Count.class,
      description = "Groups of sources that run at once. Default: 1.")
  private int jobs = 1;

  @Mixin private QueryFlags flags;

  @Override
  public int run(Console console) throws IOException {
    Query query = flags.query();
    Planner planner = flags.input.load(query, console);
    List<QueryRow> sourceRows =
        QueryFile.readList(sourceFile, planner.loaded(), flags.input.readOptions(), console::warn);
    jobs = flags.jobs(jobs);
    Plan plan = flags.plan(planner, query, Math.min(jobs, sourceRows.size()), console);
    List<End> sources = ends(sourceRows, plan);
    List<End> targets =
        sourceFile.equals(targetFile)
            ? sources
            : ends(
                QueryFile.readList(
                    targetFile, planner.loaded(), flags.input.readOptions(), console::warn),
                plan);
    Iterator<List<End>> blocks = split(sources, targets.size()).iterator();
    OrderedJobs.Source<Outcome> source =
        () ->
            Optional.ofNullable(blocks.hasNext() ? blocks.next() : null)
                .map(block -> out -> plan.matrix(block, targets, out));
    boolean labelled = Stream.concat(sources.stream(), targets.stream()).anyMatch(End::hasLabel);
    Set<String> labels = labelled ? Set.of(QueryRow.FROM_LABEL, QueryRow.TO_LABEL) : Set.of();
    return new Series(console, flags.open(plan, true, labels, console))
        .run(source, jobs, (long) sources.size() * targets.size());
  }

  private static List<End> ends(List<QueryRow> rows, Plan plan) {
    return rows.stream().flatMap(row -> plan.ends(row).stream()).toList();
  }

  private List<List<End>> split(List<End> sources, int targetCount) {
    int evenShare = (sources.size() - 1) / jobs + 1;
    int size = jobs == 1 ? evenShare : Math.min(evenShare, PAIRS_PER_BLOCK / targetCount + 1);
    List<List<End>> blocks = new ArrayList<>();
    for (int first = 0; first < sources.size(); first += size) {
      blocks.add(sources.subList(first, Math.min(sources.size(), first + size)));
    }
    return blocks;
  }
}
