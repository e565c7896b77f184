package org.paretopath.app.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paretopath.app.output.OutputFormat.JSON;

import org.junit.jupiter.api.Test;
import org.paretopath.graph.Graph;
import org.paretopath.query.Answer;

class JsonWriterTest {
  @Test
  void aResultIsOneLineWithPlainExactCosts() {
    Graph graph = Graph.builder("a", "b").unit("a", "m").edge("s", "t", 1e-9, 1e15).build();
    assertThat(Written.as(JSON, Written.answer(graph)).replace('"', '\''))
        .startsWith(
            "{'from':'s','to':'t','status':'complete','objectives':['a','b'],'units':['m',''],"
                + "'solutions':[{'cost':[0.000000001,1000000000000000],'path':['s','t'],"
                + "'edges':[0]}],'stats':{'expanded':")
        .endsWith("}}\n")
        .hasLineCount(1);
  }

  @Test
  void controlCharactersAreEscapedAndLettersAreNot() {
    Graph graph = Graph.builder("a").edge("Köln\033\177\233\n", "t", 1).build();
    assertThat(Written.as(JSON, Written.answer(graph)).replace('\\', '/'))
        .containsIgnoringCase("\"Köln/u001b/u007f/u009b/n\"");
  }

  @Test
  void epsilonReadsBackAsTheSameNumber() {
    Answer picked = Written.picked(Written.parallelEdges(20), 3);
    String epsilon = Written.as(JSON, picked).replaceAll("(?s).*\"epsilon\":([0-9.]+),.*", "$1");
    assertThat(Double.parseDouble(epsilon)).isEqualTo(picked.result().epsilon().orElseThrow());
  }

  @Test
  void anUnprovenEpsilonIsNull() {
    Graph graph = Graph.builder("a", "b").edge("s", "t", 0, 1).edge("s", "t", 1, 0).build();
    assertThat(Written.as(JSON, Written.picked(graph, 1))).contains("\"epsilon\":null");
  }
}
