package org.paretopath.network.costs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.Index;
import org.paretopath.Router;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.testing.SharedData;

/** What formulas see of each format. */
class OwnCostsTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();
  private static final String ROADS = "from,to,km,kind\ns,a,1.5,street\na,t,2,track\n";
  private static final String MAP =
      """
      <osm version='0.6'>
      <node id='1' lat='42.500' lon='1.5'/><node id='2' lat='42.501' lon='1.5'/>
      <node id='3' lat='42.502' lon='1.5'/><node id='4' lat='42.501' lon='1.501'/>
      <way id='7'><nd ref='1'/><nd ref='2'/><tag k='highway' v='primary'/>
        <tag k='oneway' v='yes'/><tag k='surface' v='sett'/></way>
      <way id='8'><nd ref='2'/><nd ref='3'/><tag k='highway' v='primary'/>
        <tag k='oneway' v='yes'/><tag k='tunnel' v='yes'/></way>
      <way id='9'><nd ref='2'/><nd ref='4'/><tag k='highway' v='primary'/>
        <tag k='oneway' v='yes'/></way>
      </osm>
      """;

  @TempDir Path folder;

  private LoadedGraph read(String name, String text, ReadOptions options) throws IOException {
    return GraphFiles.read(options, Files.writeString(folder.resolve(name), text));
  }

  private Path prepare(String name, String text, ReadOptions options) throws IOException {
    Path index = folder.resolve("graph.ppx");
    Index.prepare(read(name, text, options).graph()).write(index);
    return index;
  }

  private static ReadOptions cost(String formula) {
    return PLAIN.withCost("x", formula);
  }

  /** Lists each edge with its first cost. */
  private static List<String> edges(LoadedGraph loaded) {
    Graph graph = loaded.graph();
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            edge ->
                "%s>%s %s"
                    .formatted(
                        graph.id(graph.tail(edge)),
                        graph.id(graph.head(edge)),
                        graph.cost(edge, 0).stripTrailingZeros().toPlainString()))
        .toList();
  }

  @Test
  void aDroppedRowMayHaveGapsAndTheOthersKeepTheirPositions() throws IOException {
    String table = "from,to,km,kind\ns,a,,ferry\na,t,-1,ferry\ns,t,4,road\nt,a,5,road\n";

    LoadedGraph loaded = read("e.csv", table, PLAIN.withCondition("kind != \"ferry\""));

    assertThat(edges(loaded)).containsExactly("s>t 4", "t>a 5");
    assertThat(loaded.graph().inputPosition(0)).isEqualTo(2);
    assertThatThrownBy(() -> read("e.csv", table, PLAIN.withCondition("from != \"s\"")))
        .hasMessageContainingAll("line 3", "negative");
  }

  @Test
  void aFaultNamesItsRowAndASlipTheNearestNames() {
    assertThatThrownBy(() -> read("e.csv", ROADS, cost("1.7 - km")))
        .hasMessageContainingAll("line 3: --cost x: the result -0.3", "--allow-negative");
    assertThatThrownBy(() -> read("e.csv", ROADS, cost("knid")))
        .hasMessageContaining("there is no 'knid'; the nearest names are 'kind'");
    assertThatThrownBy(() -> read("e.csv", ROADS, cost("y").withCost("y", "km")))
        .hasMessageContaining("only those defined before it");
    assertThatThrownBy(() -> read("e.csv", ROADS, cost("km + turns")))
        .hasMessageContaining("a cost of turns");
    assertThatThrownBy(() -> read("e.csv", ROADS, PLAIN.withNegativeAllowed("kn")))
        .hasMessageContaining("--allow-negative: there is no cost 'kn'");
  }

  @Test
  void aCostMayReplaceAColumnOfItsName() throws IOException {
    ReadOptions options = PLAIN.withCost("km", "2 * km").withCondition("km > 3.5");

    assertThat(edges(read("e.csv", ROADS, options))).containsExactly("a>t 4");
  }

  @Test
  void numbersAreReadAsTheirFileWritesThem() throws IOException {
    String table = "from;to;km;grade\ns;a;1.234,5;-0,5\na;t;2,25;inf\n";

    assertThat(edges(read("e.csv", table, cost("km + grade")))).containsExactly("s>a 1234");
    Path index = prepare("e.csv", table, cost("1").withDetails(true));
    assertThat(edges(GraphFiles.read(cost("km + grade"), index))).containsExactly("s>a 1234");
  }

  @Test
  void eachDirectionSeesItsOwnColumnOfAPair() throws IOException {
    String signs = "source,target,cost,reverse_cost\n1,2,3,4\n2,3,5,-1\n";
    String sides = "from,to,AB_TIME,BA_TIME\n1,2,3,4\n2,3,5,\n";

    assertThat(edges(read("e.csv", signs, cost("cost * 2"))))
        .containsExactlyInAnyOrder("1>2 6", "2>1 8", "2>3 10");
    assertThat(edges(read("e.csv", sides, cost("time * 2"))))
        .containsExactlyInAnyOrder("1>2 6", "2>1 8", "2>3 10");
  }

  @Test
  void aSpreadsheetErrorClosesNoDirection() {
    String sides = "from,to,AB_TIME,BA_TIME\n1,2,3,4\n2,3,5,#DIV/0!\n";
    assertThatThrownBy(() -> read("e.csv", sides, PLAIN))
        .hasMessageContainingAll("line 3", "#DIV/0!");
  }

  @Test
  void thePartsOfASplitLineShareItsCost() throws IOException {
    String layer =
        """
        wkt,fee,oneway
        "LINESTRING (0 0, 100 0)",8,yes
        "LINESTRING (25 0, 25 50)",1,yes
        """;
    ReadOptions options = cost("fee + length").withCrs("planar").withJoin(1);

    assertThat(edges(read("e.csv", layer, options.withCondition("length > 80"))))
        .map(edge -> edge.split(" ")[1])
        .containsExactly("27", "81");
  }

  @Test
  void graphMlDimacsAndTntpOfferTheirValues() throws IOException {
    String graphMl =
        """
        <graphml><key id='w' for='edge' attr.name='speed limit' attr.type='double'/>
        <key id='l' for='edge' attr.name='lit' attr.type='boolean'><default>true</default></key>
        <graph edgedefault='directed'><node id='a'/><node id='b'/>
        <edge source='a' target='b'><data key='w'>30</data></edge>
        <edge source='b' target='a'><data key='l'>false</data></edge></graph></graphml>
        """;
    String dimacs = "p sp 2 3\na 1 2 4 -1\na 2 1 6 3\na 1 2 -1 0\n";
    String tntp =
        "<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ init_node term_node capacity length free_flow_time ;\n"
            + "1 2 900 3 4 ;\n2 1 100 3 5 ;\n";

    assertThat(
            edges(read("g.graphml", graphMl, cost("tag('speed limit') / 4").withCondition("lit"))))
        .containsExactly("a>b 7.5");
    assertThat(edges(read("g.gr", dimacs, cost("c1 + c2").withCondition("c1 > 0"))))
        .containsExactly("1>2 3", "2>1 9");
    assertThatThrownBy(() -> read("g.gr", dimacs, PLAIN.withCondition("c1 > 0")))
        .hasMessageContainingAll("line 2", "c2 is negative");
    assertThat(edges(read("g.tntp", tntp, cost("length / 2").withCondition("capacity > 500"))))
        .containsExactly("1>2 1.5");
  }

  @Test
  void aMapOffersItsTagsAndCosts() throws IOException {
    ReadOptions options =
        cost("if(tag(\"surface\") == \"sett\", distance, 0)")
            .withCondition("tag(\"tunnel\") != \"yes\"");

    assertThat(edges(read("m.osm", MAP, options))).containsExactly("1>2 111.2", "2>4 0");
    Path index = prepare("m.osm", MAP, PLAIN.withDetails(true));
    assertThat(edges(GraphFiles.read(options, index))).containsExactly("1>2 111.2", "2>4 0");
    assertThatThrownBy(() -> read("m.osm", MAP, cost("1 / (tag(\"tunnel\") == \"\")")))
        .hasMessageContaining("way 8: --cost x: division by zero");
    assertThatThrownBy(() -> read("m.osm", MAP, cost("surface")))
        .hasMessageContaining("a tag is written tag(\"surface\")");
  }

  @Test
  void aJunctionStaysOneWhenAConditionDropsAnArm() throws IOException {
    ReadOptions options = PLAIN.withObjectives(List.of("turns")).withCondition("!tag('tunnel')");

    Graph graph = read("m.osm", MAP, options).graph();

    assertThat(Router.of(graph).route("1", "4").routes().get(0).cost(0)).isOne();
  }

  @Test
  void theWayBackHasTheOppositeGradeAndDescendsWhatWasClimbed() throws IOException {
    Path data = SharedData.path("data");
    ReadOptions options =
        PLAIN
            .withProfile("foot")
            .withElevation(data.resolve("elevation"))
            .withCost("up", "max(0, grade)")
            .withCost("down", "max(0, -grade)")
            .withObjectives(List.of("up", "down", "climb", "descent", "distance"));

    Graph graph = GraphFiles.read(options, data.resolve("osm/monaco.osm.gz")).graph();

    int slopes = 0;
    for (int edge = 0; edge + 1 < graph.edgeCount(); edge += 2) {
      assertThat(graph.head(edge + 1)).isEqualTo(graph.tail(edge));
      assertThat(graph.cost(edge, 0)).isEqualByComparingTo(graph.cost(edge + 1, 1));
      assertThat(graph.cost(edge, 2)).isEqualByComparingTo(graph.cost(edge + 1, 3));
      double rise = graph.cost(edge, 2).subtract(graph.cost(edge, 3)).doubleValue();
      double metres = graph.cost(edge, 4).doubleValue();
      if (rise > 0 && metres > 50) {
        assertThat(graph.cost(edge, 0).doubleValue()).isCloseTo(100 * rise / metres, within(0.05));
        slopes++;
      }
    }
    assertThat(slopes).isGreaterThan(50);
  }

  @Test
  void aGainingCycleIsRefusedUnlessAConditionBreaksIt() throws IOException {
    String table = "from,to,kwh\na,b,-3\nb,c,1\nc,a,1.5\n";
    ReadOptions signed = PLAIN.withNegativeAllowed("kwh");

    assertThatThrownBy(() -> read("e.csv", table, signed))
        .hasMessageContainingAll("a cycle gains 0.5 in kwh", "a -> b", "b -> c", "c -> a");
    assertThat(edges(read("e.csv", table, signed.withCondition("kwh < 1.5"))))
        .containsExactly("a>b -3", "b>c 1");
  }

  @Test
  void roundingAloneMakesNoCycleGain() throws IOException {
    String table = "from,to,rise\na,b,1\nb,c,1\nc,a,-2\n";

    LoadedGraph loaded = read("e.csv", table, cost("rise / 3").withNegativeAllowed("x"));

    assertThat(edges(loaded))
        .containsExactly("a>b 0.333333334", "b>c 0.333333334", "c>a -0.666666666");
  }

  @Test
  void anIndexServesOnlyWhatItWasPreparedWith() throws IOException {
    Path index = prepare("e.csv", ROADS, cost("2 * km").withDetails(true));

    LoadedGraph same = GraphFiles.read(cost("km + km").withCondition("km < 9"), index);
    LoadedGraph dearer = GraphFiles.read(cost("3 * km"), index);
    LoadedGraph fewer = GraphFiles.read(PLAIN.withCondition("kind == 'track'"), index);

    assertThat(same.index()).isPresent();
    assertThat(same.warnings()).isEmpty();
    assertThat(dearer.index()).isEmpty();
    assertThat(dearer.warnings()).singleElement().asString().contains("without this --cost");
    assertThat(edges(dearer)).containsExactly("s>a 4.5", "a>t 6");
    assertThat(fewer.index()).isEmpty();
    assertThat(fewer.warnings()).singleElement().asString().contains("without this --where");
    assertThat(edges(fewer)).containsExactly("a>t 4");
  }

  @Test
  void anIndexWithoutTagsDoesNotPassForAMapWithoutTunnels() throws IOException {
    Path index = prepare("m.osm", MAP, PLAIN);

    assertThatThrownBy(() -> GraphFiles.read(PLAIN.withCondition("tag('tunnel') == ''"), index))
        .hasMessageContaining("prepare it again");
  }

  @Test
  void aFormulaDoesNotDropTheCostsOfTurns() throws IOException {
    Path turns = Files.writeString(folder.resolve("t.csv"), "from,via,to,km\ns,a,t,1\n");

    assertThatThrownBy(() -> read("e.csv", ROADS, cost("2 * km").withTurns(turns)))
        .hasMessageContaining("give the table of turns a column x");
  }

  @Test
  void detailsKeepTheCellsThatAreNoObjectives() throws IOException {
    String layer =
        """
        {"type":"FeatureCollection","features":[{"type":"Feature",
        "properties":{"name":"Mühlgasse","minutes":2,"lit":true},
        "geometry":{"type":"LineString","coordinates":[[8,49],[8.001,49]]}}]}
        """;

    Graph graph = read("e.geojson", layer, PLAIN.withDetails(true)).graph();

    assertThat(graph.metadata().edgeAttributes().of(1))
        .isEqualTo(Map.of("name", "Mühlgasse", "lit", "true"));
  }

  @Test
  void anEdgeThatListsSeveralValuesPassesWithAllAndCostsTheWorst() throws IOException {
    String table = "u,v,km,kind\ns,a,1,\"['path', 'steps']\"\na,t,2,\"['path', 'track']\"\n";

    assertThat(edges(read("e.csv", table, PLAIN.withCondition("kind != 'steps'"))))
        .containsExactly("a>t 2");
    assertThat(edges(read("e.csv", table, cost("km * if(kind == 'track', 5, 1)"))))
        .containsExactly("s>a 1", "a>t 10");
    assertThat(edges(read("e.csv", table, PLAIN.withCondition("contains(kind, 'steps')"))))
        .containsExactly("s>a 1");
  }
}
