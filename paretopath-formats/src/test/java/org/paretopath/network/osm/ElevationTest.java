package org.paretopath.network.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.paretopath.network.osm.OsmText.row;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.Router;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** The roads run north from 42.501°, with a node every 0.001°. */
class ElevationTest {
  private static final String STREET = "highway=residential";
  private static final int VOID = -32768;

  @TempDir Path folder;

  /** A tile whose height depends on the degrees north of its southern edge. */
  private static byte[] tile(int side, DoubleUnaryOperator height) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
    for (int row = 0; row < side; row++) {
      short metres = (short) Math.round(height.applyAsDouble(1 - row / (side - 1.0)));
      for (int column = 0; column < side; column++) {
        bytes.putShort(metres);
      }
    }
    return bytes.array();
  }

  private void terrain(DoubleUnaryOperator height) throws IOException {
    Files.write(folder.resolve("N42E001.hgt"), tile(1201, height));
  }

  private Graph read(OsmText map) throws IOException {
    return map.read(folder, ReadOptions.defaults().withElevation(folder).withObjectives("climb"));
  }

  private static double climb(Graph graph, int from, int to) {
    return Router.of(graph).route("" + from, "" + to).routes().get(0).cost(0).doubleValue();
  }

  private static OsmText junctionsAllAlong(int count) {
    OsmText map = row(count);
    for (int node = 1; node < count; node++) {
      map.way(STREET, node, node + 1);
    }
    return map;
  }

  @ParameterizedTest
  @CsvSource({
    "1201, N42E001.hgt",
    "3601, n42e001.HGT",
    "1201, N42E001.SRTMGL3.hgt.zip",
    "1201, NASADEM_HGT_n42e001.zip",
    "1201, N42E001hgt.zip"
  })
  void aSteadySlopeIsClimbedInFullAndOneWayOnly(int side, String name) throws IOException {
    byte[] ramp = tile(side, north -> 7200 * north);
    if (name.endsWith(".zip")) {
      try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
        zip.putNextEntry(new ZipEntry("README"));
        zip.putNextEntry(new ZipEntry("tiles/N42E001.hgt"));
        zip.write(ramp);
      }
    } else {
      Files.write(folder.resolve(name), ramp);
    }
    Graph graph = read(row(11).way(STREET, 1, 11));
    assertThat(climb(graph, 1, 11)).isCloseTo(72, within(1.0));
    assertThat(climb(graph, 11, 1)).isZero();
  }

  @Test
  void southAndWestCountFromTheirOwnCorner() throws IOException {
    Files.write(folder.resolve("S34W071.hgt"), tile(1201, north -> 7200 * north));
    Graph graph =
        read(new OsmText().node(1, -33.01, -70.5, "").node(2, -33, -70.5, "").way(STREET, 1, 2));
    assertThat(climb(graph, 1, 2)).isCloseTo(72, within(1.0));
  }

  @Test
  void noiseOnAPlainIsNoClimb() throws IOException {
    // Over these 11 km, the rises between neighbouring posts add up to about 200 m.
    Random random = new Random(1);
    terrain(north -> 500 + 3 * random.nextGaussian());
    assertThat(climb(read(junctionsAllAlong(100)), 1, 100)).isLessThan(20);
  }

  @Test
  void aHillIsStillAHill() throws IOException {
    terrain(north -> 500 + 100 * Math.exp(-Math.pow((north - 0.53) / 0.01, 2)));
    assertThat(climb(read(junctionsAllAlong(60)), 1, 60)).isBetween(92.0, 100.0);
  }

  @ParameterizedTest
  @CsvSource({"tunnel=yes, 400", "bridge=viaduct, -400"})
  void tunnelsAndBridgesIgnoreTheTerrainEvenAtAJunctionInside(String tag, int relief)
      throws IOException {
    terrain(north -> 500 + (north > 0.507 && north < 0.514 ? relief : 0));
    String structure = STREET + ", " + tag;
    Graph graph =
        read(
            row(20)
                .way(STREET, 1, 5)
                .way(structure, 5, 10)
                .way(structure, 10, 16)
                .way(STREET, 16, 20));
    assertThat(climb(graph, 1, 20)).isLessThan(0.5);
  }

  @Test
  void aVoidIsBridgedAlongTheRoad() throws IOException {
    terrain(north -> north > 0.505 && north < 0.515 ? VOID : 7200 * north);
    Graph graph = read(junctionsAllAlong(21));
    assertThat(climb(graph, 1, 21)).isCloseTo(144, within(1.0));
    assertThat(climb(graph, 21, 1)).isZero();
    assertThatThrownBy(() -> read(row(12).way(STREET, 8, 12)))
        .hasMessageContaining("in their voids");
  }

  @Test
  void theWallsOfAGorgeDoNotStandInForItsMissingFloor() throws IOException {
    ByteBuffer posts = ByteBuffer.wrap(tile(1201, north -> 500));
    for (int row = 582; row < 594; row++) {
      posts.putShort(2 * (row * 1201 + 600), (short) VOID);
      posts.putShort(2 * (row * 1201 + 601), (short) 700);
    }
    Files.write(folder.resolve("N42E001.hgt"), posts.array());
    OsmText map = new OsmText().node(1, 42.5, 1.5005, "").node(2, 42.52, 1.5005, "");
    assertThat(climb(read(map.way(STREET, 1, 2)), 1, 2)).isZero();
  }

  @Test
  void unlikelyGradesOfRoadsAreCounted() throws IOException {
    terrain(north -> 33360 * (north - 0.5));
    OsmText map = row(21).way(STREET, 1, 11).way("highway=path", 11, 21);
    Path file = Files.writeString(folder.resolve("map.osm"), map.toString());
    var options = ReadOptions.defaults().withElevation(folder).withProfile("foot");
    assertThat(GraphFiles.read(options, file).notes())
        .anyMatch(note -> note.matches(".*wrong: 1; the steepest has (29|30) %, from 1 to 11"));
  }

  @Test
  void aFerryIsLevelAndNeedsNoTile() throws IOException {
    terrain(north -> 7200 * north);
    Graph graph = read(row(2).node(3, 39.5, 2.6, "").way(STREET, 1, 2).way("route=ferry", 2, 3));
    assertThat(climb(graph, 2, 3) + climb(graph, 3, 2)).isZero();
  }

  @Test
  void heightsFollowTheGroundButRunStraightThroughATunnel() throws IOException {
    // A ridge that peaks 432 m high at node 7, with a tunnel under it from node 4 to node 10.
    terrain(north -> Math.max(0, 432 - 72_000 * Math.abs(north - 0.507)));
    Graph graph =
        read(
            row(12)
                .way(STREET, 1, 2, 3, 4)
                .way(STREET + ", tunnel=yes", 4, 5, 6, 7, 8, 9, 10)
                .way("route=ferry", 1, 11, 12));
    Geometry geometry = graph.geometry().orElseThrow();

    double[] up = geometry.heights(0);
    double top = up[up.length - 1];
    assertThat(up).isSorted();
    assertThat(top - up[0]).isEqualTo(graph.cost(0, 0).doubleValue()).isBetween(180.0, 230.0);
    assertThat(geometry.heights(1)).hasSameSizeAs(up).contains(up).startsWith(top);
    assertThat(geometry.heights(2)).hasSize(7).containsOnly(top);
    assertThat(geometry.heights(4)).containsExactly(up[0], up[0], up[0]);
  }

  @Test
  void missingAndDamagedTilesAreNamed() throws IOException {
    terrain(north -> 0);
    // A GeoTIFF of another area does not make up for a tile.
    Files.copy(Path.of("src/test/resources/geotiff/lzw.tif"), folder.resolve("other.tif"));
    assertThatThrownBy(() -> read(row(1).node(2, 42.5, -0.5, "").way(STREET, 1, 2)))
        .hasMessageEndingWith("missing: N42E000.hgt, N42W001.hgt");
    Files.write(folder.resolve("N42E001.hgt"), new byte[2 * 100 * 100]);
    assertThatThrownBy(() -> read(row(2).way(STREET, 1, 2)))
        .hasMessageContaining("N42E001.hgt: this is no whole SRTM tile");
  }
}
