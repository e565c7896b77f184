package org.paretopath.formats.internal.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.internal.osm.file.Elements;
import org.paretopath.formats.internal.osm.file.SharedPass;
import org.paretopath.formats.internal.osm.file.Tags;
import org.paretopath.formats.internal.osm.profile.Mode;
import org.paretopath.formats.internal.osm.profile.Road;
import org.paretopath.formats.internal.osm.profile.RoadClass;
import org.paretopath.formats.internal.osm.profile.RoadRules;
import org.paretopath.formats.internal.read.CostRequest;
import org.paretopath.formats.internal.read.Reading;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Metadata;

/**
 * The roads of a file that one mode can use. The file is read for the ways and relations, and again
 * for their members, so that memory grows with the roads alone and the order of elements does not
 * matter.
 */
final class Extract {
  /** The attribute that holds a way's id. No tag's key starts with "@". */
  private static final String ID = "@id";

  @FunctionalInterface
  interface Decoder {
    void decode(Elements elements) throws IOException;
  }

  private record Way(long[] nodeIds, Road road, int attributes) {}

  /** Merged extracts repeat the ways on their common border. */
  private final Map<Long, Way> ways = new TreeMap<>();

  private final CostRequest request;
  private final EdgeAttributes.@Nullable Builder attributes;
  private final @Nullable MapFeatures features;
  private final @Nullable Restrictions restrictions;
  private final Nodes nodes;
  private final JunctionBarriers junctionBarriers;
  private final List<Segment> segments = new ArrayList<>();
  private int clippedWays;

  /** Reads the file, and keeps tags, features and relations only if they are needed. */
  Extract(Decoder file, Mode mode, Reading reading) throws IOException {
    boolean restricted = reading.options().turnRestrictions() && mode != Mode.FOOT;
    request = reading.request();
    attributes = request.needsRows() ? EdgeAttributes.builder() : null;
    features = reading.options().details() ? new MapFeatures() : null;
    restrictions = restricted ? new Restrictions(mode) : null;
    readWays(file, new RoadRules(mode));
    long[] uses = ways.values().stream().flatMapToLong(way -> Arrays.stream(way.nodeIds)).toArray();
    nodes = new Nodes(uses, mode);
    junctionBarriers = new JunctionBarriers(nodes);
    readMembers(file);
    junctionBarriers.openThroughRoads();
    ways.forEach(this::split);
  }

  private void readWays(Decoder file, RoadRules rules) throws IOException {
    List<Elements> receivers = new ArrayList<>();
    receivers.add(
        new Elements() {
          @Override
          public void way(long id, long[] nodeIds, Tags tags) {
            Road road = rules.read(tags);
            if (road != null && nodeIds.length > 1) {
              ways.put(id, new Way(withoutStutter(nodeIds), road, keep(id, tags)));
            }
          }
        });
    if (restrictions != null) {
      receivers.add(restrictions.relationPass());
    }
    if (features != null) {
      receivers.add(features.outlinePass());
    }
    file.decode(new SharedPass(receivers));
  }

  /** Returns the number of a way's record of attributes, or -1 if none are kept. */
  private int keep(long id, Tags tags) {
    if (attributes == null) {
      return -1;
    }
    Map<String, String> values = tags.toMap();
    values.keySet().removeIf(key -> !request.keepsTag(key));
    values.put(ID, Long.toString(id));
    return attributes.addRecord(values);
  }

  private void readMembers(Decoder file) throws IOException {
    var pass = new NodePass();
    List<Elements> receivers = new ArrayList<>(List.of(pass));
    if (restrictions != null) {
      receivers.add(restrictions.memberPass(ways::containsKey));
    }
    if (features != null) {
      receivers.add(features.nodePass());
    }
    file.decode(new SharedPass(receivers));
    receivers.clear();
    if (pass.missedBarriers) {
      receivers.add(pass);
    }
    if (features != null && features.lacksNodes()) {
      receivers.add(features.nodePass());
    }
    if (!receivers.isEmpty()) {
      file.decode(new SharedPass(receivers));
    }
  }

  /**
   * Collects the nodes of the usable ways, and the ways of any kind that meet at their barriers.
   */
  private final class NodePass implements Elements {
    private final Map<Long, Long> wayVersions = new HashMap<>();
    private boolean sawWay;

    /** Whether a barrier came after ways, as Overpass lists them, so that these must come again. */
    private boolean missedBarriers;

    @Override
    public boolean wantsNodes() {
      return true;
    }

    @Override
    public void node(long id, double lat, double lon, Tags tags) {
      nodes.add(id, lat, lon, tags);
      missedBarriers |= sawWay && tags.isSet("barrier");
    }

    @Override
    public void way(long id, long[] nodeIds, Tags tags) {
      sawWay = true;
      RoadClass roadClass = RoadClass.of(tags);
      if (roadClass != null) {
        junctionBarriers.add(id, withoutStutter(nodeIds), roadClass, ways.containsKey(id));
      }
    }

    @Override
    public boolean acceptsVersion(boolean isWay, long id, long version) {
      if (!isWay) {
        return nodes.acceptsVersion(id, version);
      }
      return !ways.containsKey(id) || wayVersions.computeIfAbsent(id, first -> version) == version;
    }
  }

  Nodes nodes() {
    return nodes;
  }

  /** Returns the segments, by way id and then along the way. */
  List<Segment> segments() {
    return segments;
  }

  int barriersBesideRoads() {
    return junctionBarriers.count();
  }

  int clippedWays() {
    return clippedWays;
  }

  /** Returns the relations, unless they were not asked for. */
  @Nullable Restrictions restrictions() {
    return restrictions;
  }

  /** Adds the ways' tags and the map's features, if they were kept. */
  Metadata addDetails(Metadata metadata, RoadEdges edges) {
    Metadata mapped = features == null ? metadata : metadata.withFeatures(features.toList());
    if (attributes == null) {
      return mapped;
    }
    for (int edge = 0; edge < edges.count(); edge++) {
      attributes.assign(edge, Objects.requireNonNull(ways.get(edges.way(edge))).attributes);
    }
    return mapped.withEdgeAttributes(attributes.build());
  }

  private static long[] withoutStutter(long[] ids) {
    return IntStream.range(0, ids.length)
        .filter(i -> i == 0 || ids[i] != ids[i - 1])
        .mapToLong(i -> ids[i])
        .toArray();
  }

  /** Nothing is known about the road at a clipped node, so no segment bridges one. */
  private void split(long id, Way way) {
    int[] path = Arrays.stream(way.nodeIds).mapToInt(nodes::find).toArray();
    boolean isWhole = Arrays.stream(path).allMatch(nodes::isPresent);
    clippedWays += isWhole ? 0 : 1;
    Road road = way.road;
    if (isWhole && road.timetableSeconds() > 0) {
      road = road.onTimetable(Earth.metres(nodes.line(path)));
    }
    int start = 0;
    for (int i = 0; i < path.length; i++) {
      if (!nodes.isPresent(path[i])) {
        start = i + 1;
        continue;
      }
      boolean isLast = i + 1 == path.length || !nodes.isPresent(path[i + 1]);
      if (i > start && (isLast || nodes.endsSegments(path[i]))) {
        boolean isBarred =
            junctionBarriers.closes(id, path[start]) || junctionBarriers.closes(id, path[i]);
        int[] part = Arrays.copyOfRange(path, start, i + 1);
        segments.add(new Segment(id, part, isBarred ? road.closed() : road));
        start = i;
      }
    }
  }
}
