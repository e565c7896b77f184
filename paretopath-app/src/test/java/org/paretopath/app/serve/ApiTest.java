package org.paretopath.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.app.Run;

class ApiTest {
  private static final String ENDS = "from=station&to=university";
  private static Served town;

  @BeforeAll
  static void start() {
    town = new Served();
  }

  @AfterAll
  static void stop() throws InterruptedException {
    town.close();
  }

  private static JsonNode withoutStats(JsonNode result) {
    return ((ObjectNode) result).without("stats");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from=station&to=university                        | --from station --to university
          from=45.001,-20.001&to=castle&paths=false         | --from 45.001,-20.001 --to castle --no-paths
          from=station&to=castle&objectives=climb,time      | --from station --to castle --objectives climb,time
          from=station&to=university&max=time=300&max=climb=60 | --max time=300 --max climb=60
          from=station&to=university&max=time=%2B25%25&minimize=climb | --max time=+25% --minimize climb
          from=station&to=university&max=time=+25%25        | --max time=+25%
          from=station&to=university&objectives=time,distance&max=climb=50 | --objectives time,distance --max climb=50
          from=station&to=university&max=time=1             | --max time=1
          from=station&to=university&pick=3&format=geojson  | --pick 3
          from=station&to=university&shortlist=3&paths=false | --shortlist 3 --no-paths
          from=station&to=university&via=market&via=Docklands | --via market --via Docklands
          from=45.001,-20.001&to=Millside&snap=road         | --from 45.001,-20.001 --to Millside --snap road
          from=station&to=university&format=geojson&heights=true | --heights
          """)
  void answersAsTheRouteCommandDoes(String query, String flags) {
    String format = query.contains("geojson") ? "geojson" : "json";
    JsonNode printed =
        Run.of((Object[]) ("route --format " + format + " " + flags).split(" ")).json();
    HttpResponse<String> reply = town.get("api/route?" + query);
    assertThat(reply.statusCode()).isEqualTo(200);
    assertThat(withoutStats(Run.parse(reply.body()))).isEqualTo(withoutStats(printed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          api/route?from=station                           | to is missing
          api/route?from=station&to=nowhere                | no state 'nowhere'
          api/route?from=1&from=2&to=3                     | from is given more than once
          api/route?from=-20,45&to=3                       | swapped
          api/route?from=1&to=2&objectives=time,cost       | no objective 'cost'
          api/route?from=1&to=2&objectives=time,time       | named twice
          api/route?from=1&to=2&max=time                   | NAME=VALUE
          api/route?from=1&to=2&max=time=-1                | negative
          api/route?from=1&to=2&max=toll=1                 | 'toll', which is none of the costs
          api/route?from=1&to=2&max=time=25%25             | needs a plus sign
          api/route?from=1&to=2&objectives=time&minimize=climb | cannot minimize 'climb'
          api/route?from=1&to=2&epsilon=NaN                | epsilon: 'NaN' is not a number
          api/route?from=1&to=2&epsilon=1e999999999        | too large
          api/route?from=1&to=2&pick=0                     | pick: '0'
          api/route?from=1&to=2&time-limit=soon            | not a duration
          api/route?from=1&to=2&format=xml                 | none of table, json, csv, geojson
          api/route?from=1&to=2&maximum=3                  | no parameter 'maximum'
          api/route?from=1&to=2&pick=2&shortlist=2         | give one
          api/route?from=1&to=2&heights=true               | needs --format geojson
          api/route?from=1&to=2&snap=edge                  | none of road, junction
          api/route?from=1&to=2&via=nowhere                | via: there is no state 'nowhere'
          api/route?from=1&to=2&avoid=45,-20,45.1,-20      | avoid: an area has three corners
          api/route?from=1&to=2&avoid=45,-20,45,x,46,-20   | avoid: an area's corners are numbers
          api/route?from=1&to=2&avoid=%7B                  | avoid: GeoJSON
          api/route?from=1&to=2&cost=a=time*2              | no parameter 'cost'
          api/route?from=1&to=2&where=time%3E1             | no parameter 'where'
          api/search?q=a&limit=101                         | at most 100
          api/place?x=1                                    | either at, or x and y
          api/place?x=NaN&y=1                              | out of range
          """)
  void aBadRequestGets400WithItsCause(String path, String cause) {
    HttpResponse<String> reply = town.get(path);
    assertThat(reply.statusCode()).isEqualTo(400);
    assertThat(Run.parse(reply.body()).get("message").asText()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "GET /, localhost:1, 200",
    "GET /main.js, [::1]:80, 200",
    "GET /leaflet/leaflet.js, localhost, 200",
    "GET /leaflet/nothing.js, localhost, 404",
    "HEAD /api/graph, 127.0.0.1, 200",
    "GET /, example.test, 403",
    "GET /api/graph, localhost.example.test, 403",
    "GET /api/graph, 127.0.0.1.example.test:80, 403",
    "POST /api/route, localhost, 411",
    "POST /api/graph, localhost, 405",
    "POST /api/route, example.test, 403",
    "GET /api/nothing, localhost, 404",
    "GET /../Site.class, localhost, 404",
    "GET /map/%2e%2e/main.js, localhost, 404",
    "GET /api/route?from=%zz, localhost, 400"
  })
  void admitsOnlyWhatItShould(String request, String host, int status) throws IOException {
    assertThat(town.raw(request, host)).startsWith("HTTP/1.1 " + status);
  }

