package org.paretopath.formats.internal.queries;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.paretopath.formats.internal.csv.CsvRows;
import org.paretopath.network.text.Texts;

/** Splits one line of text into fields, which may be quoted. */
final class Fields {
  /** A space stands for any run of blanks. */
  static final char[] SEPARATORS = {'\t', ';', '|', ',', ' '};

  private static final String DEGREES = "[-+]?\\d{1,3}(\\.\\d+)?";
  private static final Pattern POINT = Pattern.compile(DEGREES + "\\s*,\\s*" + DEGREES);
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+");

  private Fields() {}

  /**
   * Returns the fields without their quotes and padding, and without empty ones at the end. A line
   * break as the separator leaves one field.
   */
  static List<String> split(String line, char separator) {
    List<String> fields =
        new ArrayList<>(CsvRows.split(line, separator == '\n' ? '\0' : separator));
    fields.replaceAll(Texts::trimmed);
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  /** Returns whether a line ends inside a quoted field. */
  static boolean endsInQuotes(String line, char separator) {
    return line.indexOf('"') >= 0
        && line.chars().filter(c -> c == '"').count() % 2 == 1
        && (separator + line)
            .matches("(?s).*" + Pattern.quote(String.valueOf(separator)) + " *\"(?:[^\"]|\"\")*+");
  }

  static boolean isPoint(String text) {
    return POINT.matcher(text).matches() || text.startsWith("xy:");
  }

  /** Joins two fields, which may have decimal commas, as LAT,LON. */
  static String point(String latitude, String longitude) {
    return withDecimalPoint(latitude) + "," + withDecimalPoint(longitude);
  }

  private static String withDecimalPoint(String number) {
    return DECIMAL_COMMA.matcher(number).matches() ? number.replace(',', '.') : number;
  }
}
