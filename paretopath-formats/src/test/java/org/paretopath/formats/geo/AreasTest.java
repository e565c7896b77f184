package org.paretopath.formats.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.formats.InputException;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;

class AreasTest {
  private static final String SQUARE = "[[0,0],[10,0],[10,10],[0,10],[0,0]]";
  private static final String HOLE = "[[4,4],[6,4],[6,6],[4,6]]";

  /** Inside, across, at a corner, bending in, in the middle, and outside but in the box's reach. */
  private static final Graph LINES =
      lines(
          new double[] {1, 1, 2, 2},
          new double[] {-5, 3, 15, 3},
          new double[] {10, 10, 12, 12},
          new double[] {-2, 7, 1, 8, -2, 9},
          new double[] {4.5, 5, 5.5, 5},
          new double[] {-3, 1, 1, -3});

  @Test
  void closesWhatTouchesAndSparesAHole() {
    assertThat(touched(polygon(SQUARE))).containsExactly(0, 1, 2, 3, 4);
    assertThat(touched(polygon(SQUARE + "," + HOLE))).containsExactly(0, 1, 2, 3);
  }

  @Test
  void overlappingPartsDoNotCancel() {
    String both = "{'coordinates': [[%s], [%s]], 'type': 'MultiPolygon'}".formatted(SQUARE, HOLE);
    assertThat(touched(both)).contains(4);
  }

  @Test
  void readsNestedCollections(@TempDir Path folder) throws IOException {
    String text =
        """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"type": "flood", "coordinates": 3}, "geometry": null},
          {"type": "Feature", "geometry": {"type": "GeometryCollection", "geometries": [
            {"type": "LineString", "coordinates": [[1, 2], [2, 1]]},
            {"type": "Polygon", "coordinates": [[[4,4,90],[6,4,90],[6,6,90],[4,6,90]]]}]}}]}""";
    Path file = Files.writeString(folder.resolve("a.json"), text, StandardCharsets.UTF_16);

    Areas areas = Areas.read(file);

    assertThat(areas.touchedEdges(LINES).stream()).containsExactly(0, 4);
    assertThat(Areas.parse(areas.toString()).touchedEdges(LINES).stream()).containsExactly(0, 4);
    assertThatThrownBy(() -> Areas.read(folder.resolve("b.json")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("b.json: there is no such file");
  }

  @Test
  void followsAStatedProjectionAndRefusesAnUnstatedOne() {
    String metres = "[[100000,100000],[200000,100000],[100000,200000]]";
    String crs = "{'crs': {'type': 'name', 'properties': {'name': 'urn:ogc:def:crs:EPSG::3857'}},";

    assertThat(touched(crs + polygon(metres).substring(1))).containsExactly(0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> touched(polygon(metres)))
        .withMessageContaining("longitude");
  }

  @Test
  void aRingMayCrossItselfAndAnEdgeTheAntimeridian() {
    Areas bowTie = Areas.ofRings(List.of(new double[] {0, 0, 10, 10, 10, 0, 0, 10}));
    Graph beside = lines(new double[] {1, 4, 1, 6}, new double[] {4, 1, 6, 1});
    assertThat(bowTie.touchedEdges(beside).stream()).containsExactly(0);

    Graph across = lines(new double[] {178, 5, -178, 5});
    assertThat(bowTie.touchedEdges(across).stream()).isEmpty();
    Areas east = Areas.ofRings(List.of(new double[] {-179.5, 0, -179, 0, -179, 9}));
    assertThat(east.touchedEdges(across).stream()).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type': 'Polygon', 'coordinates': [[[0,0],[1,1],[0,0]]]}  | three corners
          {'type': 'Polygon', 'coordinates': [[[0,0],[1],[0,1]]]}    | not a number
          {'type': 'Polygon', 'coordinates': [[[0,0],[1,'x'],[0,1]]]} | not a number
          {'type': 'Polygon'}                                        | no geometry
          {'type': 'Polygon', 'coordinates': [[[0,0],                | line 1: the JSON is damaged
          {'type': 'Circle', 'coordinates': [1,1]}                   | unknown type
          {'type': 'LineString', 'coordinates': [[8,5],[9,5]]}       | touches no road
          {'type': 'Point', 'coordinates': [1,1]}                    | no extent
          POLYGON((0 0, 1 1, 0 1))                                   | closed
          ` `                                                        | no geometry
          """)
  void saysWhyTextCannotBeUsed(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> touched(text))
        .withMessageContaining(cause);
  }

  private static String polygon(String rings) {
    return "{'type': 'Polygon', 'coordinates': [" + rings + "]}";
  }

  private static int[] touched(String text) {
    return Areas.parse(text.replace('\'', '"')).touchedEdges(LINES).stream().toArray();
  }

  private static Graph lines(double[]... lines) {
    GraphBuilder builder = Graph.builder("m").geographic(true);
    for (int i = 0; i < lines.length; i++) {
      double[] xy = lines[i];
      builder.edge("a" + i, "b" + i, 1).coordinates(2 * i, xy[0], xy[1]);
      builder.coordinates(2 * i + 1, xy[xy.length - 2], xy[xy.length - 1]);
      builder.shape(i, Arrays.copyOfRange(xy, 2, xy.length - 2));
    }
    return builder.build();
  }
}
