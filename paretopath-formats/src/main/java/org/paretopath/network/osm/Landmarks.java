package org.paretopath.network.osm;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.paretopath.graph.MapFeature;
import org.paretopath.graph.MapFeature.Kind;
import org.paretopath.network.elements.Tags;

/**
 * Collects what a person may type as the end of a trip, besides streets: named things and
 * addresses.
 */
final class Landmarks {
  /** The keys whose value says what a named thing is, the most telling first. */
  private static final List<String> KEYS =
      List.of(
          "amenity",
          "tourism",
          "leisure",
          "historic",
          "shop",
          "healthcare",
          "office",
          "craft",
          "man_made",
          "natural",
          "landuse",
          "building");

  /** What is named after something else, or too long to be one place. */
  private static final Set<String> NO_PLACES =
      Set.of(
          "information",
          "vending_machine",
          "bicycle_parking",
          "parking_entrance",
          "pipeline",
          "coastline",
          "water");

  /** Things that share a name. A country has millions of houses, so none is an object. */
  private static final class Points {
    /** Each one's type or house number. */
    final List<String> words = new ArrayList<>(1);

    final DoubleArrayList xy = new DoubleArrayList(2);
  }

  /** Where a way's position belongs, once that of its nodes is known. */
  private record Pending(DoubleArrayList xy, int at, long node, long opposite) {}

  private final Map<String, Points> named = new HashMap<>();
  private final Map<String, Points> houses = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();

  void addNode(Tags tags, double lon, double lat) {
    add(tags, xy -> xy.add(lon, lat));
  }

  /** A way lies half way between two of its nodes, which is near enough to find the road by it. */
  void addWay(Tags tags, long[] nodeIds) {
    long middle = nodeIds[nodeIds.length / 2];
    long opposite = nodeIds[0] == nodeIds[nodeIds.length - 1] ? nodeIds[0] : middle;
    add(
        tags,
        xy -> {
          pending.add(new Pending(xy, xy.size(), middle, opposite));
          xy.add(Double.NaN, Double.NaN);
        });
  }

  private void add(Tags tags, Consumer<DoubleArrayList> position) {
    String type = tags.get("name").isEmpty() ? "" : typeOf(tags);
    if (!type.isEmpty()) {
      position.accept(next(named, tags.get("name"), type));
    }
    String numbers = tags.get("addr:housenumber");
    String street = numbers.isEmpty() ? "" : tags.first(List.of("addr:street", "addr:place"));
    if (!street.isEmpty()) {
      for (String number : numbers.split("[;,]", -1)) {
        position.accept(next(houses, street, number.strip()));
      }
    }
  }

  private DoubleArrayList next(Map<String, Points> byName, String name, String word) {
    Points points = byName.computeIfAbsent(name, any -> new Points());
    points.words.add(words.computeIfAbsent(word, same -> same));
    return points.xy;
  }

  /** Returns an empty string for what is no destination, such as a road or a bus line. */
  static String typeOf(Tags tags) {
    String railway = tags.get("railway");
    String highway = tags.get("highway");
    if (railway.equals("station")
        || railway.equals("halt")
        || tags.get("public_transport").equals("station")
        || tags.get("amenity").equals("bus_station")) {
      return "station";
    } else if (tags.isSet("public_transport")
        || railway.equals("tram_stop")
        || highway.equals("bus_stop")) {
      return "stop";
    } else if (tags.get("place").equals("square") || (!highway.isEmpty() && tags.isYes("area"))) {
      return "square";
    } else if (!highway.isEmpty()) {
      // People drive to a pedestrian street, though it is no edge of their graph.
      return highway.equals("pedestrian") ? "pedestrian_street" : "";
    } else if (tags.get("aeroway").equals("aerodrome")) {
      return "airport";
    } else if (tags.isYes("mountain_pass")) {
      return "pass";
    }
    for (String key : KEYS) {
      if (tags.isSet(key)) {
        return NO_PLACES.contains(tags.get(key)) ? "" : tags.isYes(key) ? key : tags.get(key);
      }
    }
    return "";
  }

  /** Returns the nodes whose positions {@link #toList} asks for. */
  LongStream nodes() {
    return pending.stream().flatMapToLong(way -> LongStream.of(way.node, way.opposite));
  }

  /** {@code line} gives the x and y of some nodes, which are NaN where the extract lacks one. */
  List<MapFeature> toList(Function<long[], double[]> line) {
    for (Pending way : pending) {
      double[] ends = line.apply(new long[] {way.node, way.opposite});
      way.xy.set(way.at, (ends[0] + ends[2]) / 2);
      way.xy.set(way.at + 1, (ends[1] + ends[3]) / 2);
    }
    List<MapFeature> features = new ArrayList<>();
    new TreeMap<>(named)
        .forEach(
            (name, points) -> {
              for (int i = 0; i < points.words.size(); i++) {
                double[] at = {points.xy.get(2 * i), points.xy.get(2 * i + 1)};
                if (!Double.isNaN(at[0])) {
                  features.add(
                      new MapFeature(Kind.LANDMARK, points.words.get(i), name, List.of(at)));
                }
              }
            });
    new TreeMap<>(houses).forEach((name, points) -> features.add(addresses(name, points)));
    return features;
  }

  private static MapFeature addresses(String street, Points houses) {
    var numbers = new StringJoiner(";");
    var xy = new DoubleArrayList();
    for (int i = 0; i < houses.words.size(); i++) {
      if (!Double.isNaN(houses.xy.get(2 * i))) {
        numbers.add(houses.words.get(i));
        xy.add(houses.xy.get(2 * i), houses.xy.get(2 * i + 1));
      }
    }
    return new MapFeature(Kind.ADDRESSES, numbers.toString(), street, List.of(xy.toArray()));
  }
}
