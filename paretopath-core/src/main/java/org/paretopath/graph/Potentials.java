package org.paretopath.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paretopath.collect.CompactLongs;

/**
 * Finds for each state the least cost of any path that ends there, by Bellman-Ford with subtree
 * disassembly (Tarjan 1981): when a state improves, those that were reached through it leave the
 * tree of best paths. That saves their work, and shows a negative cycle as soon as it closes.
 */
final class Potentials {
  private static final int OUT_OF_TREE = -1;

  private final Topology topology;
  private final Objective objective;
  private final CompactLongs costs;
  private final long[] least;
  private final int[] parents;

  /** The tree as a ring in preorder, under a root that comes after all states. */
  private final int[] next;

  private final int[] previous;
  private final int[] depths;

  private Potentials(Topology topology, Objective objective, CompactLongs costs) {
    this.topology = topology;
    this.objective = objective;
    this.costs = costs;
    int root = topology.ids.size();
    least = new long[root];
    parents = new int[root];
    next = new int[root + 1];
    previous = new int[root + 1];
    depths = new int[root + 1];
    Arrays.setAll(next, state -> (state + 1) % (root + 1));
    Arrays.setAll(previous, state -> (state + root) % (root + 1));
    Arrays.fill(depths, 0, root, 1);
  }

  /** Throws {@link NegativeCycleException} if there is no least cost. */
  static long[] of(Topology topology, Objective objective, CompactLongs costs) {
    return new Potentials(topology, objective, costs).solve();
  }

  private long[] solve() {
    Adjacency outgoing = topology.outgoing();
    boolean[] pending = new boolean[least.length];
    Arrays.fill(pending, true);
    int[] queue = IntStream.range(0, least.length).toArray();
    for (int first = 0, size = queue.length; size > 0; ) {
      int state = queue[first];
      first = (first + 1) % queue.length;
      size--;
      pending[state] = false;
      for (int i = 0; depths[state] != OUT_OF_TREE && i < outgoing.degree(state); i++) {
        int edge = outgoing.edge(state, i);
        int head = topology.heads[edge];
        if (least[state] + costs.get(edge) < least[head]) {
          attach(head, state, least[state] + costs.get(edge));
          if (!pending[head]) {
            pending[head] = true;
            queue[(first + size++) % queue.length] = head;
          }
        }
      }
    }
    return least;
  }

  private void attach(int state, int parent, long cost) {
    if (depths[state] != OUT_OF_TREE) {
      int depth = depths[state];
      int member = state;
      do {
        if (member == parent) {
          throw cycle(state, parent, cost - least[state]);
        }
        depths[member] = OUT_OF_TREE;
        member = next[member];
      } while (depths[member] > depth);
      link(previous[state], member);
    }
    least[state] = cost;
    parents[state] = parent;
    depths[state] = depths[parent] + 1;
    link(state, next[parent]);
    link(parent, state);
  }

  private void link(int before, int after) {
    next[before] = after;
    previous[after] = before;
  }

  private NegativeCycleException cycle(int first, int last, long cost) {
    var ids = new ArrayDeque<String>();
    for (int state = last; state != first; state = parents[state]) {
      ids.push(topology.ids.id(state));
    }
    ids.push(topology.ids.id(first));
    return new NegativeCycleException(objective, List.copyOf(ids), cost);
  }
}
