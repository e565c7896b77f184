package org.paretopath.internal.engine.dominance;

import java.util.Arrays;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;

/**
 * A large front with a bitmap index, in range encoding (Chan and Ioannidis 1998): each objective's
 * range is cut into levels, and each level's bitmap marks the slots that are at or below it. One
 * AND for each objective thus leaves the few entries that may dominate a cost, and these are
 * checked exactly.
 *
 * <p>Threads share an index, so each passes its own <em>key</em>: room for where a cost's bitmaps
 * start.
 */
final class BitmapIndex {
  private static final int LEVELS = 32;
  private static final int OBJECT_BYTES = 64;
  private static final int LEAST_ADDS_PER_REBUILD = 16;

  /** The values of an entry: its costs but for the first. */
  private final int width;

  private final MemoryBudget memory;

  /** By objective: the cost at which the levels start, and the levels in one step of it. */
  private final double[] scales;

  private long[] rows;

  /** First the bitmap of the slots in use, and then those of each objective's levels. */
  private long[] bitmaps = {};

  /** The words of each bitmap, and how many of them have been used. */
  private int words;

  private int usedWords;
  private int untilRebuilt;

  /** Starts with some rows of a list. */
  BitmapIndex(long[] list, int from, int count, int width, MemoryBudget memory) {
    this.width = width;
    this.memory = memory;
    memory.charge(OBJECT_BYTES);
    scales = new double[memory.reserve(2L * width, Double.BYTES)];
    rows = memory.longs(2L * count * width);
    System.arraycopy(list, from, rows, 0, count * width);
    rebuild(count);
  }

  /** Compares rows of at least three values. */
  static boolean isAtMost(long[] a, int aAt, long[] b, int bAt, int width) {
    long margins = (b[bAt] - a[aAt]) | (b[bAt + 1] - a[aAt + 1]) | (b[bAt + 2] - a[aAt + 2]);
    for (int k = 3; k < width; k++) {
      margins |= b[bAt + k] - a[aAt + k];
    }
    return margins >= 0;
  }

  private int level(int k, long value) {
    return Math.max(0, Math.min(LEVELS - 1, (int) ((value - scales[2 * k]) * scales[2 * k + 1])));
  }

  private int bitmap(int k, int level) {
    return (1 + k * LEVELS + level) * words;
  }

  boolean covers(long[] f, int[] key) {
    for (int k = 0; k < width; k++) {
      key[k] = bitmap(k, level(k, f[k + 1]));
    }
    int first = key[0];
    int second = key[1];
    int third = key[2];
    for (int word = usedWords - 1; word >= 0; word--) {
      long slots = bitmaps[first + word] & bitmaps[second + word] & bitmaps[third + word];
      for (int k = 3; k < width; k++) {
        slots &= bitmaps[key[k] + word];
      }
      // A vacant slot still holds a cost that was added, which dominates as well as ever.
      for (; slots != 0; slots &= slots - 1) {
        if (isAtMost(rows, firstSlot(word, slots) * width, f, 1, width)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int firstSlot(int word, long slots) {
    return word * Long.SIZE + Long.numberOfTrailingZeros(slots);
  }

  /** Adds the cost that {@link #covers} was just asked about, and drops what it dominates. */
  void add(long[] f, int[] key) {
    int vacant = -1;
    for (int word = 0; word < usedWords; word++) {
      long slots = bitmaps[word];
      for (int k = 0; k < width; k++) {
        slots &= key[k] == bitmap(k, 0) ? -1 : ~bitmaps[key[k] - words + word];
      }
      for (; slots != 0; slots &= slots - 1) {
        int slot = firstSlot(word, slots);
        if (isAtMost(f, 1, rows, slot * width, width)) {
          bitmaps[word] &= ~(1L << slot);
          vacant = slot;
        }
      }
    }
    put(vacant >= 0 ? vacant : vacantSlot(), f);
    if (--untilRebuilt == 0) {
      rebuild(compact());
    }
  }

  private int vacantSlot() {
    int word = 0;
    while (word < usedWords && bitmaps[word] == -1) {
      word++;
    }
    if (word == usedWords) {
      useWords(usedWords + 1);
    }
    int slot = firstSlot(word, ~bitmaps[word]);
    if (slot * width == rows.length) {
      rows = memory.resize(rows, slot * 3L / 2 * width);
    }
    return slot;
  }

  private void useWords(int count) {
    if (count > words) {
      int more = count + count / 4;
      long[] longer = memory.longs((1 + (long) width * LEVELS) * more);
      for (int bitmap = 0; bitmap * words < bitmaps.length; bitmap++) {
        System.arraycopy(bitmaps, bitmap * words, longer, bitmap * more, words);
      }
      memory.release(bitmaps);
      bitmaps = longer;
      words = more;
    }
    usedWords = count;
  }

  /** Changes only the levels between the slot's old cost and its new one, which are mostly few. */
  private void put(int slot, long[] f) {
    int word = slot / Long.SIZE;
    long bit = 1L << slot;
    boolean fresh = (bitmaps[bitmap(0, LEVELS - 1) + word] & bit) == 0;
    bitmaps[word] |= bit;
    for (int k = 0; k < width; k++) {
      int old = bitmap(k, fresh ? LEVELS : level(k, rows[slot * width + k]));
      int now = bitmap(k, level(k, f[k + 1]));
      for (int at = Math.min(old, now), end = Math.max(old, now); at < end; at += words) {
        bitmaps[at + word] ^= bit;
      }
      rows[slot * width + k] = f[k + 1];
    }
  }

  /** Moves the entries to the first slots, and returns their number. */
  private int compact() {
    int count = 0;
    for (int word = 0; word < usedWords; word++) {
      for (long slots = bitmaps[word]; slots != 0; slots &= slots - 1) {
        Rows.copy(rows, firstSlot(word, slots) * width, rows, count++ * width, width);
      }
    }
    return count;
  }

  /** A front drifts as the sweep goes on, so its levels are fitted anew now and then. */
  private void rebuild(int count) {
    Arrays.fill(bitmaps, 0);
    useWords((count + Long.SIZE - 1) / Long.SIZE);
    for (int k = 0; k < width; k++) {
      fitLevels(k, count);
      for (int slot = 0; slot < count; slot++) {
        bitmaps[slot / Long.SIZE] |= 1L << slot;
        bitmaps[bitmap(k, level(k, rows[slot * width + k])) + slot / Long.SIZE] |= 1L << slot;
      }
      for (int at = bitmap(k, 1), end = bitmap(k, LEVELS); at < end; at++) {
        bitmaps[at] |= bitmaps[at - words];
      }
    }
    untilRebuilt = 2 * count + LEAST_ADDS_PER_REBUILD;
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
