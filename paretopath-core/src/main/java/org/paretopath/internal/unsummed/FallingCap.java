package org.paretopath.internal.unsummed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.graph.SplitGraph;
import org.paretopath.internal.engine.Engine;
import org.paretopath.internal.engine.dominance.Selection;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.NetworkBuilder;
import org.paretopath.internal.trip.LegSearch;
import org.paretopath.internal.trip.Position;
import org.paretopath.internal.trip.TripSearch;
import org.paretopath.internal.trip.Walk;
import org.paretopath.internal.trip.Walks;

/**
 * Lets the tuned engine serve one worst-edge cost with few levels, beside two sums or more. It
 * finds the front of the sums, closes the worst edge that any of those routes takes and all that
 * are as bad, and starts again. Each level has a network of its own, since mending one for so many
 * closed edges would take longer than the search.
 */
final class FallingCap {
  private static final int MOST_LEVELS = 16;

  /** About what a level's network and its searches keep, for each edge of the whole graph. */
  private static final int BYTES_PER_EDGE = 50;

  private final Graph graph;
  private final Graph sums;

  /** The position of the worst-edge cost. */
  private final int worst;

  /** Its values, rising from 0. */
  private final long[] levels;

  private final @Nullable LegSearch[] searches;
  private final boolean thorough;

  private FallingCap(Graph graph, Graph sums, int worst, long[] levels, boolean thorough) {
    this.graph = graph;
    this.sums = sums;
    this.worst = worst;
    this.levels = levels;
    this.thorough = thorough;
    searches = new LegSearch[levels.length];
    // Networks for many queries are laid out now, and not within some query's time limit.
    for (int level = 0; thorough && level < levels.length; level++) {
      search(level);
    }
  }

  /**
   * Returns nothing if the graph's costs are of another kind, or the networks would crowd the heap.
   */
  static Optional<FallingCap> of(Graph graph, boolean manyQueries) {
    List<Objective> costs = graph.objectives();
    List<String> sums = costs.stream().filter(Objective::isSum).map(Objective::name).toList();
    int worst =
        IntStream.range(0, costs.size())
            .filter(k -> costs.get(k).isWorstEdge())
            .findAny()
            .orElse(-1);
    if (worst < 0
        || sums.size() != costs.size() - 1
        || sums.size() < 2
        || IntStream.range(0, graph.turns().count())
            .anyMatch(rule -> graph.scaledTurnCost(rule, worst) > 0)) {
      return Optional.empty();
    }
    var levels = new TreeSet<>(List.of(0L));
    for (int edge = 0; edge < graph.edgeCount() && levels.size() <= MOST_LEVELS; edge++) {
      levels.add(graph.scaledCost(edge, worst));
    }
    long bytes = (long) BYTES_PER_EDGE * levels.size() * graph.split().graph().edgeCount();
    return levels.size() > MOST_LEVELS || bytes > Runtime.getRuntime().maxMemory() / 2
        ? Optional.empty()
        : Optional.of(
            new FallingCap(
                graph,
                graph.select(sums),
                worst,
                levels.stream().mapToLong(level -> level).toArray(),
                manyQueries));
  }

  private synchronized LegSearch search(int level) {
    LegSearch known = searches[level];
    if (known == null) {
      SplitGraph split = sums.split();
      IntPredicate closed = edge -> edge >= 0 && graph.scaledCost(edge, worst) > levels[level];
      var network =
          NetworkBuilder.without(
              split.graph(), copy -> closed.test(split.originalEdge(copy)), thorough);
      known = new LegSearch(sums, new Engine(split.graph(), network, Tuning.DEFAULT), closed);
      searches[level] = known;
    }
    return known;
  }

  /** Returns whether a sum is among the objectives, which the engine needs. */
  boolean serves(Criteria criteria) {
    return Arrays.stream(criteria.objectives()).anyMatch(k -> k != worst);
  }

  /**
   * Answers a trip whose budgets are all absolute. If it has no route, the status does not tell
   * why.
   */
  Walks route(List<Position> waypoints, Request request, Deadline deadline, Effort effort) {
    Criteria criteria = request.criteria;
    boolean isObjective = Arrays.stream(criteria.objectives()).anyMatch(k -> k == worst);
    var ofSums =
        new Request(
            withoutWorst(criteria), request.epsilon, request.memoryLimit, request.threads, true);
    List<Position> ends = waypoints.stream().map(FallingCap::standing).toList();
    List<Walk> routes = new ArrayList<>();
    Walks last = Walks.none(Status.INFEASIBLE, effort);
    for (int level = levelUpTo(criteria.budgets()[worst]); level >= 0; ) {
      last = TripSearch.run(search(level), ends, ofSums, deadline.step(1));
      effort.addAll(last.effort());
      long highest = 0;
      for (Walk walk : last.routes()) {
        long[] cost = withWorst(walk);
        highest = Math.max(highest, cost[worst]);
        routes.add(request.paths ? walk.costing(cost) : new Walk(cost, null, 0, 1, null));
      }
      level = isObjective && !last.status().stoppedEarly() ? levelUpTo(highest - 1) : -1;
    }
    routes = Selection.ranked(routes, walk -> walk.cost, criteria);
    effort.end(Effort.Phase.PATHS);
    // Nothing is known of the levels below one that was stopped.
    return last.status().stoppedEarly()
        ? new Walks(
            last.status(), routes, isObjective ? Double.POSITIVE_INFINITY : last.epsilon(), effort)
        : Walks.ended(routes, request, effort);
  }

  /** Returns the highest level within a cap, or -1. */
  private int levelUpTo(long cap) {
    int found = Arrays.binarySearch(levels, cap);
    return found >= 0 ? found : ~found - 1;
  }

  /** A route that stays where it is takes no edge, however bad. */
  private static Position standing(Position place) {
    return new Position(
        place.state(),
        place.points(),
        place.points().stream()
            .map(at -> new EdgeSpan(at.edge(), at.fraction(), at.fraction()))
            .toList(),
        place.choices().stream().map(FallingCap::standing).toList());
  }

  private Criteria withoutWorst(Criteria criteria) {
    long[] budgets = criteria.budgets();
    return new Criteria(
        IntStream.range(0, budgets.length)
            .filter(k -> k != worst)
            .mapToLong(k -> budgets[k])
            .toArray(),
        Map.of(),
        Arrays.stream(criteria.objectives())
            .filter(k -> k != worst)
            .map(k -> k > worst ? k - 1 : k)
            .toArray(),
        criteria.isSingle());
  }

  private long[] withWorst(Walk walk) {
    long[] cost = new long[walk.cost.length + 1];
    Arrays.setAll(cost, k -> k == worst ? 0 : walk.cost[k > worst ? k - 1 : k]);
    int[] edges =
        walk.hasPartialEdges()
            ? walk.spans().stream()
                .filter(span -> span.from() < span.to())
                .mapToInt(EdgeSpan::edge)
                .toArray()
            : walk.edges();
    for (int edge : edges) {
      cost[worst] = Math.max(cost[worst], graph.scaledCost(edge, worst));
    }
    return cost;
  }
}
