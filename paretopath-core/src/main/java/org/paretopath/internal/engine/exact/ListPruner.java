package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.exact.LabelLists.WIDTH;

import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.support.Rows;

/**
 * Prunes a sorted list of labels with two objectives by the bounds. Neighbours in a list mostly
 * fare alike, so it tests blocks: one stays if both its ends may, and goes if even its best corner
 * must.
 */
final class ListPruner {
  private static final int BLOCK = 16 * WIDTH;

  private final BoundSetPruner pruner;
  private final long[] f = new long[2];

  ListPruner(BoundSetPruner pruner) {
    this.pruner = pruner;
  }

  /** Moves the labels that stay to the front of a state's list, and returns their length. */
  int prune(int state, long[] rows, int length) {
    int kept = 0;
    for (int from = 0; from < length; from += BLOCK) {
      int last = Math.min(length, from + BLOCK) - WIDTH;
      boolean firstStays = admits(state, rows[from], rows[from + 1]);
      if (firstStays && admits(state, rows[last], rows[last + 1])) {
        System.arraycopy(rows, from, rows, kept, last + WIDTH - from);
        kept += last + WIDTH - from;
      } else if (firstStays || admits(state, rows[from], rows[last + 1])) {
        kept = pruneEach(state, rows, from, last, kept);
      }
    }
    return kept;
  }

  private int pruneEach(int state, long[] rows, int from, int last, int keptBefore) {
    int kept = keptBefore;
    for (int at = from; at <= last; at += WIDTH) {
      if (admits(state, rows[at], rows[at + 1])) {
        Rows.copy(rows, at, rows, kept, WIDTH);
        kept += WIDTH;
      }
    }
    return kept;
  }

  private boolean admits(int state, long first, long second) {
    f[0] = first;
    f[1] = second;
    return pruner.admits(state, f);
  }
}
