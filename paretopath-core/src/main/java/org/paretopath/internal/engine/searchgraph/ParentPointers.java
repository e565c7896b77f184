package org.paretopath.internal.engine.searchgraph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.network.IntList;

/**
 * Remembers where each expanded label came from. An <em>origin</em> is the parent's number in its
 * high half and the arc in its low half.
 */
public final class ParentPointers {
  /** The origin of the label at the start. */
  public static final long ROOT = SearchGraph.ROOT_ARC;

  private static final int PAGE_BITS = 12;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private final MemoryBudget memory;
  private final boolean kept;
  private final List<long[]> pages;
  private long[] page = {};
  private int nextNumber;

  /** Pointers that are not {@code kept} take no memory, and number every label 0. */
  public ParentPointers(boolean kept, MemoryBudget memory) {
    this(kept, memory, new ArrayList<>());
  }

  private ParentPointers(boolean kept, MemoryBudget memory, List<long[]> pages) {
    this.kept = kept;
    this.memory = memory;
    this.pages = pages;
  }

  /** Returns a way for another thread to record labels among these. */
  public ParentPointers forAnotherThread() {
    return new ParentPointers(kept, memory, pages);
  }

  public static int arc(long origin) {
    return (int) origin;
  }

  /** Returns an origin with the same parent, to be or-ed with another arc. */
  public static long parent(long origin) {
    return origin & (-1L << Integer.SIZE);
  }

  /** Records a label, and returns it as the {@link #parent} of its children. */
  public long record(long origin) {
    if (!kept) {
      return 0;
    }
    if ((nextNumber & (PAGE_SIZE - 1)) == 0) {
      addPage();
    }
    page[nextNumber & (PAGE_SIZE - 1)] = origin;
    return (long) nextNumber++ << Integer.SIZE;
  }

  private void addPage() {
    page = memory.longs(PAGE_SIZE);
    synchronized (pages) {
      if (pages.size() == Integer.MAX_VALUE / PAGE_SIZE) {
        throw new Stopped(Status.MEMORY_LIMIT);
      }
      nextNumber = pages.size() * PAGE_SIZE;
      pages.add(page);
    }
  }

  /** Returns the pieces of the path that ends with {@code origin} as a stack, if they were kept. */
  public @Nullable IntList pieces(long origin, int[] pieceOfArc) {
    if (!kept) {
      return null;
    }
    var stack = new IntList();
    for (long at = origin; arc(at) != SearchGraph.ROOT_ARC; ) {
      stack.add(pieceOfArc[arc(at)]);
      int parent = (int) (at >>> Integer.SIZE);
      at = pages.get(parent >>> PAGE_BITS)[parent & (PAGE_SIZE - 1)];
    }
    return stack;
  }
}
