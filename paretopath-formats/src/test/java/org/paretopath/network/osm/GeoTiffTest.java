package org.paretopath.network.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.ReadOptions;

/** The samples reach from 42.495° to 42.519° north, and rise 6 m from each node to the next. */
class GeoTiffTest {
  private static final Path SAMPLES = Path.of("src/test/resources/geotiff");

  @TempDir Path folder;

  private LoadedGraph read(Path elevation, int lastNode) throws IOException {
    OsmText map = OsmText.row(lastNode).way("highway=residential", 1, lastNode);
    return GraphFiles.read(
        ReadOptions.defaults().withElevation(elevation).withObjectives("climb"),
        Files.writeString(folder.resolve("map.osm"), map.toString()));
  }

  private static void assertWholeSlope(LoadedGraph loaded) {
    assertThat(loaded.graph().cost(0, 0).doubleValue()).isCloseTo(60, within(1.0));
    assertThat(loaded.graph().cost(1, 0)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lzw", "big-endian", "tiled", "scaled", "utm", "feet", "bigtiff"})
  void everyEncodingGivesTheSameClimb(String name) throws IOException {
    LoadedGraph loaded = read(SAMPLES.resolve(name + ".tif"), 11);
    assertWholeSlope(loaded);
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void noDataIsAVoid() throws IOException {
    LoadedGraph loaded = read(SAMPLES.resolve("void.tif"), 11);
    assertWholeSlope(loaded);
    assertThat(loaded.warnings()).singleElement().asString().contains("voids");
  }

  @Test
  void theFilesOfAFolderJoinWithoutASeam() throws IOException {
    Files.copy(SAMPLES.resolve("north.tif"), folder.resolve("north.TIFF"));
    Files.copy(SAMPLES.resolve("south.tif"), folder.resolve("south.tif"));
    LoadedGraph loaded = read(folder, 11);
    assertWholeSlope(loaded);
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void roadsBeyondTheEdgeAreClosed() throws IOException {
    assertThat(read(SAMPLES.resolve("lzw.tif"), 24).graph().edgeCount()).isZero();
    assertThat(read(SAMPLES.resolve("lzw.tif"), 24).warnings())
        .anyMatch(warning -> warning.contains("lie outside the elevation data"));
    assertThatThrownBy(() -> read(SAMPLES.resolve("south.tif"), 24))
        .hasMessageContaining("lie outside the elevation files");
  }

  @Test
  void anUnreadableFileIsNamed() throws IOException {

    byte[] whole = Files.readAllBytes(SAMPLES.resolve("scaled.tif"));
    Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, whole.length - 200));
    assertThatThrownBy(() -> read(cut, 11)).hasMessageContaining("cut.tif: no heights can be read");
  }
}
