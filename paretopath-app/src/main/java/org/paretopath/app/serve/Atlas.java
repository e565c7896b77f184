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
import org.paretopath.app.serve.map.CellPicture;
import org.paretopath.app.serve.map.Features;
import org.paretopath.app.serve.map.NetworkLines;
import org.paretopath.app.serve.map.Window;
import org.paretopath.app.text.Json;
import org.paretopath.app.text.Meanings;
import org.paretopath.app.town.Town;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;
import org.paretopath.graph.Objective;
import org.paretopath.options.Quantities;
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

  /** Present for a raster, which has it in place of lines and features. */
  private final @Nullable CellPicture picture;

  private @Nullable Bounds home;
  private @Nullable NetworkLines lines;
  private @Nullable Features features;

  Atlas(Planner network, Limits limits, TileSource tiles) {
    this.network = network;
    this.limits = limits;
    this.tiles = tiles;
    graph = network.graph();
    bounds = Bounds.of(graph);
    picture = graph.grid().isPresent() ? new CellPicture(graph) : null;
    home = picture == null ? null : bounds();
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
    if (graph.grid().isPresent()) {
      describeRaster(graph.grid().get(), json);
    }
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

  private static void describeRaster(Grid grid, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("raster");
    json.writeNumberField("rows", grid.rows());
    json.writeNumberField("columns", grid.columns());
    json.writeNumberField("cell_size", grid.cellSize());
    json.writeNumberField("neighbours", grid.neighbours());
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
    if (bounds.isPresent() && picture == null) {
      home();
      features();
    }
    network.gazetteer();
  }

  /** Returns a trip that is likely to be long and to have a route. */
  Query farApart() {
    if (picture != null) {
      return picture.someTrip();
    } else if (bounds.isEmpty()) {
      return Query.between(graph.id(0), graph.id(graph.stateCount() - 1));
    }
    Snapper view = isGeographic() ? snapper.onRoads() : snapper;
    Bounds box = home();
    return Query.between(
        view.nearest(box.left(), box.bottom()).id(), view.nearest(box.right(), box.top()).id());
  }

  void sendRoads(Parameters parameters, Reply reply) throws IOException {
    Window window = window(parameters);
    byte[] roads = lines().encode(window);
    reply.send("application/octet-stream", out -> out.write(roads));
  }

  void sendFeatures(Parameters parameters, Reply reply) throws IOException {
    Window window = window(parameters);
    Features all = features();
    reply.json(json -> all.write(window, json));
  }

  void sendLayer(Parameters parameters, Reply reply) throws IOException {
    if (picture == null) {
      throw new IllegalArgumentException("only a raster has layers");
    }
    int objective = parameters.required("name", graph::objectiveIndex);
    int width = parameters.required("width", Quantities::count);
    int height = parameters.required("height", Quantities::count);
    if (Math.max(width, height) > CellPicture.LONGEST_SIDE) {
      throw new IllegalArgumentException(
          "a side has at most " + CellPicture.LONGEST_SIDE + " pixels");
    }
    byte[] pixels = picture.draw(objective, box(parameters), width, height);
    reply.send("application/octet-stream", out -> out.write(pixels));
  }

  private static Bounds box(Parameters parameters) {
    ToDoubleFunction<String> given = name -> parameters.required(name, Places::coordinate);
    return new Bounds(
        given.applyAsDouble("left"),
        given.applyAsDouble("bottom"),
        given.applyAsDouble("right"),
        given.applyAsDouble("top"));
  }

  /** A page asks for a small graph whole, and for a large one view by view. */
  private Window window(Parameters parameters) {
    graph.refuseRaster("a map of roads");
    if (NetworkLines.fitsWhole(graph)) {
      return Window.ALL;
    }
    Bounds box = box(parameters);
    double pixel = parameters.required("pixel", Places::coordinate);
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
