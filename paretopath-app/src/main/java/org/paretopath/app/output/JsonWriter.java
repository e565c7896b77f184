package org.paretopath.app.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.paretopath.Route;
import org.paretopath.app.text.Json;
import org.paretopath.graph.Graph;
import org.paretopath.query.Answer;
import org.paretopath.query.RouteLine;

/** Writes each result as one line of JSON, so a series of them is JSON Lines. */
public final class JsonWriter implements ResultWriter {
  private final Graph graph;
  private final boolean lines;
  private final JsonGenerator json;
  private final JsonFields fields;
  private final Layout layout;

  /** With {@code lines}, each route that has a path gets its {@code geometry} as WKB in Base64. */
  public JsonWriter(Graph graph, OutputStream out, Layout layout, boolean lines)
      throws IOException {
    this.graph = graph;
    this.lines = lines;
    this.json = Json.generator(out);
    this.fields = new JsonFields(graph, json);
    this.layout = layout;
  }

  @Override
  public void write(Answer answer) throws IOException {
    json.writeStartObject();
    fields.ends(answer);
    if (!answer.isListing()) {
      fields.outcome(answer);
    }
    fields.objectives();
    json.writeArrayFieldStart("solutions");
    for (Route route : answer.routes()) {
      json.writeStartObject();
      fields.title(answer, route);
      fields.target(answer, route);
      fields.cost(route);
      if (layout.paths() && route.hasPath()) {
        fields.path(route);
        if (lines) {
          json.writeBinaryField(
              "geometry", RouteLine.wkb(RouteLine.parts(graph, answer.from(), route)));
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    if (answer.isListing()) {
      fields.outcome(answer);
    }
    fields.stats(answer.result());
    json.writeEndObject();
    Json.endLine(json);
  }

  @Override
  public void writeError(String from, String to, Map<String, String> labels, String message)
      throws IOException {
    json.writeStartObject();
    fields.error(from, to, labels, message);
    fields.objectives();
    json.writeArrayFieldStart("solutions");
    json.writeEndArray();
    json.writeEndObject();
    Json.endLine(json);
  }
}
