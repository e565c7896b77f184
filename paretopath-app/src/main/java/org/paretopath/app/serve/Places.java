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
  private static final String ONE_FORM = "give either at, or x and y";

  private final Planner network;
  private final Graph graph;

  Places(Planner network) {
    this.network = network;
    graph = network.graph();
  }

  static boolean hasNames(Graph graph) {
    Metadata metadata = graph.metadata();
    boolean onMap =
        metadata.features().stream()
                .anyMatch(
                    feature ->
                        feature.kind() == MapFeature.Kind.PLACE
                            || feature.kind() == MapFeature.Kind.LANDMARK)
            || metadata.edgeAttributes().names().contains("name");
    return !metadata.stateNames().isEmpty() || (onMap && graph.geometry().isPresent());
  }

  void search(Parameters parameters, Reply reply) throws IOException {
    String text = parameters.required("q", any -> any);
    int limit = parameters.optional("limit", Quantities::count).orElse(USUAL_SUGGESTIONS);
    Optional<double[]> near = position(parameters, "give both x and y, or neither");
    parameters.refuseOthers();
    if (limit > MOST_SUGGESTIONS) {
      throw new IllegalArgumentException("limit: it is at most " + MOST_SUGGESTIONS);
    }
    boolean isPoint = PointText.isPoint(text);
    Gazetteer names = network.gazetteer();
    List<NamedPlace> found =
        isPoint
            ? List.of()
            : near.map(at -> names.suggest(text, limit, at[0], at[1]))
                .orElseGet(() -> names.suggest(text, limit));
    int meanings = isPoint ? 0 : names.find(text).size();
    reply.json(
        json -> {
          json.writeBooleanField(
              "literal", isPoint || graph.hasState(text) || graph.hasState(text.strip()));
          json.writeNumberField("matches", meanings);
          json.writeArrayFieldStart("places");
          for (NamedPlace place : found) {
            json.writeStartObject();
            json.writeStringField("name", place.name());
            json.writeStringField("kind", place.type());
            json.writeStringField("near", place.locality());
            json.writeStringField("at", names.reference(place));
            writePosition(json, place.x(), place.y());
            if (near.isPresent() && !Double.isNaN(place.x())) {
              json.writeNumberField(
                  "distance", names.distance(place, near.get()[0], near.get()[1]));
            }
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
    Optional<double[]> position = position(parameters, ONE_FORM);
    parameters.refuseOthers();
    if (position.isPresent() == named.isPresent()) {
      throw new IllegalArgumentException(ONE_FORM);
    }
    Place place =
        named.orElseGet(() -> view.nearest(position.orElseThrow()[0], position.orElseThrow()[1]));
    Optional<double[]> asked = position.or(() -> text.flatMap(this::positionOf));
    double[] at = view.coordinates(place);
    Optional<String> name = hasNames(graph) ? name(text.orElse(""), place, at) : Optional.empty();
    reply.json(
        json -> {
          json.writeStringField("id", place.id());
          writePosition(json, at);
          if (place.snapDistance().isPresent()) {
            json.writeNumberField("distance", place.snapDistance().getAsDouble());
            if (asked.isPresent()) {
              json.writeFieldName("asked");
              json.writeArray(asked.get(), 0, 2);
            }
          }
          if (name.isPresent()) {
            json.writeStringField("name", name.get());
          }
        });
  }

  private static Optional<double[]> position(Parameters parameters, String ifHalf) {
    Optional<Double> x = parameters.optional("x", Places::coordinate);
    Optional<Double> y = parameters.optional("y", Places::coordinate);
    if (x.isPresent() != y.isPresent()) {
      throw new IllegalArgumentException(ifHalf);
    }
    return x.map(any -> new double[] {x.get(), y.orElseThrow()});
  }

  /** Returns where a name or a point lies before it moves to a road. */
  private Optional<double[]> positionOf(String text) {
    return network.isName(text)
        ? network.gazetteer().find(text).stream()
            .findFirst()
            .map(place -> new double[] {place.x(), place.y()})
        : PointText.parse(text).map(point -> new double[] {point.longitude(), point.latitude()});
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

  static void writePosition(JsonGenerator json, double... at) throws IOException {
    if (Double.isFinite(at[0]) && Double.isFinite(at[1])) {
      json.writeNumberField("x", at[0]);
      json.writeNumberField("y", at[1]);
    }
  }

  static double coordinate(String text) {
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
