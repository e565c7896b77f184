package org.paretopath.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.SearchOptions;
import org.paretopath.formats.geo.Areas;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.Grid;
import org.paretopath.query.LayerFile;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import org.paretopath.query.Usage;

/** Rasters as GDAL writes them, and usage as GDAL reads it. */
class RasterFilesTest {
  private static final int SIDE = 40;

  @TempDir Path folder;

  @BeforeEach
  void writeSource() throws IOException {
    String cells =
        IntStream.range(0, SIDE * SIDE)
            .mapToObj(cell -> cell % 39 == 5 || cell / SIDE / 16 == 1 ? "-9999" : "" + cell % 101)
            .collect(Collectors.joining(" "));
    Files.writeString(
        folder.resolve("a.asc"),
        "ncols 40\nnrows 40\nxllcorner 500000\nyllcorner 5400000\ncellsize 10\nNODATA_value -9999\n"
            + cells);
  }

  /** Runs GDAL's commands, which semicolons part, and returns what the last one prints. */
  private String gdal(String commands) throws Exception {
    GisTools.python();
    String printed = "";
    for (String command : commands.split("; ", -1)) {
      Process process =
          new ProcessBuilder(command.split(" ", -1))
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as(printed).isZero();
    }
    return printed;
  }

  /** Returns each cell's value, or null if it is closed. */
  private static List<BigDecimal> values(Graph graph, String factor) {
    Grid grid = graph.grid().orElseThrow();
    return IntStream.range(0, graph.stateCount())
        .mapToObj(
            cell ->
                grid.isOpen(cell)
                    ? graph
                        .objectives()
                        .get(0)
                        .toDecimal(graph.cellValue(cell, 0) * grid.factor(0))
                        .multiply(new BigDecimal(factor))
                        .stripTrailingZeros()
                    : null)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | b.tif | gdal_translate -ot Int16 -co ENDIANNESS=BIG a.asc b.tif",
        "1 | b.tif | gdal_translate -ot Float64 -co BIGTIFF=YES -co COMPRESS=DEFLATE a.asc b.tif",
        "1 | b.tif | gdal_translate -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co COMPRESS=LZW -co PREDICTOR=2 a.asc b.tif",
        "1 | b.tif | gdal_translate -of COG -mo AREA_OR_POINT=Point -a_srs EPSG:32632 a.asc b.tif",
        "1 | b.tif | gdalwarp -ot Byte -dstnodata 255 -co COMPRESS=PACKBITS a.asc b.tif",
        "1 | b.tif | gdalwarp -ot UInt16 -dstnodata 65535 a.asc b.tif",
        "1 | b.tif | gdalwarp -ot UInt32 -dstnodata 4294967295 a.asc b.tif",
        "1 | b.tif | gdalwarp -ot Float32 -dstnodata nan a.asc b.tif",
        "1 | b.tif | gdalwarp -ot Float32 -dstnodata -inf a.asc b.tif",
        "1 | b.tif | gdalwarp -ot Float32 -dstnodata -3.4028235e38 a.asc b.tif",
        "1 | b.tif | gdalwarp -ot Byte -dstalpha -dstnodata None a.asc b.tif",
        "1 | b.tif | gdal_translate -mask mask -a_nodata none a.asc b.tif",
        "1 | b.tif | gdal_translate -mask mask -a_nodata none --config GDAL_TIFF_INTERNAL_MASK YES a.asc b.tif",
        "0.1 | b.tif | gdal_translate -a_scale 0.1 a.asc b.tif",
        "0.1 | b.tif | gdal_translate -scale 0 1 30 31 -a_scale 0.1 -a_offset -3 a.asc b.tif",
        "0.1 | b.asc | gdal_translate -a_scale 0.1 a.asc b.asc",
        "0.01 | b.tif | gdal_translate -ot Float32 -scale 0 100 0 1 -co COMPRESS=DEFLATE -co PREDICTOR=3 a.asc b.tif",
        "0.01 | b.tif | gdal_translate -ot Float32 -scale 0 100 0 1 a.asc c.tif; gdal_translate -ot Float64 c.tif b.tif",
        "0.01 | b.asc | gdal_translate -ot Float32 -scale 0 100 0 1 a.asc c.tif; gdalwarp -dstnodata nan c.tif d.tif; gdal_translate d.tif b.asc",
      })
  void everyEncodingGivesTheSameCells(String factor, String file, String commands)
      throws Exception {
    gdal(commands);
    Graph source = GraphFiles.read(folder.resolve("a.asc")).graph();
    assertThat(values(GraphFiles.read(folder.resolve(file)).graph(), "1"))
        .isEqualTo(values(source, factor));
    assertThat(
            GraphFiles.read(folder.resolve("a.asc"), folder.resolve(file)).graph().objectiveNames())
        .containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gdalwarp -s_srs EPSG:32632 -t_srs EPSG:4326 a.asc b.tif | gdalwarp -t_srs EPSG:32632 -tr",
        "gdalwarp -tr 10 20 a.asc b.tif | not square",
        "gdal_translate -a_ullr 500000 5400000 500400 5400400 a.asc b.tif | from north to south",
        "gdal_translate -b 1 -b 1 -b 1 a.asc b.tif | several bands",
        "gdal_translate -a_srs EPSG:32633 a.asc b.tif | gdalwarp -t_srs EPSG:32632 -te 500000 5400000 500400 5400400 -ts 40 40",
        "gdal_translate -a_nodata none a.asc b.tif | cell 0:5: b is -9999",
        "gdal_translate -co SPARSE_OK=YES -co BLOCKYSIZE=8 a.asc b.tif | it is sparse",
        "gdal_translate -ot CFloat32 a.asc b.tif | gdal_translate -ot Float32",
      })
  void othersAreRefusedWithTheirRemedy(String command, String message) throws Exception {
    gdal(
        "gdalwarp -dstnodata 0 -srcnodata 0 -s_srs EPSG:32632 -t_srs EPSG:32632 a.asc c.tif; gdal_translate -scale -9999 0 1 2 c.tif d.tif; "
            + command);
    assertThatThrownBy(() -> GraphFiles.read(folder.resolve("d.tif"), folder.resolve("b.tif")))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:32632 a.asc b.tif",
        "EPSG:32632 -mo AREA_OR_POINT=Point a.asc b.tif",
        "ESRI:102017 a.asc b.tif",
        "EPSG:32632 a.asc b.asc",
        "ESRI:102017 a.asc b.asc"
      })
  void usageLiesOnTheSameGrid(String translation) throws Exception {
    gdal("gdal_translate -a_srs " + translation);
    String input = translation.substring(translation.lastIndexOf(' ') + 1);
    Planner planner =
        Planner.of(
            GraphFiles.read(
                ReadOptions.defaults().with(ReadOptions.NEIGHBOURS, "16"), folder.resolve(input)));
    Plan plan =
        planner.plan(
            Query.between("0:0", "1:2").with(Query.OBJECTIVES, "length"), SearchOptions.defaults());
    var usage = new Usage(planner.graph());
    usage.add(plan.answer(), 1);
    usage.add(plan.answer(), 2.5);
    new LayerFile(folder.resolve("usage.tif")).write(plan.layer(usage));

    assertThat(gdal("gdalinfo usage.tif"))
        .contains("Origin = (500000.0", ",5400400.0", "Size is 40, 40", "Description = trips")
        .doesNotContain("Warning", "ERROR");
    assertThat(gdal("gdalsrsinfo -o proj4 usage.tif"))
        .isEqualTo(gdal("gdalsrsinfo -o proj4 " + input));
    // The knight's move crosses 0:1 and 1:1.
    assertThat(gdal("gdallocationinfo -valonly usage.tif 1 0").lines()).containsExactly("2", "3.5");
    assertThat(gdal("gdallocationinfo -valonly usage.tif 0 1").lines()).containsExactly("0", "0");
    assertThat(gdal("gdallocationinfo -valonly usage.tif 5 0").lines()).containsExactly("-1", "-1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar", "EPSG:32632"})
  void areasTouchTheMovesThatTheyWouldAsEdges(String crs) throws IOException {
    Graph cells =
        GraphFiles.read(
                ReadOptions.defaults().withCrs(crs).with(ReadOptions.NEIGHBOURS, "16"),
                folder.resolve("a.asc"))
            .graph();
    Geometry geometry = cells.geometry().orElseThrow();
    int[] moves = cells.edges().toArray();
    GraphBuilder builder =
        Graph.builder().numberedStates(0, cells.stateCount()).geographic(geometry.isGeographic());
    IntStream.range(0, cells.stateCount())
        .forEach(cell -> builder.coordinates(cell, geometry.x(cell), geometry.y(cell)));
    IntStream.of(moves).forEach(move -> builder.addEdge(cells.tail(move), cells.head(move)));
    Graph edges = builder.build();
    var random = new Random(1);
    for (int i = 0; i < 10; i++) {
      double[] ring =
          random
              .ints(4, 0, cells.stateCount())
              .boxed()
              .flatMapToDouble(cell -> DoubleStream.of(geometry.x(cell), geometry.y(cell)))
              .toArray();
      Areas areas = Areas.ofRings(List.of(ring));
      assertThat(IntStream.of(moves).filter(areas.touchedEdges(cells)::get).toArray())
          .isNotEmpty()
          .isEqualTo(areas.touchedEdges(edges).stream().map(edge -> moves[edge]).toArray());
    }
  }

  @Test
  void aHeaderMayNameCentresAndLeaveOutNoData() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("b.txt"),
            "NCOLS 2\r\nNROWS 1\r\nXLLCENTER 5\r\nYLLCENTER 5\r\nCELLSIZE 0,5\r\n1,5\r\n-9999\r\n");
    Graph graph = GraphFiles.read(file).graph();
    assertThat(values(graph, "4")).containsExactly(new BigDecimal("1.5"), null);
    assertThat(graph.geometry().orElseThrow().x(1)).isEqualTo(5.5);
  }
}
