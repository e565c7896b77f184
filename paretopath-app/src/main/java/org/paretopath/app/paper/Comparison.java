package org.paretopath.app.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.analysis.Experiment;
import org.paretopath.graph.Graph;
import org.paretopath.paper.Limits;
import org.paretopath.query.PaperSearch;
import org.paretopath.query.Query;
import org.paretopath.search.GraphSpace;
import org.paretopath.search.Ordering;
import org.paretopath.search.Search;

/** The experiment for one set of objectives: one group of columns in Table 1. */
final class Comparison {
  /** A query that the figures leave out, with the status that says why. */
  record Skipped(Trip trip, String status) {}

  private static final String ERROR = "error";

  /** Figure 4 is at its best on a large query, but runs it again under every ordering. */
  private static final long IDEAL_EXAMPLE_EXPANSIONS = 200_000;

  final Graph graph;
  final List<Skipped> skipped = new ArrayList<>();

  private final Map<String, Ordering> orderings = new LinkedHashMap<>();
  private final Query query;
  private final Experiment experiment;
  private @Nullable Trip example;
  private double exampleMisfit = Double.POSITIVE_INFINITY;

  /** Compares those of the orderings that are defined for this many objectives. */
  Comparison(Graph graph, Map<String, Ordering> candidates, Query query) {
    this.graph = graph;
    this.query = query;
    candidates.forEach(
        (name, ordering) -> {
          if (fits(ordering)) {
            orderings.put(name, ordering);
          }
        });
    experiment = new Experiment(orderings);
  }

  void add(Trip trip, Limits limits) {
    if (!trip.problem().isEmpty()) {
      skipped.add(new Skipped(trip, ERROR));
      return;
    }
    Status status;
    try {
      status = measure(trip, new Instance(graph, trip.from(), trip.to(), limits));
    } catch (OutOfMemoryError e) {
      status = Status.MEMORY_LIMIT;
    }
    if (status != Status.COMPLETE) {
      skipped.add(new Skipped(trip, status.label()));
    }
  }

  Map<String, Experiment.Summary> summaries() {
    return experiment.summaries();
  }

  int measured() {
    return first().queries();
  }

  long unreachable() {
    return count(Status.UNREACHABLE.label());
  }

  long errors() {
    return count(ERROR);
  }

  long cutOff() {
    return skipped.size() - unreachable() - errors();
  }

  /** Returns such as {@code 2 objectives: distance, time}. */
  String title() {
    return graph.objectives().size() + " objectives: " + String.join(", ", graph.objectiveNames());
  }

  /** Draws Figure 4 for one of the measured queries, if there is one. */
  Optional<PhasesFigure> example(Limits limits) {
    if (example == null) {
      return Optional.empty();
    }
    var instance = new Instance(graph, example.from(), example.to(), limits);
    return PhasesFigure.of(graph, example, search(instance), orderings);
  }

  private long count(String status) {
    return skipped.stream().filter(each -> each.status.equals(status)).count();
  }

  private Status measure(Trip trip, Instance instance) {
    if (instance.isStopped()) {
      return instance.stoppedStatus();
    }
    if (instance.isUnreachable()) {
      return Status.UNREACHABLE;
    }
    long before = first().expansions();
    if (experiment.add(search(instance), instance.start) != Experiment.Outcome.MEASURED) {
      return instance.stoppedStatus();
    }
    double size = (double) (first().expansions() - before);
    double misfit = Math.abs(Math.log(size / IDEAL_EXAMPLE_EXPANSIONS));
    if (misfit < exampleMisfit) {
      example = trip;
      exampleMisfit = misfit;
    }
    return Status.COMPLETE;
  }

  private Search<Integer> search(Instance instance) {
    return PaperSearch.guided(instance.search(), query, graph.objectives().size());
  }

  private Experiment.Summary first() {
    return summaries().values().iterator().next();
  }

  private boolean fits(Ordering ordering) {
    var space = new GraphSpace(graph, 0);
    try {
      Search.of(space, space.pointHeuristic()).withOrdering(ordering).from(0);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
