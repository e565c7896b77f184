package org.paretopath.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.paretopath.Cancellation;
import org.paretopath.Index;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.graph.Graph;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.RandomGraphs;

class SparkRouterTest {
  private static final Graph TOWN =
      Graph.builder("km", "toll")
          .edge("Köln", "Bonn", 30.5, 0)
          .edge("Köln", "Bonn", 25, 2.25)
          .edge("Bonn", "Mainz", 140, 0)
          .build();
  private static final SearchOptions DEFAULTS = SearchOptions.defaults();

  private final SparkSession spark = Sessions.local();

  @Test
  void givesEachRouteARowWithItsQuerysColumns() {
    Dataset<Row> queries = table("trip int, from string, to string", row(7, "Köln", "Mainz"));
    Dataset<Row> routes = SparkRouter.of(spark, TOWN).route(queries);
    assertThat(routes.toJSON().collectAsList())
        .containsExactly(
            """
            {"trip":7,"from":"Köln","to":"Mainz","status":"complete","epsilon":0.0,"route":0,\
            "cost":{"km":165.0,"toll":2.25},"path":["Köln","Bonn","Mainz"],"edges":[1,2]}""",
            """
            {"trip":7,"from":"Köln","to":"Mainz","status":"complete","epsilon":0.0,"route":1,\
            "cost":{"km":170.5,"toll":0.00},"path":["Köln","Bonn","Mainz"],"edges":[0,2]}""");
  }

  @Test
  void aQueryWithoutRoutesKeepsOneRow() {
    Dataset<Row> queries =
        table(
            "`a.id` string, b string",
            row("Köln", "Bonn"),
            row("Köln", "Mainz"),
            row("Köln", "Paris"),
            row("Mainz", "Köln"),
            row(null, "Bonn"));
    SearchOptions options = DEFAULTS.withBudget("km", 26).withPaths(false);
    Dataset<Row> routes = SparkRouter.of(spark, TOWN).route(queries, "a.id", "b", options);
    assertThat(routes.columns()).doesNotContain("path", "edges");
    assertThat(routes.collectAsList())
        .extracting(r -> r.getAs("status"), r -> r.getAs("message"), r -> r.getAs("route"))
        .containsExactlyInAnyOrder(
            tuple("complete", null, 0),
            tuple("infeasible", null, null),
            tuple(
                "error",
                "there is no state 'Paris' in the graph (its ids look like 'Köln', 'Bonn', 'Mainz')",
                null),
            tuple(
                "unreachable",
                "'Köln' can be reached from 'Mainz' only against the direction of some edges; if the edges run both ways, read them with --undirected",
                null),
            tuple("error", "the query has no start", null));
  }

  @Test
  void graphAndIndexGiveTheRoutersFrontsForRepeatedQueriesToo() {
    Random random = new Random(1);
    Graph graph = RandomGraphs.grid(random, 6, 3, 0, 9);
    Graph chosen = graph.select("c3", "c1");
    Router router = Router.of(chosen);
    List<Row> queries = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int trip = 0; trip < 3000; trip++) {
      // One start has more queries in each task than are searched together.
      int from = trip % 10 == 0 ? random.nextInt(36) : 0;
      int to = random.nextInt(36);
      queries.add(row(trip, from, to));
      for (Route route : router.route("" + from, "" + to).routes()) {
        expected.add(trip + " " + route.cost());
      }
    }
    Dataset<Row> table = table("trip int, from int, to int", queries.toArray(new Row[0]));
    Index index = Index.prepare(graph).select(chosen.objectiveNames());

    for (SparkRouter each : List.of(SparkRouter.of(spark, chosen), SparkRouter.of(spark, index))) {
      List<String> found = new ArrayList<>();
      for (Row route : each.route(table).collectAsList()) {
        Row cost = route.getAs("cost");
        List<Integer> edges = route.getList(route.fieldIndex("edges"));
        assertThat(BruteForce.cost(chosen, edges.stream().mapToInt(e -> e).toArray()))
            .containsExactly(cost.getDecimal(0).longValue(), cost.getDecimal(1).longValue());
        found.add(route.get(0) + " " + List.<BigDecimal>of(cost.getAs("c3"), cost.getAs("c1")));
      }
      assertThat(found.stream().sorted().toList()).isEqualTo(expected.stream().sorted().toList());
    }
  }

  @Test
  void anOversizedQueryStopsAtItsLimitAndTheOthersFinish() {
    SparkRouter router = SparkRouter.of(spark, RandomGraphs.grid(new Random(2), 40, 6, 50, 99));
    Dataset<Row> queries = table("from int, to int", row(0, 1), row(0, 1599));
    SearchOptions options = DEFAULTS.withMemoryLimit(4 << 20).withPaths(false);
    assertThat(router.route(queries, "from", "to", options).collectAsList())
        .extracting(r -> r.getAs("to"), r -> r.getAs("status"))
        .containsOnly(tuple(1, "complete"), tuple(1599, "memory-limit"));
  }

  @Test
  void refusesABadRequestBeforeAnyTaskRuns() {
    SparkRouter router = SparkRouter.of(spark, TOWN);
    Dataset<Row> queries = table("from string, to string");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> router.route(queries, "origin", "to", DEFAULTS))
        .withMessage("the queries have no column 'origin'; they have: from, to");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> router.route(table("from string, to string, Status string")))
        .withMessageContaining("'status'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> router.route(queries, "from", "to", DEFAULTS.withBudget("fuel", 1)))
        .withMessageContaining("'fuel'");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                router.route(queries, "from", "to", DEFAULTS.withCancellation(new Cancellation())));
  }

  private Dataset<Row> table(String columns, Row... rows) {
    return spark.createDataFrame(Arrays.asList(rows), StructType.fromDDL(columns));
  }

  private static Row row(Object... cells) {
    return RowFactory.create(cells);
  }
}
