package org.paretopath.internal.engine.support;

import static org.paretopath.internal.engine.support.Rows.FAR;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.network.Bundles;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.Links;
import org.paretopath.internal.network.UpwardCone;

/**
 * A single-objective search from one node that can be paused and resumed: Dijkstra's, with buckets
 * about as wide as a typical link (Dial 1969), each worked off first in, first out. It takes about
 * linear time, since few nodes are settled twice. Its arrays are reused, and reset by what was
 * touched.
 */
public final class BucketDijkstra {
  public static final int NO_TARGET = -1;

  private static final int WINDOW = 1024;
  private static final long[] NO_COSTS = {};
  private static final int SAMPLE_SIZE = 1024;
  private static final int BATCH_NODES = 128;
  private static final int[] NO_NODES = {};

  private final int bucketShift;
  private final int[][] buckets = new int[WINDOW][];
  private final ArrayDeque<int[]> spare = new ArrayDeque<>();
  private final int[] bucketSizes = new int[WINDOW];
  private final LabelQueue beyondWindow = new LabelQueue(2, MemoryBudget.unlimited());
  private final long[] entry = new long[2];
  private final IntList taken = new IntList();

  /** The moves to look at. A move is a link, with its node in the high half. */
  private final long[] moves = new long[4 * BATCH_NODES];

  private long[] distances = {};

  /** By node: the move that reached it. The link of a move in {@link #moreLinks} is inverted. */
  private long[] movesInto = {};

  private Links links = Links.NONE;
  private long[] costs = NO_COSTS;
  private Links moreLinks = Links.NONE;
  private long[] moreCosts = NO_COSTS;
  private long windowStart;
  private int current;
  private int lastUsed;
  private int doneInCurrent;
  private long[] remaining = {};
  private long throughLimit;
  private boolean confined;
  private @Nullable UpwardCone cone;

  public BucketDijkstra(int bucketShift, int nodeCount) {
    this.bucketShift = bucketShift;
    Arrays.fill(buckets, NO_NODES);
    makeRoom(nodeCount);
  }

  /** Returns the log of a bucket width: about the median of the core's positive costs. */
  public static int bucketShift(Bundles bundles, int coreCount, int objective) {
    int[] countByBits = new int[Long.SIZE];
    int positive = 0;
    int count = Math.max(SAMPLE_SIZE, bundles.firstBundle[Bundles.leaving(coreCount)]);
    count = Math.min(count, bundles.otherEnd.length);
    for (int bundle = 0; bundle < count; bundle += 1 + count / SAMPLE_SIZE) {
      long cost = bundles.cost(bundles.firstArc[bundle], objective);
      if (cost > 0) {
        countByBits[Long.SIZE - 1 - Long.numberOfLeadingZeros(cost)]++;
        positive++;
      }
    }
    int shift = 0;
    for (int seen = countByBits[0]; 2 * seen < positive; seen += countByBits[shift]) {
      shift++;
    }
    return shift;
  }

  /** Starts over on the links of a query graph, in one objective. */
  public void begin(int source, int nodeCount, Links[] parts, int objective) {
    begin(source, nodeCount, parts[0], parts[0].least(objective));
    moreLinks = parts[1];
    moreCosts = parts[1].least(objective);
  }

  /** Starts over on links with these costs. */
  public void begin(int source, int nodeCount, Links newLinks, long[] newCosts) {
    links = newLinks;
    costs = newCosts;
    forget();
    makeRoom(nodeCount);
    windowStart = 0;
    current = 0;
    doneInCurrent = 0;
    confined = false;
    distances[source] = 0;
    addToBucket(0, source);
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
    for (int bucket = current; bucket <= lastUsed; bucket++) {
      if (bucketSizes[bucket] > 0) {
        taken.addAll(buckets[bucket], 0, bucketSizes[bucket]);
        recycle(bucket);
      }
    }
    while (beyondWindow.popBelow(Long.MAX_VALUE, entry)) {
      taken.add((int) entry[1]);
    }
    beyondWindow.clear();
    lastUsed = 0;
    if (taken.size() > distances.length / 8) {
      Arrays.fill(distances, FAR);
    } else {
      for (int i = 0; i < taken.size(); i++) {
        distances[taken.get(i)] = FAR;
      }
    }
    taken.clear();
  }

  /** Leaves out each node whose distance, with that in {@code opposite}, reaches the limit. */
  public void confine(BucketDijkstra opposite, long limit) {
    remaining = opposite.distances;
    throughLimit = limit;
    confined = true;
  }

  /** Keeps the search from climbing anywhere but in its own cone. */
  public void keepTo(UpwardCone own) {
    cone = own;
  }

  /** Returns a node's distance so far, which is final if it is at most {@link #radius}. */
  public long to(int node) {
    return distances[node];
  }

  /** Returns a distance below which every node is settled. */
  public long radius() {
    return current == WINDOW ? FAR : (windowStart + current) << bucketShift;
  }

  /** Returns a list, with repeats, that holds every node below the radius. */
  public IntList settled() {
    return taken;
  }

  public int predecessor(int node) {
    return (int) (movesInto[node] >>> Integer.SIZE);
  }

