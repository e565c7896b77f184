package org.paretopath.app.paper;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretopath.Cancellation;
import org.paretopath.Status;
import org.paretopath.graph.Graph;
import org.paretopath.paper.GoalDistances;
import org.paretopath.paper.Limits;
import org.paretopath.query.Query;
import org.paretopath.search.GraphSpace;
import org.paretopath.search.Heuristic;
import org.paretopath.search.Search;
import org.paretopath.search.SearchRun;

/** One query on a graph, whose searches share the point heuristic and the limits. */
final class Instance {
  final int start;
  final GraphSpace space;
  final Heuristic<Integer> pointHeuristic;

  private final GoalDistances distances;
  private final Limits limits;

  Instance(Graph graph, String from, String to, Limits limits) {
    for (int k = 0; k < graph.objectives().size(); k++) {
      if (graph.isSigned(k)) {
        throw new IllegalArgumentException(
            "the paper's analysis needs costs of 0 or more, and "
                + graph.objectiveNames().get(k)
                + " has negative ones");
      }
    }
    this.limits = limits;
    start = graph.state(from);
    space = new GraphSpace(graph, graph.state(to));
    distances = new GoalDistances(graph, graph.state(to), limits::reached);
    pointHeuristic = Heuristic.consistent(distances::from);
  }

  /** Returns the limits of all the searches of a query that starts now. */
  static Limits limits(Query query, @Nullable Duration usualTime, Cancellation cancellation) {
    return new Limits(
        query.get(Query.TIME_LIMIT).orElse(usualTime),
        query.get(Query.MEMORY_LIMIT).orElse(Long.MAX_VALUE),
        cancellation::isCancelled);
  }

  Search<Integer> search() {
    return Search.of(space, pointHeuristic).withStop(this::mustStop);
  }

  boolean isStopped() {
    return limits.reached();
  }

  boolean isUnreachable() {
    return !distances.leadsToGoal(start);
  }

  boolean mustStop(SearchRun<Integer> run) {
    return limits.reached(run.estimatedBytes() + distances.bytes());
  }

  /** Returns the limit that stopped a search. */
  Status stoppedStatus() {
    return Status.valueOf(Objects.requireNonNull(limits.cause()).name());
  }
}
