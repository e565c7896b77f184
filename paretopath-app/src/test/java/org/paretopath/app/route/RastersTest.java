package org.paretopath.app.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.app.Run;
import org.paretopath.testing.SharedData;

/** Cost rasters on the command line. */
class RastersTest {
  @TempDir Path folder;

  @BeforeEach
  void writeLayers() throws IOException {
    grid("cover", "1 1 1 1", "1 2 -9999 1", "3 3 3 3");
    grid("slope", "9 9 9 9", "1 1 1 1", "1 1 1 1");
    grid("negative", "1 1 1 1", "1 1 1 1", "1 -2 1 1");
    grid("undefined", "1 1 nan 1", "1 1 1 1", "1 1 1 1");
    grid("short", "1 1 1 1", "1 1 1 1", "1 1");
    grid("barriers", "0.01 0.01 0.01 1e18", "0.01 0.01 0.01 1", "0.01 0.01 0.01 1");
    Files.writeString(
        folder.resolve("degrees.asc"),
        "ncols 1\nnrows 1\nxllcorner 9\nyllcorner 48\ncellsize 0.001\n1\n");
    Files.writeString(
        folder.resolve("huge.asc"),
        "ncols 99999\nnrows 99999\nxllcorner 9\nyllcorner 48\ncellsize 1\n1\n");
  }

  private void grid(String name, String... rows) throws IOException {
    String header =
        "ncols 4\nnrows 3\nxllcorner 500000\nyllcorner 5400000\ncellsize 10\nNODATA_value -9999\n";
    Files.writeString(folder.resolve(name + ".asc"), header + String.join("\n", rows) + "\n");
  }

  /** Words are parted by spaces, and files lie in the folder. */
  private Run run(String command) {
    return Run.of(
        Stream.of(command.split(" "))
            .map(
                word ->
                    word.matches("\\w+\\.(asc|tif|csv|txt|geojson|ppx)")
                        ? folder.resolve(word)
                        : word)
            .toArray());
  }

