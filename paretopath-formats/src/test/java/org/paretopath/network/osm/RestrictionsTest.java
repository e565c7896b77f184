package org.paretopath.network.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;

/** Bans are written as the states that they pass. */
class RestrictionsTest {
  private static final String STREET = "highway=residential";
  private static final String TYPE = "type=restriction, ";
  private static final String LEFT = "from=w1, via=n5, to=w2";

  @TempDir Path folder;

  /** Ways 1 to 4 join the nodes 1 to 4 with node 5. */
  private static OsmText crossing() {
    return OsmText.row(9).way(STREET, 1, 5).way(STREET, 5, 2).way(STREET, 3, 5).way(STREET, 5, 4);
  }

  /** Way 5 leads on from node 2, past the side road 6, and then 7 and 8 fork. */
  private static OsmText chain() {
    return crossing().way(STREET, 7, 6, 2).way(STREET, 6, 8).way(STREET, 7, 9).way(STREET, 7, 3);
  }

  private static List<String> bans(Graph graph) {
    return IntStream.range(0, graph.turns().count())
        .mapToObj(graph.turns()::edges)
        .map(
            edges ->
                Arrays.stream(edges)
                    .mapToObj(edge -> graph.id(graph.head(edge)))
                    .collect(Collectors.joining("", graph.id(graph.tail(edges[0])), "")))
        .distinct()
        .sorted()
        .toList();
  }

  private List<String> bikeBans(OsmText map) throws IOException {
    return bans(map.read(folder, "bike"));
  }

  private List<String> notes(OsmText map) throws IOException {
    return map.load(folder, ReadOptions.defaults()).notes();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no_left_turn     | from=w1, via=n5, to=w2          | 152
          only_left_turn   | from=w1, via=n5, to=w2          | 151 153 154
          no_u_turn        | from=w1, via=n5, to=w1          | 151
          only_u_turn      | from=w1, via=n5, to=w1          | 152 153 154
          no_entry         | from=w1, from=w3, via=n5, to=w2 | 152 352
          no_exit          | from=w1, via=n5, to=w2, to=w3   | 152 153
          no_u_turn        | from=w1, via=w2, to=w5          | 1526
          no_left_turn     | to=w7, via=w5, via=w2, from=w1  | 152679
          no_left_turn     | from=w7, via=w5, via=w2, to=w1  | 976251
          only_straight_on | from=w7, via=w5, to=w2          | 973 97626 9767 9768 979
          """)
  void aRestrictionBansItsTurns(String value, String members, String expected) throws IOException {
    assertThat(bikeBans(chain().relation(TYPE + "restriction=" + value, members)))
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type=restriction, restriction=no_left_turn                               | car bike
          type=restriction, restriction=no_left_turn, except=psv; bicycle          | car
          type=restriction, restriction=no_left_turn, except=motorcar              | bike
          type=restriction, restriction:motor_vehicle=no_left_turn                 | car
          type=restriction, restriction:bicycle=no_left_turn                       | bike
          type=restriction, restriction:hgv=no_left_turn                           | ''
          type=restriction, restriction=no_left_turn, restriction:bicycle=none     | car
          type=restriction, restriction=no_left_turn, restriction:bicycle=give_way | car bike
          type=restriction:motorcar, restriction=no_left_turn                      | car
          type=restriction:hgv, restriction=no_left_turn                           | ''
          type=restriction, restriction=no_left_turn_on_red                        | ''
          type=restriction, restriction:conditional=no_left_turn @ (07:00-09:00)   | car bike
          type=restriction, restriction:conditional=no_left_turn @ (weight>7.5)    | ''
          type=route, restriction=no_left_turn                                     | ''
          """)
  void tagsSayWhomItBinds(String tags, String bound) throws IOException {
    for (String profile : List.of("car", "bike", "foot")) {
      assertThat(bans(crossing().relation(tags, LEFT).read(folder, profile)).contains("152"))
          .as(profile)
          .isEqualTo(bound.contains(profile));
    }
  }

  @Test
  void aCarTurnsBackOnlyAtADeadEndOrWhereItMust() throws IOException {
    OsmText map =
        crossing()
            .way(STREET, 2, 6)
            .relation(TYPE + "restriction=only_u_turn", "from=w3, via=n5, to=w3");

    assertThat(bans(map.read(folder, "car")))
        .containsExactly("151", "252", "351", "352", "354", "454", "525", "626");
  }

  @Test
  void aStreetThatEndsAtABollardIsADeadEnd() throws IOException {
    OsmText map =
        crossing()
            .node(10, 42.5, 1.6, "barrier=bollard")
            .way(STREET, 2, 10, 6)
            .relation(TYPE + "restriction=no_left_turn", LEFT);

    assertThat(bans(map.read(folder, "car"))).contains("252").doesNotContain("525");
  }

  @Test
  void aMapWhoseRestrictionsDoNotApplyStaysPlain() throws IOException {
    OsmText map = crossing().relation(TYPE + "restriction=no_left_turn", LEFT);

    assertThat(bans(map.read(folder, ReadOptions.defaults().withTurnRestrictions(false))))
        .isEmpty();
    assertThat(bans(crossing().read(folder, "car"))).isEmpty();
    assertThat(notes(crossing())).anyMatch(note -> note.contains("has no turn restrictions"));
  }

  @Test
  void theOnlyTurnMayLeadIntoARoadThatIsClosed() throws IOException {
    OsmText map =
        crossing()
            .way("highway=motorway", 5, 6)
            .relation(TYPE + "restriction=only_straight_on", "from=w1, via=n5, to=w5");

    assertThat(bikeBans(map)).containsExactly("151", "152", "153", "154");
  }

  @Test
  void aWayThatWasNotSplitCountsOnlyIfItsArmIsClear() throws IOException {
    for (String oneWay : List.of("yes", "no")) {
      OsmText map =
          OsmText.row(3)
              .node(5, 42.5, 1.6, "")
              .way(STREET + ", oneway=" + oneWay, 1, 5, 3)
              .way(STREET, 5, 2)
              .relation(TYPE + "restriction=no_left_turn", LEFT);

      assertThat(bikeBans(map)).isEqualTo(oneWay.equals("yes") ? List.of("152") : List.of());
    }
  }

  @Test
  void brokenOnesAreCounted() throws IOException {
    OsmText map = chain().relation(TYPE + "restriction=no_left_turn", LEFT);
    for (String members :
        List.of(
            "from=w1, via=n5",
            "from=w1, to=w2",
            "from=w99, via=n5, to=w2",
            "from=w1, via=n2, to=w2",
            "from=w1, via=w2, via=w7, to=w8",
            "from=w1, via=n5, via=w2, to=w5")) {
      map.relation(TYPE + "restriction=only_left_turn", members);
    }
    map.relation(TYPE + "restriction=left", LEFT).relation("type=restriction", LEFT);
    map.relation(TYPE + "restriction:motorcar:conditional=no_left_turn @ wet", LEFT);

    assertThat(bikeBans(map)).containsExactly("152");
    assertThat(notes(map))
        .anyMatch(note -> note.endsWith("bind the profile: 2"))
        .anyMatch(note -> note.matches(".*broken.*: 8, such as relation \\d+"));
  }
}
