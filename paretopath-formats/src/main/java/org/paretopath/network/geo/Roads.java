package org.paretopath.network.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.paretopath.Waypoint;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgeLine.Projection;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Graph;
import org.paretopath.graph.MapFeature;
import org.paretopath.network.text.Texts;

/** Finds the roads and junctions near a point. Distances are in metres on a geographic graph. */
public final class Roads {
  /** A point of an edge. */
  public record Spot(int edge, Projection at) {
    public double distance() {
      return at.distance();
    }
  }

  /** A road that the file has and the graph does not, and the option that took it out. */
  public record Dropped(String cause, double distance) {}

  /** Coordinates that were copied with six decimals still mean the same spot. */
  private static final double SAME_SPOT_METRES = 0.1;

  private static final double SAME_SPOT_SHARE = 1e-9;
  private static final double FIRST_LOOK_METRES = 50;

  private final Graph graph;
  private final boolean geographic;
  private final LineIndex edges;
  private final double extent;
  private final List<Map.Entry<String, double[]>> dropped;
  private final LineIndex droppedIndex;

  public Roads(Graph graph) {
    this.graph = graph;
    geographic =
        graph
            .geometry()
            .orElseThrow(() -> new IllegalArgumentException("the graph has no coordinates"))
            .isGeographic();
    edges = LineIndex.ofEdges(graph);
    Envelope box = edges.bounds();
    extent = distance(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    dropped =
        graph.metadata().features().stream()
            .filter(feature -> feature.kind() == MapFeature.Kind.DROPPED_ROAD)
            .flatMap(
                feature -> feature.parts().stream().map(line -> Map.entry(feature.type(), line)))
            .toList();
    droppedIndex = new LineIndex(dropped.size(), line -> dropped.get(line).getValue(), geographic);
  }

  /** Whether an edge is a tunnel or a ferry, which nobody gets on half way. */
  public static boolean isOutOfReach(Graph graph, int edge) {
    EdgeAttributes tags = graph.metadata().edgeAttributes();
    String tunnel = tags.get(edge, "tunnel").toLowerCase(Locale.ROOT);
    return !(tunnel.isEmpty()
            || Texts.isNo(tunnel)
            || tunnel.matches("building_passage|covered|avalanche_protector|nan|none|null"))
        || tags.get(edge, "route").equals("ferry")
        || tags.get(edge, "route").equals("shuttle_train");
  }

  public LineIndex edges() {
    return edges;
  }

  /** Returns roughly how far across the network is. */
  public double extent() {
    return extent;
  }

  private double distance(double x1, double y1, double x2, double y2) {
    return geographic ? Earth.metres(y1, x1, y2, x2) : Math.hypot(x2 - x1, y2 - y1);
  }

  /** Returns the nearest point of each edge within reach, or else their ends, the nearest first. */
  public List<Spot> around(double x, double y, double reach, boolean junctions) {
    List<Spot> spots = new ArrayList<>();
    edges
        .near(x, y, reach)
        .forEach(
            edge -> {
              EdgeLine line = EdgeLine.of(graph, edge);
              int last = line.size() - 1;
              if (junctions || Double.isNaN(line.x(0) + line.x(last))) {
                spots.add(
                    new Spot(
                        edge,
                        new Projection(
                            0, line.x(0), line.y(0), distance(x, y, line.x(0), line.y(0)))));
                spots.add(
                    new Spot(
                        edge,
                        new Projection(
                            1,
                            line.x(last),
                            line.y(last),
                            distance(x, y, line.x(last), line.y(last)))));
              } else {
                spots.add(new Spot(edge, line.nearest(x, y)));
              }
            });
    spots.removeIf(spot -> !(spot.distance() <= reach));
    spots.sort(Comparator.comparingDouble(Spot::distance));
    return spots;
  }

  /** Returns the nearest wanted spot, up to a distance that may be infinite. */
  public Optional<Spot> nearest(
      double x, double y, double farthest, boolean junctions, Predicate<Spot> wanted) {
    Envelope box = edges.bounds();
    double limit =
        Math.min(
            farthest,
            2 * (extent + distance(x, y, box.getMinX(), box.getMinY()))
                + (geographic && box.getWidth() > 180 ? 4 * Earth.RADIUS : 0));
    for (double reach = geographic ? FIRST_LOOK_METRES : Math.max(extent, limit / 1000) / 1000;
        ;
        reach *= 3) {
      Optional<Spot> found =
          around(x, y, Math.min(reach, limit), junctions).stream().filter(wanted).findFirst();
      if (found.isPresent() || !(reach < limit)) {
        return found;
      }
    }
  }

  /** Returns the nearest dropped road, if it is nearer than one at this distance. */
  public Optional<Dropped> droppedBefore(double x, double y, double distance) {
    return droppedIndex
        .near(x, y, distance)
        .mapToObj(dropped::get)
        .map(
            line ->
                new Dropped(
                    line.getKey(),
                    EdgeLine.through(line.getValue(), geographic).nearest(x, y).distance()))
        .filter(road -> road.distance < distance - tolerance(distance))
        .min(Comparator.comparingDouble(Dropped::distance));
  }

  private double tolerance(double length) {
    return geographic ? SAME_SPOT_METRES : SAME_SPOT_SHARE * length;
  }

  /**
   * Returns a spot as a router takes it. At an end of its edge it is that state, since all the
   * state's edges run through it. Elsewhere it lies on each edge that follows the same road between
   * the same states, and not on one that only crosses there, as a bridge does.
   */
  public Waypoint waypoint(Spot spot, String label) {
    int tail = graph.tail(spot.edge());
    int head = graph.head(spot.edge());
    double length = EdgeLine.of(graph, spot.edge()).length();
    double tolerance = tolerance(length);
    double fraction = spot.at().fraction();
    if (!(Math.min(fraction, 1 - fraction) * length > tolerance)) {
      return Waypoint.at(graph.id(fraction < 0.5 ? tail : head));
    }
    List<EdgePoint> points = new ArrayList<>();
    for (int edge :
        IntStream.concat(between(tail, head), between(head, tail)).distinct().toArray()) {
      EdgeLine line = EdgeLine.of(graph, edge);
      Projection there = line.nearest(spot.at().x(), spot.at().y());
      if (edge == spot.edge()
          || (there.distance() <= tolerance && Math.abs(line.length() - length) <= tolerance)) {
        points.add(new EdgePoint(edge, there.fraction()));
      }
    }
    return Waypoint.onEdges(label, points);
  }

  private IntStream between(int from, int to) {
    return IntStream.range(0, graph.outDegree(from))
        .map(i -> graph.outEdge(from, i))
        .filter(edge -> graph.head(edge) == to);
  }
}
