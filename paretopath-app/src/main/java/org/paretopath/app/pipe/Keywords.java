package org.paretopath.app.pipe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.geo.Areas;
import org.paretopath.options.JsonValues;
import org.paretopath.options.Option;
import org.paretopath.options.Quantities;
import org.paretopath.options.Settings;
import org.paretopath.query.Query;

/** A request's options, sorted by who takes them. */
record Keywords(ReadOptions reading, Query query, OptionalInt jobs) {
  private static final Option<Integer> JOBS = Option.single("jobs", "N", Quantities::count, "");

  static Keywords of(String json) throws IOException {
    ReadOptions reading = ReadOptions.defaults();
    Query query = Query.defaults();
    OptionalInt jobs = OptionalInt.empty();
    for (Map.Entry<String, List<String>> keyword : JsonValues.read(json).entrySet()) {
      String name = keyword.getKey();
      List<String> values = keyword.getValue();
      if (name.equals(JOBS.name())) {
        jobs =
            values.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(JOBS.parse(String.join(",", values)));
      } else if (name.equals(Query.AVOID.name())) {
        query = query.withAll(name, areas(values));
      } else if (name.equals(ReadOptions.WORST.name())) {
        // It changes how lines are read, so no network that was read without it may serve.
        reading = reading.withAll(name, values);
      } else if (query.knows(name)) {
        query = query.withAll(name, split(query, name, values));
      } else if (reading.knows(name)) {
        reading = reading.withAll(name, split(reading, name, values));
      } else {
        throw new IllegalArgumentException(
            "there is no option '%s'; there are: %s".formatted(name, names()));
      }
    }
    return new Keywords(reading, query, jobs);
  }

  /** A list may be one text with commas, as on the command line. */
  private static List<String> split(Settings<?> settings, String name, List<String> values) {
    boolean list =
        settings.options().stream()
            .anyMatch(
                option ->
                    option.form() == Option.Form.LIST
                        && option.name().equals(name.replace('_', '-')));
    return list && values.size() == 1 ? List.of(values.get(0).split(",")) : values;
  }

  /** An area is a file, as on the command line, unless it is GeoJSON or WKT itself. */
  private static List<String> areas(List<String> values) throws IOException {
    List<String> areas = new ArrayList<>();
    for (String value : values) {
      areas.add(
          value.matches("(?s)\\s*(\\{.*|[A-Za-z ]+\\(.*\\)\\s*)")
              ? value
              : Areas.read(Path.of(value)).toString());
    }
    return areas;
  }

  private static String names() {
    return Stream.of(ReadOptions.defaults().options(), Query.defaults().options(), List.of(JOBS))
        .flatMap(List::stream)
        .filter(option -> !List.of(Query.FROM, Query.TO, ReadOptions.DETAILS).contains(option))
        .map(option -> option.toString().substring(2).replace('-', '_'))
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
