package org.paretopath.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.internal.engine.heuristic.Endpoint;
import org.paretopath.internal.engine.heuristic.PointHeuristic;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Workers;
import org.paretopath.internal.network.Connectors;
import org.paretopath.internal.network.Network;
import org.paretopath.internal.network.QueryGraph;

/**
 * Answers every pair of some sources and targets, row by row. They are the ends of {@link
 * Connectors}.
 *
 * <p>While targets are few, a search per pair does far less than one search for them all, since it
 * has a heuristic. The pairs of a block then share one scope and the single-objective searches of
 * their ends, and each thread takes whole pairs. Where targets are dense, a {@link OneToManySearch}
 * serves a whole row.
 */
public final class Matrix {
  /** The rows that share the searches from their targets. */
  public static final int BLOCK_SOURCES = 32;

  private static final int MAX_BLOCK_TARGETS = 128;
  private static final int BYTES_PER_NODE_AND_OBJECTIVE = 24;
  private static final long BLOCK_BYTES = Runtime.getRuntime().maxMemory() / 6;

  /** Takes the outcomes, on the caller's thread. */
  @FunctionalInterface
  public interface Sink {
    /** {@code nanos} is the pair's share of the wall time. */
    void accept(int source, int target, Outcome outcome, long nanos);
  }

  private final Engine engine;
  private final Network network;
  private final Connectors connectors;
  private final Request request;
  private final Supplier<Deadline> deadlines;
  private final Sink sink;
  private final Deadline anyPair;
  private final Outcome cancelled = Outcome.empty(Status.CANCELLED);
  private final QueryGraph queryGraph;
  private final List<Workspace> workspaces = new ArrayList<>();
  private final List<Endpoint> goals = new ArrayList<>();
  private long unchargedSince = System.nanoTime();
  private boolean takenAsDense;

  /** {@code deadlines} starts a clock for each pair. */
  public Matrix(
      Engine engine,
      Connectors connectors,
      Request request,
      Supplier<Deadline> deadlines,
      Sink sink) {
    this.connectors = connectors;
    this.engine = engine;
    this.request = request;
    this.deadlines = deadlines;
    this.sink = sink;
    network = engine.network;
    anyPair = deadlines.get();
    queryGraph = engine.newQueryGraph();
    queryGraph.attach(connectors);
  }

  /** Says that a search without a heuristic meets hardly anything but targets, however few. */
  public void takeTargetsAsDense() {
    takenAsDense = true;
  }

  /** Returns whether one search serves a whole row. */
  private boolean isDense(int[] targets) {
    return request.epsilon == 0
        && !request.criteria.hasRelativeBudget()
        && !anyPair.hasTimeLimit()
        && (takenAsDense
            || (targets.length >= engine.tuning.denseTargets()
                && (long) targets.length * engine.tuning.denseTargets() >= network.nodeCount()));
  }

  public void run(int[] sources, int[] targets) {
    long goalBytes =
        (network.coreCount + 8192L) * network.objectives() * BYTES_PER_NODE_AND_OBJECTIVE;
    int blockTargets = (int) Math.max(1, Math.min(MAX_BLOCK_TARGETS, BLOCK_BYTES / goalBytes));
    boolean dense = isDense(targets);
    int blockSources = dense || targets.length > blockTargets ? 1 : BLOCK_SOURCES;
    for (int row = 0; row < sources.length; row += blockSources) {
      dense = dense && !anyPair.isCancelled() && searchRow(sources[row], targets);
      for (int column = 0; column < targets.length && !dense; column += blockTargets) {
        block(slice(sources, row, blockSources), slice(targets, column, blockTargets));
      }
    }
  }

  private static int[] slice(int[] states, int from, int count) {
    return Arrays.copyOfRange(states, from, Math.min(states.length, from + count));
  }

