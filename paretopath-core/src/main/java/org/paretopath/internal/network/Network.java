package org.paretopath.internal.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;

/**
 * A graph as a contraction hierarchy. The nodes below {@code coreCount} are its core, and own the
 * arcs that leave them for other core nodes. Each other node owns the arcs, both ways, that joined
 * it to lower-numbered nodes when it was contracted. A plain graph is all core.
 *
 * <p>A terminal state is two nodes, one to leave and one to arrive at, so that no search needs to
 * know of terminals.
 */
public final class Network {
  /** The node of a state that no edge touches. */
  public static final int NO_NODE = -1;

  /** The graph's objective in each column of costs. Searches sweep along column 0. */
  public final int[] objectiveOf;

  /** The node at which routes from each state start. */
  public final int[] departure;

  /** The node at which routes to each state end. */
  public final int[] arrival;

  public final int coreCount;

  /** The arcs of the core, and of the contracted nodes before the {@link #periphery}. */
  public final Bundles bundles;

  public final Periphery periphery;
  public final ShortcutTable pieces;

  private int @Nullable [] states;

  public Network(
      int[] objectiveOf,
      int[] departure,
      int[] arrival,
      int coreCount,
      Bundles bundles,
      Periphery periphery,
      ShortcutTable pieces) {
    this.periphery = periphery;
    this.objectiveOf = objectiveOf;
    this.departure = departure;
    this.arrival = arrival;
    this.coreCount = coreCount;
    this.bundles = bundles;
    this.pieces = pieces;
  }

  public int objectives() {
    return objectiveOf.length;
  }

  public boolean isContracted() {
    return coreCount < nodeCount();
  }

  public int nodeCount() {
    return bundles.nodeCount() + periphery.nodeCount();
  }

  /** Returns where the {@link #periphery} lists the arcs that leave or enter one of its nodes. */
  int peripheryList(int node, boolean leaving) {
    return 2 * (nodeCount() - 1 - node) + (leaving ? 0 : 1);
  }

  /**
   * Returns the state of each node. Only closed edges need that, so it is worked out on first use.
   */
  synchronized int[] states() {
    if (states == null) {
      states = new int[nodeCount()];
      for (int state = 0; state < departure.length; state++) {
        if (departure[state] != NO_NODE) {
          states[departure[state]] = state;
          states[arrival[state]] = state;
        }
      }
    }
    return states;
  }

  /**
   * Returns this network for a graph that has some of the objectives. A hierarchy holds a route at
   * least as good as any path in all objectives, and so in any few of them too.
   *
   * @param whole the graph of this network
   */
  public Network select(Graph whole, Graph part) {
    int[] selected = part.objectiveNames().stream().mapToInt(whole::objectiveIndex).toArray();
    int[] order = ObjectiveOrder.of(part.split().graph());
    int[] columns = new int[order.length];
    for (int column = 0; column < columns.length; column++) {
      while (objectiveOf[columns[column]] != selected[order[column]]) {
        columns[column]++;
      }
    }
    int[] unchanged = new int[objectives()];
    Arrays.setAll(unchanged, column -> column);
    Bundles projected = Arrays.equals(columns, unchanged) ? bundles : bundles.project(columns);
    return new Network(order, departure, arrival, coreCount, projected, periphery, pieces);
  }
}
