package org.paretopath.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.paretopath.SearchOptions;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.query.Flags;
import org.paretopath.query.LayerFile;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;
import org.paretopath.spark.SparkRouter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads queries from CSV or Parquet, and writes their routes as Parquet. */
@Command(
    name = "paretopath-spark",
    description = "Find the Pareto front of every query in a table.",
    sortOptions = false)
public final class RouteJob implements Callable<Integer> {
  private static final int BAD_INPUT = 2;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "GRAPH",
      description = "Graph files or a .ppx index, on the driver's disk.")
  private List<String> files;

  @Mixin
  private Flags<ReadOptions> reading = Flags.except(ReadOptions.defaults(), ReadOptions.DETAILS);

  @Mixin private QueryArguments queries;

  @Mixin private Flags<Query> asked = Flags.forTrips();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where to write Parquet. It must not exist yet.")
  private String output;

  @Option(
      names = "--usage",
      paramLabel = "FILE",
      description =
          "Write the edges that the routes use as .geojson or .csv, on the driver's disk.")
  private @Nullable Path usageFile;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] args) {
    int code = command().execute(args);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    if (code != 0) {
      System.exit(code);
    }
  }

  public static CommandLine command() {
    return new CommandLine(new RouteJob())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof InputException
                  || failure instanceof IllegalArgumentException
                  || failure instanceof AnalysisException) {
                command.getErr().println("paretopath: " + failure.getMessage());
                return BAD_INPUT;
              }
              throw failure;
            });
  }

  @Override
  public Integer call() throws IOException {
    PrintWriter messages = spec.commandLine().getErr();
    Consumer<String> warnings = warning -> messages.println("warning: " + warning);
    Query query = asked.get();
    LayerFile usage = usageFile == null ? null : new LayerFile(usageFile);
    if (usageFile != null) {
      // As with the routes' folder, so that no input is replaced.
      if (Files.exists(usageFile)
          || !Files.isDirectory(usageFile.toAbsolutePath().resolveSibling("."))) {
        throw new IllegalArgumentException(
            usageFile + ": --usage needs a new file in a folder that exists");
      }
    }
    String name =
        files.stream()
            .map(file -> file.replaceFirst(".*[/\\\\]", ""))
            .collect(Collectors.joining(", "));
    Planner first =
        Planner.read(
            name,
            options -> GraphFiles.read(files, options),
            reading
                .get()
                .withDetails(usage != null || name.matches("(?i).*\\.(pbf|osm(\\.\\w+)?)")),
            query);

    SparkSession spark = SparkSession.builder().getOrCreate();
    Trips table = queries.read(spark);
    Planner planner =
        first.covering(
            query.expecting(
                table.columns().budgets(first.loaded().availableObjectives()).keySet()));
    planner.loaded().warnings().forEach(warnings);
    planner.plan(query, SearchOptions.defaults()).warnings().forEach(warnings);
    SparkRouter router = SparkRouter.of(spark, planner).with(query);
    Consumer<Dataset<Row>> write =
        routes -> {
          routes.write().parquet(output);
          summarise(spark.read().schema(routes.schema()).parquet(output), messages);
        };
    if (usage == null) {
      write.accept(table.route(router, planner.graph()));
    } else {
      usage.check(planner.graph());
      usage.write(table.usage(router, planner.graph(), write));
    }
    return 0;
  }

  private static void summarise(Dataset<Row> routes, PrintWriter messages) {
    Column firstOfQuery = col("route").isNull().or(col("route").equalTo(0));
    Dataset<Row> counts = routes.groupBy("status").agg(count_if(firstOfQuery), count("route"));
    List<Row> statuses = counts.collectAsList();
    if (statuses.isEmpty()) {
      messages.println("warning: the table holds no queries");
    }
    for (Row row : statuses) {
      messages.println(row.get(0) + ": queries " + row.get(1) + ", routes " + row.get(2));
    }
  }
}
