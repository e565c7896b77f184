package org.paretopath.network.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretopath.network.osm.OsmText.contents;
import static org.paretopath.network.osm.OsmText.edges;
import static org.paretopath.network.osm.OsmText.row;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.Router;
import org.paretopath.Status;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;

class OsmXmlTest {
  private static final String STREET = "highway=residential";

  @TempDir Path folder;

  private Graph read(byte[] content) throws IOException {
    return GraphFiles.read(Files.write(folder.resolve("map.osm"), content)).graph();
  }

  private static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void junctionsAreStatesAndTheRestIsShape() throws IOException {
    Graph graph =
        row(6)
            .way(STREET, 1, 2, 2, 3, 4, 5)
            .way(STREET, 4, 6)
            .way("building=yes", 2, 6)
            .read(folder, "car");
    assertThat(edges(graph)).containsExactly("1>4", "4>1", "4>5", "5>4", "4>6", "6>4");
    assertThat(graph.geometry().orElseThrow().shape(1)).containsExactly(1.5, 42.503, 1.5, 42.502);
    assertThat(graph.attribution()).contains("OpenStreetMap contributors");
  }

  @Test
  void costsAreInMetresAndSeconds() throws IOException {
    OsmText map = row(2).way("highway=primary, toll=yes, maxspeed=36, maxspeed:backward=72", 1, 2);
    Router car = Router.of(map.read(folder, "car"));
    assertThat(car.graph().objectiveNames()).containsExactly("distance", "time", "toll");
    assertThat(car.route("1", "2").routes().get(0).cost()).hasToString("[111.2, 11.1, 111.2]");
    assertThat(car.route("2", "1").routes().get(0).cost("time")).isEqualByComparingTo("5.6");
    assertThat(map.read(folder, "bike").cost(0, 1)).isEqualByComparingTo("22.2");
    assertThat(map.read(folder, "foot").cost(0, 1)).isEqualByComparingTo("80.1");
  }

  @Test
  void aFerryKeepsItsTimetableAcrossAStop() throws IOException {
    Graph graph =
        row(5).way("route=ferry, duration=00:30", 1, 2, 4).way(STREET, 2, 5).read(folder, "car");
    assertThat(graph.cost(0, 1)).isEqualByComparingTo("600");
    assertThat(graph.cost(2, 1)).isEqualByComparingTo("1200");
  }

  @Test
  void aBollardStopsCarsButCanBeReached() throws IOException {
    OsmText map = row(2).node(9, 42.5015, 1.5, "barrier=bollard").way(STREET, 1, 9, 2);
    Router car = Router.of(map.read(folder, "car"));
    assertThat(car.route("1", "2").status()).isEqualTo(Status.UNREACHABLE);
    assertThat(car.route("1", "9").status()).isEqualTo(Status.COMPLETE);
    assertThat(edges(map.read(folder, "bike"))).containsExactly("1>2", "2>1");
  }

  @Test
  void aClippedWayKeepsItsKnownPartsAndBridgesNoGap() throws IOException {
    Graph graph =
        row(5).way(STREET + ", oneway=yes", 90, 1, 2, 91, 3, 92, 4, 5, 93).read(folder, "car");
    assertThat(edges(graph)).containsExactly("1>2", "4>5");
  }

  @Test
  void readsWhatEditorsAndOverpassWrite() throws IOException {
    String street = "<tag k='highway' v='residential'/><tag k='oneway' v='yes'/></way>";
    OsmText map =
        new OsmText()
            .raw("<way id='-1' action='modify'><nd ref='-1'/><nd ref='-2'/>" + street)
            .raw("<way id='-1'><nd ref='-1'/><nd ref='-2'/>" + street)
            .raw("<way id='7' action='delete'><nd ref='-2'/><nd ref='-1'/>" + street)
            .raw("<way id='8'><bounds/><nd ref='3' lat='1' lon='1'/><nd ref='-1'/>" + street)
            .raw("<node id='4' visible='false'/><relation id='1'><member ref='8'/></relation>")
            .node(-1, 1, 1.001, "")
            .node(-2, 1, 1.002, "");
    assertThat(edges(map.read(folder, "car"))).containsExactly("-1>-2", "3>-1");
  }

