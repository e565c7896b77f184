package org.paretopath.network.osm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.paretopath.network.profile.Direction;

/** The segment that each edge of the graph follows, and in which direction. */
final class RoadEdges {
  private final List<Segment> segments = new ArrayList<>();
  private final BitSet backward = new BitSet();

  void add(Segment segment, Direction direction) {
    backward.set(segments.size(), direction == Direction.BACKWARD);
    segments.add(segment);
  }

  int count() {
    return segments.size();
  }

  long way(int edge) {
    return segments.get(edge).way();
  }

  int attributes(int edge) {
    return segments.get(edge).attributes();
  }

  /** Returns how many nodes an edge reaches after its tail. */
  int steps(int edge) {
    return segments.get(edge).nodes().length - 1;
  }

  /** Returns the node that an edge reaches after so many steps. */
  int node(int edge, int step) {
    return segments.get(edge).nodes()[backward.get(edge) ? steps(edge) - step : step];
  }

  /** Returns whether the second edge goes back along the first, also on a way drawn twice. */
  boolean isUTurn(int edge, int next) {
    return node(next, 1) == node(edge, steps(edge) - 1);
  }
}
