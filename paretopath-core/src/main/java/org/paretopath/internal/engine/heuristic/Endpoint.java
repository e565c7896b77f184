package org.paretopath.internal.engine.heuristic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.network.Links;
import org.paretopath.internal.network.QueryGraph;
import org.paretopath.internal.network.UpwardCone;

/** A start or a goal with its single-objective searches, which queries with that end can share. */
public final class Endpoint {
  final BucketDijkstra[] searches;
  private final Links[] links;
  private @Nullable UpwardCone cone;
  private int node;

  public Endpoint(Links[] links, int[] bucketShifts, int nodeCount) {
    this.links = links;
    searches = new BucketDijkstra[bucketShifts.length];
    Arrays.setAll(searches, k -> new BucketDijkstra(links, k, bucketShifts[k], nodeCount));
  }

  /** Starts the searches over from a node of a scope that has this size. */
  public Endpoint at(int newNode, int nodeCount) {
    node = newNode;
    for (BucketDijkstra search : searches) {
      search.begin(node, nodeCount);
    }
    return this;
  }

  /** Starts the searches over in a scope that was opened for many queries. */
  public void among(QueryGraph queryGraph, int newNode) {
    at(newNode, queryGraph.size());
    cone = new UpwardCone(queryGraph, links, node);
    for (BucketDijkstra search : searches) {
      search.keepTo(cone);
    }
  }

  boolean allows(int from, int to) {
    return cone == null || cone.allows(from, to);
  }

  int node() {
    return node;
  }
}
