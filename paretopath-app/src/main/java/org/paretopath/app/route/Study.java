package org.paretopath.app.route;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.SearchOptions;
import org.paretopath.app.console.Console;
import org.paretopath.app.output.ResultWriter;
import org.paretopath.formats.QueryRow;
import org.paretopath.query.End;
import org.paretopath.query.Outcome;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import org.paretopath.query.Usage;

/** The trips of a batch or a matrix, cut into jobs. The command line and Python both run these. */
public final class Study {
  // Large enough to share work, and small enough to be held back while an earlier block prints.
  private static final int PAIRS_PER_BLOCK = 4096;

  /** What became of a query, and how many trips it stands for. */
  record Item(Outcome outcome, double weight) {}

  /** Streams a table of queries. */
  public interface Rows {
    Optional<QueryRow> next() throws IOException;
  }

  private record Site(End end, double weight) {}

  private final Plan plan;
  private final int jobs;
  private final @Nullable Usage usage;

  /** Weights are read only if there is a {@code usage} to sum. */
  public Study(Plan plan, int jobs, @Nullable Usage usage) {
    this.plan = plan;
    this.jobs = jobs(plan.query(), jobs);
    this.usage = usage;
  }

  /** The pairs of a source share the cores, but with the nearest target it has only one. */
  public static int usualJobs(boolean nearest) {
    return nearest ? Runtime.getRuntime().availableProcessors() : 1;
  }

  /** Paths are listed while they are printed, so queries that list them cannot run ahead. */
  public static int jobs(Query query, int wanted) {
    return query.is(Query.ALL_PATHS) ? 1 : wanted;
  }

  /**
   * Returns the options of one of so many queries that run at once, which Ctrl-C cancels from here
   * on.
   */
  public static SearchOptions sharing(int jobs, Console console) {
    return SearchOptions.defaults()
        .withThreads(Math.max(1, Runtime.getRuntime().availableProcessors() / jobs))
        .withCancellation(console.cancellation());
  }

  /** Returns a message about the columns of numbers that are no objectives, if there are any. */
  public static Optional<String> leftOut(Planner planner) {
    List<String> names =
        planner.loaded().leftOut().stream()
            .filter(name -> !planner.graph().objectiveNames().contains(name))
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "columns of numbers that are left out: "
                + String.join(", ", names)
                + "; 'info' says why, and --objectives picks others");
  }

  /** Answers each row, and returns the exit code. */
  public int batch(Rows rows, ResultWriter writer, Console console) throws IOException {
    return new Series(console, writer, usage)
        .run(
            () ->
                rows.next()
                    .map(
                        row -> out -> out.accept(new Item(plan.answer(weighed(row)), row.trips()))),
            jobs,
            0);
  }

  /** Looks up the places of a matrix. Without {@code targets}, every state is one. */
  public Matrix matrix(List<QueryRow> sources, @Nullable List<QueryRow> targets, boolean nearest) {
    checkTargets(targets != null, nearest);
    if (nearest
        && usage != null
        && targets != null
        && targets.stream().anyMatch(row -> row.weight().isPresent())) {
      throw new IllegalArgumentException(
          "--nearest weighs a query by its source alone; rename the targets' column weight");
    }
    if (targets != null && targets.isEmpty()) {
      throw new IllegalArgumentException("there is no target");
    }
    List<Site> starts = sites(sources);
    return new Matrix(
        starts,
        targets == null ? null : targets.equals(sources) ? starts : sites(targets),
        nearest);
  }

  static void checkTargets(boolean given, boolean nearest) {
    if (nearest && !given) {
      throw new IllegalArgumentException("--nearest needs --targets");
    }
  }

  private QueryRow weighed(QueryRow row) {
    return usage == null ? row : row.weighed();
  }

  private List<Site> sites(List<QueryRow> rows) {
    return rows.stream()
        .flatMap(row -> plan.ends(weighed(row)).stream().map(end -> new Site(end, row.trips())))
        .toList();
  }

  /** The sources and targets of a matrix. */
  public final class Matrix {
    private final List<Site> sources;
    private final @Nullable List<Site> targets;
    private final List<End> goals;
    private final boolean nearest;

    private Matrix(List<Site> sources, @Nullable List<Site> targets, boolean nearest) {
      this.sources = sources;
      this.targets = targets;
      this.nearest = nearest;
      goals = targets == null ? List.of() : targets.stream().map(Site::end).toList();
    }

    /** Returns the labels that results have. */
    Set<String> labels() {
      boolean labelled =
          Stream.concat(sources.stream().map(Site::end), goals.stream()).anyMatch(End::hasLabel);
      return !labelled
          ? Set.of()
          : targets == null
              ? Set.of(QueryRow.FROM_LABEL)
              : Set.of(QueryRow.FROM_LABEL, QueryRow.TO_LABEL);
    }

    /** Answers the queries, and returns the exit code. */
    public int run(ResultWriter writer, Console console) throws IOException {
      // What cannot work is refused before anything is printed.
      if (nearest) {
        plan.nearest(List.of(), goals, outcome -> {});
        goals.forEach(
            goal ->
                goal.obstacle()
                    .ifPresent(cause -> console.warn("no route can reach a target: " + cause)));
      }
      int perSource = nearest ? 1 : goals.size();
      int evenShare = (sources.size() - 1) / jobs + 1;
      int size =
          targets == null
              ? 1
              : jobs == 1 ? evenShare : Math.min(evenShare, PAIRS_PER_BLOCK / goals.size() + 1);
      Iterator<List<Site>> blocks =
          IntStream.iterate(0, first -> first < sources.size(), first -> first + size)
              .mapToObj(first -> sources.subList(first, Math.min(sources.size(), first + size)))
              .iterator();
      return new Series(console, writer, usage)
          .run(
              () ->
                  Optional.ofNullable(blocks.hasNext() ? blocks.next() : null)
                      .map(block -> out -> answer(block, out)),
              jobs,
              (long) sources.size() * perSource);
    }

    private void answer(List<Site> block, Consumer<Item> out) {
      List<End> starts = block.stream().map(Site::end).toList();
      List<Site> ends = targets;
      var done = new AtomicLong();
      if (ends == null) {
        plan.reach(starts.get(0), outcome -> out.accept(new Item(outcome, block.get(0).weight)));
      } else if (nearest) {
        plan.nearest(
            starts,
            goals,
            outcome ->
                out.accept(new Item(outcome, block.get((int) done.getAndIncrement()).weight)));
      } else {
        plan.matrix(
            starts,
            goals,
            outcome -> {
              long pair = done.getAndIncrement();
              double weight =
                  block.get((int) (pair / ends.size())).weight
                      * ends.get((int) (pair % ends.size())).weight;
              out.accept(new Item(outcome, weight));
            });
      }
    }
  }
}