  @Test
  void theEncodingDoesNotMatter() throws IOException {
    String text = row(3).way(STREET + ", name=Carrer d&apos;Escàs", 1, 2, 3).toString();
    List<String> clean = contents(read(text.getBytes(UTF_8)));
    for (byte[] variant :
        List.of(
            ("\uFEFF\r\n " + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.getBytes(UTF_16),
            text.getBytes(ISO_8859_1),
            gzip(text))) {
      assertThat(contents(read(variant))).isEqualTo(clean);
    }
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    String text = row(2).way(STREET, 1, 2).toString().strip();
    for (byte[] whole : List.of(text.getBytes(UTF_8), gzip(text))) {
      for (int length = 0; length < whole.length; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> read(cut))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("map.osm");
      }
    }
  }

  @Test
  void faultsNameTheirLineAndCause() {
    assertThatThrownBy(() -> row(1).raw("<node id='2' lat='42,5' lon='1'/>").read(folder, "car"))
        .hasMessageEndingWith("map.osm, line 4: lat is '42,5', not a number");
    assertThatThrownBy(() -> row(1).node(2, 95, 1, "").read(folder, "car"))
        .hasMessageContaining("not between -90 and 90");
    assertThatThrownBy(
            () -> row(2).raw("<remark> runtime error: timed out </remark>").read(folder, "car"))
        .hasMessageContaining("line 5: the download is incomplete");
    assertThatThrownBy(() -> row(2).way("highway=steps", 1, 2).read(folder, "car"))
        .hasMessageContaining("no way that the car profile can use");
    assertThatThrownBy(() -> row(0).way(STREET, 1, 2).read(folder, "car"))
        .hasMessageContaining("without their nodes");
    assertThatThrownBy(() -> row(2).read(folder, "boat")).hasMessageContaining("car, bike, foot");
    assertThatThrownBy(() -> row(2).read(folder, ReadOptions.defaults().withObjectives("climb")))
        .hasMessageContaining("needs --elevation");
  }

  @Test
  void severalVersionsAreRefusedButRepeatsAreNot() throws IOException {
    String node = "<node id='%s' version='%s' lat='1' lon='1'/>";
    OsmText repeated = row(1).raw(node.formatted(2, 1)).way(STREET, 1, 2).raw(node.formatted(2, 1));
    assertThat(repeated.read(folder, "car").edgeCount()).isEqualTo(2);
    repeated.raw(node.formatted(3, 1)).raw(node.formatted(2, 2));
    assertThatThrownBy(() -> repeated.read(folder, "car"))
        .hasMessageContaining("line 8: node 2 comes in several versions");
    OsmText history = row(0).raw(node.formatted(7, 1)).raw(node.formatted(7, 2));
    assertThatThrownBy(() -> history.read(folder, "car")).hasMessageContaining("history file");
  }

  @Test
  void aDownloadWithoutNodeTagsGetsANote() throws IOException {
    OsmText map = row(2).way(STREET, 1, 2);
    Path file = Files.writeString(folder.resolve("map.osm"), map.toString());
    assertThat(GraphFiles.read(file).notes()).anyMatch(note -> note.contains("barriers"));
    Files.writeString(file, map.node(3, 1, 1, "amenity=bench").toString());
    assertThat(GraphFiles.read(file).notes()).noneMatch(note -> note.contains("barriers"));
  }

  @Test
  void overpassJsonGetsTheAdviceToAskForXml() throws IOException {
    String json = "{\"version\": 0.6, \"osm3s\": {}, \"elements\": []}";
    Path file = Files.writeString(folder.resolve("export.json"), json);
    assertThatThrownBy(() -> GraphFiles.read(file)).hasMessageContaining("[out:xml]");
  }

  @Test
  void entitiesAreNotExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), "<node id='2' lat='1' lon='1'/>");
    String declared = "<!DOCTYPE osm [<!ENTITY x SYSTEM '" + other.toUri() + "'>]><osm ";
    String text = row(1).raw("&x;").way(STREET, 1, 2).toString().replace("<osm ", declared);
    assertThatThrownBy(() -> read(text.getBytes(UTF_8))).isInstanceOf(InputException.class);
  }
}
