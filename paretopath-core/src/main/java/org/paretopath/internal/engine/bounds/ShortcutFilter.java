package org.paretopath.internal.engine.bounds;

import java.util.Arrays;
import java.util.List;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.Rows;

/**
 * Tells which zones a route may reach through two arcs in a row. Each arc is weighed once, with the
 * best way to or from it, so that a pair takes one addition and one look-up for each sum.
 */
public final class ShortcutFilter {
  public static final long ALL_ZONES = -1;

  private final SearchGraph graph;
  private final ZoneTables tables;
  private final SumBounds[] sums;
  private final long[] f;

  /** By sum: the level of the best way from the start to the end of the first arc. */
  private final double[] first;

  /** A row by second arc: the levels that it adds, on its best way to the goal. */
  private double[] seconds = {};

  private int length;

  /** Filters for at most 64 zones. Values well past {@code top} are not told apart. */
  public ShortcutFilter(
      SearchGraph graph, List<List<long[]>> region, List<SumBounds> sums, long[] top) {
    this.graph = graph;
    this.sums = sums.toArray(new SumBounds[0]);
    tables = new ZoneTables(region, sums, top);
    f = new long[graph.objectives];
    first = new double[sums.size()];
  }

  /** Takes the first arc, whose costs start at {@code rows[at]}. */
  public void setFirstHalf(int tail, long[] rows, int at) {
    for (int i = 0; i < sums.length; i++) {
      first[i] = tables.level(i, sums[i].fromStart[tail] + sums[i].sum.of(rows, at));
    }
  }

  public void clearSecondHalves() {
    length = 0;
  }

  /** Takes a second arc. They are numbered from 0. */
  public void addSecondHalf(int head, long[] rows, int at) {
    if (length == seconds.length) {
      seconds = Arrays.copyOf(seconds, 2 * length + 8 * sums.length);
    }
    for (int i = 0; i < sums.length; i++) {
      seconds[length++] =
          tables.levelsPerStep(i) * (sums[i].sum.of(rows, at) + sums[i].toGoal[head]);
    }
  }

  /** Returns those of some zones that reach the sums of the first arc and a second one. */
  public long bySums(int second, long zones) {
    long left = zones;
    for (int i = 0, at = second * first.length; i < first.length && left != 0; i++) {
      left &= tables.reachingLevel(i, first[i] + seconds[at + i]);
    }
    return left;
  }

  /** Returns the zones that reach the least f after a shortcut: none if that breaks a budget. */
  public long byCosts(int tail, long[] costs) {
    Rows.add(graph.leastF, tail * f.length, costs, 0, f, f.length);
    return Rows.covers(f, graph.frame.ceiling, f.length) ? tables.reaching(f, 0) : 0;
  }
}
