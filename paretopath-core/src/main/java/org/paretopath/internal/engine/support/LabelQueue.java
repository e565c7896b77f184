package org.paretopath.internal.engine.support;

import java.util.Arrays;

/**
 * A priority queue of rows of longs, by their first value, for keys that mostly rise.
 *
 * <p>Rows up to a horizon are in a small binary heap. The others wait unsorted in the bucket of the
 * highest digit in which their key differs from the horizon, as in a radix heap (Ahuja et al.
 * 1990), so the width of the keys hardly matters.
 *
 * <p>Rows that reach the horizon with one key form a <em>run</em>, which is roughly sorted by the
 * sum of their costs, so that few come before a row that dominates them. Rows that tie in the heap
 * come in any order while they are few, and in lexicographic order once they are many: any order
 * could take a search exponential time.
 */
public final class LabelQueue {
  private static final int DIGIT_BITS = 8;
  private static final int DIGITS = 1 << DIGIT_BITS;
  private static final int BUCKETS = DIGITS * Long.SIZE / DIGIT_BITS;
  private static final int HEAP_WORTHY_ROWS = 6;
  private static final int RANKS = 64;
  private static final int MANY_TIES = 512;
  private static final int KEPT_BUCKET_LENGTH = 1 << 12;
  private static final long[] EMPTY = {};

  private final int width;
  private final MemoryBudget memory;
  private final long[][] buckets = new long[BUCKETS][];
  private final int[] lengths = new int[BUCKETS];
  private final long[] occupied = new long[BUCKETS / Long.SIZE];
  private long horizon;
  private long size;

  private long[] heap = EMPTY;
  private int heapLength;

  /** The array of a large bucket that has spilled, for the next one that grows. */
  private long[] spare = EMPTY;

  private long[] run = EMPTY;
  private int runAt;
  private int runLength;
  private int[] ranks = {};
  private final int[] rankStarts = new int[RANKS + 1];
  private long lastKey = -1;
  private int ties;
  private int comparedValues = 1;

  public LabelQueue(int width, MemoryBudget memory) {
    this.width = width;
    this.memory = memory;
    Arrays.fill(buckets, EMPTY);
  }

  public long size() {
    return size;
  }

  public void clear() {
    if (size > 0) {
      Arrays.fill(lengths, 0);
      Arrays.fill(occupied, 0);
    }
    horizon = 0;
    size = 0;
    heapLength = 0;
    runAt = runLength;
  }

  public void push(long[] row) {
    size++;
    place(row, 0);
  }

  /** Moves the first row into {@code row}, unless there is none whose key is below the bound. */
  public boolean popBelow(long bound, long[] row) {
    if (heapLength == 0 && runAt == runLength) {
      if (size == 0 || bound - 1 <= horizon) {
        return false;
      }
      refill();
    }
    if (runAt < runLength && (heapLength == 0 || run[runAt] <= heap[0])) {
      if (run[runAt] >= bound) {
        return false;
      }
      copy(run, runAt, row, 0);
      runAt += width;
      size--;
      return true;
    }

    if (heap[0] >= bound) {
      return false;
    }
    countTie(heap[0]);
    copy(heap, 0, row, 0);
    size--;
    heapLength -= width;
    if (heapLength > 0) {
      sink(heapLength);
    }
    return true;
  }

  /** Returns the first row's key, or {@link Long#MAX_VALUE} if there is none. */
  public long leastKey() {
    if (size > 0) {
      refill();
    }
    return Math.min(
        runAt < runLength ? run[runAt] : Long.MAX_VALUE, heapLength > 0 ? heap[0] : Long.MAX_VALUE);
  }

  /** Returns about how many rows have keys below a bound. Those past the horizon do not count. */
  public int nearRows(long bound) {
    int inRun = runAt < runLength && run[runAt] < bound ? runLength - runAt : 0;
    return (inRun + (heapLength > 0 && heap[0] < bound ? heapLength : 0)) / width;
  }

  /** Returns the rows of the latest run, with those that were taken. */
  public int runRows() {
    return runLength / width;
  }

  private void countTie(long key) {
    if (key != lastKey) {
      lastKey = key;
      ties = 0;
      comparedValues = 1;
    } else if (++ties == MANY_TIES) {
      comparedValues = width;
      long[] rows = Arrays.copyOf(heap, heapLength);
      heapLength = 0;
      for (int at = 0; at < rows.length; at += width) {
        addToHeap(rows, at);
      }
    }
  }