  /** Returns the bundle or arc between a node and its predecessor. */
  public int idInto(int node) {
    int link = (int) movesInto[node];
    return link < 0 ? moreLinks.ids[~link] : links.ids[link];
  }

  /**
   * Takes at most {@code steps} nodes, and returns whether the radius has reached the limit, or the
   * distance of {@code target} if there is one.
   */
  public boolean advance(long limit, int target, int steps) {
    for (int left = steps; left > 0; ) {
      while (current < WINDOW && doneInCurrent == bucketSizes[current]) {
        nextBucket();
      }
      long radius = radius();
      if (radius >= limit || (target != NO_TARGET && radius >= distances[target])) {
        return true;
      }
      int from = doneInCurrent;
      int to = Math.min(bucketSizes[current], from + Math.min(left, BATCH_NODES));
      int[] nodes = buckets[current];
      doneInCurrent = to;
      left -= to - from;
      to = keepUpToDate(nodes, from, to, radius);
      taken.addAll(nodes, from, to);

      relax(nodes, from, to);
      if (moreCosts.length > 0) {
        relaxMore(nodes, from, to);
      }
    }
    return false;
  }

  /** Drops the nodes that an earlier bucket has settled, and returns where the others end. */
  private int keepUpToDate(int[] nodes, int from, int to, long radius) {
    int kept = from;
    for (int i = from; i < to; i++) {
      int node = nodes[i];
      nodes[kept] = node;
      kept += (int) ((radius - 1 - distances[node]) >>> 63);
    }
    return kept;
  }

  /**
   * Lists the nodes' links, then those that improve on a distance, and only then acts. Loops whose
   * branches do not depend on the graph let the processor wait for many cache misses at once.
   */
  private void relax(int[] nodes, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int node = nodes[i];
      int link = links.first(node);
      int degree = links.end(node) - link;
      long move = (long) node << Integer.SIZE | link;
      do {
        if (count > moves.length - 4) {
          follow(keepImproving(count));
          count = 0;
        }
        moves[count] = move;
        moves[count + 1] = move + 1;
        moves[count + 2] = move + 2;
        moves[count + 3] = move + 3;
        count += Math.min(4, degree);
        move += 4;
        degree -= 4;
      } while (degree > 0);
    }
    follow(keepImproving(count));
  }

  private int keepImproving(int count) {
    int[] others = links.others;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long move = moves[i];
      long distance = distances[(int) (move >>> Integer.SIZE)] + costs[(int) move];
      moves[kept] = move;
      kept += (int) ((distance - distances[others[(int) move]]) >>> 63);
    }
    return kept;
  }

  private void follow(int count) {
    int[] others = links.others;
    for (int i = 0; i < count; i++) {
      int node = (int) (moves[i] >>> Integer.SIZE);
      int other = others[(int) moves[i]];
      long distance = distances[node] + costs[(int) moves[i]];
      if (distance < distances[other]) {
        improve(other, distance, moves[i]);
      }
    }
  }

  private void relaxMore(int[] nodes, int from, int to) {
    for (int i = from; i < to; i++) {
      int node = nodes[i];
      if (moreLinks.mayHave(node)) {
        for (int link = moreLinks.first(node), end = moreLinks.end(node); link < end; link++) {
          long distance = distances[node] + moreCosts[link];
          if (distance < distances[moreLinks.others[link]]) {
            long move = (long) node << Integer.SIZE | Integer.toUnsignedLong(~link);
            improve(moreLinks.others[link], distance, move);
          }
        }
      }
    }
  }

  private void improve(int node, long distance, long move) {
    if ((!confined || distance + remaining[node] < throughLimit)
        && (cone == null || cone.allows((int) (move >>> Integer.SIZE), node))) {
      distances[node] = distance;
      movesInto[node] = move;
      enqueue(node, distance);
    }
  }

  private void enqueue(int node, long distance) {
    long offset = (distance >>> bucketShift) - windowStart;
    if (offset >= WINDOW) {
      entry[0] = distance >>> bucketShift;
      entry[1] = node;
      beyondWindow.push(entry);
    } else {
      addToBucket((int) offset, node);
    }
  }

  private void addToBucket(int bucket, int node) {
    int size = bucketSizes[bucket]++;
    if (size == buckets[bucket].length) {
      boolean reuse = size == 0 && !spare.isEmpty();
      lastUsed = Math.max(lastUsed, bucket);
      buckets[bucket] = reuse ? spare.pop() : Arrays.copyOf(buckets[bucket], 2 * size + 16);
    }
    buckets[bucket][size] = node;
  }

  /** Few buckets are in use at a time, so passing their arrays on keeps those in the cache. */
  private void recycle(int bucket) {
    if (bucketSizes[bucket] > 0) {
      spare.push(buckets[bucket]);
      buckets[bucket] = NO_NODES;
      bucketSizes[bucket] = 0;
    }
  }

  private void nextBucket() {
    recycle(current);
    doneInCurrent = 0;
    if (++current == WINDOW && beyondWindow.popBelow(Long.MAX_VALUE, entry)) {
      windowStart = entry[0];
      current = 0;
      do {
        addToBucket((int) (entry[0] - windowStart), (int) entry[1]);
      } while (beyondWindow.popBelow(windowStart + WINDOW, entry));
    }
  }
}
