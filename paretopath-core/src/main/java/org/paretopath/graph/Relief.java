package org.paretopath.graph;

import java.util.function.IntFunction;

/**
 * The parts of an edge's cost that its slopes cause, in the objective's unit. The rest is spread
 * evenly along the edge. A route that takes only some of the edge pays for the slopes that it
 * meets.
 *
 * @param uphill what all its ascents cost
 * @param downhill what all its descents cost, or give back if negative
 */
public record Relief(double uphill, double downhill) {
  /** That of a cost which does not depend on heights. */
  public static final Relief NONE = new Relief(0, 0);

  static double[] packed(int edges, IntFunction<Relief> ofEdge) {
    double[] parts = new double[2 * edges];
    for (int edge = 0; edge < edges; edge++) {
      Relief relief = ofEdge.apply(edge);
      parts[2 * edge] = relief.uphill;
      parts[2 * edge + 1] = relief.downhill;
    }
    return parts;
  }

  /** Returns how much more the start of a line costs than its share by length. */
  double excess(EdgeLine line, double fraction) {
    EdgeLine start = line.cut(0, fraction);
    double up = line.ascent() == 0 ? fraction : start.ascent() / line.ascent();
    double down = line.descent() == 0 ? fraction : start.descent() / line.descent();
    return uphill * (up - fraction) + downhill * (down - fraction);
  }

  /** Returns the same for each point of a line, which lie this far along it. */
  double[] excesses(EdgeLine line, double[] along) {
    double ascent = line.ascent();
    double descent = line.descent();
    double[] excesses = new double[along.length];
    for (int i = 1; i < along.length; i++) {
      double share = (along[i] - along[i - 1]) / along[along.length - 1];
      double rise = line.height(i) - line.height(i - 1);
      double up = ascent == 0 ? share : Math.max(0, rise) / ascent;
      double down = descent == 0 ? share : Math.max(0, -rise) / descent;
      excesses[i] = excesses[i - 1] + uphill * (up - share) + downhill * (down - share);
    }
    return excesses;
  }
}
