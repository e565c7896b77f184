package org.paretopath.internal.network;

import org.paretopath.collect.CompactLongs;

/**
 * Says what arcs stand for. The pieces below {@code plainCount} are what they are, such as edges of
 * the graph. Each later one is a shortcut: two earlier pieces, one after the other.
 */
public final class ShortcutTable {
  public final int plainCount;

  /** The first and the second half of each shortcut. */
  public final CompactLongs halves;

  public ShortcutTable(int plainCount, CompactLongs halves) {
    this.plainCount = plainCount;
    this.halves = halves;
  }

  public int shortcutCount() {
    return halves.size() / 2;
  }

  /** Returns the plain piece with which a piece starts. */
  int first(int piece) {
    int first = piece;
    while (first >= plainCount) {
      first = (int) halves.get(2 * (first - plainCount));
    }
    return first;
  }

  /** Empties a stack of pieces, first piece on top, and appends their plain pieces in order. */
  public void unpack(IntList stack, IntList plain) {
    while (!stack.isEmpty()) {
      plain.add(next(stack));
    }
  }

  /** Takes the first plain piece off such a stack. */
  int next(IntList stack) {
    int piece = stack.pop();
    while (piece >= plainCount) {
      stack.add((int) halves.get(2 * (piece - plainCount) + 1));
      piece = (int) halves.get(2 * (piece - plainCount));
    }
    return piece;
  }
}
