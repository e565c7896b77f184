package org.paretopath.internal.engine.heuristic;

import org.paretopath.internal.network.IntList;

/** Some nodes of a query graph, each with an index: the order in which they were added. */
final class NodeSet implements AutoCloseable {
  static final int ABSENT = -1;

  private final IntList nodes = new IntList();

  /** By node: its index plus 1, or 0. */
  private final int[] positions;

  /** Borrows a 0 for each node of the graph, until it is closed. */
  NodeSet(int[] zeros) {
    positions = zeros;
  }

  int size() {
    return nodes.size();
  }

  int get(int index) {
    return nodes.get(index);
  }

  int indexOf(int node) {
    return positions[node] - 1;
  }

  void add(int node) {
    if (positions[node] == 0) {
      nodes.add(node);
      positions[node] = nodes.size();
    }
  }

  @Override
  public void close() {
    while (!nodes.isEmpty()) {
      positions[nodes.pop()] = 0;
    }
  }
}
