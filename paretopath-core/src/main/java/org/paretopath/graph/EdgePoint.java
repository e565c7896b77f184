package org.paretopath.graph;

import java.io.Serializable;

/**
 * A point on a directed edge.
 *
 * @param edge the graph's edge
 * @param fraction the share of the edge that lies before the point, from 0 to 1
 */
public record EdgePoint(int edge, double fraction) implements Serializable {
  /** Checks the fraction. */
  public EdgePoint {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new IllegalArgumentException("a fraction must be from 0 to 1, not " + fraction);
    }
  }
}
