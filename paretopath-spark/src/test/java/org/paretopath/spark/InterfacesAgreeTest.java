package org.paretopath.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretopath.app.Main;
import org.paretopath.app.console.Console;
import org.paretopath.options.Option;
import org.paretopath.query.Query;
import org.paretopath.spark.internal.RouteJob;

/** Sends the same queries through the command line, the server and the Spark job. */
class InterfacesAgreeTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FROM = "50.0001,8.002";
  private static final String TO = "d";
  private static final String AREA =
      "{\"type\":\"Polygon\",\"coordinates\":[[[8.004,49.999],[8.006,49.999],[8.005,50.001]]]}";

  private static final List<String> ANSWERED =
      List.of(
          "paths=true",
          "via=c",
          "via=c via=b",
          "avoid=AREA",
          "snap=junction",
          "snap-within=0.5km",
          "objectives=toll objectives=time_s",
          "max=time_s=15min",
          "max=time_s=+25%",
          "max=time_s=1",
          "objectives=time_s max=toll=1",
          "minimize=toll",
          "worst=toll",
          "worst=time_s max=time_s=400 via=b shortlist=2",
          "battery=toll=3",
          "battery=toll=5 charge=50% objectives=time_s",
          "battery=time_s=10min charge=90 worst=toll",
          "epsilon=1%",
          "epsilon=0.5",
          "time-limit=1m30s",
          "memory-limit=1.5g",
          "threads=1",
          "paths=false",
          "pick=2",
          "shortlist=2",
          "all-paths=true",
          "algorithm=namoa",
          "order=avg tie-break=h-desc heuristic=zero");
  private static final List<String> REFUSED =
      List.of(
          "via=nowhere",
          "snap=edge",
          "snap-within=far",
          "objectives=time_s objectives=time_s",
          "max=time",
          "max=time_s=5km",
          "max=time_s=-1",
          "minimize=fuel",
          "worst=fuel",
          "worst=toll algorithm=namoa",
          "worst=toll battery=toll=3",
          "battery=toll",
          "battery=toll=3 charge=120%",
          "charge=80%",
          "epsilon=lots",
          "time-limit=0s",
          "memory-limit=2x",
          "threads=0",
          "pick=2 shortlist=2",
          "all-paths=true epsilon=1%",
          "algorithm=fast",
          "algorithm=namoa via=c",
          "order=best",
          "tie-break=none",
          "heuristic=some");

  @TempDir static Path folder;
  private static Path graph;
  private static Path trips;
  private static Thread server;
  private static URI address;

  /** A status and its routes, or else the message of a refusal. */
  private record Reply(String status, List<String> routes) {}

  @BeforeAll
  static void serve() throws IOException {
    graph =
        Files.writeString(
            folder.resolve("roads.csv"),
            """
        from,to,from_lat,from_lon,to_lat,to_lon,time_s,toll
        a,b,50,8,50,8.01,300,2
        b,d,50,8.01,50.01,8.01,300,2
        b,d,50,8.01,50.01,8.01,360,1
        b,d,50,8.01,50.01,8.01,360,1
        a,c,50,8,50.01,8,500,0
        c,d,50.01,8,50.01,8.01,500,0
        """);
    trips =
        Files.writeString(folder.resolve("trips.csv"), "from,to\n\"" + FROM + "\"," + TO + "\n");
    var printed = new CompletableFuture<String>();
    var out =
        new ByteArrayOutputStream() {
          @Override
          public void write(byte[] line, int offset, int length) {
            printed.complete(new String(line, offset, length, UTF_8).strip());
          }
        };
    server =
        new Thread(
            () ->
                Main.run(
                    new Console(out, new ByteArrayOutputStream()),
                    "serve",
                    graph.toString(),
                    "--undirected",
                    "--port=0"));
    server.start();
    address = URI.create(printed.orTimeout(1, TimeUnit.MINUTES).join() + "api/route");
  }

  @AfterAll
  static void stop() throws InterruptedException {
    server.interrupt();
    server.join();
  }

  static Stream<String> queries() {
    return Stream.concat(ANSWERED.stream(), REFUSED.stream());
  }

  @Test
  void theQueriesCoverEveryOption() {
    List<Option<?>> ends = List.of(Query.FROM, Query.TO);
    assertThat(Query.defaults().options())
        .filteredOn(option -> !ends.contains(option))
        .allMatch(
            option ->
                ANSWERED.stream().anyMatch(query -> options(query).containsKey(option.name())));
  }

  @ParameterizedTest
  @MethodSource("queries")
  void allThreeReplyAlike(String query) throws Exception {
    Reply expected = commandLine(query);
    assertThat(expected.status().matches("complete|approximate|infeasible|optimal"))
        .as(expected.status())
        .isEqualTo(ANSWERED.contains(query));
    assertThat(server(query)).isEqualTo(expected);
    assertThat(spark(query)).isEqualTo(expected);
  }

  @Test
  void theJobSumsUsageAsBatchDoes() throws IOException {
    Sessions.local();
    Path weighed =
        Files.writeString(
            folder.resolve("weighed.csv"), "from,to,weight\na,d,4\nd,a,0.5\nb,d,1\na,d,2\n");
    Path ofBatch = folder.resolve("batch.csv");
    Path ofJob = folder.resolve("job.csv");
    Path output = folder.resolve("counted");
    String queries = "--queries=" + weighed;

    Main.run(
        new Console(new ByteArrayOutputStream(), System.err),
        arguments("paths=false", "batch", queries, "--usage=" + ofBatch));
    RouteJob.command()
        .execute(arguments("paths=false", queries, "--usage=" + ofJob, "--output=" + output));

    assertThat(ofJob).hasSameTextualContentAs(ofBatch).content().contains("\n0,a,b,300,2,4,4,");
    assertThat(Sessions.local().read().parquet(output.toString()).columns())
        .endsWith("route", "cost");
  }

  private static Map<String, List<String>> options(String query) {
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (String word : query.split(" ")) {
      String[] pair = word.split("=", 2);
      options
          .computeIfAbsent(pair[0], name -> new ArrayList<>())
          .add(pair[1].replace("AREA", AREA));
    }
    return options;
  }

  private static String[] arguments(String query, String... first) throws IOException {
    List<String> words = new ArrayList<>(List.of(first));
    words.addAll(List.of(graph.toString(), "--undirected"));
    for (String word : query.split(" ")) {
      words.add(
          "--"
              + word.replace(
                      "AREA", Files.writeString(folder.resolve("area.geojson"), AREA).toString())
                  .replace("paths=false", "no-paths")
                  .replace("=true", ""));
    }
    return words.toArray(String[]::new);
  }

  private static Reply commandLine(String query) throws IOException {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            new Console(out, err),
            arguments(query, "route", "--from=" + FROM, "--to=" + TO, "--format=json"));
    return exit == 2 ? refusal(err.toString(UTF_8)) : reply(JSON.readTree(out.toByteArray()));
  }

  private static Reply server(String query) throws Exception {
    Map<String, Object> body = new LinkedHashMap<>(options(query));
    body.putAll(Map.of("from", FROM, "to", TO));
    HttpResponse<String> response =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(address)
                    .POST(BodyPublishers.ofString(JSON.writeValueAsString(body)))
                    .build(),
                BodyHandlers.ofString());
    JsonNode json = JSON.readTree(response.body());
    return response.statusCode() == 400 ? refusal(json.get("message").asText()) : reply(json);
  }

  private static Reply spark(String query) throws IOException {
    SparkSession spark = Sessions.local();
    Path output = Files.createTempDirectory(folder, "job").resolve("routes");
    var err = new StringWriter();
    if (RouteJob.command()
            .setErr(new PrintWriter(err, true))
            .execute(arguments(query, "--queries=" + trips, "--output=" + output))
        == 2) {
      return refusal(err.toString());
    }
    List<String> routes = new ArrayList<>();
    String status = "";
    for (Row row : spark.read().parquet(output.toString()).orderBy("route").collectAsList()) {
      JsonNode json = JSON.readTree(row.json());
      status = json.get("status").asText();
      if (!json.get("route").isNull()) {
        routes.add(describe(json));
      }
    }
    return new Reply(status, routes);
  }

  private static Reply reply(JsonNode result) {
    List<String> routes = new ArrayList<>();
    result.get("solutions").forEach(route -> routes.add(describe(route)));
    return new Reply(result.get("status").asText(), routes);
  }

  private static String describe(JsonNode route) {
    List<Double> costs = new ArrayList<>();
    route.get("cost").forEach(cost -> costs.add(cost.asDouble()));
    return costs
        + " "
        + route.path("path")
        + route.path("edges")
        + route.path("title")
        + route.path("best_in");
  }

  /**
   * A server offers only the costs that it has loaded, so the list of those may differ. What is
   * refused as the graph is read has its file's name.
   */
  private static Reply refusal(String message) {
    return new Reply(
        message.replace(graph + ": ", "").strip().replaceAll("^paretopath: |, hops, turns$", ""),
        List.of());
  }
}
