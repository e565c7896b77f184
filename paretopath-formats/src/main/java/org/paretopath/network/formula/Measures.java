package org.paretopath.network.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a number with a unit, as OpenStreetMap writes them, in metres, tonnes, km/h or per cent.
 */
public final class Measures {
  private static final String NUMBER = "(\\d{1,15}(?:\\.\\d{1,15}|,\\d{1,2})?|\\.\\d{1,15})";
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+]?)" + NUMBER + " ?([a-z/%°]*)\\.?");
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile(NUMBER + " ?(?:['′’]|ft) ?(?:" + NUMBER + " ?(?:[\"″”]|''|in)?)?");
  private static final Pattern ROUGHLY =
      Pattern.compile(
          "^(?:[<>~≈≤≥±]=?|ca\\.?|approx\\.?|about|[a-z]{2}:(?:zone:?)?) ?(?=[-+]?\\d)");

  /** A row for each factor, with the units that it converts. */
  private static final Map<String, String> FACTORS =
      """
    1 % m meter meters metre metres t ton tons tonnes km/h kmh kph
    0.001 mm kg
    0.01 cm
    1000 km
    0.0254 in
    0.3048 feet
    1609.344 mi
    0.00045359237 lbs
    0.90718474 st
    1.0160469088 lt
    1.609344 mph
    1.852 knots
    """
          .lines()
          .map(row -> List.of(row.split(" ")))
          .flatMap(row -> row.stream().skip(1).map(unit -> Map.entry(unit, row.get(0))))
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  private Measures() {}

  /** Returns null for text that is no measure. An angle becomes its slope in per cent. */
  public static @Nullable BigDecimal parse(String written) {
    if (written.isEmpty()) {
      return null;
    }
    String text = bare(written);
    Matcher feet = FEET_AND_INCHES.matcher(text);
    if (feet.matches()) {
      return times(feet.group(1), "0.3048")
          .add(times(Objects.toString(feet.group(2), "0"), "0.0254"));
    }
    Matcher measure = WITH_UNIT.matcher(text);
    if (!measure.matches()) {
      return null;
    }
    String number = measure.group(1) + measure.group(2);
    if (measure.group(3).matches("°|deg")) {
      return BigDecimal.valueOf(
          Math.round(10_000 * Math.tan(Math.toRadians(times(number, "1").doubleValue()))), 2);
    }
    String factor = measure.group(3).isEmpty() ? "1" : FACTORS.get(measure.group(3));
    return factor == null ? null : times(number, factor);
  }

  /** Whether text is plainly meant as a measure, and is no word such as "default". */
  static boolean startsAsOne(String written) {
    return bare(written).matches("[-+]?[.,]?\\d.*");
  }

  private static String bare(String written) {
    return ROUGHLY
        .matcher(written.strip().toLowerCase(Locale.ROOT).replace('−', '-'))
        .replaceFirst("");
  }

  private static BigDecimal times(String number, String factor) {
    return new BigDecimal(number.replace(',', '.')).multiply(new BigDecimal(factor));
  }
}
