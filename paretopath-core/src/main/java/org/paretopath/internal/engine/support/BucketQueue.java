package org.paretopath.internal.engine.support;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.paretopath.internal.network.IntList;

/**
 * The queue of a Dijkstra search: buckets about as wide as a typical arc (Dial 1969), each worked
 * off first in, first out. That takes about linear time, since few nodes are settled twice.
 *
 * <p>An <em>entry</em> holds a node and the low half of its distance, by which a search tells an
 * entry that a shorter path has outdated.
 */
public final class BucketQueue {
  private static final int WINDOW = 1024;
  private static final long[] EMPTY = {};

  private final long[][] buckets = new long[WINDOW][];
  private final int[] sizes = new int[WINDOW];
  private final ArrayDeque<long[]> spare = new ArrayDeque<>();
  private final LabelQueue beyondWindow = new LabelQueue(2, MemoryBudget.unlimited());
  private final long[] row = new long[2];
  private int shift;
  private long windowStart;
  private int current;
  private int lastUsed;
  private int taken;

  public BucketQueue() {
    Arrays.fill(buckets, EMPTY);
  }

  /** Returns the log of a bucket width that suits a sample of costs: their median, but for 0s. */
  public static int shiftFor(long[] costs) {
    int[] countByBits = new int[Long.SIZE + 1];
    for (long cost : costs) {
      countByBits[Long.SIZE - Long.numberOfLeadingZeros(cost)]++;
    }
    int positive = costs.length - countByBits[0];
    int shift = 0;
    for (int seen = countByBits[1]; 2 * seen < positive; seen += countByBits[shift + 1]) {
      shift++;
    }
    return shift;
  }

  public static int node(long entry) {
    return (int) entry;
  }

  /** Returns 1 if an entry was made for this distance, and otherwise 0, without a branch. */
  public static int isUpToDate(long entry, long distance) {
    long difference = ((entry >>> Integer.SIZE) ^ distance) & 0xFFFF_FFFFL;
    return (int) ((difference - 1) >>> 63);
  }

  /** Starts an empty queue over, with buckets that are two to this power wide. */
  public void begin(int newShift) {
    shift = newShift;
    beyondWindow.clear();
    windowStart = 0;
    current = 0;
    lastUsed = 0;
    taken = 0;
  }

  /** Empties the queue into a list of nodes, which may repeat some that were taken. */
  public void drainTo(IntList nodes) {
    for (int bucket = current; bucket <= lastUsed; bucket++) {
      for (int i = 0; i < sizes[bucket]; i++) {
        nodes.add(node(buckets[bucket][i]));
      }
      recycle(bucket);
    }
    while (beyondWindow.popBelow(Long.MAX_VALUE, row)) {
      nodes.add(node(row[1]));
    }
  }

  /** The distance must not be below the {@link #radius}. */
  public void add(int node, long distance) {
    long entry = distance << Integer.SIZE | node;
    long offset = (distance >>> shift) - windowStart;
    if (offset < WINDOW) {
      addToBucket((int) offset, entry);
    } else {
      row[0] = distance >>> shift;
      row[1] = entry;
      beyondWindow.push(row);
    }
  }

  /** Returns a distance below which all entries have been taken. */
  public long radius() {
    return current == WINDOW ? Rows.FAR : (windowStart + current) << shift;
  }

  /**
   * Moves up to {@code most} entries of one bucket into a batch: none once the radius is enough.
   */
  public int take(long enough, long[] batch, int most) {
    while (current < WINDOW && taken == sizes[current]) {
      nextBucket();
    }
    if (radius() >= enough) {
      return 0;
    }
    int count = Math.min(most, sizes[current] - taken);
    System.arraycopy(buckets[current], taken, batch, 0, count);
    taken += count;
    return count;
  }

  private void addToBucket(int bucket, long entry) {
    int size = sizes[bucket]++;
    if (size == buckets[bucket].length) {
      grow(bucket, size);
    }
    buckets[bucket][size] = entry;
  }

  private void grow(int bucket, int size) {
    lastUsed = Math.max(lastUsed, bucket);
    buckets[bucket] =
        size == 0 && !spare.isEmpty() ? spare.pop() : Arrays.copyOf(buckets[bucket], 2 * size + 16);
  }

  /** Few buckets are in use at a time, so passing their arrays on keeps those in the cache. */
  private void recycle(int bucket) {
    if (sizes[bucket] > 0) {
      spare.push(buckets[bucket]);
      buckets[bucket] = EMPTY;
      sizes[bucket] = 0;
    }
  }

  private void nextBucket() {
    recycle(current);
    taken = 0;
    if (++current <= lastUsed) {
      return;
    }
    current = WINDOW;
    if (beyondWindow.popBelow(Long.MAX_VALUE, row)) {
      windowStart = row[0];
      current = 0;
      lastUsed = 0;
      do {
        addToBucket((int) (row[0] - windowStart), row[1]);
      } while (beyondWindow.popBelow(windowStart + WINDOW, row));
    }
  }
}
