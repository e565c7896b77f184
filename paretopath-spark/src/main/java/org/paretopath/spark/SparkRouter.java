package org.paretopath.spark;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.storage.StorageLevel;
import org.paretopath.Index;
import org.paretopath.SearchOptions;
import org.paretopath.Shortlist;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.QueryTable;
import org.paretopath.graph.Graph;
import org.paretopath.query.EdgeLayer;
import org.paretopath.query.Plan;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import org.paretopath.query.Usage;
import org.paretopath.spark.internal.TextColumns;

/**
 * Turns a DataFrame of queries into a DataFrame of routes. The graph is broadcast once, and each
 * executor holds the whole of it.
 *
 * <p>The output has one row for each route, and one for each query without a route. A row has its
 * query's columns, then these:
 *
 * <ul>
 *   <li>{@code status}: a {@linkplain org.paretopath.Status#label() status}, or {@code error}
 *   <li>{@code message}: the cause of an error, or why a goal cannot be reached
 *   <li>{@code epsilon}: the proven bound, 0 for a whole front and null where none is proven
 *   <li>{@code route}: the route's position in its front, from 0
 *   <li>{@code cost}: a struct with an exact decimal for each objective
 *   <li>{@code path} and {@code edges}, unless the options ask for costs only: the states' ids, and
 *       the edges' positions in the input
 *   <li>{@code resources}, if the options name any: a struct like {@code cost}
 *   <li>{@code title} and {@code best_in}, {@linkplain #withShortlist with a shortlist}
 *   <li>{@code from_point} and {@code to_point}, {@linkplain #onRoads on roads}: the ends
 * </ul>
 */
public final class SparkRouter {
  /** Queries differ widely in time, and small tasks keep every core busy to the end. */
  private static final int TASKS_PER_CORE = 16;

  private static final String START = "_paretopath_start";
  private static final String BUDGETS = "_paretopath_budgets";
  private static final String GOAL = "_paretopath_goal";

  private final JavaSparkContext context;
  private final Planner planner;
  private final Broadcast<PackedNetwork> network;
  private final Query query;

  private SparkRouter(
      JavaSparkContext context, Planner planner, Broadcast<PackedNetwork> network, Query query) {
    this.context = context;
    this.planner = planner;
    this.network = network;
    this.query = query;
  }

  /** Broadcasts a graph, to be searched in all its objectives. */
  public static SparkRouter of(SparkSession spark, Graph graph) {
    return of(spark, Planner.of(graph));
  }

  /** Broadcasts an index, to be searched in all its objectives. */
  public static SparkRouter of(SparkSession spark, Index index) {
    return of(spark, Planner.of(index));
  }

  /** Broadcasts a graph that was read from files, with its index if it has one. */
  public static SparkRouter of(SparkSession spark, LoadedGraph loaded) {
    return of(spark, Planner.of(loaded));
  }

  /** Broadcasts the network of a planner. */
  public static SparkRouter of(SparkSession spark, Planner planner) {
    Query usual =
        Query.defaults()
            .withAll(
                Query.OBJECTIVES,
                planner.plan(Query.defaults(), SearchOptions.defaults()).graph().objectiveNames());
    var context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return new SparkRouter(context, planner, context.broadcast(new PackedNetwork(planner)), usual);
  }

  /**
   * Returns a router on the same broadcast that also asks this of each trip. The table gives the
   * ends.
   */
  public SparkRouter with(Query more) {
    Query both = query.withJson(more.toJson());
    planner.snapper(both);
    return new SparkRouter(context, planner, network, both);
  }

  /**
   * Returns a router on the same broadcast whose rows say where on a road each end lies.
   *
   * @throws IllegalArgumentException if the graph has no coordinates
   */
  public SparkRouter onRoads() {
    return with(Query.defaults().with(Query.SNAP, "road"));
  }

  /** Returns a router on the same broadcast that keeps a {@link Shortlist} of each front. */
  public SparkRouter withShortlist(int count) {
    return with(Query.defaults().with(Query.SHORTLIST, count));
  }

  /** Returns the whole fronts, with paths, between the columns {@code from} and {@code to}. */
  public Dataset<Row> route(Dataset<Row> queries) {
    return route(queries, "from", "to", SearchOptions.defaults());
  }

