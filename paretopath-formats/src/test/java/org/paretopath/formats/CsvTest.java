package org.paretopath.formats;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest extends ReaderTest {
  private LoadedGraph read(String text) throws IOException {
    return read(text, DEFAULTS);
  }

  private LoadedGraph read(String text, ReadOptions options) throws IOException {
    return GraphFiles.read(options, write("a.csv", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,time,fare\nKöln,Bonn,0.5,1200\nBonn,Trier,2,0\n",
        "\uFEFF\"From\", \"To\", time, fare,\r\n Köln , \"Bonn\",\"0.5\",1200,\r\n,,,\r\nBonn,Trier,2,0",
        "Routes from A to B;;;\n;;;\nvon;nach;time;fare\nKöln;Bonn;0,5;1 200,00 €\nBonn;Trier;2;0 €\n",
        "sep=;\nfrom;to;time;fare\nKo\u0308ln;Bonn;0,5;1.200\nBonn;Trier;2;0\nTotal;;2,5;1.200\n",
        ",u,v,key,time,fare\n0,Köln,Bonn,0,5e-01,1200.0\n1,Bonn,Trier,0,2.0,0.0\n",
        "fid\tto_node_id\tfrom_node_id\ttime\tosm_id\tfare\r1\tBonn\tKöln\t0.5\t7\t1200\r2\tTrier\tBonn\t2\t8\t0",
        "# source target time fare\nKöln   Bonn 0.5 1200\n# a \"remark, here\nBonn Trier\t2 0\n",
        " source | target | time | fare\n---+---+---+---\n Köln | Bonn | 0.5 | 1200\n Bonn | Trier | 2 | 0\n(2 rows)\n",
        "from,to,note,time,fare\nKöln,Bonn,\"a \"\"long\"\",\nroad\",0.5,\"$1,200.00\"\n"
            + "from,to,note,time,fare\nBonn,Trier,The \"Old\" Road,2,$0\n",
        "from,to,time,fare,checked\nKöln,Bonn\u00A0,０．５,1200,05.01.2024\nBonn\0,Trier,2,0,2024-02-01\n"
      })
  void everyWayOfSavingGivesTheSameGraph(String text) throws IOException {
    for (Path file :
        List.of(
            write("a.csv", text),
            write("a.txt", text.getBytes(UTF_16LE)),
            write("a.tsv.gz", gzip(text)))) {
      LoadedGraph loaded = GraphFiles.read(file);
      assertThat(loaded.graph().objectiveNames()).containsExactly("time", "fare");
      assertThat(edges(loaded)).containsExactly("Köln>Bonn 0.5 1200", "Bonn>Trier 2 0");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          u,v,a,b/s,t,1,1/s,t,NaN,1    | line 3: a 'NaN' is not a number
          u,v,a,b/s,t,x,1/s,t,2,1      | line 2: a 'x' is not a number
          u,v,a,b/s,t,,1/s,t,,1/s,t,1,1| line 2: a has no value
          u,v,a,b/s,t,1,1/s,t,1        | line 3: b has no value
          u,v,a,b/s,t,5 km,1           | line 2: a '5 km' is not a number
          u,v,a,b/s,t,-2,1             | line 2: a '-2' is negative
          u,v,a,b/s,t,1e30,1           | line 2: a '1e30' is too large
          u,v,a,b/s,t,$1,1/s,t,€1,1    | line 3: a '€1' is not in $
          u,v,a,b/s,,1,1               | line 2: v is empty
          u,v,a,b/s,t,1,5,1            | line 2: the row has 5 cells, but line 1 has 4
          u,v,n,b/s,t,"x,1/s,t,"y",1   | line 2: a quote opens here
          u,v,n,b/s,t,"x/y",1/s,t,z,q  | line 4: b 'q' is not a number
          u,v,a,a/s,t,1,2              | line 1: two columns are named 'a'
          u,v,a/1.23457E+11,t,1        | line 2: u '1.23457E+11' is what a spreadsheet left
          u;v;a/s;t;1.234              | line 2: a '1.234' is ambiguous
          u,v,a/s,t,"1,234"            | line 2: a '1,234' is ambiguous
          p,q,a/s,t,1/u,v,2            | line 1: no columns have the usual names
          u,v,a/                       | line 1: there are no rows
          """)
  void badCellsAreRefusedByLine(String text, String message) {
    assertThat(refusal(() -> read(text.replace('/', '\n')))).startsWith("a.csv, " + message);
  }

  @Test
  void badCellsDoNoHarmInColumnsThatAreNotAskedFor() throws IOException {
    String text = "from,to,time,fare\ns,t,NaN,1\nt,s,-1,2\n";
    assertThat(edges(read(text, DEFAULTS.withObjectives("fare", "hops"))))
        .containsExactly("s>t 1 1", "t>s 2 1");
  }

  @Test
  void aCostOfMostlyTextIsRefusedUntilTheUserSettlesIt() throws IOException {
    String table = "u,v,time,risk\ns,t,1,low\ns,t,1,high\ns,t,1,3\n";
    assertThat(refusal(() -> read(table))).contains("risk may be a cost", "--treat risk=none");
    assertThat(read(table, DEFAULTS.with(ReadOptions.TREAT, "risk=none")).graph().objectiveNames())
        .containsExactly("time");
    assertThat(read(table, DEFAULTS.withObjectives("time")).leftOut()).containsExactly("risk");
  }

  @Test
  void theDecimalMarkIsSettledByOtherCellsOrTheOption() throws IOException {
    String doubtful = "u;v;a\ns;t;1.234\n";
    assertThat(edges(read(doubtful, DEFAULTS.withDecimalMark('.')))).containsExactly("s>t 1.234");
    assertThat(edges(read(doubtful, DEFAULTS.withDecimalMark(',')))).containsExactly("s>t 1234");
    assertThat(edges(read(doubtful + "t;s;0.5"))).containsExactly("s>t 1.234", "t>s 0.5");
    assertThat(edges(read(doubtful + "t;s;2.000,5"))).containsExactly("s>t 1234", "t>s 2000.5");
    assertThat(edges(read("u,v,a\ns,t,1.234\n"))).containsExactly("s>t 1.234");
    assertThat(refusal(() -> read("u;v;a\ns;t;1.5\n", DEFAULTS.withDecimalMark(','))))
        .contains("'1.5' is not a number");
  }

  @Test
  void westernCodePagesAreReadAloudAndOthersNeedTheOption() throws IOException {
    var western = write("a.csv", "u,v,a\nKöln,t,1\n".getBytes("windows-1252"));
    assertThat(edges(GraphFiles.read(western))).containsExactly("Köln>t 1");
    assertThat(GraphFiles.read(western).warnings().get(0)).contains("--encoding");

    Charset cyrillic = Charset.forName("windows-1251");
    var eastern = write("b.csv", "u,v,a\nМосква,t,1\n".getBytes(cyrillic));
    assertThat(refusal(() -> GraphFiles.read(eastern))).contains("line 2", "--encoding");
    assertThat(edges(GraphFiles.read(DEFAULTS.withEncoding(cyrillic), eastern)))
        .containsExactly("Москва>t 1");
  }

  @Test
  void columnsArePickedByNameOrPosition() throws IOException {
    String text = "cost,here,there\n3,s,t\n";
    assertThat(edges(read(text, DEFAULTS.withColumns("there", "Here")))).containsExactly("t>s 3");
    assertThat(edges(read(text, DEFAULTS.withColumns("2", "3")))).containsExactly("s>t 3");
    assertThat(edges(read("s,t,3,4\nt,u,5,6\n", DEFAULTS.withColumns("1", "2"))))
        .containsExactly("s>t 3 4", "t>u 5 6");
    assertThat(edges(read("Старт,Цель,a\ns,t,3\n", DEFAULTS.withColumns("Цель", "Старт"))))
        .containsExactly("t>s 3");
  }

  @Test
  void idsThatPandasMadeFloatsAreWholeAgain() throws IOException {
    assertThat(edges(read("u,v,a\n1,2.0,1\n2,007,1\n"))).containsExactly("1>2 1", "2>007 1");
    assertThat(edges(read("u,v,a\n1.0,1.1,1\n"))).containsExactly("1.0>1.1 1");
  }

  @Test
  void onlyAReverseColumnMakesRowsTwoWay() throws IOException {
    assertThat(edges(read("from_city,to_city,d,reversed\ns,t,1,0\n"))).containsExactly("s>t 1");
    assertThat(edges(read("u,v,time,time_reverse\ns,t,1,2\n"))).containsExactly("s>t 1", "t>s 2");
  }

  @Test
  void thousandsOfIdsStayApart() throws IOException {
    var text = new StringBuilder("u,v,a\n");
    IntStream.range(0, 20_000).forEach(i -> text.append("n" + i + ",n" + i / 2 + "," + i + "\n"));
    assertThat(edges(read(text.toString())))
        .isEqualTo(
            IntStream.range(0, 20_000).mapToObj(i -> "n" + i + ">n" + i / 2 + " " + i).toList());
  }

  @Test
  void bothDirectionsOfARowShareItsPosition() throws IOException {
    LoadedGraph loaded = read("u,v,a\ns,t,1\nt,t,2\nt,x,3\n", DEFAULTS.withUndirected(true));
    assertThat(edges(loaded)).containsExactly("s>t 1", "t>s 1", "t>t 2", "t>x 3", "x>t 3");
    assertThat(IntStream.range(0, 5).map(loaded.graph()::inputPosition))
        .containsExactly(0, 0, 1, 2, 2);
  }

  @Test
  void pgRoutingClosesADirectionWithANegativeCost() throws IOException {
    String text =
        """
        gid,source,target,cost,reverse_cost,length_m,x1,y1,x2,y2
        1,1,2,1,-1,10,7.1,50.1,7.2,50.2
        2,2,3,2,3,20,7.2,50.2,7.3,50.3
        3,3,4,-1,4,30,7.3,50.3,7.4,50.4
        """;
    LoadedGraph loaded = read(text);
    assertThat(edges(loaded)).containsExactly("1>2 1 10", "2>3 2 20", "3>2 3 20", "4>3 4 30");
    assertThat(point(loaded, "4")).containsExactly(7.4, 50.4);
    assertThat(isGeographic(loaded)).isTrue();
    assertThat(edges(read(text, DEFAULTS.withObjectives("length_m"))))
        .containsExactly("1>2 10", "2>3 20", "3>2 20", "4>3 30");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LINESTRING (7.5 50,8 50.5,8.5 51,9 52)",
        "MultiLineString Z ((7.5 50 1, 8 50.5 1), (8.5 51 1, 9 52 1))",
        "SRID=4326;LINESTRING(7.5 50,8 50.5,8.5 51,9 52)",
        "0102000020E6100000040000000000000000001E400000000000004940000000000000204000000000004049400000000000002140000000000080494000000000000022400000000000004A40"
      })
  void aColumnOfLinesPlacesAndBendsTheEdges(String line) throws IOException {
    var loaded = read("WKT,from,to,a\n\"" + line + "\",s,t,1\n", DEFAULTS.withUndirected(true));
    var geometry = loaded.graph().geometry().orElseThrow();
    assertThat(point(loaded, "t")).containsExactly(9.0, 52.0);
    assertThat(geometry.shape(0)).containsExactly(8, 50.5, 8.5, 51);
    assertThat(geometry.shape(1)).containsExactly(8.5, 51, 8, 50.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,lat,lon\ns,50.125,7.5\nt,51,8\nalone,52,9\n",
        "Nodes\n\nX;Y;id;name\n7,5;50,125;1;s\n7,6;50,2;2;t\n9;52;3;alone\n",
        "WKT,fid,node_id\nPOINT (7.5 50.125),1,s\nPOINT (7.6 50.2),2,t\nPOINT (9 52),3,alone\n"
      })
  void aTableOfNodesGivesCoordinates(String nodes) throws IOException {
    LoadedGraph loaded = read("u,v,a\ns,t,1\n", DEFAULTS.withNodes(write("n.csv", nodes)));
    assertThat(point(loaded, "s")).containsExactly(7.5, 50.125);
    assertThat(isGeographic(loaded)).isTrue();
    assertThat(loaded.graph().hasState("alone")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,x,y/p,1,2              | n.csv, line 1: no column holds the ids
          id,x,y/s,1,2/s,1,3        | n.csv, line 3: 's' already has other coordinates
          id,x,y/s,1,north          | n.csv, line 2: y 'north' is not a number
          id,lat,lon/s,-122.2,37.8  | n.csv: a latitude reaches 122.2
          """)
  void badNodesAreRefused(String nodes, String message) throws IOException {
    var options = DEFAULTS.withNodes(write("n.csv", nodes.replace('/', '\n')));
    assertThat(refusal(() -> read("u,v,a\ns,t,1\n", options))).startsWith(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Id,Label\ns,Mill\nt,Quay\nx,Quay\ny,\n",
        "node_id,name,label,x,y\ns,Mill,Mill,1,2\nt,Quay,,3,4\nx,,Quay,5,6\n"
      })
  void aTableOfNodesGivesNames(String nodes) throws IOException {
    assertThat(read("u,v,a\ns,t,1\n", DEFAULTS.withNodes(write("n.csv", nodes))).names())
        .isEqualTo(Map.of("Mill", List.of("s"), "Quay", List.of("t", "x")));
  }
}
