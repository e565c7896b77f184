package org.paretopath.network.noding;

import java.util.stream.IntStream;

/** Union-find over the numbers from 0. The lowest member stands for its set. */
final class DisjointSets {
  private final int[] parent;

  DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  boolean together(int a, int b) {
    return find(a) == find(b);
  }

  /** Returns whether the two were apart. */
  boolean unite(int a, int b) {
    int first = find(a);
    int second = find(b);
    parent[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }
}
