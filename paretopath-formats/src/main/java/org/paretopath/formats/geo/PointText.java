package org.paretopath.formats.geo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A point as people write it: {@code LAT,LON}, or with a space between numbers with decimals. */
public record PointText(double latitude, double longitude) {
  private static final String DEGREES =
      "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?)°?";
  private static final Pattern POINT =
      Pattern.compile("[(\\[]?\\h*+" + DEGREES + "(\\h*+,\\h*+|\\h++)" + DEGREES + "\\h*+[)\\]]?");

  // Seven decimals of a degree are a centimetre, and all that OpenStreetMap stores.
  private static final int DECIMALS = 7;

  /** Returns the x and y of {@code xy:X,Y}, a point in a file's own coordinate system. */
  public static Optional<double[]> parseOwn(String text) {
    String bare = text.strip();
    return bare.regionMatches(true, 0, "xy:", 0, 3)
        ? parse(bare.substring(3)).map(point -> new double[] {point.latitude, point.longitude})
        : Optional.empty();
  }

  /** Returns whether a text is a point in either form. */
  public static boolean isPoint(String text) {
    return parse(text).isPresent() || parseOwn(text).isPresent();
  }

  /** Reads {@code LAT,LON}. */
  public static Optional<PointText> parse(String text) {
    Matcher point = POINT.matcher(text.strip().replace('−', '-'));
    // Two whole numbers with a space between them are more likely two ids.
    if (!point.matches() || !(point.group(2).contains(",") || text.contains("."))) {
      return Optional.empty();
    }
    return Optional.of(
        new PointText(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(3))));
  }

  @Override
  public String toString() {
    return digits(latitude) + "," + digits(longitude);
  }

  private static String digits(double degrees) {
    BigDecimal rounded = BigDecimal.valueOf(degrees).setScale(DECIMALS, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }
}
