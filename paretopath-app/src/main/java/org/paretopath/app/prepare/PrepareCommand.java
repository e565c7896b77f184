package org.paretopath.app.prepare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.paretopath.Index;
import org.paretopath.SearchOptions;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.input.GraphInput;
import org.paretopath.app.options.Count;
import org.paretopath.graph.Graph;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "prepare", description = "Build an index for fast repeated queries.")
public final class PrepareCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.ppx",
      description = "The index to write. Every command takes it in place of the graph.")
  private Path file;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.class,
      description = "Threads to use. Default: the cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private GraphInput input;

  @Override
  public int run(Console console) throws IOException {
    input.checkOutput(file, "an index", "\\x89PPX");
    long began = System.nanoTime();
    Planner planner = input.loadWithDetails(console);
    Graph graph = planner.plan(Query.defaults(), SearchOptions.defaults()).graph();
    Index index =
        console.during(
            "Preparing the index", progress -> Index.prepare(graph, threads, progress::fraction));
    // Ctrl-C now waits for the file, so that the work is kept and no partial copy stays behind.
    console.cancellation();
    index.write(file);
    console.note(
        String.format(
            Locale.ROOT,
            "Wrote %s (%.1f MB) for %s in %.1f s: %d of %d states stay in the core, %d shortcuts.",
            file,
            Files.size(file) / 1e6,
            String.join(",", graph.objectiveNames()),
            (System.nanoTime() - began) / 1e9,
            index.coreStateCount(),
            graph.stateCount(),
            index.shortcutCount()));
    return ExitCode.OK;
  }
}
