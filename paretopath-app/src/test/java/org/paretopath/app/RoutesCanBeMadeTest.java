package org.paretopath.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.graph.Earth;
import org.paretopath.testing.SharedData;

/** Walks the examples' routes along their lines and heights, with no help from their costs. */
class RoutesCanBeMadeTest {
  private static final String CAR = "@../examples/electric-car.args";
  private static final String VALLEY = "42.463,1.491";
  private static final String BEYOND_THE_PASS = "42.543,1.733";
  private static final int POSTS = 1201;

  @TempDir Path folder;

  /** A point of a route: how far along it, and how high. */
  private record Point(double metres, double height) {}

  private static Run route(Path map, Path heights, String from, String to, Object... more) {
    List<Object> args =
        new ArrayList<>(List.of("route", map, "--elevation", heights, "--from", from, "--to", to));
    args.addAll(List.of(more));
    args.addAll(List.of("--format=geojson", "--heights"));
    return Run.of(args.toArray());
  }

  private static Run andorra(String from, String to, Object... more) {
    return route(
        SharedData.path("data/osm/andorra.osm.pbf"),
        SharedData.path("data/elevation"),
        from,
        to,
        more);
  }

  private static JsonNode routes(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json().get("features");
  }

  private static List<Point> points(JsonNode route) {
    List<Point> points = new ArrayList<>();
    JsonNode last = route.at("/geometry/coordinates/0");
    double metres = 0;
    for (JsonNode at : route.at("/geometry/coordinates")) {
      metres +=
          Earth.metres(
              last.get(1).asDouble(),
              last.get(0).asDouble(),
              at.get(1).asDouble(),
              at.get(0).asDouble());
      points.add(new Point(metres, at.get(2).asDouble()));
      last = at;
    }
    return points;
  }

  /** Returns the least charge on the way, for the example's car in still air at a walking pace. */
  private static double leastCharge(JsonNode route, double capacity, double start) {
    List<Point> points = points(route);
    double charge = start;
    double least = start;
    for (int i = 1; i < points.size(); i++) {
      double metres = points.get(i).metres - points.get(i - 1).metres;
      double work = 9.81 * 1900 * (0.01 * metres + points.get(i).height - points.get(i - 1).height);
      charge = Math.min(capacity, charge - (work > 0 ? work / 0.9 : 0.65 * work) / 3600);
      least = Math.min(least, charge);
    }
    return least;
  }

  @Test
  void theCarGetsOverThePassOrIsToldThatItCannot() {
    for (Run flat :
        List.of(
            andorra(VALLEY, BEYOND_THE_PASS, CAR, "--battery=wh=12000"),
            andorra(BEYOND_THE_PASS, VALLEY, CAR, "--charge=2kWh"))) {
      assertThat(flat.exit()).isEqualTo(1);
      assertThat(flat.err()).contains("the battery runs out");
    }
    assertThat(routes(andorra(VALLEY, BEYOND_THE_PASS, CAR, "--battery=wh=13500")))
        .isNotEmpty()
        .allSatisfy(route -> assertThat(leastCharge(route, 13500, 13500)).isBetween(0.0, 3000.0));
    assertThat(routes(andorra(BEYOND_THE_PASS, VALLEY, CAR, "--charge=2400")))
        .isNotEmpty()
        .allSatisfy(route -> assertThat(leastCharge(route, 60000, 2400)).isBetween(0.0, 600.0));
  }

  /** The one road climbs 150 m and falls as much, which takes some 1,100 Wh and returns 350. */
  @Test
  void aCrestWithinOneEdgeNeedsItsCharge() throws IOException {
    ByteBuffer tile = ByteBuffer.allocate(2 * POSTS * POSTS);
    for (int post = 0; post < POSTS * POSTS; post++) {
      tile.putShort((short) Math.max(0, 500 - 7 * Math.abs(post / POSTS - 1056)));
    }
    Files.write(folder.resolve("N42E001.hgt"), tile.array());
    Path map =
        Files.writeString(
            folder.resolve("crest.osm"),
            """
        <osm version='0.6'><node id='1' lat='42.10' lon='1.5'/><node id='2' lat='42.14' lon='1.5'/>
        <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way></osm>
        """);
    JsonNode route = routes(route(map, folder, "1", "2", CAR, "--charge=1300")).get(0);
    assertThat(leastCharge(route, 60000, 1300)).isBetween(0.0, 300.0);
    assertThat(route.at("/properties/wh").asDouble()).isLessThan(900);
    assertThat(route(map, folder, "1", "2", CAR, "--charge=1000").exit()).isEqualTo(1);
  }

  private static double steepest(JsonNode route) {
    List<Point> points = points(route);
    double most = 0;
    for (int from = 0, to = 0; to < points.size(); ) {
      double metres = points.get(to).metres - points.get(from).metres;
      if (metres < 50) {
        to++;
      } else {
        most =
            Math.max(
                most, 100 * Math.abs(points.get(to).height - points.get(from++).height) / metres);
      }
    }
    return most;
  }

  @Test
  void eachRouteOfTheWheelchairIsAsSteepAsItSays() {
    Path map = SharedData.path("data/osm/monaco.osm.gz");
    Path heights = SharedData.path("data/elevation");
    String chair = "@../examples/wheelchair.args";
    JsonNode front = routes(route(map, heights, "43.7350,7.4210", "43.7318,7.4135", chair));
    assertThat(front)
        .allSatisfy(
            route ->
                assertThat(steepest(route))
                    .isCloseTo(route.at("/properties/slope").asDouble(), within(2.0)));
    assertThat(
            routes(
                route(map, heights, "43.7350,7.4210", "43.7318,7.4135", chair, "--max=slope=15")))
        .hasSizeBetween(1, front.size() - 1)
        .allSatisfy(route -> assertThat(steepest(route)).isLessThan(16));
  }
}
