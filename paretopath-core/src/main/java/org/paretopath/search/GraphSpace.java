package org.paretopath.search;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.graph.SplitGraph;
import org.paretopath.paper.GoalDistances;

/**
 * An explicit graph with one goal. States are the graph's numbers, and costs are its scaled costs.
 * No move enters a terminal other than the goal.
 *
 * <p>A graph with turn rules or negative costs is searched as its {@link SplitGraph}, whose states
 * and costs a heuristic or a listener then sees.
 */
public final class GraphSpace implements SearchSpace<Integer> {
  private final SplitGraph split;
  private final Graph graph;
  private final int goal;
  private final Map<Integer, int[]> movesOnPaths = new ConcurrentHashMap<>();

  /** Creates the space in which paths end at the state of this number. */
  public GraphSpace(Graph graph, int goal) {
    for (Objective cost : graph.objectives()) {
      if (!cost.isSum()) {
        throw new IllegalArgumentException(
            "the paper's algorithms add costs up, so they cannot take "
                + (cost.isBattery() ? "the battery " : "the worst-edge cost ")
                + cost.name());
      }
    }
    split = graph.split();
    this.graph = split.graph();
    this.goal = Objects.checkIndex(goal, graph.stateCount());
  }

  /**
   * Returns the point heuristic: the least cost to the goal in each objective on its own. It is
   * worked out as far as it is needed, and runs on one thread may share it.
   */
  public Heuristic<Integer> pointHeuristic() {
    return Heuristic.consistent(new GoalDistances(graph, goal, () -> false)::from);
  }

  /** Returns the graph's edges along a node's path. */
  public int[] edges(Node<Integer> node) {
    return split.originalEdges(node.path().stream().mapToInt(this::edge).toArray());
  }

  @Override
  public int objectives() {
    return graph.objectives().size();
  }

  @Override
  public boolean isGoal(Integer state) {
    return state == goal;
  }

  @Override
  public void successors(Integer state, Successors<Integer> successors) {
    long[] cost = new long[objectives()];
    for (int edge : moves(state)) {
      for (int k = 0; k < cost.length; k++) {
        cost[k] = graph.scaledCost(edge, k);
      }
      successors.add(graph.head(edge), cost);
    }
  }

  private int edge(Arc<Integer> arc) {
    return movesOnPaths.computeIfAbsent(arc.tail.state, this::moves)[arc.move];
  }

  /** Returns the edges that a path may take from a state. */
  private int[] moves(int state) {
    int[] edges = new int[graph.outDegree(state)];
    int count = 0;
    for (int i = 0; i < edges.length; i++) {
      int edge = graph.outEdge(state, i);
      if (graph.head(edge) == goal || !graph.isTerminal(graph.head(edge))) {
        edges[count++] = edge;
      }
    }
    return Arrays.copyOf(edges, count);
  }
}
