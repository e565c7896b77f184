package org.paretopath.formats.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.MapFeature;

/**
 * Finds a graph's places, streets and nodes by name, whatever the case, accents and punctuation.
 * The names are those of its {@linkplain Graph#metadata() metadata}, where a street's is the edge
 * attribute {@code name}. Safe to share between threads.
 */
public final class Gazetteer {
  /** {@code fullKey} has the locality's words after the name's. A lower rank is better known. */
  private record Entry(NamedPlace place, String key, String fullKey, int rank, int size) {}

  private static final int NODE_RANK = -1;
  private static final int STREET_RANK = Settlements.OTHER - 1;
  private static final int MAX_TEXT = 200;
  private static final int SHORTEST_MISTYPED = 4;
  private static final double ON_NODE_METRES = 1;
  private static final double ON_STREET_METRES = 60;
  private static final double IN_PLACE_METRES = 10_000;

  private final Snapper snapper;
  private final Graph graph;
  private final boolean geographic;
  private final Settlements settlements;

  /** The best known first. */
  private final List<Entry> entries = new ArrayList<>();

  private final Map<String, List<Entry>> byLetters = new HashMap<>();

  private Gazetteer(Snapper snapper) {
    this.snapper = snapper;
    graph = snapper.graph();
    geographic = graph.geometry().filter(Geometry::isGeographic).isPresent();
    List<MapFeature> places =
        graph.metadata().features().stream()
            .filter(feature -> feature.kind() == MapFeature.Kind.PLACE && geographic)
            .toList();
    settlements = new Settlements(places, Settlements.HAMLET);
    addPlaces(places);
    graph.geometry().ifPresent(this::addStreets);
    graph.metadata().stateNames().forEach((name, ids) -> ids.forEach(id -> addNode(name, id)));
    entries.sort(
        Comparator.comparingInt(Entry::rank)
            .thenComparingInt(entry -> -entry.size())
            .thenComparing(Entry::key));
    for (Entry entry : entries) {
      byLetters.computeIfAbsent(letters(entry.key()), any -> new ArrayList<>(1)).add(entry);
    }
  }

  /** Gathers the names of a snapper's graph. The two share their spatial indexes. */
  public static Gazetteer of(Snapper snapper) {
    return new Gazetteer(snapper);
  }

  /**
   * Returns what a partly typed name may be, the likeliest first: whole names, then names that
   * start so, have such words, or hold the text anywhere. Only if there are none, names that are
   * one slip of typing away. Among equals, towns come before streets and long streets before short.
   */
  public List<NamedPlace> suggest(String text, int limit) {
    String key = text.length() > MAX_TEXT ? "" : NameKeys.of(text);
    if (key.isEmpty()) {
      return List.of();
    }
    String[] words = key.split("(?= )");
    String letters = letters(key);
    Stream<Predicate<Entry>> tests =
        Stream.of(
            entry -> entry.key().startsWith(key),
            entry -> entry.key().contains(words[0]) && hasAll(entry.fullKey(), words),
            entry -> entry.key().contains(letters));
    List<NamedPlace> found = new ArrayList<>(find(text));
    tests.forEach(test -> addMatches(test, limit, found));
    if (found.isEmpty() && letters.length() >= SHORTEST_MISTYPED) {
      addMatches(entry -> NameKeys.hasNearly(entry.key(), key), limit, found);
    }
    return List.copyOf(found.subList(0, Math.min(limit, found.size())));
  }

  /**
   * Returns all that a whole name may mean. A node or settlement goes before its namesakes among
   * the streets, and the exact spelling before others. "Mill Lane, Ashby" means the one at Ashby.
   */
  public List<NamedPlace> find(String text) {
    List<Entry> found = named(text);
    int comma = text.lastIndexOf(',');
    if (found.isEmpty() && comma > 0) {
      found = at(text.substring(comma + 1), named(text.substring(0, comma)));
    }
    found = preferring(found, entry -> entry.place().name().equals(text.strip()));
    found = preferring(found, entry -> entry.rank() <= Settlements.HAMLET);
    return found.stream().map(Entry::place).toList();
  }

  /** Returns a text that means this place alone: its name, its full name, its id or LAT,LON. */
  public String reference(NamedPlace place) {
    return Stream.of(place.name(), place.fullName())
        .filter(text -> !graph.hasState(text) && find(text).equals(List.of(place)))
        .findFirst()
        .or(place::stateId)
        .orElseGet(() -> new PointText(place.y(), place.x()).toString());
  }

