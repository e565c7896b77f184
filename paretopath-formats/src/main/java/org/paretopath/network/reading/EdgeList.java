package org.paretopath.network.reading;

import org.paretopath.collect.CompactLongs;
import org.paretopath.graph.Graph;

/** The ends of a file's edges, in its order. */
public final class EdgeList {
  private final CompactLongs tails = new CompactLongs();
  private final CompactLongs heads = new CompactLongs();

  public void add(int tail, int head) {
    if (size() >= Graph.MAX_EDGES) {
      throw new IllegalArgumentException("a graph can have at most " + size() + " edges");
    }
    tails.add(tail);
    heads.add(head);
  }

  public int size() {
    return tails.size();
  }

  public int tail(int row) {
    return (int) tails.get(row);
  }

  public int head(int row) {
    return (int) heads.get(row);
  }

  /** Replaces each end by its entry in a table. A row whose ends are -1 keeps them. */
  public void renumber(int[] table) {
    for (int row = 0; row < size(); row++) {
      if (tail(row) >= 0) {
        tails.set(row, table[tail(row)]);
        heads.set(row, table[head(row)]);
      }
    }
  }

  /** Returns the first row on which two lists of one size differ, or -1. */
  public int firstDifference(EdgeList other) {
    for (int row = 0; row < size(); row++) {
      if (tail(row) != other.tail(row) || head(row) != other.head(row)) {
        return row;
      }
    }
    return -1;
  }
}
