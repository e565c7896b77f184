package org.paretopath.network.text;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;

/** A reusable holder of one decimal number: {@code digits} × 10<sup>-scale</sup>. */
public final class Decimal {

  private static final long ROOM_FOR_A_DIGIT = (Long.MAX_VALUE - 9) / 10;
  private static final int MAX_SCALE = 100;
  private static final int MAX_EXPONENT = 100_000_000;
  private static final BigDecimal LARGEST_COST = BigDecimal.valueOf(Graph.MAX_SCALED_PATH_COST);
  private static final double[] POWERS_OF_TEN = new double[MAX_SCALE + 1];

  static {
    for (int i = 0; i <= MAX_SCALE; i++) {
      POWERS_OF_TEN[i] = Math.pow(10, i);
    }
  }

  private long digits;
  private int scale;

  public long digits() {
    return digits;
  }

  public int scale() {
    return scale;
  }

  /**
   * Reads a number such as {@code -12.5e3}, and returns whether the text is one. About 19
   * significant digits are kept, which is more than a cost can use.
   */
  public boolean parse(String text) {
    int end = text.length();
    int at = end > 0 && isSign(text.charAt(0)) ? 1 : 0;
    long value = 0;
    int decimals = 0;
    boolean anyDigit = false;
    boolean fraction = false;
    boolean dropped = false;
    for (; at < end; at++) {
      char c = text.charAt(at);
      if (c == '.' && !fraction) {
        fraction = true;
      } else if (!isDigit(c)) {
        break;
      } else if (value <= ROOM_FOR_A_DIGIT) {
        anyDigit = true;
        value = value * 10 + (c - '0');
        decimals += fraction ? 1 : 0;
      } else {
        dropped |= c != '0';
        decimals -= fraction ? 0 : 1;
      }
    }
    int exponent = at == end ? 0 : exponent(text, at);
    if (!anyDigit || exponent == Integer.MIN_VALUE) {
      return false;
    }
    // A last digit other than 0 lets the graph see that it rounds.
    value += dropped && value % 10 == 0 ? 1 : 0;
    digits = text.charAt(0) == '-' ? -value : value;
    scale = value == 0 ? 0 : Math.max(-MAX_SCALE, Math.min(MAX_SCALE, decimals - exponent));
    return true;
  }

  private static int exponent(String text, int start) {
    int end = text.length();
    int first = start + 1 < end && isSign(text.charAt(start + 1)) ? start + 2 : start + 1;
    if ((text.charAt(start) != 'e' && text.charAt(start) != 'E') || first == end) {
      return Integer.MIN_VALUE;
    }
    int exponent = 0;
    for (int at = first; at < end; at++) {
      if (!isDigit(text.charAt(at))) {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(MAX_EXPONENT, exponent * 10 + (text.charAt(at) - '0'));
    }
    return text.charAt(first - 1) == '-' ? -exponent : exponent;
  }

  /** Says why this number cannot be a cost, or returns null if it can. */
  public @Nullable String costFault() {
    if (digits < 0) {
      return "is negative, which a cost cannot be";
    }
    boolean fits =
        (scale >= 0 && digits <= Graph.MAX_SCALED_PATH_COST)
            || BigDecimal.valueOf(digits, scale).compareTo(LARGEST_COST) <= 0;
    return fits ? null : "is too large: a cost can be at most " + LARGEST_COST;
  }

  /**
   * Whether text stands for a cost that closes its edge: infinity, or the largest double or float,
   * which programs write where they have no infinity.
   */
  public static boolean isInfinite(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replace(',', '.');
    if (plain.equals("∞") || plain.matches("\\+?inf(inity)?")) {
      return true;
    }
    double value =
        plain.matches("\\+?\\d++(\\.\\d*+)?(e\\+?\\d++)?") ? Double.parseDouble(plain) : 0;
    // Printed with fewer digits, the largest double may round up to more than a double can hold.
    boolean largest =
        Double.isFinite(value)
            ? value >= 0.99 * Double.MAX_VALUE
            : plain.matches("1\\.(79|8)\\d*e\\+?308");
    return largest || Math.abs(value / Float.MAX_VALUE - 1) < 0.001;
  }

  public double toDouble() {
    return toDouble(digits, scale);
  }

  public static double toDouble(long digits, int scale) {
    return scale >= 0 ? digits / POWERS_OF_TEN[scale] : digits * POWERS_OF_TEN[-scale];
  }

  public static boolean isDigit(char b) {
    return b >= '0' && b <= '9';
  }

  private static boolean isSign(char b) {
    return b == '-' || b == '+';
  }
}
