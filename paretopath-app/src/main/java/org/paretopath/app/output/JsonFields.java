package org.paretopath.app.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalDouble;
import org.paretopath.Result;
import org.paretopath.Route;
import org.paretopath.Stats;
import org.paretopath.app.text.Json;
import org.paretopath.app.text.Text;
import org.paretopath.formats.QueryRow;
import org.paretopath.formats.geo.Place;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.query.Answer;
import org.paretopath.query.Target;

/** The fields that JSON and GeoJSON results share. */
final class JsonFields {
  private final Graph graph;
  private final JsonGenerator json;

  JsonFields(Graph graph, JsonGenerator json) {
    this.graph = graph;
    this.json = json;
  }

  void ends(Answer answer) throws IOException {
    json.writeStringField("from", answer.from().id());
    if (!answer.isNearest()) {
      json.writeStringField("to", answer.to().id());
    }
    if (!answer.stopIds().isEmpty()) {
      Json.writeStrings(json, "via", answer.stopIds());
    }
    labels(answer.labels());
    snap("from_snap_metres", answer.from());
    snap("to_snap_metres", answer.to());
  }

  /** Writes a route's own goal, if the answer has no one goal. */
  void target(Answer answer, Route route) throws IOException {
    if (answer.isNearest()) {
      Target target = answer.target(route);
      json.writeStringField("to", target.place().id());
      if (target.label() != null) {
        json.writeStringField(QueryRow.TO_LABEL, target.label());
      }
      snap("to_snap_metres", target.place());
    }
  }

  private void labels(Map<String, String> labels) throws IOException {
    for (String kind : QueryRow.LABELS) {
      if (labels.containsKey(kind)) {
        json.writeStringField(kind, labels.get(kind));
      }
    }
  }

  private void snap(String name, Place place) throws IOException {
    if (place.snapDistance().isPresent()) {
      number(name, Text.tenths(place.snapDistance().getAsDouble()));
    }
  }

  void outcome(Answer answer) throws IOException {
    json.writeStringField("status", answer.status().label());
    if (answer.message().isPresent()) {
      json.writeStringField("message", answer.message().get());
    }
    if (answer.hasEpsilon()) {
      OptionalDouble epsilon = answer.result().epsilon();
      if (epsilon.isPresent()) {
        number("epsilon", Text.plain(epsilon.getAsDouble()));
      } else {
        json.writeNullField("epsilon");
      }
    }
    if (answer.isPicked()) {
      json.writeNumberField("found", answer.result().found());
    }
  }

  void error(String from, String to, Map<String, String> labels, String message)
      throws IOException {
    json.writeStringField("from", from);
    json.writeStringField("to", to);
    labels(labels);
    json.writeStringField("status", "error");
    json.writeStringField("message", message);
  }

  void objectives() throws IOException {
    Json.writeStrings(json, "objectives", graph.objectiveNames());
    Json.writeStrings(json, "units", graph.objectives().stream().map(Objective::unit).toList());
  }

  void title(Answer answer, Route route) throws IOException {
    if (answer.isShortlist()) {
      json.writeStringField("title", answer.title(route));
      Json.writeStrings(json, "best_in", answer.bestIn(route));
    }
  }

  void cost(Route route) throws IOException {
    json.writeArrayFieldStart("cost");
    for (int k = 0; k < graph.objectives().size(); k++) {
      json.writeNumber(route.cost(k));
    }
    json.writeEndArray();
    Map<String, BigDecimal> resources = route.resources();
    if (!resources.isEmpty()) {
      json.writeObjectFieldStart("resources");
      for (Map.Entry<String, BigDecimal> used : resources.entrySet()) {
        json.writeNumberField(used.getKey(), used.getValue());
      }
      json.writeEndObject();
    }
  }

  void path(Route route) throws IOException {
    Json.writeStrings(json, "path", route.states());
    json.writeArrayFieldStart("edges");
    for (int edge : route.edges()) {
      json.writeNumber(graph.inputPosition(edge));
    }
    json.writeEndArray();
  }

  void stats(Result result) throws IOException {
    Stats stats = result.stats();
    json.writeObjectFieldStart("stats");
    json.writeNumberField("expanded", stats.expanded());
    json.writeNumberField("generated", stats.generated());
    millis("millis", stats.millis());
    if (result.phases().isPresent()) {
      phases(result.phases().get());
    }
    json.writeEndObject();
  }

  private void phases(Stats phases) throws IOException {
    json.writeNumberField("sums", phases.sums());
    json.writeNumberField("sectors", phases.sectors());
    millis("span_millis", phases.spanMillis());
    json.writeObjectFieldStart("phase_millis");
    millis("heuristic", phases.heuristicMillis());
    millis("graph", phases.graphMillis());
    millis("bounds", phases.boundsMillis());
    millis("search", phases.searchMillis());
    millis("paths", phases.pathsMillis());
    json.writeEndObject();
  }

  private void millis(String name, double millis) throws IOException {
    json.writeNumberField(name, BigDecimal.valueOf(Math.round(millis * 1000), 3));
  }

  private void number(String name, String digits) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(digits);
  }
}
