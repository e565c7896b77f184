package org.paretopath.app.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paretopath.app.output.OutputFormat.TABLE;

import org.junit.jupiter.api.Test;
import org.paretopath.app.text.Text;
import org.paretopath.graph.Graph;

class TableWriterTest {
  @Test
  void showsWhatEachRouteTradesAgainstTheBest() {
    Graph graph =
        Graph.builder("time", "toll")
            .unit("time", "s")
            .edge("s", "t", 8, 2.5)
            .edge("s", "t", 10, 0)
            .build();
    assertThat(Written.as(TABLE, Written.answer(graph)))
        .startsWith(
            """
            2 Pareto-optimal routes from s to t

            #  time (s)  vs best  toll  vs best  edges  path
            1         8     best   2.5     +2.5      1  s > t
            2        10   +25.0%   0.0     best      1  s > t

            Status complete: the whole front.
            """);
  }

  @Test
  void aLongFrontIsShortenedUnlessAllRowsAreAskedFor() {
    var allRows =
        Written.layout(OutputOptions.defaults().with(OutputOptions.ALL_ROWS, true), false);

    String shortened = Written.as(TABLE, Written.front(200));

    assertThat(rows(Written.as(TABLE, Written.front(60)))).isEqualTo(60);
    assertThat(rows(shortened)).isEqualTo(25);
    assertThat(shortened).contains("25 of 200", "--all-rows", "\n  1 ", "\n200 ");
    assertThat(rows(Written.as(TABLE, Written.front(200), allRows))).isEqualTo(200);
    assertThat(rows(Written.as(TABLE, Written.picked(Written.parallelEdges(200), 100))))
        .isEqualTo(100);
  }

  @Test
  void aPickedRouteIsComparedWithTheWholeFront() {
    assertThat(Written.as(TABLE, Written.picked(Written.parallelEdges(3), 1)))
        .contains("1 of 3", "+200.0%");
  }

  @Test
  void aBoundIsRoundedUp() {
    assertThat(Text.percentBound(0.012301)).isEqualTo("1.24%");
    assertThat(Text.percentBound(0.01)).isEqualTo("1%");
  }

  @Test
  void idsDoNotSteerTheTerminal() {
    Graph graph = Graph.builder("a\033").edge("s\033[2J", "t\r\233", 1).build();
    assertThat(Written.as(TABLE, Written.answer(graph))).matches("[ -~\n]+").contains("u009b");
  }

  private static long rows(String table) {
    return table.lines().filter(line -> line.endsWith("s > t")).count();
  }
}
