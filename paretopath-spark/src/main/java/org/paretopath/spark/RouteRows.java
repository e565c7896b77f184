package org.paretopath.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.apache.spark.sql.types.DataTypes.createDecimalType;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.paretopath.Result;
import org.paretopath.Route;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.query.Answer;
import org.paretopath.query.Plan;
import org.paretopath.query.Query;

/** The output's layout: a query's own columns, then those of one of its routes. */
final class RouteRows implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int COST_DIGITS = Long.toString(Graph.MAX_SCALED_PATH_COST).length();

  // Positions after the query's own columns.
  private static final int STATUS = 0;
  private static final int MESSAGE = 1;
  private static final int EPSILON = 2;
  private static final int ROUTE = 3;
  private static final int COST = 4;
  private static final int PATH = 5;
  private static final int EDGES = 6;

  private final int queryColumns;
  private final StructType schema;
  private final boolean onRoads;
  private final boolean paths;
  private final boolean counted;

  /** Rows that are {@code counted} end with the columns that {@link UsageSums} needs. */
  RouteRows(StructType queries, Plan plan, boolean paths, boolean counted) {
    this.counted = counted;
    StructType cost = struct(plan.graph().objectives());
    onRoads = plan.query().get(Query.SNAP).equals(Optional.of("road"));
    StructType added =
        new StructType()
            .add("status", StringType, false)
            .add("message", StringType)
            .add("epsilon", DoubleType)
            .add("route", IntegerType)
            .add("cost", cost);
    if (paths) {
      added =
          added
              .add("path", createArrayType(StringType, false))
              .add("edges", createArrayType(IntegerType, false));
    }
    if (!plan.resources().isEmpty()) {
      added = added.add("resources", struct(plan.resources()));
    }
    if (plan.query().has(Query.SHORTLIST)) {
      added = added.add("title", StringType).add("best_in", createArrayType(StringType, false));
    }
    if (onRoads) {
      added = added.add("from_point", StringType).add("to_point", StringType);
    }
    if (counted) {
      added =
          added
              .add(UsageSums.EDGES, createArrayType(IntegerType, false))
              .add(UsageSums.ROUTES, IntegerType);
    }
    StructType all = queries;
    for (StructField field : added.fields()) {
      if (Arrays.stream(queries.fieldNames()).anyMatch(field.name()::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "the queries have a column '" + field.name() + "', which the output needs; rename it");
      }
      all = all.add(field);
    }
    this.queryColumns = queries.size();
    this.schema = all;
    this.paths = paths;
  }

  private static StructType struct(List<Objective> costs) {
    StructType struct = new StructType();
    for (Objective cost : costs) {
      struct = struct.add(cost.name(), createDecimalType(COST_DIGITS, cost.decimals()));
    }
    return struct;
  }

  StructType schema() {
    return schema;
  }

  /** Returns a row for each route, made when it is asked for, or one row if there is no route. */
  Iterator<Row> answer(Row query, Answer answer) {
    // A list of all paths has its status only once it has ended.
    List<Route> routes = StreamSupport.stream(answer.routes().spliterator(), false).toList();
    return IntStream.range(0, Math.max(1, routes.size()))
        .mapToObj(
            position ->
                RowFactory.create(
                    cells(query, answer, routes.isEmpty() ? null : routes.get(position), position)))
        .iterator();
  }

  Row error(Row query, String message) {
    @Nullable Object[] cells = cells(query, "error");
    cells[queryColumns + MESSAGE] = message;
    return RowFactory.create(cells);
  }

  private @Nullable Object[] cells(Row query, Answer answer, @Nullable Route route, int position) {
    @Nullable Object[] cells = cells(query, answer.status().label());
    Result result = answer.result();
    cells[queryColumns + MESSAGE] = answer.message().orElse(null);
    if (onRoads) {
      cells[schema.fieldIndex("from_point")] = answer.from().id();
      cells[schema.fieldIndex("to_point")] = answer.to().id();
    }
    if (result.epsilon().isPresent()) {
      cells[queryColumns + EPSILON] = result.epsilon().getAsDouble();
    }
    if (route != null) {
      if (answer.isShortlist()) {
        cells[schema.fieldIndex("title")] = answer.title(route);
        cells[schema.fieldIndex("best_in")] = answer.bestIn(route).toArray(new String[0]);
      }
      cells[queryColumns + ROUTE] = position;
      cells[queryColumns + COST] = RowFactory.create(route.cost().toArray());
      if (!route.resources().isEmpty()) {
        cells[schema.fieldIndex("resources")] =
            RowFactory.create(route.resources().values().toArray());
      }
      if (counted) {
        cells[schema.fieldIndex(UsageSums.EDGES)] = route.edges();
        cells[schema.fieldIndex(UsageSums.ROUTES)] = result.routes().size();
      }
      if (paths) {
        int[] edges = route.edges();
        Arrays.setAll(edges, step -> result.graph().inputPosition(edges[step]));
        cells[queryColumns + PATH] = route.states().toArray(new String[0]);
        cells[queryColumns + EDGES] = edges;
      }
    }
    return cells;
  }

  private @Nullable Object[] cells(Row query, String status) {
    @Nullable Object[] cells = new Object[schema.size()];
    for (int column = 0; column < queryColumns; column++) {
      cells[column] = query.get(column);
    }
    cells[queryColumns + STATUS] = status;
    return cells;
  }
}
