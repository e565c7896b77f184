package org.paretopath.internal.network;

import java.util.Arrays;

/**
 * Replaces nodes that have few arcs by shortcuts, with no search for witnesses. That takes linear
 * time, and leaves about a third of a road map.
 *
 * <p>Arcs are numbered as they are added, and the shortcuts after them. A node that is removed
 * keeps the arcs that it had then, so the result is a contraction hierarchy.
 */
final class LowDegreeContraction {
  private static final int MAX_DEGREE = 8;
  private static final int MAX_RIVALS = 32;
  private static final int NONE = -1;

  // An arc's four ints. It is in a linked list at both ends, and its head is inverted once it has
  // left the graph.
  private static final int TAIL = 0;
  private static final int HEAD = 1;
  private static final int NEXT = 2;
  private static final int ARC_INTS = 4;

  private final long[] ceiling;
  private final int objectives;

  /** By list, which is {@link Bundles#leaving} or {@link Bundles#entering} a node. */
  private final int[] firstArcs;

  /** By node: the longest chain of removed nodes that leads up to it. Inverted if it is removed. */
  private final byte[] levels;

  private final int[] links;
  private final long[] costs;
  private final IntList ins = new IntList();
  private final IntList outs = new IntList();
  private final IntList halves = new IntList();
  private final IntList removed = new IntList();
  private int arcCount;
  private int liveArcs;

  /**
   * Makes room for some arcs, and for as many shortcuts. Contraction stops when that is full.
   *
   * @param ceiling the most that a useful path can cost
   */
  LowDegreeContraction(int nodeCount, int arcs, long[] ceiling) {
    this.ceiling = ceiling;
    objectives = ceiling.length;
    firstArcs = new int[2 * nodeCount];
    Arrays.fill(firstArcs, NONE);
    levels = new byte[nodeCount];
    links = new int[Math.toIntExact(capacity(arcs) * ARC_INTS)];
    costs = new long[Math.toIntExact(capacity(arcs) * objectives)];
  }

  private static long capacity(int arcs) {
    return 2L * arcs + MAX_DEGREE * MAX_DEGREE;
  }

  /** Adds an arc, before any node is removed. A loop only takes up its number. */
  void addArc(int tail, int head, long[] source) {
    for (int k = 0; k < objectives; k++) {
      costs[arcCount * objectives + k] = source[k];
    }
    if (tail != head) {
      link(tail, head);
    }
    arcCount++;
  }

  private void link(int tail, int head) {
    int at = ARC_INTS * arcCount;
    links[at + TAIL] = tail;
    links[at + HEAD] = head;
    links[at + NEXT] = firstArcs[Bundles.leaving(tail)];
    links[at + NEXT + 1] = firstArcs[Bundles.entering(head)];
    firstArcs[Bundles.leaving(tail)] = arcCount;
    firstArcs[Bundles.entering(head)] = arcCount;
    liveArcs++;
  }

  /** Removes a node that no path passes through, however many arcs it has. */
  void removeEnd(int node) {
    gather(Bundles.leaving(node), Integer.MAX_VALUE, outs);
    gather(Bundles.entering(node), Integer.MAX_VALUE, ins);
    remove(node);
  }

  /** Removes a node if it needs no shortcut. */
  void removeIfDeadEnd(int node, int mostLevel) {
    if (gatherIfLow(node, mostLevel) && ways() == 0) {
      remove(node);
    }
  }

  /**
   * Removes a node if that adds at most {@code allowance} more arcs than it takes away.
   *
   * @param mostLevel keeps the hierarchy flat, since a query reads all that lies above its ends
   */
  void contractIfCheap(int node, int allowance, int mostLevel) {
    if (!gatherIfLow(node, mostLevel)) {
      return;
    }
    int ways = ways();
    if (ways <= ins.size() + outs.size() + allowance
        && arcCount + ways <= links.length / ARC_INTS) {
      for (int i = 0; i < ins.size(); i++) {
        for (int j = 0; j < outs.size(); j++) {
          join(ins.get(i), outs.get(j));
        }
      }
      remove(node);
    }
  }

  private boolean gatherIfLow(int node, int mostLevel) {
    return !isRemoved(node)
        && levels[node] <= mostLevel
        && gather(Bundles.leaving(node), MAX_DEGREE, outs)
        && gather(Bundles.entering(node), MAX_DEGREE, ins);
  }

