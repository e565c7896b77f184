package org.paretopath.internal.engine.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.Bundles;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.Links;
import org.paretopath.internal.network.QueryGraph;

/** Cuts a query's {@link SearchGraph} out of its scope: what the bounds cannot rule out. */
public final class SearchGraphBuilder {
  private final QueryGraph queryGraph;
  private final PointHeuristic bounds;
  private final int objectives;
  private final long[] ideal;
  private final long[] ceiling;
  private final long[][] extremes;
  private final long[] tailHeuristic;
  private final long[] tailF;
  private final long[] shift;
  private final long[] reduced;
  private final long[] leastF;
  private final NodeSet nodes;
  private final Task task;

  private boolean backward;

  /** Borrows {@code zeros}, one for each node, which are all 0 again after {@link #cut}. */
  public SearchGraphBuilder(
      QueryGraph queryGraph, PointHeuristic bounds, List<Candidate> known, Task task, int[] zeros) {
    this.queryGraph = queryGraph;
    this.bounds = bounds;
    this.task = task;
    ceiling = task.ceiling;
    nodes = new NodeSet(zeros);
    objectives = ceiling.length;
    ideal = bounds.ideal();
    extremes = new long[known.size()][];
    for (int i = 0; i < extremes.length; i++) {
      extremes[i] = known.get(i).cost;
    }
    tailHeuristic = new long[objectives];
    tailF = new long[objectives];
    shift = new long[objectives];
    reduced = new long[objectives];
    leastF = new long[objectives];
  }

  /** Returns the graph. It may add to {@code routes}, which are those known within the budgets. */
  public SearchGraph cut(List<Candidate> routes, MemoryBudget memory) {
    try (nodes) {
      listNodes(task.tuning, task.deadline);
      if (task.criteria.isSingle()
          && !routes.isEmpty()
          && nodes.size() >= task.tuning.simplifiedStates()) {
        filterForSingleRoute(routes, memory);
      }
      backward = isCheaperBackward();
      SearchGraph graph = newGraph(memory);
      for (int i = 0; i < nodes.size(); i++) {
        if ((i & (task.tuning.checkInterval() - 1)) == 0) {
          task.deadline.check();
        }
        addArcs(nodes.get(i), graph);
      }
      return graph;
    }
  }

  private void filterForSingleRoute(List<Candidate> routes, MemoryBudget memory) {
    try (MemoryBudget scratch = memory.part()) {
      var search = new SumAStar(queryGraph, bounds, nodes, task, scratch);
      nodes.retain(LagrangianFilter.apply(search, routes, extremes, ideal, task));
    }
    nodes.add(bounds.start);
    nodes.add(bounds.goal);
  }

  /** Lists the promising nodes, in the order of memory. */
  private void listNodes(Tuning tuning, Deadline deadline) {
    var within = new BitSet();
    int lowest = bounds.start;
    for (int k = 0; k < objectives; k++) {
      lowest = Math.min(lowest, bounds.nodesWithin(k).least());
    }
    // With two objectives, a node at either limit is dominated.
    for (int k = 0; k < (objectives == 2 ? 1 : objectives); k++) {
      deadline.check();
      IntList list = bounds.nodesWithin(k);
      for (int i = 0; i < list.size(); i++) {
        within.set(list.get(i) - lowest);
      }
    }
    for (int bit = within.nextSetBit(0); bit >= 0; bit = within.nextSetBit(bit + 1)) {
      if ((bit & (tuning.checkInterval() - 1)) == 0) {
        deadline.check();
      }
      consider(lowest + bit);
    }
    nodes.add(bounds.start);
    nodes.add(bounds.goal);
  }

  private void consider(int node) {
    for (int k = 0; k < objectives; k++) {
      leastF[k] = bounds.leastF(node, k);
    }
    if (isPromising()) {
      nodes.add(node);
    }
  }

  private int stateOf(int node) {
    return node == (backward ? bounds.start : bounds.goal)
        ? SearchGraph.GOAL
        : nodes.indexOf(node) + 1;
  }

  /**
   * Labels live where the bounds leave room, and the heuristic is sharpest near its own end. So a
   * search tends to be cheaper toward the end that is nearer to most of the room.
   */
  private boolean isCheaperBackward() {
    double balance = 0;
    for (int i = 0; i < nodes.size(); i += 1 + nodes.size() / 2048) {
      int node = nodes.get(i);
      double room = 1;
      for (int k = 0; k < objectives; k++) {
        room *= (bounds.limit(k) - bounds.leastF(node, k) + 1.0) / (bounds.limit(k) - ideal[k] + 1);
      }
      balance += room * (progress(node) - 0.5);
    }
    return balance < 0;
  }

