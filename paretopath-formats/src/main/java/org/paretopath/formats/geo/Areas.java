package org.paretopath.formats.geo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.geo.EdgeBoxes;
import org.paretopath.formats.internal.text.Encodings;
import org.paretopath.formats.internal.text.Streams;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/**
 * Polygons that routes are to avoid, in longitude and latitude or in a planar graph's own
 * coordinates. They may overlap and have holes, and a ring may cross itself.
 *
 * <pre>{@code
 * BitSet closed = Areas.read(Path.of("flood.geojson")).touchedEdges(graph);
 * router.route(from, to, options.withClosedEdges(closed::get));
 * }</pre>
 */
public final class Areas {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final double FULL_TURN = 360;

  private final List<Polygon> polygons = new ArrayList<>();
  private final Envelope bounds = new Envelope();
  private final List<String> warnings;

  /** Each polygon is its outline and then its holes. */
  private Areas(List<List<double[]>> rings, List<String> warnings) {
    this.warnings = List.copyOf(warnings);
    for (List<double[]> each : rings) {
      LinearRing[] holes = each.stream().skip(1).map(Areas::ring).toArray(LinearRing[]::new);
      Polygon polygon = SHAPES.createPolygon(ring(each.get(0)), holes);
      polygons.add(polygon);
      bounds.expandToInclude(polygon.getEnvelopeInternal());
    }
  }

  /** Reads the polygons of a GeoJSON file: a geometry, a feature or a collection of either. */
  public static Areas read(Path file) throws InputException {
    try (InputStream in = Streams.unpacked(Streams.open(file))) {
      var text = new InputStreamReader(Encodings.asciiCompatible(in, null), UTF_8);
      var content = GeoJsonPolygons.read(text, file.toString());
      return new Areas(content.polygons(), content.warnings());
    } catch (IOException e) {
      throw Streams.explain(file.toString(), e);
    }
  }

  /**
   * Reads GeoJSON text, as {@link #read} does.
   *
   * @throws IllegalArgumentException with the line and the cause, if it cannot be used
   */
  public static Areas parse(String geoJson) {
    try {
      var content = GeoJsonPolygons.read(new StringReader(geoJson), "GeoJSON");
      return new Areas(content.polygons(), content.warnings());
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Returns the areas inside rings of x, y, x, y, …, which need not repeat their first point.
   *
   * @throws IllegalArgumentException if a ring has under three corners, or is not finite pairs
   */
  public static Areas ofRings(List<double[]> rings) {
    rings.forEach(GeoJsonPolygons::checkRing);
    return new Areas(rings.stream().map(List::of).toList(), List.of());
  }

  /** Returns what a user should hear, such as that the file's points and lines were left out. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the edges that have a point in an area or on its boundary.
   *
   * @throws IllegalArgumentException if the graph has no coordinates, or has degrees and the areas
   *     do not
   */
  public BitSet touchedEdges(Graph graph) {
    Geometry geometry =
        graph
            .geometry()
            .orElseThrow(() -> new IllegalArgumentException("areas need a graph with coordinates"));
    boolean onEarth =
        Earth.contains(bounds.getMinY(), bounds.getMinX())
            && Earth.contains(bounds.getMaxY(), bounds.getMaxX());
    if (geometry.isGeographic() && !onEarth) {
      throw new IllegalArgumentException(
          "an area has a point that is not a longitude (-180 to 180) and then a latitude (-90 to 90)");
    }
    // One by one, since the overlap of two parts of one geometry would count as outside.
    var index = new STRtree();
    for (Polygon polygon : polygons) {
      index.insert(polygon.getEnvelopeInternal(), PreparedGeometryFactory.prepare(polygon));
    }
    var touched = new BitSet();
    new EdgeBoxes(graph, geometry)
        .meeting(
            bounds, edge -> touched.set(edge, touches(EdgeLine.of(graph, edge), geometry, index)));
    return touched;
  }

  private static boolean touches(EdgeLine line, Geometry geometry, STRtree index) {
    List<Coordinate> points = new ArrayList<>();
    double turns = 0;
    for (int i = 0; i < line.size(); i++) {
      if (i > 0 && geometry.isGeographic() && Math.abs(line.x(i) - line.x(i - 1)) > FULL_TURN / 2) {
        turns += Math.signum(line.x(i - 1));
      }
      if (!Double.isNaN(line.x(i))) {
        points.add(new Coordinate(line.x(i) + turns * FULL_TURN, line.y(i)));
      }
    }
    // A line across the antimeridian now runs off the map, and comes back in on the other side.
    double shift = -turns * FULL_TURN;
    return touches(points, index)
        || (turns != 0
            && touches(points.stream().map(p -> new Coordinate(p.x + shift, p.y)).toList(), index));
  }

  private static boolean touches(List<Coordinate> points, STRtree index) {
    var line =
        points.size() == 1
            ? SHAPES.createPoint(points.get(0))
            : SHAPES.createLineString(points.toArray(Coordinate[]::new));
    List<?> near = index.query(line.getEnvelopeInternal());
    return near.stream().anyMatch(area -> ((PreparedGeometry) area).intersects(line));
  }

  private static LinearRing ring(double[] xy) {
    var points = new Coordinate[xy.length / 2 + 1];
    for (int i = 0; i < points.length; i++) {
      points[i] = new Coordinate(xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]);
    }
    return SHAPES.createLinearRing(points);
  }
}
