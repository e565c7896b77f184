package org.paretopath.spark.internal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.QueryTable;
import picocli.CommandLine.Option;

/** The table of queries, which Spark reads. */
final class QueryArguments {
  enum Format {
    CSV,
    TSV,
    PARQUET
  }

  @Option(
      names = "--queries",
      required = true,
      paramLabel = "PATH",
      description = "A file or folder that Spark can read. CSV and TSV need a header.")
  private String path;

  @Option(
      names = "--query-format",
      paramLabel = "FORMAT",
      description = "csv, tsv or parquet. Default: by the extension, else parquet.")
  private @Nullable Format format;

  @Option(
      names = "--from-column",
      paramLabel = "NAME",
      description = "The column of starts. Default: found by its name, such as from.")
  private @Nullable String fromColumn;

  @Option(
      names = "--to-column",
      paramLabel = "NAME",
      description = "The column of goals. Default: likewise, such as to.")
  private @Nullable String toColumn;

  Trips read(SparkSession spark) {
    Dataset<Row> rows = rows(spark);
    List<String> header = List.of(rows.columns());
    QueryTable found = QueryTable.of(header);
    if (fromColumn == null
        && toColumn == null
        && !found.placeColumns(true).isEmpty()
        && !overlooksFromAndTo(header, found)) {
      return new Trips(rows, found);
    }
    int from = TextColumns.position(rows, Objects.requireNonNullElse(fromColumn, "from"));
    int to = TextColumns.position(rows, Objects.requireNonNullElse(toColumn, "to"));
    return new Trips(rows, QueryTable.of(header, from, to));
  }

  /** The job's default columns come before other pairs of ids, such as source and target. */
  private static boolean overlooksFromAndTo(List<String> header, QueryTable found) {
    List<String> names = header.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    List<Integer> start = found.placeColumns(true);
    return names.containsAll(List.of("from", "to"))
        && start.size() == 1
        && start.get(0) != names.indexOf("from");
  }

  private Dataset<Row> rows(SparkSession spark) {
    return switch (format == null ? formatByExtension() : format) {
      case CSV -> readText(spark, ",");
      case TSV -> readText(spark, "\t");
      case PARQUET -> spark.read().parquet(path);
    };
  }

  private Format formatByExtension() {
    String name = path.toLowerCase(Locale.ROOT).replaceFirst("(\\.gz|\\.bz2|/)$", "");
    if (name.endsWith(".csv") || name.endsWith(".txt")) {
      return Format.CSV;
    }
    return name.endsWith(".tsv") ? Format.TSV : Format.PARQUET;
  }

  /** Every column stays text, so that an id such as 007 keeps its zeros. */
  private Dataset<Row> readText(SparkSession spark, String separator) {
    return spark
        .read()
        .option("header", true)
        .option("sep", separator)
        .option("multiLine", true) // A quoted cell may hold line breaks.
        .option("escape", "\"")
        .option("ignoreLeadingWhiteSpace", true)
        .option("ignoreTrailingWhiteSpace", true)
        .option("enforceSchema", false) // Refuses a folder whose files order columns differently.
        .csv(path);
  }
}
