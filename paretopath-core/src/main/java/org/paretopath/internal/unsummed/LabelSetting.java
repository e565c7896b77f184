package org.paretopath.internal.unsummed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.paretopath.internal.engine.dominance.Coverage;
import org.paretopath.internal.engine.dominance.Fronts;
import org.paretopath.internal.engine.dominance.Selection;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.LabelQueue;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.trip.Walk;
import org.paretopath.internal.unsummed.TripGraph.Link;

/**
 * NAMOA*-dr with a rule for each cost. It is exact because every rule keeps order: of two labels,
 * the better can take any step that the other can, and is at least as good after it.
 *
 * <p>A label holds f, the least that a route through it can cost. That is its cost so far plus the
 * {@link LowerBounds}, or for a worst edge the greater of the two, which lets more labels tie. Its
 * columns are in the order of {@link #costs}, and labels are taken in the order of the first.
 */
final class LabelSetting {
  private static final int CHECK_INTERVAL = 1 << 10;

  private record Arrival(int label, long[] cost) {}

  private final TripGraph trip;
  private final Steps steps;
  private final Request request;
  private final Criteria criteria;

  /** By column: the position of its cost in the graph. */
  private final int[] costs;

  private final boolean[] isWorst;
  private final int battery;
  private final LowerBounds bounds;

  /** By column: what is added to f, so that the queue and the fronts see nothing negative. */
  private final long[] shift;

  private final long[] ceiling;
  private final Fronts fronts;
  private final LabelQueue queue;
  private final Trail trail;
  private final Map<Integer, List<Arrival>> arrivals = new HashMap<>();

  /** Only where there is one goal does a route make other labels needless. */
  private final boolean hasOneGoal;

  /** An f, and then the node and the number of its label in one value. */
  private final long[] label;

  private final long[] child;
  private long generated;

  /**
   * Prepares a search whose budgets are all absolute.
   *
   * @param costs those to search, the battery's among them. The first is an objective
   */
  LabelSetting(
      TripGraph trip, int[] costs, Request request, Deadline deadline, MemoryBudget memory) {
    this.trip = trip;
    this.costs = costs;
    this.request = request;
    criteria = request.criteria;
    steps = trip.arcs.steps;
    long[] budgets = criteria.budgets();
    bounds = new LowerBounds(trip, costs, budgets, deadline, memory);
    isWorst = new boolean[costs.length];
    shift = new long[costs.length];
    ceiling = new long[costs.length];
    long[] usual = new long[costs.length];
    for (int j = 0; j < costs.length; j++) {
      isWorst[j] = steps.isWorst[costs[j]];
      shift[j] = Math.max(0, -bounds.rows[trip.start * bounds.width + j]);
      ceiling[j] = Math.min(Rows.FAR, budgets[costs[j]]) + shift[j];
      usual[j] = isWorst[j] ? trip.arcs.most[costs[j]] : Rows.FAR;
    }
    battery =
        IntStream.range(0, costs.length)
            .filter(j -> costs[j] == steps.battery)
            .findAny()
            .orElse(Steps.NO_BATTERY);
    fronts = Fronts.of(trip.nodeCount, usual, memory);
    queue = new LabelQueue(costs.length + 1, memory);
    trail = new Trail(trip, memory);
    hasOneGoal = trip.firstGoal == trip.nodeCount - 1;
    label = new long[costs.length + 1];
    child = new long[label.length];
  }

  /** Searches to the end, unless a limit throws. */
  void run(Deadline deadline, Effort effort) {
    if (bounds.rows[trip.start * bounds.width] == Rows.FAR) {
      return;
    }
    for (int j = 0; j < costs.length; j++) {
      label[j] = bounds.rows[trip.start * bounds.width + j] + shift[j];
    }
    long expanded = 1;
    try {
      expand(trip.start, Trail.START);
      for (long taken = 0; queue.popBelow(ceiling[0] + 1, label); taken++) {
        if (taken % CHECK_INTERVAL == 0) {
          deadline.check();
        }
        int node = (int) (label[costs.length] >>> Integer.SIZE);
        int number = (int) label[costs.length];
        if (node >= trip.firstGoal) {
          arrive(node, number);
        } else if (!isCovered(label) && fronts.add(node, label)) {
          expanded++;
          expand(node, number);
        }
      }
    } finally {
      effort.add(expanded, generated);
    }
  }

