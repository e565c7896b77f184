package org.paretopath.network.osm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.paretopath.graph.Earth;
import org.paretopath.network.profile.Direction;
import org.paretopath.network.profile.Road;
import org.paretopath.network.profile.RoadClass;
import org.paretopath.network.profile.TrafficControl;

/**
 * What an edge meets at the nodes that it passes or ends at: signals, stop signs, toll booths and
 * gates.
 */
final class Crossings {
  /** Signals and signs this near to a junction, or to each other, belong to one crossing. */
  private static final double CROSSING_METRES = 30;

  private static final int FEWEST_ARMS = 3;

  private final Nodes nodes;

  /** By node: the roads that end there, counted up to those of a junction. */
  private final byte[] arms;

  /** Of each node's roads, by the order of {@link RoadClass}. */
  private final byte[] highestRank;

  private final byte[] lowestRank;
  private final BitSet onTollRoad = new BitSet();

  Crossings(Nodes nodes, List<Segment> segments) {
    this.nodes = nodes;
    arms = new byte[nodes.count()];
    highestRank = new byte[nodes.count()];
    lowestRank = new byte[nodes.count()];
    Arrays.fill(highestRank, Byte.MAX_VALUE);
    for (Segment segment : segments) {
      for (int node : new int[] {segment.first(), segment.last()}) {
        arms[node] = (byte) Math.min(FEWEST_ARMS, arms[node] + 1);
        if (segment.road().forward().toll() || segment.road().backward().toll()) {
          onTollRoad.set(node);
        }
        highestRank[node] = (byte) Math.min(highestRank[node], segment.road().rank());
        lowestRank[node] = (byte) Math.max(lowestRank[node], segment.road().rank());
      }
    }
  }

  /** Whether a booth charges an edge whose road says nothing of a toll. */
  boolean charges(Segment segment, Direction direction) {
    Road road = segment.road();
    int[] path = segment.nodes();
    if (road.tollFree() || road.forward().toll() || road.backward().toll()) {
      return false;
    }
    int tail = direction == Direction.FORWARD ? 0 : path.length - 1;
    for (int i = 0; i < path.length; i++) {
      if (i != tail && nodes.isTollBooth(path[i]) && !onTollRoad.get(path[i])) {
        return true;
      }
    }
    return false;
  }

  /** Whether a gate keeps through traffic off a segment. On a junction, it is the lesser road's. */
  boolean isGated(Segment segment) {
    for (int node : segment.nodes()) {
      if (nodes.isDestinationOnly(node)
          && (arms[node] < FEWEST_ARMS || segment.road().rank() > highestRank[node])) {
        return true;
      }
    }
    return false;
  }

  /** Returns the time lost at signals and stop signs. */
  double seconds(Segment segment, Direction direction) {
    if (Arrays.stream(segment.nodes()).allMatch(node -> nodes.control(node) == null)) {
      return 0;
    }
    int[] path = segment.nodes(direction);
    double length = Earth.metres(nodes.line(path));
    double seconds = 0;
    double passed = 0;
    double lastWait = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < path.length; i++) {
      passed += i == 0 ? 0 : Earth.metres(nodes.line(new int[] {path[i - 1], path[i]}));
      TrafficControl control = nodes.control(path[i]);
      if (control == null) {
        continue;
      }
      double behind = arms[path[0]] >= FEWEST_ARMS ? passed : Double.POSITIVE_INFINITY;
      double ahead =
          arms[path[path.length - 1]] >= FEWEST_ARMS ? length - passed : Double.POSITIVE_INFINITY;
      // On a two-way road, one that stands just after a junction faces the oncoming traffic.
      boolean facesAway =
          i > 0 && segment.road().isTwoWay() && behind < Math.min(ahead, CROSSING_METRES);
      boolean applies =
          control.facing().isEmpty()
              ? !facesAway && !spares(control, path[i], segment.road())
              : control.facing().contains(direction);
      if (applies) {
        boolean isRepeat = control.isSignal() && passed - lastWait < CROSSING_METRES;
        seconds += i == 0 || isRepeat ? 0 : control.seconds();
        lastWait = control.isSignal() && !isRepeat ? passed : lastWait;
      }
    }
    return seconds;
  }

  private boolean spares(TrafficControl control, int node, Road road) {
    return control.minorOnly()
        && arms[node] >= FEWEST_ARMS
        && road.rank() == highestRank[node]
        && road.rank() < lowestRank[node];
  }
}
