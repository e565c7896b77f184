package org.paretopath.network.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paretopath.options.Units;

/** Reads a duration as programs and mappers write it. */
public final class Durations {
  /** Such as 0:40:00, and pandas' "0 days 00:40:00". */
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4}) days?,? )?(\\d{1,4}):([0-5]?\\d):([0-5]?\\d(?:\\.\\d{1,9})?)");

  private Durations() {}

  /**
   * Returns the seconds of ISO 8601, of hours, minutes and seconds, or of such as "1h 20min"; or
   * null.
   */
  public static @Nullable BigDecimal seconds(String text) {
    if (text.startsWith("P")) {
      try {
        Duration iso = Duration.parse(text);
        return iso.isNegative()
            ? null
            : BigDecimal.valueOf(iso.toSeconds()).add(BigDecimal.valueOf(iso.toNanosPart(), 9));
      } catch (DateTimeParseException other) {
        return null;
      }
    }
    Matcher clock = CLOCK.matcher(text);
    return Units.convert(
        clock.matches()
            ? Objects.toString(clock.group(1), "0")
                + "d"
                + clock.group(2)
                + "h"
                + clock.group(3)
                + "m"
                + clock.group(4)
                + "s"
            : text,
        "s");
  }
}
