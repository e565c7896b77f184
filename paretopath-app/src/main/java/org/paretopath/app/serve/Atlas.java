package org.paretopath.app.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.paretopath.SearchOptions;
import org.paretopath.app.serve.http.Parameters;
import org.paretopath.app.serve.http.Reply;
import org.paretopath.app.serve.map.Bounds;
import org.paretopath.app.serve.map.Features;
import org.paretopath.app.serve.map.NetworkLines;
import org.paretopath.app.serve.map.Window;
import org.paretopath.app.text.Json;
import org.paretopath.app.text.Meanings;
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
  private @Nullable NetworkLines lines;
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
      Json.writeAccrual(json, objective);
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
    json.writeBooleanField("whole", NetworkLines.fitsWhole(graph));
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
      features();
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

  void sendRoads(Parameters parameters, Reply reply) throws IOException {
    byte[] roads = lines().encode(window(parameters));
    reply.send("application/octet-stream", out -> out.write(roads));
  }

  void sendFeatures(Parameters parameters, Reply reply) throws IOException {
    Window window = window(parameters);
    Features all = features();
    reply.json(json -> all.write(window, json));
  }

  /** A page asks for a small graph whole, and for a large one view by view. */
  private Window window(Parameters parameters) {
    if (NetworkLines.fitsWhole(graph)) {
      return Window.ALL;
    }
    ToDoubleFunction<String> given = name -> parameters.required(name, Places::coordinate);
    var box =
        new Bounds(
            given.applyAsDouble("left"),
            given.applyAsDouble("bottom"),
            given.applyAsDouble("right"),
            given.applyAsDouble("top"));
    double pixel = given.applyAsDouble("pixel");
    if (pixel <= 0) {
      throw new IllegalArgumentException("pixel: it is above 0");
    }
    return new Window(box, pixel);
  }

  private synchronized NetworkLines lines() {
    if (lines == null) {
      lines = new NetworkLines(graph, bounds());
    }
    return lines;
  }

  private synchronized Features features() {
    if (features == null) {
      features = new Features(graph, bounds(), lines());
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
