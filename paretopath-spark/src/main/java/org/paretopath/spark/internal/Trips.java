package org.paretopath.spark.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.paretopath.SearchOptions;
import org.paretopath.formats.QueryTable;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.query.EdgeLayer;
import org.paretopath.spark.SparkRouter;

/** The job's queries, with their columns understood as {@code batch} understands them. */
record Trips(Dataset<Row> rows, QueryTable columns) {
  private static final String START = "_paretopath_from";
  private static final String GOAL = "_paretopath_to";

  /** Returns the routes: each with its query's own columns, then the router's, then the labels. */
  Dataset<Row> route(SparkRouter router, Graph graph) {
    return labelled(router.route(placed(graph), START, GOAL, SearchOptions.defaults()));
  }

  /** Hands those routes to an action, and returns the edges that they use. */
  EdgeLayer usage(SparkRouter router, Graph graph, Consumer<Dataset<Row>> action) {
    return router.usage(
        placed(graph),
        START,
        GOAL,
        SearchOptions.defaults(),
        routes -> action.accept(labelled(routes)));
  }

  private Dataset<Row> placed(Graph graph) {
    return rows.withColumn(START, place(true, graph)).withColumn(GOAL, place(false, graph));
  }

  private Dataset<Row> labelled(Dataset<Row> found) {
    Dataset<Row> routes = found.drop(START, GOAL);
    for (Map.Entry<String, Integer> label : columns.labels().entrySet()) {
      if (Arrays.stream(rows.columns()).noneMatch(label.getKey()::equalsIgnoreCase)) {
        routes = routes.withColumn(label.getKey(), TextColumns.at(rows, label.getValue()));
      }
    }
    return routes;
  }

  private Column place(boolean start, Graph graph) {
    QueryTable table = columns;
    boolean placed = graph.geometry().isPresent();
    boolean geographic = graph.geometry().filter(Geometry::isGeographic).isPresent();
    Column[] cells =
        IntStream.range(0, rows.columns().length)
            .mapToObj(
                column ->
                    table.placeColumns(start).contains(column)
                        ? functions.coalesce(TextColumns.at(rows, column), functions.lit(""))
                        : functions.lit(""))
            .toArray(Column[]::new);
    UDF1<Row, String> choose =
        row ->
            table.place(
                start,
                IntStream.range(0, row.size()).mapToObj(row::getString).toList(),
                placed,
                geographic);
    return functions.nullif(
        functions.udf(choose, DataTypes.StringType).apply(functions.struct(cells)),
        functions.lit(""));
  }
}
