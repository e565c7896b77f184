package org.paretopath.internal.engine.heuristic;

import static org.paretopath.internal.engine.support.Rows.FAR;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.support.BucketQueue;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.Links;
import org.paretopath.internal.network.UpwardCone;

/**
 * Dijkstra's search in one objective of a query graph, on a {@link BucketQueue}. It can be paused
 * and resumed. Its arrays are reused, and reset by what was touched.
 */
final class BucketDijkstra {
  static final int NO_TARGET = -1;
  private static final int BATCH_NODES = 64;

  private final Links[] parts;
  private final int objective;
  private final int bucketShift;
  private final BucketQueue queue = new BucketQueue();
  private final IntList settled = new IntList();
  private final long[] batch = new long[BATCH_NODES];

  /** The moves that may shorten a path. A move is a link, with its node in the high half. */
  private long[] moves = new long[16 * BATCH_NODES];

  private long[] distances = {};

  /** By node: the move that reached it. A link of the query's own is inverted. */
  private long[] movesInto = {};

  private long[] remaining = {};
  private long throughLimit;
  private boolean confined;
  private @Nullable UpwardCone cone;

  /** Keeps the compiler from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  /** {@code parts} are a query graph's links in one direction. */
  BucketDijkstra(Links[] parts, int objective, int bucketShift, int nodeCount) {
    this.parts = parts;
    this.objective = objective;
    this.bucketShift = bucketShift;
    makeRoom(nodeCount);
  }

  /** Starts over, on the query graph as it is now. */
  void begin(int source, int nodeCount) {
    forget();
    makeRoom(nodeCount);
    confined = false;
    distances[source] = 0;
    queue.begin(bucketShift);
    queue.add(source, 0);
  }

  private void makeRoom(int nodeCount) {
    if (distances.length < nodeCount) {
      int capacity = nodeCount + nodeCount / 16 + 256;
      movesInto = new long[capacity];
      distances = new long[capacity];
      Arrays.fill(distances, FAR);
    }
  }

  private void forget() {
    queue.drainTo(settled);
    if (settled.size() > distances.length / 8) {
      Arrays.fill(distances, FAR);
    } else {
      for (int i = 0; i < settled.size(); i++) {
        distances[settled.get(i)] = FAR;
      }
    }
    settled.clear();
  }

  /** Leaves out each node whose distance, with that in {@code opposite}, reaches the limit. */
  void confine(BucketDijkstra opposite, long limit) {
    remaining = opposite.distances;
    throughLimit = limit;
    confined = true;
  }

  /** Keeps the search from climbing anywhere but in its own cone. */
  void keepTo(UpwardCone own) {
    cone = own;
  }

  /** Returns a node's distance so far, which is final if it is at most {@link #radius}. */
  long to(int node) {
    return distances[node];
  }

  /** Returns a distance below which every node is settled. */
  long radius() {
    return queue.radius();
  }

  /** Returns a list, with repeats, that holds every node below the radius. */
  IntList settled() {
    return settled;
  }

  int predecessor(int node) {
    return (int) (movesInto[node] >>> Integer.SIZE);
  }

  /** Returns the bundle between a node and its predecessor. */
  int idInto(int node) {
    int link = (int) movesInto[node];
    return link < 0 ? parts[1].ids[~link] : parts[0].ids[link];
  }

  /**
   * Takes at most {@code steps} nodes, and returns whether the radius has reached the limit, or the
   * distance of {@code target} if there is one.
   */
  boolean advance(long limit, int target, int steps) {
    for (int left = steps; left > 0; ) {
      long enough = target == NO_TARGET ? limit : Math.min(limit, distances[target]);
      int count = queue.take(enough, batch, Math.min(left, BATCH_NODES));
      if (count == 0) {
        return true;
      }
      left -= count;
      count = keepUpToDate(count);
      prefetch(count);
      follow(listMoves(count));
      settle(count);
    }
    return false;
  }

  private int keepUpToDate(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long entry = batch[i];
      batch[kept] = entry;
      kept += BucketQueue.isUpToDate(entry, distances[BucketQueue.node(entry)]);
    }
    return kept;
  }

  /** Reads the ends of each node's links, in a loop so plain that the cache misses overlap. */
  private void prefetch(int nodes) {
    Links links = parts[0];
    int[] others = links.others;
    long[] costs = links.least(objective);
    long sum = 0;
    for (int i = 0; i < nodes && others.length > 0; i++) {
      int node = BucketQueue.node(batch[i]);
      int last = Math.max(0, links.end(node) - 1);
      int first = Math.min(last, links.first(node));
      sum += others[first] + others[last] + costs[first] + costs[last];
    }
    prefetched = sum;
  }

  /**
   * Lists the core's links that shorten a path, and leaves acting on them for later. Without a
   * branch that depends on the distances, the processor can wait for many cache misses at once.
   */
  private int listMoves(int nodes) {
    Links links = parts[0];
    int[] others = links.others;
    long[] costs = links.least(objective);
    int count = 0;
    for (int i = 0; i < nodes; i++) {
      int node = BucketQueue.node(batch[i]);
      int link = links.first(node);
      int end = links.end(node);
      if (count + end - link > moves.length) {
        moves = Arrays.copyOf(moves, 2 * (count + end - link));
      }
      for (long distance = distances[node]; link < end; link++) {
        moves[count] = (long) node << Integer.SIZE | link;
        count += (int) ((distance + costs[link] - distances[others[link]]) >>> 63);
      }
    }
    return count;
  }

  private void follow(int count) {
    int[] others = parts[0].others;
    long[] costs = parts[0].least(objective);
    for (int i = 0; i < count; i++) {
      relax(moves[i], others[(int) moves[i]], costs[(int) moves[i]]);
    }
  }

  /** Books the batch, and follows the links that the query has added to its nodes. */
  private void settle(int count) {
    Links own = parts[1];
    for (int i = 0; i < count; i++) {
      int node = BucketQueue.node(batch[i]);
      settled.add(node);
      if (own.mayHave(node)) {
        followOwn(node, own);
      }
    }
  }

  private void followOwn(int node, Links own) {
    long[] costs = own.least(objective);
    for (int link = own.first(node), end = own.end(node); link < end; link++) {
      long move = (long) node << Integer.SIZE | Integer.toUnsignedLong(~link);
      relax(move, own.others[link], costs[link]);
    }
  }

  private void relax(long move, int other, long cost) {
    int node = (int) (move >>> Integer.SIZE);
    long distance = distances[node] + cost;
    if (distance < distances[other]
        && (!confined || distance + remaining[other] < throughLimit)
        && (cone == null || cone.allows(node, other))) {
      distances[other] = distance;
      movesInto[other] = move;
      queue.add(other, distance);
    }
  }
}
