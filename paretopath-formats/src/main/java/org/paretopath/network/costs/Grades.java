package org.paretopath.network.costs;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** Each edge's rise from its tail to its head, in per cent of its length; 0 without heights. */
final class Grades implements IntFunction<BigDecimal> {
  private final Graph graph;
  private final Geometry geometry;

  Grades(Graph graph) {
    this.graph = graph;
    geometry = graph.geometry().orElseThrow();
  }

  @Override
  public BigDecimal apply(int edge) {
    double[] heights = geometry.heights(edge);
    double length = heights.length == 0 ? 0 : EdgeLine.of(graph, edge).length();
    if (!(length > 0)) {
      return BigDecimal.ZERO;
    }
    double percent = 100 * (heights[heights.length - 1] - heights[0]) / length;
    // Rounding half to even gives both directions the same size.
    return BigDecimal.valueOf((long) Math.rint(100 * percent), 2);
  }
}
