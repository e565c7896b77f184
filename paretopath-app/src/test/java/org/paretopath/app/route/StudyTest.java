package org.paretopath.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.app.Run;

/** The nearest target, all in reach, usage and export. */
class StudyTest {
  /** From h, school a is quick and dangerous by either of two roads, and school b slow and safe. */
  private static final String ROADS =
      """
      link_id,from,to,name,time,danger,from_lat,from_lon,to_lat,to_lon
      007,h,x,=Lane,1,1,50,8,50,8.01
      12:30,x,a,Main,1,9,50,8.01,50,8.02
      3,x,a,Side,2,5,50,8.01,50,8.02
      4,x,b,Park,5,0,50,8.01,50.01,8.01
      5,b,far,,50,0,50.01,8.01,50.02,8.01
      """;

  @TempDir Path folder;
  private Path roads;
  private Path schools;

  @BeforeEach
  void writeFiles() throws IOException {
    roads = write("roads.csv", ROADS);
    schools = write("schools.csv", "node,label\na,Ash\nb,Beech\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run matrix(String sources, Object... more) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of("matrix", roads, "--sources", write("homes.csv", sources)),
                Stream.of(more))
            .toArray());
  }

  /** Returns "edge from to routes trips" for each row. */
  private List<String> usage() throws IOException {
    return Files.readAllLines(folder.resolve("usage.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> String.join(" ", cells[0], cells[1], cells[2], cells[7], cells[8]))
        .toList();
  }

  @Test
  void eachRouteToTheNearestHasItsOwnTargetInEveryFormat() throws IOException {
    JsonNode result = matrix("h\n", "--targets", schools, "--nearest", "--no-paths").json();

    assertThat(result.has("to")).isFalse();
    assertThat(result.get("solutions").toString().replace('"', '\''))
        .isEqualTo(
            "[{'to':'a','to_label':'Ash','cost':[2,10]},{'to':'a','to_label':'Ash','cost':[3,6]},"
                + "{'to':'b','to_label':'Beech','cost':[6,1]}]");
    assertThat(matrix("h\n", "--targets", schools, "--nearest", "--format=csv").out())
        .contains("h,b,complete,,3,6,1,h > x > b,0 3,,,,,Beech");
    assertThat(matrix("h\n", "--targets", schools, "--nearest", "--format=table").out())
        .contains("from h to any target", "b [Beech]");
    Run layer = matrix("h\n", "--targets", schools, "--nearest", "--format=geojson");
    assertThat(layer.json().findValuesAsText("to_label")).containsExactly("Ash", "Ash", "Beech");
    assertThat(layer.out().lines().filter(line -> line.startsWith("{\"type\":\"Feature\",")))
        .hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aBadSourceKeepsItsPlace(int jobs) throws IOException {
    Run run =
        matrix(
            "node\nlost\nh\nfar\ngone\nb\nnone\n",
            "--targets",
            schools,
            "--nearest",
            "--jobs",
            jobs);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.jsonLines())
        .extracting(line -> line.get("status").asText())
        .containsExactly("error", "complete", "unreachable", "error", "complete", "error");
  }

  @Test
  void aPointStaysOnItsCutOffRoadForATargetThere() throws IOException {
    write("roads.csv", ROADS + "6,p,q,Yard,10,0,50.001,8,50.001,8.01\n");
    String home = "50.001,8.001\n";

    JsonNode near =
        matrix(home, "--undirected", "--nearest", "--targets", write("t.txt", "a\n50.001,8.009\n"))
            .json();
    JsonNode moved = matrix(home, "--undirected", "--nearest", "--targets", schools).json();

    assertThat(near.get("from").asText()).isEqualTo("50.001,8.001");
    assertThat(near.findValues("edges")).hasToString("[[5]]");
    assertThat(moved.get("from").asText()).isEqualTo("50,8.001");
    assertThat(moved.get("solutions")).hasSize(3);
  }

  @Test
  void withoutTargetsOnlyWhatIsReachedHasARow() throws IOException {
    Run run = matrix("node,label\nh,Home\nb,\n", "--max=time=6", "--max=danger=6");

    assertThat(run.exit()).isZero();
    assertThat(run.jsonLines())
        .extracting(
            line ->
                line.path("from_label").asText()
                    + " "
                    + line.get("to").asText()
                    + line.findValues("cost"))
        .containsExactly(
            "Home h[[0,0]]", "Home x[[1,1]]", "Home a[[3,6]]", "Home b[[6,1]]", " b[[0,0]]");
  }

  @Test
  void usageSharesEachWeightAmongTheRoutesThatAreReturned() throws IOException {
    Path file = folder.resolve("usage.csv");
    String homes = "node,weight\nh,30\nx,1.5\n";

    Run run = matrix(homes, "--targets", schools, "--nearest", "--usage", file, "--format=none");
    assertThat(List.of(run.exit(), run.out())).containsExactly(0, "");
    assertThat(usage())
        .containsExactly("0 h x 3 30", "1 x a 2 10.5", "2 x a 2 10.5", "3 x b 2 10.5");

    run = matrix(homes, "--targets", schools, "--minimize=time", "--usage", file, "--no-paths");
    assertThat(run.out()).doesNotContain("edges");
    assertThat(usage()).containsExactly("0 h x 2 60", "1 x a 2 31.5", "3 x b 2 31.5");

    Run.of("route", roads, "--undirected", "--from=a", "--to=x", "--usage", file);
    assertThat(usage()).containsExactly("1 a x 1 0.5", "2 a x 1 0.5");
  }

  @Test
  void aBadWeightIsAnErrorOnlyWhereItCounts() throws IOException {
    Path trips = write("trips.csv", "from;to;weight\nh;b;2,5\nh;b;\nh;b;-1\n");

    Run run = Run.of("batch", roads, "--queries", trips, "--usage", folder.resolve("usage.csv"));

    assertThat(Run.of("batch", roads, "--queries", trips).exit()).isZero();
    assertThat(run.err()).contains("2 of 3 queries failed", "line 3: weight: ''");
    assertThat(usage()).containsExactly("0 h x 1 2.5", "3 x b 1 2.5");
  }

  @Test
  void anExportHasEachDirectionWithItsIdAsWritten() throws IOException {
    Path csv = folder.resolve("net.csv");
    Path layer = folder.resolve("net.geojson");

    Run.of("export", roads, "--undirected", "-o", csv);
    Run.of("export", roads, "-o", layer);

    assertThat(Files.readAllLines(csv))
        .hasSize(11)
        .startsWith(
            "edge,from,to,time,danger,link_id,name,WKT",
            "0,h,x,1,1,007,'=Lane,\"LINESTRING (8 50, 8.01 50)\"",
            "0,x,h,1,1,007,'=Lane,\"LINESTRING (8.01 50, 8 50)\"");
    assertThat(Run.parse(Files.readString(layer)).findValuesAsText("link_id"))
        .containsExactly("007", "12:30", "3", "4", "5");
  }

  @Test
  void idsBesideTheAttributesAreKept() throws IOException {
    Path out = folder.resolve("net.csv");
    Path features =
        write(
            "lines.geojson",
            """
            {"type":"FeatureCollection","features":[{"type":"Feature","id":"s1","properties":{"time":2},
             "geometry":{"type":"LineString","coordinates":[[8,50],[8.1,50]]}}]}""");

    Run.of("export", write("frame.csv", ",from,to,time\n041,a,b,2\n"), "-o", out);
    assertThat(out).hasContent("edge,from,to,time,index\n0,a,b,2,041");
    Run.of("export", features, "-o", out);
    assertThat(out).content().startsWith("edge,from,to,time,id,WKT\n0,1,2,2,s1,");
    Run.of("export", "../examples/village.osm", "-o", out);
    assertThat(out).content().startsWith("edge,from,to,distance,time,toll,way,name,WKT\n");
  }

  @Test
  void aDataFramesIndexIsTheLabel() throws IOException {
    Run trips = Run.of("batch", roads, "--queries", write("trips.csv", ",from,to\n007,h,b\n"));
    Run points = matrix(",lat,lon\n1.50,50,8\n", "--targets", schools, "--nearest");

    assertThat(trips.json().get("label").textValue()).isEqualTo("007");
    assertThat(points.json().get("from_label").textValue()).isEqualTo("1.50");
  }

  @Test
  void whatCannotWorkIsRefusedBeforeAnyResult() throws IOException {
    Path file = folder.resolve("usage.csv");
    Map<String, Run> refusals =
        Map.of(
            "--nearest needs --targets", matrix("h\n", "--nearest"),
            "no state 'lost'", matrix("h\n", "--nearest", "--targets", write("t.txt", "a\nlost\n")),
            "cannot take --nearest",
                matrix("h\n", "--nearest", "--targets", schools, "--algorithm=namoa"),
            "cannot take a matrix without --targets", matrix("h\n", "--all-paths"),
            "--all-paths cannot take --usage", matrix("h\n", "--all-paths", "--usage", file),
            "rename the targets' column weight",
                matrix(
                    "h\n",
                    "--nearest",
                    "--usage",
                    file,
                    "--targets",
                    write("w.csv", "node,weight\na,2\n")),
            "ends in .geojson or .csv", matrix("h\n", "--usage", folder.resolve("usage.shp")),
            "is not a layer", matrix("h\n", "--usage", schools),
            "is an input", Run.of("export", roads, "-o", roads),
            "write a .csv",
                Run.of(
                    "export",
                    write("bare.csv", "from,to,time\na,b,1\n"),
                    "-o",
                    folder.resolve("a.geojson")));

    refusals.forEach(
        (message, run) -> {
          assertThat(run.err()).contains(message);
          assertThat(List.of(run.exit(), run.out())).containsExactly(2, "");
        });
    assertThat(file).doesNotExist();
  }
}
