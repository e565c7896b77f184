package org.paretopath.internal.engine.dominance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.support.MemoryBudget;

/**
 * Fronts for three objectives of which the second takes few values, such as a count of hops. A
 * state's array holds, for each x from its least on, the least y at that x or below, where x and y
 * are the second and third cost. A check is thus one look-up, where {@link StaircaseFronts} needs a
 * binary search. Slot 0 holds the x of slot 2, and slot 1 a y above all others.
 */
final class IndexedStaircaseFronts implements Fronts {
  /** Labels with a larger x, which should be rare, go to ordinary staircases. */
  static final int MAX_X = 1024;

  private static final int FIRST = 2;
  private static final long[] EMPTY = {0, Long.MAX_VALUE};

  private final long[][] stairs;
  private final MemoryBudget memory;
  private @Nullable Fronts beyond;

  IndexedStaircaseFronts(int states, MemoryBudget memory) {
    this.memory = memory;
    stairs = new long[memory.reserve(states, Long.BYTES)][];
    Arrays.fill(stairs, EMPTY);
  }

  @Override
  public boolean covers(int state, long[] f) {
    long[] steps = stairs[state];
    if (f[1] > MAX_X) {
      return steps[steps.length - 1] <= f[2] || (beyond != null && beyond.covers(state, f));
    }
    int slot = FIRST + (int) (f[1] - steps[0]);
    return steps[Math.max(FIRST - 1, Math.min(steps.length - 1, slot))] <= f[2];
  }

  @Override
  public boolean add(int state, long[] f) {
    if (covers(state, f)) {
      return false;
    }
    if (f[1] > MAX_X) {
      return beyond().add(state, f);
    }
    long[] steps = stairs[state];
    if (f[1] < steps[0] || f[1] - steps[0] >= steps.length - FIRST) {
      steps = widen(state, (int) f[1]);
    }
    long y = f[2];
    for (int slot = FIRST + (int) (f[1] - steps[0]);
        slot < steps.length && steps[slot] > y;
        slot++) {
      steps[slot] = y;
    }
    return true;
  }

  private synchronized Fronts beyond() {
    beyond = beyond != null ? beyond : new StaircaseFronts(stairs.length, memory);
    return beyond;
  }

  /** Makes room for an x, and for half as many again as there were on that side. */
  private long[] widen(int state, int x) {
    long[] old = stairs[state];
    int count = old.length - FIRST;
    int oldLeast = count == 0 ? x : (int) old[0];
    int spare = count / 2 + 3;
    int least = x < oldLeast || count == 0 ? Math.max(0, x - spare) : oldLeast;
    int end = x < oldLeast ? oldLeast + count : Math.min(MAX_X, x + spare) + 1;
    long[] steps = memory.longs(FIRST + end - least);
    int at = FIRST + oldLeast - least;
    steps[0] = least;
    Arrays.fill(steps, FIRST - 1, at, Long.MAX_VALUE);
    System.arraycopy(old, FIRST, steps, at, count);
    Arrays.fill(steps, at + count, steps.length, old[old.length - 1]);
    if (count > 0) {
      memory.release(old);
    }
    stairs[state] = steps;
    return steps;
  }
}
