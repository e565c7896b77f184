package org.paretopath.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.collect.CompactLongs;

/**
 * A graph in the form that searches need, without turn rules or negative costs. For a graph that
 * has neither, it is the graph itself.
 *
 * <p>States keep their numbers. One at which turns matter also gets copies with higher numbers, one
 * for each way of arriving that changes what may follow. Routes start and end at the state itself,
 * and pass through its copies. A negative cost is removed by potentials (Johnson 1977), which add
 * the same amount to every route between two states.
 */
public final class SplitGraph {
  private final Graph original;
  private final @Nullable SplitTopology split;
  private final Graph graph;

  SplitGraph(Graph original) {
    this.original = original;
    split = original.topology.needsSplit() ? original.topology.split() : null;
    boolean signed = Arrays.stream(original.costs).anyMatch(Costs::isSigned);
    if (split == null && !signed) {
      graph = original;
    } else {
      Topology topology = split == null ? original.topology : split.topology;
      List<Costs> costs = new ArrayList<>();
      for (Costs column : original.costs) {
        costs.add(searched(column, topology));
      }
      graph = new Graph(topology, costs, null, "", Metadata.NONE);
    }
  }

  private SplitGraph(Graph original, @Nullable SplitTopology split, Graph graph) {
    this.original = original;
    this.split = split;
    this.graph = graph;
  }

  /**
   * Returns the split of a graph that has some of the original's objectives, and shares their
   * costs.
   */
  SplitGraph select(Graph selected) {
    return new SplitGraph(
        selected, split, graph == original ? selected : graph.select(selected.objectiveNames()));
  }

  private Costs searched(Costs column, Topology topology) {
    CompactLongs reduced = column.reduced(original.topology);
    CompactLongs byEdge = reduced;
    if (split != null) {
      byEdge =
          CompactLongs.of(
              split.originalEdges.length,
              edge -> originalEdge(edge) < 0 ? 0 : reduced.get(originalEdge(edge)));
      for (int i = 0; i < split.payments.length; i += 2) {
        int edge = split.payments[i];
        byEdge.set(edge, byEdge.get(edge) + column.ofTurn(split.payments[i + 1]));
      }
    }
    return Costs.of(column.objective, byEdge, Costs.FREE_TURNS, topology);
  }

  /** Returns the graph to search. Use its states' numbers, since its ids mean nothing. */
  public Graph graph() {
    return graph;
  }

  /** Returns the original state of a state here. */
  public int originalState(int state) {
    int copy = state - original.stateCount();
    return split == null || copy < 0 ? state : split.stateOfCopy[copy];
  }

  /** Returns the original edge of an edge here, or -1 if it leads from a copy to its own state. */
  public int originalEdge(int edge) {
    return split == null ? edge : split.originalEdges[edge];
  }

  /** Returns the original edges of a path here, which may be the same array. */
  public int[] originalEdges(int[] path) {
    if (split == null) {
      return path;
    }
    int[] edges = new int[path.length];
    int count = 0;
    for (int edge : path) {
      if (originalEdge(edge) >= 0) {
        edges[count++] = originalEdge(edge);
      }
    }
    return Arrays.copyOf(edges, count);
  }

  /** Returns the copies of an original state; none if it is not split. */
  public int[] copiesOf(int state) {
    return split == null ? new int[0] : split.copiesOf(state);
  }

  /**
   * Returns the copy from which a route goes on after a stop at this one. The two differ beside
   * {@linkplain Graph#isDestinationOnly destination-only} edges, which a stop lets it leave.
   */
  public int afterStop(int state) {
    return split == null || state < original.stateCount() ? state : split.afterStop(state);
  }

  /** Returns how much more each path between two states truly costs than it does here. */
  public long[] offset(int start, int goal) {
    long[] offset = new long[original.costs.length];
    for (int k = 0; k < offset.length; k++) {
      offset[k] = potential(goal, k) - potential(start, k);
    }
    return offset;
  }

  /** Returns a state's potential. A path truly costs its end's more, and its start's less. */
  public long potential(int state, int objective) {
    return original.costs[objective].potential(originalState(state));
  }
}
