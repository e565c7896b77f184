package org.paretopath.app.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paretopath.Route;
import org.paretopath.app.text.Json;
import org.paretopath.app.text.Text;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.query.Answer;
import org.paretopath.query.FeatureLines;
import org.paretopath.query.RouteLine;
import org.paretopath.query.RouteLine.Position;

/**
 * Writes one FeatureCollection (RFC 7946) with a feature per route. In a series of results, a query
 * without routes is a feature without a geometry.
 */
final class GeoJsonWriter implements ResultWriter {
  private static final Set<String> PROPERTIES =
      Set.of(
          "from",
          "to",
          "via",
          "heights",
          "from_snap_metres",
          "to_snap_metres",
          "status",
          "epsilon",
          "found",
          "message",
          "route",
          "cost",
          "path",
          "edges");

  private final Graph graph;
  private final Geometry geometry;
  private final Layout layout;
  private final List<String> costNames;
  private final JsonGenerator json;
  private final JsonFields fields;

  GeoJsonWriter(Graph graph, Geometry geometry, OutputStream out, Layout layout)
      throws IOException {
    this.graph = graph;
    this.geometry = geometry;
    this.layout = layout;
    this.costNames = CostColumns.names(graph, layout, PROPERTIES);
    this.json = Json.generator(out).setPrettyPrinter(new FeatureLines());
    this.fields = new JsonFields(graph, json);
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    fields.objectives();
    if (!graph.attribution().isEmpty()) {
      json.writeStringField("attribution", graph.attribution());
    }
    json.writeArrayFieldStart("features");
  }

  @Override
  public void write(Answer answer) throws IOException {
    long number = 0;
    for (Route route : answer.routes()) {
      writeRoute(answer, route, ++number);
    }
    if (!layout.many()) {
      json.writeEndArray();
      fields.ends(answer);
      fields.outcome(answer);
      fields.stats(answer.result());
    } else if (number == 0 || answer.status() != answer.result().status()) {
      startFeature();
      fields.ends(answer);
      fields.outcome(answer);
      endFeature(List.of());
    }
    json.flush();
  }

  private void writeRoute(Answer answer, Route route, long number) throws IOException {
    startFeature();
    fields.ends(answer);
    fields.target(answer, route);
    fields.outcome(answer);
    json.writeNumberField("route", number);
    fields.title(answer, route);
    List<BigDecimal> costs = CostColumns.values(route);
    for (int k = 0; k < costNames.size(); k++) {
      json.writeNumberField(costNames.get(k), costs.get(k));
    }
    fields.cost(route);
    if (!route.hasPath()) {
      endFeature(List.of());
      return;
    }
    if (layout.paths()) {
      fields.path(route);
    }
    List<List<Position>> parts = RouteLine.parts(graph, answer.from(), route);
    if (geometry.hasHeights() && !hasThirdNumbers(parts)) {
      writeHeights(parts);
    }
    endFeature(parts);
  }

  /** Only on request: programs that take a position apart into two numbers must keep working. */
  private boolean hasThirdNumbers(List<List<Position>> parts) {
    return layout.heights() && parts.stream().flatMap(List::stream).allMatch(Position::hasHeight);
  }

  private void writeHeights(List<List<Position>> parts) throws IOException {
    json.writeArrayFieldStart("heights");
    for (List<Position> part : parts) {
      for (Position position : part) {
        json.writeNumber(position.hasHeight() ? Text.tenths(position.height()) : "null");
      }
    }
    json.writeEndArray();
  }

  @Override
  public void writeError(String from, String to, Map<String, String> labels, String message)
      throws IOException {
    startFeature();
    fields.error(from, to, labels, message);
    endFeature(List.of());
    json.flush();
  }

  @Override
  public void finish() throws IOException {
    if (json.getOutputContext().inArray()) {
      json.writeEndArray();
    }
    json.writeEndObject();
    Json.endLine(json);
  }

  private void startFeature() throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
  }

  private void endFeature(List<List<Position>> parts) throws IOException {
    json.writeEndObject();
    json.writeFieldName("geometry");
    RouteLine.write(json, parts, hasThirdNumbers(parts));
    json.writeEndObject();
  }
}
