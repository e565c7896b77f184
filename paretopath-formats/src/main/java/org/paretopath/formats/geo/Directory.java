package org.paretopath.formats.geo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.MapFeature;
import org.paretopath.graph.MapFeature.Kind;

/** A graph's places, by the letters of their names. */
final class Directory {
  /** The places of one name, the best known first. */
  record Entry(String key, List<Listing> places) {}

  /** In its own town, people leave the town out of a main station's name. */
  private static final Pattern MAIN_STATION =
      Pattern.compile("(?i).+[ -](Hauptbahnhof|Hbf|Centraal|Centrale|Central(?: ?station)?)");

  private final Graph graph;

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Localities localities;

  Directory(Snapper snapper) {
    graph = snapper.graph();
    List<MapFeature> features =
        graph.metadata().features().stream()
            .filter(feature -> feature.kind() == Kind.PLACE || feature.kind() == Kind.LANDMARK)
            .filter(feature -> snapper.isGeographic())
            .toList();
    Map<String, List<Listing>> places = new HashMap<>();
    Map<String, Namesakes> namesakes = gather(features);
    if (!namesakes.isEmpty()) {
      var roads = new RoadCells(snapper, !features.isEmpty());
      namesakes.forEach((letters, same) -> places.put(letters, same.places(roads)));
    }
    graph
        .metadata()
        .stateNames()
        .forEach(
            (name, ids) ->
                ids.stream()
                    .filter(graph::hasState)
                    .forEach(
                        id ->
                            places
                                .computeIfAbsent(NameKeys.lettersOf(name), any -> new ArrayList<>())
                                .add(node(name, id, snapper))));
    places.remove("");
    localities =
        new Localities(
            features.stream().filter(feature -> feature.kind() == Kind.PLACE).toList(),
            places.values().stream()
                .flatMap(List::stream)
                .filter(place -> snapper.isGeographic() && !Double.isNaN(place.x()))
                .toList());
    places.values().parallelStream()
        .filter(same -> !same.isEmpty())
        .map(this::entry)
        .sorted(Comparator.comparing(Entry::key))
        .forEachOrdered(entry -> entries.put(NameKeys.letters(entry.key()), entry));
  }

  private Map<String, Namesakes> gather(List<MapFeature> features) {
    Map<String, Namesakes> byLetters = new HashMap<>();
    Map<String, Namesakes> bySpelling = new HashMap<>();
    Function<String, Namesakes> lookUp =
        name -> byLetters.computeIfAbsent(NameKeys.lettersOf(name), any -> new Namesakes(graph));
    for (MapFeature feature : features) {
      bySpelling.computeIfAbsent(feature.name(), lookUp).add(feature.name(), feature);
      Matcher station =
          MAIN_STATION.matcher(feature.type().equals("station") ? feature.name() : "");
      if (station.matches()) {
        bySpelling.computeIfAbsent(station.group(1), lookUp).add(station.group(1), feature);
      }
    }
    Geometry geometry = graph.geometry().filter(any -> graph.grid().isEmpty()).orElse(null);
    for (int edge = 0; geometry != null && edge < graph.edgeCount(); edge++) {
      String name = Namesakes.streetName(graph, edge);
      if (!name.isEmpty()
          && !Double.isNaN(geometry.x(graph.tail(edge)) + geometry.x(graph.head(edge)))) {
        bySpelling.computeIfAbsent(name, lookUp).add(edge);
      }
    }
    return byLetters;
  }

  private static Listing node(String name, String id, Snapper snapper) {
    double[] at = snapper.coordinates(snapper.resolve(id));
    var place = new NamedPlace(name, NamedPlace.NODE, "", at[0], at[1], Optional.of(id));
    return new Listing(place, name, Listing.NODE, 0, true, "");
  }

  private Entry entry(List<Listing> places) {
    List<Listing> located =
        localities.locate(places.stream().sorted(Listing.BEST_KNOWN_FIRST).toList());
    return new Entry(NameKeys.of(located.get(0).spelling()), located);
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  /** Returns the places whose keys pass a test. */
  Stream<Listing> matching(Predicate<String> key) {
    return entries.values().stream()
        .filter(entry -> key.test(entry.key()))
        .flatMap(entry -> entry.places().stream());
  }

  List<Listing> named(String text) {
    Entry entry = entries.get(NameKeys.lettersOf(text));
    return entry == null ? List.of() : entry.places();
  }

  Localities localities() {
    return localities;
  }
}
