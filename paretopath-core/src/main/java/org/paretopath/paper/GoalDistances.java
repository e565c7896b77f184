package org.paretopath.paper;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;

/** The least cost to a goal in a split graph, by backward searches that resume on demand. */
public final class GoalDistances {
  private static final long UNKNOWN = Long.MAX_VALUE;

  private final Graph graph;
  private final int goal;
  private final BooleanSupplier stop;
  private final @Nullable Dijkstra[] searches;

  /**
   * Once {@code stop} holds, which it then must for good, a state that the searches have not
   * reached gets the cost at which they stopped. The estimates stay consistent.
   */
  public GoalDistances(Graph graph, int goal, BooleanSupplier stop) {
    this.graph = graph.split().graph();
    this.goal = goal;
    this.stop = stop;
    searches = new Dijkstra[graph.objectives().size()];
  }

  /** Returns the least costs, or null if no path leads from this state to the goal. */
  public long @Nullable [] from(int state) {
    if (!leadsToGoal(state)) {
      return null;
    }
    long[] costs = new long[searches.length];
    for (int k = 0; k < costs.length; k++) {
      costs[k] = search(k).distance(state);
    }
    return costs;
  }

  /** Returns false if it is certain that no path leads from this state to the goal. */
  public boolean leadsToGoal(int state) {
    return search(0).distance(state) != UNKNOWN;
  }

  /** Returns the memory that the searches hold. */
  public long bytes() {
    long bytes = 0;
    for (Dijkstra search : searches) {
      bytes += search == null ? 0 : 8L * search.distances.length + 12L * search.keys.length;
    }
    return bytes;
  }

  private Dijkstra search(int objective) {
    Dijkstra search = searches[objective];
    if (search == null) {
      search = new Dijkstra(objective);
      searches[objective] = search;
    }
    return search;
  }

  private final class Dijkstra {
    private final int objective;
    private final long[] distances = new long[graph.stateCount()];
    private long[] keys = new long[16];
    private int[] states = new int[keys.length];
    private int size;

    Dijkstra(int objective) {
      this.objective = objective;
      Arrays.fill(distances, UNKNOWN);
      push(goal, 0);
    }

    long distance(int state) {
      while (size > 0 && keys[0] < distances[state]) {
        if (stop.getAsBoolean()) {
          return keys[0];
        }
        settleNext();
      }
      return distances[state];
    }

    private void settleNext() {
      int state = states[0];
      long distance = keys[0];
      removeTop();
      if (distance > distances[state] || (state != goal && graph.isTerminal(state))) {
        return;
      }
      for (int i = graph.inDegree(state) - 1; i >= 0; i--) {
        int edge = graph.inEdge(state, i);
        long through = distance + graph.scaledCost(edge, objective);
        if (through < distances[graph.tail(edge)]) {
          push(graph.tail(edge), through);
        }
      }
    }

    private void push(int state, long distance) {
      distances[state] = distance;
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, 2 * size);
        states = Arrays.copyOf(states, 2 * size);
      }
      siftUp(size++, state, distance);
    }

    private void removeTop() {
      size--;
      int hole = 0;
      for (int child = 1; child < size; child = 2 * hole + 1) {
        child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
        put(hole, states[child], keys[child]);
        hole = child;
      }
      siftUp(hole, states[size], keys[size]);
    }

    private void siftUp(int from, int state, long key) {
      int hole = from;
      while (hole > 0 && key < keys[(hole - 1) / 2]) {
        put(hole, states[(hole - 1) / 2], keys[(hole - 1) / 2]);
        hole = (hole - 1) / 2;
      }
      put(hole, state, key);
    }

    private void put(int position, int state, long key) {
      states[position] = state;
      keys[position] = key;
    }
  }
}
