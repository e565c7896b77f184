package org.paretopath.network.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.paretopath.graph.MapFeature;
import org.paretopath.graph.MapFeature.Kind;
import org.paretopath.network.elements.Elements;
import org.paretopath.network.elements.Member;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.geo.Polylines;

/** Collects what helps a person to read the map: named places, addresses, waterways and lakes. */
final class MapFeatures {
  private static final Set<String> WATERWAYS = Set.of("river", "canal", "stream");

  /** A feature by the ids of its ways. The inner ones are a lake's islands. */
  private record Outline(Kind kind, String type, String name, List<Long> outer, List<Long> inner) {}

  private final Map<Long, MapFeature> places = new TreeMap<>();
  private final Map<Long, Outline> ways = new TreeMap<>();
  private final Map<Long, Outline> multipolygons = new TreeMap<>();
  private final Set<Long> members = new HashSet<>();
  private final Map<Long, long[]> nodesByWay = new HashMap<>();
  private final Landmarks landmarks = new Landmarks();

  /** The tags of named areas that are relations, by a way of their outline. */
  private final Map<Long, Tags> areas = new HashMap<>();

  private int nodePasses;
  private long[] ids = {};
  private double[] points = {};
  private int plannedWays;

  /** Finds the ways and relations that are water, landmarks or houses. */
  Elements outlinePass() {
    return new Elements() {
      @Override
      public boolean wantsRelations() {
        return true;
      }

      @Override
      public void way(long id, long[] nodeIds, Tags tags) {
        if (nodeIds.length > 1) {
          landmarks.addWay(tags, nodeIds);
        }
        boolean flows = WATERWAYS.contains(tags.get("waterway")) && !tags.isSet("tunnel");
        if (nodeIds.length > 1 && (flows || !waterType(tags).isEmpty())) {
          Kind kind = flows ? Kind.WATERWAY : Kind.WATER;
          String type = flows ? tags.get("waterway") : waterType(tags);
          ways.put(id, new Outline(kind, type, tags.get("name"), List.of(id), List.of()));
          nodesByWay.put(id, nodeIds);
        }
      }

      @Override
      public void relation(long id, List<Member> listed, Tags tags) {
        if (tags.get("type").equals("multipolygon") && !waterType(tags).isEmpty()) {
          List<Long> outer = rings(listed, false);
          List<Long> inner = rings(listed, true);
          multipolygons.put(
              id, new Outline(Kind.WATER, waterType(tags), tags.get("name"), outer, inner));
          members.addAll(outer);
          members.addAll(inner);
        } else if (tags.get("type").equals("multipolygon") && tags.isSet("name")) {
          var kept = new Tags();
          tags.toMap().forEach(kept::put);
          rings(listed, false).stream().findFirst().ifPresent(way -> areas.put(way, kept));
        }
      }
    };
  }

  private static List<Long> rings(List<Member> members, boolean inner) {
    return members.stream()
        .filter(member -> member.type() == Member.Type.WAY)
        .filter(member -> member.role().equals("inner") == inner)
        .map(Member::id)
        .distinct()
        .toList();
  }

  /** Returns an empty string for anything but an area of water. */
  private static String waterType(Tags tags) {
    if (tags.get("natural").equals("water")) {
      return tags.get("water").isEmpty() ? "water" : tags.get("water");
    } else if (tags.get("waterway").equals("riverbank")) {
      return "river";
    }
    return tags.get("landuse").equals("reservoir") ? "reservoir" : "";
  }

  /** Finds the places, the nodes of the ways known so far, and the ways of the multipolygons. */
  Elements nodePass() {
    plannedWays = nodesByWay.size();
    boolean isFirst = nodePasses++ == 0;
    ids =
        LongStream.concat(
                landmarks.nodes(), nodesByWay.values().stream().flatMapToLong(Arrays::stream))
            .sorted()
            .distinct()
            .toArray();
    points = new double[2 * ids.length];
    Arrays.fill(points, Double.NaN);
    return new Elements() {
      @Override
      public boolean wantsNodes() {
        return true;
      }

      @Override
      public void node(long id, double lat, double lon, Tags tags) {
        int node = Arrays.binarySearch(ids, id);
        if (node >= 0) {
          points[2 * node] = lon;
          points[2 * node + 1] = lat;
        }
        if (tags.isSet("place") && !tags.get("name").isEmpty()) {
          List<double[]> point = List.of(new double[] {lon, lat});
          places.put(id, new MapFeature(Kind.PLACE, tags.get("place"), tags.get("name"), point));
        } else if (isFirst && !tags.isEmpty()) {
          landmarks.addNode(tags, lon, lat);
        }
      }

      @Override
      public void way(long id, long[] nodeIds, Tags tags) {
        Tags area = areas.isEmpty() ? null : areas.remove(id);
        if (nodeIds.length > 1 && area != null && isFirst) {
          landmarks.addWay(area, nodeIds);
        }
        if (nodeIds.length > 1 && (area != null || members.contains(id)) && isFirst) {
          nodesByWay.put(id, nodeIds);
        }
      }
    };
  }

  /** Returns whether the last {@link #nodePass} found ways whose nodes take another. */
  boolean lacksNodes() {
    return nodesByWay.size() > plannedWays;
  }

  List<MapFeature> toList() {
    List<MapFeature> features = new ArrayList<>(places.values());
    List<Outline> outlines = new ArrayList<>(multipolygons.values());
    outlines.addAll(ways.values());
    for (Outline outline : outlines) {
      List<double[]> parts = outline.kind == Kind.WATER ? shores(outline) : stretches(outline);
      if (!parts.isEmpty()) {
        features.add(new MapFeature(outline.kind, outline.type, outline.name, parts));
      }
    }
    features.addAll(landmarks.toList(this::line));
    return features;
  }

  private List<double[]> stretches(Outline waterway) {
    long[] nodeIds = Objects.requireNonNull(nodesByWay.get(waterway.outer.get(0)));
    return Polylines.parts(line(nodeIds)).stream().filter(part -> part.length > 2).toList();
  }

  /** An island of a shore that the extract lacks would be drawn as a lake. */
  private List<double[]> shores(Outline water) {
    Rings outer = Rings.join(wholeWays(water.outer));
    List<long[]> rings = new ArrayList<>(outer.closed());
    if (!rings.isEmpty() && outer.wayCount() == water.outer.size()) {
      rings.addAll(Rings.join(wholeWays(water.inner)).closed());
    }
    return rings.stream().map(this::line).toList();
  }

  private List<long[]> wholeWays(List<Long> wayIds) {
    return wayIds.stream()
        .map(nodesByWay::get)
        .filter(Objects::nonNull)
        .filter(nodeIds -> Arrays.stream(line(nodeIds)).noneMatch(Double::isNaN))
        .toList();
  }

  /** A node that the extract lacks is NaN, NaN. */
  private double[] line(long[] nodeIds) {
    double[] line = new double[2 * nodeIds.length];
    for (int i = 0; i < nodeIds.length; i++) {
      System.arraycopy(points, 2 * Arrays.binarySearch(ids, nodeIds[i]), line, 2 * i, 2);
    }
    return line;
  }
}
