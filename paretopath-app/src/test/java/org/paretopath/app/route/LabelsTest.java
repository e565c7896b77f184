package org.paretopath.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.app.Run;

class LabelsTest {
  @TempDir Path folder;
  private Path edges;
  private Path nodes;

  @BeforeEach
  void writeGraph() throws IOException {
    edges = write("edges.csv", "from,to,m\n1,2,700\n2,3,700\n3,4,700\n");
    nodes =
        write(
            "nodes.csv",
            "id,lat,lon,name\n1,50.1,8.10,Mill Lane\n2,50.1,8.11,Quay\n3,50.1,8.12,Quay\n4,50.1,8.13,1\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run run(String command, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    command,
                    edges,
                    "--nodes",
                    nodes,
                    "--undirected",
                    "--no-paths",
                    "--snap=junction"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void everyFormatKeepsTheLabelsOfResultsAndErrors() throws IOException {
    Path queries =
        write(
            "q.csv",
            "trip_id,from_id,to_id,from_lat,from_lon,to_lat,to_lon\n=7,1,2,50.1,8.11,50.1,8.13\nlost,a,b,0,0,50.1,8.13\n");

    List<JsonNode> json = run("batch", "--queries", queries).jsonLines();
    List<JsonNode> features =
        run("batch", "--queries", queries, "--format=geojson").json().findValues("properties");
    for (List<JsonNode> results : List.of(json, features)) {
      assertThat(results.stream().map(LabelsTest::names)).containsExactly("=7 1 2", "lost a b");
      assertThat(results.get(0).findValue("cost")).hasToString("[1400]");
    }
    List<String> csv = run("batch", "--queries", queries, "--format=csv").out().lines().toList();
    assertThat(csv.get(0)).endsWith("to_snap_metres,message,label,from_label,to_label");
    assertThat(csv.get(1)).isEqualTo("2,4,complete,,1,1400,0.0,0.0,,'=7,1,2");
    assertThat(csv.get(2)).endsWith("\",lost,a,b");
    assertThat(run("batch", "--queries", queries, "--format=table").out())
        .contains("[1] to 4", "[2], query '=7'", "[b], query 'lost'");
  }

  private static String names(JsonNode result) {
    return String.join(
        " ",
        result.path("label").asText(),
        result.path("from_label").asText(),
        result.path("to_label").asText());
  }

  @Test
  void aMatrixKeepsThePointsIds() throws IOException {
    Path homes = write("homes.csv", "home_id,lon,lat\nA,8.1201,50.1\nB,,\n");
    Path clinics = write("clinics.txt", "Mill Lane\n4\n");

    assertThat(
            run("matrix", "--sources", homes, "--targets", clinics).jsonLines().stream()
                .map(result -> result.get("status").asText() + names(result)))
        .containsExactly("complete A Mill Lane", "complete A ", "error B Mill Lane", "error B ");
  }

  @Test
  void aNameIsAPlaceWhereNoIdMatches() throws IOException {
    JsonNode named = run("route", "--from=Mill Lane", "--to=4", "--format=json").json();
    assertThat(named.get("from").asText()).isEqualTo("1");
    assertThat(named.get("from_label").asText()).isEqualTo("Mill Lane");
    assertThat(run("route", "--from=2", "--to=1", "--format=json").json().get("to").asText())
        .isEqualTo("1");
    assertThat(run("batch", "--queries", write("q.txt", "Mill Lane 3\n")).json().findValue("cost"))
        .hasToString("[1400]");

    Run ambiguous = run("route", "--from=Quay", "--to=4");
    assertThat(ambiguous.exit()).isEqualTo(2);
    assertThat(ambiguous.err()).contains("2 states are named 'Quay'", "'2', '3'");
  }
}