  /**
   * Returns the routes between the places in two columns: ids as text or whole numbers, names, or
   * {@code LAT,LON}. A column {@code max_NAME} holds each query's own budget on one of the graph's
   * costs. Limits apply to each query. A query uses its task's cores, whatever the options say of
   * threads.
   *
   * @throws IllegalArgumentException if a column is missing or clashes with one of the output, if
   *     an option names no objective or state or means nothing for its cost, or if the options hold
   *     a cancellation
   */
  public Dataset<Row> route(
      Dataset<Row> queries, String fromColumn, String toColumn, SearchOptions options) {
    return route(queries, fromColumn, toColumn, options, false);
  }

  /**
   * Finds the same routes, hands them to an action such as writing them, and then returns the edges
   * that they use. Each query counts as 1 trip, or as many as its column {@code weight} says. The
   * routes wait on the executors' disks meanwhile, so each query is searched once.
   *
   * @throws IllegalArgumentException also if a weight is no number of trips
   */
  public EdgeLayer usage(
      Dataset<Row> queries,
      String fromColumn,
      String toColumn,
      SearchOptions options,
      Consumer<Dataset<Row>> action) {
    Plan plan = planner.plan(Usage.needing(query), options);
    Column weight = UsageSums.weight(queries);
    Dataset<Row> routes =
        route(queries, fromColumn, toColumn, options, true).persist(StorageLevel.DISK_ONLY());
    try {
      action.accept(routes.drop(UsageSums.EDGES, UsageSums.ROUTES));
      return plan.layer(UsageSums.of(routes, weight, planner.graph()));
    } finally {
      routes.unpersist();
    }
  }

  private Dataset<Row> route(
      Dataset<Row> queries,
      String fromColumn,
      String toColumn,
      SearchOptions options,
      boolean counted) {
    Map<String, Integer> budgets =
        QueryTable.of(List.of(queries.columns())).budgets(planner.graph().objectiveNames());
    Query asked = query.expecting(budgets.keySet()).with(Query.THREADS, coresPerTask());
    SearchOptions sent = serializable(options);
    // Planning fails here, and not once in every task.
    var rows =
        new RouteRows(
            queries.schema(),
            planner.plan(asked, sent),
            options.paths() && asked.is(Query.PATHS),
            counted);
    Column[] order = {functions.col(START), functions.col(BUDGETS), functions.col(GOAL)};
    return queries
        .withColumn(START, TextColumns.named(queries, fromColumn))
        .withColumn(BUDGETS, TextColumns.array(queries, budgets.values()))
        .withColumn(GOAL, TextColumns.named(queries, toColumn))
        // Ranges keep a start's queries together, yet split a start that has most of the work.
        .repartitionByRange(taskCount(), order)
        .sortWithinPartitions(order)
        .mapPartitions(
            search(
                network,
                counted ? Usage.needing(asked) : asked,
                counted ? sent.withPaths(true) : sent,
                List.copyOf(budgets.keySet()),
                rows),
            Encoders.row(rows.schema()));
  }

  /** Closed edges are listed here, so that their predicate need not be serializable. */
  private SearchOptions serializable(SearchOptions options) {
    if (options.cancellation().isPresent()) {
      throw new IllegalArgumentException(
          "a Cancellation cannot reach executors; cancel the Spark job instead");
    }
    var closed = new BitSet();
    options
        .closedEdges()
        .ifPresent(
            test ->
                IntStream.range(0, planner.graph().edgeCount()).filter(test).forEach(closed::set));
    return options.closedEdges().isEmpty()
        ? options
        : options.withClosedEdges((IntPredicate & Serializable) closed::get);
  }

  /** Executors may not have registered yet, so a set {@code spark.default.parallelism} helps. */
  private int taskCount() {
    return TASKS_PER_CORE * context.defaultParallelism();
  }

  private int coresPerTask() {
    return Math.max(1, (int) context.getConf().getDouble("spark.task.cpus", 1));
  }

  private static MapPartitionsFunction<Row, Row> search(
      Broadcast<PackedNetwork> network,
      Query query,
      SearchOptions options,
      List<String> budgetedCosts,
      RouteRows rows) {
    return queries ->
        new PartitionAnswers(
            queries, network.value().planner().plan(query, options), budgetedCosts, rows);
  }
}