  @Test
  void placesSnapAndSayHowFar() {
    JsonNode castle = town.json("api/place?at=castle");
    double north = castle.get("y").asDouble() + 0.0001;
    JsonNode near = town.json("api/place?snap=junction&x=" + castle.get("x") + "&y=" + north);
    assertThat(near.get("id").asText()).isEqualTo("castle");
    assertThat(near.get("distance").asDouble()).isBetween(11.0, 11.2);
  }

  @Test
  void aSuggestionLeadsToItsPlace() {
    JsonNode reply = town.json("api/search?q=castle+BRI");
    assertThat(reply.get("literal").asBoolean()).isFalse();
    assertThat(reply.at("/places/0/name").asText()).isEqualTo("Castle Bridge");
    String at = URLEncoder.encode(reply.at("/places/0/at").asText(), UTF_8);
    JsonNode place = town.json("api/place?snap=road&at=" + at);
    assertThat(place.get("name").asText()).startsWith("Castle Bridge");
    assertThat(place.get("distance").asDouble()).isLessThan(0.1);
    assertThat(town.json("api/search?q=45.001+-20.001").get("literal").asBoolean()).isTrue();
  }

  @Test
  void anAreaClosesRoadsForOneRequestOnly(@TempDir Path folder) throws IOException {
    String polygon =
        "{\"type\":\"Polygon\",\"coordinates\":[[[-20.002,45.002],[-19.998,45.002],[-20,45.02],[-20.002,45.002]]]}";
    Path file = Files.writeString(folder.resolve("area.geojson"), polygon);
    JsonNode expected = Run.of("route", "--format=json", "--avoid", file).json().get("solutions");
    for (String area :
        List.of("45.002,-20.002,45.002,-19.998,45.02,-20", URLEncoder.encode(polygon, UTF_8))) {
      assertThat(town.json("api/route?" + ENDS + "&avoid=" + area).get("solutions"))
          .isEqualTo(expected);
    }
    assertThat(town.json("api/route?" + ENDS).get("solutions")).isNotEqualTo(expected);
  }

  @Test
  void aPostTakesAnAreaThatNoAddressCouldHold() {
    var ring = new StringJoiner(",");
    for (int i = 0; i <= 20_000; i++) {
      double angle = 2 * Math.PI * (i % 20_000) / 20_000;
      ring.add(
          "[%s,%s]".formatted(-20 + 0.002 * Math.cos(angle), 45.002 + 0.001 * Math.sin(angle)));
    }
    String area = "{\"type\":\"Polygon\",\"coordinates\":[[" + ring + "]]}";
    HttpResponse<String> reply = town.post("api/route?" + ENDS, "{\"avoid\":" + area + "}");
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    assertThat(Run.parse(reply.body()).get("solutions"))
        .isNotEqualTo(town.json("api/route?" + ENDS).get("solutions"));
  }

  @Test
  void aPostThatIsTooLargeOrNoQueryIsRefused() {
    assertThat(town.post("api/route", " ".repeat((4 << 20) + 1)).statusCode()).isEqualTo(413);
    for (String body : List.of("", "[]", "{\"from\":", "{\"from\":1,\"to\":2,\"maximum\":3}")) {
      assertThat(town.post("api/route", body).statusCode()).as(body).isEqualTo(400);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Origin, https://example.test, 403",
    "Origin, null, 403",
    "Referer, https://example.test/map, 403",
    "Sec-Fetch-Site, cross-site, 403",
    "Sec-Fetch-Site, same-site, 403",
    "Sec-Fetch-Site, same-origin, 200"
  })
  void anotherSitesPageStartsNoSearch(String header, String value, int status) throws IOException {
    assertThat(town.post("api/route?" + ENDS, "{}", header, value).statusCode()).isEqualTo(status);
    assertThat(town.raw("GET /api/route?" + ENDS, "localhost\r\n" + header + ": " + value))
        .startsWith("HTTP/1.1 " + status);
  }

