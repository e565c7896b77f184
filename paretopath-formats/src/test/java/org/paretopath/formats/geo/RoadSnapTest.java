package org.paretopath.formats.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.Waypoint;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;

class RoadSnapTest {
  /** A two-way road along the equator, a one-way bow north of it, and an island further north. */
  private static final Graph ROADS = roads();

  private final Snapper snapper = Snapper.of(ROADS).onRoads();

  private static Graph roads() {
    GraphBuilder builder = Graph.builder("m").geographic(true);
    builder.edge("w", "e", 4).edge("e", "w", 4).edge("w", "e", 6).edge("i", "j", 1);
    builder.coordinates(0, 0, 0).coordinates(1, 0.04, 0);
    builder.coordinates(2, 0.01, 0.012).coordinates(3, 0.02, 0.012);
    return builder.shape(2, 0, 0.01, 0.04, 0.01).build();
  }

  @Test
  void aPointLiesOnBothDirectionsOfItsRoadAndOnNoOtherEdge() {
    Place place = snapper.resolve("0.001 0.01");

    assertThat(place.id()).isEqualTo("0,0.01");
    assertThat(place.snapDistance().orElseThrow()).isCloseTo(111.2, within(0.1));
    assertThat(place.waypoint().points()).map(EdgePoint::edge).containsExactly(0, 1);
    assertThat(place.waypoint().points().get(0).fraction()).isCloseTo(0.25, within(1e-9));
    assertThat(place.waypoint().points().get(1).fraction()).isCloseTo(0.75, within(1e-9));
    assertThat(snapper.coordinates(place)).containsExactly(new double[] {0.01, 0}, within(1e-9));
  }

  @Test
  void passesOverAnIslandIfAnotherRoadIsNear() {
    Place bow = snapper.snap(0.012, 0.02);
    assertThat(bow.id()).isEqualTo("0.01,0.02");
    assertThat(bow.waypoint().points()).map(EdgePoint::edge).containsExactly(2);
    assertThat(bow.waypoint().points().get(0).fraction()).isCloseTo(0.5, within(1e-6));

    assertThat(snapper.within(200).snap(0.012, 0.02).id()).isEqualTo("0.012,0.02");
  }

  @Test
  void aPointAtAJunctionMayLeaveByAnyEdge() {
    Place place = snapper.snap(-0.001, 0.041);

    assertThat(place.id()).isEqualTo("0,0.04");
    assertThat(place.waypoint()).isEqualTo(Waypoint.at("e"));
    assertThat(snapper.resolve("w").id()).isEqualTo("w");
  }

  /** The first points are found by a pass over the edges, and the later ones by the tree. */
  @ParameterizedTest
  @CsvSource({"8.7, 49.4", "179.99, -17", "-20, 78"})
  void findsWhatAWalkAlongEveryEdgeFinds(double west, double south) {
    var random = new Random(1);
    GraphBuilder builder = Graph.builder("m").geographic(true);
    int states = 25;
    for (int i = 0; i < states; i++) {
      builder.edge("" + i, "" + (i + 1) % states, 1);
      builder.coordinates(i, east(west, random), south + 0.02 * random.nextDouble());
      builder.shape(i, east(west, random), south + 0.02 * random.nextDouble());
    }
    Graph graph = builder.build();
    Geometry map = graph.geometry().orElseThrow();
    Snapper roads = Snapper.of(graph).onRoads();

    for (int trial = 0; trial < 120; trial++) {
      double[] point = {east(west, random), south - 0.01 + 0.04 * random.nextDouble()};
      double least = Double.POSITIVE_INFINITY;
      for (int edge = 0; edge < states; edge++) {
        for (int end : new int[] {edge, graph.head(edge)}) {
          least = Math.min(least, walk(point, map.shape(edge), map.x(end), map.y(end)));
        }
      }
      assertThat(roads.nearest(point[0], point[1]).snapDistance().orElseThrow())
          .isBetween(least - 1.5, least + 0.01);
    }
  }

  private static double east(double west, Random random) {
    return Math.IEEEremainder(west + 0.02 * random.nextDouble(), 360);
  }

  private static double walk(double[] point, double[] from, double toX, double toY) {
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= 1000; step++) {
      double x = from[0] + Math.IEEEremainder(toX - from[0], 360) * step / 1000;
      double y = from[1] + (toY - from[1]) * step / 1000;
      least = Math.min(least, Earth.metres(point[1], point[0], y, x));
    }
    return least;
  }
}
