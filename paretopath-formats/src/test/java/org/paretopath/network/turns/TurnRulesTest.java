package org.paretopath.network.turns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.Route;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.InputException;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.ReadOptions;
import org.paretopath.testing.SharedData;

class TurnRulesTest {
  /** From a over b to c, with a loop over d that leads back to b. A "/" ends a line. */
  private static final String EDGES = "from,to,time/a,b,1/b,c,1/b,d,2/d,b,2";

  private static final String LINKS =
      "link_id,from_node_id,to_node_id,directed,time_s/1,a,b,1,1/2,b,c,1,1/3,b,d,0,2/4,b,c,1,3";

  @TempDir Path folder;

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }

  private LoadedGraph read(String edges, String turns, String... objectives) throws IOException {
    ReadOptions options = ReadOptions.defaults().withTurns(file("turns.csv", turns));
    return GraphFiles.read(
        objectives.length == 0 ? options : options.withObjectives(objectives),
        file("edges.csv", edges));
  }

  private static List<String> routes(LoadedGraph loaded, String from, String to) {
    return loaded.router().route(from, to).routes().stream()
        .map(route -> String.join("", route.states()) + " " + route.cost())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,via,to/a,b,c                          | abdbc [6]
          from,via,to,time/a,b,c,                    | abdbc [6]
          from,via,to,time/a,b,c,inf                 | abdbc [6]
          from,via,to,time/a,b,c,0                   | abc [2]
          from,via,to,Time/a,b,c,0.25/a,b,c,1        | abc [3.25]
          from,via,to,time/a,b,c,9/b,d,b,0.5         | abdbc [6.5]
          to_node;via_node;from_node;time/c;b;a;1,5  | abc [3.5]
          id,from,via,to,note/7,a,b,c,no left turn   | abdbc [6]
          from,via,to,banned/a,b,c,no                | abc [2]
          from,via,to,time,banned/a,b,c,1,yes        | abdbc [6]
          from,via,to                                | abc [2]
          from,via,to,restriction/a,b,c,only_left_turn | abc [2]
          from,via,to,restriction/a,b,d,only_left_turn | abdbc [6]
          from,via,to,type/a,b,c,no_left_turn        | abdbc [6]
          from,via,to,allowed/a,b,c,yes/a,b,d,no     | abc [2]
          from,via,to,allowed/a,b,c,no               | abdbc [6]
          from,via,to,except/a,b,c,motorcar          | abc [2]
          from,via,to,penalty/a,b,c,1.5              | abc [3.5]
          """)
  void aRowBansItsTurnOrAddsItsCosts(String turns, String route) throws IOException {
    assertThat(routes(read(EDGES, turns), "a", "c")).containsExactly(route);
  }

  @Test
  void aRowHoldsForAllParallelEdges() throws IOException {
    assertThat(routes(read(EDGES + "/b,c,1.5", "from,via,to/a,b,c"), "a", "c"))
        .containsExactly("abdbc [6]");
  }

  @Test
  void aColumnOfItsOwnIsAnObjectiveOnRequest() throws IOException {
    String turns = "from,via,to,risk/a,b,c,3";

    LoadedGraph unasked = read(EDGES, turns);

    assertThat(routes(unasked, "a", "c")).containsExactly("abc [2]");
    assertThat(unasked.leftOut()).contains("risk");
    assertThat(routes(read(EDGES, turns, "time", "risk"), "a", "c"))
        .containsExactly("abc [2, 3]", "abdbc [6, 0]");
  }

  @Test
  void aCostThatWasNotAskedForBansNothing() throws IOException {
    LoadedGraph loaded = read(EDGES, "from,via,to,time/a,b,c,9", "hops");

    assertThat(routes(loaded, "a", "c")).containsExactly("abc [2]");
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void aTurnAgainstAOneWayEdgeGetsAWarning() throws IOException {
    assertThat(read(EDGES, "from,via,to/a,b,c/c,b,a").warnings())
        .anyMatch(warning -> warning.contains("turns.csv, line 3: this turn runs against"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a,b,c                                  | : a table of turns needs a header
          from,via,to/a,b,c/a,b,x                | line 3: there is no state 'x'
          from,via,to/a,c,b                      | line 2: no edge joins 'a' and 'c'
          from,via,to/a,,c                       | line 2: via is empty
          from,via,to,time/a,b,c,-1              | line 2: time '-1' is negative
          from,via,to,time/a,b,c,soon            | line 2: time 'soon' is not a number
          from,via,to,time/a,b,c,#REF!           | line 2: time '#REF!' is not a number
          from,via,to,banned/a,b,c,often         | line 2: banned is 'often', not yes or no
          node_id,ib_link_id,ob_link_id/b,1,2    | edges have no link_id
          """)
  void aFaultIsNamed(String turns, String message) {
    assertThatThrownBy(() -> read(EDGES, turns))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("turns.csv")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b,1,2,                  | abc [2]
          b,1,4,                  | abc [4]
          b,1,2,7/b,1,2,0.5       | abc [2.5]
          b,1,3,/b,3,2,           | abdbc [6]
          """)
  void movementsAreTheOnlyTurnsAtTheirNode(String rows, String route) throws IOException {
    assertThat(
            routes(
                read(LINKS, "node_id,ib_link_id,ob_link_id,penalty/" + rows, "time_s"), "a", "c"))
        .containsExactly(route);
  }

  @Test
  void aMovementMustNameLinksOfItsNode() {
    assertThatThrownBy(() -> read(LINKS, "node_id,ib_link_id,ob_link_id/d,1,3", "time_s"))
        .hasMessageEndingWith("line 2: there is no link '1' at the node 'd'");
  }

  /** Lima's links are named after their ends. */
  @Test
  void routesInLimaMakeOnlyListedMovements() throws IOException {
    Path movements = SharedData.path("data/gmns/movement.csv");
    Set<String> listed = new HashSet<>();
    for (String line : Files.readAllLines(movements)) {
      String[] cells = line.split(",", -1);
      listed.add(cells[3] + " " + cells[6]);
    }
    var options = ReadOptions.defaults().withTurns(movements).withObjectives("length", "turns");
    var router = GraphFiles.read(options, SharedData.path("data/gmns/link.csv")).router();

    for (int zone = 1; zone < 200; zone += 10) {
      List<Route> front = router.route("" + zone, "" + (zone + 150)).routes();
      assertThat(front).isNotEmpty();
      for (Route route : front) {
        List<String> path = route.states();
        for (int i = 1; i + 1 < path.size(); i++) {
          String turn =
              String.join(" ", path.get(i - 1), path.get(i), path.get(i), path.get(i + 1));
          assertThat(listed.contains(turn)).as(turn).isTrue();
        }
      }
    }
  }

  /** The junction j has roads from w, to e at 45°, to n at 90° and, bent on the way, to s. */
  @ParameterizedTest
  @CsvSource({"e, 0", "n, 1", "s, 0", "k, 1"})
  void turnsCountsSharpChangesOfDirectionAtJunctions(String to, int count) throws IOException {
    String edges =
        """
        from,to,time,wkt
        w,j,1,"LINESTRING(0 1000,1000 1000)"
        j,e,1,"LINESTRING(1000 1000,2000 2000)"
        j,n,1,"LINESTRING(1000 1000,1000 3000)"
        n,k,1,"LINESTRING(1000 3000,0 3000)"
        j,s,1,"LINESTRING(1000 1000,1500 900,1000 0)"
        """;
    var options = ReadOptions.defaults().withObjectives("turns");

    LoadedGraph loaded = GraphFiles.read(options, file("edges.csv", edges));

    assertThat(routes(loaded, "w", to)).singleElement().asString().endsWith("[" + count + "]");
  }

  @Test
  void turnsNeedsCoordinates() {
    var options = ReadOptions.defaults().withObjectives("turns");
    assertThatThrownBy(() -> GraphFiles.read(options, file("edges.csv", EDGES)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("coordinates");
  }

  @Test
  void aPenaltyIsConvertedToTheUnitOfItsObjective() throws IOException {
    assertThat(
            routes(
                read(EDGES.replace("time", "time_min"), "from,via,to,delay_s/a,b,c,30"), "a", "c"))
        .containsExactly("abc [2.5]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,via,to,allowed/a,b,c,yes     | --treat allowed=only
          from,via,to,rule/a,b,c,rush hour  | --treat rule=none
          from,via,to,delay_s/a,b,c,30      | --treat delay_s=time
          from,via,to,time/a,b,c,NA         | write 0 for a free turn
          """)
  void whatARowMeansIsNotGuessed(String turns, String remedy) {
    assertThatThrownBy(() -> read(EDGES, turns)).hasMessageContaining(remedy);
  }
}
