package org.paretopath.network.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.Router;
import org.paretopath.Status;

/** Node 9 is a private gate, with ways to nodes 1, 2 and 3. */
class JunctionBarriersTest {
  @TempDir Path folder;

  /** The gate comes after its ways, as in an answer of Overpass. */
  private Router withGate(OsmText map) throws IOException {
    return Router.of(
        map.node(9, 42.5015, 1.501, "barrier=gate, access=private").read(folder, "car"));
  }

  private static boolean reaches(Router router, String to) {
    return router.route("1", to).status() == Status.COMPLETE;
  }

  @ParameterizedTest
  @CsvSource({
    "primary, secondary, service, true, false",
    "primary, primary, residential, true, false",
    "residential, residential, residential, true, true",
    "residential, service, service, false, false"
  })
  void theMajorRoadStaysOpen(String one, String two, String three, boolean toTwo, boolean toThree)
      throws IOException {
    Router router =
        withGate(
            OsmText.row(3)
                .way("highway=" + one, 1, 9)
                .way("highway=" + two, 9, 2)
                .way("highway=" + three, 9, 3));
    assertThat(reaches(router, "2")).isEqualTo(toTwo);
    assertThat(reaches(router, "3")).isEqualTo(toThree);
  }

  @Test
  void amongEqualsTheWayThatPassesStaysOpen() throws IOException {
    Router router =
        withGate(OsmText.row(3).way("highway=service", 1, 9, 2).way("highway=service", 9, 3));
    assertThat(reaches(router, "2")).isTrue();
    assertThat(reaches(router, "3")).isFalse();
  }

  @Test
  void aStreetThatEndsAtAGateOnAFootwayCanBeDrivenToItsEnd() throws IOException {
    Router router =
        withGate(OsmText.row(3).way("highway=residential", 1, 9).way("highway=footway", 2, 9, 3));
    assertThat(reaches(router, "9")).isTrue();
  }

  @Test
  void neitherAFenceNorASplitWayMakesAJunction() throws IOException {
    OsmText map = OsmText.row(4).way("highway=primary", 1, 9).way("highway=primary", 9, 2);
    assertThat(reaches(withGate(map.way("barrier=fence", 3, 9, 4)), "2")).isFalse();
  }
}
