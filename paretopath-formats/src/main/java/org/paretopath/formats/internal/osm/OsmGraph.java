package org.paretopath.formats.internal.osm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.internal.elevation.Climbs;
import org.paretopath.formats.internal.elevation.Terrain;
import org.paretopath.formats.internal.geo.Polylines;
import org.paretopath.formats.internal.osm.profile.Direction;
import org.paretopath.formats.internal.osm.profile.Mode;
import org.paretopath.formats.internal.osm.profile.Road;
import org.paretopath.formats.internal.osm.profile.Road.Bed;
import org.paretopath.formats.internal.read.InputFile;
import org.paretopath.formats.internal.read.Reading;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;

/** Makes the graph: a state for each end of a segment, and an edge for each open direction. */
final class OsmGraph {
  private static final String CREDIT = "© OpenStreetMap contributors, ODbL";

  /** Tenths of a metre or second: finer digits are noise, and would only make fronts larger. */
  private static final int DECIMALS = 1;

  private static final double STEPS_PER_UNIT = 10;

  private final Mode mode;
  private final Reading reading;
  private final List<String> objectives;
  private final @Nullable Terrain terrain;
  private final GraphBuilder builder;
  private final RoadEdges edges = new RoadEdges();

  /** Checks the options, so that a slip shows before a large file is read. */
  OsmGraph(InputFile file, Mode mode, Reading reading) throws IOException {
    this.mode = mode;
    this.reading = reading;
    if (reading.options().delays() && mode == Mode.FOOT) {
      throw file.error("--delays needs --profile car or bike");
    }
    Optional<Path> tiles = reading.options().elevation();
    terrain = tiles.isPresent() ? Terrain.in(tiles.get()) : null;
    List<String> offered = new ArrayList<>(List.of("distance", "time", "climb", "stress", "toll"));
    if (tiles.isEmpty()) {
      withdraw(offered, "climb", "--elevation, with SRTM tiles or a GeoTIFF", file);
    }
    if (mode != Mode.CAR) {
      withdraw(offered, "toll", "--profile car", file);
    }
    objectives = reading.choose(offered, offered);
    builder = Graph.builder(objectives).geographic(true).attribution(CREDIT);
    for (String objective : objectives) {
      builder.unit(objective, objective.equals("time") ? "s" : "m");
    }
  }

  private void withdraw(List<String> offered, String objective, String need, InputFile file)
      throws IOException {
    offered.remove(objective);
    if (reading.request().isObjective(objective) || reading.request().isVariable(objective)) {
      throw file.error("the objective " + objective + " needs " + need);
    }
  }

  Graph build(Nodes nodes, List<Segment> segments) throws IOException {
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
    Climbs climbs = new Climbs(stateCount, segments.size());
    if (terrain != null) {
      for (int i = 0; i < segments.size(); i++) {
        Segment segment = segments.get(i);
        survey(climbs, i, segment, states, nodes.line(segment.nodes()));
      }
      climbs.measure(terrain, reading::warn);
      SteepRoads.note(nodes, segments, climbs, reading);
    }
    Delays delays = reading.options().delays() ? new Delays(nodes, segments) : null;
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      double[] line = nodes.line(segment.nodes());
      double[] heights =
          terrain == null
              ? new double[0]
              : climbs.heights(i, states[segment.first()], states[segment.last()], line);
      for (Direction direction : Direction.values()) {
        if (segment.road().kmh(direction) > 0) {
          boolean isForward = direction == Direction.FORWARD;
          int edge =
              builder.addEdge(
                  states[isForward ? segment.first() : segment.last()],
                  states[isForward ? segment.last() : segment.first()]);
          edges.add(segment, direction);
          double wait = delays == null ? 0 : delays.seconds(segment, direction);
          double climb = isForward ? climbs.up(i) : climbs.down(i);
          setCosts(edge, Earth.metres(line), segment.road(), direction, climb, wait);
          draw(edge, line, heights, direction);
        }
      }
    }
    return builder.build();
  }

  /** Returns what the edges of the built graph follow. */
  RoadEdges edges() {
    return edges;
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
      int edge, double metres, Road road, Direction direction, double climb, double wait) {
    for (int k = 0; k < objectives.size(); k++) {
      double cost =
          switch (objectives.get(k)) {
            case "distance" -> metres;
            case "time" ->
                road.seconds(metres, direction) + climb * mode.secondsPerMetreClimbed + wait;
            case "climb" -> climb;
            case "stress" -> metres * road.stress();
            case "toll" -> road.toll() ? metres : 0;
            default -> throw new AssertionError(objectives.get(k));
          };
      builder.cost(edge, k, Math.round(cost * STEPS_PER_UNIT), DECIMALS);
    }
  }

  private void draw(int edge, double[] line, double[] heights, Direction direction) {
    boolean isForward = direction == Direction.FORWARD;
    if (line.length > 4) {
      double[] shape = Polylines.interior(line);
      builder.shape(edge, isForward ? shape : Polylines.reversed(shape));
    }
    if (heights.length > 0) {
      double[] along = new double[heights.length];
      Arrays.setAll(along, i -> heights[isForward ? i : heights.length - 1 - i]);
      builder.heights(edge, along);
    }
  }
}
