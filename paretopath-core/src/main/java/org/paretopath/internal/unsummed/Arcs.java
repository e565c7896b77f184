package org.paretopath.internal.unsummed;

import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.graph.SplitGraph;
import org.paretopath.internal.trip.Visits;

/**
 * The edges of a split graph with their {@link Steps}, in arrays by tail. No route passes through a
 * terminal, so the arcs that leave one come after all others, and no state's range has them.
 */
final class Arcs {
  final SplitGraph split;
  final Steps steps;
  final int states;

  /** By state: its first arc. One more entry ends the last. */
  final int[] first;

  final int[] heads;

  /** By arc: the original edge, or -1. */
  final int[] edges;

  /** By arc, a row. */
  final long[] rows;

  /** By state: the first of its entries in {@link #entering} and {@link #enteringTails}. */
  final int[] firstEntering;

  final int[] entering;
  final int[] enteringTails;

  /** By edge of the split graph: its arc. */
  final int[] arcOf;

  /** By cost: the most that any arc has. */
  final long[] most;

  Arcs(Graph graph) {
    split = graph.split();
    steps = new Steps(graph);
    Graph searched = split.graph();
    states = searched.stateCount();
    first = new int[states + 1];
    arcOf = new int[searched.edgeCount()];
    int count = 0;
    int last = arcOf.length;
    for (int state = 0; state < states; state++) {
      for (int i = 0; i < searched.outDegree(state); i++) {
        arcOf[searched.outEdge(state, i)] = searched.isTerminal(state) ? --last : count++;
      }
      first[state + 1] = count;
    }
    firstEntering = new int[states + 1];
    entering = new int[count];
    enteringTails = new int[count];
    listEntering(searched);
    heads = new int[arcOf.length];
    edges = new int[arcOf.length];
    rows = new long[Math.multiplyExact(arcOf.length, steps.width)];
    most = new long[steps.peak];
    describe(graph);
  }

  private void listEntering(Graph searched) {
    int at = 0;
    for (int state = 0; state < states; state++) {
      for (int i = 0; i < searched.inDegree(state); i++) {
        int edge = searched.inEdge(state, i);
        if (arcOf[edge] < entering.length) {
          entering[at] = arcOf[edge];
          enteringTails[at++] = searched.tail(edge);
        }
      }
      firstEntering[state + 1] = at;
    }
  }

  private void describe(Graph graph) {
    var visits = new Visits(graph, edge -> false);
    // An edge has a copy for each turn into it, and its profile is worked out once.
    long[][] stretches = new long[graph.edgeCount()][];
    for (int copy = 0; copy < arcOf.length; copy++) {
      int arc = arcOf[copy];
      int edge = split.originalEdge(copy);
      heads[arc] = split.graph().head(copy);
      edges[arc] = edge;
      if (edge >= 0) {
        if (stretches[edge] == null) {
          stretches[edge] = steps.along(new EdgeSpan(edge, 0, 1));
        }
        long[] row =
            graph.turns().isEmpty()
                ? stretches[edge]
                : steps.afterTurn(visits.turnCost(copy), stretches[edge]);
        System.arraycopy(row, 0, rows, arc * steps.width, steps.width);
        for (int k = 0; k < most.length; k++) {
          most[k] = Math.max(most[k], row[k]);
        }
      }
    }
  }
}
