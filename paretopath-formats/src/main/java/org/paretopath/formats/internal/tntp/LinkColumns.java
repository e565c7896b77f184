package org.paretopath.formats.internal.tntp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.paretopath.network.text.ColumnNames;

/** Names the columns of a network file after its ends, whichever way its header spells them. */
final class LinkColumns {
  private static final List<String> STANDARD =
      List.of("capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type");
  private static final Pattern UNIT = Pattern.compile("\\(([^()]*)\\)");

  private LinkColumns() {}

  static boolean isHeader(String comment) {
    return new ColumnNames.Ends(0, 1).equals(ColumnNames.ends(cells(comment)));
  }

  /** Returns how many values a link should have after its ends. */
  static int count(String header) {
    return header.isEmpty() ? STANDARD.size() : cells(header).size() - 2;
  }

  /** Splits a link at each tab, which shows the empty cells that splitting at blanks hides. */
  static List<String> valuesBetweenTabs(String line) {
    String[] cells = line.replaceFirst("\t? *[;~].*", "").split("\t", -1);
    return Arrays.stream(cells).skip(2).map(String::strip).toList();
  }

  /** A header that does not fit the rows is only a comment, and the standard order holds. */
  static List<String> names(String header, int count) {
    List<String> written = cells(header);
    List<String> names = new ArrayList<>();
    if (written.size() == count + 2) {
      written.subList(2, written.size()).forEach(cell -> names.add(standardName(cell)));
    }
    if (names.isEmpty() || names.stream().distinct().count() < count) {
      names.clear();
      for (int i = 0; i < count; i++) {
        names.add(i < STANDARD.size() ? STANDARD.get(i) : "column" + (i + 3));
      }
    }
    return names;
  }

  /** Returns the unit that a header such as "Length (ft)" gives a column, or an empty string. */
  static String unit(String header, String name) {
    for (String cell : cells(header)) {
      var unit = UNIT.matcher(cell);
      if (standardName(cell).equals(name) && unit.find()) {
        return unit.group(1).strip();
      }
    }
    return "";
  }

  private static List<String> cells(String header) {
    String text = header.replace('~', ' ').replace(';', ' ').strip();
    return List.of(text.split(text.contains("\t") ? " *\t\\s*" : "\\s+"));
  }

  private static String standardName(String cell) {
    String name = UNIT.matcher(cell).replaceAll("").strip().toLowerCase(Locale.ROOT);
    return switch (ColumnNames.normalized(name)) {
      case "fftt", "fft", "freeflowtime", "freeflowtraveltime" -> "free_flow_time";
      case "speedlimit" -> "speed";
      case "type", "linktype" -> "link_type";
      default -> name.replace(' ', '_');
    };
  }
}
