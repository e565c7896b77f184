package org.paretopath.internal.engine.grid;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;
import static org.paretopath.internal.engine.support.Rows.FAR;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.bounds.SumBounds;
import org.paretopath.internal.engine.bounds.WeightedSum;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.network.IntList;

/**
 * The nodes of a {@link Window} that a missing route may still pass, as the states of a search
 * graph that has no arcs yet. Bounds thin them out, and only those that remain are {@linkplain
 * #layOut laid out}.
 */
public final class CellStates {
  /** Outweighs the rounding of a few operations on doubles. */
  private static final double SAFETY = 0x1p-44;

  public final SearchGraph graph;

  private final Window window;

  /** By column and by node: the point heuristic. */
  private final long[][] toGoal;

  /** By state. All the goals are one state. */
  private final int[] nodes;

  /** A weighted sum's bounds, and its best route if that stays in the window. */
  public record Sum(SumBounds bounds, Optional<Candidate> best) {}

  private CellStates(Window window, long[][] toGoal, int[] nodes, SearchGraph graph) {
    this.window = window;
    this.toGoal = toGoal;
    this.nodes = nodes;
    this.graph = graph;
  }

  /** Keeps the nodes whose least f is within the ceiling, and is beaten by no extreme. */
  public static CellStates of(
      Window window, long[][] fromStart, long[][] toGoal, SearchGraph.Frame frame) {
    var listed = new IntList();
    listed.add(window.goals[0]);
    listed.add(window.start);
    var ends = new BitSet();
    Arrays.stream(window.goals).forEach(ends::set);
    ends.set(window.start);
    long[] f = new long[toGoal.length];
    for (int node = 0; node <= window.outside; node++) {
      for (int k = 0; k < f.length; k++) {
        f[k] = fromStart[k][node] + toGoal[k][node] - frame.base[k];
      }
      if (isPromising(f, frame) && !ends.get(node)) {
        listed.add(node);
      }
    }
    int[] nodes = listed.toArray();
    var graph = new SearchGraph(frame, nodes.length, GOAL + 1, 0, MemoryBudget.unlimited());
    graph.progress[GOAL] = 1;
    for (int state = GOAL + 1; state < nodes.length; state++) {
      int node = nodes[state];
      for (int k = 0; k < f.length; k++) {
        graph.leastF[state * f.length + k] = fromStart[k][node] + toGoal[k][node] - frame.base[k];
      }
      graph.progress[state] =
          (float) fromStart[0][node] / Math.max(1, fromStart[0][node] + toGoal[0][node]);
    }
    return new CellStates(window, toGoal, nodes, graph);
  }

  private static boolean isPromising(long[] f, SearchGraph.Frame frame) {
    for (int i = 0; i < frame.extremes.size(); i++) {
      if (Rows.covers(frame.extremes.get(i), f, f.length)) {
        return false;
      }
    }
    return Rows.covers(f, frame.ceiling, f.length);
  }

  /** Returns some states, in rising order, or null if the start or the goal is not among them. */
  public @Nullable CellStates keep(IntList states) {
    if (states.size() < 2 || states.get(0) != GOAL || states.get(1) != graph.start) {
      return null;
    }
    int[] kept = new int[states.size()];
    Arrays.setAll(kept, i -> nodes[states.get(i)]);
    return new CellStates(
        window, toGoal, kept, graph.withStates(states, graph.start, 0, graph.memory));
  }

  /** Returns the states that some routes pass. */
  public CellStates along(List<Candidate> routes) {
    var passed = new BitSet();
    for (Candidate route : routes) {
      Arrays.stream(Objects.requireNonNull(route.path).get().toArray())
          .map(window::tail)
          .forEach(passed::set);
    }
    var states = new IntList();
    for (int state = GOAL; state < nodes.length; state++) {
      if (state <= graph.start || (passed.get(nodes[state]) && nodes[state] != window.outside)) {
        states.add(state);
      }
    }
    return Objects.requireNonNull(keep(states));
  }

  /** Returns whether a missing route may leave the window. */
  public boolean mayLeave() {
    return nodes[nodes.length - 1] == window.outside || hasUsefulGoalOutside();
  }

  /** The outside is then no state of its own, and a route gets there by the rim. */
  private boolean hasUsefulGoalOutside() {
    return Arrays.stream(window.goals).anyMatch(goal -> goal == window.outside)
        && Arrays.stream(nodes).anyMatch(window.rim::get);
  }

