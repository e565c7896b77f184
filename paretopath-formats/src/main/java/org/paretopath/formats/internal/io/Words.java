package org.paretopath.formats.internal.io;

import org.paretopath.formats.InputException;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.text.Decimal;
import org.paretopath.network.text.Texts;

/** Walks through the blank-separated words of each line, for formats made of numbers. */
public final class Words {
  private final Lines lines;
  private final Decimal number = new Decimal();
  private String line = "";
  private int start;
  private int end;

  public Words(Lines lines) {
    this.lines = lines;
  }

  /** Moves to the first word of the next line that has one. */
  public boolean nextLine() throws InputException {
    while (lines.next()) {
      line = lines.text();
      end = 0;
      if (next()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the line's next word. A semicolon counts as a blank. */
  public boolean next() {
    int stop = line.length();
    int at = end;
    while (at < stop && isBlank(line.charAt(at))) {
      at++;
    }
    start = at;
    while (at < stop && !isBlank(line.charAt(at))) {
      at++;
    }
    end = at;
    return start < end;
  }

  /** Text that is copied from a web page has no-break spaces. */
  private static boolean isBlank(char c) {
    return c <= ' ' || c == ';' || c == '\u00A0';
  }

  /** The word's first character. */
  public int initial() {
    return line.charAt(start);
  }

  public int length() {
    return end - start;
  }

  public String text() {
    return line.substring(start, end);
  }

  public String line() {
    return line.strip();
  }

  public boolean isNumber() {
    return number.parse(text());
  }

  /** Reads the word as a number. The holder is reused. */
  public Decimal number(String what) throws InputException {
    if (!isNumber()) {
      throw fault(what, "is not a number");
    }
    return number;
  }

  /** Whether the word is a cost that closes its edge. */
  public boolean isInfinite() {
    return (!isNumber() || number.costFault() != null) && Decimal.isInfinite(text());
  }

  /** Reads the word as a cost; {@code signed} allows a minus. */
  public Decimal cost(String what, boolean signed) throws InputException {
    String fault = number(what).costFault();
    boolean negative = number.digits() < 0;
    if (fault != null && !(signed && negative)) {
      throw fault(what, fault + (negative ? NumberColumn.NEGATIVE_ADVICE : ""));
    }
    return number;
  }

  /** Reads the word as a whole number from 0 to {@code max}. */
  public int wholeNumber(String what, int max) throws InputException {
    number(what);
    if (number.digits() < 0 || number.scale() > 0) {
      throw fault(what, "is not a whole number from 0 up");
    }
    if (number.scale() < 0 || number.digits() > max) {
      throw fault(what, "is past the limit of " + max);
    }
    return (int) number.digits();
  }

  private InputException fault(String what, String fault) {
    if (start == end) {
      return error(
          what + " is missing" + (lines.lacksLineBreak() ? "; the file is cut short" : ""));
    }
    return error(what + " " + Texts.quoted(text()) + " " + fault);
  }

  public long lineNumber() {
    return lines.number();
  }

  public InputException error(String reason) {
    return lines.error(reason);
  }
}
