package org.paretopath.network.reading;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.paretopath.formats.InputException;
import org.paretopath.network.text.Decimal;
import org.paretopath.network.text.Texts;

/** The cells of one row or feature. A reader fills the same one again and again. */
public final class Row {
  private final Source source;
  private String[] cells = new String[16];

  /** By cell, whether the format says that it is a number, which then has a decimal point. */
  private final BitSet typed = new BitSet();

  private long[] cellLines = {};
  private int count;
  private long line;

  public Row(Source source) {
    this.source = source;
  }

  /** Empties every cell, for the row on this line or the feature with this number. */
  public void reset(long lineOrNumber) {
    line = lineOrNumber;
    count = 0;
    typed.clear();
    Arrays.fill(cellLines, line);
  }

  public void setText(int cell, String text) {
    String trimmed = Texts.trimmed(text);
    if (cell >= count && trimmed.isEmpty()) {
      return;
    } else if (cell >= cells.length) {
      cells = Arrays.copyOf(cells, 2 * cell);
    }
    while (count <= cell) {
      cells[count++] = "";
    }
    cells[cell] = trimmed;
  }

  /** Sets a number that is written with a decimal point. */
  public void setNumber(int cell, String text) {
    setText(cell, text);
    typed.set(cell);
  }

  /** Sets the line of one cell, in a format that spreads a row over several. */
  public void setLineNumber(int cell, long number) {
    int known = cellLines.length;
    if (cell >= known) {
      cellLines = Arrays.copyOf(cellLines, cell + 1);
      Arrays.fill(cellLines, known, cell, line);
    }
    cellLines[cell] = number;
  }

  /** The number of cells up to the last one that is not empty. */
  public int count() {
    return count;
  }

  /** Returns a cell of which only the ASCII matters; empty if there is no such column. */
  public String cell(int cell) {
    return cell >= 0 && cell < count ? cells[cell] : "";
  }

  public List<String> cells() {
    return List.of(Arrays.copyOf(cells, count));
  }

  /**
   * Returns a cell that is kept, such as an id. A whole number is spelled as one, whatever its
   * type.
   */
  public String text(int cell) throws InputException {
    String text = cell(cell);
    if (isTypedNumber(cell)) {
      var value = new Decimal();
      if (value.parse(text) && value.scale() != 0) {
        return BigDecimal.valueOf(value.digits(), value.scale())
            .stripTrailingZeros()
            .toPlainString();
      }
    }
    return source.checked(text, lineNumber(cell));
  }

  public boolean isEmpty(int cell) {
    return cell(cell).isEmpty();
  }

  public boolean isTypedNumber(int cell) {
    return cell >= 0 && typed.get(cell);
  }

  /** The row's line, or the feature's number. */
  public long lineNumber() {
    return line;
  }

  public long lineNumber(int cell) {
    return cell >= 0 && cell < cellLines.length ? cellLines[cell] : line;
  }

  public InputException error(String reason) {
    return source.error(line, reason);
  }
}
