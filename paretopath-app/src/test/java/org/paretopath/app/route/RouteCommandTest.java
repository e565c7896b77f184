package org.paretopath.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.app.Run;

class RouteCommandTest {
  @TempDir Path folder;

  @Test
  void withoutArgumentsItShowsTheTownsFront() {
    Run run = Run.of("route");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).startsWith("23 Pareto-optimal routes from station to university");
  }

  @Test
  void edgesAreRowsOfTheFileInEitherDirection() throws IOException {
    Path file = write("from,to,time\na,b,1\nc,b,2\n");
    Run run = Run.of("route", file, "--undirected", "--from=c", "--to=a", "--format=json");
    assertThat(run.json().get("solutions"))
        .hasToString("[{\"cost\":[3],\"path\":[\"c\",\"b\",\"a\"],\"edges\":[1,0]}]");
  }

  @Test
  void aFileNeedsBothEnds() throws IOException {
    Run run = Run.of("route", write("from,to,time\na,b,1\n"), "--from", "a");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--to is missing", "'a', 'b'");
  }

  @Test
  void idsMayLookLikeOptionsOrArgumentFiles() throws IOException {
    Path file = write("from,to,time\n-5,@pom.xml,1\n");
    assertThat(Run.of("route", file, "--from", "-5", "--to", "@pom.xml").exit()).isZero();
  }

  @Test
  void aPointSnapsAndReportsHowFar() {
    JsonNode result =
        Run.of("route", "--from", "45.004,-19.9992", "--snap=junction", "--format", "json").json();
    assertThat(result.get("from").asText()).isEqualTo("castle");
    assertThat(result.get("from_snap_metres").asDouble()).isBetween(4.0, 7.0);
    assertThat(result.has("to_snap_metres")).isFalse();
    assertThat(
            Run.of("route", "--from", "45.004,-19.9992", "--snap=junction", "--format", "csv")
                .out())
        .contains(",edges,from_snap_metres,to_snap_metres\n")
        .endsWith("," + result.get("from_snap_metres") + ",\n");
    assertThat(Run.of("route", "--from", "45.004,-19.9992", "--snap=junction").out())
        .contains("castle (6 m from");
  }

  @Test
  void pickKeepsTheBestOfEachObjectiveAndStatesItsGap() {
    JsonNode result = Run.of("route", "--pick", 3, "--no-paths", "--format", "json").json();
    assertThat(result.get("solutions"))
        .hasToString(
            "[{\"cost\":[2280,323,73.7]},{\"cost\":[3510,570,39.7]},{\"cost\":[3819,228,47.4]}]");
    assertThat(result.get("found").asInt()).isEqualTo(23);
    assertThat(result.get("epsilon").asDouble()).isPositive();
  }

  @Test
  void epsilonMayBeAPercentage() {
    JsonNode result = Run.of("route", "--epsilon", "10%", "--format", "json").json();
    assertThat(result.get("status").asText()).isEqualTo("approximate");
    assertThat(result.get("epsilon").asDouble()).isBetween(0.0, 0.1);
    assertThat(result.get("solutions").size()).isBetween(2, 22);
  }

  @Test
  void aLimitExitsWithThree() throws IOException {
    Path file = write(Ladder.csv(60));
    Run run = Run.of("route", file, "--from=0", "--to=60", "--memory-limit=2m", "--format=json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("memory-limit");
    assertThat(run.json().has("epsilon")).isTrue();
  }

  @Test
  void geoJsonWithoutPathsStillHasLines() {
    JsonNode feature = Run.of("route", "--format=geojson", "--no-paths").json().at("/features/0");
    assertThat(feature.at("/geometry/coordinates")).hasSize(23);
    assertThat(feature.get("properties").has("path")).isFalse();
  }

  @Test
  void thePlotIsWrittenButNeverOverAnInput() throws IOException {
    Path file = write("from,to,time\na,b,1\n");
    Path plot = folder.resolve("front.svg");

    assertThat(Run.of("route", file, "--from=a", "--to=b", "--plot", plot).exit()).isZero();
    Run refused = Run.of("route", file, "--from=a", "--to=b", "--plot", file);

    assertThat(plot).content().startsWith("<svg").contains("time 1");
    assertThat(refused.err()).contains("is an input");
    assertThat(file).content().startsWith("from,to");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("edges.csv"), text);
  }
}
