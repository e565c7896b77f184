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
  private final long[] row;

  /** The most f that is of use. With two objectives, an extreme dominates what reaches a limit. */
  private final long[] most;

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
    row = new long[objectives];
    most = ceiling.clone();
    for (int k = 0; k < objectives && objectives == 2; k++) {
      most[k] = Math.min(most[k], bounds.limit(k) - 1);
    }
  }

  /** Returns the graph. */
  public SearchGraph cut(MemoryBudget memory) {
    try (nodes) {
      listNodes(task.tuning, task.deadline);

      backward = isCheaperBackward();
      SearchGraph graph = newGraph(memory);
      try (MemoryBudget scratch = memory.part()) {
        addArcs(graph, describeStates(graph, scratch));
      }
      return graph;
    }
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
      row[k] = bounds.leastF(node, k);
    }
    if (isPromising(row)) {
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

  /** Fills in what the graph holds by state, and returns the heuristic as a row by node. */
  private long[] describeStates(SearchGraph graph, MemoryBudget scratch) {
    long[] heuristic = scratch.longs((long) nodes.size() * objectives);
    for (int i = 0; i < nodes.size(); i++) {
      describeState(i, graph, heuristic);
    }
    return heuristic;
  }

  private void describeState(int index, SearchGraph graph, long[] heuristic) {
    int node = nodes.get(index);
    int state = stateOf(node);
    graph.progress[state] = backward ? 1 - progress(node) : progress(node);
    for (int k = 0; k < objectives; k++) {
      long toGoal = bounds.toGoal(node, k);
      long f = bounds.leastF(node, k);
      heuristic[index * objectives + k] = backward ? f - toGoal : toGoal;
      graph.leastF[state * objectives + k] = state == SearchGraph.GOAL ? 0 : f - ideal[k];
    }
  }

  private void addArcs(SearchGraph graph, long[] heuristic) {
    var copier = new ArcCopier(graph, heuristic);
    for (int i = 0; i < nodes.size(); i++) {
      if ((i & (task.tuning.checkInterval() - 1)) == 0) {
        task.deadline.check();
      }
      copier.copyArcsOf(i);
    }
  }

  private boolean isPromising(long[] f) {
    for (long[] extreme : extremes) {
      if (Rows.covers(extreme, f, objectives)) {
        return false;
      }
    }
    return Rows.covers(f, ceiling, objectives);
  }

  /** Copies the arcs between the nodes, with reduced costs. */
  private final class ArcCopier {
    private final SearchGraph graph;
    private final long[] heuristic;
    private final long[] lessTail = new long[objectives];
    private final long[] shift = new long[objectives];

    /** The most that an arc of the node in hand may add to an f. */
    private final long[] room = new long[objectives];

    ArcCopier(SearchGraph graph, long[] heuristic) {
      this.graph = graph;
      this.heuristic = heuristic;
    }

    void copyArcsOf(int index) {
      int node = nodes.get(index);
      int state = stateOf(node);
      if (state == SearchGraph.GOAL) {
        return;
      }
      for (int k = 0; k < objectives; k++) {
        lessTail[k] = -heuristic[index * objectives + k];
        room[k] = most[k] - ideal[k] - graph.leastF[state * objectives + k];
      }
      int firstArc = graph.arcCount;
      for (Links links : links()) {
        if (links.mayHave(node)) {
          copyLinks(node, state, links);
        }
      }
      graph.finishState(state, firstArc);
    }

    private void copyLinks(int node, int state, Links links) {
      for (int link = links.first(node), end = links.end(node); link < end; link++) {
        int head = links.others[link];
        int index = nodes.indexOf(head);
        if (index != NodeSet.ABSENT
            && bounds.owns(backward ? head : node, backward ? node : head)) {
          Rows.add(heuristic, index * objectives, lessTail, 0, shift, objectives);
          copyLink(state, stateOf(head), links, link);
        }
      }
    }

    /** Links are read in order, and their bundles are not. So a bundle is read only if need be. */
    private void copyLink(int tail, int head, Links links, int link) {
      links.addLeast(link, shift, row);
      if (!Rows.covers(row, room, objectives)) {
        return;
      }
      if (links.pieces[link] == Links.SEVERAL) {
        copyBundle(tail, head, links.ids[link]);
      } else {
        graph.addArc(tail, head, row, 0, links.pieces[link]);
      }
    }

    private void copyBundle(int tail, int head, int id) {
      Bundles bundles = queryGraph.holderOf(id);
      int arc = bundles.firstArc[Bundles.indexOf(id)];
      int end = bundles.firstArc[Bundles.indexOf(id) + 1];
      do {
        Rows.add(bundles.costs, arc * objectives, shift, 0, row, objectives);
        if (Rows.covers(row, room, objectives)) {
          graph.addArc(tail, head, row, 0, bundles.pieces[arc]);
        }
      } while (++arc < end);
    }
  }

  private long[] aboveIdeal(long[] cost) {
    long[] above = Arrays.copyOf(cost, objectives);
    for (int k = 0; k < objectives; k++) {
      above[k] -= ideal[k];
    }
    return above;
  }
}
