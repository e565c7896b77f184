package org.paretopath.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.app.Run;

/** The options that shape a trip, and the shortlist, through the commands. */
class TripOptionsTest {
  /** A square with sides of 1112 m. Its south side, from 1 to 2, is one-way. */
  private static final String SQUARE =
      """
      <osm version="0.6">
        <node id="1" lat="-0.01" lon="0"/><node id="2" lat="-0.01" lon="0.01"/>
        <node id="3" lat="0" lon="0.01"/><node id="4" lat="0" lon="0"/>
        <node id="9" lat="0.0001" lon="0.01"><tag k="place" v="town"/><tag k="name" v="Nördling"/></node>
        <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="oneway" v="yes"/></way>
        <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/><tag k="name" v="East Lane"/></way>
        <way id="3"><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/></way>
        <way id="4"><nd ref="4"/><nd ref="1"/><tag k="highway" v="residential"/></way>
      </osm>
      """;

  private static final String WEST = "-0.0101,0.002";
  private static final String EAST = "-0.0101,0.007";

  @TempDir Path folder;
  private Path map;
  private Path flood;

  @BeforeEach
  void writeFiles() throws IOException {
    map = write("square.osm", SQUARE);
    flood =
        write(
            "flood.geojson",
            "{\"type\":\"Polygon\",\"coordinates\":[[[0.004,-0.011],[0.006,-0.011],[0.005,-0.009]]]}");
  }

  @Test
  void aRouteWithinOneEdgeIsCutToFit() {
    JsonNode feature =
        onMap("route", "--from", WEST, "--to", EAST, "--snap=road", "--format=geojson")
            .json()
            .at("/features/0");

    assertThat(feature.at("/geometry/coordinates")).hasToString("[[0.002,-0.01],[0.007,-0.01]]");
    JsonNode route = feature.get("properties");
    assertThat(route.get("from").asText()).isEqualTo("-0.01,0.002");
    assertThat(route.get("to_snap_metres").asText()).isEqualTo("11.1");
    assertThat(route.get("distance").asInt()).isEqualTo(556);
    assertThat(route.get("path")).isEmpty();
    assertThat(route.get("edges")).hasSize(1);
  }

  @Test
  void everyCommandGoesRoundAgainstAOneWayStreet() throws IOException {
    Path queries = write("q.txt", EAST + " " + WEST + "\n");
    Path sources = write("s.txt", EAST.replace(',', ' ') + "\n");
    Path targets = write("t.txt", WEST + "\n");

    for (Run run :
        new Run[] {
          onMap("route", "--from", EAST, "--to", WEST, "--snap=road", "--format=csv"),
          onMap("batch", "--queries", queries, "--snap=road", "--format=csv"),
          onMap("matrix", "--sources", sources, "--targets", targets, "--snap=road", "--format=csv")
        }) {
      assertThat(run.out())
          .contains("\n\"-0.01,0.007\",\"-0.01,0.002\",complete,,1,3892,2 > 3 > 4 > 1,");
    }
  }

  @Test
  void aTripToItsOwnStartHasALineOfNoLength() {
    Run run = onMap("route", "--from", WEST, "--to", WEST, "--snap=road", "--format=geojson");

    assertThat(run.json().at("/features/0/geometry/coordinates"))
        .hasToString("[[0.002,-0.01],[0.002,-0.01]]");
  }

  @Test
  void aPointGoesToTheNearestRoadUnlessAJunctionIsAskedFor() {
    assertThat(
            onMap("route", "--from", WEST, "--to", EAST, "--format=json")
                .json()
                .get("from_snap_metres")
                .asDouble())
        .isBetween(11.0, 11.2);
    assertThat(
            onMap("route", "--from", WEST, "--to", EAST, "--format=json", "--snap=junction")
                .json()
                .get("from_snap_metres")
                .asDouble())
        .isBetween(222.0, 224.0);
  }

