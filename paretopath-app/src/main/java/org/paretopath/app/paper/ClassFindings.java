package org.paretopath.app.paper;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.paretopath.Status;
import org.paretopath.analysis.Classes;
import org.paretopath.analysis.Zone;
import org.paretopath.app.output.TextTable;
import org.paretopath.app.text.Json;
import org.paretopath.app.text.Text;
import org.paretopath.graph.Graph;
import org.paretopath.query.Planner;

/** The classes of one query. */
final class ClassFindings implements Findings {
  record Subject(Planner network, String from, String to, String heuristic) {}

  private static final String ALIGNMENTS = "llrrl";

  private final Subject query;
  private final Graph graph;
  private final Classes<Integer> classes;
  private final ZonesFigure figure;
  private final List<long[]> front;

  ClassFindings(Subject query, Classes<Integer> classes, ZonesFigure figure) {
    this.query = query;
    this.graph = query.network.graph();
    this.classes = classes;
    this.figure = figure;
    this.front = classes.front();
  }

  @Override
  public String text() {
    var table = new TextTable(ALIGNMENTS);
    rows().forEach(table::add);
    return Text.printable(summary()) + "\n\n" + table;
  }

  @Override
  public void writeJson(OutputStream out) throws IOException {
    JsonGenerator json = Json.generator(out);
    json.writeStartObject();
    json.writeStringField("from", query.from);
    json.writeStringField("to", query.to);
    json.writeStringField(
        "status", (front.isEmpty() ? Status.UNREACHABLE : Status.COMPLETE).label());
    Json.writeStrings(json, "objectives", graph.objectiveNames());
    json.writeStringField("heuristic", query.heuristic);
    json.writeNumberField("solutions", front.size());
    json.writeObjectFieldStart("nodes");
    for (Zone zone : EnumSet.range(Zone.OPTIMALITY, Zone.MAYBE)) {
      json.writeNumberField(name(zone), classes.nodeCount(zone));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("states");
    for (Zone zone : Zone.values()) {
      json.writeNumberField(name(zone), stateCount(zone));
    }
    json.writeEndObject();
    json.writeEndObject();
    Json.endLine(json);
  }

  @Override
  public Page page() {
    Page page =
        new Page("Classes of states and nodes in " + query.network.name())
            .paragraph(summary())
            .table(ALIGNMENTS, rows())
            .paragraph(
                "A node is a state with a cost g that is Pareto-optimal from the start, and f is"
                    + " g + h. A state has the first class that any of its nodes has.");
    if (!front.isEmpty()) {
      page.heading("The zones (Figure 1)").picture(figure.draw(front)).paragraph(figure.caption());
    }
    return page.paragraph(graph.attribution());
  }

  private String summary() {
    return "From %s to %s: %s in %s, with the %s heuristic."
        .formatted(
            query.from,
            query.to,
            front.isEmpty() ? "no route" : Text.count(front.size(), "Pareto-optimal cost"),
            String.join(", ", graph.objectiveNames()),
            query.heuristic);
  }

  private List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("zone", "class", "states", "nodes", "f of a node"));
    for (Zone zone : Zone.values()) {
      String nodes = zone == Zone.NEVER ? "" : grouped(classes.nodeCount(zone));
      String letter = ZonesFigure.letter(zone);
      rows.add(List.of(letter, title(zone), grouped(stateCount(zone)), nodes, meaning(zone)));
    }
    return rows;
  }

  private long stateCount(Zone zone) {
    return zone == Zone.NEVER
        ? graph.split().graph().stateCount() - classes.states().size()
        : Collections.frequency(classes.states().values(), zone);
  }

  static String name(Zone zone) {
    return zone.name().toLowerCase(Locale.ROOT);
  }

  private static String title(Zone zone) {
    return zone == Zone.MAYBE || zone == Zone.NEVER
        ? name(zone) + " expand"
        : "must expand: " + name(zone);
  }

  private static String meaning(Zone zone) {
    return switch (zone) {
      case OPTIMALITY -> "dominates an optimal cost";
      case COMPLETENESS -> "is incomparable with every optimal cost";
      case MAYBE -> "equals an optimal cost";
      case NEVER -> "is dominated by an optimal cost";
    };
  }

  private static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
