package org.paretopath.formats.internal.csv;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.ColumnNames.Ends;
import org.paretopath.network.text.Texts;

/** Where an edge table starts, and which of its columns hold the ends, unless its lines do. */
record EdgeHeader(Layout layout, @Nullable Ends ends) {
  static EdgeHeader find(InputFile file, Reading reading) throws InputException {
    List<String> given = reading.options().get(ReadOptions.COLUMNS).orElse(List.of());
    if (!given.isEmpty() && given.get(0).equalsIgnoreCase(given.get(1))) {
      throw file.error(ReadOptions.COLUMNS + " needs two different columns");
    }
    if (!given.isEmpty() && given.stream().allMatch(column -> column.matches("[1-9]\\d{0,3}"))) {
      int tail = Integer.parseInt(given.get(0)) - 1;
      return byPosition(file, reading, new Ends(tail, Integer.parseInt(given.get(1)) - 1));
    }
    Layout layout = Layout.find(file, reading, row -> ends(row, given) != null);
    Ends ends = layout == null ? null : ends(layout.cells(), given);
    if (layout == null && given.isEmpty()) {
      layout = Layout.find(file, reading, row -> ColumnNames.geometry(row) >= 0);
    }
    if (layout == null) {
      throw notFound(file, reading);
    }
    return new EdgeHeader(layout, ends);
  }

  private static @Nullable Ends ends(List<String> row, List<String> given) {
    if (given.isEmpty()) {
      Ends ends = ColumnNames.ends(row);
      return ends == null || couldBeEdge(row, ends) ? null : ends;
    }
    int tail = indexOf(row, given.get(0));
    int head = indexOf(row, given.get(1));
    return tail < 0 || head < 0 || tail == head ? null : new Ends(tail, head);
  }

  private static int indexOf(List<String> row, String name) {
    return row.contains(name)
        ? row.indexOf(name)
        : ColumnNames.find(row, ColumnNames.normalized(name));
  }

  /** "u,v,3,4" is an edge between states u and v, whereas "from,to,2024,2025" is a header. */
  private static boolean couldBeEdge(List<String> row, Ends ends) {
    boolean unmistakable =
        ColumnNames.normalized(row.get(ends.tail())).startsWith("from")
            || ColumnNames.normalized(row.get(ends.head())).startsWith("target");
    return !unmistakable && hasNumberBeside(row, ends);
  }

  private static boolean hasNumberBeside(List<String> row, Ends ends) {
    return IntStream.range(0, row.size())
        .anyMatch(i -> i != ends.tail() && i != ends.head() && Layout.isNumber(row.get(i)));
  }

  private static EdgeHeader byPosition(InputFile file, Reading reading, Ends ends)
      throws InputException {
    int width = Math.max(ends.tail(), ends.head()) + 1;
    Layout layout =
        Layout.find(file, reading, row -> row.size() >= width && !row.get(0).startsWith("#"));
    if (layout == null) {
      throw file.error(
          ReadOptions.COLUMNS + " names column " + width + ", but no row has that many");
    }
    boolean isEdge =
        layout.cells().stream().anyMatch(Layout::isNumber)
            || (layout.cells().size() == 2 && ColumnNames.ends(layout.cells()) == null);
    return new EdgeHeader(isEdge ? layout.withoutHeader() : layout, ends);
  }

  private static InputException notFound(InputFile file, Reading reading) throws InputException {
    Layout first = Layout.find(file, reading, row -> row.size() > 1 && !row.get(0).startsWith("#"));
    if (first == null) {
      return file.error(
          "found no table here; use "
              + ReadOptions.DELIMITER
              + " if it has an unusual one."
              + " The other formats are DIMACS, GraphML, TNTP, GeoJSON,"
              + " GeoPackage, Shapefile, OpenStreetMap and .ppx");
    }
    List<String> shown = first.cells().stream().limit(20).map(Texts::quoted).toList();
    List<String> given = reading.options().get(ReadOptions.COLUMNS).orElse(List.of());
    String missing =
        given.isEmpty()
            ? "no columns have the usual names of an edge's ends, such as from and to"
            : "there are no columns '" + given.get(0) + "' and '" + given.get(1) + "'";
    return file.error(
        first.line(),
        ("%s; this line has %s. Pick two with "
                + ReadOptions.COLUMNS
                + " TAIL,HEAD, or by position as in "
                + ReadOptions.COLUMNS
                + " 1,2")
            .formatted(missing, String.join(", ", shown)));
  }
}