  @Test
  void turnsAndNegativeCostsHoldOverHttp(@TempDir Path folder) throws Exception {
    Path edges =
        Files.writeString(
            folder.resolve("e.csv"),
            "from,to,time,energy\na,b,1,-9\nb,c,1,1\nb,d,2,-3\nd,c,2,1\na,c,3,4\n");
    Path turns = Files.writeString(folder.resolve("turns.csv"), "from,via,to\na,b,c\n");
    try (var served = new Served(edges, "--turns", turns, "--allow-negative", "energy")) {
      String trip = "api/route?from=a&to=c";
      assertThat(served.json(trip).findValues("cost")).hasToString("[[3,4], [5,-11]]");
      assertThat(served.json(trip + "&max=energy=-10").findValues("cost")).hasToString("[[5,-11]]");
      assertThat(served.json(trip + "&epsilon=0.1").get("message").asText())
          .startsWith("--epsilon means nothing for energy");
      assertThat(served.get(trip + "&epsilon=0.1&objectives=time").statusCode()).isEqualTo(200);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ENDS,
        "from=station&via=market&via=station&via=market&to=university&epsilon=0.05",
        "from=45.001,-20.001&via=45.0045,-20.009&to=45.001,-20.001&snap=road"
      })
  void strandsAddUpToTheRoutes(String trip) {
    JsonNode solutions = town.json("api/route?" + trip).get("solutions");
    JsonNode front = town.json("page/front?" + trip);
    assertThat(front.get("routes")).hasSameSizeAs(solutions).hasSizeGreaterThan(1);
    for (int i = 0; i < solutions.size(); i++) {
      List<JsonNode> edges = new ArrayList<>();
      for (JsonNode strand : front.get("routes").get(i).get("strands")) {
        front.get("strands").get(strand.asInt()).get("edges").forEach(edges::add);
      }
      assertThat(edges).containsExactlyElementsOf(solutions.get(i).get("edges"));
    }
  }

  @Test
  void theFirstViewLeavesOutARoadThatTrailsOff(@TempDir Path folder) throws Exception {
    var edges = new StringBuilder("from,to,cost\n");
    var nodes = new StringBuilder("id,lon,lat\n");
    for (int i = 0; i < 100; i++) {
      edges.append("%s,%s,1\n".formatted(i, (i + 1) % 100));
      nodes.append("%s,%s,49.%02d\n".formatted(i, i < 97 ? "8.%02d".formatted(i) : "15", i));
    }
    Path nodeFile = Files.writeString(folder.resolve("nodes.csv"), nodes);
    try (var served =
        new Served(Files.writeString(folder.resolve("e.csv"), edges), "--nodes", nodeFile)) {
      assertThat(served.json("api/graph").at("/bounds/2").asDouble()).isEqualTo(15);
      assertThat(served.json("api/graph").at("/home/2").asDouble()).isEqualTo(8.96);
    }
  }

  @Test
  void servesAGraphWithoutCoordinates(@TempDir Path folder) throws Exception {
    Path edges =
        Files.writeString(
            folder.resolve("e.csv"), "from,to,\"a,b\",c\nZürich,Köln,1,2\nGießen,Århus|€,3,4\n");
    try (var served = new Served(edges)) {
      assertThat(served.json("api/graph").get("coordinates").asText()).isEqualTo("none");
      String ends = "api/route?from=Z%C3%BCrich&to=K%C3%B6ln";
      assertThat(served.json(ends + "&objectives=a,b").at("/solutions/0/cost")).hasToString("[1]");
      assertThat(served.get(ends + "&format=geojson").statusCode()).isEqualTo(400);
      assertThat(served.raw("GET /api/route?from=Gießen&to=Århus|€", "localhost"))
          .contains("\"cost\":[3,4]");
      assertThat(served.raw("GET /api/place?at=Bad Ems", "localhost"))
          .startsWith("HTTP/1.1 400")
          .contains("{\"status\":\"error\"", "%20");
      assertThat(served.get("api/place?x=1&y=1").statusCode()).isEqualTo(400);
      assertThat(served.raw("GET /api/place?at=Zürich", "localhost"))
          .contains("{\"id\":\"Zürich\"}");
    }
  }

  @Test
  void anIndexAnswersForAnyOfItsObjectives(@TempDir Path folder) throws Exception {
    Path index = folder.resolve("town.ppx");
    assertThat(Run.of("prepare", "-o", index).exit()).isZero();
    try (var served = new Served(index)) {
      assertThat(served.json("api/graph").get("indexed").asBoolean()).isTrue();
      JsonNode plain =
          Run.of("route", "--objectives=climb,time", "--format=json", "--no-paths").json();
      JsonNode indexed =
          served.json("api/route?from=station&to=university&objectives=climb,time&paths=false");
      assertThat(indexed.get("solutions")).isEqualTo(plain.get("solutions"));
    }
  }

  @Test
  void aPortInUseIsNamed() {
    int port = URI.create(town.url).getPort();
    Run second = Run.of("serve", "--port", port);
    assertThat(second.exit()).isEqualTo(2);
    assertThat(second.err()).contains("port " + port, "--port");
  }
}
