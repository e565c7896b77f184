package org.paretopath.formats.internal.csv;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.reading.Rows;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.Texts;

/** The rows below a table's header, without comments, rules and repeats of the header. */
public final class Table implements Rows, Closeable {
  /** The rules, fences and row counts that psql and Markdown add. */
  private static final Pattern DECORATION = Pattern.compile("[-+=:]{3,}|```|\\(\\d+ rows?\\)");

  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt):?");

  /** The lines above the header that would fit the table as rows, by their numbers. */
  final Map<Long, List<String>> above = new TreeMap<>();

  private final InputFile file;
  private final Reading reading;
  private final Layout layout;
  private final CsvRows rows;
  private final Row row;
  private final List<String> header = new ArrayList<>();
  private boolean rowPending;
  private boolean warned;

  Table(InputFile file, Layout layout, Reading reading) throws InputException {
    this.file = file;
    this.reading = reading;
    this.layout = layout;
    rows = new CsvRows(file, layout.delimiter(), reading);
    row = rows.row;
    try {
      while (rows.next() && row.lineNumber() < layout.line()) {
        if (fitsAsRow()) {
          above.put(row.lineNumber(), row.cells());
        }
      }
      for (int column = 0; column < row.count(); column++) {
        header.add(layout.hasHeader() ? row.text(column).replaceAll("\\s+", " ") : "");
      }
    } catch (InputException e) {
      rows.close();
      throw e;
    }
    rowPending = !layout.hasHeader();
  }

  /**
   * Opens the table whose header is the first row that passes a test, or fails with this reason.
   */
  public static Table open(
      InputFile file, Reading reading, Predicate<List<String>> isHeader, String otherwise)
      throws InputException {
    Layout layout = Layout.find(file, reading, isHeader);
    if (layout == null) {
      throw file.error(otherwise);
    }
    return new Table(file, layout, reading);
  }

  @Override
  public Source source() {
    return file;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean pointIsUsual() {
    return layout.delimiter() != ';';
  }

  @Override
  public @Nullable Row next() throws InputException {
    if (rowPending) {
      rowPending = false;
      return row;
    }
    while (rows
        .next()) { // An id may start with "#" too, so a full row counts as a comment only with a
      // blank after it.
      if (rows.isRemark() || (rows.isMarked() && row.count() < Math.min(3, header.size()))) {
        warnIfLikeRow();
      } else if (!isDecoration() && !repeatsHeader()) {
        checkWidth();
        return row;
      }
    }
    return null;
  }

  private boolean fitsAsRow() {
    List<String> cells = row.cells();
    return cells.size() == layout.cells().size()
        && cells.stream().filter(cell -> !cell.isEmpty()).count() > 2
        && cells.stream().anyMatch(Layout::isNumber);
  }

  private void warnIfLikeRow() {
    if (!warned && fitsAsRow()) {
      warned = true;
      reading.warn(
          file.at(row.lineNumber())
              + ": this would fit the table as a row, but is a comment and is left out");
    }
  }

  private boolean isDecoration() {
    return (row.isEmpty(0) || "-+=:(`".indexOf(row.cell(0).charAt(0)) >= 0)
        && row.cells().stream().allMatch(c -> c.isEmpty() || DECORATION.matcher(c).matches());
  }

  /** Whether a row is labelled as a spreadsheet's sums are. */
  static boolean isLabelledTotal(Row row) {
    return !row.isEmpty(0)
        && "TSGtsg".indexOf(row.cell(0).charAt(0)) >= 0
        && TOTAL.matcher(row.cell(0)).matches();
  }

  private boolean repeatsHeader() {
    int last = layout.cells().size() - 1;
    return layout.hasHeader()
        && row.cell(last).equals(layout.cells().get(last))
        && row.cells().equals(layout.cells());
  }

  private void checkWidth() throws InputException {
    if (row.count() > header.size()) {
      throw row.error(
          "the row has %d cells, but line %d has %d; is a header missing, or a cell with %s not quoted?"
              .formatted(
                  row.count(),
                  layout.line(),
                  header.size(),
                  layout.delimiter() <= ' '
                      ? "a blank"
                      : Texts.quoted(String.valueOf(layout.delimiter()))));
    }
  }

  @Override
  public void close() throws InputException {
    rows.close();
  }
}
