package org.paretopath.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.app.Run;

/** Worst-edge costs and a battery in each command. */
class UnsummedTest {
  private static final Path STEEP = Path.of("src/test/resources/cases/unsummed/worst.csv");
  private static final Path HILLS = STEEP.resolveSibling("battery-full.csv");

  @TempDir Path folder;

  private static Run route(Path graph, Object... more) {
    List<Object> args =
        new ArrayList<>(List.of("route", graph, "--from=s", "--to=t", "--format=json"));
    args.addAll(List.of(more));
    return Run.of(args.toArray());
  }

  private static String costs(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    return run.jsonLines().stream().map(line -> line.findValues("cost")).toList().toString();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void anIndexKeepsItsRulesAndTakesOthers() {
    Path plain = folder.resolve("plain.ppx");
    Path charged = folder.resolve("charged.ppx");
    Run.of("prepare", STEEP, "-o", plain);
    Run.of("prepare", HILLS, "--battery=energy=8", "-o", charged);
    Run worst = route(plain, "--worst=steep");
    assertThat(costs(worst)).isEqualTo("[[[2,9], [3,4], [14,3]]]");
    assertThat(worst.err()).contains("an index cannot serve --worst steep");
    assertThat(costs(route(charged))).isEqualTo("[[[20,7], [25,5]]]");
    assertThat(costs(route(charged, "--objectives=time", "--charge=50%"))).isEqualTo("[[[20]]]");
  }

  @Test
  void aBatteryBindsWhereItIsNoObjective() {
    Run run = route(HILLS, "--objectives=time", "--battery=energy=8");
    assertThat(costs(run)).isEqualTo("[[[20]]]");
    assertThat(run.out()).contains("\"resources\":{\"energy\":7}");
  }

  @Test
  void aBatchAndEachKindOfMatrixTakeThem() throws IOException {
    Path sources = file("sources.txt", "s\n");
    Path usage = folder.resolve("usage.csv");
    assertThat(
            costs(
                Run.of(
                    "batch",
                    STEEP,
                    "--objectives=km",
                    "--worst=steep",
                    "--queries",
                    file("trips.csv", "from,to,max_steep\ns,t,4\ns,t,3\n"))))
        .isEqualTo("[[[3]], [[14]]]");
    assertThat(
            costs(Run.of("matrix", STEEP, "--worst=steep", "--sources", sources, "--max=steep=2")))
        .isEqualTo("[[[0,0]], [[10,2]], [[5,2]]]");
    assertThat(
            costs(
                Run.of(
                    "matrix",
                    HILLS,
                    "--battery=energy=8",
                    "--sources",
                    sources,
                    "--targets",
                    file("targets.txt", "pass\nt\n"),
                    "--nearest",
                    "--usage",
                    usage)))
        .isEqualTo("[[[20,7], [25,5]]]");
    assertThat(Files.readAllLines(usage)).hasSize(4).noneMatch(row -> row.contains("pass"));
  }

  @Test
  void eachPieceOfASplitLineIsAsSteepAsTheLine() throws IOException {
    Path lines =
        file(
            "lines.csv",
            """
        WKT,km,steep
        "LINESTRING (8 50, 8.02 50)",2,8
        "LINESTRING (8.01 50, 8.01 50.01)",1,3
        """);
    String[] trip = {"--from=50,8", "--to=50.01,8.01", "--format=json", "--crs=EPSG:4326"};
    assertThat(
            costs(
                Run.of(
                    "route",
                    lines,
                    trip[0],
                    trip[1],
                    trip[2],
                    trip[3],
                    "--objectives=km,steep,twice",
                    "--cost=twice=2 * steep",
                    "--worst=steep",
                    "--worst=twice")))
        .isEqualTo("[[[2,8,16]]]");
    Path index = folder.resolve("lines.ppx");
    Run.of("prepare", lines, trip[3], "--objectives=km,steep", "-o", index);
    assertThat(Run.of("route", index, trip[0], trip[1], "--worst=steep").err())
        .contains("give --worst when the lines are read");
  }

  @Test
  void titlesSpeakOfThePeakAndAnIdleOptionIsNamed() {
    assertThat(route(STEEP, "--worst=steep", "--shortlist=3", "--max=km=2").out())
        .contains("\"title\":\"shortest\"");
    assertThat(route(STEEP, "--worst=km", "--shortlist=3", "--max=steep=9").out())
        .contains("lowest peak km")
        .doesNotContain("shortest");
    assertThat(route(STEEP, "--worst=steep", "--objectives=km").err())
        .contains("--worst steep changes nothing");
  }
}
