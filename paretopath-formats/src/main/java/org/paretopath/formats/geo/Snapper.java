package org.paretopath.formats.geo;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.Waypoint;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.UnknownStateException;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.geo.Reach;
import org.paretopath.network.geo.Roads;
import org.paretopath.network.geo.Roads.Spot;

/**
 * Turns an id, {@code LAT,LON} or {@code xy:X,Y} into a place. A point goes to the nearest state,
 * or {@linkplain #onRoads the nearest point of an edge}, but into no tunnel and onto no ferry while
 * a street is near. If that place is cut off, the point may move a little farther. The spatial
 * indexes are built on first use. Safe to share between threads.
 */
public final class Snapper {
  /**
   * How much farther than its nearest road a point may move, if that is cut off or out of reach.
   */
  private static final double NEAR_METRES = 250;

  /** The same, if a condition dropped that road. */
  private static final double BESIDE_METRES = 50;

  private static final double ALWAYS_NEAR_METRES = 5_000;
  private static final double NEAR_SHARE_OF_EXTENT = 0.1;

  private final Graph graph;
  private final Indexes indexes;
  private final boolean junctions;

  /** NaN for the usual distances. */
  private final double within;

  private final @Nullable Areas avoided;

  private Snapper(
      Graph graph, Indexes indexes, boolean junctions, double within, @Nullable Areas avoided) {
    this.graph = graph;
    this.indexes = indexes;
    this.junctions = junctions;
    this.within = within;
    this.avoided = avoided;
  }

  /** Returns a snapper for a graph, with or without coordinates. */
  public static Snapper of(Graph graph) {
    return new Snapper(graph, new Indexes(graph), true, Double.NaN, null);
  }

  /**
   * Returns a snapper that takes a point to the nearest point of an edge. It shares the indexes.
   */
  public Snapper onRoads() {
    return new Snapper(graph, indexes, false, within, avoided);
  }

  /** Returns one that moves a point at most so much farther than its nearest road, likewise. */
  public Snapper within(double metres) {
    return new Snapper(graph, indexes, junctions, metres, avoided);
  }

  /**
   * Returns one whose places keep the stretch of their edge that lies outside these areas,
   * likewise.
   */
  public Snapper avoiding(Areas areas) {
    return new Snapper(graph, indexes, junctions, within, areas);
  }

  /**
   * Returns {@link Areas#touchedEdges} for this graph, and keeps the index of its edges for the
   * next areas.
   */
  public BitSet touchedEdges(Areas areas) {
    return areas.touchedEdges(graph, () -> roads().edges());
  }

  /**
   * Returns the state with this id, or else the place of this point.
   *
   * @throws UnknownStateException if the text is neither
   * @throws IllegalArgumentException if it is a point that {@link #snap} refuses
   */
  public Place resolve(String text) {
    return placed(pin(text));
  }

  /**
   * Returns the place of a point.
   *
   * @throws IllegalArgumentException if the graph has no geographic coordinates, if no open road is
   *     near, or if the point lies outside the network's bounds and farther from it than both 5 km
   *     and a tenth of its extent
   */
  public Place snap(double latitude, double longitude) {
    String text = latitude + "," + longitude;
    return placed(graph.grid().isPresent() ? pin(text) : pinOnEarth(text, latitude, longitude));
  }

  /**
   * Returns the place of a point in the graph's own coordinates, however far from the network it
   * is.
   */
  public Place nearest(double x, double y) {
    return placed(pin(label(x, y), x, y));
  }

