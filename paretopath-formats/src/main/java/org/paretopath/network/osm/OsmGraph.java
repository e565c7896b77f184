package org.paretopath.network.osm;

import com.carrotsearch.hppc.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.Relief;
import org.paretopath.network.elements.Elements;
import org.paretopath.network.elevation.Climbs;
import org.paretopath.network.elevation.Ground;
import org.paretopath.network.geo.Polylines;
import org.paretopath.network.geo.ThroughTraffic;
import org.paretopath.network.profile.Direction;
import org.paretopath.network.profile.Mode;
import org.paretopath.network.profile.Road;
import org.paretopath.network.profile.Road.Bed;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Source;

/**
 * Makes the graph of an extract: a state for each end of a segment, and an edge for each open
 * direction.
 */
public final class OsmGraph {
  private static final String CREDIT = "© OpenStreetMap contributors, ODbL";

  /** Tenths of a metre or second: finer digits are noise, and would only make fronts larger. */
  private static final int DECIMALS = 1;

  private static final double STEPS_PER_UNIT = 10;

  /** Hands over a file's elements, as often as it is asked. */
  @FunctionalInterface
  public interface Decoder {
    void decode(Elements elements) throws IOException;
  }

  private final Source file;
  private final Mode mode;
  private final Reading reading;
  private final List<String> objectives;
  private final @Nullable Ground ground;
  private final GraphBuilder builder;

  private final BitSet destinationOnly = new BitSet();
  private final DoubleArrayList ascents = new DoubleArrayList();
  private final boolean waits;

  /** Checks the options, so that a slip shows before a large file is read. */
  public OsmGraph(Source file, @Nullable Ground ground, Reading reading) throws IOException {
    this.file = file;
    this.reading = reading;
    this.ground = ground;
    Mode traveller = reading.traveller();
    if (traveller == null) {
      throw file.error(ReadOptions.PROFILE + " must be car, bike or foot on OpenStreetMap");
    }
    mode = traveller;
    if (reading.options().get(ReadOptions.DELAYS).orElse(false) && mode == Mode.FOOT) {
      throw file.error("waits at signals need " + ReadOptions.PROFILE + " car or bike");
    }
    waits = reading.options().is(ReadOptions.DELAYS) && mode != Mode.FOOT;
    List<String> offered = new ArrayList<>(List.of("distance", "time", "climb", "stress", "toll"));
    if (ground == null) {
      withdraw(offered, "climb", ReadOptions.ELEVATION + ", with SRTM tiles or a GeoTIFF");
    }
    if (mode != Mode.CAR) {
      withdraw(offered, "toll", ReadOptions.PROFILE + " car");
    }
    objectives =
        reading.choose(
            offered,
            offered.stream().filter(name -> mode != Mode.CAR || !name.equals("stress")).toList());
    builder = Graph.builder(objectives).geographic(true).attribution(CREDIT);
    for (String objective : objectives) {
      builder.unit(objective, objective.equals("time") ? "s" : "m");
    }
  }

  private void withdraw(List<String> offered, String objective, String need) throws IOException {
    offered.remove(objective);
    if (reading.request().isObjective(objective) || reading.request().isVariable(objective)) {
      throw file.error("the objective " + objective + " needs " + need);
    }
  }

  public Graph read(Decoder decoder) throws IOException {
    // The extract is let go before the turns split the graph, which takes as much memory again.
    Graph graph = withRules(decoder).build();
    return withRelief(withRelief(graph, "climb", 1), "time", mode.secondsPerMetreClimbed);
  }

  private GraphBuilder withRules(Decoder decoder) throws IOException {
    var extract = new Extract(decoder, mode, reading);
    if (extract.segments().isEmpty()) {
      throw file.error(
          extract.clippedWays() == 0
              ? "it has no way that the " + mode.label() + " profile can use"
              : "its ways come without their nodes; in Overpass, ask for them with (._;>;);");
    }
    describe(extract);
    var edges = new RoadEdges();
    Graph plain = build(extract.nodes(), extract.segments(), edges);
    GraphBuilder ruled = plain.toBuilder();
    if (!destinationOnly.isEmpty()) {
      ThroughTraffic.widened(plain, destinationOnly).stream().forEach(ruled::destinationOnly);
    }
    Restrictions restrictions = extract.restrictions();
    if (restrictions != null) {
      new TurnBans(plain, edges, extract.nodes(), restrictions).addTo(ruled, mode, reading);
    }
    return ruled.metadata(
        extract.addDetails(
            plain
                .metadata()
                .withProperties(
                    Map.of(
                        "source",
                        "osm",
                        "profile",
                        mode.label(),
                        "tags",
                        reading.request().keepsAttributes() ? "all" : "some")),
            edges));
  }

  private Graph withRelief(Graph graph, String objective, double perMetre) {
    return ground == null || perMetre == 0 || !objectives.contains(objective)
        ? graph
        : graph.withRelief(objective, edge -> new Relief(perMetre * ascents.get(edge), 0));
  }

