package org.paretopath.internal.engine.searchgraph;

import java.util.function.UnaryOperator;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.ArcList;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.LowDegreeContraction;
import org.paretopath.internal.network.ShortcutTable;

/**
 * Contracts the states of low degree in one hard query's search graph. Bounds have taken many of
 * their arcs away, so far more can go than in the network.
 */
public final class StateBypass {
  /** For each pass: how many more arcs a bypass may add than it removes. */
  private static final int[] ALLOWANCES = {-1, 0, 0};

  /** No query reads the states that go, so their hierarchy may be deep. */
  private static final int MOST_LEVEL = Byte.MAX_VALUE - 1;

  private final SearchGraph graph;
  private final LowDegreeContraction contraction;

  private StateBypass(SearchGraph graph) {
    this.graph = graph;
    contraction = new LowDegreeContraction(graph.stateCount, graph.arcCount, graph.frame.ceiling);
    contraction.addArc(graph.start, graph.start, graph.arcs, SearchGraph.ROOT_ARC);
    for (int arc = SearchGraph.ROOT_ARC + 1; arc < graph.arcCount; arc++) {
      long ends = graph.ends(arc);
      contraction.addArc(
          SearchGraph.tail(ends), SearchGraph.head(ends), graph.arcs, arc * graph.width);
    }
  }

  /** Returns whether a graph is sparse enough for many of its states to go. */
  public static boolean suits(SearchGraph graph) {
    return graph.objectives > 1 && graph.arcCount < Tuning.SPARSE_DEGREE * graph.stateCount;
  }

  /** Returns a graph with the same fronts at its targets. It needs two objectives or more. */
  public static SearchGraph simplify(
      SearchGraph graph, Tuning tuning, MemoryBudget memory, Deadline deadline) {
    try (MemoryBudget scratch = memory.part()) {
      scratch.charge(
          LowDegreeContraction.bytes(graph.stateCount, graph.arcCount, graph.objectives));
      var bypass = new StateBypass(graph);
      for (int allowance : ALLOWANCES) {
        for (int state = graph.targetCount; state < graph.stateCount; state++) {
          if ((state & (tuning.checkInterval() - 1)) == 0) {
            deadline.check();
          }
          if (state != graph.start) {
            bypass.contraction.contractIfCheap(state, allowance, MOST_LEVEL);
          }
        }
      }
      return bypass.result(scratch.ints(graph.stateCount), memory);
    }
  }

  private SearchGraph result(int[] numbers, MemoryBudget memory) {
    var states = new IntList();
    for (int state = 0; state < graph.stateCount; state++) {
      if (!contraction.isRemoved(state)) {
        numbers[state] = states.size();
        states.add(state);
      }
    }
    SearchGraph simple =
        graph.withStates(states, numbers[graph.start], contraction.liveArcs(), memory);
    var list = new ArcList(graph.objectives, 0);
    long[] row = new long[graph.objectives];
    for (int state = 0; state < states.size(); state++) {
      copyArcs(state, contraction.leaving(states.get(state), numbers, list), row, simple);
    }
    ShortcutTable bypasses = contraction.shortcuts();
    memory.reserve((long) bypasses.halves.length + graph.pieces.length, Integer.BYTES);
    int[] oldPieces = graph.pieces;
    UnaryOperator<IntList> toNetwork = graph.toNetwork;
    simple.toNetwork = stack -> toNetwork.apply(unpack(stack, bypasses, oldPieces));
    return simple;
  }

  private static void copyArcs(int state, ArcList list, long[] row, SearchGraph simple) {
    list.tidy();
    int first = simple.arcCount;
    for (int i = 0; i < list.size(); i++) {
      for (int k = 0; k < row.length; k++) {
        row[k] = list.cost(i, k);
      }
      simple.addArc(state, list.other(i), row, 0, (int) list.piece(i));
    }
    simple.finishState(state, first);
  }

  private static IntList unpack(IntList stack, ShortcutTable bypasses, int[] oldPieces) {
    var arcs = new IntList();
    bypasses.unpack(stack, arcs);
    while (!arcs.isEmpty()) {
      stack.add(oldPieces[arcs.pop()]);
    }
    return stack;
  }
}
