package org.paretopath.internal.engine.dominance;

import static org.paretopath.internal.engine.dominance.BitmapIndex.isAtMost;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;

/**
 * Fronts for four objectives and more: a plain list while small, and then a {@link BitmapIndex}.
 */
final class BitmapFronts implements Fronts {
  private static final int LARGEST_LIST = 16;
  private static final long[] EMPTY = {0};
  private static final long[] INDEXED = {};

  /** The values of an entry: its costs but for the first. */
  private final int width;

  /** By state: the number of entries in a plain list and then their rows, or {@link #INDEXED}. */
  private final long[][] lists;

  private final @Nullable BitmapIndex[] indexes;
  private final MemoryBudget memory;

  /** By objective: where the level of the cost in hand lies in the index that was last asked. */
  private final int[] key;

  BitmapFronts(int states, int objectives, MemoryBudget memory) {
    this.memory = memory;
    width = objectives - 1;
    key = new int[width];
    lists = new long[memory.reserve(states, Long.BYTES)][];
    indexes = new BitmapIndex[states];
    Arrays.fill(lists, EMPTY);
  }

  private BitmapFronts(BitmapFronts shared) {
    memory = shared.memory;
    width = shared.width;
    key = new int[width];
    lists = shared.lists;
    indexes = shared.indexes;
  }

  @Override
  public Fronts forAnotherThread() {
    return new BitmapFronts(this);
  }

  @Override
  public boolean covers(int state, long[] f) {
    long[] list = lists[state];
    if (list == INDEXED) {
      return Objects.requireNonNull(indexes[state]).covers(f, key);
    }
    for (int at = 1 + ((int) list[0] - 1) * width; at > 0; at -= width) {
      if (isAtMost(list, at, f, 1, width)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean add(int state, long[] f) {
    if (covers(state, f)) {
      return false;
    }
    long[] list = lists[state];
    if (list == INDEXED) {
      Objects.requireNonNull(indexes[state]).add(f, key);
    } else {
      addToList(state, list, f);
    }
    return true;
  }

  private void addToList(int state, long[] old, long[] f) {
    long[] list = old;
    int end = 1 + (int) list[0] * width;
    for (int at = end - width; at > 0; at -= width) {
      if (isAtMost(f, 1, list, at, width)) {
        end -= width;
        Rows.copy(list, end, list, at, width);
      }
    }
    if (end == list.length) {
      list = list == EMPTY ? memory.longs(1 + 2L * width) : memory.resize(list, 2L * end - 1);
      lists[state] = list;
    }
    Rows.copy(f, 1, list, end, width);
    list[0] = end / width + 1L;
    if (list[0] == LARGEST_LIST) {
      indexes[state] = new BitmapIndex(list, 1, LARGEST_LIST, width, memory);
      lists[state] = INDEXED;
      memory.release(list);
    }
  }
}
