package org.paretopath.app.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.Cancellation;
import org.paretopath.SearchOptions;
import org.paretopath.analysis.Experiment;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Progress;
import org.paretopath.app.console.Subcommand;
import org.paretopath.app.input.GraphInput;
import org.paretopath.app.options.Count;
import org.paretopath.app.options.OwnOrdering;
import org.paretopath.app.town.Town;
import org.paretopath.formats.QueryFile;
import org.paretopath.formats.QueryRow;
import org.paretopath.graph.Graph;
import org.paretopath.query.Flags;
import org.paretopath.query.PaperSearch;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import org.paretopath.search.Ordering;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "experiment",
    description = "Compare how early each ordering finds the front, over many queries.",
    footer = {"", "Without --time-limit, a query gets 5m for each number of objectives."})
public final class ExperimentCommand implements Subcommand {
  private static final Duration USUAL_TIME_LIMIT = Duration.ofMinutes(5);
  private static final int TOWN_QUERIES = 50;
  private static final int MOST_RANDOM_QUERIES = 1_000_000;

  @Option(names = "--queries", paramLabel = "FILE", description = "Two ids or points a line.")
  private @Nullable Path file;

  @Option(
      names = "--random",
      paramLabel = "N",
      converter = Count.class,
      description = "Draw N queries instead. Default in the built-in town: 50.")
  private @Nullable Integer random;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of --random. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--max-hops",
      paramLabel = "H",
      converter = Count.class,
      description = "Draw each goal within H edges of its start.")
  private @Nullable Integer maxHops;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "Add an ordering to the paper's five. Repeatable. " + PaperSearch.ORDERS)
  private List<String> orders = new ArrayList<>();

  @Option(
      names = "--dimensions",
      paramLabel = "D",
      split = ",",
      converter = Count.class,
      description = "Run on the first D objectives, for each D. Default: 2, 3, 4 and all.")
  private List<Integer> dimensions = new ArrayList<>();

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "The folders and jars in which your own ordering's classes are.")
  private String classPath = "";

  @Mixin
  private Flags<Query> flags =
      Flags.of(
          Query.defaults(), Query.TIE_BREAK, Query.HEURISTIC, Query.TIME_LIMIT, Query.MEMORY_LIMIT);

  @Mixin private GraphInput input;
  @Mixin private ReportFlags report;

  @Override
  public int run(Console console) throws IOException {
    if (file != null && (random != null || seed != null || maxHops != null)) {
      throw new IllegalArgumentException(
          "--random, --seed and --max-hops draw queries; --queries reads them");
    }
    report.check(input);
    Query query = flags.get();
    Planner network = input.load(query, console);
    if (network.graph().stateCount() < 2) {
      throw new IllegalArgumentException("the experiment needs a graph with two states or more");
    }
    List<Trip> trips = file == null ? draw(network) : read(file, network);
    List<Comparison> comparisons = comparisons(network.graph(), query);
    Cancellation cancellation = console.cancellation();
    Optional<PhasesFigure> example = Optional.empty();
    try (Progress progress = console.progress("Comparing orderings")) {
      for (int done = 0; done < trips.size(); done++) {
        progress.count(done, trips.size());
        for (Comparison comparison : comparisons) {
          comparison.add(trips.get(done), Instance.limits(query, USUAL_TIME_LIMIT, cancellation));
        }
      }
      if (report.wantsPage()) {
        example =
            comparisons.get(0).example(Instance.limits(query, USUAL_TIME_LIMIT, cancellation));
      }
    }
    String settings =
        query.get(Query.HEURISTIC).orElse("point")
            + " heuristic and the tie-break "
            + query.get(Query.TIE_BREAK).orElse("h-asc");
    report.deliver(console, new ExperimentFindings(network, settings, trips, comparisons, example));
    return exitCode(console, trips, comparisons.get(comparisons.size() - 1));
  }

  private List<Comparison> comparisons(Graph graph, Query query) {
    List<String> names = graph.objectiveNames();
    if (names.size() < 2) {
      throw new IllegalArgumentException(
          "orderings differ only with two objectives or more; 'hops' adds one");
    }
    Map<String, Ordering> orderings = Experiment.paperOrderings();
    for (String order : orders) {
      if (orderings.put(
              OwnOrdering.name(order),
              PaperSearch.ordering(order, graph, own -> OwnOrdering.load(own, classPath)))
          != null) {
        throw new IllegalArgumentException(
            "--order " + order + ": the table has a row of that name already");
      }
    }
    var counts = new TreeSet<>(dimensions);
    if (counts.isEmpty()) {
      Stream.of(2, 3, 4, names.size()).filter(d -> d <= names.size()).forEach(counts::add);
    } else if (counts.first() < 2 || counts.last() > names.size()) {
      throw new IllegalArgumentException(
          "--dimensions must be from 2 to the " + names.size() + " objectives");
    }
    return counts.stream()
        .map(d -> new Comparison(graph.select(names.subList(0, d)), orderings, query))
        .toList();
  }

  private List<Trip> draw(Planner network) {
    if (random == null && !network.name().equals(Town.NAME)) {
      throw new IllegalArgumentException("give the queries, as --queries FILE or --random N");
    }
    int count = random == null ? TOWN_QUERIES : random;
    if (count > MOST_RANDOM_QUERIES) {
      throw new IllegalArgumentException(
          "--random draws at most " + MOST_RANDOM_QUERIES + " queries");
    }
    var source = new RandomTrips(network.graph(), seed == null ? 1 : seed);
    Integer hops = maxHops;
    return Stream.generate(() -> hops == null ? source.anywhere() : source.within(hops))
        .limit(count)
        .toList();
  }

  private List<Trip> read(Path source, Planner network) throws IOException {
    List<Trip> trips = new ArrayList<>();
    try (QueryFile queries = QueryFile.open(source, network.graph(), input.readOptions())) {
      Plan plan =
          network.plan(Query.defaults().with(Query.SNAP, "junction"), SearchOptions.defaults());
      for (Optional<QueryRow> next = queries.nextRow();
          next.isPresent();
          next = queries.nextRow()) {
        trips.add(locate(next.get(), plan));
      }
    }
    if (trips.isEmpty()) {
      throw new IllegalArgumentException(source + " holds no query");
    }
    return trips;
  }

  private static Trip locate(QueryRow row, Plan plan) {
    try {
      return row.error()
          .map(reason -> new Trip("", "", reason))
          .orElseGet(
              () ->
                  Trip.of(
                      plan, plan.end(row.from(), row.source()), plan.end(row.to(), row.source())));
    } catch (IllegalArgumentException e) {
      return new Trip(row.from(), row.to(), String.valueOf(e.getMessage()));
    }
  }

  private static int exitCode(Console console, List<Trip> trips, Comparison fullest) {
    if (console.cancellation().isCancelled()) {
      console.error("cancelled; the figures are those of the queries that had finished");
      return ExitCode.STOPPED_EARLY;
    }
    List<Trip> bad = trips.stream().filter(trip -> !trip.problem().isEmpty()).toList();
    if (!bad.isEmpty()) {
      console.error(
          bad.size()
              + " of "
              + trips.size()
              + " queries failed. The first: "
              + bad.get(0).problem());
      return ExitCode.BAD_INPUT;
    }
    if (fullest.measured() > 0) {
      return ExitCode.OK;
    }
    return fullest.cutOff() > 0 ? ExitCode.STOPPED_EARLY : ExitCode.NO_ROUTE;
  }
}
