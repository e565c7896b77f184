package org.paretopath.internal.engine.dominance;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;

/**
 * Fronts for four objectives and more. A small front is a plain list, and a large one has a bitmap
 * index with range encoding (Chan and Ioannidis 1998): each objective's range is cut into levels,
 * and for each level a word marks those of 64 entries that are at or below it. One AND for each
 * objective thus leaves the few entries that may dominate a cost, and these are checked exactly.
 */
final class BitmapFronts implements Fronts {
  private static final int LEVELS = 32;
  private static final int LARGEST_LIST = 16;
  private static final int OBJECT_BYTES = 48;
  private static final long[] EMPTY = {0};
  private static final long[] INDEXED = {};

  /** The values of an entry: its costs but for the first. */
  private final int width;

  /** By state: the number of entries in a plain list and then their rows, or {@link #INDEXED}. */
  private final long[][] lists;

  private final @Nullable Index[] indexes;
  private final MemoryBudget memory;

  /** By objective: where the level of the cost in hand lies within a block. */
  private final int[] key;

  BitmapFronts(int states, int objectives, MemoryBudget memory) {
    this.memory = memory;
    width = objectives - 1;
    key = new int[width];
    lists = new long[memory.reserve(states, Long.BYTES)][];
    indexes = new Index[states];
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
      if (isAtMost(list, at, f, 1)) {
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
      if (isAtMost(f, 1, list, at)) {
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
      indexes[state] = new Index(list);
      lists[state] = INDEXED;
      memory.release(list);
    }
  }

  private boolean isAtMost(long[] a, int aAt, long[] b, int bAt) {
    long margins = (b[bAt] - a[aAt]) | (b[bAt + 1] - a[aAt + 1]) | (b[bAt + 2] - a[aAt + 2]);
    for (int k = 3; k < width; k++) {
      margins |= b[bAt + k] - a[aAt + k];
    }
    return margins >= 0;
  }

  /** A large front, in blocks of 64 slots. Threads share it, so each passes its own key. */
  private final class Index {
    /** A block is a word that marks the slots in use, and then each objective's levels. */
    private final int blockLength = 1 + width * LEVELS;

    /** By objective: the cost at which the levels start, and the levels in one step of it. */
    private final double[] scales = new double[2 * width];

    private long[] rows = {};
    private long[] blocks = {};
    private int usedBlocks;
    private int untilRebuilt;

    Index(long[] list) {
      memory.reserve(2L * width, Double.BYTES + OBJECT_BYTES / width);
      rows = memory.longs(2L * LARGEST_LIST * width);
      System.arraycopy(list, 1, rows, 0, LARGEST_LIST * width);
      rebuild(LARGEST_LIST);
    }

    private int level(int k, long value) {
      return Math.max(0, Math.min(LEVELS - 1, (int) ((value - scales[2 * k]) * scales[2 * k + 1])));
    }

    boolean covers(long[] f, int[] key) {
      for (int k = 0; k < width; k++) {
        key[k] = 1 + k * LEVELS + level(k, f[k + 1]);
      }
      int first = key[0];
      int second = key[1];
      int third = key[2];
      for (int block = usedBlocks - 1, at = block * blockLength;
          block >= 0;
          block--, at -= blockLength) {
        long slots = blocks[at + first] & blocks[at + second] & blocks[at + third];
        for (int k = 3; k < width; k++) {
          slots &= blocks[at + key[k]];
        }
        // A vacant slot still holds a cost that was added, which dominates as well as ever.
        for (; slots != 0; slots &= slots - 1) {
          if (isAtMost(
              rows, (block * Long.SIZE + Long.numberOfTrailingZeros(slots)) * width, f, 1)) {
            return true;
          }
        }
      }
      return false;
    }

    /** Adds the cost that {@link #covers} was just asked about, and drops what it dominates. */
    void add(long[] f, int[] key) {
      int vacant = -1;
      for (int block = 0, at = 0; block < usedBlocks; block++, at += blockLength) {
        long slots = blocks[at];
        for (int k = 0; k < width; k++) {
          slots &= key[k] == 1 + k * LEVELS ? -1 : ~blocks[at + key[k] - 1];
        }
        for (; slots != 0; slots &= slots - 1) {
          int slot = block * Long.SIZE + Long.numberOfTrailingZeros(slots);
          if (isAtMost(f, 1, rows, slot * width)) {
            blocks[at] &= ~(1L << slot);
            vacant = slot;
          }
        }
      }
      put(vacant >= 0 ? vacant : vacantSlot(), f, key);
      if (--untilRebuilt == 0) {
        rebuild(compact());
      }
    }

    private int vacantSlot() {
      int block = 0;
      while (block < usedBlocks && blocks[block * blockLength] == -1) {
        block++;
      }
      if (block == usedBlocks) {
        useBlocks(usedBlocks + 1);
      }
      int slot = block * Long.SIZE + Long.numberOfTrailingZeros(~blocks[block * blockLength]);
      if (slot * width == rows.length) {
        rows = memory.resize(rows, slot * 3L / 2 * width);
      }
      return slot;
    }

    private void useBlocks(int count) {
      if ((long) count * blockLength > blocks.length) {
        blocks = memory.resize(blocks, (count + count / 2L) * blockLength);
      }
      usedBlocks = count;
    }

    /**
     * Changes only the levels between the slot's old cost and its new one, which are mostly few.
     */
    private void put(int slot, long[] f, int[] key) {
      int at = slot / Long.SIZE * blockLength;
      long bit = 1L << slot;
      boolean fresh = (blocks[at + LEVELS] & bit) == 0;
      blocks[at] |= bit;
      for (int k = 0; k < width; k++) {
        int old = 1 + k * LEVELS + (fresh ? LEVELS : level(k, rows[slot * width + k]));
        for (int i = Math.min(old, key[k]), end = Math.max(old, key[k]); i < end; i++) {
          blocks[at + i] ^= bit;
        }
        rows[slot * width + k] = f[k + 1];
      }
    }

    /** Moves the entries to the first slots, and returns their number. */
    private int compact() {
      int count = 0;
      for (int block = 0; block < usedBlocks; block++) {
        for (long slots = blocks[block * blockLength]; slots != 0; slots &= slots - 1) {
          int slot = block * Long.SIZE + Long.numberOfTrailingZeros(slots);
          Rows.copy(rows, slot * width, rows, count++ * width, width);
        }
      }
      return count;
    }

    /** A front drifts as the sweep goes on, so its levels are fitted anew now and then. */
    private void rebuild(int count) {
      Arrays.fill(blocks, 0, usedBlocks * blockLength, 0);
      useBlocks((count + Long.SIZE - 1) / Long.SIZE);
      for (int k = 0; k < width; k++) {
        fitLevels(k, count);
        for (int slot = 0; slot < count; slot++) {
          int at = slot / Long.SIZE * blockLength;
          blocks[at] |= 1L << slot;
          blocks[at + 1 + k * LEVELS + level(k, rows[slot * width + k])] |= 1L << slot;
        }
        for (int block = 0; block < usedBlocks; block++) {
          for (int i = block * blockLength + 1 + k * LEVELS, end = i + LEVELS - 1; i < end; i++) {
            blocks[i + 1] |= blocks[i];
          }
        }
      }
      untilRebuilt = 2 * count + LARGEST_LIST;
    }

    private void fitLevels(int k, int count) {
      long least = Long.MAX_VALUE;
      long most = 0;
      for (int at = k; at < count * width; at += width) {
        least = rows[at] < least ? rows[at] : least;
        most = rows[at] > most ? rows[at] : most;
      }
      double range = most - least + 1.0;
      scales[2 * k] = Math.max(0, least - range / 8);
      scales[2 * k + 1] = LEVELS / (most + 1.0 + range / 16 - scales[2 * k]);
    }
  }
}