  /** Returns a name for a point: that of a node or street there, or else "near" a settlement. */
  public Optional<String> nameAt(double x, double y) {
    for (Entry entry : entries) {
      if (entry.rank() != NODE_RANK) {
        break;
      }
      if (distance(entry.place(), x, y) <= (geographic ? ON_NODE_METRES : 0)) {
        return Optional.of(entry.place().name());
      }
    }
    if (!geographic) {
      return Optional.empty();
    }
    Optional<String> locality = settlements.near(x, y);
    return snapper
        .roads()
        .nearest(x, y, ON_STREET_METRES, false, spot -> !Streets.name(graph, spot.edge()).isEmpty())
        .map(spot -> Streets.name(graph, spot.edge()) + locality.map(", "::concat).orElse(""))
        .or(() -> locality.map("near "::concat));
  }

  private List<Entry> named(String text) {
    return byLetters.getOrDefault(letters(NameKeys.of(text)), List.of());
  }

  /** Returns the candidates in a locality, or else the nearest to the one place of that name. */
  private List<Entry> at(String locality, List<Entry> candidates) {
    String key = NameKeys.of(locality);
    List<Entry> within =
        candidates.stream().filter(entry -> entry.fullKey().equals(entry.key() + key)).toList();
    List<Entry> centres =
        named(locality).stream().filter(entry -> entry.rank() <= Settlements.HAMLET).toList();
    if (!within.isEmpty() || candidates.isEmpty() || centres.size() != 1) {
      return within;
    }
    NamedPlace centre = centres.get(0).place();
    Entry nearest =
        Collections.min(
            candidates,
            Comparator.comparingDouble(entry -> distance(entry.place(), centre.x(), centre.y())));
    boolean near = distance(nearest.place(), centre.x(), centre.y()) <= IN_PLACE_METRES;
    return near ? List.of(nearest) : List.of();
  }

  private static List<Entry> preferring(List<Entry> found, Predicate<Entry> better) {
    return found.stream().anyMatch(better) ? found.stream().filter(better).toList() : found;
  }

  private void addMatches(Predicate<Entry> test, int limit, List<NamedPlace> found) {
    for (int i = 0; i < entries.size() && found.size() < limit; i++) {
      if (test.test(entries.get(i)) && !found.contains(entries.get(i).place())) {
        found.add(entries.get(i).place());
      }
    }
  }

  private static boolean hasAll(String key, String[] words) {
    return Arrays.stream(words).allMatch(key::contains);
  }

  private static String letters(String key) {
    return key.replace(" ", "");
  }

  private double distance(NamedPlace place, double x, double y) {
    return geographic
        ? Earth.metres(y, x, place.y(), place.x())
        : Math.hypot(x - place.x(), y - place.y());
  }

  private void addPlaces(List<MapFeature> places) {
    var larger = new Settlements(places, Settlements.VILLAGE);
    for (MapFeature place : places) {
      double[] at = place.parts().get(0);
      int rank = Settlements.rank(place.type());
      String locality = rank > Settlements.VILLAGE ? larger.near(at[0], at[1]).orElse("") : "";
      add(place.name(), place.type(), locality, at, Optional.empty(), rank, 0);
    }
  }

  private void addStreets(Geometry geometry) {
    for (Streets.Street street : Streets.of(graph, geometry)) {
      double[] at = {street.x(), street.y()};
      String locality = settlements.near(at[0], at[1]).orElse("");
      add(
          street.name(),
          NamedPlace.STREET,
          locality,
          at,
          Optional.empty(),
          STREET_RANK,
          street.edges());
    }
  }

  private void addNode(String name, String id) {
    if (graph.hasState(id)) {
      double[] at = snapper.coordinates(snapper.resolve(id));
      String locality = settlements.near(at[0], at[1]).orElse("");
      add(name, NamedPlace.NODE, locality, at, Optional.of(id), NODE_RANK, 0);
    }
  }

  private void add(
      String name,
      String type,
      String locality,
      double[] at,
      Optional<String> id,
      int rank,
      int size) {
    String key = NameKeys.of(name);
    if (!key.isEmpty()) {
      var place =
          new NamedPlace(name, type, locality.equals(name) ? "" : locality, at[0], at[1], id);
      entries.add(new Entry(place, key, key + NameKeys.of(locality), rank, size));
    }
  }
}
