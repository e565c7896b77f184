package org.paretopath.network.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.paretopath.network.text.ColumnNames;

/**
 * A geodetic datum, from the table in datums.txt.
 *
 * @param ellipsoid as PROJ parameters
 * @param shifts none if it is as good as WGS 84
 */
record Datum(
    String ellipsoid, List<String> names, String geographic, String projected, List<Shift> shifts) {
  /** The way to WGS 84 within a box of degrees. */
  record Shift(double west, double south, double east, double north, String parameters) {
    boolean covers(double lon, double lat) {
      return lat >= south
          && lat <= north
          && (west <= east ? lon >= west && lon <= east : lon >= west || lon <= east);
    }
  }

  static final List<Datum> ALL = read();

  private static List<Datum> read() {
    List<Datum> all = new ArrayList<>();
    for (String line : lines("datums.txt")) {
      if (line.startsWith(" ")) {
        String[] words = line.strip().split(" ", -1);
        double[] box = Arrays.stream(words, 0, 4).mapToDouble(Double::parseDouble).toArray();
        all.get(all.size() - 1).shifts.add(new Shift(box[0], box[1], box[2], box[3], words[4]));
      } else {
        String[] cells = line.split("\\|", -1);
        all.add(
            new Datum(
                "+a=" + cells[0].replace(" ", " +b="),
                List.of(cells[1].split(" ")),
                cells[2],
                cells[3],
                new ArrayList<>()));
      }
    }
    return all;
  }

  /** Returns a table's lines, less its comments. */
  static List<String> lines(String resource) {
    try (InputStream in = Objects.requireNonNull(Datum.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Optional<Datum> named(String name) {
    String plain = ColumnNames.normalized(name.replaceFirst("^D_", ""));
    return ALL.stream().filter(datum -> datum.names.contains(plain)).findFirst();
  }

  static Optional<Datum> ofSystem(int code) {
    return ALL.stream()
        .filter(datum -> lists(datum.geographic, code) || lists(datum.projected, code))
        .findFirst();
  }

  /** Whether text such as "2000-2007 4600" has a code. */
  static boolean lists(String ranges, int code) {
    for (String range : ranges.isEmpty() ? new String[0] : ranges.split(" ", -1)) {
      int dash = range.indexOf('-');
      if (code <= Integer.parseInt(range.substring(dash + 1))
          && code >= Integer.parseInt(dash < 0 ? range : range.substring(0, dash))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the PROJ parameters that hold at a place, or nothing where no shift is known. */
  Optional<String> at(double lon, double lat) {
    return shifts.stream()
        .filter(shift -> shift.covers(lon, lat))
        .findFirst()
        .map(shift -> ellipsoid + " +towgs84=" + shift.parameters);
  }
}
