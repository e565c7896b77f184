package org.paretopath.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Graph;

/** Reads what OSMnx, GeoPandas and GDAL write, and holds it to the fronts that NetworkX finds. */
class GisToolsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeLayers() throws IOException, InterruptedException {
    String script = "src/test/resources/write_layers.py";
    assertThat(run(GisTools.python(), script, folder.toString()))
        .as(Files.readString(folder.resolve("log")))
        .isTrue();
  }

  private static boolean run(String... command) throws InterruptedException {
    try {
      var builder = new ProcessBuilder(command).redirectErrorStream(true);
      return builder.redirectOutput(folder.resolve("log").toFile()).start().waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  private static List<String> layers(String kind, int count) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(kind))) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> !name.matches(".*\\.(cpg|csvt|dbf|prj|shx)"))
              .sorted()
              .toList();
      assertThat(names).hasSize(count);
      return names;
    }
  }

  static List<String> network() throws IOException {
    return layers("network", 43);
  }

  static List<String> places() throws IOException {
    return layers("places", 52);
  }

  @ParameterizedTest
  @MethodSource("network")
  void everyFormatAndProjectionGivesTheSameFronts(String name) throws IOException {
    LoadedGraph loaded = GraphFiles.read(folder.resolve("network").resolve(name));
    assertThat(loaded.warnings()).isEmpty();
    // A Shapefile cuts travel_time to ten letters, and OSMnx orders its attributes as it likes.
    List<String> objectives = loaded.graph().objectiveNames().stream().sorted().toList();
    assertThat(String.join(",", objectives)).matches("length,travel_time?");
    Graph graph = loaded.graph().select(objectives);
    Snapper snapper = Snapper.of(graph);
    Router router = Router.of(graph);
    List<String> fronts = Files.readAllLines(folder.resolve("fronts.txt"));
    assertThat(fronts).anyMatch(line -> line.split(" ").length > 4);
    for (String line : fronts) {
      List<String> words = List.of(line.split(" "));
      List<Route> routes =
          router
              .route(snapper.resolve(words.get(0)).id(), snapper.resolve(words.get(1)).id())
              .routes();
      assertThat(
              routes.stream()
                  .map(route -> route.cost(0).setScale(1) + "/" + route.cost(1).setScale(1)))
          .as(line)
          .containsExactlyElementsOf(words.subList(2, words.size()));
    }
  }

  /** PROJ and proj4j may pick different shifts for an old datum, which agree to some metres. */
  @ParameterizedTest
  @MethodSource("places")
  void nationalSystemsLandWhereProjPutsThem(String name) throws IOException {
    LoadedGraph loaded = GraphFiles.read(folder.resolve("places").resolve(name));
    String[] parts = name.split("_");
    assertThat(loaded.warnings()).isEmpty();
    ReaderTest.assertNear(
        ReaderTest.point(loaded, "1"),
        Double.parseDouble(parts[1]),
        Double.parseDouble(parts[2]),
        15);
  }
}