  private boolean isCovered(long[] f) {
    return hasOneGoal && fronts.covers(trip.firstGoal, f);
  }

  private void expand(int node, int number) {
    if (node < trip.start) {
      Arcs arcs = trip.arcs;
      int layer = trip.layerOf(node);
      for (int arc = arcs.first[node - layer]; arc < arcs.first[node - layer + 1]; arc++) {
        int head = layer + arcs.heads[arc];
        if (!bounds.barred.get(arc) && extend(node, head, arcs.rows, arc * steps.width)) {
          offer(head, number, arc);
        }
      }
    }
    List<Link> links = trip.leaving(node);
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (extend(node, link.head(), link.row(), 0)) {
        offer(link.head(), number, ~link.number());
      }
    }
  }

  /** Sets {@link #child} to the label after a step, and returns whether that can reach a goal. */
  private boolean extend(int tail, int head, long[] step, int at) {
    long[] rest = bounds.rows;
    int before = tail * bounds.width;
    int after = head * bounds.width;
    if (rest[after] == Rows.FAR) {
      return false;
    }
    generated++;
    for (int j = 0; j < costs.length; j++) {
      long cost = step[at + costs[j]];
      child[j] =
          isWorst[j]
              ? Math.max(label[j], Math.max(cost, rest[after + j]))
              : label[j] - rest[before + j] + cost + rest[after + j];
    }
    if (battery != Steps.NO_BATTERY) {
      long charge = steps.charge - (label[battery] - shift[battery] - rest[before + battery]);
      long left =
          Math.min(charge - step[at + steps.battery], steps.capacity - step[at + steps.tail]);
      if (charge < step[at + steps.peak] || left < rest[after + costs.length]) {
        return false;
      }
      child[battery] = steps.charge - left + rest[after + battery] + shift[battery];
    }
    return Rows.covers(child, ceiling, costs.length);
  }

  private void offer(int head, int parent, int arc) {
    if (!fronts.covers(head, child) && !isCovered(child)) {
      child[costs.length] =
          (long) head << Integer.SIZE | (request.paths ? trail.add(parent, arc) : 0);
      queue.push(child);
    }
  }

  private void arrive(int goal, int number) {
    if (fronts.covers(goal, label)) {
      return;
    }
    long[] cost = new long[steps.peak];
    long[] shifted = new long[cost.length];
    for (int j = 0; j < costs.length; j++) {
      shifted[costs[j]] = label[j];
      cost[costs[j]] = label[j] - shift[j];
    }
    arrivals.computeIfAbsent(goal, any -> new ArrayList<>()).add(new Arrival(number, cost));
    long[] covered =
        criteria.isSingle()
            ? criteria.withoutResources(shifted)
            : criteria.covered(shifted, request.epsilon).get(0);
    Arrays.setAll(child, j -> j < costs.length ? covered[costs[j]] : 0);
    fronts.add(goal, child);
    if (criteria.isSingle() && hasOneGoal) {
      ceiling[0] = label[0];
    }
  }

  /** Returns the wanted routes among those found so far to the first goal, in their order. */
  List<Walk> routes() {
    return routes(trip.firstGoal);
  }

  /** Returns those to any goal's node. */
  List<Walk> routes(int goal) {
    return Selection.ranked(arrivals.getOrDefault(goal, List.of()), Arrival::cost, criteria)
        .stream()
        .map(
            found ->
                request.paths
                    ? trail.walk(found.label, found.cost)
                    : new Walk(found.cost, null, 0, 1, null))
        .toList();
  }

  /**
   * Returns the bound that some routes are proven to keep when the search has been stopped. Those
   * that it has missed cost at least what the label in hand does in the first column.
   */
  double gap(List<Walk> routes) {
    long[] least = new long[steps.peak];
    for (int j = 0; j < costs.length; j++) {
      least[costs[j]] = j == 0 ? label[0] - shift[0] : bounds.rows[trip.start * bounds.width + j];
    }
    List<long[]> found = routes.stream().map(walk -> criteria.measured(walk.cost)).toList();
    return Math.max(request.epsilon, Coverage.gap(found, List.of(criteria.measured(least))));
  }
}
