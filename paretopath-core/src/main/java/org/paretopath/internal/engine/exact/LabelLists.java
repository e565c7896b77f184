package org.paretopath.internal.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paretopath.internal.engine.support.MemoryBudget;

/**
 * The labels of a {@link MergeKernel}: for each state a list of rows, sorted by the first cost. A
 * row is an f and an origin. A list starts with what is kept of earlier bands, and ends with the
 * labels of the current one.
 *
 * <p>Lists are written one after another into pages, so that those of neighbours share the cache. A
 * list must be written anew in each band, since the pages of the band before are then reused.
 */
final class LabelLists {
  static final int WIDTH = 3;

  private static final int PAGE_LENGTH = WIDTH << 10;
  private static final int SKIPPED_VALUES = 8 * WIDTH;
  private static final long[] EMPTY = {};

  private final MemoryBudget memory;

  /** By state: the page that holds its list. */
  private final long[][] pages;

  /**
   * A row by state: where its list starts, where the current band does, and where the list ends.
   */
  private final int[] spans;

  private final List<long[]> freePages = new ArrayList<>();
  private final List<long[]> oldPages = new ArrayList<>();
  private final List<long[]> newPages = new ArrayList<>();
  private long[] page = EMPTY;
  private int used;

  LabelLists(int states, MemoryBudget memory) {
    this.memory = memory;
    pages = new long[memory.reserve(states, Long.BYTES)][];
    spans = memory.ints(3L * states);
    Arrays.fill(pages, EMPTY);
  }

  long[] page(int state) {
    return pages[state];
  }

  int from(int state) {
    return spans[3 * state];
  }

  int bandFrom(int state) {
    return spans[3 * state + 1];
  }

  int to(int state) {
    return spans[3 * state + 2];
  }

  /** Returns where a state's labels from {@code from} on reach a first cost. */
  int find(int state, int from, long first) {
    long[] rows = pages[state];
    int to = to(state);
    int found = from;
    // Unlike those of a binary search, these reads do not wait for each other.
    for (int at = from + SKIPPED_VALUES - WIDTH; at < to; at += SKIPPED_VALUES) {
      found += SKIPPED_VALUES & (int) ((rows[at] - first) >> 63);
    }
    while (found < to && rows[found] < first) {
      found += WIDTH;
    }
    return found;
  }

  /** Gives a state a list that is never written anew. */
  void fix(int state, long[] rows) {
    pages[state] = rows;
    spans[3 * state + 2] = rows.length;
  }

  /** Gives a state a part of its old list, and then the first {@code length} values of a band. */
  void write(int state, int keptFrom, int keptTo, long[] band, int length) {
    int kept = keptTo - keptFrom;
    if (used + kept + length > page.length) {
      addPage(kept + length);
    }
    System.arraycopy(pages[state], keptFrom, page, used, kept);
    System.arraycopy(band, 0, page, used + kept, length);
    pages[state] = page;
    spans[3 * state] = used;
    spans[3 * state + 1] = used + kept;
    used += kept + length;
    spans[3 * state + 2] = used;
  }

  private void addPage(int length) {
    page =
        length > PAGE_LENGTH || freePages.isEmpty()
            ? memory.longs(Math.max(length, PAGE_LENGTH))
            : freePages.remove(freePages.size() - 1);
    newPages.add(page);
    used = 0;
  }

  void nextBand() {
    for (long[] old : oldPages) {
      if (old.length == PAGE_LENGTH) {
        freePages.add(old);
      } else {
        memory.release(old);
      }
    }
    oldPages.clear();
    oldPages.addAll(newPages);
    newPages.clear();
    page = EMPTY;
    used = 0;
  }
}
