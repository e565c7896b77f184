package org.paretopath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.Index;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.ReadOptions;
import org.paretopath.spark.internal.RouteJob;

class RouteJobTest {
  private final SparkSession spark = Sessions.local();
  private final StringWriter messages = new StringWriter();
  @TempDir Path folder;

  @Test
  void csvQueriesGiveWhatBatchGives() throws Exception {
    BatchComparison study = BatchComparison.create(folder, 8, 30);
    Path output = folder.resolve("routes");
    assertThat(run(study.graphFile(), "--queries", study.queryFile(), "-o", output)).isZero();
    study.assertSameAsBatch(spark.read().parquet(output.toString()));
    assertThat(messages.toString()).contains("complete: queries 30,", "error: queries 1, routes 0");

    assertThat(run(study.graphFile(), "--queries", study.queryFile(), "-o", output)).isEqualTo(2);
    assertThat(messages.toString()).contains("already exists");
  }

  @Test
  void parquetQueriesOnAnIndexHonourABudget() throws IOException {
    Path index = folder.resolve("town.ppx");
    Index.prepare(GraphFiles.read(town()).graph()).write(index);
    String queries = folder.resolve("trips").toString();
    spark.sql("select 1L as origin, 2L as destination").write().parquet(queries);
    Path output = folder.resolve("routes");

    int code =
        run(
            index,
            "--queries=" + queries,
            "--from-column=origin",
            "--to-column=destination",
            "--max=toll=0",
            "--time-limit=1m",
            "--memory-limit=1g",
            "--output=" + output);

    assertThat(code).isZero();
    assertThat(spark.read().parquet(output.toString()).select("cost.km").toJSON().collectAsList())
        .containsExactly("{\"km\":30}");
  }

  @Test
  void queriesKeepTheirLabelsAndBudgetsAndMayBePoints() throws IOException {
    Path graph =
        Files.writeString(
            folder.resolve("roads.csv"),
            "from,to,from_lat,from_lon,to_lat,to_lon,km,toll\n1,2,50,8,50,8.1,30,0\n1,2,50,8,50,8.1,25,2\n");
    Path queries =
        Files.writeString(
            folder.resolve("trips.csv"),
            """
      trip_id,from_id,to_id,from_lat,from_lon,to_lat,to_lon,max_toll
      "a
      b",2,1,50,8,50,8.1,1
      c,2,1,50,8,50,8.1,
      d,2,1,50,8,50,8.1,low
      """);
    Path output = folder.resolve("routes");

    assertThat(
            run(
                graph,
                "--undirected",
                "--objectives=km",
                "--minimize=km",
                "--max=hops=+0%",
                "--queries",
                queries,
                "-o",
                output))
        .isZero();

    List<Row> rows =
        spark
            .read()
            .parquet(output.toString())
            .orderBy("label")
            .selectExpr("label", "from_label", "status", "path[0]", "cost.km", "resources.toll")
            .collectAsList();
    assertThat(rows)
        .map(Row::toString)
        .containsExactly(
            "[a\nb,2,complete,1,30,0]", "[c,2,complete,1,25,2]", "[d,2,error,null,null,null]");
  }

  @Test
  void aTripStartsOnTheRoadStopsAvoidsAndIsTitled() throws IOException {
    Path graph =
        Files.writeString(
            folder.resolve("triangle.csv"),
            """
            from,to,from_lat,from_lon,to_lat,to_lon,km
            1,2,50,8,50,8.1,10
            2,3,50,8.1,50.1,8,20
            3,1,50.1,8,50,8,40
            """);
    Path flood =
        Files.writeString(
            folder.resolve("flood.geojson"),
            "{\"type\":\"Polygon\",\"coordinates\":[[[8.04,50.04],[8.06,50.06],[8.06,50.04]]]}");
    Path queries = Files.writeString(folder.resolve("trips.csv"), "from,to\n\"50,8.05\",3\n");
    Path output = folder.resolve("routes");

    int code =
        run(
            graph,
            "--undirected",
            "--objectives=km",
            "--snap=road",
            "--via=50,8.08",
            "--avoid=" + flood,
            "--shortlist=3",
            "--no-paths",
            "--queries=" + queries,
            "--output=" + output);

    assertThat(code).as(messages.toString()).isZero();
    assertThat(
            spark
                .read()
                .parquet(output.toString())
                .select("from_point", "to_point", "title", "cost.km")
                .collectAsList())
        .map(Row::toString)
        .containsExactly("[50,8.05,3,shortest,51]");
  }

  @Test
  void namesArePlaces() throws IOException {
    Path nodes =
        Files.writeString(
            folder.resolve("nodes.csv"), "id,lat,lon,name\n1,50,8,Mill\n2,50,8.1,Quay\n");
    LoadedGraph loaded = GraphFiles.read(ReadOptions.defaults().withNodes(nodes), town());

    assertThat(
            SparkRouter.of(spark, loaded)
                .route(spark.sql("select 'Mill' as `from`, 'Quay' as `to`"))
                .select("cost.km")
                .toJSON()
                .collectAsList())
        .containsExactly("{\"km\":25}", "{\"km\":30}");
  }

  @ParameterizedTest
  @CsvSource({
    "--max=toll,           NAME=VALUE",
    "--max=toll=low,       not a number",
    "--minimize=fuel,      cannot minimize",
    "--time-limit=soon,    not a duration",
    "--memory-limit=2x,    --memory-limit",
    "--objectives=fuel,    fuel",
    "--from-column=origin, no column 'origin'",
  })
  void badUsageExitsWithTwoAndWritesNothing(String flag, String cause) throws IOException {
    Path queries = Files.writeString(folder.resolve("trips.csv"), "from,to\n1,2\n");
    Path output = folder.resolve("routes");
    assertThat(run(town(), "--queries", queries, "-o", output, flag)).isEqualTo(2);
    assertThat(messages.toString()).contains(cause).doesNotContain("\tat ");
    assertThat(output).doesNotExist();
  }

  private Path town() throws IOException {
    return Files.writeString(folder.resolve("town.csv"), "from,to,km,toll\n1,2,30,0\n1,2,25,2\n");
  }

  private int run(Object... arguments) {
    return RouteJob.command()
        .setErr(new PrintWriter(messages, true))
        .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
  }
}
