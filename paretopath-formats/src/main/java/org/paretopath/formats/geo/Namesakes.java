package org.paretopath.formats.geo;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paretopath.formats.geo.RoadCells.Access;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.MapFeature;

/**
 * All that bears one name, and the places that this makes. A square, its stops and the pieces of a
 * street with gaps are one place, while the next village's street of that name is another.
 */
final class Namesakes {
  private static final double CELL_METRES = 400;

  /** Two shops of a chain are two places, unless they are this near. */
  private static final double SAME_BUILDING_METRES = 100;

  private static final int LANDMARK_TO_ROAD_METRES = 600;
  private static final int SETTLEMENT_TO_ROAD_METRES = 2000;

  private record Mention(String spelling, MapFeature feature) {}

  /** What lies together. */
  private static final class Cluster {
    final IntArrayList edges = new IntArrayList();
    final List<Listing> points = new ArrayList<>();
  }

  private final Graph graph;
  private final IntArrayList edges = new IntArrayList(0);
  private final List<Mention> mentions = new ArrayList<>(0);

  Namesakes(Graph graph) {
    this.graph = graph;
  }

  static String streetName(Graph graph, int edge) {
    return graph.metadata().edgeAttributes().get(edge, "name").strip();
  }

  void add(int edge) {
    edges.add(edge);
  }

  void add(String spelling, MapFeature feature) {
    mentions.add(new Mention(spelling, feature));
  }

  /** Returns the places, as yet without localities. */
  List<Listing> places(RoadCells roads) {
    Geometry geometry = graph.geometry().orElseThrow();
    List<Listing> places = new ArrayList<>();
    List<Listing> points = new ArrayList<>();
    for (Mention mention : mentions) {
      listing(mention, roads)
          .ifPresent(point -> (point.rank() < Settlements.OTHER ? places : points).add(point));
    }
    var clusters = new Clusters(Grid.ofMetres(CELL_METRES, geometry.isGeographic()));
    int[] ofPoints =
        points.stream().mapToInt(point -> clusters.add(point.x(), point.y())).toArray();
    int[] ofEdges = new int[edges.size()];
    for (int i = 0; i < ofEdges.length; i++) {
      int tail = graph.tail(edges.get(i));
      int head = graph.head(edges.get(i));
      ofEdges[i] = clusters.add(geometry.x(tail), geometry.y(tail));
      clusters.join(ofEdges[i], clusters.add(geometry.x(head), geometry.y(head)));
    }
    Map<Integer, Cluster> found = new LinkedHashMap<>();
    for (int i = 0; i < ofEdges.length; i++) {
      found.computeIfAbsent(clusters.of(ofEdges[i]), any -> new Cluster()).edges.add(edges.get(i));
    }
    for (int i = 0; i < ofPoints.length; i++) {
      found
          .computeIfAbsent(clusters.of(ofPoints[i]), any -> new Cluster())
          .points
          .add(points.get(i));
    }
    found.values().forEach(cluster -> places.addAll(placesOf(cluster, roads)));
    return places;
  }

  private static Optional<Listing> listing(Mention mention, RoadCells roads) {
    MapFeature feature = mention.feature;
    double[] at = feature.parts().get(0);
    int rank = Listing.rank(feature.type());
    Access access =
        roads.at(
            at[0],
            at[1],
            rank < Settlements.OTHER ? SETTLEMENT_TO_ROAD_METRES : LANDMARK_TO_ROAD_METRES);
    var place = new NamedPlace(feature.name(), feature.type(), "", at[0], at[1], Optional.empty());
    return access == Access.NO_ROAD
        ? Optional.empty()
        : Optional.of(
            new Listing(place, mention.spelling, rank, 0, access == Access.MAIN_NETWORK, ""));
  }

  private List<Listing> placesOf(Cluster cluster, RoadCells roads) {
    List<Listing> parts = cluster.points;
    if (!cluster.edges.isEmpty()) {
      parts.add(street(cluster.edges.toArray(), roads));
    }
    if (parts.size() == 1) {
      return parts;
    }
    double x = parts.stream().mapToDouble(Listing::x).average().orElseThrow();
    double y = parts.stream().mapToDouble(Listing::y).average().orElseThrow();
    parts.sort(
        Comparator.comparing((Listing part) -> !part.isOffered())
            .thenComparingInt(Listing::rank)
            .thenComparingDouble(part -> Math.hypot(part.x() - x, part.y() - y)));
    if (parts.stream().anyMatch(part -> part.rank() != Listing.LANDMARK)) {
      return List.of(parts.get(0).withSize(cluster.edges.size() + parts.size()));
    }
    List<Listing> apart = new ArrayList<>();
    for (Listing part : parts) {
      if (apart.stream()
          .allMatch(
              other ->
                  Earth.metres(part.y(), part.x(), other.y(), other.x()) > SAME_BUILDING_METRES)) {
        apart.add(part);
      }
    }
    return apart;
  }

  /**
   * A street lies on the edge nearest to its middle, of those on the main network if it has any.
   */
  private Listing street(int[] all, RoadCells roads) {
    Geometry geometry = graph.geometry().orElseThrow();
    double x = 0;
    double y = 0;
    for (int edge : all) {
      x += geometry.x(graph.tail(edge)) / all.length;
      y += geometry.y(graph.tail(edge)) / all.length;
    }
    int central = all[0];
    for (int edge : all) {
      int order = Boolean.compare(roads.isMain(edge), roads.isMain(central));
      if (order > 0 || (order == 0 && gap(edge, x, y, geometry) < gap(central, x, y, geometry))) {
        central = edge;
      }
    }
    EdgeLine half = EdgeLine.of(graph, central).cut(0.5, 1);
    String name = streetName(graph, central);
    var place = new NamedPlace(name, NamedPlace.STREET, "", half.x(0), half.y(0), Optional.empty());
    return new Listing(place, name, Listing.STREET, all.length, roads.isMain(central), "");
  }

  private double gap(int edge, double x, double y, Geometry geometry) {
    int tail = graph.tail(edge);
    int head = graph.head(edge);
    return Math.abs(geometry.x(tail) - x)
        + Math.abs(geometry.y(tail) - y)
        + Math.abs(geometry.x(head) - x)
        + Math.abs(geometry.y(head) - y);
  }
}
