package org.paretopath;

/**
 * The work that a query took. The five phases add up to about {@code millis}. A {@link PaperRouter}
 * has none, and reports 0 for them and for all that follows.
 *
 * @param expanded nodes expanded, goal nodes included
 * @param generated nodes generated
 * @param millis wall time of heuristics, search and building paths
 * @param heuristicMillis the single-objective searches for the heuristic
 * @param graphMillis copying the part of the graph that can matter
 * @param boundsMillis weighted sums, and cutting and shrinking the graph of each sector by them
 * @param searchMillis the multi-objective search
 * @param pathsMillis choosing the routes and building their paths
 * @param sums the number of weighted sums that were searched
 * @param sectors the number of sectors: pieces of the query that threads take one at a time
 * @param spanMillis the longest chain of sectors of which each waits for the one before. No number
 *     of threads brings the bounds and the search below this
 */
public record Stats(
    long expanded,
    long generated,
    double millis,
    double heuristicMillis,
    double graphMillis,
    double boundsMillis,
    double searchMillis,
    double pathsMillis,
    int sums,
    int sectors,
    double spanMillis) {
  Stats(long expanded, long generated, double millis) {
    this(expanded, generated, millis, 0, 0, 0, 0, 0, 0, 0, 0);
  }
}
