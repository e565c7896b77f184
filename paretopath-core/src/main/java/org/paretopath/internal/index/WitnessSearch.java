package org.paretopath.internal.index;

import java.util.Arrays;
import org.paretopath.internal.network.ArcList;
import org.paretopath.internal.network.MinHeap;

/**
 * Strikes out the would-be shortcuts between two nodes that another way, a <em>witness</em>, makes
 * needless. It is a small multi-objective A* that gives up after a while: a witness that it misses
 * costs a shortcut, and never exactness.
 *
 * <p>Many nodes are contracted at once, and two of them must not each count on the other. So a way
 * that only ties a shortcut is no witness if it passes a lower-numbered node of the same round.
 */
final class WitnessSearch {
  private static final int BASE_LABELS = 30;
  private static final int LABELS_PER_SHORTCUT = 6;
  private static final int NONE = -1;

  private final PreparationGraph graph;
  private final WitnessHeuristic heuristic;
  private final boolean[] inRound;
  private final int objectives;
  private final MinHeap open = new MinHeap();
  private final long[] parent;
  private final long[] child;
  private final long[] shift;

  // The labels: f, node, whether it must beat a shortcut strictly, the last closed one at its node.
  private long[] costs = {};
  private int[] nodes = {};
  private boolean[] tainted = {};
  private int[] earlier = {};
  private int labelCount;

  private int[] lastClosed = {};

  /** The costs of the shortcuts that still stand, in rising order, and their places in the list. */
  private long[] standing = {};

  private int[] places = {};
  private int standingCount;
  private int through;
  private int goal;
  long steps;

  WitnessSearch(PreparationGraph graph, WitnessHeuristic heuristic, boolean[] inRound) {
    this.graph = graph;
    this.heuristic = heuristic;
    this.inRound = inRound;
    objectives = graph.objectives;
    parent = new long[objectives];
    child = new long[objectives];
    shift = new long[objectives];
  }

  /** Adds to {@code needed} those of the tidied shortcuts that have no witness. */
  void sift(int start, int contracted, ArcList shortcuts, ArcList needed) {
    through = contracted;
    goal = shortcuts.other(0);
    load(shortcuts);
    for (int k = 0; k < objectives; k++) {
      child[k] = heuristic.lowerBound(heuristic.slotOf(start), k);
    }
    if (childCouldStrike()) {
      search(start, BASE_LABELS + LABELS_PER_SHORTCUT * shortcuts.size());
    }
    for (int i = 0; i < standingCount; i++) {
      needed.add(goal, shortcuts, places[i]);
    }
  }

  private void load(ArcList shortcuts) {
    standingCount = shortcuts.size();
    if (places.length < standingCount) {
      places = new int[2 * standingCount];
      standing = new long[2 * standingCount * objectives];
    }
    for (int i = 0; i < standingCount; i++) {
      places[i] = i;
      for (int k = 0; k < objectives; k++) {
        standing[i * objectives + k] = shortcuts.cost(i, k);
      }
    }
  }

  private void search(int start, int maxExpansions) {
    if (lastClosed.length < heuristic.slotCount()) {
      lastClosed = new int[2 * heuristic.slotCount()];
    }
    Arrays.fill(lastClosed, 0, heuristic.slotCount(), NONE);
    open.clear();
    labelCount = 0;
    queueChild(start, false);
    for (int expansions = 0; expansions < maxExpansions && standingCount > 0 && !open.isEmpty(); ) {
      int label = open.pop();
      int slot = heuristic.slotOf(nodes[label]);
      System.arraycopy(costs, label * objectives, child, 0, objectives);
      if (!childIsCovered(slot) && childCouldStrike()) {
        earlier[label] = lastClosed[slot];
        lastClosed[slot] = label;
        expansions++;
        expand(label, slot);
      }
    }
  }

  private void expand(int label, int slot) {
    Bundle[] bundles = graph.leaving[nodes[label]];
    if (bundles.length >= WitnessHeuristic.HUB_DEGREE) {
      return;
    }
    for (int k = 0; k < objectives; k++) {
      parent[k] = child[k] - heuristic.lowerBound(slot, k);
    }
    steps += bundles.length;
    for (Bundle bundle : bundles) {
      int headSlot = heuristic.slotOf(bundle.head);
      if (bundle.head != through && headSlot != NONE) {
        follow(bundle, headSlot, tainted[label]);
      }
    }
  }

  private void follow(Bundle bundle, int headSlot, boolean parentTainted) {
    for (int k = 0; k < objectives; k++) {
      shift[k] = parent[k] + heuristic.lowerBound(headSlot, k);
      child[k] = shift[k] + bundle.least(k);
    }
    if (!childCouldStrike() || childIsCovered(headSlot)) {
      return;
    }
    steps += bundle.size;
    for (int arc = 0; arc < bundle.size; arc++) {
      for (int k = 0; k < objectives; k++) {
        child[k] = shift[k] + bundle.cost(arc, k);
      }
      if (bundle.head == goal) {
        strike(parentTainted);
      } else if (bundle.size == 1 || (childCouldStrike() && !childIsCovered(headSlot))) {
        queueChild(bundle.head, parentTainted || (inRound[bundle.head] && bundle.head < through));
      }
    }
  }

  private void queueChild(int node, boolean isTainted) {
    if (labelCount == nodes.length) {
      int capacity = 2 * labelCount + 64;
      costs = Arrays.copyOf(costs, capacity * objectives);
      nodes = Arrays.copyOf(nodes, capacity);
      tainted = Arrays.copyOf(tainted, capacity);
      earlier = Arrays.copyOf(earlier, capacity);
    }
    System.arraycopy(child, 0, costs, labelCount * objectives, objectives);
    nodes[labelCount] = node;
    tainted[labelCount] = isTainted;
    open.push(child[0], labelCount++);
  }

  private boolean childIsCovered(int slot) {
    for (int label = lastClosed[slot]; label != NONE; label = earlier[label]) {
      if (margin(child, 0, costs, label * objectives) >= 0) {
        return true;
      }
      if (objectives <= 2) {
        break;
      }
    }
    return false;
  }

  private boolean childCouldStrike() {
    int first = firstRival();
    // With two objectives, the first rival has the largest second cost.
    int end = objectives <= 2 ? Math.min(first + 1, standingCount) : standingCount;
    for (int i = first; i < end; i++) {
      if (margin(standing, i * objectives, child, 0) >= 0) {
        return true;
      }
    }
    return false;
  }

  private void strike(boolean strictly) {
    if (!childCouldStrike()) {
      return;
    }
    int kept = firstRival();
    for (int i = kept; i < standingCount; i++) {
      long margin = margin(standing, i * objectives, child, 0);
      if (margin < 0 || (margin == 0 && strictly)) {
        System.arraycopy(standing, i * objectives, standing, kept * objectives, objectives);
        places[kept++] = places[i];
      }
    }
    standingCount = kept;
  }

  /** Returns the first standing shortcut whose first cost is at least the child's. */
  private int firstRival() {
    int low = 0;
    for (int high = standingCount; low < high; ) {
      int middle = (low + high) >>> 1;
      if (standing[middle * objectives] < child[0]) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns 0 if a equals b, more if b dominates a, and less otherwise. */
  private long margin(long[] a, int atA, long[] b, int atB) {
    long margins = 0;
    for (int k = 0; k < objectives; k++) {
      margins |= a[atA + k] - b[atB + k];
    }
    return margins;
  }
}
