package org.paretopath.app.output;

import java.util.ArrayList;
import java.util.List;
import org.paretopath.app.text.Text;

/** Columns of text, aligned for a terminal. */
public final class TextTable {
  private static final String GAP = "  ";

  private final String alignments;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter per column: {@code l} aligns it left, {@code r} right. */
  public TextTable(String alignments) {
    this.alignments = alignments;
    this.widths = new int[alignments.length()];
  }

  public TextTable add(String... cells) {
    return add(List.of(cells));
  }

  public TextTable add(List<String> cells) {
    fit(cells);
    rows.add(cells);
    return this;
  }

  /** Widens the columns for a row without keeping it. */
  void fit(List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      widths[column] = Math.max(widths[column], width(Text.printable(cells.get(column))));
    }
  }

  /** Returns one row as a line, with the columns as wide as they are now. */
  String line(List<String> cells) {
    var line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      String cell = Text.printable(cells.get(column));
      String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
      if (alignments.charAt(column) == 'r') {
        line.append(padding).append(cell).append(GAP);
      } else {
        line.append(cell).append(padding).append(GAP);
      }
    }
    return line.toString().stripTrailing() + "\n";
  }

  @Override
  public String toString() {
    var text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(line(row));
    }
    return text.toString();
  }

  /** Counts terminal cells: none for an accent, two for an East Asian character. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (Character.getType(c) != Character.NON_SPACING_MARK) {
        width += isWide(c) ? 2 : 1;
      }
    }
    return width;
  }

  private static boolean isWide(int c) {
    return (c >= 0x2e80 && c <= 0xa4cf)
        || (c >= 0xac00 && c <= 0xd7a3)
        || (c >= 0xff01 && c <= 0xff60)
        || (c >= 0x20000 && c <= 0x3ffff);
  }
}
