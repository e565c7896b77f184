package org.paretopath.internal.engine.bounds;

import java.util.Arrays;
import org.paretopath.internal.engine.support.BucketQueue;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.network.IntList;

/**
 * Dijkstra's search for one weighted sum, in one direction. Sums fit in an int, so a link and its
 * length share one long. That halves the memory that the search reads, and about halves its time.
 */
final class SumDijkstra {
  /** The distance of a state that the search must not enter. */
  static final int CLOSED = -1;

  private static final int BATCH_STATES = 64;

  /** By state: the link that reached it. */
  final int[] linksInto;

  /** The states as they were settled. A state's last entry comes after that of its parent. */
  final IntList settled = new IntList();

  private final BucketQueue queue = new BucketQueue();
  private final long[] batch = new long[BATCH_STATES];
  private final int[] spans;
  private final long[] links;
  private final Task task;

  /** The links that may shorten a path, each with that path's length in the high half. */
  private long[] moves = new long[16 * BATCH_STATES];

  /** Keeps the compiler from dropping the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  /** State v has the links from {@code spans[2v]} up to {@code spans[2v + 1]}. */
  SumDijkstra(int[] spans, long[] links, Task task, MemoryBudget memory) {
    this.spans = spans;
    this.links = links;
    this.task = task;
    linksInto = memory.ints(spans.length / 2);
    memory.reserve(spans.length / 2, Integer.BYTES);
  }

  static long link(int other, int length) {
    return (long) length << Integer.SIZE | other;
  }

  static int length(long link) {
    return (int) (link >> Integer.SIZE);
  }

  /** Lowers each distance to the shortest from a root, if that is less than it is now. */
  void run(int root, int[] distances, int bucketShift) {
    settled.clear();
    distances[root] = 0;
    queue.begin(bucketShift);
    queue.add(root, 0);
    int unchecked = 0;
    for (int count = take(); count > 0; count = take()) {
      int states = keepUpToDate(count, distances);
      prefetch(states);
      follow(listMoves(states, distances), distances);
      unchecked += count;
      if (unchecked >= 4 * task.tuning.checkInterval()) {
        unchecked = 0;
        task.deadline.check();
      }
    }
  }

  private int take() {
    return queue.take(Integer.MAX_VALUE, batch, BATCH_STATES);
  }

  private int keepUpToDate(int count, int[] distances) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long entry = batch[i];
      batch[kept] = entry;
      kept += BucketQueue.isUpToDate(entry, distances[BucketQueue.node(entry)]);
    }
    return kept;
  }

  /** Reads the ends of each state's links, in a loop so plain that the cache misses overlap. */
  private void prefetch(int states) {
    long sum = 0;
    for (int i = 0; i < states && links.length > 0; i++) {
      int state = BucketQueue.node(batch[i]);
      int last = Math.max(0, spans[2 * state + 1] - 1);
      sum += links[last] + links[Math.min(last, spans[2 * state])];
    }
    prefetched = sum;
  }

  /** Without a branch on the distances, the processor can wait for many cache misses at once. */
  private int listMoves(int states, int[] distances) {
    int count = 0;
    for (int i = 0; i < states; i++) {
      int state = BucketQueue.node(batch[i]);
      int at = spans[2 * state];
      int end = spans[2 * state + 1];
      settled.add(state);
      if (count + end - at > moves.length) {
        moves = Arrays.copyOf(moves, 2 * (count + end - at));
      }
      for (int from = distances[state]; at < end; at++) {
        int distance = from + length(links[at]);
        moves[count] = link(at, distance);
        count += (distance - distances[(int) links[at]]) >>> 31;
      }
    }
    return count;
  }

  private void follow(int count, int[] distances) {
    for (int i = 0; i < count; i++) {
      int at = (int) moves[i];
      int other = (int) links[at];
      int distance = length(moves[i]);
      if (distance < distances[other]) {
        distances[other] = distance;
        linksInto[other] = at;
        queue.add(other, distance);
      }
    }
  }
}
