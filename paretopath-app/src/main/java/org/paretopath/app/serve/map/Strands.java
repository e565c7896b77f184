package org.paretopath.app.serve.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.paretopath.Result;
import org.paretopath.Route;
import org.paretopath.Shortlist;
import org.paretopath.app.text.Json;
import org.paretopath.graph.CostProfile;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;

/**
 * A front as the page takes it. Its routes are cut wherever any two part or meet, and each piece, a
 * strand, is sent once. Thousands of routes then weigh little more than the roads that they use.
 */
public final class Strands {
  /**
   * A point of a strand, with the road that leads to it.
   *
   * @param edge the edge of that road
   * @param drawn what it takes from the battery since the point before
   */
  private record Step(double x, double y, double height, int road, int edge, double drawn) {}

  private static final int NO_BATTERY = -1;

  private final Result result;
  private final Graph graph;
  private final int battery;
  private final BitSet forks = new BitSet();
  private final Map<EdgeSpan, Integer> strandByFirstSpan = new HashMap<>();
  private final List<List<EdgeSpan>> strands = new ArrayList<>();
  private final Map<Road, Integer> roads = new LinkedHashMap<>();

  /** {@code graph} has the result's objectives and then its resources. */
  public Strands(Result result, Graph graph) {
    this.result = result;
    this.graph = graph;
    battery =
        IntStream.range(0, graph.objectives().size())
            .filter(k -> graph.objectives().get(k).isBattery())
            .findAny()
            .orElse(NO_BATTERY);
    BitSet used = new BitSet();
    for (Route route : result.routes()) {
      List<EdgeSpan> path = route.spans();
      for (int i = 0; i < path.size(); i++) {
        EdgeSpan span = path.get(i);
        used.set(span.edge());
        // A route with a stop may pass its own ends, and may take an edge both whole and in part.
        if (i == 0 || i == path.size() - 1 || span.from() > 0 || span.to() < 1) {
          forks.set(graph.tail(span.edge()));
          forks.set(graph.head(span.edge()));
        }
      }
    }
    BitSet left = new BitSet();
    BitSet entered = new BitSet();
    for (int edge : used.stream().toArray()) {
      visit(graph.tail(edge), left);
      visit(graph.head(edge), entered);
    }
  }

  private void visit(int state, BitSet visited) {
    (visited.get(state) ? forks : visited).set(state);
  }

