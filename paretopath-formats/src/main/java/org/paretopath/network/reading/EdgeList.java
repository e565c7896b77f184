package org.paretopath.network.reading;

import java.util.Arrays;
import org.paretopath.graph.Graph;

/** The ends of a file's edges, in its order. */
public final class EdgeList {
  private int[] tails;
  private int[] heads;
  private int size;

  public EdgeList(int capacity) {
    tails = new int[capacity];
    heads = new int[capacity];
  }

  public void add(int tail, int head) {
    if (size == tails.length) {
      if (size >= Graph.MAX_EDGES) {
        throw new IllegalArgumentException("a graph can have at most " + size + " edges");
      }
      int capacity = Math.min(Graph.MAX_EDGES, size + size / 2 + 16);
      tails = Arrays.copyOf(tails, capacity);
      heads = Arrays.copyOf(heads, capacity);
    }
    tails[size] = tail;
    heads[size++] = head;
  }

  public int size() {
    return size;
  }

  public int tail(int row) {
    return tails[row];
  }

  public int head(int row) {
    return heads[row];
  }

  /** Replaces each end by its entry in a table. A row whose ends are -1 keeps them. */
  public void renumber(int[] table) {
    for (int row = 0; row < size; row++) {
      if (tails[row] >= 0) {
        tails[row] = table[tails[row]];
        heads[row] = table[heads[row]];
      }
    }
  }

  /** Returns the first row on which two lists of one size differ, or -1. */
  public int firstDifference(EdgeList other) {
    int tail = Arrays.mismatch(tails, 0, size, other.tails, 0, size);
    int head = Arrays.mismatch(heads, 0, size, other.heads, 0, size);
    return tail < 0 || head < 0 ? Math.max(tail, head) : Math.min(tail, head);
  }
}
