package org.paretopath.query;

import java.util.regex.Pattern;

/** Writes text as a cell of CSV that no spreadsheet runs as a formula. */
public final class CsvCell {
  private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*[-+=@＝＋－＠]");
  private static final Pattern INTEGER_OR_POINT =
      Pattern.compile("-[0-9]+((\\.[0-9]+)?,-?[0-9]+(\\.[0-9]+)?)?");

  // Spreadsheets in many countries split at semicolons, so those are quoted too.
  private static final String QUOTED = ",;\"\t\r\n";

  private CsvCell() {}

  /** Returns the cell, with its quotes. */
  public static String of(String text) {
    boolean runs = FORMULA.matcher(text).lookingAt() && !INTEGER_OR_POINT.matcher(text).matches();
    String cell = runs ? "'" + text : text;
    for (int i = 0; i < QUOTED.length(); i++) {
      if (cell.indexOf(QUOTED.charAt(i)) >= 0) {
        return '"' + cell.replace("\"", "\"\"") + '"';
      }
    }
    return cell;
  }
}
