package org.paretopath.internal.index;

import java.util.Arrays;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.MinHeap;

/**
 * Lower bounds on the costs to one node from those near it, by ways that avoid another node: a
 * short Dijkstra search in each objective. The nodes that it meets get small numbers, or slots.
 */
final class WitnessHeuristic {
  private static final long FAR = 1L << 61;
  private static final int MAX_SETTLED = 40;

  /** Searches do not go through a hub, whose links alone would take too long. */
  static final int HUB_DEGREE = 512;

  private final PreparationGraph graph;
  private final int objectives;
  private final MinHeap open = new MinHeap();
  private final IntList nodes = new IntList();
  private final long[] radii;

  /** By node: its slot plus 1, or 0. */
  private final int[] slots;

  private long[] distances = {};
  private long limit;
  private int goal;
  private int avoided;
  long steps;

  WitnessHeuristic(PreparationGraph graph) {
    this.graph = graph;
    objectives = graph.objectives;
    radii = new long[objectives];
    slots = new int[graph.nodeCount()];
  }

  /**
   * Starts over, with the nodes that lead to the avoided one in the first slots, in their order.
   */
  void begin(int goalNode, int avoidedNode) {
    while (!nodes.isEmpty()) {
      slots[nodes.pop()] = 0;
    }
    goal = goalNode;
    avoided = avoidedNode;
    Arrays.fill(radii, 0);
    for (Bundle bundle : graph.entering[avoided]) {
      slot(bundle.tail);
    }
  }

  /**
   * Searches for as long as a node in the first slots could still be reached within its limit.
   *
   * @param limits by slot; they are used up
   */
  void search(int objective, long[] limits) {
    int sources = graph.entering[avoided].length;
    limit = largest(limits, sources);
    open.clear();
    reach(goal, objective, 0);
    for (int settled = 0; !open.isEmpty(); ) {
      long distance = open.leastKey();
      if (distance > limit || settled == MAX_SETTLED) {
        radii[objective] = Math.min(distance, limit + 1);
        return;
      }
      int slot = open.pop();
      if (distance == distances[slot * objectives + objective]) {
        settled++;
        if (slot < sources) {
          limits[slot] = 0;
          limit = Math.max(distance, largest(limits, sources));
        }
        relax(nodes.get(slot), objective, distance);
      }
    }
    radii[objective] = limit + 1;
  }

  private static long largest(long[] values, int count) {
    long largest = 0;
    for (int i = 0; i < count; i++) {
      largest = Math.max(largest, values[i]);
    }
    return largest;
  }

  private void relax(int node, int objective, long distance) {
    Bundle[] bundles = graph.entering[node];
    if (bundles.length < HUB_DEGREE) {
      steps += bundles.length;
      for (Bundle bundle : bundles) {
        long further = distance + bundle.least(objective);
        if (further <= limit && bundle.tail != avoided) {
          reach(bundle.tail, objective, further);
        }
      }
    }
  }

  private void reach(int node, int objective, long distance) {
    int slot = slot(node);
    if (distance < distances[slot * objectives + objective]) {
      distances[slot * objectives + objective] = distance;
      open.push(distance, slot);
    }
  }

  private int slot(int node) {
    if (slots[node] == 0) {
      int at = nodes.size() * objectives;
      if (at == distances.length) {
        distances = Arrays.copyOf(distances, 2 * at + objectives);
      }
      for (int k = 0; k < objectives; k++) {
        distances[at + k] = FAR;
      }
      nodes.add(node);
      slots[node] = nodes.size();
    }
    return slots[node] - 1;
  }

  int slotCount() {
    return nodes.size();
  }

  /** Returns a node's slot, or -1 if no search met it. */
  int slotOf(int node) {
    return slots[node] - 1;
  }

  long lowerBound(int slot, int objective) {
    return Math.min(distances[slot * objectives + objective], radii[objective]);
  }
}
