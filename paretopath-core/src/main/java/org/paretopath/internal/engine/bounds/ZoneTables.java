package org.paretopath.internal.engine.bounds;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.List;

/**
 * For each objective and each sum, a table of the {@link Zones} that reach a value, as a bit mask.
 * A route can lie in a zone only if that reaches all its values, so a test is one look-up and one
 * AND for each table. Values are rounded down to <em>levels</em>, which can only keep more zones.
 */
final class ZoneTables {
  private static final int LEVELS = 256;

  /** Outweighs the rounding of the doubles in which a level is worked out. */
  private static final double LEVEL_MARGIN = 1e-3;

  /** Keeps levels so wide that doubles tell them apart. */
  private static final int MIN_SPAN = 1 << 12;

  private final int objectives;

  /** By objective and then by sum, a row of levels: the zones that reach each. */
  private final long[] zones;

  /** By objective: its levels are this many bits wide. */
  private final int[] shifts;

  /** By sum: the value at which its levels start, and the levels in one step. */
  private final int[] origins;

  private final double[] scales;

  /** Tabulates at most 64 zones. Values well past {@code top} are not told apart. */
  ZoneTables(List<List<long[]>> region, List<SumBounds> sums, long[] top) {
    objectives = top.length;
    zones = new long[(objectives + sums.size()) * LEVELS];
    shifts = new int[objectives];
    origins = new int[sums.size()];
    scales = new double[sums.size()];
    long[] reach = new long[region.size()];
    for (int k = 0; k < objectives; k++) {
      for (int zone = 0; zone < reach.length; zone++) {
        reach[zone] = largest(region.get(zone), k);
      }
      tabulateObjective(k, reach, top[k]);
    }
    for (int i = 0; i < sums.size(); i++) {
      for (int zone = 0; zone < reach.length; zone++) {
        reach[zone] = largest(region.get(zone), sums.get(i).sum);
      }
      tabulateSum(i, reach, sums.get(i).fromStart[GOAL]);
    }
  }

  private static long largest(List<long[]> bounds, int objective) {
    long most = 0;
    for (int i = 0; i < bounds.size(); i++) {
      most = Math.max(most, bounds.get(i)[objective]);
    }
    return most;
  }

  private static int largest(List<long[]> bounds, WeightedSum sum) {
    int most = 0;
    for (int i = 0; i < bounds.size(); i++) {
      most = Math.max(most, sum.atMost(bounds.get(i)));
    }
    return most;
  }

  private void tabulateObjective(int k, long[] reach, long top) {
    shifts[k] = Long.SIZE - Long.numberOfLeadingZeros(top / (LEVELS - 1));
    for (int zone = 0; zone < reach.length; zone++) {
      zones[objectiveEntry(k, reach[zone])] |= 1L << zone;
    }
    fillDownward(k);
  }

  private void tabulateSum(int i, long[] reach, int least) {
    long most = (long) least + MIN_SPAN;
    for (long value : reach) {
      most = Math.max(most, value < WeightedSum.RANGE ? value : 0);
    }
    origins[i] = least;
    scales[i] = (LEVELS - 2.0) / (most - least);
    for (int zone = 0; zone < reach.length; zone++) {
      double level =
          reach[zone] < WeightedSum.RANGE ? level(i, (int) reach[zone]) + LEVEL_MARGIN : LEVELS;
      zones[sumEntry(i, level)] |= 1L << zone;
    }
    fillDownward(objectives + i);
  }

  private void fillDownward(int table) {
    for (int at = (table + 1) * LEVELS - 1; at > table * LEVELS; at--) {
      zones[at - 1] |= zones[at];
    }
  }

  private int objectiveEntry(int k, long value) {
    long level = value >> shifts[k];
    return k * LEVELS + ((int) (level | (LEVELS - 1 - level) >> 63) & (LEVELS - 1));
  }

  private int sumEntry(int sum, double level) {
    return (objectives + sum) * LEVELS + Math.max(0, Math.min(LEVELS - 1, (int) level));
  }

  double levelsPerStep(int sum) {
    return scales[sum];
  }

  /** Returns the level of a value of a sum, with its fraction. */
  double level(int sum, int value) {
    return (value - origins[sum]) * scales[sum];
  }

  /** Returns the zones that reach a level of a sum. */
  long reachingLevel(int sum, double level) {
    return zones[sumEntry(sum, level)];
  }

  /** Returns the zones that reach a value of a sum. */
  long reaching(int sum, int value) {
    return reachingLevel(sum, level(sum, value));
  }

  /** Returns the zones that reach the costs from {@code f[at]} on. */
  long reaching(long[] f, int at) {
    long left = reachingCost(0, f[at]) & reachingCost(1, f[at + 1]);
    if (objectives > 2) {
      left &= reachingCost(2, f[at + 2]);
      for (int k = 3; k < objectives; k++) {
        left &= reachingCost(k, f[at + k]);
      }
    }
    return left;
  }

  private long reachingCost(int k, long value) {
    return zones[objectiveEntry(k, value)];
  }
}
