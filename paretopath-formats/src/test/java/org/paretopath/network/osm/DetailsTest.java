package org.paretopath.network.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paretopath.network.osm.OsmText.row;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Metadata;

class DetailsTest {
  private static final ReadOptions DETAILS = ReadOptions.defaults().withDetails(true);
  private static final String LAKE = "type=multipolygon, natural=water, name=Lake";

  @TempDir Path folder;

  private static OsmText street() {
    return row(9).way("highway=residential, name=Straße, surface=sett", 1, 2, 3);
  }

  /** Lists each feature with the number of points in each of its parts. */
  private List<String> features(OsmText map) throws IOException {
    return map.read(folder, DETAILS).metadata().features().stream()
        .map(
            feature ->
                "%s %s %s %s"
                    .formatted(
                        feature.kind(),
                        feature.type(),
                        feature.name(),
                        feature.parts().stream().map(part -> part.length / 2).toList()))
        .toList();
  }

  @Test
  void everyEdgeOfAWayHasItsTagsAndItsId() throws IOException {
    EdgeAttributes tags =
        street().way("highway=service", 2, 4).read(folder, DETAILS).metadata().edgeAttributes();

    var street = Map.of("@id", "1", "highway", "residential", "name", "Straße", "surface", "sett");
    assertThat(List.of(tags.of(0), tags.of(1), tags.of(2), tags.of(3))).containsOnly(street);
    assertThat(tags.of(4)).isEqualTo(Map.of("@id", "2", "highway", "service"));
  }

  @Test
  void plainRoutingKeepsOnlyTheProfile() throws IOException {
    Metadata metadata = street().way("waterway=river", 4, 5).read(folder, "bike").metadata();

    assertThat(metadata.edgeAttributes().names()).isEmpty();
    assertThat(metadata.features()).isEmpty();
    assertThat(metadata.properties())
        .isEqualTo(Map.of("profile", "bike", "source", "osm", "tags", "some"));
  }

  @Test
  void namesAreDecodedAsTheFileDeclares() throws IOException {
    String xml = street().toString().replace("UTF-8", "ISO-8859-1");
    Path file = Files.writeString(folder.resolve("map.osm"), xml, StandardCharsets.ISO_8859_1);

    assertThat(GraphFiles.read(DETAILS, file).graph().metadata().edgeAttributes().get(0, "name"))
        .isEqualTo("Straße");
  }

  @Test
  void placesNeedANameAndAStreamEndsWhereTheExtractDoes() throws IOException {
    OsmText map =
        street()
            .node(20, 42.5, 1.6, "place=village, name=Pal")
            .node(21, 42.5, 1.7, "place=locality")
            .way("waterway=stream, name=Riu", 4, 5, 99, 6, 7, 8)
            .way("waterway=stream, tunnel=culvert", 8, 9)
            .way("waterway=riverbank", 4, 5, 6, 4)
            .way("natural=water", 4, 5, 99, 4);

    assertThat(features(map))
        .containsExactly("PLACE village Pal [1]", "WATERWAY stream Riu [2, 3]", "WATER river  [4]");
  }

  @Test
  void aLakeJoinsItsWaysInAnyOrderAndDirection() throws IOException {
    OsmText map = street().way("", 4, 5).way("", 4, 1, 6).way("", 5, 6).way("", 7, 8, 9, 7);

    assertThat(features(map.relation(LAKE, "inner=w5, outer=w3, outer=w2, outer=w4")))
        .containsExactly("WATER water Lake [5, 4]");
  }

  @Test
  void anIslandIsNoLakeWhereItsShoreIsCutOff() throws IOException {
    OsmText map = street().way("", 4, 5, 6).way("", 7, 8, 9, 7);

    assertThat(features(map.relation(LAKE, "outer=w2, outer=w77, inner=w3"))).isEmpty();
  }
}
