package org.paretopath.formats.internal.queries;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** The first line of a table of queries or places: how its rows are split, and what they hold. */
record Header(char separator, int width, QueryColumns columns) {
  /** Returns the header that a line is, for rows of one place or of two, or null. */
  static @Nullable Header parse(String line, int placesPerRow) {
    for (char separator : Fields.SEPARATORS) {
      List<String> names = Fields.split(line, separator);
      if (names.size() > 1 || (names.size() == 1 && placesPerRow == 1 && separator == ' ')) {
        QueryColumns columns =
            placesPerRow == 1 ? QueryColumns.ofList(names) : QueryColumns.ofPairs(names);
        List<PlaceColumns> places = columns.places();
        boolean prose = placesPerRow == 1 && separator == ' ' && names.size() > 1;
        if (!places.isEmpty() && !(prose && places.get(0).y() < 0)) {
          return new Header(names.size() > 1 ? separator : '\n', names.size(), columns);
        }
      }
    }
    return null;
  }

  /** Whether the columns are the ids in their usual order, so that rows can do without them. */
  boolean hasOnlyPlaces() {
    return width == columns.places().size() && columns.places().get(0).id() == 0;
  }

  /** Returns a row's places, or none if one is missing. */
  List<String> places(List<String> cells, Graph graph) {
    boolean geographic = graph.geometry().filter(Geometry::isGeographic).isPresent();
    List<String> found =
        columns.places().stream()
            .map(place -> place.place(cells, graph.geometry().isPresent(), geographic))
            .toList();
    return found.contains("") ? List.of() : found;
  }

  /** Returns those of a row's labels that are not empty. */
  Map<String, String> labels(List<String> cells) {
    Map<String, String> labels = new HashMap<>();
    columns.labels().forEach((kind, column) -> labels.put(kind, PlaceColumns.cell(cells, column)));
    labels.values().removeIf(String::isEmpty);
    return labels;
  }
}
