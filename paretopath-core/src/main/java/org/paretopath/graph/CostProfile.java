package org.paretopath.graph;

import java.util.Arrays;

/** How a cost builds up along a part of an edge. It is linear from one point to the next. */
public final class CostProfile {
  private final double[] fractions;
  private final long[] costs;

  private CostProfile(double[] fractions, long[] costs) {
    this.fractions = fractions;
    this.costs = costs;
  }

  /** Returns the profile at a span's ends and, where the cost has a {@link Relief}, between. */
  public static CostProfile of(Graph graph, EdgeSpan span, int objective) {
    int edge = span.edge();
    long whole = graph.scaledCost(edge, objective);
    Relief relief = graph.relief(edge, objective);
    EdgeLine line =
        relief.equals(Relief.NONE) || graph.geometry().isEmpty() ? null : EdgeLine.of(graph, edge);
    double[] fractions = new double[line == null ? 2 : line.size()];
    long[] costs = new long[fractions.length];
    long before =
        span.from() == 0 ? 0 : graph.scaledCostUpTo(new EdgePoint(edge, span.from()), objective);
    fractions[0] = span.from();
    int size = 1;
    if (line != null && line.size() > 2 && !Double.isNaN(line.height(0))) {
      double[] along = line.distancesFromTail();
      double[] excesses = relief.excesses(line, along);
      double scale = Math.pow(10, graph.objectives().get(objective).decimals());
      for (int i = 1; i + 1 < along.length; i++) {
        double fraction = along[i] / along[along.length - 1];
        if (fraction > span.from() && fraction < span.to()) {
          fractions[size] = fraction;
          costs[size++] = Math.round(fraction * (double) whole + scale * excesses[i]) - before;
        }
      }
    }
    fractions[size] = span.to();
    costs[size++] =
        (span.to() == 1 ? whole : graph.scaledCostUpTo(new EdgePoint(edge, span.to()), objective))
            - before;
    return new CostProfile(fractions, Arrays.copyOf(costs, size));
  }

  /** Returns the number of points, at least two. */
  public int size() {
    return costs.length;
  }

  /** Returns the scaled cost from the span's start up to this share of the whole edge. */
  public double scaledCostAt(double fraction) {
    int found = Arrays.binarySearch(fractions, 0, size(), fraction);
    int next = found >= 0 ? found : ~found;
    if (found >= 0 || next == 0 || next == size()) {
      return (double) costs[Math.min(next, size() - 1)];
    }
    double share = (fraction - fractions[next - 1]) / (fractions[next] - fractions[next - 1]);
    return (double) costs[next - 1] + share * (double) (costs[next] - costs[next - 1]);
  }

  /** Returns the scaled cost from the span's start up to a point. */
  public long scaledCost(int point) {
    return costs[point];
  }
}
