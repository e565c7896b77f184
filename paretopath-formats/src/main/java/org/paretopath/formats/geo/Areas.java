package org.paretopath.formats.geo;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.geojson.GeoJson;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.geo.LineIndex;
import org.paretopath.network.geo.Polylines;
import org.paretopath.network.geo.Shape;
import org.paretopath.network.reading.Source;

/**
 * Polygons and lines that routes are to avoid, in longitude and latitude or in a planar graph's own
 * coordinates. Polygons may overlap and have holes, and a ring may cross itself.
 *
 * <pre>{@code
 * BitSet closed = Areas.read(Path.of("flood.geojson")).touchedEdges(graph);
 * router.route(from, to, options.withClosedEdges(closed::get));
 * }</pre>
 */
public final class Areas {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final double FULL_TURN = 360;
  private static final int HALVINGS = 24;

  private final List<Geometry> shapes;
  private final Envelope bounds = new Envelope();

  /** One by one, since the overlap of two parts of one geometry would count as outside. */
  private final STRtree index = new STRtree();

  private Areas(List<Geometry> shapes) {
    this.shapes = shapes;
    for (Geometry shape : shapes) {
      bounds.expandToInclude(shape.getEnvelopeInternal());
      index.insert(shape.getEnvelopeInternal(), PreparedGeometryFactory.prepare(shape));
    }
    index.build();
  }

  /** Reads a GeoJSON file: a geometry, a feature or a collection of either. */
  public static Areas read(Path file) throws InputException {
    InputFile input = InputFile.of(file);
    try {
      return ofGeoJson(input.text(null), input);
    } catch (IOException | IllegalArgumentException e) {
      throw input.error(e);
    }
  }

  /**
   * Reads GeoJSON, as {@link #read} does, or the WKT that {@link #toString} gives.
   *
   * @throws IllegalArgumentException with the cause, if the text cannot be used
   */
  public static Areas parse(String text) {
    try {
      if (!text.matches("(?s)\\s*\\p{Alpha}.*")) {
        return ofGeoJson(new StringReader(text), new Source("GeoJSON"));
      }
      List<Geometry> shapes = new ArrayList<>();
      new WKTReader(SHAPES)
          .read(text)
          .apply(
              (GeometryFilter)
                  shape -> {
                    if (shape instanceof Point) {
                      throw pointRefusal();
                    } else if (!(shape instanceof GeometryCollection) && !shape.isEmpty()) {
                      shapes.add(shape);
                    }
                  });
      return new Areas(shapes);
    } catch (IOException | ParseException | StackOverflowError e) {
      throw new IllegalArgumentException(
          Objects.toString(e.getMessage(), "it is nested too deeply"), e);
    }
  }

  private static IllegalArgumentException pointRefusal() {
    return new IllegalArgumentException(
        "a point has no extent; draw a Polygon around it, or a line across the road");
  }

  private static Areas ofGeoJson(Reader text, Source source) throws IOException {
    List<Shape> members = new ArrayList<>();
    var json =
        new GeoJson(source) {
          @Override
          protected void feature(List<Shape> shapes) {
            members.addAll(shapes);
          }
        };
    json.read(text, Long.MAX_VALUE);
    Crs crs = json.crs().isEmpty() ? Crs.PLANAR : Crs.parse(json.crs());
    List<Geometry> shapes = new ArrayList<>();
    for (Shape member : members) {
      List<double[]> parts = Polylines.parts(member.xy()).stream().map(crs::toDegrees).toList();
      switch (member.kind()) {
        case AREA -> shapes.addAll(polygons(parts));
        case LINE -> parts.forEach(line -> shapes.add(SHAPES.createLineString(points(line, 0))));
        case POINT -> throw pointRefusal();
        case DAMAGED -> throw source.error("a geometry " + member.fault());
        case EMPTY -> {}
      }
    }
    if (members.isEmpty() && !json.sawCollection()) {
      throw source.error("this is not GeoJSON, or it has no geometry");
    }
    return new Areas(shapes);
  }

  /** A ring outside the first is no hole but a further area. */
  private static List<Polygon> polygons(List<double[]> rings) {
    LinearRing outline = ring(rings.get(0));
    Map<Boolean, List<LinearRing>> byInside =
        rings.stream()
            .skip(1)
            .map(Areas::ring)
            .collect(
                Collectors.partitioningBy(
                    ring ->
                        Arrays.stream(ring.getCoordinates())
                            .allMatch(
                                point -> PointLocation.isInRing(point, outline.getCoordinates()))));
    return Stream.concat(
            Stream.of(
                SHAPES.createPolygon(
                    outline, byInside.getOrDefault(true, List.of()).toArray(LinearRing[]::new))),
            byInside.getOrDefault(false, List.of()).stream().map(SHAPES::createPolygon))
        .toList();
  }

  /**
   * Returns the areas inside rings of x, y, x, y, …, which need not repeat their first point.
   *
   * @throws IllegalArgumentException if a ring has under three corners, or is not finite pairs
   */
  public static Areas ofRings(List<double[]> rings) {
    return new Areas(
        rings.stream().<Geometry>map(ring -> SHAPES.createPolygon(ring(ring))).toList());
  }

  /** Returns all of these areas together. */
  public static Areas union(List<Areas> all) {
    return new Areas(all.stream().flatMap(areas -> areas.shapes.stream()).toList());
  }

  /**
   * Returns the edges that have a point in an area, on its boundary or on a line.
   *
   * @throws IllegalArgumentException if the graph has no coordinates, or if the areas are plainly
   *     not meant as they lie on it
   */
  public BitSet touchedEdges(Graph graph) {
    return touchedEdges(graph, () -> LineIndex.ofEdges(graph));
  }

