package org.paretopath.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Starts and goals that are no states of the graph, and the arcs that join them to it. An
 * <em>end</em> is a state, or one of these with a higher number. Each arc is a piece with a
 * negative number: the first is ~0, the next ~1, and so on.
 */
public final class Connectors {
  /** No end of its own. */
  public static final Connectors NONE = new Connectors(Integer.MAX_VALUE);

  /**
   * {@code passing} says that the route has an edge behind it at a start's arc, or ahead at a
   * goal's.
   */
  private record Arc(int other, boolean passing, long[] cost, int piece) {}

  private record End(boolean isStart, List<Arc> arcs) {}

  private final int stateCount;
  private final List<End> ends = new ArrayList<>();
  private int arcCount;

  public Connectors(int stateCount) {
    this.stateCount = stateCount;
  }

  /** Adds a start or a goal, and returns it as an end. */
  public int addEnd(boolean isStart) {
    ends.add(new End(isStart, new ArrayList<>()));
    return stateCount + ends.size() - 1;
  }

  /**
   * Adds an arc from a start to an end, or from a state to a goal. Costs are in the graph's order.
   *
   * @param passing whether the arc is a part of an edge, so that a terminal state stops the route
   */
  public void join(int own, int other, boolean passing, long[] cost) {
    ends.get(own - stateCount).arcs.add(new Arc(other, passing, cost, ~arcCount++));
  }

  /** Returns the node at which routes from an end start. */
  public int departure(Network network, int end) {
    return end < stateCount ? network.departure[end] : network.nodeCount() + end - stateCount;
  }

  /** Returns the node at which routes to an end arrive. */
  public int arrival(Network network, int end) {
    return end < stateCount ? network.arrival[end] : departure(network, end);
  }

  /**
   * Returns the most that the arcs add to a route between two ends, in an objective of the graph.
   */
  public long dearest(int start, int goal, int objective) {
    return dearest(start, objective) + dearest(goal, objective);
  }

  private long dearest(int end, int objective) {
    long most = 0;
    for (Arc arc : end < stateCount ? List.<Arc>of() : ends.get(end - stateCount).arcs) {
      most = Math.max(most, arc.cost[objective]);
    }
    return most;
  }

  /**
   * Returns the states that an end stands for, which on a raster cannot lie part-way along an edge.
   */
  public int[] states(int end) {
    if (end < stateCount) {
      return new int[] {end};
    }
    List<Arc> arcs = ends.get(end - stateCount).arcs;
    return arcs.stream().mapToInt(Arc::other).filter(other -> other < stateCount).toArray();
  }

  int endCount() {
    return ends.size();
  }

  /** Adds the arcs that leave or enter one of these ends, which is counted from the first. */
  void list(Network network, int index, boolean leaving, ArcList list) {
    long[] row = new long[network.objectives()];
    End end = ends.get(index);
    for (Arc arc : end.isStart == leaving ? end.arcs : List.<Arc>of()) {
      int node =
          end.isStart == arc.passing ? arrival(network, arc.other) : departure(network, arc.other);
      Arrays.setAll(row, k -> arc.cost[network.objectiveOf[k]]);
      if (node != Network.NO_NODE) {
        list.add(node, row, 0, arc.piece);
      }
    }
  }
}
