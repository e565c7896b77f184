package org.paretopath.query;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.WKBWriter;
import org.paretopath.Route;
import org.paretopath.formats.geo.Place;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** A route's line on the globe, cut where it crosses the antimeridian as RFC 7946 asks. */
public final class RouteLine {
  /** A point of a line. On a planar graph its first two numbers are x and y. */
  public record Position(double longitude, double latitude, double height) {
    /** Returns whether the height is known. */
    public boolean hasHeight() {
      return !Double.isNaN(height);
    }
  }

  private static final double HALF_TURN = 180;

  private final List<List<Position>> parts = new ArrayList<>();
  private List<Position> part = new ArrayList<>();

  private final boolean geographic;

  private RouteLine(Graph graph) {
    geographic = graph.geometry().orElseThrow().isGeographic();
  }

  /** Returns an edge's line, likewise. */
  static List<List<Position>> ofEdge(Graph graph, int edge) {
    var line = new RouteLine(graph);
    line.add(graph, new EdgeSpan(edge, 0, 1), true);
    line.endPart();
    return line.parts;
  }

  /** Writes a line as a GeoJSON geometry, or null if it has no parts. */
  public static void write(JsonGenerator json, List<List<Position>> parts, boolean heights)
      throws IOException {
    if (parts.isEmpty()) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("type", parts.size() == 1 ? "LineString" : "MultiLineString");
    json.writeFieldName("coordinates");
    if (parts.size() == 1) {
      writePart(json, parts.get(0), heights);
    } else {
      json.writeStartArray();
      for (List<Position> part : parts) {
        writePart(json, part, heights);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writePart(JsonGenerator json, List<Position> part, boolean heights)
      throws IOException {
    json.writeStartArray();
    for (Position position : part) {
      json.writeStartArray();
      json.writeNumber(digits(position.longitude()));
      json.writeNumber(digits(position.latitude()));
      if (heights) {
        json.writeNumber(BigDecimal.valueOf(Math.round(10 * position.height()), 1).toPlainString());
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** Returns a line as WKT, which is empty if it has no parts. */
  static String wkt(List<List<Position>> parts) {
    String all =
        parts.stream()
            .map(
                part ->
                    part.stream()
                        .map(at -> digits(at.longitude()) + " " + digits(at.latitude()))
                        .collect(Collectors.joining(", ", "(", ")")))
            .collect(Collectors.joining(", "));
    return parts.isEmpty()
        ? ""
        : parts.size() == 1 ? "LINESTRING " + all : "MULTILINESTRING (" + all + ")";
  }

  /** Returns a line as WKB, whose coordinates are not rounded. */
  public static byte[] wkb(List<List<Position>> parts) {
    var factory = new GeometryFactory();
    LineString[] lines =
        parts.stream()
            .map(
                part ->
                    part.stream()
                        .map(at -> new Coordinate(at.longitude(), at.latitude()))
                        .toArray(Coordinate[]::new))
            .map(factory::createLineString)
            .toArray(LineString[]::new);
    return new WKBWriter()
        .write(lines.length == 1 ? lines[0] : factory.createMultiLineString(lines));
  }

  /** Seven decimals of a degree are a centimetre, and all that OpenStreetMap stores. */
  private static String digits(double degrees) {
    return BigDecimal.valueOf(Math.round(degrees * 1e7), 7).stripTrailingZeros().toPlainString();
  }

  /** Returns parts of two positions or more. States without coordinates are passed over. */
  public static List<List<Position>> parts(Graph graph, Place start, Route route) {
    var line = new RouteLine(graph);
    List<EdgeSpan> spans = route.spans();
    for (int i = 0; i < spans.size(); i++) {
      line.add(graph, spans.get(i), i == 0);
    }
    List<EdgePoint> onRoad = start.waypoint().points();
    if (spans.isEmpty() && onRoad.isEmpty()) {
      Geometry geometry = graph.geometry().orElseThrow();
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
    if (geographic && !part.isEmpty()) {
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
