package org.paretopath.formats.geo;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;

/**
 * Finds the moves of a raster that touch some areas. It halves the raster again and again, and
 * tests single moves only along the areas' borders.
 */
final class TouchedMoves {
  /** A move reaches this many cells beyond its tail. */
  private static final int REACH = 2;

  private static final int SMALLEST_SIDE = 4;

  private final Graph graph;
  private final Grid grid;
  private final Areas areas;
  private final BitSet touched = new BitSet();

  private TouchedMoves(Graph graph, Areas areas) {
    this.graph = graph;
    this.areas = areas;
    grid = graph.grid().orElseThrow();
  }

  static BitSet of(Graph graph, Areas areas) {
    var moves = new TouchedMoves(graph, areas);
    moves.visit(0, 0, moves.grid.rows(), moves.grid.columns());
    return moves.touched;
  }

  static Envelope envelope(double[] box) {
    return new Envelope(box[0], box[2], box[1], box[3]);
  }

  private void visit(int top, int left, int rows, int columns) {
    Envelope box =
        envelope(
            Cells.bounds(
                graph,
                Math.max(0, top - REACH),
                Math.max(0, left - REACH),
                Math.min(grid.rows(), top + rows + REACH) - 1,
                Math.min(grid.columns(), left + columns + REACH) - 1));
    if (!areas.meets(box)) {
      return;
    }
    boolean inside = areas.covers(box);
    if (inside || Math.max(rows, columns) <= SMALLEST_SIDE) {
      for (int row = top; row < top + rows; row++) {
        int first = row * grid.columns() + left;
        if (inside) {
          touched.set(first * grid.neighbours(), (first + columns) * grid.neighbours());
        } else {
          IntStream.range(first, first + columns).forEach(this::test);
        }
      }
    } else if (rows > columns) {
      visit(top, left, rows / 2, columns);
      visit(top + rows / 2, left, rows - rows / 2, columns);
    } else {
      visit(top, left, rows, columns / 2);
      visit(top, left + columns / 2, rows, columns - columns / 2);
    }
  }

  private void test(int cell) {
    boolean geographic = graph.geometry().orElseThrow().isGeographic();
    for (int i = 0; i < graph.outDegree(cell); i++) {
      int edge = graph.outEdge(cell, i);
      touched.set(edge, areas.touches(EdgeLine.of(graph, edge), geographic));
    }
  }
}