  private static Place placed(Pin pin) {
    pin.obstacle()
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(reason);
            });
    return pin.place();
  }

  /** Reads a text as {@link #resolve} does, and leaves its place to an {@link Itinerary}. */
  public Pin pin(String text) {
    if (graph.grid().isPresent()) {
      return fixed(text, indexes.cells().place(text));
    }
    String id = graph.hasState(text) ? text : text.strip();
    PointText point = graph.hasState(id) ? null : PointText.parse(id).orElse(null);
    double[] own = graph.hasState(id) ? null : PointText.parseOwn(id).orElse(null);
    if (point != null) {
      return pinOnEarth(id, point.latitude(), point.longitude());
    } else if (own != null && isGeographic()) {
      double[] degrees =
          Crs.parse(graph.metadata().properties().getOrDefault(Crs.PROPERTY, Crs.WGS84.name()))
              .toDegrees(own);
      return pinOnEarth(id, degrees[1], degrees[0]);
    }
    return own != null
        ? pin(id, own[0], own[1])
        : fixed(text, new Place(graph.id(graph.state(id)), OptionalDouble.empty()));
  }

  private Pin fixed(String text, Place place) {
    return new Pin(this, text, Double.NaN, Double.NaN, place, 0, "");
  }

  /** Returns the pin of a point in the graph's coordinates, which messages call {@code text}. */
  public Pin pin(String text, double x, double y) {
    if (graph.grid().isPresent()) {
      return fixed(text, indexes.cells().place(text, x, y));
    }
    Spot road = nearestInReach(x, y, false);
    Spot spot = junctions ? nearestInReach(x, y, true) : road;
    Roads.Dropped dropped = roads().droppedBefore(x, y, road.distance()).orElse(null);
    double spare =
        dropped == null
            ? allowed(NEAR_METRES)
            : dropped.distance() + allowed(BESIDE_METRES) - road.distance();
    String obstacle =
        dropped != null && spare < 0
            ? "lies by a road that " + dropped.cause() + " drops"
            : isAvoided(spot) ? "lies by a road in an area of --avoid" : "";
    return new Pin(this, text, x, y, place(spot), spot.distance() + spare, obstacle);
  }

  /** A planar graph's unit is not known, so its points stay where they are. */
  private double allowed(double usual) {
    return !Double.isNaN(within) ? within : isGeographic() ? usual : 0;
  }

  private Spot nearestInReach(double x, double y, boolean ends) {
    Spot any =
        roads()
            .nearest(x, y, Double.POSITIVE_INFINITY, ends, spot -> true)
            .orElseThrow(
                () -> new IllegalArgumentException("no edge of the graph has coordinates"));
    return isInReach(any) || !isGeographic()
        ? any
        : roads()
            .nearest(
                x, y, any.distance() + Math.max(NEAR_METRES, allowed(0)), ends, this::isInReach)
            .orElse(any);
  }

  private boolean isInReach(Spot spot) {
    return !Roads.isOutOfReach(graph, spot.edge());
  }

  private boolean isAvoided(Spot spot) {
    return avoided != null
        && avoided.touches(
            EdgeLine.through(
                new double[] {spot.at().x(), spot.at().y(), spot.at().x(), spot.at().y()},
                isGeographic()),
            isGeographic());
  }

  private Place place(Spot spot) {
    String label = label(spot.at().x(), spot.at().y());
    Waypoint waypoint = roads().waypoint(spot, label);
    if (avoided != null && !isAvoided(spot)) {
      Areas areas = avoided;
      waypoint =
          waypoint.withOpenStretches(
              waypoint.points().stream()
                  .flatMap(point -> areas.stretchOutside(graph, point).stream())
                  .toList());
    }
    return new Place(
        junctions ? waypoint.label() : label, OptionalDouble.of(spot.distance()), waypoint);
  }

  private String label(double x, double y) {
    return isGeographic() ? new PointText(y, x).toString() : "xy:" + new PointText(x, y);
  }

  Pin.Choice choice(Place place) {
    List<EdgePoint> points = place.waypoint().points();
    return new Pin.Choice(
        place,
        points.isEmpty()
            ? reach().ofState(graph.state(place.waypoint().label()))
            : reach().ofEdges(points.stream().mapToInt(EdgePoint::edge).toArray()));
  }

  Stream<Pin.Choice> around(double x, double y, double farthest) {
    return roads().around(x, y, farthest, junctions).stream()
        .filter(spot -> isInReach(spot) && !isAvoided(spot))
        .map(this::place)
        .map(this::choice);
  }

  Optional<Place> nearestOnMainNetwork(double x, double y) {
    return roads()
        .nearest(
            x,
            y,
            Double.POSITIVE_INFINITY,
            junctions,
            spot ->
                isInReach(spot)
                    && isOnMainNetwork(reach().ofEdges(spot.edge()))
                    && (avoided == null
                        || !avoided.touches(EdgeLine.of(graph, spot.edge()), isGeographic())))
        .map(this::place);
  }

  boolean isOnMainNetwork(Reach.Ends ends) {
    return reach().leaves(ends) && reach().arrives(ends);
  }

  /** Returns whether a state is among the largest set of states that all reach each other. */
  public boolean isOnMainNetwork(int state) {
    return isOnMainNetwork(reach().ofState(state));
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

  /**
   * Continues a sentence about the direction of edges with what else may be the cause, or the
   * remedy.
   */
  String restraints() {
    boolean barred =
        graph.split().graph().stateCount() > graph.stateCount()
            || IntStream.range(0, graph.stateCount()).anyMatch(graph::isTerminal);
    return (barred ? ", or past a ban" : "")
        + (graph.metadata().properties().containsKey("profile")
            ? ""
            : "; if the edges run both ways, read them with " + ReadOptions.UNDIRECTED);
  }

  /** Returns whether it has worked out the main network, which takes a pass over all edges. */
  public boolean knowsWhatIsCutOff() {
    return indexes.reach != null;
  }

  boolean avoids() {
    return avoided != null;
  }

  boolean isGeographic() {
    return graph.geometry().filter(Geometry::isGeographic).isPresent();
  }

  Graph graph() {
    return graph;
  }

  Roads roads() {
    return indexes.roads();
  }

  Reach reach() {
    return indexes.reach();
  }

  private Pin pinOnEarth(String text, double latitude, double longitude) {
    String refusal = graph.metadata().properties().get(Crs.REFUSAL_PROPERTY);
    if (refusal != null || !isGeographic()) {
      throw new IllegalArgumentException(
          refusal != null
              ? refusal
              : "%s looks like LAT,LON, but the graph has no geographic coordinates; give an id%s"
                  .formatted(text, graph.geometry().isPresent() ? " or xy:X,Y" : ""));
    } else if (!isOnMap(latitude, longitude)) {
      throw new IllegalArgumentException(explainMiss(latitude, longitude));
    }
    return pin(text, longitude, latitude);
  }

  private boolean isOnMap(double lat, double lon) {
    return Earth.contains(lat, lon)
        && (roads().edges().bounds().contains(lon, lat)
            || roads()
                .nearest(
                    lon,
                    lat,
                    Math.max(ALWAYS_NEAR_METRES, roads().extent() * NEAR_SHARE_OF_EXTENT),
                    false,
                    spot -> true)
                .isPresent());
  }

  private String explainMiss(double first, double second) {
    String problem =
        Earth.contains(first, second)
            ? String.format(
                Locale.ROOT,
                "is %,.0f km from the map",
                nearestInReach(second, first, false).distance() / 1000)
            : "is not a latitude (-90 to 90) and a longitude (-180 to 180)";
    var box = roads().edges().bounds();
    String hint =
        isOnMap(second, first)
            ? "the coordinates look swapped: the order is LAT,LON, so try " + second + "," + first
            : String.format(
                Locale.ROOT,
                "the map covers latitudes %.4f to %.4f and longitudes %.4f to %.4f",
                box.getMinY(),
                box.getMaxY(),
                box.getMinX(),
                box.getMaxX());
    return "the point " + first + "," + second + " " + problem + "; " + hint;
  }

  private static final class Indexes {
    private final Graph graph;
    private volatile @Nullable Reach reach;
    private @Nullable Roads roads;
    private @Nullable Cells cells;

    Indexes(Graph graph) {
      this.graph = graph;
    }

    synchronized Reach reach() {
      Reach known = reach;
      known = known == null ? new Reach(graph) : known;
      reach = known;
      return known;
    }

    synchronized Cells cells() {
      cells = cells == null ? new Cells(graph) : cells;
      return cells;
    }

    synchronized Roads roads() {
      roads = roads == null ? new Roads(graph) : roads;
      return roads;
    }
  }
}
