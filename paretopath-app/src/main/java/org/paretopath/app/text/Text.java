package org.paretopath.app.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;
import org.paretopath.graph.Objective;

/** Text for people. Whatever came from a user's file stays inert. */
public final class Text {
  private static final MathContext THREE_DIGITS_UP = new MathContext(3, RoundingMode.CEILING);

  private Text() {}

  /** Spells out the characters that would steer a terminal, line breaks included. */
  public static String printable(String text) {
    int first = 0;
    while (first < text.length() && !isControl(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    var safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Escapes text for an element or a quoted attribute of XML or HTML. */
  public static String xml(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Returns a name with its unit, such as {@code time (s)}. */
  public static String label(Objective objective) {
    return objective.unit().isEmpty()
        ? objective.name()
        : objective.name() + " (" + objective.unit() + ")";
  }

  /** Returns such as {@code 1 route} or {@code 2 routes}. */
  public static String count(long count, String noun) {
    return count + " " + (count == 1 ? noun : noun + "s");
  }

  /** Returns the shortest digits that read back as this double, without an exponent. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  public static String tenths(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).toPlainString();
  }

  /** Returns a bound as a percentage, rounded up so that it stays true. */
  public static String percentBound(double fraction) {
    BigDecimal percent = BigDecimal.valueOf(fraction).movePointRight(2).round(THREE_DIGITS_UP);
    return percent.stripTrailingZeros().toPlainString() + "%";
  }

  /** Controls, the marks that reorder a line, and the two characters that XML forbids. */
  static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0xfffe
        || c == 0xffff;
  }
}
