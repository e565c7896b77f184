package org.paretopath.formats;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paretopath.formats.internal.queries.BudgetCells;
import org.paretopath.formats.internal.queries.QueryColumns;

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