  private void describe(Extract extract) {
    reading.direction("by the one-way and access tags that apply to the profile");
    reading.note("the profile is " + mode.label());
    if (extract.clippedWays() > 0) {
      reading.note("ways that end where the extract lacks their nodes: " + extract.clippedWays());
    }
    if (extract.barriersBesideRoads() > 0) {
      reading.note(
          "barriers on junctions that leave the through road open: "
              + extract.barriersBesideRoads());
    }
    if (!extract.nodes().anyTags()) {
      reading.note(
          "no node has tags, so barriers and signals are unknown; in Overpass, ask with 'out body', not 'out skel'");
    }
  }

  private Graph build(Nodes nodes, List<Segment> segments, RoadEdges edges) throws IOException {
    int[] states = new int[nodes.count()];
    Arrays.fill(states, -1);
    int stateCount = 0;
    for (Segment segment : segments) {
      for (int node : new int[] {segment.first(), segment.last()}) {
        if (states[node] < 0) {
          states[node] = addState(nodes, node);
          stateCount++;
        }
      }
    }
    var climbs = new Climbs(stateCount, segments.size());
    if (ground != null) {
      for (int i = 0; i < segments.size(); i++) {
        survey(climbs, i, segments.get(i), states, nodes.line(segments.get(i).nodes()));
      }
      climbs.measure(ground, reading::warn);
      SteepRoads.note(nodes, segments, climbs, reading);
    }
    boolean heightsMatter =
        objectives.contains("climb")
            || (objectives.contains("time") && mode.secondsPerMetreClimbed > 0)
            || reading.request().isVariable("grade");
    var crossings = new Crossings(nodes, segments);
    List<double[]> unknown = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      double[] line = nodes.line(segment.nodes());
      if (ground != null && heightsMatter && climbs.isUnknown(i)) {
        unknown.add(line);
        continue;
      }
      int first = states[segment.first()];
      int last = states[segment.last()];
      Climbs.Profile profile =
          ground == null || climbs.isUnknown(i)
              ? new Climbs.Profile(line, new double[0])
              : climbs.profile(i, first, last, line);
      for (Direction direction : Direction.values()) {
        boolean isForward = direction == Direction.FORWARD;
        if (segment.road().passage(direction).isOpen()) {
          int edge = builder.addEdge(isForward ? first : last, isForward ? last : first);
          edges.add(segment, direction);
          ascents.add(isForward ? climbs.up(i) : climbs.down(i));
          destinationOnly.set(
              edge,
              segment.road().passage(direction).destinationOnly() || crossings.isGated(segment));
          setCosts(edge, Earth.metres(line), segment, direction, crossings);
          draw(edge, profile, isForward);
        }
      }
    }
    if (!unknown.isEmpty()) {
      reading.dropped(ReadOptions.ELEVATION.toString(), unknown);
      reading.warn(
          String.format(
              Locale.ROOT,
              "%d stretches of road lie outside the elevation data, such as at %.4f,%.4f; their climb is unknown, so no route takes them",
              unknown.size(),
              unknown.get(0)[1],
              unknown.get(0)[0]));
    }
    return builder.build();
  }

  private int addState(Nodes nodes, int node) {
    int state = builder.addState(Long.toString(nodes.id(node)));
    builder.coordinates(state, nodes.lon(node), nodes.lat(node));
    if (nodes.isBlocked(node)) {
      builder.terminal(state);
    }
    return state;
  }

  private static void survey(
      Climbs climbs, int index, Segment segment, int[] states, double[] line) {
    int from = states[segment.first()];
    int to = states[segment.last()];
    // Busier roads are built to steadier grades, so a side path must not bend their profile.
    double priority = 1 + 2 * segment.road().stress();
    if (segment.road().bed() == Bed.GROUND) {
      climbs.addOnGround(index, from, to, line, priority);
    } else if (segment.road().bed() == Bed.STRUCTURE) {
      climbs.addStraight(index, from, to, Earth.metres(line), priority);
    }
  }

  private void setCosts(
      int edge, double metres, Segment segment, Direction direction, Crossings crossings) {
    Road.Passage passage = segment.road().passage(direction);
    for (int k = 0; k < objectives.size(); k++) {
      double cost =
          switch (objectives.get(k)) {
            case "distance" -> metres;
            case "time" ->
                passage.seconds(metres)
                    + ascents.get(edge) * mode.secondsPerMetreClimbed
                    + (waits ? crossings.seconds(segment, direction) : 0);
            case "climb" -> ascents.get(edge);
            case "stress" -> metres * segment.road().stress();
            case "toll" -> passage.toll() || crossings.charges(segment, direction) ? metres : 0;
            default -> throw new AssertionError(objectives.get(k));
          };
      builder.cost(edge, k, Math.round(cost * STEPS_PER_UNIT), DECIMALS);
    }
  }

  private void draw(int edge, Climbs.Profile profile, boolean isForward) {
    double[] heights = profile.heights();
    if (profile.line().length > 4) {
      double[] shape = Polylines.interior(profile.line());
      builder.shape(edge, isForward ? shape : Polylines.reversed(shape));
    }
    if (heights.length > 0) {
      builder.heights(
          edge,
          IntStream.range(0, heights.length)
              .mapToDouble(i -> heights[isForward ? i : heights.length - 1 - i])
              .toArray());
    }
  }
}
