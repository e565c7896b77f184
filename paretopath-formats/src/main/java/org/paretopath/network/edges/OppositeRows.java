package org.paretopath.network.edges;

import java.util.Arrays;
import java.util.BitSet;
import org.paretopath.network.reading.EdgeList;

/** Finds rows that come in twos, one in each direction between the same states. */
final class OppositeRows {
  /** Keeps the work linear where very many rows join the same two states. */
  private static final int MAX_PARALLEL = 64;

  /** Whether two opposite rows belong together. */
  interface Match {
    boolean test(int row, int other);
  }

  private final EdgeList ends;

  /** The rows, grouped by the lower of their ends, as the higher end and the row in one number. */
  private final long[] sorted;

  OppositeRows(EdgeList ends, BitSet rows) {
    this.ends = ends;
    int[] starts = new int[rows.stream().map(this::lower).max().orElse(0) + 2];
    rows.stream().forEach(row -> starts[lower(row) + 1]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    sorted = new long[rows.cardinality()];
    int[] next = starts.clone();
    rows.stream().forEach(row -> sorted[next[lower(row)]++] = (long) higher(row) << 32 | row);
    for (int state = 0; state + 1 < starts.length; state++) {
      Arrays.sort(sorted, starts[state], starts[state + 1]);
    }
  }

  private int lower(int row) {
    return Math.min(ends.tail(row), ends.head(row));
  }

  private int higher(int row) {
    return Math.max(ends.tail(row), ends.head(row));
  }

  /** Returns the rows that have a matching opposite. */
  BitSet matched(Match match) {
    var matched = new BitSet();
    for (int i = 0; i < sorted.length; i++) {
      int row = (int) sorted[i];
      for (int j = i + 1; j < Math.min(sorted.length, i + MAX_PARALLEL); j++) {
        int other = (int) sorted[j];
        if (lower(other) != lower(row) || higher(other) != higher(row)) {
          break;
        }
        if (ends.tail(row) == ends.head(other) && match.test(row, other)) {
          matched.set(row);
          matched.set(other);
        }
      }
    }
    return matched;
  }
}
