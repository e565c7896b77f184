package org.paretopath.internal.engine.heuristic;

import static org.paretopath.internal.engine.heuristic.BucketDijkstra.NO_TARGET;
import static org.paretopath.internal.engine.support.Rows.FAR;

import org.paretopath.internal.network.IntList;

/**
 * One objective's searches from both ends of a query, and the best route on which they meet. Each
 * method takes about {@code steps} nodes, and returns whether its work is done.
 */
final class BidirectionalDijkstra {
  private final BucketDijkstra fromStart;
  private final BucketDijkstra toGoal;

  /** Otherwise the search from the goal goes all the way, and so knows every node in the limit. */
  private final boolean halfway;

  private int node;

  BidirectionalDijkstra(
      BucketDijkstra fromStart, BucketDijkstra toGoal, int start, boolean halfway) {
    this.fromStart = fromStart;
    this.toGoal = toGoal;
    this.halfway = halfway;
    node = start;
  }

  /** Returns where the two halves of the best route so far join. */
  int node() {
    return node;
  }

  boolean hasRoute() {
    return best() < FAR;
  }

  private long best() {
    return fromStart.to(node) + toGoal.to(node);
  }

  /** Returns the least cost that any route can have, which is tight once the best is found. */
  long least() {
    return Math.min(best(), span());
  }

  private long span() {
    return Math.min(FAR, toGoal.radius() + (halfway ? fromStart.radius() : 0));
  }

  boolean findBest(int steps) {
    if (!halfway) {
      return toGoal.advance(FAR, node, steps);
    }
    for (int left = steps; left > 0 && span() < Math.min(FAR, best()); ) {
      BucketDijkstra side = nextSide();
      IntList settled = side.settled();
      int before = settled.size();
      left -= advanceSide(side, Math.min(FAR, best()), left);
      for (int i = before; i < settled.size(); i++) {
        int other = settled.get(i);
        node = fromStart.to(other) + toGoal.to(other) < best() ? other : node;
      }
    }
    return span() >= Math.min(FAR, best());
  }

  /** Finds the distance to the goal of each node on a route that costs less than the limit. */
  boolean reachGoal(long limit, int steps) {
    if (halfway) {
      for (int left = steps; span() < limit; left -= advanceSide(nextSide(), limit, left)) {
        if (left == 0) {
          return false;
        }
      }
      // What one search has yet to reach within the limit, the other has settled.
      toGoal.confine(fromStart, limit);
    }
    return toGoal.advance(limit, NO_TARGET, steps);
  }

  private BucketDijkstra nextSide() {
    return fromStart.settled().size() < toGoal.settled().size() ? fromStart : toGoal;
  }

  /** Returns the steps that it allowed, which are few at first, so that near ends stay cheap. */
  private int advanceSide(BucketDijkstra side, long wantedSpan, int steps) {
    int allowed = Math.min(steps, 1 + side.settled().size() / 2);
    long limit = wantedSpan == FAR ? FAR : wantedSpan - (span() - side.radius());
    side.advance(limit, NO_TARGET, allowed);
    return allowed;
  }
}
