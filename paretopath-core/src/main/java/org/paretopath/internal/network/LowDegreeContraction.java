package org.paretopath.internal.network;

import java.util.Arrays;
import org.paretopath.collect.CompactLongs;
import org.paretopath.graph.Graph;

/**
 * Replaces nodes that have few arcs by shortcuts, with no search for witnesses. That takes linear
 * time, and leaves about a quarter of a road map.
 *
 * <p>The first arcs are the graph's edges, which are not copied, and the shortcuts follow. Each arc
 * is in a linked list at both its ends. A node that is removed keeps the arcs that it had then, so
 * the result is a contraction hierarchy.
 */
final class LowDegreeContraction {
  private static final int MAX_DEGREE = 8;
  private static final int MAX_RIVALS = 32;
  private static final int NONE = -1;
  private static final int PAGE_BITS = 10;

  // A shortcut's ints. The next arc in the list at its head follows that at its tail.
  private static final int TAIL = 0;
  private static final int HEAD = 1;
  private static final int NEXT = 2;
  private static final int HALVES = 4;
  private static final int INTS = 6;

  private final Graph graph;
  private final int edgeCount;
  private final int[] order;
  private final int[] arrivals;
  private final long[] ceiling;
  private final long[] sum;

  /** By list, which is {@link Bundles#leaving} or {@link Bundles#entering} a node. */
  private final int[] firstArcs;

  /** By node: the longest chain of removed nodes that leads up to it. Inverted if it is removed. */
  private final byte[] levels;

  private final int[] nextOfEdges;
  private final int[][] shortcuts;
  private final CompactLongs shortcutCosts = new CompactLongs();
  private final long[] dropped;
  private final IntList ins = new IntList();
  private final IntList outs = new IntList();
  private final IntList removed = new IntList();
  private final int mostArcs;
  private int arcCount;
  private int liveArcs;

  /**
   * Starts on a graph whose states are its first nodes. It stops at as many shortcuts as edges.
   *
   * @param order the graph's objective in each column
   * @param arrivals by state, the node that its edges enter
   */
  LowDegreeContraction(Graph graph, int[] order, int[] arrivals, int nodeCount) {
    this.graph = graph;
    this.order = order;
    this.arrivals = arrivals;
    edgeCount = graph.edgeCount();
    ceiling = Arrays.stream(order).mapToLong(graph::scaledPathBound).toArray();
    sum = new long[order.length];
    firstArcs = new int[2 * nodeCount];
    Arrays.fill(firstArcs, NONE);
    levels = new byte[nodeCount];
    mostArcs =
        edgeCount + Math.min(edgeCount + MAX_DEGREE * MAX_DEGREE, Integer.MAX_VALUE / order.length);
    nextOfEdges = new int[2 * edgeCount];
    shortcuts = new int[((mostArcs - edgeCount) >>> PAGE_BITS) + 1][];
    dropped = new long[mostArcs / Long.SIZE + 1];
    for (; arcCount < edgeCount; arcCount++) {
      if (graph.tail(arcCount) != graph.head(arcCount)) {
        link(arcCount, tail(arcCount), head(arcCount));
      }
    }
  }

  private void link(int arc, int tail, int head) {
    setNext(arc, 0, firstArcs[Bundles.leaving(tail)]);
    setNext(arc, 1, firstArcs[Bundles.entering(head)]);
    firstArcs[Bundles.leaving(tail)] = arc;
    firstArcs[Bundles.entering(head)] = arc;
    liveArcs++;
  }

  private int field(int shortcut, int field) {
    int index = shortcut - edgeCount;
    return shortcuts[index >>> PAGE_BITS][INTS * (index & ((1 << PAGE_BITS) - 1)) + field];
  }

  private void setField(int shortcut, int field, int value) {
    int index = shortcut - edgeCount;
    shortcuts[index >>> PAGE_BITS][INTS * (index & ((1 << PAGE_BITS) - 1)) + field] = value;
  }

  /** The side is 0 for the list at an arc's tail, and 1 for that at its head. */
  private int next(int arc, int side) {
    return arc < edgeCount ? nextOfEdges[2 * arc + side] : field(arc, NEXT + side);
  }

  private void setNext(int arc, int side, int next) {
    if (arc < edgeCount) {
      nextOfEdges[2 * arc + side] = next;
    } else {
      setField(arc, NEXT + side, next);
    }
  }

  private int tail(int arc) {
    return arc < edgeCount ? graph.tail(arc) : field(arc, TAIL);
  }

  private int head(int arc) {
    return arc < edgeCount ? arrivals[graph.head(arc)] : field(arc, HEAD);
  }

  private long cost(int arc, int column) {
    return arc < edgeCount
        ? graph.scaledCost(arc, order[column])
        : shortcutCosts.get((arc - edgeCount) * order.length + column);
  }

  /** Removes a node that no path passes through, however many arcs it has. */
  void removeEnd(int node) {
    gather(Bundles.leaving(node), Integer.MAX_VALUE, outs);
    gather(Bundles.entering(node), Integer.MAX_VALUE, ins);
    remove(node);
  }

  /**
   * Removes a node if that adds at most {@code allowance} more arcs than it takes away.
   *
   * @param mostLevel keeps the hierarchy flat, since a query reads all that lies above its ends
   */
  void contractIfCheap(int node, int allowance, int mostLevel) {
    if (isRemoved(node)
        || levels[node] > mostLevel
        || !gather(Bundles.leaving(node), MAX_DEGREE, outs)
        || !gather(Bundles.entering(node), MAX_DEGREE, ins)) {
      return;
    }
    int ways = ways();
    if (ways <= ins.size() + outs.size() + allowance && arcCount + ways <= mostArcs) {
      for (int i = 0; i < ins.size(); i++) {
        for (int j = 0; j < outs.size(); j++) {
          join(ins.get(i), outs.get(j));
        }
      }
      remove(node);
    }
  }

