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
      List.of(
          "city", "town", "landmark", "village", "suburb", "river", "quarter", "hamlet", "station");
  static final int STREET_RANK = BEFORE_STREETS.size();
  private static final int LAST_RANK = Integer.MAX_VALUE;

  /** About 3 MB. Of a window with more, the least known features are left out. */
  private static final int MOST_COORDINATES = 300_000;

  /** A window with more roads than this has no room for the names of streets and shops. */
  private static final int MOST_NAMED = 20_000;

  private static final int SMALLEST_PIXELS = 3;
  private static final Comparator<Feature> BEST_KNOWN_FIRST =
      Comparator.comparingInt(Feature::rank).thenComparingInt(feature -> -feature.size());

  /** Five decimals of a degree are about a metre. */
  private static final double STEPS_PER_DEGREE = 1e5;

  private final List<Feature> features = new ArrayList<>();
  private final Graph graph;
  private final NetworkLines roads;
  private final Boxes boxes;
  private final boolean geographic;

  public Features(Graph graph, Bounds bounds, NetworkLines roads) {
    this.graph = graph;
    this.roads = roads;
    Geometry geometry =
        graph
            .geometry()
            .orElseThrow(() -> new IllegalArgumentException("the graph has no coordinates"));
    geographic = geometry.isGeographic();
    for (MapFeature feature : graph.metadata().features()) {
      if (feature.kind() != MapFeature.Kind.DROPPED_ROAD
          && feature.kind() != MapFeature.Kind.ADDRESSES) {
        String kind = feature.kind().name().toLowerCase(Locale.ROOT);
        features.add(
            new Feature(kind, feature.type(), feature.name(), feature.parts(), rank(feature)));
      }
    }
    graph.metadata().stateNames().forEach((name, ids) -> addNodes(name, ids, graph, geometry));
    boxes = new Boxes(features.size(), bounds, geometry);
    for (int i = 0; i < features.size(); i++) {
      for (double[] part : features.get(i).parts()) {
        boxes.include(i, part);
      }
    }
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

  private List<Feature> in(Window window) {
    List<Feature> found = new ArrayList<>();
    boxes
        .meeting(window.box())
        .filter(
            i -> features.get(i).size() == 2 || boxes.span(i) >= SMALLEST_PIXELS * window.pixel())
        .forEach(i -> found.add(features.get(i)));
    int[] edges = roads.edgesIn(window);
    if (edges.length <= MOST_NAMED || window.pixel() == 0) {
      found.addAll(StreetLines.of(graph, edges));
    } else {
      found.removeIf(feature -> feature.size() == 2 && feature.rank() >= STREET_RANK);
    }
    found.sort(BEST_KNOWN_FIRST);
    return found;
  }

  public void write(Window window, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("features");
    long left = window.pixel() == 0 ? Long.MAX_VALUE : MOST_COORDINATES;
    for (Feature feature : in(window)) {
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
