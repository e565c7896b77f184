package org.paretopath.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.dominance.Selection;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.ShortcutTable;

/** Turns candidates into solutions: the graph's own edges and order of objectives. */
final class Unpacker {
  private static final int PAGE_BITS = 10;

  private final Graph graph;
  private final int[] objectiveOf;
  private final ShortcutTable shortcuts;
  private final IntList walk = new IntList();
  private final IntList path = new IntList();

  /**
   * By state: the position in {@link #path} of the edge that leaves it. Stale values are safe. Kept
   * in pages, since routes touch little of a large graph.
   */
  private final int[] @Nullable [] positions;

  Unpacker(Graph graph, int[] objectiveOf, ShortcutTable shortcuts) {
    this.graph = graph;
    this.objectiveOf = objectiveOf;
    this.shortcuts = shortcuts;
    positions = new int[(graph.stateCount() >> PAGE_BITS) + 1][];
  }

  private int[] pageOf(int state) {
    int[] page = positions[state >> PAGE_BITS];
    if (page == null) {
      page = new int[1 << PAGE_BITS];
      positions[state >> PAGE_BITS] = page;
    }
    return page;
  }

  /** Returns the wanted candidates, sorted by cost. */
  List<Solution> solutions(List<Candidate> candidates, Task task) {
    boolean paths = task.request.paths;
    List<Solution> solutions = new ArrayList<>();
    Criteria criteria = task.request.criteria;
    for (Candidate candidate : Selection.of(candidates, this::trueCost, criteria)) {
      solutions.add(new Solution(trueCost(candidate), paths ? unpack(candidate).toArray() : null));
    }
    // This takes one pass, unless the criteria rank the objectives in an order of their own.
    solutions.sort((a, b) -> criteria.compare(a.cost, b.cost));
    return solutions;
  }

  private long[] trueCost(Candidate candidate) {
    long[] cost = new long[objectiveOf.length];
    for (int k = 0; k < cost.length; k++) {
      cost[objectiveOf[k]] = candidate.cost[k];
    }
    return cost;
  }

  /** Returns a route that is not known to be optimal without the loops that it may have. */
  Candidate withoutLoops(Candidate candidate) {
    if (candidate.path == null) {
      return candidate;
    }
    unpack(candidate);
    if (path.size() == walk.size()) {
      return candidate;
    }
    long[] cost = candidate.cost.clone();
    for (int k = 0; k < cost.length; k++) {
      cost[k] -= costOfEdges(walk, k) - costOfEdges(path, k);
    }
    return Candidate.of(cost, path.toArray());
  }

  private long costOfEdges(IntList pieces, int column) {
    long sum = 0;
    for (int i = 0; i < pieces.size(); i++) {
      sum += pieces.get(i) < 0 ? 0 : graph.scaledCost(pieces.get(i), objectiveOf[column]);
    }
    return sum;
  }

  /** Shortcuts can hide a loop, even in an optimal route if it is free, so loops are cut out. */
  private IntList unpack(Candidate candidate) {

    walk.clear();
    path.clear();
    IntList stack = Objects.requireNonNull(candidate.path).get();
    stack.reverse();
    shortcuts.unpack(stack, walk);
    for (int i = 0; i < walk.size(); i++) {
      int edge = walk.get(i);
      path.add(edge);
      // A connector is no edge, and can only come first or last.
      if (edge < 0) {
        continue;
      }
      int tail = graph.tail(edge);
      int head = graph.head(edge);
      pageOf(tail)[tail % (1 << PAGE_BITS)] = path.size() - 1;
      int earlier = pageOf(head)[head % (1 << PAGE_BITS)];
      int leaving = earlier < path.size() ? path.get(earlier) : -1;
      if (leaving >= 0 && graph.tail(leaving) == head) {
        path.truncate(earlier);
      }
    }
    return path;
  }
}
