package org.paretopath.formats.geo;

import com.carrotsearch.hppc.LongHashSet;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Graph;

/**
 * Tells roughly which roads lie around a point. That is asked for each of a country's names, and
 * snapping them all would take minutes.
 */
final class RoadCells {
  /** What a trip to a point would find. */
  enum Access {
    MAIN_NETWORK,
    CUT_OFF,
    NO_ROAD
  }

  static final int CELL_METRES = 100;

  private final Graph graph;
  private final Grid grid;
  private final BitSet mainStates = new BitSet();
  private final LongHashSet mainCells = new LongHashSet();
  private final LongHashSet otherCells = new LongHashSet();

  /** Only with {@code withCells} can it be asked about points. */
  RoadCells(Snapper snapper, boolean withCells) {
    graph = snapper.graph();
    grid = Grid.ofMetres(CELL_METRES, snapper.isGeographic());
    IntStream.range(0, graph.stateCount())
        .filter(snapper::isOnMainNetwork)
        .forEach(mainStates::set);
    if (mainStates.isEmpty()) {
      // Where all roads are one-way, no part is the main one.
      mainStates.set(0, graph.stateCount());
    }
    for (int edge = 0; withCells && edge < graph.edgeCount(); edge++) {
      mark(EdgeLine.of(graph, edge), isMain(edge) ? mainCells : otherCells);
    }
  }

  private void mark(EdgeLine line, LongHashSet cells) {
    double x = line.x(0);
    double y = line.y(0);
    cells.add(grid.cell(x, y));
    for (int i = 1; i < line.size(); i++) {
      double east = line.x(i) - x;
      double north = line.y(i) - y;
      int steps =
          Math.abs(east) > 180
              ? 1
              : (int) (Math.max(Math.abs(east), Math.abs(north)) / grid.size());
      for (int step = 1; step <= steps; step++) {
        cells.add(grid.cell(x + east * step / steps, y + north * step / steps));
      }
      if (steps > 0) {
        x = line.x(i);
        y = line.y(i);
      }
    }
  }

  boolean isMain(int edge) {
    return mainStates.get(graph.tail(edge)) && mainStates.get(graph.head(edge));
  }

  /** A point whose nearest road is cut off still moves to a main one that is a cell farther. */
  Access at(double x, double y, int metres) {
    int last = metres / CELL_METRES;
    for (int ring = 0; ring <= last; ring++) {
      if (meets(mainCells, x, y, ring)) {
        return Access.MAIN_NETWORK;
      } else if (meets(otherCells, x, y, ring)) {
        return meets(mainCells, x, y, ring + 1) ? Access.MAIN_NETWORK : Access.CUT_OFF;
      }
    }
    return Access.NO_ROAD;
  }

  private boolean meets(LongHashSet cells, double x, double y, int ring) {
    for (int north = -ring; north <= ring; north++) {
      for (int east = -ring; east <= ring; east += Math.abs(north) == ring ? 1 : 2 * ring) {
        if (cells.contains(grid.cell(x, y, east, north))) {
          return true;
        }
      }
    }
    return false;
  }
}
