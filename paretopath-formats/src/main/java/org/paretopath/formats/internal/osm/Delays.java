package org.paretopath.formats.internal.osm;

import java.util.Arrays;
import java.util.List;
import org.paretopath.formats.internal.osm.profile.Direction;
import org.paretopath.formats.internal.osm.profile.Road;
import org.paretopath.formats.internal.osm.profile.RoadClass;
import org.paretopath.formats.internal.osm.profile.TrafficControl;
import org.paretopath.graph.Earth;

/** The time lost at signals and stop signs. An edge pays for those it passes or ends at. */
final class Delays {
  /** Signals and signs this near to a junction, or to each other, belong to one crossing. */
  private static final double CROSSING_METRES = 30;

  private static final int FEWEST_ARMS = 3;

  private final Nodes nodes;
  private final int[] arms;

  /** Of each node's roads, by the order of {@link RoadClass}. */
  private final int[] highestRank;

  private final int[] lowestRank;

  Delays(Nodes nodes, List<Segment> segments) {
    this.nodes = nodes;
    arms = new int[nodes.count()];
    highestRank = new int[nodes.count()];
    lowestRank = new int[nodes.count()];
    Arrays.fill(highestRank, Integer.MAX_VALUE);
    for (Segment segment : segments) {
      for (int node : new int[] {segment.first(), segment.last()}) {
        arms[node]++;
        highestRank[node] = Math.min(highestRank[node], segment.road().rank());
        lowestRank[node] = Math.max(lowestRank[node], segment.road().rank());
      }
    }
  }

  double seconds(Segment segment, Direction direction) {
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
