package org.paretopath.network.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.Router;
import org.paretopath.formats.ReadOptions;

/** A main road runs from 1 over 8, the junction 2 and 9 to 3. A side road joins it from 4. */
class DelaysTest {
  private static final ReadOptions TIME = ReadOptions.defaults().withObjectives("time");

  @TempDir Path folder;

  private long delay(OsmText map, String from, String to) throws IOException {
    return Math.round(seconds(map, true, from, to) - seconds(map, false, from, to));
  }

  private double seconds(OsmText map, boolean delays, String from, String to) throws IOException {
    Router router = Router.of(map.read(folder, TIME.withDelays(delays)));
    return router.route(from, to).routes().get(0).cost(0).doubleValue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # node 8                | the junction             | node 9                  | 1>3 | 3>1 | 4>3
          ''                      | highway=traffic_signals  | ''                      | 15  | 15  | 15
          highway=traffic_signals | ''                       | highway=traffic_signals | 15  | 15  | 0
          highway=traffic_signals | highway=traffic_signals  | highway=traffic_signals | 15  | 15  | 15
          ''                      | highway=stop             | ''                      | 5   | 5   | 5
          ''                      | highway=stop, stop=minor | ''                      | 0   | 0   | 5
          highway=stop            | ''                       | ''                      | 5   | 0   | 0
          highway=stop, direction=backward | ''              | ''                      | 0   | 5   | 0
          """)
  void aCrossingIsPaidOnceByThoseItFaces(
      String before, String junction, String after, long along, long back, long fromSide)
      throws IOException {
    OsmText map =
        OsmText.row(1)
            .node(8, 42.5019, 1.5, before)
            .node(2, 42.502, 1.5, junction)
            .node(9, 42.5021, 1.5, after)
            .node(3, 42.503, 1.5, "")
            .node(4, 42.502, 1.501, "")
            .way("highway=primary", 1, 8, 2, 9, 3)
            .way("highway=residential", 4, 2);
    assertThat(List.of(delay(map, "1", "3"), delay(map, "3", "1"), delay(map, "4", "3")))
        .containsExactly(along, back, fromSide);
  }

  @Test
  void walkersHaveNoDelays() {
    assertThatThrownBy(() -> OsmText.row(2).read(folder, TIME.withDelays(true).withProfile("foot")))
        .hasMessageContaining("waits at signals need --profile car or bike");
  }
}
