package org.paretopath.internal.trip;

import java.util.List;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;

/**
 * A waypoint in a graph's numbers: a state, or else points strictly inside edges.
 *
 * @param open the stretches of closed edges that it may still use
 */
public record Position(int state, List<EdgePoint> points, List<EdgeSpan> open) {
  public static final int NO_STATE = -1;

  public static Position at(int state) {
    return new Position(state, List.of(), List.of());
  }

  public static Position on(Graph graph, List<EdgePoint> points, List<EdgeSpan> open) {
    for (EdgePoint point : points) {
      if (point.edge() < 0 || point.edge() >= graph.edgeCount()) {
        throw new IllegalArgumentException("the graph has no edge " + point.edge());
      }
      if (point.fraction() == 0 || point.fraction() == 1) {
        return at(point.fraction() == 0 ? graph.tail(point.edge()) : graph.head(point.edge()));
      }
    }
    return new Position(NO_STATE, points, open);
  }

  public boolean isState() {
    return state != NO_STATE;
  }
}