  BitSet touchedEdges(Graph graph, Supplier<LineIndex> lines) {
    String refusal = graph.metadata().properties().get(Crs.REFUSAL_PROPERTY);
    if (refusal != null || graph.geometry().isEmpty()) {
      throw new IllegalArgumentException(
          Objects.requireNonNullElse(refusal, "areas need a graph with coordinates"));
    }
    boolean geographic = graph.geometry().get().isGeographic();
    LineIndex edges = graph.grid().isPresent() ? null : lines.get();
    Envelope extent =
        edges == null ? TouchedMoves.envelope(new Cells(graph).bounds()) : edges.bounds();
    boolean swapped =
        !bounds.isNull()
            && !bounds.intersects(extent)
            && new Envelope(bounds.getMinY(), bounds.getMaxY(), bounds.getMinX(), bounds.getMaxX())
                .intersects(extent);
    if (geographic
        && (swapped
            || !Earth.contains(bounds.getMinY(), bounds.getMinX())
            || !Earth.contains(bounds.getMaxY(), bounds.getMaxX()))) {
      throw new IllegalArgumentException(
          "an area has a point that is not a longitude (-180 to 180) and then a latitude (-90 to 90)"
              + (swapped ? "; they look swapped" : ""));
    }
    for (Geometry line : shapes) {
      if (line instanceof LineString
          && line.getEnvelopeInternal().intersects(extent)
          && new Areas(List.of(line)).touched(graph, edges, geographic).isEmpty()) {
        throw new IllegalArgumentException(
            "a line touches no road; draw it across the road, or draw a Polygon");
      }
    }
    return touched(graph, edges, geographic);
  }

  /** {@code edges} is absent for a raster. */
  private BitSet touched(Graph graph, @Nullable LineIndex edges, boolean geographic) {
    if (edges == null) {
      return TouchedMoves.of(graph, this);
    }
    var touched = new BitSet();
    edges
        .meeting(bounds)
        .filter(edge -> touches(EdgeLine.of(graph, edge), geographic))
        .forEach(touched::set);
    return touched;
  }

  /** Returns the stretch around a point that lies outside the areas, unless its whole edge does. */
  Optional<EdgeSpan> stretchOutside(Graph graph, EdgePoint point) {
    EdgeLine line = EdgeLine.of(graph, point.edge());
    boolean geographic = graph.geometry().orElseThrow().isGeographic();
    DoubleUnaryOperator openTowards =
        end -> {
          double open = point.fraction();
          double tried = end;
          double closed = end;
          for (int i = 0; i < HALVINGS && open != end; i++, tried = (open + closed) / 2) {
            if (touches(
                line.cut(Math.min(tried, point.fraction()), Math.max(tried, point.fraction())),
                geographic)) {
              closed = tried;
            } else {
              open = tried;
            }
          }
          return open;
        };
    return touches(line, geographic)
        ? Optional.of(
            new EdgeSpan(point.edge(), openTowards.applyAsDouble(0), openTowards.applyAsDouble(1)))
        : Optional.empty();
  }

  boolean touches(EdgeLine line, boolean geographic) {
    List<Coordinate> points = new ArrayList<>();
    double turns = 0;
    for (int i = 0; i < line.size(); i++) {
      if (i > 0 && geographic && Math.abs(line.x(i) - line.x(i - 1)) > FULL_TURN / 2) {
        turns += Math.signum(line.x(i - 1));
      }
      if (!Double.isNaN(line.x(i))) {
        points.add(new Coordinate(line.x(i) + turns * FULL_TURN, line.y(i)));
      }
    }
    // A line across the antimeridian now runs off the map, and comes back in on the other side.
    double shift = -turns * FULL_TURN;
    return touches(points)
        || (turns != 0
            && touches(points.stream().map(p -> new Coordinate(p.x + shift, p.y)).toList()));
  }

  private boolean touches(List<Coordinate> points) {
    var line =
        points.size() == 1
            ? SHAPES.createPoint(points.get(0))
            : SHAPES.createLineString(points.toArray(Coordinate[]::new));
    return anyNear(line.getEnvelopeInternal(), area -> area.intersects(line));
  }

  boolean meets(Envelope box) {
    return anyNear(box, area -> area.intersects(SHAPES.toGeometry(box)));
  }

  boolean covers(Envelope box) {
    return anyNear(box, area -> area.containsProperly(SHAPES.toGeometry(box)));
  }

  private boolean anyNear(Envelope box, Predicate<PreparedGeometry> test) {
    List<?> near = index.query(box);
    synchronized (index) {
      return near.stream().anyMatch(area -> test.test((PreparedGeometry) area));
    }
  }

  private static LinearRing ring(double[] xy) {
    if (xy.length % 2 != 0 || !Arrays.stream(xy).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a point of an area is not two numbers");
    } else if (Arrays.stream(points(xy, 0)).distinct().limit(3).count() < 3) {
      throw new IllegalArgumentException("an area needs at least three corners");
    }
    return SHAPES.createLinearRing(points(xy, 1));
  }

  private static Coordinate[] points(double[] xy, int repeated) {
    return IntStream.range(0, xy.length / 2 + repeated)
        .mapToObj(i -> new Coordinate(xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]))
        .toArray(Coordinate[]::new);
  }

  /** Returns the areas as WKT. */
  @Override
  public String toString() {
    return SHAPES.createGeometryCollection(shapes.toArray(Geometry[]::new)).toText();
  }
}
