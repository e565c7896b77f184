package org.paretopath.app.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paretopath.app.output.OutputFormat.CSV;

import java.io.IOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretopath.graph.Graph;
import org.paretopath.query.Answer;

class CsvWriterTest {
  @Test
  void aRouteIsARow() {
    assertThat(Written.as(CSV, Written.front(2)))
        .isEqualTo(
            """
            from,to,status,epsilon,route,time,fare,path,edges
            s,t,complete,,1,1,2,s > t,0
            s,t,complete,,2,2,1,s > t,1
            """);
  }

  @Test
  void aQueryWithoutRoutesKeepsItsRow() {
    Graph graph = Graph.builder("status").edge("s", "t", 1).build();
    assertThat(Written.as(CSV, Written.answer(graph, "t", "s")))
        .isEqualTo("from,to,status,epsilon,route,status_cost,path,edges\nt,s,unreachable,,,,,\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", "\tx", "\rx", " =1", "=\"a\",b"})
  void formulasStayText(String name) throws IOException {
    var rows = CSVParser.parse(named(name, false), CSVFormat.RFC4180).getRecords();
    assertThat(rows.get(0).get(5)).isEqualTo("'" + name);
    assertThat(rows.get(1).get(0)).isEqualTo("'" + name);
    assertThat(rows.get(1).get(6)).isEqualTo("'" + name + " > t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-17", "a,b", "a;=b", "say \"hi\"", "two\nlines", "Köln", "a\033b"})
  void otherNamesReadBackUnchanged(String name) throws IOException {
    var rows = CSVParser.parse(named(name, false), CSVFormat.RFC4180).getRecords();
    assertThat(rows.get(1).get(0)).isEqualTo(name);
  }

  @Test
  void aTerminalGetsNoControlCharacters() {
    assertThat(named("a\033[2J", true)).contains("u001b[2J").doesNotContain("\033");
  }

  private static String named(String name, boolean terminal) {
    Answer answer = Written.answer(Graph.builder(name).edge(name, "t", 1).build());
    return Written.as(CSV, answer, Written.layout(OutputOptions.defaults(), terminal));
  }
}
