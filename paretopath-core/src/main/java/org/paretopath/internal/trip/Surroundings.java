package org.paretopath.internal.trip;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import org.paretopath.graph.Graph;

/**
 * Finds the states that a start may reach within its budgets, by one Dijkstra search for each. Turn
 * rules and the budgets' joint effect are left out, so some of them may prove out of reach.
 */
public final class Surroundings {
  private record Label(int state, long cost) {}

  private Surroundings() {}

  /** {@code budgets} are scaled limits on a route's costs, or {@link Long#MAX_VALUE}. */
  public static BitSet of(Graph graph, Position start, long[] budgets) {
    var states = new BitSet();
    states.set(0, graph.stateCount());
    boolean searched = false;
    for (int k = 0; k < budgets.length; k++) {
      // A route can come back within a budget on a cost that may be negative.
      if (budgets[k] != Long.MAX_VALUE && !graph.isSigned(k)) {
        int objective = k;
        long most = budgets[k];
        states =
            graph.objectives().get(k).isWorstEdge()
                ? within(
                    graph,
                    start,
                    states,
                    edge -> graph.scaledCost(edge, objective) > most ? 1 : 0,
                    0)
                : within(graph, start, states, edge -> graph.scaledCost(edge, objective), most);
        searched = true;
      }
    }
    return searched ? states : within(graph, start, states, edge -> 0, 0);
  }

  private static BitSet within(
      Graph graph, Position start, BitSet allowed, IntToLongFunction costOf, long budget) {
    var queue = new PriorityQueue<Label>(Comparator.comparingLong(Label::cost));
    if (start.isState()) {
      queue.add(new Label(start.state(), 0));
    }
    start.points().forEach(point -> queue.add(new Label(graph.head(point.edge()), 0)));
    var settled = new BitSet();
    for (Label label = queue.poll(); label != null; label = queue.poll()) {
      if (allowed.get(label.state) && !settled.get(label.state)) {
        settled.set(label.state);
        for (int i = 0; i < graph.outDegree(label.state); i++) {
          int edge = graph.outEdge(label.state, i);
          long cost = label.cost + costOf.applyAsLong(edge);
          if (cost <= budget && !settled.get(graph.head(edge))) {
            queue.add(new Label(graph.head(edge), cost));
          }
        }
      }
    }
    return settled;
  }
}
