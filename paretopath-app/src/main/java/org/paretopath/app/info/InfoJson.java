package org.paretopath.app.info;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import org.paretopath.Index;
import org.paretopath.app.info.GraphFacts.Extent;
import org.paretopath.app.info.GraphFacts.Oddity;
import org.paretopath.app.info.GraphFacts.Range;
import org.paretopath.app.text.Json;
import org.paretopath.app.town.Town;
import org.paretopath.formats.ColumnUse;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.graph.Turns;
import org.paretopath.query.Planner;

/** The report of {@code info}, for a script. */
final class InfoJson {
  private InfoJson() {}

  static void write(Planner network, GraphFacts facts, OutputStream out) throws IOException {
    JsonGenerator json = Json.generator(out);
    json.writeStartObject();
    json.writeStringField("graph", network.name());
    json.writeStringField(
        "format", network.name().equals(Town.NAME) ? "built-in" : network.loaded().format());
    json.writeNumberField("states", network.graph().stateCount());
    json.writeNumberField("edges", facts.edges);
    Turns turns = network.graph().turns();
    if (!turns.isEmpty()) {
      json.writeObjectFieldStart("turns");
      json.writeNumberField("banned", turns.banCount());
      json.writeNumberField("with_cost", turns.count() - turns.banCount());
      json.writeEndObject();
    }
    json.writeArrayFieldStart("objectives");
    for (Range range : facts.ranges) {
      objective(json, range);
    }
    json.writeEndArray();
    Json.writeStrings(json, "available_objectives", network.loaded().availableObjectives());
    json.writeObjectFieldStart("connectivity");
    json.writeNumberField("strong_components", facts.strongComponents);
    json.writeNumberField("largest_strong_component", facts.largestComponent);
    json.writeNumberField("weak_components", facts.weakComponents);
    json.writeEndObject();
    Extent extent = facts.extent().orElse(null);
    if (extent != null) {
      coordinates(json, extent);
    }
    Index index = network.loaded().index().orElse(null);
    if (index != null) {
      json.writeObjectFieldStart("index");
      json.writeNumberField("core_states", index.coreStateCount());
      json.writeNumberField("shortcuts", index.shortcutCount());
      json.writeEndObject();
    }
    json.writeArrayFieldStart("oddities");
    for (Oddity oddity : facts.oddities) {
      json.writeStartObject();
      json.writeStringField("kind", oddity.kind());
      json.writeNumberField("count", oddity.count());
      json.writeStringField("message", oddity.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.writeStrings(json, "warnings", network.loaded().warnings());
    Json.writeStrings(json, "unclear", network.loaded().unclear());
    Json.writeStrings(json, "notes", network.loaded().notes());
    json.writeStringField("attribution", network.graph().attribution());
    reading(json, network.loaded());
    json.writeEndObject();
    Json.endLine(json);
  }

  private static void reading(JsonGenerator json, LoadedGraph loaded) throws IOException {
    if (loaded.dialect().isPresent()) {
      json.writeStringField("dialect", loaded.dialect().get());
    }
    if (loaded.direction().isPresent()) {
      json.writeStringField("direction", loaded.direction().get());
    }
    json.writeArrayFieldStart("columns");
    for (ColumnUse column : loaded.columns()) {
      json.writeStartObject();
      json.writeStringField("name", column.name());
      json.writeBooleanField("objective", column.objective());
      json.writeStringField("reason", column.reason());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void objective(JsonGenerator json, Range range) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", range.objective().name());
    json.writeStringField("unit", range.objective().unit());
    json.writeNumberField("min", range.min());
    json.writeNumberField("max", range.max());
    json.writeNumberField("decimals", range.objective().decimals());
    json.writeBooleanField("rounded", range.objective().rounded());
    json.writeNumberField("zero_edges", range.zeros());
    Json.writeAccrual(json, range.objective());
    json.writeEndObject();
  }

  private static void coordinates(JsonGenerator json, Extent extent) throws IOException {
    json.writeObjectFieldStart("coordinates");
    json.writeBooleanField("geographic", extent.geographic());
    json.writeArrayFieldStart("bbox");
    for (double bound : new double[] {extent.minX(), extent.minY(), extent.maxX(), extent.maxY()}) {
      json.writeNumber(BigDecimal.valueOf(bound));
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
