package org.paretopath.app.serve.map;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** The lines that edges follow. */
final class Lines {
  /** Looking for a twin among more edges than this would make a hub's cost quadratic. */
  private static final int MOST_NEIGHBOURS = 32;

  private Lines() {}

  /** Returns an edge's points as x, y, x, y, …, less an end that has no coordinates. */
  static double[] along(Graph graph, int edge) {
    EdgeLine line = EdgeLine.of(graph, edge);
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i < line.size(); i++) {
      if (isPlaced(line.x(i), line.y(i))) {
        points.add(line.x(i)).add(line.y(i));
      }
    }
    return points.build().toArray();
  }

  static boolean isPlaced(double x, double y) {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  /** Returns the edges, of a two-way road only one. */
  static IntStream oncePerRoad(Graph graph) {
    Geometry geometry = graph.geometry().orElseThrow();
    return IntStream.range(0, graph.edgeCount())
        .filter(edge -> !hasEarlierTwin(graph, geometry, edge));
  }

  private static boolean hasEarlierTwin(Graph graph, Geometry geometry, int edge) {
    int head = graph.head(edge);
    for (int i = 0; i < Math.min(graph.outDegree(head), MOST_NEIGHBOURS); i++) {
      int back = graph.outEdge(head, i);
      if (back < edge && graph.head(back) == graph.tail(edge)) {
        double[] there = geometry.shape(edge);
        double[] home = geometry.shape(back);
        if (there.length == home.length
            && (home.length == 0 || there[0] == home[home.length - 2])) {
          return true;
        }
      }
    }
    return false;
  }
}
