package org.paretopath.internal.network;

import java.util.Arrays;

/** A binary heap of ints by long keys, for searches too short to pay for buckets. */
public final class MinHeap {
  private long[] keys = new long[64];
  private int[] values = new int[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public long leastKey() {
    return keys[0];
  }

  public void push(long key, int value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && key < keys[(hole - 1) >> 1]) {
      hole = fill(hole, (hole - 1) >> 1);
    }
    keys[hole] = key;
    values[hole] = value;
  }

  public int pop() {
    int least = values[0];
    int hole = 0;
    size--;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= keys[size]) {
        break;
      }
      hole = fill(hole, child);
    }
    fill(hole, size);
    return least;
  }

  private int fill(int hole, int from) {
    keys[hole] = keys[from];
    values[hole] = values[from];
    return from;
  }
}
