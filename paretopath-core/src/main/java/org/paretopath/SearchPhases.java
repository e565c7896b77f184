package org.paretopath;

/**
 * Where the time of a {@link Router}'s query went. The phases add up to about {@link Stats#millis}.
 *
 * @param heuristicMillis the single-objective searches for the heuristic
 * @param graphMillis copying the part of the graph that can matter
 * @param boundsMillis weighted sums, and cutting and shrinking the graph of each sector by them
 * @param searchMillis the multi-objective search
 * @param pathsMillis choosing the routes and building their paths
 * @param sums the number of weighted sums that were searched
 * @param sectors the number of sectors: pieces of the query that threads take one at a time
 * @param spanMillis the longest chain of sectors of which each waits for the one before. No number
 *     of threads brings the bounds and the search below this. With more threads than cores, it
 *     counts processor time
 */
public record SearchPhases(
    double heuristicMillis,
    double graphMillis,
    double boundsMillis,
    double searchMillis,
    double pathsMillis,
    int sums,
    int sectors,
    double spanMillis) {}
