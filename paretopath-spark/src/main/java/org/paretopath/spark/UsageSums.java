package org.paretopath.spark;

import java.util.List;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.QueryTable;
import org.paretopath.graph.Graph;
import org.paretopath.query.Usage;
import org.paretopath.spark.internal.TextColumns;

/**
 * Sums the usage of edges from rows of routes. An accumulator would count a task that runs again
 * twice.
 */
final class UsageSums {
  /** A route's edges as the graph numbers them, which tells a row's two directions apart. */
  static final String EDGES = "_paretopath_edges";

  /** How many routes its query has. */
  static final String ROUTES = "_paretopath_routes";

  private UsageSums() {}

  /** Returns each query's weight, or throws if one is no number of trips. */
  static Column weight(Dataset<Row> queries) {
    int position = QueryTable.of(List.of(queries.columns())).weight();
    if (position < 0) {
      return functions.lit(1.0);
    }
    Column text = functions.coalesce(TextColumns.at(queries, position), functions.lit(""));
    List<Row> bad =
        queries
            .select(text)
            .filter((FilterFunction<Row>) row -> !QueryRow.isWeight(row.getString(0)))
            .takeAsList(1);
    if (!bad.isEmpty()) {
      throw new IllegalArgumentException(QueryRow.notAWeight(bad.get(0).getString(0)));
    }
    return text.cast(DataTypes.DoubleType);
  }

  static Usage of(Dataset<Row> routes, Column weight, Graph graph) {
    var usage = new Usage(graph);
    routes
        .select(
            functions.explode(functions.array_distinct(functions.col(EDGES))).as("edge"),
            weight.divide(functions.col(ROUTES)).as("trips"))
        .groupBy("edge")
        .agg(functions.count("trips"), functions.sum("trips"))
        .toLocalIterator()
        .forEachRemaining(sums -> usage.add(sums.getInt(0), sums.getLong(1), sums.getDouble(2)));
    return usage;
  }
}
