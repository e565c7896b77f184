package org.paretopath.options;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads numbers, shares, durations and sizes as people type them. Bad text throws {@link
 * IllegalArgumentException} with a message for the user.
 */
public final class Quantities {
  private static final String NUMBER = "(\\d++(?:\\.\\d*+)?|\\.\\d++)";
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE / 4);

  private Quantities() {}

  /** Reads a number that is 0 or more. */
  public static BigDecimal decimal(String text) {
    BigDecimal value;
    try {
      value = new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a number such as 1200 or 0.5");
    }
    if (value.signum() < 0) {
      throw new IllegalArgumentException("'" + text + "' is negative");
    }
    return value;
  }

  /** Reads a share such as {@code 0.01} or {@code 1%}. */
  public static double share(String text) {
    boolean percent = text.strip().endsWith("%");
    double share =
        decimal(percent ? text.substring(0, text.lastIndexOf('%')) : text)
            .scaleByPowerOfTen(percent ? -2 : 0)
            .doubleValue();
    if (Double.isInfinite(share)) {
      throw new IllegalArgumentException("'" + text + "' is too large");
    }
    return share;
  }

  /** Reads metres, or a length with its unit such as {@code 0.5km}. */
  public static double metres(String text) {
    BigDecimal withUnit = Units.convert(text, "m");
    double metres = (withUnit == null ? decimal(text) : withUnit).doubleValue();
    if (Double.isInfinite(metres)) {
      throw new IllegalArgumentException("'" + text + "' is too large");
    }
    return metres;
  }

  /** Reads such as {@code 500ms}, {@code 2.5s} or {@code 1m30s}. A bare number is seconds. */
  public static Duration duration(String text) {
    BigDecimal seconds = text.strip().matches(NUMBER) ? decimal(text) : Units.convert(text, "s");
    if (seconds == null) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a duration such as 500ms, 10s or 1m30s");
    }
    return Duration.ofNanos(positive(seconds.scaleByPowerOfTen(9), text));
  }

  /** Reads {@code true} or {@code false}. */
  public static boolean truth(String text) {
    return oneOf(text, List.of(true, false));
  }

  /** Reads one of some values as it prints, in any case. */
  public static <T> T oneOf(String text, List<T> values) {
    for (T value : values) {
      if (value.toString().equalsIgnoreCase(text.strip())) {
        return value;
      }
    }
    throw new IllegalArgumentException(
        "'%s' is none of %s"
            .formatted(
                text, values.stream().map(Object::toString).collect(Collectors.joining(", "))));
  }

  /** Reads such as {@code 100m} or {@code 1.5GB}, in powers of 1024. A bare number is bytes. */
  public static long bytes(String text) {
    String typed = text.strip().toLowerCase(Locale.ROOT);
    Matcher size = Pattern.compile(NUMBER + " *(?:([kmgt])i?)?b?").matcher(typed);
    if (!size.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a size such as 500m or 2g");
    }
    int power = size.group(2) == null ? 0 : "kmgt".indexOf(size.group(2)) + 1;
    BigDecimal unit = BigDecimal.valueOf(1L << (10 * power));
    return positive(new BigDecimal(size.group(1)).multiply(unit), text);
  }

  /** Reads a whole number that is 1 or more. */
  public static int count(String text) {
    String digits = text.strip();
    if (!digits.matches("[0-9]+")) {
      throw new IllegalArgumentException("'" + text + "' is not a whole number, 1 or more");
    }
    return (int) Math.min(Integer.MAX_VALUE, positive(new BigDecimal(digits), text));
  }

  private static long positive(BigDecimal value, String text) {
    if (value.signum() == 0) {
      throw new IllegalArgumentException("'" + text + "' must be more than 0");
    }
    return value.min(LARGEST).setScale(0, RoundingMode.CEILING).longValueExact();
  }
}
