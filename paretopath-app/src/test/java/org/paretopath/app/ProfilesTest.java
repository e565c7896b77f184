package org.paretopath.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the profiles under examples/ between two places that a direct way and a detour join. */
class ProfilesTest {
  private static final int POSTS = 1201;
  private static final String DIRECT = "[0]";
  private static final String DETOUR = "[2]";

  @TempDir static Path folder;

  /** The ground rises northward by 7 m a post, which is 7.6 %. */
  @BeforeAll
  static void writeSlope() throws IOException {
    ByteBuffer tile = ByteBuffer.allocate(2 * POSTS * POSTS);
    for (int post = 0; post < POSTS * POSTS; post++) {
      tile.putShort((short) (7 * (POSTS - post / POSTS)));
    }
    Files.write(folder.resolve("N42E001.hgt"), tile.array());
  }

  /** Node 2 lies 2.2 km north of node 1. The direct way has the tags. */
  private static JsonNode route(String profile, String tags, String... more) throws IOException {
    String map =
        """
        <osm version='0.6'>
        <node id='1' lat='42.10' lon='1.5'/><node id='2' lat='42.12' lon='1.5'/>
        <node id='3' lat='42.11' lon='1.52'/>
        <way id='1'><nd ref='1'/><nd ref='2'/>%s</way>
        <way id='2'><nd ref='1'/><nd ref='3'/><nd ref='2'/><tag k='highway' v='primary'/></way>
        </osm>
        """
            .formatted(tags.replaceAll("(\\S+)=(\\S+)", "<tag k=\"$1\" v=\"$2\"/>"));
    Path file = Files.writeString(folder.resolve("map.osm"), map);
    List<Object> args =
        new ArrayList<>(List.of("route", file, "@../examples/" + profile + ".args"));
    args.addAll(List.of("--elevation", folder, "--format=json"));
    args.addAll(more.length == 0 ? List.of("--from=1", "--to=2") : List.of(more));

    Run run = Run.of(args.toArray());

    assertThat(run.exit()).as(run.err()).isZero();
    return run.json();
  }

  private static List<String> ways(JsonNode result) {
    return result.findValues("edges").stream().map(JsonNode::toString).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "wheelchair, highway=footway, both",
    "wheelchair, highway=footway incline=4%, direct",
    "wheelchair, highway=footway incline=4% surface=sett, both",
    "wheelchair, highway=footway incline=-15%, detour",
    "wheelchair, highway=footway width=0.6, detour",
    "wheelchair, highway=steps, detour",
    "hazmat-lorry, highway=primary maxheight=4 maxweight=none, direct",
    "hazmat-lorry, highway=primary maxheight=3.5, detour",
    "hazmat-lorry, highway=primary maxheight=12'6&quot;, detour",
    "hazmat-lorry, highway=primary maxweight=7.5t, detour",
    "hazmat-lorry, highway=primary hazmat=no, detour",
    "hazmat-lorry, highway=primary tunnel=yes, both"
  })
  void aProfileAvoidsWhatItMustAndWeighsTheRest(String profile, String tags, String open)
      throws IOException {
    List<String> expected =
        open.equals("both")
            ? List.of(DIRECT, DETOUR)
            : List.of(open.equals("direct") ? DIRECT : DETOUR);

    assertThat(ways(route(profile, tags))).isEqualTo(expected);
  }

  @Test
  void theElectricCarGetsBackSomeOfWhatTheClimbTook() throws IOException {
    JsonNode up = route("electric-car", "highway=primary");
    JsonNode full = route("electric-car", "highway=primary", "--from=2", "--to=1");
    JsonNode down = route("electric-car", "highway=primary", "--from=2", "--to=1", "--charge=50%");
    assertThat(full.at("/solutions/0/cost/1").asDouble()).isBetween(0.0, 20.0);

    assertThat(up.get("objectives")).hasToString("[\"time\",\"wh\"]");
    // About 190 Wh against rolling and air, 870 Wh for 168 m of height, and 17 Wh of heating.
    assertThat(up.at("/solutions/0/cost/1").asDouble()).isBetween(1100.0, 1250.0);
    assertThat(down.at("/solutions/0/cost/1").asDouble()).isBetween(-450.0, -350.0);
  }

  @Test
  void theSteepestStretchIsInWholePerCentAndCountsOneWay() throws IOException {
    String costs = "--objectives=steepest,steepest_descent";
    JsonNode up =
        route(
            "wheelchair",
            "highway=footway",
            "--from=1",
            "--to=2",
            costs,
            "--where=tag(\"highway\") == \"footway\"");
    assertThat(up.get("units")).hasToString("[\"%\",\"%\"]");
    assertThat(up.at("/solutions/0/cost/0").asInt()).isBetween(8, 9);
    assertThat(up.at("/solutions/0/cost/1").asInt()).isZero();
    JsonNode capped =
        route(
            "wheelchair",
            "highway=footway",
            "--from=2",
            "--to=1",
            "--objectives=distance",
            "--max=steepest_descent=7%");
    assertThat(ways(capped)).containsExactly("[3]");
  }
}
