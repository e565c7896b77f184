package org.paretopath.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.app.Run;
import org.paretopath.formats.geo.PointText;
import org.paretopath.graph.Earth;
import org.paretopath.testing.SharedData;

/** Places by name, and the table for a traveller. A thousandth of a degree is 111 m here. */
class NamesTest {
  @TempDir static Path folder;
  private static Path extract;

  /** A map without towns: one long road with two stretches of a name, and a stray piece far off. */
  @BeforeAll
  static void writeExtract() throws IOException {
    var osm = new StringBuilder("<osm>");
    for (int i = 0; i <= 30; i++) {
      osm.append(node(i + 1, 0, i / 1e3));
    }
    osm.append(node(41, 0.1, 0)).append(node(42, 0.1, 0.001));
    osm.append(node(51, 0.0002, 0.001, "name", "Mill School", "amenity", "school"));
    osm.append(node(52, 0.0002, 0.029, "name", "St John's", "amenity", "place_of_worship"));
    osm.append(node(53, 0.0002, 0.015, "name", "Aue Hauptbahnhof", "railway", "station"));
    osm.append(node(54, 0.0001, 0.016, "name", "Aue Hauptbahnhof", "highway", "bus_stop"));
    osm.append(node(55, 0.0001, 0.020, "name", "Old Square", "highway", "bus_stop"));
    osm.append(node(56, 0.0001, 0.0083, "addr:street", "Corn Lane", "addr:housenumber", "5;7a"));
    osm.append(node(57, 0.3, 0.3, "name", "Far Inn", "amenity", "pub"));
    osm.append(node(58, 0.0002, 0.024))
        .append(node(59, 0.0004, 0.024))
        .append(node(60, 0.0004, 0.0242));
    Map<Integer, String> names =
        Map.of(
            1, "High Street", 9, "Corn Lane", 10, "Corn Lane", 11, "Corn Lane", 29, "High Street");
    for (int i = 1; i <= 30; i++) {
      osm.append(
          way(i, List.of(i, i + 1), "highway", "residential", "name", names.getOrDefault(i, "")));
    }
    osm.append(way(41, List.of(41, 42), "highway", "primary", "name", "Old Square"));
    osm.append(way(42, List.of(41, 42), "highway", "service", "name", "Stray Road"));
    osm.append(way(43, List.of(58, 59, 60, 58), "building", "yes", "name", "Town Hall"));
    extract = Files.writeString(folder.resolve("names.osm"), osm + "</osm>");
  }

  private static String node(int id, double lat, double lon, String... tags) {
    return String.format(
        Locale.ROOT, "<node id='%d' lat='%.4f' lon='%.4f'>%s</node>", id, lat, lon, tags(tags));
  }

  private static String way(int id, List<Integer> nodes, String... tags) {
    String references =
        nodes.stream().map(node -> "<nd ref='" + node + "'/>").collect(Collectors.joining());
    return "<way id='" + id + "'>" + references + tags(tags) + "</way>";
  }

  private static String tags(String... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> "<tag k=\"%s\" v=\"%s\"/>".formatted(pairs[2 * i], pairs[2 * i + 1]))
        .collect(Collectors.joining());
  }

  private static Run routeTo(Path graph, String place) {
    return Run.of("route", graph, "--from=1", "--to", place, "--format=json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Old Square                    | 0,0.02
          Hauptbahnhof                  | 0,0.015
          aue hbf                       | 0,0.015
          Town Hall                     | 0,0.0241
          Corn Lane 5                   | 0,0.0083
          7A Corn Lane                  | 0,0.0083
          Corn Lane 99                  | 0,0.0095
          High Street, near Mill School | 0,0.0005
          """)
  void aNameLeadsToItsPlaceAlsoInAnIndex(String name, String point) {
    Path index = folder.resolve("names.ppx");
    assertThat(Run.of("prepare", extract, "-o", index).exit()).isZero();
    for (Path graph : List.of(extract, index)) {
      assertThat(routeTo(graph, name).json().get("to").asText()).isEqualTo(point);
    }
  }

  @Test
  void theChoicesForAnAmbiguousNameCanBePastedBack() {
    assertThat(routeTo(extract, "high street").err())
        .contains("2 places", "'High Street, near Mill School'", "\"High Street, near St John's\"");
    assertThat(routeTo(extract, "High Street, near St John's").json().get("to").asText())
        .isEqualTo("0,0.0285");
  }

  @ParameterizedTest
  @CsvSource({
    "Corn, Corn Lane",
    "Mil Scool, Mill School",
    "Stray Rod, Corn Lane",
    "Far Inn, Corn Lane"
  })
  void anUnknownNameListsNearOnesThatAreOnTheNetwork(String name, String near) {
    Run run = routeTo(extract, name);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err().split("did you mean")[1])
        .contains(near)
        .doesNotContain("Stray", "Far Inn");
    assertThat(run.err()).doesNotContain("ids look like");
  }

  @Test
  void theTableNamesStreetsAlsoBetweenPoints() {
    assertThat(Run.of("route", extract, "--from=0,0", "--to=0,0.012").out())
        .contains("distance (km)", "time (min)", " 1.33 ", "High Street, Corn Lane\n");
  }

  @Test
  void pastADozenRoutesTheTableIsAShortlist() {
    assertThat(Run.of("route").out())
        .contains(
            "23 Pareto-optimal routes",
            "fastest",
            "flattest",
            "shortlist of 6 of the 23",
            "--all-rows");
    assertThat(
            Run.of("route", "--all-rows").out().lines().filter(line -> line.matches(" ?\\d+  .*")))
        .hasSize(23);
    assertThat(Run.of("route", "--full-paths").out()).contains("station > ");
  }

  @ParameterizedTest
  @CsvSource({"bike, Bismarckplatz, 49.4095, 8.6932", "car, Hauptbahnhof, 49.4035, 8.6754"})
  void findsHeidelbergsSquareAndStation(String profile, String name, double lat, double lon) {
    Run run =
        Run.of(
            "route",
            SharedData.path("data/osm/heidelberg.osm.pbf"),
            "--profile",
            profile,
            "--from",
            name,
            "--to=Kornmarkt 5",
            "--format=json",
            "--no-paths");
    PointText start = PointText.parse(run.json().get("from").asText()).orElseThrow();
    assertThat(Earth.metres(lat, lon, start.latitude(), start.longitude())).isLessThan(150);
  }

  @ParameterizedTest
  @CsvSource({"La Massana, Andorra la Vella", "Ordino, Encamp", "Ordino, Arinsal"})
  void andorrasQuietestRouteIsTheQuietest(String from, String to) {
    List<Object> trip =
        List.of(
            "route",
            SharedData.path("data/osm/andorra.osm.pbf"),
            "--profile=bike",
            "--elevation",
            SharedData.path("data/elevation/N42E001.hgt.zip"),
            "--from",
            from,
            "--to",
            to,
            "--format=json");
    List<JsonNode> costs = Run.of(trip.toArray()).json().findValues("cost");
    double longest = 1.49 * costs.get(0).get(0).asDouble();
    double least =
        costs.stream()
            .filter(cost -> cost.get(0).asDouble() <= longest)
            .mapToDouble(cost -> cost.get(3).asDouble())
            .min()
            .orElseThrow();
    JsonNode listed =
        Run.of(Stream.concat(trip.stream(), Stream.of("--shortlist=6")).toArray()).json();
    assertThat(listed.get("solutions"))
        .filteredOn(route -> route.get("title").asText().equals("quietest"))
        .map(route -> route.at("/cost/3").asDouble())
        .containsExactly(least);
  }
}
