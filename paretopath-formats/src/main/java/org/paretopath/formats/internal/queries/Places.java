package org.paretopath.formats.internal.queries;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.paretopath.graph.Graph;
import org.paretopath.network.text.WholeNumbers;

/**
 * Finds ids, names and points in a line without a header, taking the reading that fits the graph.
 */
final class Places {
  private static final Pattern BREAKS = Pattern.compile("[\\s,;]+");
  private static final int MAX_WORDS = 64;

  private final Graph graph;
  private final Set<String> names;

  Places(Graph graph, Set<String> names) {
    this.names = names;
    this.graph = graph;
  }

  /** pandas writes 12 as 12.0 once a column has a gap, and R writes 100000 as 1e+05. */
  String spelledAsInGraph(String id) {
    String whole = graph.hasState(id) ? id : WholeNumbers.plain(id);
    return graph.hasState(whole) ? whole : id;
  }

  boolean isState(String id) {
    return graph.hasState(spelledAsInGraph(id)) || names.contains(id);
  }

  int known(List<String> places) {
    int count = 0;
    for (String place : places) {
      count += isState(place) || Fields.isPoint(place) ? 1 : 0;
    }
    return count;
  }

  /** Whether a line is words that cannot be ids, because the graph's ids are numbers. */
  boolean isWordsAmongNumbers(String line) {
    return graph.stateCount() > 0
        && graph.id(0).chars().allMatch(Character::isDigit)
        && graph.id(graph.stateCount() - 1).chars().allMatch(Character::isDigit)
        && line.chars().noneMatch(Character::isDigit);
  }

  /** Returns the two places of a query, or none. */
  List<String> pair(String line) {
    List<String> best = List.of();
    for (char separator : Fields.SEPARATORS) {
      List<String> fields = Fields.split(line, separator);
      if (fields.size() == 3 && fields.get(0).equals("q") && !isState("q")) {
        fields = fields.subList(1, 3);
      }
      if (fields.size() == 2 && !fields.get(0).isEmpty()) {
        if (known(fields) == 2) {
          return fields;
        }
        best = best.isEmpty() || known(fields) > known(best) ? fields : best;
      }
    }
    List<String> points = twoPoints(line);
    if (!points.isEmpty()) {
      return points;
    }
    List<String> names = twoNames(line);
    return names.isEmpty() ? best : names;
  }

  private List<String> twoPoints(String line) {
    if (graph.geometry().isEmpty()) {
      return List.of();
    }
    for (List<String> fields :
        List.of(Fields.split(line, ';'), Fields.split(line, '\t'), List.of(BREAKS.split(line)))) {
      if (fields.size() == 4 && !fields.stream().allMatch(graph::hasState)) {
        String from = Fields.point(fields.get(0), fields.get(1));
        String to = Fields.point(fields.get(2), fields.get(3));
        if (Fields.isPoint(from) && Fields.isPoint(to)) {
          return List.of(from, to);
        }
      }
    }
    return List.of();
  }

  /** Splits "Mill Lane Old Quay" where both halves are known, if there is just one such place. */
  private List<String> twoNames(String line) {
    List<List<String>> readings = new ArrayList<>();
    var breaks = BREAKS.matcher(line);
    for (int tried = 0; tried < MAX_WORDS && breaks.find(); tried++) {
      var halves = List.of(line.substring(0, breaks.start()), line.substring(breaks.end()));
      if (known(halves) == 2) {
        readings.add(halves);
      }
    }
    return readings.size() == 1 ? readings.get(0) : List.of();
  }

  /** Returns the place on a line of a list, or its several states, or else the line itself. */
  List<String> listed(String line) {
    List<String> whole = Fields.split(line, '\n');
    if (whole.size() == 1 && isState(whole.get(0))) {
      return whole;
    }
    // A DIMACS list of sources has a line "s ID" for each.
    if (line.matches("s\\s+\\d+") && !isState("s")) {
      return List.of(line.substring(1).strip());
    }
    for (char separator : Fields.SEPARATORS) {
      List<String> fields = Fields.split(line, separator);
      if (!fields.isEmpty() && fields.stream().allMatch(graph::hasState)) {
        return fields;
      }
    }
    for (char separator : Fields.SEPARATORS) {
      List<String> fields = Fields.split(line, separator);
      if (fields.size() == 1 && known(fields) == 1) {
        return fields;
      }
      if (fields.size() == 2 && graph.geometry().isPresent()) {
        String point = Fields.point(fields.get(0), fields.get(1));
        if (Fields.isPoint(point)) {
          return List.of(point);
        }
      }
    }
    return whole;
  }
}
