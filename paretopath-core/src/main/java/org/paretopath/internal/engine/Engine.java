package org.paretopath.internal.engine;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.Kits.Kit;
import org.paretopath.internal.engine.heuristic.Endpoint;
import org.paretopath.internal.engine.heuristic.PointHeuristic;
import org.paretopath.internal.engine.support.BucketQueue;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.Bundles;
import org.paretopath.internal.network.Closure;
import org.paretopath.internal.network.Connectors;
import org.paretopath.internal.network.Links;
import org.paretopath.internal.network.Network;
import org.paretopath.internal.network.QueryGraph;

/** Answers queries on one network, from any number of threads. */
public final class Engine implements PairEngine {
  private static final int SAMPLED_ARCS = 1024;

  public final Network network;
  final Tuning tuning;
  private final Graph graph;
  private final Links forward;
  private final Links backward;
  private final int[] bucketShifts;

  private final @Nullable Closure closure;

  private final Kits kits;

  public Engine(Graph graph, Network network, Tuning tuning) {
    this.graph = graph;
    this.network = network;
    this.tuning = tuning;
    closure = null;

    forward = Links.ofCore(network);
    backward = forward.reversed();
    bucketShifts = new int[network.objectives()];
    for (int k = 0; k < bucketShifts.length; k++) {
      bucketShifts[k] = BucketQueue.shiftFor(sampleCosts(k));
    }
    kits = new Kits(network, this::newKit);
  }

  private Engine(Engine open, Closure closure) {
    graph = open.graph;
    network = open.network;
    tuning = open.tuning;
    forward = open.forward;
    backward = open.backward;
    bucketShifts = open.bucketShifts;
    kits = open.kits;
    this.closure = closure;
  }

  /**
   * Returns an engine that keeps off some edges, and shares all else. This one must have no index.
   */
  public Engine avoiding(BitSet closed) {
    return new Engine(this, new Closure(graph, network, forward, backward, closed));
  }

  /** Returns the costs of some of the core's arcs, or of others too if those are few. */
  private long[] sampleCosts(int objective) {
    Bundles bundles = network.bundles;
    int inCore = bundles.firstBundle[Bundles.leaving(network.coreCount)];
    int count = Math.min(Math.max(SAMPLED_ARCS, inCore), bundles.otherEnd.length);
    long[] sample = new long[Math.min(SAMPLED_ARCS, count)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = bundles.cost(bundles.firstArc[i * (count / sample.length)], objective);
    }
    return sample;
  }

  /** Answers the query between two states of the graph. */
  public Outcome route(int start, int goal, Request request, Deadline deadline) {
    return route(Connectors.NONE, start, goal, request, deadline);
  }

  /**
   * Answers the query between two ends. Paths hold the connectors' pieces.
   *
   * @throws IllegalArgumentException if a path's cost could overflow
   */
  @Override
  public Outcome route(
      Connectors connectors, int start, int goal, Request request, Deadline deadline) {
    Optional<Outcome> trivial = trivial(connectors, start, goal, request);
    if (trivial.isPresent()) {
      return trivial.get();
    }
    int startNode = connectors.departure(network, start);
    int goalNode = connectors.arrival(network, goal);
    Task task = task(request, deadline, k -> connectors.dearest(start, goal, k));
    return kits.lend(
        deadline,
        kit -> {
          kit.workspace().queryGraph.avoiding(closure).attach(connectors);
          kit.workspace().queryGraph.open(new int[] {startNode}, new int[] {goalNode});
          return new PairSearch(kit.workspace(), begin(kit, startNode, goalNode), task).run();
        });
  }

  /** Returns the answer to a query that needs no search. */
  Optional<Outcome> trivial(Connectors connectors, int start, int goal, Request request) {
    if (start == goal) {
      return Optional.of(Outcome.staying(request));
    }
    if (connectors.departure(network, start) == Network.NO_NODE
        || connectors.arrival(network, goal) == Network.NO_NODE) {
      return Optional.of(Outcome.empty(Status.UNREACHABLE));
    }
    return Optional.empty();
  }

  private Kit newKit() {
    QueryGraph queryGraph = newQueryGraph();
    return new Kit(newWorkspace(queryGraph), newGoal(queryGraph));
  }

  private PointHeuristic begin(Kit kit, int startNode, int goalNode) {
    QueryGraph queryGraph = kit.workspace().queryGraph;
    Endpoint start = kit.workspace().start.at(queryGraph.numberOf(startNode), queryGraph.size());
    Endpoint goal = kit.goal().at(queryGraph.numberOf(goalNode), queryGraph.size());
    return new PointHeuristic(queryGraph, start, goal, false, tuning);
  }

  QueryGraph newQueryGraph() {
    return new QueryGraph(graph, network, forward, backward).avoiding(closure);
  }

  Workspace newWorkspace(QueryGraph queryGraph) {
    return new Workspace(
        queryGraph,
        new Endpoint(queryGraph.forward(), bucketShifts, network.coreCount),
        new Unpacker(graph, network.objectiveOf, network.pieces));
  }

  Endpoint newGoal(QueryGraph queryGraph) {
    return new Endpoint(queryGraph.backward(), bucketShifts, network.coreCount);
  }

  /** No optimal route has a costly loop, so a bound on simple paths keeps sums from overflowing. */
  Task task(Request request, Deadline deadline, IntToLongFunction beyondPath) {
    Criteria criteria = request.criteria.reordered(network.objectiveOf);
    long[] ceiling = criteria.budgets();
    for (int k = 0; k < ceiling.length; k++) {
      long bound =
          graph.scaledPathBound(network.objectiveOf[k])
              + beyondPath.applyAsLong(network.objectiveOf[k]);
      if (bound > Graph.MAX_SCALED_PATH_COST) {
        throw new IllegalArgumentException(
            "the costs in %s are too large for a route to end part-way along an edge"
                .formatted(graph.objectiveNames().get(network.objectiveOf[k])));
      }
      ceiling[k] = Math.min(ceiling[k], bound);
    }
    return new Task(request, criteria, ceiling, tuning, deadline);
  }
}