  /** Copies a list's live arcs and unlinks the others, or returns false if there are too many. */
  private boolean gather(int list, int most, IntList arcs) {
    int side = list & 1;
    arcs.clear();
    for (int arc = firstArcs[list]; arc != NONE; arc = next(arc, side)) {
      if (isLive(arc)) {
        if (arcs.size() == most) {
          return false;
        }
        arcs.add(arc);
      } else if (arcs.isEmpty()) {
        firstArcs[list] = next(arc, side);
      } else {
        setNext(arcs.get(arcs.size() - 1), side, next(arc, side));
      }
    }
    return true;
  }

  /** Counts the pairs of gathered arcs that do not turn back. */
  private int ways() {
    int ways = 0;
    for (int i = 0; i < ins.size(); i++) {
      int tail = tail(ins.get(i));
      for (int j = 0; j < outs.size(); j++) {
        ways += tail == head(outs.get(j)) ? 0 : 1;
      }
    }
    return ways;
  }

  private void join(int in, int out) {
    int tail = tail(in);
    int head = head(out);
    if (tail == head) {
      return;
    }
    long room = 0;
    for (int k = 0; k < sum.length; k++) {
      sum[k] = cost(in, k) + cost(out, k);
      room |= ceiling[k] - sum[k];
    }
    if (room >= 0 && beatsRivals(tail, head)) {
      int arc = arcCount++;
      if (((arc - edgeCount) & ((1 << PAGE_BITS) - 1)) == 0) {
        shortcuts[(arc - edgeCount) >>> PAGE_BITS] = new int[INTS << PAGE_BITS];
      }
      setField(arc, TAIL, tail);
      setField(arc, HEAD, head);
      setField(arc, HALVES, in);
      setField(arc, HALVES + 1, out);
      for (long cost : sum) {
        shortcutCosts.add(cost);
      }
      link(arc, tail, head);
    }
  }

  /** Returns whether no parallel arc covers the {@link #sum}, and drops those that it covers. */
  private boolean beatsRivals(int tail, int head) {
    int rival = firstArcs[Bundles.leaving(tail)];
    for (int seen = 0; rival != NONE && seen < MAX_RIVALS; seen++, rival = next(rival, 0)) {
      if (isLive(rival) && head(rival) == head) {
        long worse = 0;
        long better = 0;
        for (int k = 0; k < sum.length; k++) {
          long margin = sum[k] - cost(rival, k);
          worse |= margin;
          better |= -margin;
        }
        if (worse >= 0) {
          return false;
        } else if (better >= 0) {
          drop(rival);
        }
      }
    }
    return true;
  }

  /** Takes a node and its gathered arcs out of the graph. */
  private void remove(int node) {
    for (int i = 0; i < ins.size(); i++) {
      raise(tail(ins.get(i)), node);
      drop(ins.get(i));
    }
    for (int i = 0; i < outs.size(); i++) {
      raise(head(outs.get(i)), node);
      drop(outs.get(i));
    }
    levels[node] = (byte) ~levels[node];
    removed.add(node);
  }

  private void raise(int neighbour, int node) {
    levels[neighbour] = (byte) Math.max(levels[neighbour], levels[node] + 1);
  }

  private void drop(int arc) {
    dropped[arc >>> 6] |= 1L << arc;
    liveArcs--;
  }

  private boolean isLive(int arc) {
    return (dropped[arc >>> 6] >>> arc & 1) == 0;
  }

  boolean isRemoved(int node) {
    return levels[node] < 0;
  }

  /** Returns the removed nodes, in the order in which they went. */
  IntList removed() {
    return removed;
  }

  /** Returns the number of arcs between the nodes that are left. */
  int liveArcs() {
    return liveArcs;
  }

  ShortcutTable shortcuts() {
    int[] halves = new int[2 * (arcCount - edgeCount)];
    for (int i = 0; i < halves.length; i++) {
      halves[i] = field(edgeCount + i / 2, HALVES + i % 2);
    }
    return new ShortcutTable(edgeCount, halves);
  }

  /** Adds the heads of the arcs that leave a node, but for those that are removed. */
  void addSuccessors(int node, IntList heads) {
    for (int arc = firstArcs[Bundles.leaving(node)]; arc != NONE; arc = next(arc, 0)) {
      if (isLive(arc)) {
        heads.add(head(arc));
      }
    }
  }

  /**
   * Fills a list with the arcs that leave a node which is left. Each arc's piece is its number.
   *
   * @param numbers the new number of each node
   */
  ArcList leaving(int node, int[] numbers, ArcList list) {
    list.clear();
    for (int arc = firstArcs[Bundles.leaving(node)]; arc != NONE; arc = next(arc, 0)) {
      if (isLive(arc)) {
        for (int k = 0; k < sum.length; k++) {
          sum[k] = cost(arc, k);
        }
        list.add(numbers[head(arc)], sum, 0, arc);
      }
    }
    return list;
  }

  /** Returns the arcs of the removed nodes, the last removed node first. */
  Periphery periphery() {
    int[] first = new int[2 * removed.size() + 1];
    var pieces = new CompactLongs();
    for (int list = 0; list < 2 * removed.size(); list++) {
      int node = removed.get(removed.size() - 1 - list / 2);
      for (int arc = firstArcs[2 * node + list % 2]; arc != NONE; arc = next(arc, list % 2)) {
        pieces.add(arc);
      }
      first[list + 1] = pieces.size();
    }
    return new Periphery(first, pieces.toInts());
  }
}
