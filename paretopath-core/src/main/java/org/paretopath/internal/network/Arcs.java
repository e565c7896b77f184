package org.paretopath.internal.network;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.paretopath.collect.CompactLongs;

/** Arcs between the nodes of a network that is being built, in no order. */
interface Arcs {
  int count();

  int tail(int arc);

  int head(int arc);

  long cost(int arc, int column);

  int piece(int arc);

  /** Arcs that are added one by one. */
  final class Table implements Arcs {
    private final CompactLongs ints = new CompactLongs();
    private final CompactLongs[] costs;

    Table(int objectives) {
      costs = new CompactLongs[objectives];
      Arrays.setAll(costs, k -> new CompactLongs());
    }

    void add(int tail, int head, int piece, long[] rows, int offset) {
      ints.add(tail);
      ints.add(head);
      ints.add(piece);
      for (int k = 0; k < costs.length; k++) {
        costs[k].add(rows[offset + k]);
      }
    }

    @Override
    public int count() {
      return ints.size() / 3;
    }

    @Override
    public int tail(int arc) {
      return (int) ints.get(3 * arc);
    }

    @Override
    public int head(int arc) {
      return (int) ints.get(3 * arc + 1);
    }

    @Override
    public int piece(int arc) {
      return (int) ints.get(3 * arc + 2);
    }

    @Override
    public long cost(int arc, int column) {
      return costs[column].get(arc);
    }
  }

  /** Node v has the arcs from {@code first[v]} up to {@code first[v + 1]}. */
  record ByNode(int[] first, int[] arcs) {
    /** Leaves out the arcs whose owner is negative. */
    static ByNode of(int arcCount, int nodeCount, IntUnaryOperator owner) {
      int[] first = new int[nodeCount + 1];
      for (int arc = 0; arc < arcCount; arc++) {
        int node = owner.applyAsInt(arc);
        if (node >= 0) {
          first[node]++;
        }
      }
      for (int node = 0; node < nodeCount; node++) {
        first[node + 1] += first[node];
      }
      int[] arcs = new int[first[nodeCount]];
      for (int arc = arcCount - 1; arc >= 0; arc--) {
        int node = owner.applyAsInt(arc);
        if (node >= 0) {
          arcs[--first[node]] = arc;
        }
      }
      return new ByNode(first, arcs);
    }
  }
}
