package org.paretopath.app.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.SearchOptions;
import org.paretopath.app.serve.map.Bounds;
import org.paretopath.app.serve.map.Features;
import org.paretopath.app.serve.map.NetworkLines;
import org.paretopath.app.town.Town;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;

/** Answers the requests about the graph itself: what it is, and how it looks. */
final class Atlas {
  private final Planner network;
  private final Graph graph;
  private final Limits limits;
  private final TileSource tiles;
  private final Optional<Bounds> bounds;
  private final Snapper snapper;
  private @Nullable Bounds home;
  private byte @Nullable [] lines;
  private @Nullable Features features;

  Atlas(Planner network, Limits limits, TileSource tiles) {
    this.network = network;
    this.limits = limits;
    this.tiles = tiles;
    graph = network.graph();
    bounds = Bounds.of(graph);
    snapper = network.snapper(Query.defaults().with(Query.SNAP, "junction"));
  }

  void describe(JsonGenerator json) throws IOException {
    json.writeStringField("name", network.name());
    json.writeNumberField("states", graph.stateCount());
    json.writeNumberField("edges", graph.edgeCount());
    json.writeBooleanField("indexed", network.loaded().index().isPresent());
    json.writeStringField("attribution", graph.attribution());
    String profile = graph.metadata().properties().get("profile");
    if (profile != null) {
      json.writeStringField("profile", profile);
    }
    json.writeBooleanField("named", Places.hasNames(graph));
    json.writeArrayFieldStart("objectives");
    for (Objective objective : graph.objectives()) {
      json.writeStartObject();
      json.writeStringField("name", objective.name());
      json.writeStringField("unit", objective.unit());
      json.writeNumberField("decimals", objective.decimals());
      json.writeBooleanField("signed", graph.isSigned(graph.objectiveIndex(objective.name())));
      json.writeStringField("meaning", Meanings.of(objective, graph));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("limits");
    json.writeNumberField("seconds", limits.time().toMillis() / 1000.0);
    json.writeNumberField("bytes", limits.bytes());
    json.writeNumberField("jobs", limits.jobs());
    json.writeNumberField("stops", SearchOptions.MAX_STOPS);
    json.writeEndObject();
    describeMap(json);
    if (network.name().equals(Town.NAME)) {
      describeTown(json);
    }
  }

  private void describeMap(JsonGenerator json) throws IOException {
    if (bounds.isEmpty()) {
      json.writeStringField("coordinates", "none");
      return;
    }
    json.writeStringField("coordinates", isGeographic() ? "geographic" : "planar");
    writeBox(json, "bounds", bounds());
    writeBox(json, "home", home());
    json.writeObjectFieldStart("tiles");
    json.writeStringField("url", tiles.url());
    json.writeStringField("credit", tiles.credit());
    json.writeEndObject();
  }

  private static void describeTown(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("example");
    json.writeStringField("from", Town.START);
    json.writeStringField("to", Town.GOAL);
    json.writeEndObject();
  }

  /** Builds what the page's first requests need. */
  void warmUp() {
    if (bounds.isPresent()) {
      home();
    }
    network.gazetteer();
  }

  /** Returns a trip that is likely to be long and to have a route. */
  Query farApart() {
    if (bounds.isEmpty()) {
      return Query.between(graph.id(0), graph.id(graph.stateCount() - 1));
    }
    Snapper view = isGeographic() ? snapper.onRoads() : snapper;
    Bounds box = home();
    return Query.between(
        view.nearest(box.left(), box.bottom()).id(), view.nearest(box.right(), box.top()).id());
  }

  synchronized byte[] lines() {
    if (lines == null) {
      lines = NetworkLines.encode(graph, bounds());
    }
    return lines;
  }

  synchronized Features features() {
    if (features == null) {
      features = new Features(graph);
    }
    return features;
  }

  private synchronized Bounds home() {
    if (home == null) {
      home = bounds().home(graph, snapper);
    }
    return home;
  }

  private Bounds bounds() {
    return bounds.orElseThrow(() -> new IllegalArgumentException("the graph has no coordinates"));
  }

  private boolean isGeographic() {
    return graph.geometry().orElseThrow().isGeographic();
  }

  private static void writeBox(JsonGenerator json, String name, Bounds box) throws IOException {
    json.writeFieldName(name);
    json.writeArray(new double[] {box.left(), box.bottom(), box.right(), box.top()}, 0, 4);
  }
}
