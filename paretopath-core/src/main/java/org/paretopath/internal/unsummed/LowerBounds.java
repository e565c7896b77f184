package org.paretopath.internal.unsummed;

import java.util.Arrays;
import java.util.BitSet;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.network.MinHeap;
import org.paretopath.internal.unsummed.TripGraph.Link;

/**
 * The least that each node needs to reach a goal, by one Dijkstra search back for each cost. A
 * battery's cost is bounded as a sum, and one more search finds the least charge that will do.
 */
final class LowerBounds {
  private static final int CHECK_INTERVAL = 1 << 12;

  /** By node, a row: the costs in the order asked for, and last any charge. */
  final long[] rows;

  final int width;

  /** The arcs that are closed, or over the budget on a worst-edge cost. */
  final BitSet barred;

  private final TripGraph trip;
  private final Arcs arcs;
  private final Steps steps;
  private final long[] budgets;
  private final Deadline deadline;
  private final MinHeap heap = new MinHeap();
  private final long[] least;

  /** The cost in hand, and whether it is the charge that is wanted of it. */
  private int cost;

  private boolean ofCharge;

  LowerBounds(TripGraph trip, int[] costs, long[] budgets, Deadline deadline, MemoryBudget memory) {
    this.trip = trip;
    this.budgets = budgets;
    this.deadline = deadline;
    arcs = trip.arcs;
    steps = arcs.steps;
    barred = (BitSet) trip.closedArcs.clone();
    for (int k = 0; k < budgets.length; k++) {
      for (int arc = 0;
          steps.isWorst[k] && budgets[k] < arcs.most[k] && arc < arcs.entering.length;
          arc++) {
        if (arcs.rows[arc * steps.width + k] > budgets[k]) {
          barred.set(arc);
        }
      }
    }
    width = costs.length + (steps.battery == Steps.NO_BATTERY ? 0 : 1);
    rows = memory.longs((long) trip.nodeCount * width);
    least = memory.longs(trip.nodeCount);
    for (int column = 0; column < width; column++) {
      ofCharge = column == costs.length;
      cost = ofCharge ? steps.battery : costs[column];
      search();
      for (int node = 0; node < least.length; node++) {
        rows[node * width + column] = least[node];
      }
    }
  }

  /** A link can gain by any amount, so each layer is searched by itself, from the last one back. */
  private void search() {
    Arrays.fill(least, 0, trip.firstGoal, Rows.FAR);
    for (int leg = trip.legs - 1; leg >= 0; leg--) {
      for (Link link : trip.links) {
        if (link.leg() == leg && link.tail() < trip.start && follow(link)) {
          heap.push(key(link.tail() - leg * arcs.states, least[link.tail()]), link.tail());
        }
      }
      searchLayer(leg * arcs.states);
      for (Link link : trip.links) {
        if (link.leg() == leg && link.tail() >= trip.start) {
          follow(link);
        }
      }
    }
  }

  private boolean follow(Link link) {
    for (int k = 0; k < budgets.length; k++) {
      if (steps.isWorst[k] && link.row()[k] > budgets[k]) {
        return false;
      }
    }
    long rest = least[link.head()];
    if (rest == Rows.FAR) {
      return false;
    } else if (link.head() >= trip.start && Math.abs(rest) > Graph.MAX_SCALED_PATH_COST / 2) {
      throw new IllegalArgumentException("the costs are too large for a route with stops");
    }
    return improve(link.tail(), before(link.row(), 0, rest));
  }

  private void searchLayer(int layer) {
    for (int count = 0; !heap.isEmpty(); count++) {
      if (count % CHECK_INTERVAL == 0) {
        deadline.check();
      }
      long key = heap.leastKey();
      int node = heap.pop();
      int state = node - layer;
      long rest = least[node];
      if (key > key(state, rest)) {
        continue;
      }
      for (int i = arcs.firstEntering[state]; i < arcs.firstEntering[state + 1]; i++) {
        int arc = arcs.entering[i];
        int tail = arcs.enteringTails[i];
        if (!barred.get(arc) && improve(layer + tail, before(arcs.rows, arc * steps.width, rest))) {
          heap.push(key(tail, least[layer + tail]), layer + tail);
        }
      }
    }
  }

  private boolean improve(int node, long value) {
    boolean better = value < least[node];
    least[node] = better ? value : least[node];
    return better;
  }

  /** With the potentials added, no key falls along an arc. */
  private long key(int state, long value) {
    return value + arcs.split.potential(state, cost);
  }

  /** Returns what is needed before a step, given what is needed after it. */
  private long before(long[] step, int at, long rest) {
    if (ofCharge) {
      long need = Math.max(step[at + steps.peak], step[at + cost] + rest);
      return Math.max(need, step[at + steps.tail] + rest) > steps.capacity ? Rows.FAR : need;
    }
    return steps.isWorst[cost] ? Math.max(step[at + cost], rest) : step[at + cost] + rest;
  }
}
