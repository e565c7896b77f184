package org.paretopath.formats.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.paretopath.Waypoint;
import org.paretopath.formats.internal.geo.EdgeBoxes;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgeLine.Projection;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** Finds points on a graph's edges. Distances are in metres on a geographic graph. */
final class Roads {
  /** A point on an edge. */
  record Spot(int edge, Projection at) {}

  /** Coordinates that were copied with six decimals still mean the same spot. */
  private static final double SAME_SPOT_METRES = 0.1;

  private static final double SAME_SPOT_SHARE = 1e-9;

  private final Graph graph;
  private final Geometry geometry;
  private final EdgeBoxes boxes;

  Roads(Graph graph, Geometry geometry) {
    this.graph = graph;
    this.geometry = geometry;
    boxes = new EdgeBoxes(graph, geometry);
  }

  /** Returns the nearest point of a wanted edge within reach; of several, on the first edge. */
  Optional<Spot> nearest(double x, double y, double reach, IntPredicate wanted) {
    IntStream.Builder near = IntStream.builder();
    boxes.near(x, y, reach, near);
    return near.build()
        .filter(wanted)
        .sorted()
        .mapToObj(edge -> new Spot(edge, EdgeLine.of(graph, edge).nearest(x, y)))
        .filter(spot -> spot.at().distance() <= reach)
        .reduce((best, next) -> next.at().distance() < best.at().distance() ? next : best);
  }

  /**
   * Returns a spot as a router takes it. At an end of its edge it is that state, since all the
   * state's edges run through it. Elsewhere it lies on each edge that follows the same road between
   * the same states, and not on one that only crosses there, as a bridge does.
   */
  Waypoint waypoint(Spot spot, String label) {
    int tail = graph.tail(spot.edge());
    int head = graph.head(spot.edge());
    double length = EdgeLine.of(graph, spot.edge()).length();
    double tolerance = geometry.isGeographic() ? SAME_SPOT_METRES : SAME_SPOT_SHARE * length;
    double fraction = spot.at().fraction();
    if (Math.min(fraction, 1 - fraction) * length <= tolerance) {
      return Waypoint.at(graph.id(fraction < 0.5 ? tail : head));
    }
    List<EdgePoint> points = new ArrayList<>();
    for (int edge : IntStream.concat(edges(tail, head), edges(head, tail)).distinct().toArray()) {
      EdgeLine line = EdgeLine.of(graph, edge);
      Projection there = line.nearest(spot.at().x(), spot.at().y());
      if (there.distance() <= tolerance && Math.abs(line.length() - length) <= tolerance) {
        points.add(new EdgePoint(edge, there.fraction()));
      }
    }
    return Waypoint.onEdges(label, points);
  }

  private IntStream edges(int from, int to) {
    return IntStream.range(0, graph.outDegree(from))
        .map(i -> graph.outEdge(from, i))
        .filter(edge -> graph.head(edge) == to);
  }
}
