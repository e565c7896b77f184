package org.paretopath.app.pipe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.QueryTable;
import org.paretopath.options.JsonValues;

/** One JSON object, whose member {@code ask} says what is wanted. */
record Request(Map<String, List<String>> members) {
  /** Returns nothing for a line that only cancels, or that Ctrl-C has cut short. */
  static Optional<Request> parse(String line) {
    try {
      return line.isEmpty() ? Optional.empty() : Optional.of(new Request(JsonValues.read(line)));
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  List<String> texts(String name) {
    return members.getOrDefault(name, List.of());
  }

  String text(String name) {
    return String.join("", texts(name));
  }

  boolean is(String name) {
    return text(name).equals("true");
  }

  /**
   * Returns what the columns of the table {@code trips}, {@code sources} or {@code targets} hold.
   */
  QueryTable columns(String table) {
    List<String> header = texts(table + ".header");
    QueryTable columns = table.equals("trips") ? QueryTable.of(header) : QueryTable.ofList(header);
    if (columns.idColumns().isEmpty()) {
      String usual =
          table.equals("trips")
              ? "from and to, or from_lat, from_lon, to_lat and to_lon"
              : "node, or lat and lon";
      throw new IllegalArgumentException(
          "the %s need columns such as %s; they have: %s"
              .formatted(table, usual, String.join(", ", header)));
    }
    return columns;
  }

  /** Returns a table's rows, each with its position as its label. */
  List<QueryRow> rows(String table, LoadedGraph graph) {
    QueryTable columns = columns(table);
    int width = texts(table + ".header").size();
    List<String> cells = texts(table + ".cells");
    return IntStream.range(0, cells.size() / width)
        .mapToObj(
            row ->
                columns.row(
                    cells.subList(row * width, (row + 1) * width),
                    graph,
                    table + ", row " + row + ": ",
                    Map.of(QueryRow.LABEL, Integer.toString(row))))
        .toList();
  }
}
