package org.paretopath.graph;

import java.util.function.IntToDoubleFunction;

/** Where a graph's states lie and how its edges bend. Geographic x is longitude, y latitude. */
public final class Geometry {

  private final boolean geographic;
  private final IntToDoubleFunction points;
  final PackedRows shapes;
  final PackedRows heights;

  Geometry(boolean geographic, IntToDoubleFunction points, PackedRows shapes, PackedRows heights) {
    this.geographic = geographic;
    this.points = points;
    this.shapes = shapes;
    this.heights = heights;
    for (int edge = 0; edge < heights.count(); edge++) {
      int known = heights(edge).length;
      if (known > 0 && known != 2 + shape(edge).length / 2) {
        throw new IllegalArgumentException(
            "edge " + edge + " needs a height for its tail, each point of its shape and its head");
      }
    }
  }

  /** Returns whether the coordinates are WGS 84 degrees. */
  public boolean isGeographic() {
    return geographic;
  }

  /** Returns a state's x, or NaN if it has no coordinates. */
  public double x(int state) {
    return points.applyAsDouble(2 * state);
  }

  /** Returns a state's y, or NaN if it has no coordinates. */
  public double y(int state) {
    return points.applyAsDouble(2 * state + 1);
  }

  /** Returns the points strictly between an edge's ends, from its tail on, as x, y, x, y, …. */
  public double[] shape(int edge) {
    return shapes.get(edge);
  }

  /** Returns whether any edge has heights. */
  public boolean hasHeights() {
    return heights.count() > 0;
  }

  /** Returns the metres at an edge's tail, each point of its shape and its head; or none. */
  public double[] heights(int edge) {
    return heights.get(edge);
  }
}
