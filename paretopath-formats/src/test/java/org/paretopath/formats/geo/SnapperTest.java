package org.paretopath.formats.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.UnknownStateException;

class SnapperTest {
  private final Snapper valley = Snapper.of(ring(42.50, 1.50, 42.51, 1.50, 42.51, 1.52).build());

  /** A one-way ring through states 0, 1, … at these latitudes and longitudes. */
  private static GraphBuilder ring(double... latLon) {
    int count = latLon.length / 2;
    GraphBuilder builder = Graph.builder("c").numberedStates(0, count).geographic(true);
    for (int state = 0; state < count; state++) {
      builder.coordinates(state, latLon[2 * state + 1], latLon[2 * state]);
      builder.cost(builder.addEdge(state, (state + 1) % count), 0, 1, 0);
    }
    return builder;
  }

  @ParameterizedTest
  @ValueSource(strings = {"42.501,1.5", " 42.501, 1.5 ", "(42.501, +1.50)", "42.501°,1.5°"})
  void snapsAndReportsTheDistance(String point) {
    Place place = valley.resolve(point);
    assertThat(place.id()).isEqualTo("0");
    assertThat(place.snapDistance().orElseThrow()).isCloseTo(111.2, within(0.1));
  }

  @Test
  void anIdWinsOverAPoint() {
    Graph graph = Graph.builder("c").edge("1,2", "b", 1).build();
    assertThat(Snapper.of(graph).resolve("1,2").snapDistance()).isEmpty();
    assertThatThrownBy(() -> Snapper.of(graph).resolve("1,3"))
        .hasMessageContaining("no geographic coordinates");
    assertThatThrownBy(() -> valley.resolve("nowhere")).isInstanceOf(UnknownStateException.class);
  }

  @Test
  void passesOverIslandsAndDeadEnds() {
    GraphBuilder builder = ring(42.50, 1.50, 42.51, 1.50, 42.51, 1.52).edge("2", "trap", 1);
    builder.coordinates(builder.addState("trap"), 1.53, 42.51);
    builder.coordinates(builder.addState("island"), 1.531, 42.51);
    assertThat(Snapper.of(builder.build()).within(1000).resolve("42.51,1.531").id()).isEqualTo("2");
    assertThat(Snapper.of(builder.build()).resolve("42.51,1.531").id()).isEqualTo("trap");
  }

  @Test
  void aTerminalDoesNotConnectWhatLiesBehindIt() {
    GraphBuilder builder = ring(42.50, 1.50, 42.51, 1.50, 42.51, 1.52);
    builder.edge("2", "zone", 1).edge("zone", "2", 1).edge("zone", "x", 1).edge("x", "zone", 1);
    builder.terminal(builder.addState("zone")).coordinates(builder.addState("x"), 1.53, 42.51);
    assertThat(Snapper.of(builder.build()).within(1000).resolve("42.51,1.53").id()).isEqualTo("2");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void passesOverWhatBansCutOff(boolean banOnLeaving) {
    GraphBuilder builder = ring(42.50, 1.50, 42.51, 1.50, 42.51, 1.52, 42.50, 1.52);
    int ramp = builder.addState("ramp");
    builder.coordinates(ramp, 1.53, 42.505);
    int off = builder.addEdge(2, ramp);
    int on = builder.addEdge(ramp, 3);
    builder.cost(off, 0, 1, 0).cost(on, 0, 1, 0);
    Graph free = builder.build();
    assertThat(Snapper.of(free).resolve("42.506,1.53").id()).isEqualTo("ramp");

    builder = free.toBuilder();
    Graph graph = (banOnLeaving ? builder.banTurn(on, 3) : builder.banTurn(1, off)).build();
    Snapper snapper = Snapper.of(graph).within(1000);
    assertThat(snapper.resolve("42.506,1.53").id()).isEqualTo("2");
    Place onRoad = snapper.onRoads().resolve("42.506,1.53");
    assertThat(onRoad.waypoint().points()).singleElement().matches(point -> point.edge() == 2);
  }

  @Test
  void aGraphWithoutCyclesSnapsToAllOfItself() {
    GraphBuilder builder = Graph.builder("c").edge("a", "b", 1).geographic(true);
    Snapper snapper = Snapper.of(builder.coordinates(0, 1, 1).coordinates(1, 2, 2).build());
    assertThat(snapper.resolve("1,1").id()).isEqualTo("a");
    assertThat(snapper.resolve("2,2").id()).isEqualTo("b");
  }

  @Test
  void suggestsASwapOnlyWhereItFits() {
    assertThatThrownBy(() -> valley.resolve("1.5,42.5")).hasMessageContaining("try 42.5,1.5");
    assertThatThrownBy(() -> valley.resolve("48.85,2.35"))
        .hasMessageContaining("708 km from the map")
        .hasMessageNotContaining("swapped");
    assertThatThrownBy(() -> Snapper.of(ring(35.6, 139.7, 35.7, 139.7).build()).snap(139.7, 35.6))
        .hasMessageContainingAll("not a latitude", "swapped");
  }

  @Test
  void findsWhatAFullScanFindsAcrossTheDateLine() {
    Random random = new Random(1);
    double[] latLon = new double[4000];
    for (int i = 0; i < latLon.length; i += 2) {
      latLon[i] = 65 + random.nextInt(40) / 40.0;
      latLon[i + 1] = (random.nextBoolean() ? 1 : -1) * (180 - random.nextInt(40) / 40.0);
    }
    Snapper snapper = Snapper.of(ring(latLon).build());
    for (int i = 0; i < 300; i++) {
      double lat = 65 + random.nextDouble();
      double lon = (random.nextBoolean() ? 1 : -1) * (180 - random.nextDouble());
      double least =
          IntStream.range(0, latLon.length / 2)
              .mapToDouble(
                  state -> Earth.metres(lat, lon, latLon[2 * state], latLon[2 * state + 1]))
              .min()
              .orElseThrow();
      assertThat(snapper.snap(lat, lon).snapDistance().orElseThrow())
          .isCloseTo(least, within(1e-6));
    }
  }

  @Test
  void survivesAVeryLongRoad() {
    double[] latLon = IntStream.range(0, 400_000).mapToDouble(i -> i / 2 * 1e-5).toArray();
    assertThat(Snapper.of(ring(latLon).build()).resolve("1,1").id()).isEqualTo("100000");
  }
}
