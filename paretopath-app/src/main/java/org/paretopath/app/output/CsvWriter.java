package org.paretopath.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.paretopath.Route;
import org.paretopath.app.text.Text;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.geo.Place;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.query.Answer;
import org.paretopath.query.CsvCell;
import org.paretopath.query.Target;

/** Writes a row per route, and one for each query that has none. Text never becomes a formula. */
final class CsvWriter implements ResultWriter {
  private static final Set<String> COLUMNS =
      Set.of(
          "from",
          "to",
          "status",
          "epsilon",
          "route",
          "path",
          "edges",
          "from_snap_metres",
          "to_snap_metres",
          "message");

  private final Graph graph;
  private final OutputStream out;
  private final Layout layout;
  private final List<String> header = new ArrayList<>();
  private final boolean snaps;
  private final int routeEnd;
  private final int labelStart;
  private final List<String> labels;
  private boolean started;

  CsvWriter(Graph graph, OutputStream out, Layout layout) {
    this.graph = graph;
    this.out = out;
    this.layout = layout;
    header.addAll(List.of("from", "to", "status", "epsilon", "route"));
    List<String> costs =
        CostColumns.names(graph, layout, COLUMNS).stream().map(this::text).toList();
    header.addAll(costs.subList(0, graph.objectives().size()));
    if (layout.paths()) {
      header.addAll(List.of("path", "edges"));
    }
    routeEnd = header.size();
    snaps = graph.geometry().filter(Geometry::isGeographic).isPresent();
    if (snaps) {
      header.addAll(List.of("from_snap_metres", "to_snap_metres"));
    }
    if (layout.many()) {
      header.add("message");
    }
    labelStart = header.size();
    labels = QueryRow.LABELS.stream().filter(layout.labels()::contains).toList();
    header.addAll(labels);
    header.addAll(costs.subList(graph.objectives().size(), costs.size()));
    if (layout.titles()) {
      header.addAll(List.of("title", "best_in"));
    }
  }

  @Override
  public void write(Answer answer) throws IOException {
    var goal = new Target(answer.to(), answer.labels().get(QueryRow.TO_LABEL));
    List<String> query = queryCells(answer);
    long number = 0;
    for (Route route : answer.routes()) {
      Target target = answer.target(route);
      List<String> cells = new ArrayList<>(query);
      if (answer.isNearest()) {
        cells.set(header.indexOf("to"), text(target.place().id()));
      }
      cells.add(Long.toString(++number));
      for (int k = 0; k < graph.objectives().size(); k++) {
        cells.add(route.cost(k).toPlainString());
      }
      if (layout.paths() && route.hasPath()) {
        cells.add(text(String.join(" > ", route.states())));
        cells.add(positions(route.edges()));
      }
      List<String> last = new ArrayList<>();
      route.resources().values().forEach(used -> last.add(used.toPlainString()));
      if (layout.titles()) {
        last.add(text(answer.title(route)));
        last.add(text(String.join(",", answer.bestIn(route))));
      }
      writeRow(cells, answer, target, last);
    }
    List<String> outcome = queryCells(answer);
    if (number == 0 || !outcome.equals(query)) {
      writeRow(outcome, answer, goal, List.of());
    }
    out.flush();
  }

  @Override
  public void writeError(String from, String to, Map<String, String> labels, String message)
      throws IOException {
    List<String> cells = new ArrayList<>(List.of(text(from), text(to), "error"));
    pad(cells, labelStart - 1);
    cells.add(text(message));
    addLabels(cells, labels);
    writeRow(cells);
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    start();
    out.flush();
  }

  private List<String> queryCells(Answer answer) {
    OptionalDouble epsilon = answer.result().epsilon();
    return List.of(
        text(answer.from().id()),
        text(answer.to().id()),
        answer.status().label(),
        answer.hasEpsilon() && epsilon.isPresent() ? Text.plain(epsilon.getAsDouble()) : "");
  }

  private String positions(int[] edges) {
    var cell = new StringBuilder();
    for (int i = 0; i < edges.length; i++) {
      cell.append(i == 0 ? "" : " ").append(graph.inputPosition(edges[i]));
    }
    return cell.toString();
  }

  private void start() throws IOException {
    if (!started) {
      started = true;
      writeRow(header);
    }
  }

  private void writeRow(List<String> cells, Answer answer, Target target, List<String> last)
      throws IOException {
    List<String> row = new ArrayList<>(cells);
    if (snaps) {
      pad(row, routeEnd);
      for (Place place : List.of(answer.from(), target.place())) {
        OptionalDouble metres = place.snapDistance();
        row.add(metres.isPresent() ? Text.tenths(metres.getAsDouble()) : "");
      }
    }
    if (layout.many()) {
      pad(row, labelStart - 1);
      row.add(text(answer.message().orElse("")));
    }
    Map<String, String> named = new HashMap<>(answer.labels());
    named.computeIfAbsent(QueryRow.TO_LABEL, absent -> target.label());
    addLabels(row, named);
    row.addAll(last);
    writeRow(row);
  }

  private void addLabels(List<String> row, Map<String, String> values) {
    pad(row, labelStart);
    labels.forEach(kind -> row.add(text(values.getOrDefault(kind, ""))));
  }

  private static void pad(List<String> row, int size) {
    row.addAll(Collections.nCopies(size - row.size(), ""));
  }

  private void writeRow(List<String> cells) throws IOException {
    start();
    String row = String.join(",", cells) + ",".repeat(header.size() - cells.size()) + "\n";
    out.write(row.getBytes(UTF_8));
  }

  private String text(String value) {
    String shown = Text.printable(value);
    return CsvCell.of(
        shown.length() > value.length() && !layout.terminal().getAsBoolean() ? value : shown);
  }
}
