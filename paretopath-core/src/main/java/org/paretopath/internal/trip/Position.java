package org.paretopath.internal.trip;

import java.util.List;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;

/**
 * A waypoint in a graph's numbers: a state, or else points strictly inside edges.
 *
 * @param open the stretches of closed edges that it may still use
 * @param choices if it is a goal that any of several positions will do for, those
 */
public record Position(
    int state, List<EdgePoint> points, List<EdgeSpan> open, List<Position> choices) {
  public static final int NO_STATE = -1;

  public static Position at(int state) {
    return new Position(state, List.of(), List.of(), List.of());
  }

  public static Position anyOf(List<Position> choices) {
    return new Position(NO_STATE, List.of(), List.of(), choices);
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
    graph.refuseRaster("a waypoint part-way along an edge");
    return new Position(NO_STATE, points, open, List.of());
  }

  public boolean isState() {
    return state != NO_STATE;
  }
}
