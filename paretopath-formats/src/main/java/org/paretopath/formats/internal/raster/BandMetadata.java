package org.paretopath.formats.internal.raster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.text.Decimal;

/** What GDAL notes about a band: in the file, or in a side file what it cannot write there. */
final class BandMetadata {
  private final String described;

  BandMetadata(Path file, String own) throws InputException {
    Path side = file.resolveSibling(file.getFileName() + ".aux.xml");
    described = (Files.isRegularFile(side) ? InputFile.of(side).headText() : "") + own;
  }

  String property(String name, String fallback) {
    Matcher item =
        Pattern.compile("(?i)(?:<%1$s|role=\"%1$s\")[^>]*>([^<]*)<".formatted(name))
            .matcher(described);
    return item.find() ? item.group(1).strip() : fallback;
  }

  double scale() {
    return Double.parseDouble(property("Scale", "1"));
  }

  double offset() {
    return Double.parseDouble(property("Offset", "0"));
  }

  /** Reads a number as C prints it, which may be nan or -inf. */
  static OptionalDouble parse(String text) {
    if (text.matches("(?i)[-+]?(nan|1\\.#(qnan|ind)0*)")) {
      return OptionalDouble.of(Double.NaN);
    } else if (text.matches("(?i)[-+]?(inf(inity)?|1\\.#inf0*)")) {
      return OptionalDouble.of(
          text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return new Decimal().parse(text)
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }

  /**
   * Returns whether a value is the mark for no data, which for floats is often printed with fewer
   * digits.
   */
  static boolean isMark(double value, double mark, boolean isFloat) {
    return value == mark
        || (Double.isNaN(value) && Double.isNaN(mark))
        || (isFloat
            && ((float) value == (float) mark
                || (Math.abs(mark) > 1e38 && Math.abs(value / mark - 1) < 1e-5)));
  }
}
