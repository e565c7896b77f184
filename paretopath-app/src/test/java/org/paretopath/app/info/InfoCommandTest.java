package org.paretopath.app.info;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.app.Run;

class InfoCommandTest {
  @TempDir Path folder;

  @Test
  void tellsOfTurnsAndSignsInTheUsersOwnStates() throws IOException {
    Path edges =
        Files.writeString(folder.resolve("e.csv"), "from,to,kwh\na,b,-2\nb,c,-1\nb,d,-3\n");
    Path turns =
        Files.writeString(folder.resolve("t.csv"), "from,via,to,fee\na,b,c,inf\na,b,d,2\n");
    Path index = folder.resolve("e.ppx");
    Run.of(
        "prepare",
        edges,
        "--turns",
        turns,
        "--objectives=kwh,fee",
        "--allow-negative=kwh",
        "-o",
        index);

    JsonNode info = Run.of("info", index, "--format", "json").json();

    assertThat(info.get("states").asInt()).isEqualTo(4);
    assertThat(info.get("edges").asInt()).isEqualTo(3);
    assertThat(info.get("turns")).hasToString("{\"banned\":1,\"with_cost\":1}");
    assertThat(info.at("/objectives/0/max").asInt()).isEqualTo(-1);
    assertThat(info.get("oddities").findValuesAsText("kind")).doesNotContain("free", "all-zero");
    assertThat(Run.of("info", index).out()).contains("1 banned, 1 with a cost");
  }

  @Test
  void countsWhatIsOdd() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("odd.csv"),
            """
            from,to,time,again,toll
            a,b,1.5,1.5,0
            a,b,2,2,0
            b,a,1,1,0
            b,b,0,0,0
            b,sink,7,7,0
            x,y,1,1,0
            """);

    JsonNode info = Run.of("info", file, "--format", "json").json();

    assertThat(info.get("states").asInt()).isEqualTo(5);
    assertThat(info.get("edges").asInt()).isEqualTo(6);
    assertThat(info.at("/objectives/0/max")).hasToString("7");
    assertThat(info.get("connectivity"))
        .hasToString(
            "{\"strong_components\":4,\"largest_strong_component\":2,\"weak_components\":2}");
    assertThat(info.get("oddities"))
        .extracting(oddity -> oddity.get("kind").asText() + " " + oddity.get("count"))
        .containsExactly(
            "outside-main-component 3",
            "no-way-out 2",
            "no-way-in 1",
            "loop 1",
            "parallel 1",
            "free 1",
            "equal-objectives 6",
            "all-zero 6");
    assertThat(Run.of("info", file).out()).contains("parallel to an earlier one: 1 ('a' to 'b')");
  }

  @Test
  void tellsHowALayerWasUnderstood() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("roads.csv"),
            """
            WKT,osm_id,fclass,oneway,maxspeed
            "LINESTRING (7 50,7.002 50)",1,path,B,30
            "LINESTRING (7.001 50,7.001 50.1)",2,path,F,50
            """);

    JsonNode info = Run.of("info", file, "--format", "json").json();

    assertThat(info.get("dialect").asText()).isEqualTo("Geofabrik");
    assertThat(info.get("direction").asText())
        .contains("one-way and access tags", "1 one-way, 1 two-way");
    assertThat(info.at("/columns/3/reason").asText()).startsWith("a speed");
    assertThat(info.get("states").asInt())
        .as("the second line ends on the first, and splits it")
        .isEqualTo(4);
    assertThat(Run.of("info", file, "--join", 1).out())
        .contains("Geofabrik", "length is an objective", "maxspeed is left out: a speed")
        .doesNotContain("part-way");
  }

  @Test
  void theTownIsConnectedAndHasUnits() {
    assertThat(Run.of("info").out())
        .contains("every state reaches every other", "latitude 44.99", "None found")
        .containsPattern("time +s +\\d+ +\\d+");
  }
}
