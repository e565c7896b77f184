package org.paretopath.formats.geo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.internal.geo.MainNetwork;
import org.paretopath.formats.internal.geo.PointText;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.UnknownStateException;

/**
 * Turns an id or a {@code LAT,LON} into a place. A point goes to the nearest state, or {@linkplain
 * #onRoads the nearest point of an edge}, of the main network: the largest set of states that all
 * reach each other, so that two snapped points have a route between them. The spatial indexes are
 * built on first use. Safe to share between threads.
 */
public final class Snapper {
  private static final double ALWAYS_NEAR_METRES = 5_000;
  private static final double NEAR_SHARE_OF_EXTENT = 0.1;
  private static final double LEAST_REACH_SHARE_OF_EXTENT = 1e-4;

  private final Graph graph;
  private final Indexes indexes;

  /** Null where points go to states. */
  private final @Nullable IntPredicate closedEdges;

  private Snapper(Graph graph, Indexes indexes, @Nullable IntPredicate closedEdges) {
    this.graph = graph;
    this.indexes = indexes;
    this.closedEdges = closedEdges;
  }

  /** Returns a snapper for a graph, with or without coordinates. */
  public static Snapper of(Graph graph) {
    return new Snapper(graph, new Indexes(graph), null);
  }

  /**
   * Returns a snapper that takes a point to the nearest point of an edge. It shares the indexes.
   */
  public Snapper onRoads() {
    return onRoads(edge -> false);
  }

  /** Returns a snapper like {@link #onRoads()} that passes over these edges. */
  public Snapper onRoads(IntPredicate closed) {
    return new Snapper(graph, indexes, closed);
  }

  /**
   * Returns the state with this id, or else the place that this {@code LAT,LON} snaps to.
   *
   * @throws UnknownStateException if the text is neither
   * @throws IllegalArgumentException if it is a point that {@link #snap} refuses
   */
  public Place resolve(String text) {
    String id = graph.hasState(text) ? text : text.strip();
    if (!graph.hasState(id)) {
      Optional<PointText> point = PointText.parse(id);
      if (point.isPresent()) {
        return snap(point.get().latitude(), point.get().longitude());
      }
    }
    return new Place(graph.id(graph.state(id)), OptionalDouble.empty());
  }

  /**
   * Returns the nearest place on the main network.
   *
   * @throws IllegalArgumentException if the graph has no geographic coordinates, or the point lies
   *     outside the network's bounds and farther from it than both 5 km and a tenth of its extent
   */
  public Place snap(double latitude, double longitude) {
    if (graph.geometry().filter(Geometry::isGeographic).isEmpty()) {
      throw new IllegalArgumentException(
          "%s,%s looks like LAT,LON, but the graph has no geographic coordinates; give an id"
              .formatted(latitude, longitude));
    }
    if (!isOnMap(latitude, longitude)) {
      throw new IllegalArgumentException(explainMiss(latitude, longitude));
    }
    return nearest(longitude, latitude);
  }

  /**
   * Returns the place on the main network that is nearest to a point in the graph's own
   * coordinates, however far that is.
   *
   * @throws IllegalArgumentException if the graph has no coordinates, or all its edges are closed
   */
  public Place nearest(double x, double y) {
    return closedEdges == null ? nearestState(x, y) : nearestOnRoad(x, y, closedEdges);
  }

  /** Returns a place's x and y, which are NaN if it has no coordinates. */
  public double[] coordinates(Place place) {
    List<EdgePoint> points = place.waypoint().points();
    if (!points.isEmpty()) {
      EdgeLine rest = EdgeLine.of(graph, points.get(0).edge()).cut(points.get(0).fraction(), 1);
      return new double[] {rest.x(0), rest.y(0)};
    }
    int state = graph.state(place.waypoint().label());
    return graph
        .geometry()
        .map(geometry -> new double[] {geometry.x(state), geometry.y(state)})
        .orElseGet(() -> new double[] {Double.NaN, Double.NaN});
  }

  Graph graph() {
    return graph;
  }

  Roads roads() {
    return indexes.roads();
  }

  private Place nearestOnRoad(double x, double y, IntPredicate closed) {
    MainNetwork main = network();
    IntPredicate usable = edge -> main.containsEdge(edge) && !closed.test(edge);
    // The nearest state lies on a road, so only unusable edges call for a wider look.
    double toState = nearestState(x, y).snapDistance().orElseThrow();
    double reach =
        toState + Math.max(Double.MIN_NORMAL, main.extent() * LEAST_REACH_SHARE_OF_EXTENT);
    Optional<Roads.Spot> spot = roads().nearest(x, y, reach, usable);
    while (spot.isEmpty() && reach < 2 * (toState + main.extent())) {
      reach *= 2;
      spot = roads().nearest(x, y, reach, usable);
    }
    if (spot.isEmpty()) {
      throw new IllegalArgumentException("the main network has no open road to snap to");
    }
    EdgeLine.Projection at = spot.get().at();
    String label = new PointText(at.y(), at.x()).toString();
    return new Place(label, OptionalDouble.of(at.distance()), roads().waypoint(spot.get(), label));
  }

  private Place nearestState(double x, double y) {
    MainNetwork main = network();
    int state = main.nearest(x, y);
    return new Place(graph.id(state), OptionalDouble.of(main.distance(x, y, state)));
  }

  private boolean isOnMap(double lat, double lon) {
    if (!Earth.contains(lat, lon)) {
      return false;
    }
    double[] bounds = network().bounds();
    boolean inside = lon >= bounds[0] && lat >= bounds[1] && lon <= bounds[2] && lat <= bounds[3];
    double reach = Math.max(ALWAYS_NEAR_METRES, network().extent() * NEAR_SHARE_OF_EXTENT);
    return inside || metresFromNetwork(lat, lon) <= reach;
  }

  private double metresFromNetwork(double lat, double lon) {
    return nearestState(lon, lat).snapDistance().orElseThrow();
  }

  private String explainMiss(double first, double second) {
    String problem =
        Earth.contains(first, second)
            ? String.format(
                Locale.ROOT, "is %,.0f km from the map", metresFromNetwork(first, second) / 1000)
            : "is not a latitude (-90 to 90) and a longitude (-180 to 180)";
    double[] bounds = network().bounds();
    String hint =
        isOnMap(second, first)
            ? "the coordinates look swapped: the order is LAT,LON, so try " + second + "," + first
            : String.format(
                Locale.ROOT,
                "the map covers latitudes %.4f to %.4f and longitudes %.4f to %.4f",
                bounds[1],
                bounds[3],
                bounds[0],
                bounds[2]);
    return "the point " + first + "," + second + " " + problem + "; " + hint;
  }

  private MainNetwork network() {
    return indexes.network();
  }

  private static final class Indexes {
    private final Graph graph;
    private @Nullable MainNetwork network;
    private @Nullable Roads roads;

    Indexes(Graph graph) {
      this.graph = graph;
    }

    synchronized MainNetwork network() {
      if (network == null) {
        network = new MainNetwork(graph, geometry());
      }
      return network;
    }

    synchronized Roads roads() {
      if (roads == null) {
        roads = new Roads(graph, geometry());
      }
      return roads;
    }

    private Geometry geometry() {
      return graph
          .geometry()
          .orElseThrow(() -> new IllegalArgumentException("the graph has no coordinates"));
    }
  }
}
