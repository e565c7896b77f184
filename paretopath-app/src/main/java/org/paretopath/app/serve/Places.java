package org.paretopath.app.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paretopath.app.serve.http.Parameters;
import org.paretopath.app.serve.http.Reply;
import org.paretopath.formats.geo.Gazetteer;
import org.paretopath.formats.geo.NamedPlace;
import org.paretopath.formats.geo.Place;
import org.paretopath.formats.geo.PointText;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Graph;
import org.paretopath.graph.MapFeature;
import org.paretopath.graph.Metadata;
import org.paretopath.options.Quantities;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;

/** Answers the requests about places: what a name may mean, and where a point joins the graph. */
final class Places {
  private static final int USUAL_SUGGESTIONS = 10;
  private static final int MOST_SUGGESTIONS = 100;
  private static final double FARTHEST_COORDINATE = 1e100;

  private final Planner network;
  private final Graph graph;

  Places(Planner network) {
    this.network = network;
    graph = network.graph();
  }

  static boolean hasNames(Graph graph) {
    Metadata metadata = graph.metadata();
    boolean onMap =
        metadata.features().stream().anyMatch(feature -> feature.kind() == MapFeature.Kind.PLACE)
            || metadata.edgeAttributes().names().contains("name");
    return !metadata.stateNames().isEmpty() || (onMap && graph.geometry().isPresent());
  }

  void search(Parameters parameters, Reply reply) throws IOException {
    String text = parameters.required("q", any -> any);
    int limit = parameters.optional("limit", Quantities::count).orElse(USUAL_SUGGESTIONS);
    parameters.refuseOthers();
    if (limit > MOST_SUGGESTIONS) {
      throw new IllegalArgumentException("limit: it is at most " + MOST_SUGGESTIONS);
    }
    boolean isPoint = PointText.isPoint(text);
    Gazetteer names = network.gazetteer();
    List<NamedPlace> found = isPoint ? List.of() : names.suggest(text, limit);
    reply.json(
        json -> {
          json.writeBooleanField(
              "literal", isPoint || graph.hasState(text) || graph.hasState(text.strip()));
          json.writeArrayFieldStart("places");
          for (NamedPlace place : found) {
            json.writeStartObject();
            json.writeStringField("name", place.name());
            json.writeStringField("kind", place.type());
            json.writeStringField("near", place.locality());
            json.writeStringField("at", names.reference(place));
            writePosition(json, place.x(), place.y());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  void place(Parameters parameters, Reply reply) throws IOException {
    Snapper view =
        network.snapper(
            Query.defaults()
                .withAll(Query.SNAP, parameters.all("snap", any -> any))
                .withAll(Query.SNAP_WITHIN, parameters.all("snap-within", any -> any)));
    Optional<String> text = parameters.optional("at", any -> any);
    Optional<Place> named = parameters.optional("at", at -> network.pin(at, view).place());
    Optional<Double> x = parameters.optional("x", Places::coordinate);
    Optional<Double> y = parameters.optional("y", Places::coordinate);
    parameters.refuseOthers();
    if (x.isPresent() != y.isPresent() || x.isPresent() == named.isPresent()) {
      throw new IllegalArgumentException("give either at, or x and y");
    }
    Place place = named.orElseGet(() -> view.nearest(x.orElseThrow(), y.orElseThrow()));
    double[] at = view.coordinates(place);
    Optional<String> name = hasNames(graph) ? name(text.orElse(""), place, at) : Optional.empty();
    reply.json(
        json -> {
          json.writeStringField("id", place.id());
          writePosition(json, at[0], at[1]);
          if (place.snapDistance().isPresent()) {
            json.writeNumberField("distance", place.snapDistance().getAsDouble());
          }
          if (name.isPresent()) {
            json.writeStringField("name", name.get());
          }
        });
  }

  /** Returns the name that was asked for as the map spells it, or else that of what lies there. */
  private Optional<String> name(String text, Place place, double[] at) {
    Gazetteer names = network.gazetteer();
    return names.find(text).stream()
        .filter(
            found -> network.isName(text) || Arrays.equals(at, new double[] {found.x(), found.y()}))
        .map(NamedPlace::fullName)
        .findFirst()
        .or(() -> nodeName(place.id()))
        .or(() -> Double.isNaN(at[0]) ? Optional.empty() : names.nameAt(at[0], at[1]));
  }

  private Optional<String> nodeName(String id) {
    return graph.metadata().stateNames().entrySet().stream()
        .filter(named -> named.getValue().contains(id))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static void writePosition(JsonGenerator json, double x, double y) throws IOException {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      json.writeNumberField("x", x);
      json.writeNumberField("y", y);
    }
  }

  private static double coordinate(String text) {
    try {
      double value = Double.parseDouble(text);
      if (Math.abs(value) <= FARTHEST_COORDINATE) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a number", e);
    }
    throw new IllegalArgumentException("'" + text + "' is out of range");
  }
}
