package org.paretopath;

import java.util.BitSet;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;

/**
 * The cells of a raster that lie near a route. Routes that run side by side through different cells
 * are one corridor to whoever builds it.
 */
final class Swath {
  /** How far it reaches to each side: as a share of the front's shortest route, and in cells. */
  private static final double REACH = 0.025;

  private static final int LEAST_REACH = 1;

  private final Graph graph;
  private final Grid grid;
  private final BitSet cells = new BitSet();

  /** {@code shortest} is in cells. */
  Swath(Graph graph, int[] path, double shortest) {
    this.graph = graph;
    grid = graph.grid().orElseThrow();
    int reach = Math.max(LEAST_REACH, (int) (REACH * shortest));
    for (int edge : path) {
      cover(graph.tail(edge), reach);
    }
  }

  private void cover(int centre, int reach) {
    int width = grid.columns();
    int row = centre / width;
    for (int down = Math.max(-reach, -row);
        down <= Math.min(reach, grid.rows() - 1 - row);
        down++) {
      int half = (int) Math.sqrt((reach + 0.5) * (reach + 0.5) - (double) down * down);
      int first = (row + down) * width;
      cells.set(
          first + Math.max(0, centre % width - half),
          first + Math.min(width, centre % width + half + 1));
    }
  }

  /** Returns how much of a path runs here, in cells. */
  double lengthOf(int[] path) {
    double length = 0;
    for (int edge : path) {
      length += cells.get(graph.tail(edge)) ? grid.length(edge) : 0;
    }
    return length;
  }
}
