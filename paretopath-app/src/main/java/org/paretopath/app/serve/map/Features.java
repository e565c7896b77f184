package org.paretopath.app.serve.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.MapFeature;

/** What the page draws and names besides the roads, with the best known first. */
public final class Features {
  /** {@code parts} are as a {@link MapFeature}'s. A lower rank gets its name on the map sooner. */
  record Feature(String kind, String type, String name, List<double[]> parts, int rank) {
    int size() {
      return parts.stream().mapToInt(part -> part.length).sum();
    }
  }

  private static final List<String> BEFORE_STREETS =
      List.of("city", "town", "landmark", "village", "suburb", "river", "quarter", "hamlet");
  static final int STREET_RANK = BEFORE_STREETS.size();
  private static final int LAST_RANK = Integer.MAX_VALUE;

  /** About 20 MB. Of a whole country, the least known features are left out. */
  private static final int MOST_COORDINATES = 2_000_000;

  /** Five decimals of a degree are about a metre. */
  private static final double STEPS_PER_DEGREE = 1e5;

  private final List<Feature> features = new ArrayList<>();
  private final boolean geographic;

  public Features(Graph graph) {
    Geometry geometry =
        graph
            .geometry()
            .orElseThrow(() -> new IllegalArgumentException("the graph has no coordinates"));
    geographic = geometry.isGeographic();
    for (MapFeature feature : graph.metadata().features()) {
      if (feature.kind() != MapFeature.Kind.DROPPED_ROAD) {
        String kind = feature.kind().name().toLowerCase(Locale.ROOT);
        features.add(
            new Feature(kind, feature.type(), feature.name(), feature.parts(), rank(feature)));
      }
    }
    graph.metadata().stateNames().forEach((name, ids) -> addNodes(name, ids, graph, geometry));
    features.addAll(StreetLines.of(graph));
    features.sort(Comparator.comparingInt(Feature::rank).thenComparingInt(f -> -f.size()));
  }

  private static int rank(MapFeature feature) {
    int rank = BEFORE_STREETS.indexOf(feature.type());
    return rank >= 0 ? rank : feature.kind() == MapFeature.Kind.WATER ? STREET_RANK : LAST_RANK;
  }

  private void addNodes(String name, List<String> ids, Graph graph, Geometry geometry) {
    for (int state : ids.stream().filter(graph::hasState).mapToInt(graph::state).toArray()) {
      double[] point = {geometry.x(state), geometry.y(state)};
      if (Lines.isPlaced(point[0], point[1])) {
        features.add(new Feature("place", "node", name, List.of(point), STREET_RANK));
      }
    }
  }

  public void write(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("features");
    long left = MOST_COORDINATES;
    for (Feature feature : features) {
      left -= feature.size();
      if (left >= 0) {
        write(feature, json);
      }
    }
    json.writeEndArray();
  }

  private void write(Feature feature, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", feature.kind());
    json.writeStringField("type", feature.type());
    json.writeStringField("name", feature.name());
    json.writeArrayFieldStart("parts");
    for (double[] part : feature.parts()) {
      json.writeStartArray();
      for (double value : part) {
        json.writeNumber(
            geographic ? Math.rint(value * STEPS_PER_DEGREE) / STEPS_PER_DEGREE : value);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
