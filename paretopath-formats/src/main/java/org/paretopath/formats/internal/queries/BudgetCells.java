package org.paretopath.formats.internal.queries;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.text.LocalNumber;

/**
 * Reads the cells of a table's {@code max_NAME} columns, whose numbers may be in a local form.
 *
 * @param decimalMark the mark that the user stated, or {@link LocalNumber#UNKNOWN}
 * @param semicolons whether semicolons part the cells, as they do where 1.234 may be a whole number
 */
public record BudgetCells(char decimalMark, boolean semicolons) {
  public static final BudgetCells PLAIN = new BudgetCells(LocalNumber.UNKNOWN, false);

  /** What R, pandas and databases write for an empty cell, and a budget that limits nothing. */
  private static final Set<String> NONE =
      Set.of("", "na", "nan", "null", "none", "inf", "infinity");

  /** Returns a cell's budget as NAME=VALUE, or throws with a message that names the column. */
  public Optional<String> read(String cost, String cell) {
    String text = cell.strip();
    if (NONE.contains(text.toLowerCase(Locale.ROOT))) {
      return Optional.empty();
    }
    boolean percent = text.startsWith("+") && text.endsWith("%");
    return Optional.of(
        cost
            + "="
            + (percent
                ? "+" + plain(cost, text.substring(1, text.length() - 1).strip()) + "%"
                : plain(cost, text)));
  }

  /** Returns a weight as a plain number, or else as it is written. */
  String weight(String cell) {
    try {
      return plain("", cell.strip());
    } catch (IllegalArgumentException inDoubt) {
      return cell + " (" + ReadOptions.DECIMAL_MARK + " says how to read it)";
    }
  }

  private String plain(String cost, String text) {
    var number = new LocalNumber(decimalMark);
    boolean local = number.parse(text);
    if (local && (number.doubtfulMark() == ',' || (number.doubtfulMark() == '.' && semicolons))) {
      throw new IllegalArgumentException(
          ("max_%s: '%s' may have decimals or thousands; "
                  + ReadOptions.DECIMAL_MARK
                  + " says which")
              .formatted(cost, text));
    }
    return local && !(decimalMark != ',' && text.matches("[0-9]*\\.?[0-9]*"))
        ? BigDecimal.valueOf(number.value().digits(), number.value().scale()).toString()
        : text;
  }
}
