package org.paretopath.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paretopath.Status;
import org.paretopath.internal.engine.dominance.Coverage;
import org.paretopath.internal.engine.dominance.Selection;
import org.paretopath.internal.engine.heuristic.PointHeuristic;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.sectors.Scope;
import org.paretopath.internal.engine.sectors.SectorSearch;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.engine.support.Task;

/** One query between two states, step by step from the heuristic to the answer. */
final class PairSearch {
  private final Unpacker unpacker;
  private final Scope bounds;
  private final Task task;
  private final Request request;

  private final MemoryBudget memory;
  private final Effort effort;
  private List<Candidate> routes = new ArrayList<>();
  private List<Candidate> extremes = List.of();
  private double proven = Double.POSITIVE_INFINITY;

  PairSearch(Workspace workspace, PointHeuristic bounds, Task task) {
    this(workspace.unpacker, new NetworkScope(workspace, bounds, task), task);
  }

  PairSearch(Unpacker unpacker, Scope bounds, Task task) {
    this.unpacker = unpacker;
    this.bounds = bounds;
    this.task = task;
    request = task.request;
    effort = task.effort;

    memory = MemoryBudget.forQuery(request);
  }

  Outcome run() {
    Status status;
    try {
      status = search();
    } catch (Stopped stopped) {
      status = stopped.status;
    } catch (OutOfMemoryError e) {
      status = Status.MEMORY_LIMIT;
    }
    // The approximations that follow a stop may prove all that was asked for.
    if (status == Status.MEMORY_LIMIT && request.epsilon > 0 && proven <= request.epsilon) {
      status = Status.APPROXIMATE;
    }
    if (status == Status.COMPLETE || status == Status.APPROXIMATE) {
      status = routes.isEmpty() ? Status.INFEASIBLE : status;
    }
    // A loop that costs only resources can hide even in an optimal route.
    if (status != Status.COMPLETE || !task.criteria.isPlainFront()) {
      routes = new ArrayList<>(Selection.of(routes, route -> route.cost, task.criteria));
      routes.replaceAll(unpacker::withoutLoops);
    }
    double epsilon =
        switch (status) {
          case COMPLETE, UNREACHABLE, INFEASIBLE -> 0;
          case APPROXIMATE -> request.epsilon;
          case TIME_LIMIT, MEMORY_LIMIT, CANCELLED -> Math.min(proven, gapBeforeSearch());
        };
    List<Solution> solutions = unpacker.solutions(routes, task);
    effort.end(Effort.Phase.PATHS);
    return new Outcome(status, solutions, epsilon, effort);
  }

  private Status search() {
    try {
      if (!bounds.findExtremes()) {
        return Status.UNREACHABLE;
      }
    } finally {
      keepExtremes();
    }
    if (!task.allows(bounds.ideal())) {
      return Status.INFEASIBLE;
    }
    if (request.epsilon == Request.EXTREMES_ONLY || coversIdeal()) {
      effort.add(1, 1);
      return success();
    }
    SectorSearch sectors = bounds.open(routes, memory).orElse(null);
    if (sectors == null) {
      return success();
    }
    try (sectors) {
      effort.end(Effort.Phase.GRAPH);
      var anytime = new AnytimeSearch(sectors, gapBeforeSearch(), task);
      try {
        anytime.run();
      } finally {
        proven = anytime.proven();
      }
    }
    return success();
  }

  private boolean coversIdeal() {
    long[] ideal = bounds.ideal();
    for (Candidate route : routes) {
      for (long[] point : task.criteria.covered(route.cost, request.epsilon)) {
        if (Rows.covers(point, ideal, ideal.length)) {
          return true;
        }
      }
    }
    return false;
  }

  private Status success() {
    return request.epsilon == 0 ? Status.COMPLETE : Status.APPROXIMATE;
  }

  private void keepExtremes() {
    task.applyBudgets(bounds.ideal());
    extremes = bounds.extremes();
    for (Candidate extreme : extremes) {
      // Between near ends, one route is often the best in every objective.
      if (task.allows(extreme.cost)
          && (routes.isEmpty() || !Arrays.equals(routes.get(0).cost, extreme.cost))) {
        routes.add(extreme);
      }
    }
    effort.end(Effort.Phase.HEURISTIC);
  }

  private double gapBeforeSearch() {
    List<long[]> costs = new ArrayList<>();
    for (Candidate extreme : extremes) {
      if (task.allows(extreme.cost)) {
        costs.add(task.criteria.measured(extreme.cost));
      }
    }
    return Math.min(bounds.proven(), Coverage.gap(costs, List.of(bounds.ideal())));
  }
}
