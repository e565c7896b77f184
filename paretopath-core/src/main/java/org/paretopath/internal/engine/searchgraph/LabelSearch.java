package org.paretopath.internal.engine.searchgraph;

import java.util.List;
import java.util.function.IntSupplier;
import org.paretopath.internal.engine.support.Task;

/** A multi-objective search that sweeps along the first objective, a few steps at a time. */
public interface LabelSearch {
  /** Takes about {@code steps} labels, and returns whether the search is over. */
  boolean advance(int steps);

  /** Prunes by a point that a known route covers. */
  void cover(long[] point);

  /** Returns a first cost below which the search has nothing left to find. */
  long sweep();

  long expanded();

  long generated();

  /** Returns the routes so far, among which ties may have left some that are dominated. */
  List<Candidate> routes();

  /**
   * Returns how many labels have lately tied in the first cost, if the search could share them
   * between threads.
   */
  default int ties() {
    return 0;
  }

  /** Returns a search that takes over from this one, with its states in some shards. */
  default LabelSearch inShards(int count, IntSupplier threads, Task task) {
    return this;
  }

  /**
   * For a search that is over: adds the objectives whose budget it has broken to {@code strict},
   * and returns whether it must run again for those.
   */
  default boolean tighten(boolean[] strict) {
    return false;
  }
}
