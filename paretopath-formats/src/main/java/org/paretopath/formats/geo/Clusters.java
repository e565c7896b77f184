package org.paretopath.formats.geo;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;

/** Groups points that lie in the same or neighbouring cells of a grid, however long the chain. */
final class Clusters {
  private final Grid grid;
  private final LongIntHashMap indexOfCell = new LongIntHashMap();

  /** A union-find forest over the cells that hold points. */
  private final IntArrayList parents = new IntArrayList();

  Clusters(Grid grid) {
    this.grid = grid;
  }

  /** Adds a point, and returns a handle for it. */
  int add(double x, double y) {
    long cell = grid.cell(x, y);
    int index = indexOfCell.getOrDefault(cell, -1);
    if (index < 0) {
      index = parents.size();
      parents.add(index);
      for (int i = 0; i < 9; i++) {
        join(index, indexOfCell.getOrDefault(grid.cell(x, y, i / 3 - 1, i % 3 - 1), index));
      }
      indexOfCell.put(cell, index);
    }
    return index;
  }

  void join(int handle, int other) {
    parents.set(of(handle), of(other));
  }

  /** Returns a number that the handles of one cluster share, until more is added. */
  int of(int handle) {
    int root = handle;
    while (parents.get(root) != root) {
      parents.set(root, parents.get(parents.get(root)));
      root = parents.get(root);
    }
    return root;
  }
}