  /** Answers a row, unless a limit stops the one search: each pair alone may then still finish. */
  private boolean searchRow(int source, int[] targets) {
    int[] starts = nodes(new int[] {source}, this::departure);
    if (starts.length == 0) {
      return false;
    }
    int[] ends = nodes(targets, this::arrival);
    queryGraph.open(starts, ends);
    Arrays.setAll(ends, i -> queryGraph.numberOf(ends[i]));
    Task task =
        engine.task(
            request,
            deadlines.get(),
            k ->
                Arrays.stream(targets)
                    .mapToLong(target -> connectors.dearest(source, target, k))
                    .max()
                    .orElse(0));
    Effort effort = task.effort;
    OneToManySearch search;
    try {
      search = new OneToManySearch(workspace(0), queryGraph.numberOf(starts[0]), ends, task);
    } catch (Stopped | OutOfMemoryError e) {
      return false;
    }
    for (int target : targets) {
      Outcome outcome = withoutSearch(source, target);
      if (outcome == null) {
        outcome = search.outcome(queryGraph.numberOf(arrival(target)), effort);
        effort = new Effort();
      }
      sink.accept(source, target, outcome, System.nanoTime() - unchargedSince);
      unchargedSince = System.nanoTime();
    }
    return true;
  }

  /** Returns the outcome of a pair that needs no search or, after cancellation, gets none. */
  private @Nullable Outcome withoutSearch(int source, int target) {
    return anyPair.isCancelled()
        ? cancelled
        : engine.trivial(connectors, source, target, request).orElse(null);
  }

  private int departure(int end) {
    return connectors.departure(network, end);
  }

  private int arrival(int end) {
    return connectors.arrival(network, end);
  }

  private static int[] nodes(int[] ends, IntUnaryOperator nodeOf) {
    return Arrays.stream(ends).map(nodeOf).filter(n -> n != Network.NO_NODE).toArray();
  }

  private Workspace workspace(int thread) {
    while (workspaces.size() <= thread) {
      workspaces.add(engine.newWorkspace(queryGraph));
    }
    return workspaces.get(thread);
  }

  private void block(int[] sources, int[] targets) {
    int done = 0;
    if (!anyPair.isCancelled()) {
      open(sources, targets);
      for (; done < sources.length && !anyPair.isCancelled(); done++) {
        row(sources[done], targets);
      }
    }
    for (; done < sources.length; done++) {
      for (int target : targets) {
        sink.accept(sources[done], target, cancelled, 0);
      }
    }
  }

  private void open(int[] sources, int[] targets) {
    queryGraph.open(nodes(sources, this::departure), nodes(targets, this::arrival));
    for (int i = 0; i < targets.length; i++) {
      if (i == goals.size()) {
        goals.add(engine.newGoal(queryGraph));
      }
      place(goals.get(i), arrival(targets[i]));
    }
  }

  private void place(Endpoint end, int node) {
    if (node != Network.NO_NODE) {
      end.among(queryGraph, queryGraph.numberOf(node));
    }
  }

  private void row(int source, int[] targets) {
    int threads = Math.min(request.threads, targets.length);
    workspace(threads - 1);
    Request each = request.withThreads(request.threads / threads);
    Outcome[] outcomes = new Outcome[targets.length];
    long[] nanos = new long[targets.length];
    var next = new AtomicInteger();
    Workers.forEach(
        threads,
        threads,
        thread -> {
          Workspace workspace = workspaces.get(thread);
          place(workspace.start, departure(source));
          for (int i = next.getAndIncrement(); i < targets.length; i = next.getAndIncrement()) {
            long began = System.nanoTime();
            outcomes[i] = pair(workspace, source, targets[i], goals.get(i), each);
            nanos[i] = System.nanoTime() - began + 1;
          }
        });
    double share = (double) (System.nanoTime() - unchargedSince) / Arrays.stream(nanos).sum();
    for (int i = 0; i < targets.length; i++) {
      sink.accept(source, targets[i], outcomes[i], (long) (nanos[i] * share));
    }
    unchargedSince = System.nanoTime();
  }

  private Outcome pair(Workspace workspace, int source, int target, Endpoint goal, Request each) {
    Outcome trivial = withoutSearch(source, target);
    if (trivial != null) {
      return trivial;
    }
    var bounds = new PointHeuristic(queryGraph, workspace.start, goal, true, engine.tuning);
    try {
      return new PairSearch(
              workspace,
              bounds,
              engine.task(each, deadlines.get(), k -> connectors.dearest(source, target, k)))
          .run();
    } catch (OutOfMemoryError e) {
      // The shared searches may have been left half way through a step.
      place(workspace.start, departure(source));
      place(goal, arrival(target));
      return Outcome.empty(Status.MEMORY_LIMIT);
    }
  }
}