  private String costs(String options) {
    Run run = run("route " + options + " --format json");
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json().findValues("cost").toString().replace(" ", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cover.asc slope.asc | [[50,370],[60,290],[120,50]]",
        "cover.asc | [[50,50]]",
        "cover.asc slope.asc --objectives slope --max length=50 | [[50]]",
        "cover.asc slope.asc --max slope=369.99 --minimize cover | [[60,290]]",
        "cover.asc slope.asc --via 1:1 --max cover=60 | [[60,290]]",
        "cover.asc slope.asc --where slope<9 | [[120,50]]",
        "cover.asc slope.asc --cost a=if(cover==3,0.5,2) --cost b=a+slope | [[40,90]]",
        "cover.asc negative.asc --where negative>0 | [[50,50]]",
        "cover.asc negative.asc --cost a=abs(negative) | [[50]]",
        "cover.asc slope.asc --worst slope | [[50,90],[120,10]]",
        "cover.asc slope.asc --objectives cover --worst slope --max slope=89 | [[120]]",
        "cover.asc slope.asc --algorithm namoa | [[50,370],[60,290],[120,50]]",
      })
  void optionsSeeTheCells(String options, String expected) {
    assertThat(costs(options + " --neighbours 4 --from 1:0 --to 1:3")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "route negative.asc --from 0:0 --to 0:1 | negative.asc: cell 2:1: negative is -2",
        "route undefined.asc --from 0:0 --to 0:1 | undefined.asc: cell 0:2 is NaN",
        "route cover.asc --cost a=cover-2 --from 0:0 --to 0:1 | cell 0:0: a is -1",
        "route cover.asc --cost a=1/abs(cover-2) --from 0:0 --to 0:1 | cell 1:1: --cost a: division by zero",
        "route cover.asc --cost a=slope --from 0:0 --to 0:1 | there is no layer 'slope'",
        "route short.asc --from 0:0 --to 0:1 | it has 10 of its 12 cells",
        "route huge.asc --from 0:0 --to 0:1 | a raster has 1 to 130000000 cells",
        "route barriers.asc --from 0:0 --to 0:1 | too far apart in size",
        "route degrees.asc --from 0:0 --to 0:0 | gdalwarp -s_srs EPSG:4326 -t_srs EPSG:32632 -tr 111 111",
        "route cover.asc cover.asc --from 0:0 --to 0:1 | two layers are named 'cover'",
        "route cover.asc --from 1:2 --to 0:1 | cell 1:2 is closed; the nearest open cell is 0:2",
        "route cover.asc --from xy:500025,5400015 --to 0:1 | lies in cell 1:2, which is closed",
        "route cover.asc --from 3:0 --to 0:1 | from 0:0 at the top left to 2:3",
        "route cover.asc --from xy:0,0 --to 0:1 | lies outside the raster",
        "route cover.asc --from 48.75,9 --to 0:1 | name it with --crs",
        "route cover.asc --crs EPSG:32632 --from 9.0001,48.7531 --to 0:1 | the order is LAT,LON",
        "route cover.asc --from 0:0 --to 0:1 --format geojson | --crs",
        "route cover.asc --from 0:0 --to 0:1 --snap road | do not apply to a raster",
        "route cover.asc --from 0:0 --to 0:1 --undirected | --undirected does not apply",
        "route cover.asc --from 0:0 --to 0:1 --allow-negative cover | --allow-negative and --battery do not",
        "route cover.asc --from 0:0 --to 0:1 --battery cover=5 | --battery do not apply",
        "route cover.asc --from 0:0 --to 0:1 --objectives hops | there is no objective 'hops'",
        "prepare cover.asc -o cover.ppx | an index cannot take a raster",
        "export cover.asc -o cover.tif | holds usage alone",
        "route --usage town.tif | only a raster has cells",
        "route --neighbours 4 | --neighbours does not apply",
      })
  void whatCannotWorkIsRefusedByName(String command, String message) {
    Run run = run(command);
    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void pointsGoToTheirCellsAndRoutesComeAsGeoJson() {
    JsonNode routes =
        run("route cover.asc --crs EPSG:32632 --from 48.75324,9.00005 --to xy:500040,5400000 --format geojson")
            .json();
    assertThat(routes.get("from").asText() + " " + routes.get("to").asText()).isEqualTo("0:0 2:3");
    // gdaltransform gives this for the first cell's centre.
    assertThat(routes.at("/features/0/geometry/coordinates/0/0").asDouble())
        .isCloseTo(9.000068, within(1e-6));
    assertThat(routes.at("/features/0/geometry/coordinates/0/1").asDouble())
        .isCloseTo(48.753238, within(1e-6));
  }

  @Test
  void areasCloseTheMovesThatTouchThem() throws IOException {
    Files.writeString(
        folder.resolve("fence.geojson"),
        "{\"type\":\"LineString\",\"coordinates\":[[500020,5400030],[500020,5400020]]}");
    assertThat(
            costs("cover.asc slope.asc --neighbours 4 --from 1:0 --to 1:3 --avoid fence.geojson"))
        .isEqualTo("[[120,50]]");
  }

  @Test
  void studiesTakeCells() throws IOException {
    Files.writeString(folder.resolve("trips.txt"), "1:0 1:3\n0:0 1:2\n");
    Files.writeString(folder.resolve("from.txt"), "0:0\n");
    Files.writeString(folder.resolve("to.txt"), "0:3\n2:1\n");
    assertThat(run("batch cover.asc --queries trips.txt").jsonLines())
        .extracting(line -> line.get("status").asText())
        .containsExactly("complete", "error");
    String matrix = "matrix cover.asc --neighbours 4 --sources from.txt ";
    assertThat(run(matrix + "--targets to.txt").jsonLines()).hasSize(2);
    assertThat(run(matrix + "--targets to.txt --nearest").json().findValuesAsText("to"))
        .containsExactly("0:3");
    assertThat(run(matrix + "--max length=10").jsonLines())
        .extracting(line -> line.get("to").asText())
        .containsExactly("0:0", "0:1", "1:0");
  }

  @Test
  void infoAndExportCountOnlyTheMovesThatExist() throws IOException {
    assertThat(run("info cover.asc --neighbours 4 --format json").json().get("edges").asInt())
        .isEqualTo(26);
    assertThat(run("export cover.asc --neighbours 4 -o moves.csv").exit()).isZero();
    assertThat(Files.readAllLines(folder.resolve("moves.csv")))
        .hasSize(27)
        .contains("0,0:0,0:1,10,10,\"LINESTRING (500005 5400025, 500015 5400025)\"");
  }

  @Test
  void theKnownFrontsMatch() throws IOException {
    for (String line : Files.readAllLines(SharedData.path("expected/rasters.tsv"))) {
      String[] known = line.split("\t", -1);
      if (!line.startsWith("#")) {
        JsonNode answer =
            Run.of(
                    "route",
                    SharedData.path("data/raster/eispc-land.asc.gz"),
                    SharedData.path("data/raster/eispc-slope.asc.gz"),
                    "--from=" + known[0],
                    "--to=" + known[1],
                    "--neighbours=" + known[2],
                    "--no-paths",
                    "--format=json")
                .json();
        assertThat(answer.get("status").asText()).isEqualTo("complete");
        List<JsonNode> costs = answer.findValues("cost");
        assertThat(costs).hasSize(Integer.parseInt(known[3]));
        for (int k : new int[] {0, 1}) {
          assertThat(
                  costs.stream()
                      .map(cost -> cost.get(k).decimalValue())
                      .reduce(BigDecimal.ZERO, BigDecimal::add))
              .isEqualByComparingTo(known[4 + k]);
        }
      }
    }
  }
}