  /** Returns how far along the way from the start to the goal a node lies, from 0 to 1. */
  private float progress(int node) {
    return 1 - (float) bounds.toGoal(node, 0) / Math.max(1, bounds.leastF(node, 0));
  }

  private SearchGraph newGraph(MemoryBudget memory) {
    long[] nadir = new long[objectives];
    Arrays.setAll(nadir, k -> Math.min(ceiling[k], bounds.limit(k)));
    List<long[]> best = new ArrayList<>();
    for (long[] extreme : extremes) {
      best.add(aboveIdeal(extreme));
    }
    long linkCount = 0;
    for (Links links : links()) {
      for (int i = 0; i < nodes.size(); i++) {
        linkCount += links.end(nodes.get(i)) - links.first(nodes.get(i));
      }
    }

    // Growing would need the old arrays and the new ones at once. Few of a long bundle stay.
    long expectedArcs = (long) (linkCount * Math.min(1.5, queryGraph.arcsPerCoreLink()));
    var frame =
        new SearchGraph.Frame(ideal, aboveIdeal(ceiling), aboveIdeal(nadir), best, backward);
    int start = stateOf(backward ? bounds.goal : bounds.start);
    return new SearchGraph(frame, nodes.size() + 1, start, expectedArcs, memory);
  }

  private Links[] links() {
    return backward ? queryGraph.backward() : queryGraph.forward();
  }

  private long heuristic(int node, int objective) {
    long toGoal = bounds.toGoal(node, objective);
    return backward ? bounds.leastF(node, objective) - toGoal : toGoal;
  }

  private void addArcs(int node, SearchGraph graph) {
    int state = stateOf(node);
    graph.progress[state] = backward ? 1 - progress(node) : progress(node);
    if (state == SearchGraph.GOAL) {
      return;
    }
    for (int k = 0; k < objectives; k++) {
      tailHeuristic[k] = heuristic(node, k);
      tailF[k] = bounds.leastF(node, k);
      graph.leastF[state * objectives + k] = tailF[k] - ideal[k];
    }
    int firstArc = graph.arcCount;
    Links[] parts = links();
    addArcs(node, state, parts[0], graph);
    if (parts[1].mayHave(node)) {
      addArcs(node, state, parts[1], graph);
    }
    graph.finishState(state, firstArc);
  }

  private void addArcs(int node, int state, Links links, SearchGraph graph) {
    for (int link = links.first(node), end = links.end(node); link < end; link++) {
      int head = links.others[link];

      if (nodes.indexOf(head) != NodeSet.ABSENT
          && bounds.owns(backward ? head : node, backward ? node : head)) {
        for (int k = 0; k < objectives; k++) {
          shift[k] = heuristic(head, k) - tailHeuristic[k];
          reduced[k] = shift[k] + links.least(k)[link];
          leastF[k] = tailF[k] + reduced[k];
        }
        if (isPromising()) {
          addBundle(state, stateOf(head), links.ids[link], graph);
        }
      }
    }
  }

  private void addBundle(int tail, int head, int id, SearchGraph graph) {
    Bundles bundles = queryGraph.holderOf(id);
    int bundle = Bundles.indexOf(id);
    int first = bundles.firstArc[bundle];
    int end = bundles.firstArc[bundle + 1];
    if (end - first == 1) {
      graph.addArc(tail, head, reduced, 0, bundles.pieces[first]);
      return;
    }
    for (int arc = first; arc < end; arc++) {
      for (int k = 0; k < objectives; k++) {
        reduced[k] = bundles.cost(arc, k) + shift[k];
        leastF[k] = tailF[k] + reduced[k];
      }
      if (isPromising()) {
        graph.addArc(tail, head, reduced, 0, bundles.pieces[arc]);
      }
    }
  }

  private boolean isPromising() {
    for (long[] extreme : extremes) {
      if (Rows.covers(extreme, leastF, objectives)) {
        return false;
      }
    }
    return Rows.covers(leastF, ceiling, objectives);
  }

  private long[] aboveIdeal(long[] cost) {
    long[] above = Arrays.copyOf(cost, objectives);
    for (int k = 0; k < objectives; k++) {
      above[k] -= ideal[k];
    }
    return above;
  }
}
