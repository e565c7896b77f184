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

  /** Drops the arcs that a row dominates, and returns their number. */
  int dropCoveredBy(long[] row) {
    int before = length;
    for (int at = length - row.length; at >= 0; at -= row.length) {
      if (Rows.covers(row, 0, rows, at, row.length - EXTRAS)) {
        length -= row.length;
        Rows.copy(rows, length, rows, at, row.length);
      }
    }
    return (before - length) / row.length;
  }

  void add(long[] row) {
    if (length == rows.length) {
      rows = Arrays.copyOf(rows, 2 * length);
    }
    Rows.copy(row, 0, rows, length, row.length);
    length += row.length;
  }
}
