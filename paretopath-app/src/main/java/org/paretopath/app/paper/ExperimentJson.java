package org.paretopath.app.paper;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.paretopath.analysis.Experiment.Summary;
import org.paretopath.app.text.Json;

/** The experiment as JSON: the comparison with the most objectives, and inside it the others. */
final class ExperimentJson {
  private final JsonGenerator json;

  private ExperimentJson(JsonGenerator json) {
    this.json = json;
  }

  static void write(OutputStream out, List<Trip> trips, List<Comparison> comparisons)
      throws IOException {
    JsonGenerator json = Json.generator(out);
    var writer = new ExperimentJson(json);
    json.writeStartObject();
    json.writeNumberField("queries", trips.size());
    writer.comparison(comparisons.get(comparisons.size() - 1));
    json.writeArrayFieldStart("fewer_objectives");
    for (Comparison comparison : comparisons.subList(0, comparisons.size() - 1)) {
      json.writeStartObject();
      writer.comparison(comparison);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("pairs");
    for (Trip trip : trips) {
      json.writeArray(new String[] {trip.from(), trip.to()}, 0, 2);
    }
    json.writeEndArray();
    json.writeEndObject();
    Json.endLine(json);
  }

  private void comparison(Comparison comparison) throws IOException {
    Json.writeStrings(json, "objectives", comparison.graph.objectiveNames());
    json.writeNumberField("measured", comparison.measured());
    json.writeNumberField("unreachable", comparison.unreachable());
    json.writeNumberField("cut_off", comparison.cutOff());
    json.writeNumberField("errors", comparison.errors());
    json.writeArrayFieldStart("skipped");
    for (Comparison.Skipped query : comparison.skipped) {
      json.writeStartObject();
      json.writeStringField("from", query.trip().from());
      json.writeStringField("to", query.trip().to());
      json.writeStringField("status", query.status());
      if (!query.trip().problem().isEmpty()) {
        json.writeStringField("message", query.trip().problem());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("orders");
    for (Map.Entry<String, Summary> entry : comparison.summaries().entrySet()) {
      json.writeObjectFieldStart(entry.getKey());
      summary(entry.getValue());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  /** A mean of no queries is null, and their curves are empty. */
  private void summary(Summary summary) throws IOException {
    boolean any = summary.queries() > 0;
    json.writeNumberField("first", any ? rounded(summary.first()) : null);
    json.writeNumberField("mid", any ? rounded(summary.mid()) : null);
    json.writeNumberField("last", any ? rounded(summary.last()) : null);
    json.writeNumberField("expanded", summary.expansions());
    json.writeNumberField("millis", rounded(summary.millis()));
    curve("curve", any ? summary.curve() : new double[0]);
    curve("best", any ? summary.best() : new double[0]);
  }

  private void curve(String name, double[] values) throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values) {
      json.writeNumber(rounded(value));
    }
    json.writeEndArray();
  }

  private static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros();
  }
}
