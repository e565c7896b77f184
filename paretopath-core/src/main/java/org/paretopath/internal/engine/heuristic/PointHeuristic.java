package org.paretopath.internal.engine.heuristic;

import static org.paretopath.internal.engine.heuristic.BucketDijkstra.NO_TARGET;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.paretopath.Status;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.engine.support.Workers;
import org.paretopath.internal.network.Bundles;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.QueryGraph;

/**
 * A query's heuristic, computed only as far as it can matter.
 *
 * <p>A search back from the goal in each objective finds the best route in that objective: the
 * <em>extremes</em>. Each search then goes on to the most that an extreme costs in its objective,
 * its <em>limit</em>, since an extreme dominates whatever reaches all the limits. Capped at the
 * limit, the distances are a consistent heuristic. Searches from the start, kept inside the limits,
 * then bound the f of any label at each node, and give a heuristic for searching backward.
 */
public final class PointHeuristic {
  final int start;
  final int goal;
  private final QueryGraph queryGraph;
  private final BucketDijkstra[] fromStart;
  private final BucketDijkstra[] toGoal;

  private final Endpoint startEnd;
  private final Endpoint goalEnd;
  private final boolean shared;
  private final Tuning tuning;
  private final long[] limits;

  /**
   * Takes up searches that have begun at the query's ends.
   *
   * @param shared whether other queries go on with the searches from the start
   */
  public PointHeuristic(
      QueryGraph queryGraph, Endpoint start, Endpoint goal, boolean shared, Tuning tuning) {
    this.queryGraph = queryGraph;
    this.start = start.node();
    this.goal = goal.node();
    startEnd = start;
    goalEnd = goal;
    this.shared = shared;
    this.tuning = tuning;
    fromStart = start.searches;
    toGoal = goal.searches;
    limits = new long[toGoal.length];
  }

  /** Searches until the extremes are known, and returns whether there is any route. */
  public boolean findExtremes(int threads, Deadline deadline) {
    deadline.stopAt(deadline.share(1));
    try {
      finish(this::findBest, threads, deadline);
    } catch (Stopped stopped) {
      // One route is worth even the time that was kept for building the answer.
      deadline.stopAt(deadline.ofLimit(1));
      while (stopped.status == Status.TIME_LIMIT && !findBest(0)) {
        deadline.check();
      }
      throw stopped;
    }
    return toGoal[0].to(start) < Rows.FAR;
  }

  private boolean findBest(int objective) {
    return toGoal[objective].advance(Rows.FAR, start, tuning.soloNodes());
  }

  /** Returns a lower bound on the cost of any route, which is tight once the extremes are known. */
  public long[] ideal() {
    long[] ideal = new long[limits.length];
    for (int k = 0; k < ideal.length; k++) {
      ideal[k] = Math.min(toGoal[k].to(start), toGoal[k].radius());
    }
    return ideal;
  }

  /** Returns the best route so far of each objective that has one. */
  public List<Candidate> extremes() {
    List<Candidate> extremes = new ArrayList<>();
    for (int k = 0; k < limits.length; k++) {
      if (toGoal[k].to(start) < Rows.FAR) {
        extremes.add(extreme(k));
      }
    }
    return extremes;
  }

  private Candidate extreme(int objective) {
    var ids = new IntList();
    for (int node = start; node != goal; node = toGoal[objective].predecessor(node)) {
      ids.add(toGoal[objective].idInto(node));
    }
    long[] cost = new long[limits.length];
    int[] pieces = new int[ids.size()];
    for (int i = 0; i < pieces.length; i++) {
      Bundles bundles = queryGraph.holderOf(ids.get(i));
      int arc = bundles.cheapestArc(Bundles.indexOf(ids.get(i)), objective);
      pieces[i] = bundles.pieces[arc];
      for (int k = 0; k < cost.length; k++) {
        cost[k] = Math.min(Rows.FAR, cost[k] + bundles.cost(arc, k));
      }
    }
    return Candidate.of(cost, pieces);
  }

  /** Finishes the heuristic, for routes that cost at most {@code ceiling}. */
  public void complete(List<Candidate> extremes, long[] ceiling, int threads, Deadline deadline) {
    for (int k = 0; k < limits.length; k++) {
      long most = 0;
      for (Candidate extreme : extremes) {
        most = Math.max(most, extreme.cost[k]);
      }
      limits[k] = Math.min(most, ceiling[k] + 1);
    }
    finish(this::advanceToLimit, threads, deadline);
  }

  private boolean advanceToLimit(int k) {
    if (!toGoal[k].advance(limits[k], NO_TARGET, tuning.soloNodes())) {
      return false;
    }
    if (!shared) {
      fromStart[k].confine(toGoal[k], limits[k]);
    }
    return fromStart[k].advance(limits[k], NO_TARGET, tuning.soloNodes());
  }

  /** Returns a list that holds every node whose least f is below the limit in this objective. */
  IntList nodesWithin(int objective) {
    return (shared ? toGoal : fromStart)[objective].settled();
  }

  /** Returns whether a link is this query's, in a scope that other queries may have widened. */
  boolean owns(int tail, int head) {
    return startEnd.allows(tail, head) && goalEnd.allows(head, tail);
  }

  long toGoal(int node, int objective) {
    return Math.min(toGoal[objective].to(node), limits[objective]);
  }

  /** Returns a lower bound on the f of any label at a node, whichever way it is searched. */
  long leastF(int node, int objective) {
    return Math.min(fromStart[objective].to(node) + toGoal(node, objective), limits[objective]);
  }

  long limit(int objective) {
    return limits[objective];
  }

  /** Repeats each objective's step until it is done, on more threads only if that takes long. */
  private void finish(IntPredicate step, int threads, Deadline deadline) {
    var unfinished = new IntList();
    for (int k = 0; k < limits.length; k++) {
      if (!step.test(k)) {
        unfinished.add(k);
        deadline.check();
      }
    }
    if (!unfinished.isEmpty()) {
      Workers.forEach(
          unfinished.size(),
          threads,
          i -> {
            do {
              deadline.check();
            } while (!step.test(unfinished.get(i)));
          });
    }
  }
}
