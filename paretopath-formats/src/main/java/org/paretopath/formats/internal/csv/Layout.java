package org.paretopath.formats.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.LocalNumber;

/**
 * How a table is laid out.
 *
 * @param line the header's line, or the first row's if there is no header
 * @param cells what that line holds
 */
record Layout(char delimiter, long line, List<String> cells, boolean hasHeader) {
  private static final int MAX_LINES_ABOVE_HEADER = 200;
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([ -~\\t])\"?[\\r\\n]");

  /** Finds the first row that passes a test, and the delimiter with which it does. */
  static @Nullable Layout find(InputFile file, Reading reading, Predicate<List<String>> test)
      throws InputException {
    Layout best = null;
    List<InputException> tooWide = new ArrayList<>();
    for (char delimiter : delimiters(file, reading).toCharArray()) {
      // Any title splits at its blanks, so they are the last resort.
      Layout found =
          delimiter == CsvRows.BLANKS && best != null
              ? null
              : find(file, reading, test, delimiter, tooWide);
      if (found != null && (best == null || found.isBetterThan(best))) {
        best = found;
      }
    }
    if (best == null && !tooWide.isEmpty()) {
      throw tooWide.get(0);
    }
    return best;
  }

  private boolean isBetterThan(Layout other) {
    if (line != other.line || cells.size() != other.cells.size()) {
      return line < other.line || (line == other.line && cells.size() > other.cells.size());
    }
    // GDAL ends a header of one column with the delimiter, which the right one leaves out.
    return cells.toString().length() < other.cells.toString().length();
  }

  private static String delimiters(InputFile file, Reading reading) {
    var hint = EXCEL_HINT.matcher(file.headText());
    String usual = hint.lookingAt() ? hint.group(1) : "\t;,| ";
    return reading.options().get(ReadOptions.DELIMITER).map(String::valueOf).orElse(usual);
  }

  private static @Nullable Layout find(
      InputFile file,
      Reading reading,
      Predicate<List<String>> test,
      char delimiter,
      List<InputException> tooWide)
      throws InputException {
    try (var rows = new CsvRows(file, delimiter, reading)) {
      Layout inComment = null;
      while (rows.row.lineNumber() < MAX_LINES_ABOVE_HEADER && nextRow(rows, delimiter, tooWide)) {
        List<String> row = rows.row.cells();
        boolean comment = rows.isMarked();
        if (test.test(row)) {
          var found = new Layout(delimiter, rows.row.lineNumber(), row, true);
          if (!comment) {
            return found;
          }
          inComment = found;
        } else if (!comment && inComment != null) {
          return inComment;
        }
      }
      return inComment;
    }
  }

  /** With the wrong delimiter, quotes do not pair up. */
  private static boolean nextRow(CsvRows cells, char delimiter, List<InputException> tooWide)
      throws InputException {
    try {
      return cells.next();
    } catch (InputException e) {
      if (e.getCause() != null || e.line() == 0) {
        throw e;
      }
      // A long line of WKT has many blanks, and is not meant to be split at them.
      if (cells.isTooWide() && (delimiter != CsvRows.BLANKS || e.line() == 1)) {
        tooWide.add(e);
      }
      return false;
    }
  }

  Layout withoutHeader() {
    return new Layout(delimiter, line, cells, false);
  }

  static boolean isNumber(String cell) {
    return new LocalNumber(LocalNumber.UNKNOWN).parse(cell);
  }
}
