package org.paretopath.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.graph.Graph;
import org.paretopath.testing.SharedData;

/** Layers of lines: how they are read, and where they are connected. */
class LineLayerTest extends ReaderTest {
  private static final ReadOptions UTM = DEFAULTS.withCrs("EPSG:32631");

  /** Rows are "cost x y,x y", in metres from a point on the equator. */
  private Path layer(String rows) throws IOException {
    var text = new StringBuilder("WKT,cost\n");
    for (String row : rows.split("/")) {
      String[] cells = row.split(" ", 2);
      String points =
          Pattern.compile("(?<=^|[,(])[-\\d.]+")
              .matcher(cells[1])
              .replaceAll(x -> "" + (500_000 + Double.parseDouble(x.group())));
      text.append("\"MULTILINESTRING ((" + points + "))\"," + cells[0] + "\n");
    }
    return write("lines.csv", text.toString());
  }

  private static List<String> oneWay(LoadedGraph loaded) {
    List<String> both = edges(loaded);
    return IntStream.range(0, both.size() / 2).mapToObj(i -> both.get(2 * i)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 0 0,100 0/2 200 0,100.0001 0           | 0 | 0 | 1 | 1>2 1, 3>2 2
          1 0 0,100 0/2 100 0,50 40,0 0/3 100 0,200 0/4 200 0,150 40,100 0 | 0 | 0 | 0 | 1>2 1, 2>1 2, 2>3 3, 3>2 4
          1 0 0,100 0/2 50 -50,50 50               | 0 | 0 | 1 | 1>2 1, 3>4 2
          1 0 0,100 0/2 100.5 0,200 0              | 1 | 0 | 1 | 1>2 1, 2>3 2
          1 0 0,100 0/2 103 0,200 0                | 1 | 0 | 1 | 1>2 1, 3>4 2
          8 0 0,100 0/2 25 0,25 50                 | 0 | 0 | 0 | 1>3 2, 3>2 6, 3>4 2
          1 0 0,50 0,90 0/2 30 0.5,30 50/3 60 -0.5,60 -50 | 0 | 2 | 1 | 1>3 0.333333, 3>5 0.333334, 5>2 0.333333, 3>4 2, 5>6 3
          1 0 0,100 0/2 100 0,102 0/3 102 0,200 0  | 0 | 0 | 5 | 1>2 1, 2>3 2, 3>4 3
          4 0 0,100 0),(100 0,400 0/2 100 0,100 50 | 0 | 0 | 1 | 1>2 1, 2>3 3, 2>4 2
          2e-10 0 0,100 0/1e-10 25 0,25 50         | 0 | 0 | 1 | 1>3 0.00000000005, 3>2 0.00000000015, 3>4 0.0000000001
          """)
  void looseEndsAreCountedAndJoined(
      String rows, int nearMisses, int partWay, double join, String joined) throws IOException {
    LoadedGraph plain = GraphFiles.read(UTM, layer(rows));
    assertThat(plain.looseEnds()).contains(new LooseEnds(nearMisses, partWay));
    assertThat(plain.warnings()).hasSize(Math.min(1, nearMisses + partWay));
    assertThat(oneWay(GraphFiles.read(UTM.withJoin(join), layer(rows))))
        .containsExactly(joined.split(", "));
  }

  @Test
  void piecesKeepTheirRowAndItsDirection() throws IOException {
    Path file =
        write(
            "a.csv",
            "WKT,oneway,t\n\"LINESTRING (7 50,7.004 50)\",-1,8\n\"LINESTRING (7.001 50,7.001 50.1)\",yes,1\n");
    LoadedGraph loaded = GraphFiles.read(DEFAULTS.withJoin(0), file);
    assertThat(edges(loaded)).containsExactly("3>1 2", "2>3 6", "3>4 1");
    assertThat(IntStream.range(0, 3).map(loaded.graph()::inputPosition)).containsExactly(0, 0, 1);
  }

  @Test
  void geofabriksWaysMeetAtTheVerticesThatTheyShare() throws IOException {
    Path file =
        write(
            "a.csv",
            """
            WKT,osm_id,code,fclass,oneway,maxspeed,layer
            "LINESTRING (7 0,7.001 0,7.002 0)",1,5122,residential,F,30,0
            "LINESTRING (7.001 -0.001,7.001 0,7.001 0.001)",2,5122,residential,T,0,0
            """);
    assertThat(edges(GraphFiles.read(file)))
        .containsExactly("1>2 111.319", "2>3 111.319", "2>4 110.574", "5>2 110.574");
  }

  @Test
  void gdalsOpenStreetMapLinesKeepTheirDirectionAmongOtherTags() throws IOException {
    Path file =
        write(
            "a.tsv",
            """
            WKT\tosm_id\thighway\tz_order\tother_tags
            LINESTRING (7 0,7.001 0,7.002 0)\t1\tpath\t3\t"lit"=>"no","oneway"=>"-1"
            LINESTRING (7.001 0,7.001 0.001)\t2\tpath\t3\t"oneway:bicycle"=>"yes"
            """);
    assertThat(edges(GraphFiles.read(file)))
        .containsExactly("2>1 111.319", "3>2 111.319", "2>4 110.574", "4>2 110.574");
  }

  @Test
  void lengthIsMeasuredOnTheGroundAndNeverHidesAColumn() throws IOException {
    Path mercator =
        write("a.csv", "WKT,length\n\"SRID=3857;LINESTRING (0 8399737.89,200 8399737.89)\",7\n");
    LoadedGraph loaded = GraphFiles.read(DEFAULTS.withObjectives("length", "length_m"), mercator);
    assertThat(edges(loaded)).first().isEqualTo("1>2 7 100.252");
    assertNear(point(loaded, "1"), 0, 60, 0.01);
  }

  private static String feature(String properties, String geometry) {
    return "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":%s}"
        .formatted(properties, geometry)
        .replace('\'', '"');
  }

  private static final String FIRST =
      feature("'t':1.125", "{'type':'LineString','coordinates':[[7,50,3],[7,51,3]]}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"type\":\"FeatureCollection\",\"features\":[%s,%s]}",
        "\uFEFF{\"features\":[%s,\r\n%s,],\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::4258\"}}}",
        "%s\n%s\n",
        "\u001E%s\n\u001E%s\n"
      })
  void everyWayOfSavingGeoJsonGivesTheSameGraph(String frame) throws IOException {
    String text =
        frame.formatted(
            FIRST,
            feature(
                "'name':'Straße','oneway':true,'tags':[1],'t':'2,5'",
                "{'coordinates':[[[7,51],['8',51]]],'type':'MultiLineString'}"));
    for (Path file :
        List.of(
            write("a.geojson", text),
            write("a.json.gz", gzip(text)),
            write("b.json", text.replace("\uFEFF", "").getBytes(StandardCharsets.ISO_8859_1)),
            write("c.txt", text.replace("\uFEFF", "").getBytes(StandardCharsets.UTF_16)))) {
      LoadedGraph loaded = GraphFiles.read(file);
      assertThat(edges(loaded)).containsExactly("1>2 1.125", "2>1 1.125", "2>3 2.5");
      assertNear(point(loaded, "3"), 8, 51, 0.01);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'LineString','coordinates':[[7,51]]}            | : feature 2: the geometry is a line of only one point
          {'type':'LineString','coordinates':[[7,51],[8]]}        | : feature 2: the geometry has a coordinate that is not
          {'type':'LineString','coordinates':[[7,51],['x',1]]}    | : feature 2: the geometry has a coordinate that is not
          {'type':'Spline','coordinates':[]}                      | : feature 2: the geometry has the unknown type 'Spline'
          {'type':'LineString','coordinates':[[7,51],[8,99],[8,5]]} | : feature 2: the point 8.0 99.0 lies outside
          {'type':'LineString','coordinates':[[7,51],             | , line 2: the JSON is damaged or cut short
          """)
  void badGeometryIsRefusedByFeature(String geometry, String message) throws IOException {
    Path file = write("a.geojson", FIRST + "\n" + feature("'t':1", geometry));
    assertThat(refusal(() -> GraphFiles.read(file))).startsWith("a.geojson" + message);
  }

  @Test
  void whatIsNoLineIsLeftOutAloudAndKeepsItsPosition() throws IOException {
    String point = feature("", "{'type':'Point','coordinates':[7,50]}");
    LoadedGraph loaded = GraphFiles.read(write("a.geojson", point + feature("", "null") + FIRST));
    assertThat(edges(loaded)).containsExactly("1>2 1.125", "2>1 1.125");
    assertThat(loaded.graph().inputPosition(0)).isEqualTo(2);
    assertThat(loaded.warnings())
        .singleElement()
        .asString()
        .contains("feature 1: the geometry is a point", "first of 2");
    assertThat(refusal(() -> GraphFiles.read(write("b.geojson", point))))
        .startsWith("b.geojson: there are no lines");
  }

  @Test
  void aPropertyMayFirstAppearLateInTheFile() throws IOException {
    String last =
        feature("'t':2,'oneway':'yes'", "{'type':'LineString','coordinates':[[7,51],[8,51]]}");
    Path file = write("a.geojson", "{\"features\":[" + (FIRST + ",").repeat(1500) + last + "]}");
    assertThat(edges(GraphFiles.read(file))).hasSize(3001).endsWith("2>1 1.125", "2>3 2");
  }

  @Test
  void endsThatAreNoIdsOfJunctionsAreTold() throws IOException {
    String street = "'from':'Mill Lane','to':'Quay','t':3";
    Path file =
        write(
            "a.geojson",
            feature(street, "{'type':'LineString','coordinates':[[7,50],[7,51]]}")
                + feature(street, "{'type':'LineString','coordinates':[[9,50],[9,51]]}"));
    assertThat(GraphFiles.read(file).warnings())
        .singleElement()
        .asString()
        .contains("connected by their places");
    assertThat(oneWay(GraphFiles.read(DEFAULTS.withJoin(0), file)))
        .containsExactly("1>2 3", "3>4 3");
  }

  @Test
  void limitsAndOptionsThatCannotWorkAreRefused() throws IOException {
    Path deep = write("deep.geojson", feature("'a':" + "[".repeat(5000), "null"));
    Path withIds = write("ids.geojson", FIRST.replace("\"t\"", "\"u\":1,\"v\":2,\"t\""));
    assertThat(refusal(() -> GraphFiles.read(deep))).contains("nesting depth", "100");
    assertThat(refusal(() -> GraphFiles.read(DEFAULTS.withJoin(1), withIds))).contains("--join");
    assertThat(refusal(() -> GraphFiles.read(DEFAULTS.withLayer("a"), withIds)))
        .contains("--layer");
    assertThat(refusal(() -> GraphFiles.read(DEFAULTS.withCrs("EPSG:999999"), withIds)))
        .isEqualTo(
            "ids.geojson: --crs: the coordinate system EPSG:999999 cannot be used, as it is not among the known systems");
  }

  @Test
  void anaheimHasTheEdgesOfItsTntpFile() throws IOException {
    LoadedGraph layer = GraphFiles.read(SharedData.path("data/layers/anaheim.geojson"));
    assertThat(edges(layer))
        .isEqualTo(edges(GraphFiles.read(SharedData.path("data/tntp/Anaheim_net.tntp"))));
  }

  @Test
  void aGeoPackageGivesItsOneLayerOfLines() throws IOException {
    Path file = SharedData.path("data/layers/bubenec.gpkg");
    LoadedGraph loaded = GraphFiles.read(file);
    assertThat(loaded.graph().edgeCount()).isEqualTo(2 * 35);
    assertNear(point(loaded, "1"), 14.40, 50.10, 1000);
    assertThat(refusal(() -> GraphFiles.read(DEFAULTS.withLayer("plots"), file)))
        .endsWith("the layer plots holds no lines; those that do are: streets");
    Path cut = write("cut.gpkg", Arrays.copyOf(Files.readAllBytes(file), 5000));
    assertThat(refusal(() -> GraphFiles.read(cut)))
        .startsWith("cut.gpkg: the GeoPackage cannot be read");
  }

  private Path streets(String... extensions) throws IOException {
    for (String extension : extensions) {
      write(
          "s" + extension, Files.readAllBytes(SharedData.path("data/layers/streets" + extension)));
    }
    return folder.resolve("s.shp");
  }

  @Test
  void aShapefileInFeetIsMeasuredInMetres() throws IOException {
    Path shp = streets(".shp", ".dbf", ".prj");
    assertThat(edges(GraphFiles.read(shp))).hasSize(2 * 293).startsWith("1>2 244.11622945");
    Graph graph = GraphFiles.read(DEFAULTS.withObjectives("length"), shp).graph();
    double metres =
        IntStream.range(0, 2 * 293).mapToDouble(edge -> graph.cost(edge, 0).doubleValue()).sum();
    // GDAL finds 31,825.4 m in the projection, whose scale is 0.9999 here.
    assertThat(metres / 2).isCloseTo(31_825.4 / 0.9999, within(1.0));
  }

  @Test
  void aShapefileNamesWhatItLacks() throws IOException {
    Path shp = streets(".shp");
    assertThat(refusal(() -> GraphFiles.read(shp))).startsWith("s.shp: s.dbf is missing");
    streets(".dbf");
    assertThat(GraphFiles.read(shp).notes()).anyMatch(text -> text.contains("s.prj is missing"));
    write("s.prj", "LOCAL_CS[\"Mine grid\",UNIT[\"metre\",1]]");
    assertThat(refusal(() -> GraphFiles.read(DEFAULTS.withObjectives("length"), shp)))
        .contains("'Mine grid' cannot be used", "ogr2ogr");
    assertThat(isGeographic(GraphFiles.read(DEFAULTS.withCrs("2223"), shp))).isTrue();
    write("s.shp", Arrays.copyOf(Files.readAllBytes(shp), 200));
    assertThat(refusal(() -> GraphFiles.read(shp)))
        .isEqualTo("s.shp: feature 2: the file is cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {".shp", ".dbf", ".prj"})
  void aDamagedShapefileEndsInAGraphOrARefusal(String extension) throws IOException {
    Path shp = streets(".shp", ".dbf", ".prj");
    byte[] whole = Files.readAllBytes(folder.resolve("s" + extension));
    var random = new Random(5);
    for (int round = 0; round < 100; round++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(400)] = (byte) random.nextInt(256);
      write("s" + extension, bytes);
      try {
        assertThat(GraphFiles.read(shp).graph().edgeCount()).isPositive();
      } catch (InputException e) {
        assertThat(e.reason()).doesNotContain("Exception");
      }
    }
  }
}
