package org.paretopath.internal.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Tuning;

/** What a search must cover: the wanted routes whose f lies in a box, within an epsilon. */
public final class Target {
  public final long[] low;
  public final long[] high;
  public final double epsilon;

  /** Only an f that is at most one of these counts. None is above {@link #high}. */
  final List<long[]> bounds;

  /** The top of the box. Any lower value in a bound comes from a known route. */
  private final long[] edges;

  private final SearchGraph.Frame frame;
  private final Criteria criteria;

  /** The target of a whole query. */
  public Target(SearchGraph.Frame frame, Criteria criteria, double epsilon) {
    this(
        frame,
        criteria,
        epsilon,
        new long[frame.ceiling.length],
        frame.ceiling,
        List.of(frame.ceiling));
  }

  private Target(
      SearchGraph.Frame frame,
      Criteria criteria,
      double epsilon,
      long[] low,
      long[] edges,
      List<long[]> bounds) {
    this.edges = edges;
    this.frame = frame;
    this.criteria = criteria;
    this.epsilon = epsilon;
    this.low = low;
    this.bounds = bounds;
    high = new long[low.length];
    for (long[] bound : bounds) {
      Arrays.setAll(high, k -> Math.max(high[k], bound[k]));
    }
  }

  public Target withEpsilon(double e) {
    return new Target(frame, criteria, e, low, edges, bounds);
  }

  /**
   * Returns whether epsilon spans so much of the front that merging labels pays. Otherwise the
   * search goes as an exact one does, and epsilon only lets its routes cover more.
   */
  public boolean isCoarse() {
    double logShares = 0;
    for (int k = 0; k < low.length; k++) {
      logShares += Math.log(epsilon * (frame.base[k] + 1.0) / (frame.nadir[k] + 1.0));
    }
    return Math.exp(logShares / low.length) > Tuning.COARSE_SHARE * (low.length - 1);
  }

  /** Returns the part where one objective is at least this. */
  public Target from(int objective, long least) {
    long[] raised = low.clone();
    raised[objective] = Math.max(low[objective], least);
    return new Target(frame, criteria, epsilon, raised, edges, bounds);
  }

  /** Returns the part where one objective is less than this. */
  public Target below(int objective, long limit) {
    List<long[]> lowered = new ArrayList<>();
    for (long[] bound : bounds) {
      lowered.add(clip(bound, objective, limit));
    }
    return new Target(frame, criteria, epsilon, low, clip(edges, objective, limit), lowered);
  }

  private static long[] clip(long[] bound, int objective, long limit) {
    long[] clipped = bound.clone();
    clipped[objective] = Math.min(bound[objective], limit - 1);
    return clipped;
  }

  /** Returns the part below some of its local upper bounds. */
  public Target within(List<long[]> some) {
    return new Target(frame, criteria, epsilon, low, edges, some);
  }

  /** Returns whether a known route, and not this target's own edge, limits a local upper bound. */
  boolean isSetByRoute(long[] bound, int objective) {
    return bound[objective] < edges[objective];
  }

  /**
   * Returns the points from which on a route of this cost makes labels needless. A value that is at
   * most the box's least counts as 0: a label below the box matters only if it rises into it.
   */
  public List<long[]> covered(long[] cost) {
    List<long[]> points = new ArrayList<>(1);
    for (long[] point : criteria.covered(cost, epsilon)) {
      for (int k = 0; k < point.length; k++) {
        long f = point[k] - frame.base[k];
        point[k] = f <= low[k] ? 0 : f;
      }
      if (Rows.covers(point, high, high.length)) {
        points.add(point);
      }
    }
    return points;
  }
}
