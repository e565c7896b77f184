package org.paretopath.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.app.Run;
import org.paretopath.testing.SharedData;

class BudgetsTest {
  /** From s to t, as km, minutes and toll: 12 40 0, 15 25 0, 19 23 3 and 20 16 3. */
  private static final String TRIP = "src/test/resources/cases/budgets/trip.csv";

  @TempDir Path folder;

  private static Run run(String command, Object graph, String flags) {
    return Run.of(Stream.concat(Stream.of(command, graph), Stream.of(flags.split(" +"))).toArray());
  }

  private static String costs(JsonNode result) {
    return result.findValues("cost").toString().replace(" ", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --objectives km,minutes --max toll=2                         | [[12,40],[15,25]]
          --objectives km,minutes --max TOLL=2 --minimize Minutes      | [[15,25]]
          --objectives km --max minutes=+50%                           | [[19]]
          --objectives km --max minutes=+50% --max minutes=20          | [[20]]
          --objectives km,minutes --max minutes=+0%                    | [[20,16]]
          --minimize minutes --max km=+25%                             | [[15,25,0]]
          --max hops=1                                                 | [[12,40,0]]
          """)
  void everyCommandAndSearchKeepsToTheSameBudgets(String flags, String costs) throws IOException {
    Path index = folder.resolve("trip.ppx");
    assertThat(run("prepare", TRIP, "-o " + index).exit()).isZero();
    Path pair = Files.writeString(folder.resolve("pair"), "s t");
    Path from = Files.writeString(folder.resolve("from"), "s");
    Path to = Files.writeString(folder.resolve("to"), "t");

    for (Object graph : List.of(TRIP, index)) {
      for (String algorithm : List.of("auto", "mos", "ltmoa", "shared")) {
        String[] words = (flags + " --format json --algorithm " + algorithm).split(" +");
        for (List<?> command :
            List.of(
                List.of("route", graph, "--from", "s", "--to", "t"),
                List.of("batch", graph, "--queries", pair),
                List.of("matrix", graph, "--sources", from, "--targets", to))) {
          JsonNode result =
              Run.of(Stream.concat(command.stream(), Stream.of(words)).toArray()).json();
          assertThat(costs(result)).as("%s with %s", command, algorithm).isEqualTo(costs);
          assertThat(result.get("status").asText()).isEqualTo("complete");
          assertThat(result.has("epsilon")).isFalse();
        }
      }
    }
  }

  @Test
  void resourcesAreInEveryFormat() {
    String flags = "--from s --to t --objectives km --max minutes=24 --no-paths --format ";

    JsonNode json = run("route", TRIP, flags + "json").json();
    assertThat(json.get("objectives")).hasToString("[\"km\"]");
    assertThat(json.at("/solutions/0"))
        .hasToString("{\"cost\":[19],\"resources\":{\"minutes\":23}}");
    assertThat(run("route", TRIP, flags + "csv").out())
        .isEqualTo("from,to,status,epsilon,route,km,minutes\ns,t,complete,,1,19,23\n");
    assertThat(run("route", TRIP, flags + "table").out())
        .containsPattern("vs best +minutes\n1 +19 +best +23\n");
    JsonNode line =
        Run.of("route", "--objectives=time", "--max=climb=40", "--format=geojson")
            .json()
            .at("/features/0/properties");
    assertThat(line.get("climb").asDouble())
        .isEqualTo(line.at("/resources/climb").asDouble())
        .isBetween(39.0, 40.0);
  }

  @Test
  void theTableSaysWhatWasMinimized() {
    assertThat(run("route", TRIP, "--from s --to t --minimize km").out())
        .contains("The route with the least km from s to t", "the best within the budgets.\n");
  }

  @Test
  void eachQueryHasItsOwnBudgets() throws IOException {
    Path queries =
        Files.writeString(
            folder.resolve("q.csv"),
            "from;to;max_minutes;max_toll\ns;t;;\ns;t;24,5\ns;t;+0%\ns;t;30;NA\ns;t;24;0\ns;t;soon\ns;t;1.500\n");

    Run run = Run.of("batch", TRIP, "--objectives=km", "--queries", queries);

    assertThat(run.jsonLines().stream().map(line -> line.get("status").asText() + costs(line)))
        .containsExactly(
            "complete[[12]]",
            "complete[[19]]",
            "complete[[20]]",
            "complete[[15]]",
            "infeasible[]",
            "error[]",
            "error[]");
    assertThat(run.err()).contains("line 7: max_minutes: 'soon'");
    Files.writeString(queries, "from,to,max_seats\ns,t,4\n");
    Run unknown = Run.of("batch", TRIP, "--queries", queries);
    assertThat(unknown.exit()).isEqualTo(2);
    assertThat(unknown.err()).contains("max_seats");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --max fuel=2                                         | 'fuel', which is none of the costs
          --objectives km --max fuel=2                         | 'fuel'
          --max km=25%                                         | needs a plus sign
          --objectives km --minimize toll                      | cannot minimize 'toll'
          --minimize km --all-paths                            | --minimize asks for one
          --objectives km --max toll=1 --all-paths             | --all-paths cannot take a budget on toll
          --objectives km,minutes --max toll=1 --algorithm boa | boa searches two costs
          """)
  void whatCannotWorkIsRefusedByName(String flags, String cause) {
    Run run = run("route", TRIP, "--from s --to t " + flags);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aMatrixRefusesBudgetsInItsLists() throws IOException {
    Path list = Files.writeString(folder.resolve("list.csv"), "node,max_km\ns,3\n");

    assertThat(Run.of("matrix", TRIP, "--sources", list, "--targets", list).err())
        .contains("max_km cannot limit a matrix");
  }

  @Test
  void statsTellThePhases() {
    JsonNode stats = Run.of("route", "--format=json").json().get("stats");

    assertThat(stats.get("phase_millis").fieldNames())
        .toIterable()
        .containsExactly("heuristic", "graph", "bounds", "search", "paths");
    assertThat(stats.get("sums").isInt()).isTrue();
  }

  @Test
  void thePublishedOptimaOfNewYorkMatch() throws IOException {
    List<String[]> known = table("budgets.tsv");
    List<String> rows = new ArrayList<>(List.of("from,to,max_time"));
    known.forEach(row -> rows.add(String.join(",", row[0], row[1], row[2])));

    List<JsonNode> results =
        Run.of(
                "batch",
                SharedData.path("data/dimacs/USA-road-d.NY.gr.gz"),
                SharedData.path("data/dimacs/USA-road-t.NY.gr.gz"),
                "--minimize=distance",
                "--no-paths",
                "--queries=" + Files.write(folder.resolve("q.csv"), rows))
            .jsonLines();

    assertThat(results.stream().map(BudgetsTest::least))
        .hasSize(204)
        .containsExactlyElementsOf(known.stream().map(row -> row[3]).toList());
  }

  @Test
  void theOptimaOfBeasleyAndChristofidesMatch() throws IOException {
    List<String[]> known = table("rcsp.tsv");
    assertThat(known).hasSize(24);
    for (String[] row : known) {
      List<Object> words =
          new ArrayList<>(List.of("route", SharedData.path("data/rcsp/" + row[0] + ".gr.gz")));
      words.addAll(
          List.of(
              "--from",
              row[1],
              "--to",
              row[2],
              "--objectives=c1",
              "--minimize=c1",
              "--format=json"));
      for (int column = 4; column < row.length; column++) {
        words.add("--max=c" + (column - 2) + "=" + row[column]);
      }
      assertThat(least(Run.of(words.toArray()).json())).as(row[0]).isEqualTo(row[3]);
    }
  }

  private static String least(JsonNode result) {
    String status = result.get("status").asText();
    return status.equals("complete") ? result.at("/solutions/0/cost/0").asText() : status;
  }

  private static List<String[]> table(String name) throws IOException {
    return Files.readAllLines(SharedData.path("expected/" + name)).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .toList();
  }
}
