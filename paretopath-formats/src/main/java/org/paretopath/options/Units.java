package org.paretopath.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts between the units of time, of length and of energy. */
public final class Units {
  /**
   * A row for each unit: its kind, its size, and its spellings, of which the first is its symbol.
   */
  private static final String TABLE =
      """
    time 0.000001 us
    time 0.001 ms
    time 1 s sec secs second seconds
    time 60 min mins minute minutes m
    time 3600 h hr hrs hour hours
    time 86400 d day days
    length 1 m metre metres meter meters
    length 1000 km kms kilometre kilometres kilometer kilometers
    length 0.3048 ft foot feet
    length 1609.344 mi mile miles
    energy 1 wh
    energy 1000 kwh
    """;

  private static final List<Unit> ALL =
      TABLE
          .lines()
          .map(row -> List.of(row.split(" ")))
          .map(row -> new Unit(row.get(0), new BigDecimal(row.get(1)), row.subList(2, row.size())))
          .toList();
  private static final Pattern PART =
      Pattern.compile("(\\d++(?:\\.\\d*+)?|\\.\\d++) *+([a-z]++) *+");

  private record Unit(String kind, BigDecimal size, List<String> spellings) {}

  private Units() {}

  /** Of the two meanings of "m", a unit by itself is the metre. */
  private static @Nullable Unit named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Unit found = null;
    for (Unit unit : ALL) {
      found = unit.spellings.contains(lower) ? unit : found;
    }
    return found;
  }

  /**
   * Returns an amount such as "15min" or "1h 20m" in a unit, or null if it is no amount of that
   * kind.
   */
  public static @Nullable BigDecimal convert(String amount, String unit) {
    Unit target = named(unit);
    String text = amount.strip().toLowerCase(Locale.ROOT);
    Matcher part = PART.matcher(text);
    BigDecimal sum = BigDecimal.ZERO;
    int end = 0;
    while (target != null && part.region(end, text.length()).lookingAt()) {
      for (Unit given : ALL) {
        if (given.kind.equals(target.kind) && given.spellings.contains(part.group(2))) {
          sum = sum.add(new BigDecimal(part.group(1)).multiply(given.size));
          end = part.end();
        }
      }
      if (end == text.length()) {
        return sum.divide(target.size, MathContext.DECIMAL128);
      } else if (end != part.end()) {
        break;
      }
    }
    return null;
  }

  /** Returns whether text is an amount with a known unit. */
  public static boolean isAmount(String text) {
    return ALL.stream().anyMatch(unit -> convert(text, unit.spellings.get(0)) != null);
  }

  /**
   * Returns the symbol of the unit that a name ends in, as "time_min" and "miles" do; or nothing.
   */
  public static String inName(String name) {
    String[] words = name.split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
    String last = words.length == 0 ? "" : words[words.length - 1];
    Unit unit = words.length == 1 && last.length() == 1 ? null : named(last);
    return unit == null || Arrays.asList(words).contains("per") ? "" : unit.spellings.get(0);
  }
}
