package org.paretopath.app.paper;

import java.io.IOException;
import java.util.Optional;
import org.paretopath.SearchOptions;
import org.paretopath.analysis.Classes;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.input.GraphInput;
import org.paretopath.graph.Graph;
import org.paretopath.query.Flags;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import org.paretopath.search.Heuristic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "analyze",
    description = "Classify a query's states and nodes as must-, maybe- or never-expand.")
public final class AnalyzeCommand implements Subcommand {
  @Mixin
  private Flags<Query> flags =
      Flags.of(
          Query.defaults(),
          Query.FROM,
          Query.TO,
          Query.HEURISTIC,
          Query.TIME_LIMIT,
          Query.MEMORY_LIMIT);

  @Mixin private GraphInput input;
  @Mixin private ReportFlags report;

  @Override
  public int run(Console console) throws IOException {
    report.check(input);
    Query asked = input.withEnds(flags.get()).with(Query.SNAP, "junction");
    Planner network = input.load(asked, console);
    Graph graph = network.graph();
    Plan plan = network.plan(asked, SearchOptions.defaults());
    Trip trip = Trip.of(plan, plan.end(Query.FROM), plan.end(Query.TO));
    String from = trip.from();
    String to = trip.to();
    String heuristicName = asked.get(Query.HEURISTIC).orElse("point");
    var instance =
        new Instance(graph, from, to, Instance.limits(asked, null, console.cancellation()));
    Heuristic<Integer> heuristic =
        heuristicName.equals("zero")
            ? Heuristic.zero(graph.objectives().size())
            : instance.pointHeuristic;
    var figure = new ZonesFigure(graph);
    Optional<Classes<Integer>> classes =
        console.during(
            "Classifying",
            progress ->
                Classes.of(
                    instance.space,
                    heuristic,
                    instance.start,
                    instance::mustStop,
                    report.wantsPage() ? figure::add : (node, zone) -> {}));
    if (classes.isEmpty()) {
      console.error(
          instance.stoppedStatus().label()
              + ": the classes need the whole front; try fewer objectives or a nearer goal");
      return ExitCode.STOPPED_EARLY;
    }
    var query = new ClassFindings.Subject(network, from, to, heuristicName);
    report.deliver(console, new ClassFindings(query, classes.get(), figure));
    return classes.get().front().isEmpty() ? ExitCode.NO_ROUTE : ExitCode.OK;
  }
}
