package org.paretopath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.graph.Graph;

class QueryFileTest extends ReaderTest {
  private static final Graph NUMBERS =
      Graph.builder("a").numberedStates(1, 9).coordinates(0, 1.5, 42.5).geographic(true).build();
  private static final Graph NAMES =
      Graph.builder("a").edge("Mill Lane", "Quay, north", 1).edge("from", "to", 1).build();

  private List<String> queries(Graph graph, String text) throws IOException {
    List<String> found = new ArrayList<>();
    try (var file = QueryFile.open(write("q.txt", text), graph, DEFAULTS)) {
      for (Optional<QueryRow> next = file.nextRow(); next.isPresent(); next = file.nextRow()) {
        QueryRow query = next.get();
        found.add(
            query.error().isPresent()
                ? "bad " + query.source().replaceAll(".*line |: $", "")
                : query.from() + ">" + query.to());
      }
    }
    return found;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2\n3 4\n",
        "\uFEFFstart,goal\r\n1, 2\r\n\r\n\"3\",\"4\"",
        "Trips 2026;\n;\nTo;From;weight\n2;1;7\n4;3;7\n",
        ",source,target\n0,1.0,2.0\n1,3.0,4.0\n",
        "here there\n1\t2\n# remark\n3   4\n",
        "# from\tto\tsize\n1\t2\t45\n3\t4\t12\n",
        "c queries\np aux sp p2p 2\nq 1 2\nq 3 4\n"
      })
  void headerAndSeparatorAreOptional(String text) throws IOException {
    assertThat(queries(NUMBERS, text)).containsExactly("1>2", "3>4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "42.5,1.5 42.6,-1.6",
        "42.5,1.5,42.6,-1.6",
        "\"42.5,1.5\",\"42.6,-1.6\"",
        "42,5;1,5;42,6;-1,6",
        "to_lon,to_lat,from_lon,from_lat\n-1.6,42.6,1.5,42.5"
      })
  void pointsComeAsLatitudeAndLongitude(String text) throws IOException {
    assertThat(queries(NUMBERS, text)).containsExactly("42.5,1.5>42.6,-1.6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mill Lane,\"Quay, north\"",
        "\"Mill Lane\" \"Quay, north\"",
        "Mill Lane\tQuay, north",
        "Mill Lane Quay, north"
      })
  void idsMayHoldSpacesAndCommas(String text) throws IOException {
    assertThat(queries(NAMES, text)).containsExactly("Mill Lane>Quay, north");
  }

  private final List<String> warnings = new ArrayList<>();

  /** Returns each row as its places or its error, and then its labels. */
  private List<String> rows(String text) throws IOException {
    List<String> found = new ArrayList<>();
    var in = new ByteArrayInputStream(text.getBytes(UTF_8));
    try (var file =
        QueryFile.open(
            in, "q", GraphFiles.of(NUMBERS, "graph", DEFAULTS), DEFAULTS, warnings::add)) {
      for (Optional<QueryRow> row = file.nextRow(); row.isPresent(); row = file.nextRow()) {
        QueryRow query = row.get();
        found.add(
            query.error().orElse(query.from() + ">" + query.to())
                + " "
                + new TreeMap<>(row.get().labels()));
      }
    }
    return found;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,demand                                  | 1,2,9            | 1>2 {}
          id,from,to                                      | 3,1,2            | 1>2 {label=3}
          origin,destination,PersonID                     | 1,2,p            | 1>2 {label=p}
          from,to,from_name,to_name                       | 1,2,x,y          | 1>2 {from_label=x, to_label=y}
          from_id,to_id                                   | 1,2              | 1>2 {}
          from,to,from_lat,from_lon,to_lat,to_lon         | 1,2,42,1,43,2    | 42,1>43,2 {from_label=1, to_label=2}
          trip,o_id,o_lat,o_lon,d_id,d_lat,d_lon          | t,1,42,1,2,43,2  | 42,1>43,2 {from_label=1, label=t, to_label=2}
          from,to,from_x,from_y,to_x,to_y                 | 1,2,5e5,4e6,1,42 | xy:5e5,4e6>42,1 {from_label=1, to_label=2}
          """)
  void coordinatesDecideAndIdsBecomeLabels(String header, String row, String read)
      throws IOException {
    assertThat(rows(header + "\n" + row)).containsExactly(read);
  }

  @Test
  void aQuotedCellMayHoldLineBreaks() throws IOException {
    assertThat(rows("id,from,to\n\"a\r\n# b\",1,2\nc,3,\"4\nd,5,6\n"))
        .containsExactly(
            "1>2 {label=a\n# b}",
            "q, line 4: a quote opens here and is not closed {label=c}",
            "5>6 {label=d}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                   | q: the file holds no queries
          from,to                                              | q: the file holds no queries
          77,88/from,to/1,2                                    | q, line 1: the line is skipped
          here there/1 2                                       | q, line 1: the line is skipped
          1 2/#3 4                                             | q, line 2: the line is skipped as a comment
          """)
  void whatIsSkippedOrGuessedGetsAWarning(String lines, String warning) throws IOException {
    rows(lines.replace('/', '\n'));

    assertThat(warnings).singleElement().asString().startsWith(warning);
  }

  @Test
  void noLineVanishes() throws IOException {
    assertThat(queries(NUMBERS, "77 88\n1\n1 2 3\nx y\n3 4\n"))
        .containsExactly("77>88", "bad 2", "bad 3", "x>y", "3>4");
    assertThat(queries(NAMES, "from,to\n")).containsExactly("from>to");
    assertThat(queries(NAMES, "Mil,Qay\nto,from\n")).containsExactly("Mil>Qay", "to>from");
  }

  @Test
  void aQueryComesBeforeTheRestIsRead() throws IOException {
    InputStream unread =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("read ahead");
          }
        };
    var in = new SequenceInputStream(new ByteArrayInputStream("11 2\n".getBytes(UTF_8)), unread);
    try (var file = QueryFile.open(in, "pipe", LoadedGraph.of(NUMBERS), DEFAULTS, warnings::add)) {
      assertThat(file.nextRow().orElseThrow().places()).containsExactly("11", "2");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\n2\n77\n",
        "id\r\n1\r\n\r\n2\r\n77",
        "name,node_id\nx,1\ny,2\nz,77\n",
        "1,2\n77"
      })
  void listsKeepUnknownIds(String text) throws IOException {
    assertThat(ids(write("ids", text), NUMBERS, DEFAULTS)).containsExactly("1", "2", "77");
  }

  @Test
  void listsHoldNamesAndPoints() throws IOException {
    assertThat(ids(write("a", "Quay, north\n\"Mill Lane\"\n"), NAMES, DEFAULTS))
        .containsExactly("Quay, north", "Mill Lane");
    assertThat(ids(write("b", "id,lon,lat\n1,1.5,42.5\n"), NUMBERS, DEFAULTS))
        .containsExactly("42.5,1.5");
  }

  private List<String> ids(Path file, Graph graph, ReadOptions options) throws IOException {
    return QueryFile.readList(file, LoadedGraph.of(graph), options, warnings::add).stream()
        .flatMap(row -> row.places().stream())
        .toList();
  }

  @Test
  void aPointsOwnIdIsNeverTakenForAState() throws IOException {
    assertThat(rows("from_id,to_id,from_lat,from_lon,to_lat,to_lon\n1,2,,,42,1"))
        .singleElement()
        .asString()
        .startsWith("q, line 2: expected two ids or points");
    assertThat(rows("from_node,to_node,from_lat,from_lon,to_lat,to_lon\n1,2,,,42,1"))
        .singleElement()
        .asString()
        .startsWith("1>42,1");
  }
}
