package org.paretopath.network.osm;

import java.util.Arrays;
import org.paretopath.network.profile.Direction;
import org.paretopath.network.profile.Road;

/**
 * The part of a way from one junction, barrier or end to the next. Its record of attributes may be
 * -1.
 */
record Segment(long way, int[] nodes, Road road, int attributes) {
  /** Returns the nodes in the order of travel. */
  int[] nodes(Direction direction) {
    int[] path = new int[nodes.length];
    Arrays.setAll(path, i -> nodes[direction == Direction.FORWARD ? i : nodes.length - 1 - i]);
    return path;
  }

  int first() {
    return nodes[0];
  }

  int last() {
    return nodes[nodes.length - 1];
  }
}
