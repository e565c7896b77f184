package org.paretopath.formats.internal.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;

/** The rows of delimited text, as FastCSV splits them. Those without any cell are skipped. */
public final class CsvRows implements Closeable {
  /** As a delimiter, any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  private static final int MAX_COLUMNS = 16_384;
  private static final char DOS_END_OF_FILE = 0x1A;

  public final Row row;
  private final InputFile file;
  private final char delimiter;
  private final CsvReader<Row> reader;
  private final Iterator<Row> rows;
  private boolean marked;
  private boolean remark;
  private boolean lastQuoted;
  private boolean atEnd;
  private char lastCharacter;

  CsvRows(InputFile file, char delimiter, Reading reading) throws InputException {
    this.file = file;
    this.delimiter = delimiter;
    row = new Row(file);
    // PostgreSQL does not quote the cells between tabs, although its tags start with a quote.
    char quote =
        delimiter == '\t' && file.headText().matches("(?s).*\t\"[^\"\t]*\"=>.*")
            ? Character.MAX_VALUE
            : '"';
    reader =
        builder(delimiter)
            .quoteCharacter(quote)
            .commentStrategy(CommentStrategy.READ)
            .build(new Cells(), new Input(file.tableText(reading.options(), reading::warn)));
    rows = reader.iterator();
  }

  private static CsvReader.CsvReaderBuilder builder(char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .trimWhitespacesAroundQuotes(true)
        .allowExtraFields(true)
        .allowMissingFields(true);
  }

  /**
   * Splits one line into cells without their quotes. Where quotes do not pair up, they are text.
   */
  public static List<String> split(String line, char delimiter) {
    String text = delimiter == BLANKS ? line.replace('\t', BLANKS) : line;
    List<String> cells;
    try {
      cells =
          text.indexOf('"') < 0
              ? null
              : builder(delimiter).ofCsvRecord(text).iterator().next().getFields();
    } catch (CsvParseException stray) {
      cells = null;
    }
    cells =
        cells == null
            ? List.of(
                text.split(
                    delimiter == '|'
                        ? "\\|"
                        : Character.isLetterOrDigit(delimiter) ? "" + delimiter : "\\" + delimiter,
                    -1))
            : cells;
    return delimiter == BLANKS ? cells.stream().filter(cell -> !cell.isEmpty()).toList() : cells;
  }

  boolean next() throws InputException {
    try {
      while (rows.hasNext()) {
        rows.next();
        // FastCSV takes the end of the file for the end of a quote.
        if (atEnd && lastQuoted && lastCharacter != '"') {
          throw row.error("a quote opens here and is never closed");
        } else if (row.count() > 0) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw file.error(Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      String cause = String.valueOf(e.getCause());
      throw row.error(
          isTooWide()
              ? "a table can have at most " + MAX_COLUMNS + " columns"
              : cause.contains("closing quote")
                  ? "a quote opens here and is not closed at the end of its cell"
                  : "a cell is longer than the limit of 16 MiB; is a quote not closed?");
    }
  }

  /** Whether the row starts with "#". */
  boolean isMarked() {
    return marked;
  }

  /** Whether the row starts with "#" and a space, as a comment does and an id does not. */
  boolean isRemark() {
    return remark;
  }

  /** Whether the last row was refused for its number of columns. */
  boolean isTooWide() {
    return row.count() > MAX_COLUMNS;
  }

  @Override
  public void close() throws InputException {
    try {
      reader.close();
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  private final class Cells extends AbstractBaseCsvCallbackHandler<Row> {
    private int column;

    @Override
    protected void handleBegin(long line) {
      row.reset(line);
      column = 0;
      marked = false;
      remark = false;
      lastQuoted = false;
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
      lastQuoted = quoted;
      if (length > 0 || quoted || delimiter != BLANKS) {
        add(new String(text, offset, length));
      }
    }

    /** An id or a header may start with "#" too. In "# from to cost", the mark is no column. */
    @Override
    protected void handleComment(char[] text, int offset, int length) {
      String rest = new String(text, offset, length);
      marked = true;
      remark = rest.startsWith(" ");
      split(remark && delimiter == BLANKS ? rest : "#" + rest, delimiter).forEach(this::add);
    }

    private void add(String cell) {
      row.setText(column, column++ == MAX_COLUMNS ? "…" : cell);
      if (column > MAX_COLUMNS) {
        throw new IllegalStateException("too many columns");
      }
    }

    @Override
    protected Row buildRecord() {
      return row;
    }
  }

  private final class Input extends FilterReader {
    Input(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] text, int offset, int length) throws IOException {
      int count = super.read(text, offset, length);
      atEnd = count < 0;
      for (int i = offset; delimiter == BLANKS && i < offset + count; i++) {
        text[i] = text[i] == '\t' ? BLANKS : text[i];
      }
      for (int i = offset + count - 1; i >= offset; i--) {
        if (text[i] > ' ' && text[i] != DOS_END_OF_FILE) {
          lastCharacter = text[i];
          break;
        }
      }
      return count;
    }
  }
}
