package org.paretopath.internal.engine.dominance;

import org.paretopath.internal.engine.support.MemoryBudget;

/**
 * For each state, the undominated costs of the labels that were expanded there. Labels arrive in
 * the order of their first cost, so the checks leave that one out.
 */
public interface Fronts {
  /** Returns whether a cost held for the state weakly dominates {@code f}. */
  boolean covers(int state, long[] f);

  /** Adds {@code f} unless it is covered, and returns whether it did. */
  boolean add(int state, long[] f);

  /**
   * Returns a way for another thread to use these fronts. While one thread adds to a state's front,
   * no other may use that state.
   */
  default Fronts forAnotherThread() {
    return this;
  }

  /** Returns the fastest kind for costs of which few are above {@code usual}. */
  static Fronts of(int states, long[] usual, MemoryBudget memory) {
    return switch (usual.length) {
      case 1, 2 -> new MinimumFronts(states, usual.length - 1, memory);
      case 3 ->
          usual[1] < IndexedStaircaseFronts.MAX_X / 2
              ? new IndexedStaircaseFronts(states, memory)
              : new StaircaseFronts(states, memory);
      default -> new BitmapFronts(states, usual.length, memory);
    };
  }
}
