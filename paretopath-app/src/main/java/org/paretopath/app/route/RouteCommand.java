package org.paretopath.app.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.output.FrontPlot;
import org.paretopath.app.output.ResultWriter;
import org.paretopath.io.AtomicFile;
import org.paretopath.query.Answer;
import org.paretopath.query.End;
import org.paretopath.query.Flags;
import org.paretopath.query.Plan;
import org.paretopath.query.Query;
import org.paretopath.query.Usage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "route", description = "Find the Pareto front between two places.")
public final class RouteCommand implements Subcommand {
  @Mixin private Flags<Query> ends = Flags.of(Query.defaults(), Query.FROM, Query.TO);
  @Mixin private QueryFlags flags;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the front.")
  private @Nullable Path plot;

  @Override
  public int run(Console console) throws IOException {
    if (plot != null) {
      flags.input.checkOutput(plot, "an SVG picture", "(?s)[^<]{0,8}(<[?!][^>]*>\\s*)*<svg\\b");
    }
    Query query = flags.input.withEnds(flags.query(List.of()).withJson(ends.get().toJson()));
    Plan plan = flags.plan(flags.loadForTrip(query, console), query, 1, console);
    End from = plan.end(Query.FROM);
    End to = plan.end(Query.TO);
    ResultWriter writer = flags.open(plan, false, End.labels(from, to, Map.of()).keySet(), console);
    Answer answer =
        console.during(
            "Searching (Ctrl-C stops with the routes found)",
            progress -> plan.answer(from, to, Map.of()));
    // Neither output may be lost because the other failed.
    try {
      writer.write(answer);
      writer.finish();
    } finally {
      if (plot != null) {
        AtomicFile.write(plot, out -> out.write(FrontPlot.draw(answer).getBytes(UTF_8)));
      }
    }
    Usage usage = flags.usage();
    if (usage != null) {
      usage.add(answer, 1);
    }
    flags.writeUsage(plan, console);
    answer.message().ifPresent(console::error);
    return ExitCode.of(answer.status());
  }
}
