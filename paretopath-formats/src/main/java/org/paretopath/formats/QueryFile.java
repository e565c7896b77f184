package org.paretopath.formats;

import java.io.Closeable;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.paretopath.formats.internal.queries.PlaceRows;
import org.paretopath.graph.Graph;

/**
 * Streams a file of queries: two ids or {@code LAT,LON} points a line, with or without a header,
 * and separated by blanks, commas, semicolons or tabs. A bad line spoils no other.
 *
 * <p>The graph's ids tell a header from a query, and where to split names that have spaces.
 */
public final class QueryFile implements Closeable {
  private final PlaceRows rows;

  private QueryFile(PlaceRows rows) {
    this.rows = rows;
  }

  /** Opens a file. Of the options, only the encoding counts. */
  public static QueryFile open(Path file, Graph graph, ReadOptions options) throws InputException {
    return new QueryFile(
        PlaceRows.ofPairs(
            PlaceRows.open(file), file.toString(), PlaceRows.Context.of(graph, options)));
  }

  /**
   * Takes over a stream whose rows may also name nodes by their {@link LoadedGraph#names names},
   * and set budgets on any available cost. {@code warnings} hears of lines that are skipped.
   */
  public static QueryFile open(
      InputStream in,
      String name,
      LoadedGraph graph,
      ReadOptions options,
      Consumer<String> warnings)
      throws InputException {
    return new QueryFile(
        PlaceRows.ofPairs(in, name, PlaceRows.Context.of(graph, options, warnings)));
  }

  /** Returns which of {@link QueryRow}'s labels the file has. It reads up to the first query. */
  public Set<String> labels() throws InputException {
    return Set.copyOf(rows.labels());
  }

  /** Returns the costs for which the file has a column {@code max_NAME}, likewise. */
  public List<String> budgetedCosts() throws InputException {
    return rows.budgetedCosts();
  }

  /**
   * Returns the next query, or nothing at the end.
   *
   * @throws InputException only if the file itself cannot be read any further
   */
  public Optional<QueryRow> nextRow() throws InputException {
    return Optional.ofNullable(rows.next());
  }

  /** Reads a list of sources or targets: a place a line, with or without a header. */
  public static List<QueryRow> readList(
      Path file, LoadedGraph graph, ReadOptions options, Consumer<String> warnings)
      throws InputException {
    return PlaceRows.readList(file, PlaceRows.Context.of(graph, options, warnings));
  }

  /**
   * Opens a file as {@link #open(InputStream, String, LoadedGraph, ReadOptions, Consumer)} does a
   * stream.
   */
  public static QueryFile open(
      Path file, LoadedGraph graph, ReadOptions options, Consumer<String> warnings)
      throws InputException {
    return open(PlaceRows.open(file), file.toString(), graph, options, warnings);
  }

  @Override
  public void close() throws InputException {
    rows.close();
  }
}
