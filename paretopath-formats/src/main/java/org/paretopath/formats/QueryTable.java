package org.paretopath.formats;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paretopath.formats.internal.queries.BudgetCells;
import org.paretopath.formats.internal.queries.PlaceColumns;
import org.paretopath.formats.internal.queries.QueryColumns;
import org.paretopath.graph.Geometry;
import org.paretopath.network.text.ColumnNames;

/** A table of queries whose rows another program reads, understood as a {@link QueryFile} is. */
public final class QueryTable implements Serializable {
  private static final long serialVersionUID = 1L;

  private final QueryColumns columns;

  private QueryTable(QueryColumns columns) {
    this.columns = columns;
  }

  /** Finds the starts and the goals by the columns' names. */
  public static QueryTable of(List<String> header) {
    return new QueryTable(QueryColumns.ofPairs(header));
  }

  /** Finds the places of a list of sources or targets, which count as its starts. */
  public static QueryTable ofList(List<String> header) {
    return new QueryTable(QueryColumns.ofList(header));
  }

  /** Returns the two columns whose names are those of an edge's ends, or none. */
  public static List<Integer> ends(List<String> header) {
    ColumnNames.Ends ends = ColumnNames.ends(header);
    return ends == null ? List.of() : List.of(ends.tail(), ends.head());
  }

  /** Takes the starts and the goals from these two columns. */
  public static QueryTable of(List<String> header, int from, int to) {
    return new QueryTable(QueryColumns.ofPairs(header, from, to));
  }

  /** Returns the columns that give the starts, or else the goals; none if they were not found. */
  public List<Integer> placeColumns(boolean start) {
    return columns.places().isEmpty() ? List.of() : columns.places().get(start ? 0 : 1).all();
  }

  /**
   * Returns a row's start or goal; empty if it is missing. Only the cells of {@link #placeColumns}
   * count.
   */
  public String place(
      boolean start, List<String> cells, boolean hasCoordinates, boolean geographic) {
    return columns.places().get(start ? 0 : 1).place(cells, hasCoordinates, geographic);
  }

  /**
   * Returns for each place of a row the column of its id, or -1. There are none if they were not
   * found.
   */
  public List<Integer> idColumns() {
    return columns.places().stream().map(PlaceColumns::id).toList();
  }

  /** Returns the column of weights, or -1. */
  public int weight() {
    return columns.weight();
  }

  /**
   * Returns a row as a file's would be, but with these labels. Messages start with {@code source}.
   */
  public QueryRow row(
      List<String> cells, LoadedGraph loaded, String source, Map<String, String> labels) {
    Optional<Geometry> geometry = loaded.graph().geometry();
    List<String> places =
        columns.places().stream()
            .map(
                place ->
                    place.place(
                        cells,
                        geometry.isPresent(),
                        geometry.filter(Geometry::isGeographic).isPresent()))
            .toList();
    List<String> budgets = new ArrayList<>();
    Optional<String> error = Optional.of("a place is missing").filter(any -> places.contains(""));
    try {
      budgets(loaded.availableObjectives())
          .forEach((cost, column) -> budget(cost, cells.get(column)).ifPresent(budgets::add));
    } catch (IllegalArgumentException e) {
      error = Optional.of(String.valueOf(e.getMessage()));
    }
    if (places.size() == 1 && !budgets.isEmpty()) {
      throw new IllegalArgumentException(
          "a column max_NAME cannot limit a matrix; give all pairs one budget, or use batch");
    }
    return new QueryRow(
        source,
        places,
        labels,
        budgets,
        Optional.of(weight()).filter(at -> at >= 0).map(cells::get),
        error.map(source::concat));
  }

  /** Returns the column of each of {@link QueryRow}'s labels that the table has. */
  public Map<String, Integer> labels() {
    return columns.labels();
  }

  /**
   * Returns the {@code max_NAME} columns by the costs that they limit.
   *
   * @throws IllegalArgumentException if one names none of these costs
   */
  public Map<String, Integer> budgets(List<String> costs) {
    return columns.budgetsAmong(costs);
  }

  /** Returns the budget of a cell in such a column as NAME=VALUE, unless it sets none. */
  public static Optional<String> budget(String cost, String cell) {
    return BudgetCells.PLAIN.read(cost, cell);
  }
}
