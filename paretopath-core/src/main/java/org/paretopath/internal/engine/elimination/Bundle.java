package org.paretopath.internal.engine.elimination;

import java.util.Arrays;
import org.paretopath.internal.engine.support.Rows;

/**
 * The parallel arcs between two states, none of which dominates another. An arc is a row: its
 * costs, the zones that a route through it may reach, and its number.
 */
final class Bundle {
  /** The values of a row after its costs. */
  static final int EXTRAS = 2;

  final int tail;
  final int head;
  long[] rows;

  /** The values that are in use. */
  int length;

  Bundle(int tail, int head, int width) {
    this.tail = tail;
    this.head = head;
    rows = new long[width];
  }

  /** Returns whether an arc weakly dominates a row. */
  boolean covers(long[] row) {
    for (int at = length - row.length; at >= 0; at -= row.length) {
      if (Rows.covers(rows, at, row, 0, row.length - EXTRAS)) {
        return true;
      }
    }
    return false;
  }

  /** Adds a row that no arc covers, and drops those that it dominates. Returns the gain in arcs. */
  int add(long[] row) {
    int gain = 1;
    for (int at = length - row.length; at >= 0; at -= row.length) {
      if (Rows.covers(row, 0, rows, at, row.length - EXTRAS)) {
        length -= row.length;
        Rows.copy(rows, length, rows, at, row.length);
        gain--;
      }
    }
    if (length == rows.length) {
      rows = Arrays.copyOf(rows, 2 * length);
    }
    Rows.copy(row, 0, rows, length, row.length);
    length += row.length;
    return gain;
  }
}