  @Test
  void anAreaIsAvoidedWithAndWithoutAnIndex() {
    Path index = folder.resolve("square.ppx");
    assertThat(onMap("prepare", "-o", index).exit()).isZero();

    Run plain = onMap("route", "--from=1", "--to=2", "--avoid", flood, "--format=json");
    Run indexed = Run.of("route", index, "--from=1", "--to=2", "--avoid", flood, "--format=json");

    assertThat(plain.json().at("/solutions/0/path")).hasToString("[\"1\",\"4\",\"3\",\"2\"]");
    assertThat(indexed.json().get("solutions")).isEqualTo(plain.json().get("solutions"));
    assertThat(plain.err()).isEmpty();
    assertThat(indexed.err()).contains("an index cannot serve --avoid");
  }

  @Test
  void stopsAndEndsMayBeNamesOnTheMap() throws IOException {
    JsonNode route =
        onMap(
                "route",
                "--from=4",
                "--via=1",
                "--via=east lane",
                "--to=NORDLING",
                "--snap=road",
                "--format=json")
            .json();

    assertThat(route.get("via")).hasToString("[\"1\",\"-0.005,0.01\"]");
    assertThat(route.get("to_label").asText()).isEqualTo("NORDLING");
    assertThat(route.at("/solutions/0/path")).hasToString("[\"4\",\"1\",\"2\",\"3\"]");

    Run batch = onMap("batch", "--queries", write("q.csv", "from,to\n1,Nördling\n1,Nördlung\n"));
    assertThat(batch.jsonLines().get(0).get("to").asText()).isEqualTo("0,0.01");
    assertThat(batch.jsonLines().get(1).get("message").asText()).contains("mean 'Nördling'?");
  }

  @Test
  void everyFormatTitlesAShortlist() {
    JsonNode json = Run.of("route", "--shortlist=3", "--no-paths", "--format=json").json();
    assertThat(json.findValuesAsText("title")).hasSize(3).contains("shortest");
    assertThat(json.findValues("best_in"))
        .map(best -> best.get(0).asText())
        .containsExactly("distance", "climb", "time");
    assertThat(json.get("found").asInt()).isEqualTo(23);
    assertThat(json.findValues("path")).isEmpty();

    assertThat(Run.of("route", "--shortlist=3").out()).contains("3 of 23", " title ", " shortest ");
    assertThat(Run.of("route", "--shortlist=3", "--format=csv").out())
        .contains(",title,best_in\n", ",shortest,distance\n");
    assertThat(
            Run.of("route", "--shortlist=3", "--format=geojson").json().findValuesAsText("title"))
        .isEqualTo(json.findValuesAsText("title"));
  }

  @ParameterizedTest
  @CsvSource({
    "--shortlist=3 --pick=3,       --pick and --shortlist",
    "--shortlist=3 --all-paths,    --shortlist",
    "--via=castle --algorithm=moa, cannot take --via",
    "--snap=road --all-paths,      --all-paths cannot take --snap road",
    "--via=nowhere,                --via: there is no state 'nowhere'",
    "--avoid=missing.geojson,      missing.geojson: there is no such file",
    "--heights,                    --format geojson",
  })
  void whatCannotWorkIsRefusedByName(String options, String message) {
    Run run = Run.of((Object[]) ("route " + options).split(" "));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void roadsAndAreasNeedCoordinates() throws IOException {
    Path table = write("edges.csv", "from,to,km\n1,2,3\n");

    assertThat(Run.of("route", table, "--from=1", "--to=2", "--snap=road").err())
        .contains("--snap road needs");
    assertThat(Run.of("route", table, "--from=1", "--to=2", "--avoid", flood).err())
        .contains("--avoid", "coordinates");
  }

  private Run onMap(String command, Object... options) {
    Stream<Object> first = Stream.of(command, map, "--objectives=distance");
    return Run.of(Stream.concat(first, Arrays.stream(options)).toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
