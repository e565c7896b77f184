package org.paretopath.network.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Metadata;
import org.paretopath.network.elements.Elements;
import org.paretopath.network.elements.SharedPass;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.profile.Conditions;
import org.paretopath.network.profile.Mode;
import org.paretopath.network.profile.Road;
import org.paretopath.network.profile.RoadClass;
import org.paretopath.network.profile.RoadRules;
import org.paretopath.network.reading.CostRequest;
import org.paretopath.network.reading.Reading;

/**
 * The roads of a file that one mode can use. The file is read for the ways and relations, and again
 * for their members, so that memory grows with the roads alone and the order of elements does not
 * matter.
 */
final class Extract {
  /** The attribute that holds a way's id. No tag's key starts with "@". */
  private static final String ID = "@id";

  private record Way(long[] nodeIds, Road road, int attributes) {}

  /** Merged extracts repeat the ways on their common border. */
  private final NavigableMap<Long, Way> ways = new TreeMap<>();

  private final CostRequest request;
  private final EdgeAttributes.Builder attributes = EdgeAttributes.builder();
  private final Ferries ferries = new Ferries();
  private final Map<Long, double[]> timetables;
  private final @Nullable MapFeatures features;
  private final @Nullable Restrictions restrictions;
  private final Nodes nodes;
  private final JunctionBarriers junctionBarriers;
  private final List<Segment> segments = new ArrayList<>();
  private int clippedWays;

  /** Reads the file, and keeps tags, features and relations only if they are needed. */
  Extract(OsmGraph.Decoder file, Mode mode, Reading reading) throws IOException {
    boolean restricted = reading.options().is(ReadOptions.TURN_RESTRICTIONS) && mode != Mode.FOOT;
    request = reading.request();
    Conditions conditions = Conditions.of(mode, reading.options());
    features = reading.options().is(ReadOptions.DETAILS) ? new MapFeatures() : null;
    restrictions = restricted ? new Restrictions(mode, conditions) : null;
    readWays(file, new RoadRules(mode, conditions));
    nodes = new Nodes(nodeUses(), mode, conditions);
    junctionBarriers = new JunctionBarriers(nodes);
    readMembers(file);
    junctionBarriers.openThroughRoads();
    timetables = ferries.timetables(id -> ways.containsKey(id) ? metres(ways.get(id)) : Double.NaN);
    for (var way = ways.pollFirstEntry(); way != null; way = ways.pollFirstEntry()) {
      split(way.getKey(), way.getValue());
    }
  }

  private void readWays(OsmGraph.Decoder file, RoadRules rules) throws IOException {
    Elements roads =
        new Elements() {
          @Override
          public void way(long id, long[] nodeIds, Tags tags) {
            Road road = rules.read(tags);
            if (road != null && nodeIds.length > 1) {
              ways.put(id, new Way(withoutStutter(nodeIds), road, keep(id, tags)));
            } else if (RoadRules.isFerry(tags)) {
              ways.remove(id);
            }
          }
        };
    List<Elements> receivers = new ArrayList<>(List.of(roads, ferries));
    if (restrictions != null) {
      receivers.add(restrictions.relationPass());
    }
    if (features != null) {
      receivers.add(features.outlinePass());
    }
    file.decode(new SharedPass(receivers));
    if (ferries.lacksWays()) {
      file.decode(ferries);
    }
    ferries.describe(rules, roads);
  }

  private long[] nodeUses() {
    long[] uses = new long[ways.values().stream().mapToInt(way -> way.nodeIds.length).sum()];
    int at = 0;
    for (Way way : ways.values()) {
      System.arraycopy(way.nodeIds, 0, uses, at, way.nodeIds.length);
      at += way.nodeIds.length;
    }
    return uses;
  }

  /** Returns the number of a way's record of attributes, or -1 if none are kept. */
  private int keep(long id, Tags tags) {
    if (!request.needsRows() && !tags.isSet("tunnel") && !RoadRules.isFerry(tags)) {
      return -1;
    }
    Map<String, String> values = tags.toMap();
    values.keySet().removeIf(key -> !request.keepsTag(key));
    values.put(ID, Long.toString(id));
    return attributes.addRecord(values);
  }

  private void readMembers(OsmGraph.Decoder file) throws IOException {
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
      missedBarriers |= nodes.add(id, lat, lon, tags) && sawWay;
    }

    @Override
    public void way(long id, long[] nodeIds, Tags tags) {
      sawWay = true;
      RoadClass roadClass = nodes.anyBlocked(nodeIds) ? RoadClass.of(tags) : null;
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

    for (int edge = 0; edge < edges.count(); edge++) {
      if (edges.attributes(edge) >= 0) {
        attributes.assign(edge, edges.attributes(edge));
      }
    }
    return mapped.withEdgeAttributes(attributes.build());
  }

  private static long[] withoutStutter(long[] ids) {
    long[] kept = new long[ids.length];
    int count = 0;
    for (long id : ids) {
      if (count == 0 || kept[count - 1] != id) {
        kept[count++] = id;
      }
    }
    return count == ids.length ? kept : Arrays.copyOf(kept, count);
  }

  /** Nothing is known about the road at a clipped node, so no segment bridges one. */
  private void split(long id, Way way) {
    int[] path = new int[way.nodeIds.length];
    boolean isWhole = true;
    for (int i = 0; i < path.length; i++) {
      path[i] = nodes.find(way.nodeIds[i]);
      isWhole &= nodes.isPresent(path[i]);
    }
    clippedWays += isWhole ? 0 : 1;
    Road road = way.road;
    double[] timetable =
        isWhole && road.timetableSeconds() > 0
            ? new double[] {metres(way), road.timetableSeconds()}
            : timetables.get(id);
    if (timetable != null) {
      road = road.onTimetable(timetable[0], timetable[1]);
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
        segments.add(new Segment(id, part, isBarred ? road.closed() : road, way.attributes));
        start = i;
      }
    }
  }

  /** Returns NaN for a way that the extract has only in part. */
  private double metres(Way way) {
    int[] path = Arrays.stream(way.nodeIds).mapToInt(nodes::find).toArray();
    return Arrays.stream(path).allMatch(nodes::isPresent)
        ? Earth.metres(nodes.line(path))
        : Double.NaN;
  }
}
