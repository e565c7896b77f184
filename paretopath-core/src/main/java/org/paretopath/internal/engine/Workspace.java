package org.paretopath.internal.engine;

import org.paretopath.internal.engine.heuristic.Endpoint;
import org.paretopath.internal.network.QueryGraph;

/** All that one thread needs that is as large as the graph, kept from one query to the next. */
final class Workspace {
  final QueryGraph queryGraph;
  final Endpoint start;
  final Unpacker unpacker;
  private int[] zeros = {};

  Workspace(QueryGraph queryGraph, Endpoint start, Unpacker unpacker) {
    this.queryGraph = queryGraph;
    this.start = start;
    this.unpacker = unpacker;
  }

  /** Returns a 0 for each node of the scope, which the caller must leave as it found it. */
  int[] zeros() {
    if (zeros.length < queryGraph.size()) {
      zeros = new int[queryGraph.size() + queryGraph.size() / 16 + 256];
    }
    return zeros;
  }
}
