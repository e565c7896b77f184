package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.exact.LabelLists.WIDTH;

import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;

/**
 * Merges lists of labels with two objectives into one front. A list is sorted by the first cost, so
 * its second costs fall, and a merge takes one pass. Of equal labels, the earlier one stays.
 */
final class FrontMerger {
  /** Labels that are far from the front are passed over this many values at a time. */
  private static final int STRIDE = 8 * WIDTH;

  /** The front so far: these rows, from {@link #from} up to {@link #to}. */
  long[] rows = {};

  private int from;
  int to;

  private final MemoryBudget memory;

  // Merges write to these two in turn.
  private long[] nextBuffer = {};
  private long[] lastBuffer = {};

  private long limit;

  // The list in hand, and what the arc adds to it.
  private long[] parents = {};
  private int parentsTo;
  private long first;
  private long second;

  // How far both lists have been read, and the least second cost up to there.
  private int ownAt;
  private int parentAt;
  private long least;

  FrontMerger(MemoryBudget memory) {
    this.memory = memory;
  }

  /** Starts on some rows, which stay as they are. New second costs must be below the limit. */
  void begin(long[] list, int listFrom, int listTo, long secondLimit) {
    rows = list;
    from = listFrom;
    to = listTo;
    limit = secondLimit;
  }

  /** Adds the children of some labels along an arc, and returns whether any was undominated. */
  boolean add(long[] list, int listFrom, int listTo, long arcFirst, long arcSecond, int arc) {
    parents = list;
    parentsTo = listTo;
    first = arcFirst;
    second = arcSecond;
    ownAt = from;
    parentAt = listFrom;
    least = limit;
    skipStrides();
    if (!findUndominated()) {
      return false;
    }
    if (ownAt > from && rows[ownAt - WIDTH] == parents[parentAt] + first) {
      ownAt -= WIDTH;
    }
    long[] merged = buffer(to - from + parentsTo - parentAt);
    System.arraycopy(rows, from, merged, 0, ownAt - from);
    to = appendRest(arc, merged, merge(arc, merged, ownAt - from));
    from = 0;
    rows = merged;
    return true;
  }

  /** Keeps second costs more than this far apart, in a front that {@link #add} has made. */
  void thinOut(long spacing) {
    int end = from;
    long bound = limit;
    for (int at = from; at < to; at += WIDTH) {
      if (rows[at + 1] < bound) {
        bound = rows[at + 1] - spacing;
        Rows.copy(rows, at, rows, end, WIDTH);
        end += WIDTH;
      }
    }
    to = end;
  }

  /**
   * Most arcs add nothing, by a wide margin. The arithmetic spares branches that would surprise.
   */
  private void skipStrides() {
    int own = ownAt;
    int parent = parentAt;
    long bound = least;
    while (own + STRIDE <= to && parent + STRIDE <= parentsTo) {
      long ownArePassed = (rows[own + STRIDE - WIDTH] - 1 - first - parents[parent]) >> 63;
      long childrenAreCovered = (bound - 1 - second - parents[parent + STRIDE - WIDTH + 1]) >> 63;
      if ((ownArePassed | childrenAreCovered) == 0) {
        break;
      }
      long fall = rows[own + STRIDE - WIDTH + 1] - bound;
      bound += fall & (fall >> 63) & ownArePassed;
      own += STRIDE & (int) ownArePassed;
      parent += STRIDE & (int) childrenAreCovered;
    }
    ownAt = own;
    parentAt = parent;
    least = bound;
  }

  private boolean findUndominated() {
    int own = ownAt;
    int parent = parentAt;
    while (true) {
      for (long room = least - second; parent < parentsTo && parents[parent + 1] >= room; ) {
        parent += WIDTH;
      }
      if (parent == parentsTo) {
        return false;
      }
      int before = own;
      for (long reach = parents[parent] + first; own < to && rows[own] <= reach; ) {
        own += WIDTH;
      }
      if (own == before) {
        ownAt = own;
        parentAt = parent;
        return true;
      }
      least = Math.min(least, rows[own - WIDTH + 1]);
    }
  }

  private long[] buffer(int length) {
    long[] buffer =
        nextBuffer.length < length ? memory.resize(nextBuffer, 2L * length) : nextBuffer;
    nextBuffer = lastBuffer;
    lastBuffer = buffer;
    return buffer;
  }

  /** Merges until one list ends, and returns the new length. */
  private int merge(int arc, long[] merged, int length) {
    int own = ownAt;
    int parent = parentAt;
    int end = length;
    long bound = least;
    while (own < to && parent < parentsTo) {
      long moreFirst = parents[parent] + first - rows[own];
      long moreSecond = parents[parent + 1] + second - rows[own + 1];
      long isChild = (moreFirst + (moreSecond >> 63)) >> 63;
      long nextSecond = rows[own + 1] + (moreSecond & isChild);
      long origin = (rows[own + 2] & ~isChild) | ((parents[parent + 2] | arc) & isChild);
      merged[end] = rows[own] + (moreFirst & isChild);
      merged[end + 1] = nextSecond;
      merged[end + 2] = origin;
      long isKept = (nextSecond - bound) >> 63;
      bound += (nextSecond - bound) & isKept;
      end += WIDTH & (int) isKept;
      own += WIDTH & ~(int) isChild;
      parent += WIDTH & (int) isChild;
    }
    ownAt = own;
    parentAt = parent;
    least = bound;
    return end;
  }

  private int appendRest(int arc, long[] merged, int length) {
    int own = ownAt;
    while (own < to && rows[own + 1] >= least) {
      own += WIDTH;
    }
    System.arraycopy(rows, own, merged, length, to - own);
    int end = length + to - own;
    int parent = parentAt;
    while (parent < parentsTo && parents[parent + 1] + second >= least) {
      parent += WIDTH;
    }
    for (; parent < parentsTo; parent += WIDTH, end += WIDTH) {
      merged[end] = parents[parent] + first;
      merged[end + 1] = parents[parent + 1] + second;
      merged[end + 2] = parents[parent + 2] | arc;
    }
    return end;
  }
}
