package org.paretopath.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row of a file of queries, or of a list of sources or targets.
 *
 * @param source the file and the line, as a message starts
 * @param places the start and the goal, or those of a list, as they are written
 * @param labels the user's own names for the query and its ends, also if the row is an error
 * @param budgets from its {@code max_NAME} cells, each as NAME=VALUE
 * @param weight its cell in a column {@code weight}, if there is one
 * @param error why the row is no query, naming the file and the line
 */
public record QueryRow(
    String source,
    List<String> places,
    Map<String, String> labels,
    List<String> budgets,
    Optional<String> weight,
    Optional<String> error) {
  /** The label of the query itself, from a column such as {@code id} or {@code trip_id}. */
  public static final String LABEL = "label";

  /** The label of the start, such as the id of a point. */
  public static final String FROM_LABEL = "from_label";

  /** The label of the goal. */
  public static final String TO_LABEL = "to_label";

  /** The labels in the order in which they are written. */
  public static final List<String> LABELS = List.of(LABEL, FROM_LABEL, TO_LABEL);

  /** Returns the start; empty on an error. */
  public String from() {
    return error.isPresent() ? "" : places.get(0);
  }

  /** Returns the goal; empty on an error. */
  public String to() {
    return error.isPresent() ? "" : places.get(1);
  }

  /** Returns this row, as an error if it has a weight that is no number of trips. */
  public QueryRow weighed() {
    return error.isPresent() || weight.filter(cell -> !isWeight(cell)).isEmpty()
        ? this
        : new QueryRow(
            source,
            places,
            labels,
            budgets,
            weight,
            Optional.of(source + notAWeight(weight.get())));
  }

  /** Returns the number of trips that it stands for. */
  public double trips() {
    return weight.filter(QueryRow::isWeight).map(Double::parseDouble).orElse(1.0);
  }

  /** Returns whether a cell is a number that is not negative. */
  public static boolean isWeight(String cell) {
    return cell.matches("\\+?(\\d{1,30}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");
  }

  /** Words why a cell is refused as a weight. */
  public static String notAWeight(String cell) {
    return "weight: '" + cell + "' is not a number of trips, such as 12 or 0.5";
  }
}
