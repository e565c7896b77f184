package org.paretopath.app.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.app.Run;

class ExperimentCommandTest {
  private static final List<String> PAPER = List.of("lex1", "lex2", "avg", "min", "max");

  @TempDir Path folder;

  @Test
  void givesTable1AndFigure5ForEachNumberOfObjectives() {
    JsonNode json =
        json("--random", 8, "--objectives", "distance,time,climb,hops", "--max-hops", 12);
    assertThat(json.get("queries").asInt()).isEqualTo(8);
    assertThat(json.get("objectives")).hasSize(4);
    assertThat(json.get("fewer_objectives").findValues("objectives"))
        .extracting(JsonNode::size)
        .containsExactly(2, 3);
    assertThat(json.get("orders").fieldNames()).toIterable().containsExactlyElementsOf(PAPER);
    for (JsonNode order : json.get("orders")) {
      double sum =
          order.get("first").asDouble()
              + order.get("mid").asDouble()
              + order.get("last").asDouble();
      assertThat(sum).isBetween(99.99, 100.01);
      assertThat(order.get("curve")).hasSize(101);
      assertThat(order.get("best")).hasSize(101);
      assertThat(order.get("curve").get(100).asDouble()).isEqualTo(100);
      assertThat(order.get("expanded")).isEqualTo(json.at("/orders/lex1/expanded"));
    }
  }

  @Test
  void aSeedFixesTheQueriesAndMaxHopsTheirLength() {
    JsonNode pairs = json("--random", 6, "--seed", 7, "--max-hops", 3).get("pairs");
    assertThat(json("--random", 6, "--seed", 7, "--max-hops", 3).get("pairs")).isEqualTo(pairs);
    assertThat(json("--random", 6, "--seed", 8, "--max-hops", 3).get("pairs")).isNotEqualTo(pairs);
    for (JsonNode pair : pairs) {
      String from = pair.get(0).asText();
      String to = pair.get(1).asText();
      Run route =
          Run.of("route", "--from", from, "--to", to, "--objectives", "hops", "--format", "json");
      assertThat(route.json().at("/solutions/0/cost/0").asInt()).isBetween(1, 3);
    }
  }

  @Test
  void queriesThatAreLeftOutAreCountedAndNamed() throws IOException {
    Path graph = Files.writeString(folder.resolve("g.gr"), "p sp 2 2\na 1 2 1 2\na 1 2 2 1\n");
    Path queries = Files.writeString(folder.resolve("q.txt"), "1 2\n2 1\n1 9\n");
    Path page = folder.resolve("report.html");
    Run run =
        Run.of("experiment", graph, "--queries", queries, "--format", "json", "--report", page);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.json().get("measured").asInt()).isEqualTo(1);
    assertThat(run.json().get("skipped").findValuesAsText("status"))
        .containsExactly("unreachable", "error");
    assertThat(run.err()).contains("q.txt, line 3");
    assertThat(Files.readString(page)).contains("2 to 1", "1 to 9");

    Run cut = Run.of("experiment", "--random", 2, "--memory-limit", "1k", "--report", page);
    assertThat(cut.exit()).isEqualTo(3);
    assertThat(cut.out()).contains("0 measured, 0 unreachable, 2 cut off", ": memory-limit");
    assertThat(json("--random", 2, "--memory-limit", "1k").at("/orders/min/first").isNull())
        .isTrue();
  }

  @Test
  void theOrderingInTheManualGetsItsRowAndItsCurve() throws IOException {
    Path source = Path.of("../examples/SoftMax.java");
    assertThat(Files.readAllLines(source)).hasSizeLessThanOrEqualTo(10);

    Path page = folder.resolve("report.html");
    JsonNode json =
        json("--random", 3, "--order", source, "--order", "avg:3,2,1", "--report", page);
    assertThat(json.at("/orders/SoftMax/expanded")).isEqualTo(json.at("/orders/max/expanded"));
    assertThat(json.at("/orders/SoftMax/curve"))
        .hasSize(101)
        .isNotEqualTo(json.at("/orders/lex1/curve"));
    assertThat(json.get("orders").has("avg:3,2,1")).isTrue();
    assertThat(json.at("/fewer_objectives/0/orders").has("avg:3,2,1")).isFalse();
    assertThat(Files.readString(page))
        .contains("Table 1", "Figure 4", "Figure 5", ">SoftMax</td>", ">SoftMax</text>")
        .doesNotContain("<script", "src=", "href=", "NaN");
  }

  @Test
  void aFaultyOrderingIsNamedWithItsCause() throws IOException {
    String head = "public class Mine implements org.paretopath.search.Ordering {\n";
    String key = head + "public double[] key(double[] f) { return new double[] {%s}; } }";
    assertRefused(head, "Mine.java:1");
    assertRefused("class Mine {}", "must implement");
    assertRefused(key.formatted("f[2]"), "Mine failed on 2 objectives");
  }

  @Test
  void contradictoryOptionsAreRefused() {
    assertThat(Run.of("experiment", "--queries", "q", "--random", 1).err()).contains("reads them");
    assertThat(Run.of("experiment", "--objectives", "time").err()).contains("two objectives");
    assertThat(Run.of("experiment", "--dimensions", 4).err()).contains("from 2 to the 3");
    assertThat(Run.of("experiment", "--order", "min").err()).contains("already");
  }

  private void assertRefused(String source, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("Mine.java"), source);
    Run run = Run.of("experiment", "--random", 1, "--order", file);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  private static JsonNode json(Object... options) {
    var args = new ArrayList<Object>(List.of("experiment", "--format", "json"));
    args.addAll(List.of(options));
    return Run.of(args.toArray()).json();
  }
}
