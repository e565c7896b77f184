package org.paretopath.internal.engine.sectors;

import java.util.List;
import java.util.Optional;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.support.MemoryBudget;

/**
 * The part of a graph that one query can use: what gives its heuristic, and then its search graph.
 */
public interface Scope {
  /** Searches until the extremes are known, and returns whether there is any route. */
  boolean findExtremes();

  /** Returns a lower bound on the cost of any route, which is tight once the extremes are known. */
  long[] ideal();

  /** Returns the best route so far of each objective that has one. */
  List<Candidate> extremes();

  /** Returns the search for what some routes leave, if they leave anything. It may add to them. */
  Optional<SectorSearch> open(List<Candidate> routes, MemoryBudget memory);

  /** Returns the epsilon that {@link #open} has proven so far. */
  default double proven() {
    return Double.POSITIVE_INFINITY;
  }
}
