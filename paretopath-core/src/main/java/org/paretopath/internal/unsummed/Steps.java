package org.paretopath.internal.unsummed;

import java.util.Arrays;
import java.util.List;
import org.paretopath.graph.CostProfile;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.internal.engine.support.Rows;

/**
 * Describes what a turn and a stretch of an edge do to a route's costs, as one row: a value for
 * each cost, and with a battery two more.
 *
 * <p>However the charge rises and falls on the way, a stretch is possible if the charge covers its
 * {@link #peak}. It leaves the charge less the net cost, but at most the capacity less its {@link
 * #tail} (Eisner, Funke and Storandt 2011).
 */
final class Steps {
  static final int NO_BATTERY = -1;

  final int width;
  final boolean[] isWorst;

  /** The position of the battery's cost. */
  final int battery;

  /** The position of the most that is drawn from the start up to any point. */
  final int peak;

  /** The position of the most that is drawn from any point up to the end. */
  final int tail;

  final long capacity;
  final long charge;

  private final Graph graph;

  Steps(Graph graph) {
    this.graph = graph;
    List<Objective> costs = graph.objectives();
    isWorst = new boolean[costs.size()];
    int found = NO_BATTERY;
    for (int k = 0; k < costs.size(); k++) {
      isWorst[k] = costs.get(k).isWorstEdge();
      if (costs.get(k).isBattery() && found != NO_BATTERY) {
        throw new IllegalArgumentException(
            "a search takes one battery, not both "
                + costs.get(found).name()
                + " and "
                + costs.get(k).name());
      }
      found = costs.get(k).isBattery() ? k : found;
    }
    battery = found;
    peak = costs.size();
    tail = peak + 1;
    width = battery == NO_BATTERY ? peak : peak + 2;
    Objective stored = costs.get(Math.max(0, battery));
    capacity = stored.scaledFloor(stored.accrual().capacity());
    charge = stored.scaledFloor(stored.accrual().charge());
  }

  /** Returns the row of a stretch, without a turn. */
  long[] along(EdgeSpan span) {
    long[] row = new long[width];
    for (int k = 0; k < peak && span.from() < span.to(); k++) {
      if (isWorst[k] || (k != battery && span.to() - span.from() == 1)) {
        row[k] = graph.scaledCost(span.edge(), k);
      } else {
        CostProfile profile = CostProfile.of(graph, span, k);
        row[k] = profile.scaledCost(profile.size() - 1);
        if (k == battery) {
          describe(profile, row);
        }
      }
    }
    return row;
  }

  private void describe(CostProfile profile, long[] row) {
    long least = 0;
    for (int i = 1; i < profile.size(); i++) {
      long drawn = profile.scaledCost(i);
      least = Math.min(least, drawn);
      // A climb that takes more than the capacity is too much after any descent.
      row[peak] = Math.max(row[peak], drawn - least > capacity ? Rows.FAR : drawn);
    }
    row[tail] = row[battery] - least;
  }

  /** Returns the row of a turn with these costs, followed by a stretch. */
  long[] afterTurn(long[] turn, long[] stretch) {
    long[] row = stretch.clone();
    for (int k = 0; k < peak; k++) {
      row[k] = isWorst[k] ? Math.max(turn[k], row[k]) : turn[k] + row[k];
    }
    if (battery != NO_BATTERY) {
      row[peak] += turn[battery];
    }
    return row;
  }

  /** Returns the row of a span whose costs, turn included, sum to {@code total}. */
  long[] of(EdgeSpan span, long[] total) {
    long[] turn = new long[peak];
    Arrays.setAll(
        turn,
        k -> {
          CostProfile profile = CostProfile.of(graph, span, k);
          return total[k] - profile.scaledCost(profile.size() - 1);
        });
    return afterTurn(turn, along(span));
  }
}
