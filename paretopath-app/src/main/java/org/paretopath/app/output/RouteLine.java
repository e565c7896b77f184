package org.paretopath.app.output;

import java.util.ArrayList;
import java.util.List;
import org.paretopath.Route;
import org.paretopath.formats.geo.Place;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** A route's line on the globe, cut where it crosses the antimeridian as RFC 7946 asks. */
final class RouteLine {
  record Position(double longitude, double latitude, double height) {
    boolean hasHeight() {
      return !Double.isNaN(height);
    }
  }

  private static final double HALF_TURN = 180;

  private final List<List<Position>> parts = new ArrayList<>();
  private List<Position> part = new ArrayList<>();

  private RouteLine() {}

  /** Returns parts of two positions or more. States without coordinates are passed over. */
  static List<List<Position>> parts(Graph graph, Geometry geometry, Place start, Route route) {
    var line = new RouteLine();
    List<EdgeSpan> spans = route.spans();
    for (int i = 0; i < spans.size(); i++) {
      line.add(graph, spans.get(i), i == 0);
    }
    List<EdgePoint> onRoad = start.waypoint().points();
    if (spans.isEmpty() && onRoad.isEmpty()) {
      int state = graph.state(start.waypoint().label());
      line.add(geometry.x(state), geometry.y(state), Double.NaN);
    } else if (spans.isEmpty()) {
      EdgePoint at = onRoad.get(0);
      line.add(graph, new EdgeSpan(at.edge(), at.fraction(), at.fraction()), true);
    }
    line.endPart();
    return line.parts;
  }

  private void add(Graph graph, EdgeSpan span, boolean first) {
    EdgeLine line = EdgeLine.of(graph, span.edge()).cut(span.from(), span.to());
    for (int i = first ? 0 : 1; i < line.size(); i++) {
      add(line.x(i), line.y(i), line.height(i));
    }
  }

  private void add(double longitude, double latitude, double height) {
    if (!Double.isFinite(longitude) || !Double.isFinite(latitude)) {
      return;
    }
    if (!part.isEmpty()) {
      Position last = part.get(part.size() - 1);
      if (Math.abs(longitude - last.longitude()) > HALF_TURN) {
        double side = Math.copySign(HALF_TURN, last.longitude());
        double span = longitude + 2 * side - last.longitude();
        double share = span == 0 ? 0 : (side - last.longitude()) / span;
        double crossing = last.latitude() + share * (latitude - last.latitude());
        double level = last.height() + share * (height - last.height());
        part.add(new Position(side, crossing, level));
        endPart();
        part.add(new Position(-side, crossing, level));
      }
    }
    part.add(new Position(longitude, latitude, height));
  }

  private void endPart() {
    if (part.size() == 1) {
      part.add(part.get(0));
    }
    if (!part.isEmpty()) {
      parts.add(part);
    }
    part = new ArrayList<>();
  }
}