  /** Copies a list's live arcs and unlinks the others, or returns false if there are too many. */
  private boolean gather(int list, int most, IntList arcs) {
    int next = NEXT + (list & 1);
    arcs.clear();
    for (int arc = firstArcs[list]; arc != NONE; arc = links[ARC_INTS * arc + next]) {
      if (isLive(arc)) {
        if (arcs.size() == most) {
          return false;
        }
        arcs.add(arc);
      } else if (arcs.isEmpty()) {
        firstArcs[list] = links[ARC_INTS * arc + next];
      } else {
        links[ARC_INTS * arcs.get(arcs.size() - 1) + next] = links[ARC_INTS * arc + next];
      }
    }
    return true;
  }

  /** Counts the pairs of gathered arcs that do not turn back. */
  private int ways() {
    int ways = 0;
    for (int i = 0; i < ins.size(); i++) {
      for (int j = 0; j < outs.size(); j++) {
        ways += tail(ins.get(i)) == head(outs.get(j)) ? 0 : 1;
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
    for (int k = 0; k < objectives; k++) {
      long sum = costs[in * objectives + k] + costs[out * objectives + k];
      costs[arcCount * objectives + k] = sum;
      room |= ceiling[k] - sum;
    }
    if (room >= 0 && beatsRivals(tail, head)) {
      halves.add(in);
      halves.add(out);
      link(tail, head);
      arcCount++;
    }
  }

  /** Returns whether no parallel arc covers the next arc, and drops those that it covers. */
  private boolean beatsRivals(int tail, int head) {
    int rival = firstArcs[Bundles.leaving(tail)];
    for (int seen = 0; rival != NONE && seen < MAX_RIVALS; seen++) {
      if (links[ARC_INTS * rival + HEAD] == head) {
        if (covers(rival, arcCount)) {
          return false;
        }
        if (covers(arcCount, rival)) {
          drop(rival);
        }
      }
      rival = links[ARC_INTS * rival + NEXT];
    }
    return true;
  }

  private boolean covers(int arc, int other) {
    long margins = 0;
    for (int k = 0; k < objectives; k++) {
      margins |= costs[other * objectives + k] - costs[arc * objectives + k];
    }
    return margins >= 0;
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
    links[ARC_INTS * arc + HEAD] = ~links[ARC_INTS * arc + HEAD];
    liveArcs--;
  }

  private boolean isLive(int arc) {
    return links[ARC_INTS * arc + HEAD] >= 0;
  }

  private int tail(int arc) {
    return links[ARC_INTS * arc + TAIL];
  }

  private int head(int arc) {
    int head = links[ARC_INTS * arc + HEAD];
    return head < 0 ? ~head : head;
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

  /** Returns the number of all arcs so far, which is more than the lists hold. */
  int arcCount() {
    return arcCount;
  }

  ShortcutTable shortcuts() {
    return new ShortcutTable(arcCount - halves.size() / 2, halves.toArray());
  }

  /** Adds the heads of the arcs that leave a node, but for those that are removed. */
  void addSuccessors(int node, IntList heads) {
    int arc = firstArcs[Bundles.leaving(node)];
    for (; arc != NONE; arc = links[ARC_INTS * arc + NEXT]) {
      if (isLive(arc)) {
        heads.add(head(arc));
      }
    }
  }

  /**
   * Fills a list with the arcs that leave a node. Each arc's piece is its number.
   *
   * @param numbers the new number of each node
   */
  ArcList leaving(int node, int[] numbers, ArcList list) {
    list.clear();
    int arc = firstArcs[Bundles.leaving(node)];
    for (; arc != NONE; arc = links[ARC_INTS * arc + NEXT]) {
      if (isLive(arc) || isRemoved(node)) {
        list.add(numbers[head(arc)], costs, arc * objectives, arc);
      }
    }
    return list;
  }

  /** Fills a list with the arcs that entered a node when it was removed, if it was. */
  ArcList entering(int node, int[] numbers, ArcList list) {
    list.clear();
    int arc = isRemoved(node) ? firstArcs[Bundles.entering(node)] : NONE;
    for (; arc != NONE; arc = links[ARC_INTS * arc + NEXT + 1]) {
      list.add(numbers[tail(arc)], costs, arc * objectives, arc);
    }
    return list;
  }
}
