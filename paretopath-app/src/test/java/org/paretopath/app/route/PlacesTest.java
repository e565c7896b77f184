package org.paretopath.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.app.Run;

/** Where a point joins the roads. A thousandth of a degree is 111 m here. */
class PlacesTest {
  private static final String GOAL = "--to=0,0.01";
  @TempDir Path folder;

  /**
   * A main road along the equator, a lane beside it that it meets, and two roads that meet nothing.
   */
  private Run route(String... options) throws IOException {
    Path roads =
        Files.writeString(
            folder.resolve("roads.csv"),
            """
        WKT,name
        "LINESTRING (0 0,0.01 0)",main
        "LINESTRING (0.01 0,0.011 0)",main
        "LINESTRING (0 0,0 -0.001,0.004 -0.001)",lane
        "LINESTRING (0.002 0.002,0.004 0.002)",near
        "LINESTRING (0.002 0.004,0.004 0.004,0.004 0.009)",far
        """);
    return Run.of(
        Stream.concat(
                Stream.of("route", roads, "--crs=EPSG:4326", "--format=json"), Stream.of(options))
            .toArray());
  }

  @Test
  void aPointOnARoadThatIsCutOffMovesALittleAndNoMore() throws IOException {
    assertThat(route("--from=0.002,0.003", GOAL).json().get("from").asText()).isEqualTo("0,0.003");
    Run far = route("--from=0.004,0.003", GOAL);
    assertThat(far.exit()).isEqualTo(1);
    assertThat(far.json().get("message").asText()).contains("no road joins", "0,0.003, 445 m away");
    assertThat(route("--from=0.004,0.003", GOAL, "--snap-within=500").exit()).isZero();
    assertThat(route("--from=0.002,0.003", GOAL, "--snap-within=0").exit()).isEqualTo(1);
  }

  @Test
  void aTripWithinAnIslandStaysOnIt() throws IOException {
    assertThat(
            route("--from=0.002,0.0025", "--to=0.002,0.0035")
                .json()
                .at("/solutions/0/cost/0")
                .asDouble())
        .isBetween(111.0, 112.0);
  }

  @Test
  void aPointByADroppedRoadMovesAtMostFiftyMetresFarther() throws IOException {
    String noLane = "--where=name != 'lane'";
    assertThat(route("--from=-0.0007,0.003", GOAL, noLane).json().get("from").asText())
        .isEqualTo("0,0.003");
    assertThat(route("--from=-0.001,0.003", GOAL, noLane).json().get("message").asText())
        .contains("--where drops", "111 m away");
  }

  @Test
  void anAreaLeavesOpenTheStretchOfAnEndsOwnRoadOutsideIt() throws IOException {
    String avoid =
        "--avoid="
            + Files.writeString(
                folder.resolve("flood.geojson"),
                "{\"type\":\"Polygon\",\"coordinates\":[[[0.006,-0.0001],[0.007,-0.0001],[0.007,0.0001],[0.006,0.0001]]]}");
    assertThat(route("--from=0,0.008", GOAL, avoid).json().at("/solutions/0/cost/0").asDouble())
        .isBetween(222.0, 223.0);
    assertThat(route("--from=0,0.005", GOAL, avoid).json().get("status").asText())
        .isEqualTo("unreachable");
  }

  @Test
  void aPointMayBeGivenInTheFilesOwnSystem() throws IOException {
    Path roads =
        Files.writeString(
            folder.resolve("utm.csv"), "WKT\n\"LINESTRING (500000 5500000,501000 5500000)\"\n");
    Run run =
        Run.of(
            "route",
            roads,
            "--crs=EPSG:32632",
            "--from=xy:500200,5500010",
            "--to=xy:500700,5500000",
            "--format=json");
    assertThat(run.json().at("/solutions/0/cost/0").asDouble()).isBetween(500.0, 500.4);
    assertThat(run.json().get("from_snap_metres").asDouble()).isBetween(9.9, 10.1);
  }
}