  private void place(long[] source, int at) {
    long key = source[at];
    if (key <= horizon) {
      addToHeap(source, at);
      return;
    }
    int level = (Long.SIZE - 1 - Long.numberOfLeadingZeros(key ^ horizon)) / DIGIT_BITS;
    int bucket = level * DIGITS + (int) ((key >>> (level * DIGIT_BITS)) & (DIGITS - 1));
    int length = lengths[bucket];
    if (length == buckets[bucket].length) {
      buckets[bucket] = grown(buckets[bucket]);
    }
    copy(source, at, buckets[bucket], length);
    lengths[bucket] = length + width;
    occupied[bucket >>> 6] |= 1L << bucket;
  }

  private void refill() {
    while (heapLength == 0 && runAt == runLength) {
      int word = 0;
      while (occupied[word] == 0) {
        word++;
      }
      spill(word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]));
    }
  }

  /** Moves the horizon to the start of a bucket, or past it if the heap can take all its rows. */
  private void spill(int bucket) {
    int shift = bucket / DIGITS * DIGIT_BITS;
    long[] rows = buckets[bucket];
    int length = lengths[bucket];
    lengths[bucket] = 0;
    occupied[bucket >>> 6] &= ~(1L << bucket);
    horizon = (((horizon >>> shift) & -DIGITS) | (bucket % DIGITS)) << shift;
    if (length <= HEAP_WORTHY_ROWS * width) {
      horizon |= (1L << shift) - 1;
    }
    if (shift == 0 && length > HEAP_WORTHY_ROWS * width) {
      sortIntoRun(rows, length);
    } else {
      for (int at = 0; at < length; at += width) {
        place(rows, at);
      }
    }
    if (rows.length > KEPT_BUCKET_LENGTH) {
      memory.release(spare);
      spare = rows;
      buckets[bucket] = EMPTY;
    }
  }

  /** A counting sort. The last value of a row is no cost. */
  private void sortIntoRun(long[] rows, int length) {
    if (run.length < length) {
      run = memory.resize(run, rows.length);
      ranks = memory.resize(ranks, rows.length / width);
    }
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int at = 0; at < length; at += width) {
      double sum = costSum(rows, at);
      least = sum < least ? sum : least;
      most = sum > most ? sum : most;
    }
    double scale = RANKS / (most - least + 1);
    Arrays.fill(rankStarts, 0);
    for (int at = 0, i = 0; at < length; at += width, i++) {
      ranks[i] = Math.min(RANKS - 1, (int) ((costSum(rows, at) - least) * scale));
      rankStarts[ranks[i] + 1] += width;
    }
    for (int rank = 0; rank < RANKS; rank++) {
      rankStarts[rank + 1] += rankStarts[rank];
    }

    for (int at = 0, i = 0; at < length; at += width, i++) {
      copy(rows, at, run, rankStarts[ranks[i]]);
      rankStarts[ranks[i]] += width;
    }
    runAt = 0;
    runLength = length;
  }

  private double costSum(long[] rows, int at) {
    double sum = 0;
    for (int k = 1; k < width - 1; k++) {
      sum += rows[at + k];
    }
    return sum;
  }

  private void addToHeap(long[] source, int at) {
    if (heapLength == heap.length) {
      heap = grown(heap);
    }
    int hole = heapLength;
    for (int index = hole / width; index > 0; ) {
      index = (index - 1) >>> 1;
      if (!precedes(source, at, index * width)) {
        break;
      }
      copy(heap, index * width, heap, hole);
      hole = index * width;
    }
    copy(source, at, heap, hole);
    heapLength += width;
  }

  /** Fills the hole at the top of the heap with the row at {@code at}, just past its end. */
  private void sink(int at) {
    int hole = 0;
    for (int child = width; child < heapLength; child = 2 * hole + width) {
      if (child + width < heapLength && precedes(heap, child + width, child)) {
        child += width;
      }
      if (!precedes(heap, child, at)) {
        break;
      }
      copy(heap, child, heap, hole);
      hole = child;
    }
    copy(heap, at, heap, hole);
  }

  private boolean precedes(long[] source, int at, int heapAt) {
    int i = 0;
    while (source[at + i] == heap[heapAt + i]) {
      if (++i == comparedValues) {
        return false;
      }
    }
    return source[at + i] < heap[heapAt + i];
  }

  private void copy(long[] source, int from, long[] target, int to) {
    Rows.copy(source, from, target, to, width);
  }

  private long[] grown(long[] rows) {
    if (rows.length > KEPT_BUCKET_LENGTH / 2 && rows.length < spare.length) {
      long[] larger = spare;
      spare = EMPTY;
      System.arraycopy(rows, 0, larger, 0, rows.length);
      memory.release(rows);
      return larger;
    }
    return memory.resize(rows, 2L * rows.length + 4L * width);
  }
}