  /** Writes the front, and a shortlist of at most this many routes. */
  public void write(JsonGenerator json, int cards) throws IOException {
    json.writeStringField("from", result.from());
    json.writeStringField("to", result.to());
    json.writeStringField("status", result.status().label());
    json.writeObjectField("epsilon", result.epsilon().stream().boxed().findAny().orElse(null));
    json.writeNumberField("millis", result.stats().millis());
    Json.writeStrings(json, "objectives", result.graph().objectiveNames());
    if (battery != NO_BATTERY) {
      json.writeObjectFieldStart("battery");
      Json.writeAccrual(json, graph.objectives().get(battery));
      json.writeEndObject();
    }
    Shortlist shortlist = Shortlist.of(result, cards);
    writeShortlist(shortlist, json);
    json.writeArrayFieldStart("routes");
    for (Route route : result.routes()) {
      json.writeStartObject();
      // As text, because JavaScript's numbers hold only 15 digits.
      Json.writeStrings(
          json, "cost", route.cost().stream().map(BigDecimal::toPlainString).toList());
      writeStrandsOf(route.spans(), json);
      if (shortlist.isDetour(route)) {
        json.writeBooleanField("detour", true);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("strands");
    for (List<EdgeSpan> spans : strands) {
      writeStrand(spans, json);
    }
    json.writeEndArray();
    writeRoads(json);
  }

  private void writeShortlist(Shortlist shortlist, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("shortlist");
    for (Route route : shortlist.routes()) {
      json.writeStartObject();
      json.writeNumberField("route", result.routes().indexOf(route));
      json.writeStringField("title", shortlist.title(route));
      json.writeStringField("titled_for", shortlist.titledFor(route).orElse(""));
      Json.writeStrings(json, "best_in", shortlist.bestIn(route));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeStrandsOf(List<EdgeSpan> path, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("strands");
    for (int start = 0; start < path.size(); ) {
      Integer strand = strandByFirstSpan.get(path.get(start));
      if (strand == null) {
        int end = start + 1;
        while (end < path.size() && !forks.get(graph.tail(path.get(end).edge()))) {
          end++;
        }
        strand = strands.size();
        strandByFirstSpan.put(path.get(start), strand);
        strands.add(List.copyOf(path.subList(start, end)));
      }
      json.writeNumber(strand);
      start += strands.get(strand).size();
    }
    json.writeEndArray();
  }

  private void writeStrand(List<EdgeSpan> spans, JsonGenerator json) throws IOException {
    json.writeStartObject();
    if (spans.get(0).from() == 0) {
      json.writeStringField("tail", graph.id(graph.tail(spans.get(0).edge())));
    }
    Json.writeStrings(
        json,
        "states",
        spans.stream()
            .filter(span -> span.to() == 1)
            .map(span -> graph.id(graph.head(span.edge())))
            .toList());
    json.writeArrayFieldStart("edges");
    for (EdgeSpan span : spans) {
      json.writeNumber(graph.inputPosition(span.edge()));
    }
    json.writeEndArray();
    writeSteps(graph.geometry().isPresent() ? stepsOf(spans) : List.of(), json);
    json.writeEndObject();
  }

  private List<Step> stepsOf(List<EdgeSpan> spans) {
    List<Step> steps = new ArrayList<>();
    for (EdgeSpan span : spans) {
      int road = roads.computeIfAbsent(Road.of(graph, span.edge()), unseen -> roads.size());
      EdgeLine line = EdgeLine.of(graph, span.edge()).cut(span.from(), span.to());
      double[] drawn = drawnUpTo(span, line);
      for (int i = steps.isEmpty() ? 0 : 1; i < line.size(); i++) {
        if (Lines.isPlaced(line.x(i), line.y(i))) {
          steps.add(
              new Step(
                  line.x(i),
                  line.y(i),
                  line.height(i),
                  road,
                  span.edge(),
                  drawn[i] - drawn[Math.max(0, i - 1)]));
        }
      }
    }
    return steps;
  }

  /** Returns what a span takes from the battery up to each point of its line. */
  private double[] drawnUpTo(EdgeSpan span, EdgeLine line) {
    double[] drawn = new double[line.size()];
    if (battery != NO_BATTERY) {
      CostProfile profile = CostProfile.of(graph, span, battery);
      double[] along = line.distancesFromTail();
      double length = along[along.length - 1];
      double step = Math.pow(10, -graph.objectives().get(battery).decimals());
      for (int i = 1; i < drawn.length; i++) {
        double share = length > 0 ? along[i] / length : 1;
        drawn[i] = step * profile.scaledCostAt(span.from() + share * (span.to() - span.from()));
      }
    }
    return drawn;
  }

  private void writeUnsummed(List<Step> steps, JsonGenerator json) throws IOException {
    if (battery != NO_BATTERY) {
      json.writeArrayFieldStart("drawn");
      for (Step step : steps) {
        json.writeNumber((float) step.drawn());
      }
      json.writeEndArray();
    }
    json.writeObjectFieldStart("worst");
    for (Objective cost : result.graph().objectives()) {
      if (cost.isWorstEdge()) {
        json.writeArrayFieldStart(cost.name());
        for (Step step : steps) {
          json.writeNumber(graph.cost(step.edge(), graph.objectiveIndex(cost.name())));
        }
        json.writeEndArray();
      }
    }
    json.writeEndObject();
  }

  private void writeSteps(List<Step> steps, JsonGenerator json) throws IOException {
    if (!graph.isSummed()) {
      writeUnsummed(steps, json);
    }
    json.writeArrayFieldStart("points");
    for (Step step : steps) {
      json.writeNumber(step.x());
      json.writeNumber(step.y());
    }
    json.writeEndArray();
    json.writeFieldName("roads");
    json.writeArray(steps.stream().mapToInt(Step::road).toArray(), 0, steps.size());
    if (steps.stream().anyMatch(step -> !Double.isNaN(step.height()))) {
      json.writeArrayFieldStart("heights");
      for (Step step : steps) {
        json.writeObject(Double.isNaN(step.height()) ? null : Math.rint(10 * step.height()) / 10);
      }
      json.writeEndArray();
    }
  }

  private void writeRoads(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("roads");
    for (Road road : roads.keySet()) {
      json.writeStartObject();
      json.writeStringField("name", road.name());
      json.writeStringField("kind", road.kind());
      json.writeStringField("surface", road.surface());
      json.writeStringField("structure", road.structure());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
