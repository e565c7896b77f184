package org.paretopath.network.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The ways in which programs spell an id that they have taken for a number. */
public final class WholeNumbers {
  private static final Pattern EXPONENT = Pattern.compile("[1-9](\\.\\d{1,14})?e\\+[01]\\d");

  private WholeNumbers() {}

  /** Returns an id such as 12.0 or 1e+05 as the whole number that it is, and any other as it is. */
  public static String plain(String id) {
    int point = id.indexOf('.');
    boolean zeros = point > 0 && id.endsWith("0") && id.matches("-?\\d+\\.0+");
    return zeros ? id.substring(0, point) : withoutExponent(id);
  }

  /** R writes 100000 as 1e+05, with all its digits and a small e. */
  public static String withoutExponent(String id) {
    if (!id.contains("e+") || !EXPONENT.matcher(id).matches()) {
      return id;
    }
    BigDecimal number = new BigDecimal(id).stripTrailingZeros();
    return number.scale() <= 0 ? number.toPlainString() : id;
  }
}