  /**
   * Searches a weighted sum. {@code values} is room for a number for each cell.
   *
   * @param byState whether to bound the routes through each state, or only all of them together
   */
  public Sum search(WeightedSum sum, boolean byState, CellDijkstra search, long[] values) {
    double unit = blend(sum.weights, values);
    int[] before = new int[byState ? nodes.length : 1];
    int[] after = new int[before.length];
    long[] distances = search.run(values, false, nodes).distances;
    Optional<Candidate> best = search.route();
    double least = 0;
    for (int k = 0; k < toGoal.length; k++) {
      least += sum.weights[k] * graph.frame.base[k];
    }
    // The engine's costs are reduced by the heuristic, and so must its bounds be.
    for (int state = GOAL + 1; state < after.length; state++) {
      after[state] = steps(distances[nodes[state]], unit, 0, heuristic(sum, nodes[state]));
    }
    before[GOAL] = steps(distances[window.start], unit, 0, least);
    if (byState) {
      search.run(values, true, nodes);
    }
    for (int state = GOAL + 1; state < before.length; state++) {
      before[state] = steps(distances[nodes[state]], unit, heuristic(sum, nodes[state]), least);
    }
    long[] optimum = best.map(route -> graph.frame.f(route.cost)).orElse(null);
    return new Sum(new SumBounds(sum, before, after, optimum), best);
  }

  /**
   * Gives each cell its weighted sum, rounded down to a unit that no path overflows, and returns
   * that.
   */
  private double blend(double[] weights, long[] values) {
    double most = 0;
    for (int k = 0; k < weights.length; k++) {
      most += weights[k] * (window.pathBound(k) + 1);
    }
    double unit = most / Graph.MAX_SCALED_PATH_COST;
    Arrays.fill(values, 0);
    for (int k = 0; k < weights.length; k++) {
      double weight = weights[k] / unit;
      long[] own = window.values[k];
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] += (long) (weight * own[cell]);
      }
    }
    return unit;
  }

  private double heuristic(WeightedSum sum, int node) {
    double total = 0;
    for (int k = 0; k < toGoal.length; k++) {
      total += sum.weights[k] * toGoal[k][node];
    }
    return total;
  }

  /**
   * Returns a lower bound on a distance, plus one amount and less another, in the steps of a sum.
   */
  private static int steps(long distance, double unit, double plus, double less) {
    double steps = (distance * unit + plus) * (1 - SAFETY) - less * (1 + SAFETY);
    return distance == FAR
        ? WeightedSum.RANGE
        : Math.max(0, Math.min(WeightedSum.RANGE, (int) steps));
  }

  /** Returns the graph of these states with their arcs. The outside must not be one. */
  public SearchGraph layOut(Deadline deadline, MemoryBudget memory) {
    int[] states = new int[window.outside + 1];
    Arrays.fill(states, -1);
    Arrays.stream(window.goals).forEach(goal -> states[goal] = GOAL);
    var all = new IntList();
    for (int state = GOAL; state < nodes.length; state++) {
      states[nodes[state]] = state;
      all.add(state);
    }
    SearchGraph laidOut =
        graph.withStates(all, graph.start, (long) nodes.length * window.offsets.length, memory);
    long[] reduced = new long[toGoal.length];
    for (int state = GOAL + 1; state < nodes.length; state++) {
      if (state % Short.MAX_VALUE == 0) {
        deadline.check();
      }
      addArcs(state, states, reduced, laidOut);
    }
    return laidOut;
  }

  private void addArcs(int state, int[] states, long[] reduced, SearchGraph laidOut) {
    int cell = nodes[state];
    int firstEdge = window.edge(cell, 0);
    int firstArc = laidOut.arcCount;
    for (int moves = window.leaving[cell]; moves != 0; moves &= moves - 1) {
      int move = Integer.numberOfTrailingZeros(moves);
      int head = cell + window.offsets[move];
      if (states[head] >= 0) {
        for (int k = 0; k < reduced.length; k++) {
          reduced[k] =
              window.cost(window.values[k], cell, move) + toGoal[k][head] - toGoal[k][cell];
        }
        laidOut.addArc(state, states[head], reduced, 0, firstEdge + move);
      }
    }
    // Arcs to two goals are not in rising order, so they must not count as a bundle.
    laidOut.spans[2 * state] = firstArc;
    laidOut.spans[2 * state + 1] = laidOut.arcCount;
  }
}
