package org.paretopath.internal.engine.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;
import org.paretopath.internal.engine.support.Deadline;

/**
 * The rectangle of a raster around a query's ends, so that a short trip pays for few cells. Its
 * cells are numbered row by row. One more node, the {@link #outside}, stands for the rest of the
 * raster: it joins the cells at the rim for nothing, so that distances here are lower bounds on the
 * true ones.
 */
public final class Window {
  /** The margin around the ends, as a share of the way between them. */
  private static final double MARGIN = 0.75;

  private static final int LEAST_MARGIN = 2;

  /** The number of cells, and of the node after them. */
  public final int outside;

  public final int start;

  /** Any of these will do. One may be the outside. */
  public final int[] goals;

  /** By the engine's column, and by cell. */
  public final long[][] values;

  // By cell: a bit for each move that leaves it, and for the reverse of each that enters it.
  final char[] leaving;
  final char[] entering;

  /** The cells from which a move may lead outside. */
  final BitSet rim = new BitSet();

  final int[] offsets;
  final int[] factors;

  /** By move: the two cells on a knight's way. */
  final int[] sides;

  private final Trip trip;
  private final Grid grid;
  private final int margin;
  private final int top;
  private final int left;
  private final int rows;
  final int columns;

  /** A query's raster, its order of objectives, and its ends as cells of the raster. */
  public static final class Trip {
    private final Graph graph;
    private final int[] objectiveOf;
    private final @Nullable IntPredicate closed;
    private final int start;
    private final int[] goals;

    public Trip(
        Graph graph, int[] objectiveOf, @Nullable IntPredicate closed, int start, int[] goals) {
      this.graph = graph;
      this.objectiveOf = objectiveOf;
      this.closed = closed;
      this.start = start;
      this.goals = goals;
    }
  }

  /** Returns the first window to try. */
  public static Window around(Trip trip, Deadline deadline) {
    return new Window(trip, 0, deadline);
  }

  /** Returns a window with twice the margin. */
  public Window wider(Deadline deadline) {
    return new Window(trip, 2 * margin, deadline);
  }

  private Window(Trip trip, int leastMargin, Deadline deadline) {
    this.trip = trip;
    grid = trip.graph.grid().orElseThrow();
    int width = grid.columns();
    int from = trip.start;
    int to =
        Arrays.stream(trip.goals)
            .boxed()
            .min(Comparator.comparingDouble(this::wayTo))
            .orElseThrow();
    margin = Math.max(leastMargin, LEAST_MARGIN + (int) (MARGIN * wayTo(to)));
    top = Math.max(0, Math.min(from, to) / width - margin);
    left = Math.max(0, Math.min(from % width, to % width) - margin);
    rows = Math.min(grid.rows(), Math.max(from, to) / width + margin + 1) - top;
    columns = Math.min(width, Math.max(from % width, to % width) + margin + 1) - left;
    outside = rows * columns;
    start = nodeOf(from);
    goals = Arrays.stream(trip.goals).map(this::nodeOf).distinct().toArray();
    offsets = new int[grid.neighbours()];
    factors = new int[offsets.length];
    sides = new int[2 * offsets.length];
    Arrays.setAll(offsets, move -> Grid.offset(move, columns));
    Arrays.setAll(factors, grid::factor);
    Arrays.setAll(sides, i -> Grid.sideOffset(i / 2, i % 2, columns));
    values = new long[trip.objectiveOf.length][outside];
    leaving = new char[outside + 1];
    for (int row = 0; row < rows; row++) {
      deadline.check();
      copyRow(row);
    }
    entering = trip.closed == null ? leaving : close(trip.closed, deadline);
  }

  private double wayTo(int cell) {
    int width = grid.columns();
    int down = cell / width - trip.start / width;
    return Math.hypot(down, cell % width - trip.start % width);
  }

  private int nodeOf(int cell) {
    return nodeAt(cell / grid.columns() - top, cell % grid.columns() - left);
  }

  private int nodeAt(int row, int column) {
    return row >= 0 && row < rows && column >= 0 && column < columns
        ? row * columns + column
        : outside;
  }

  private void copyRow(int row) {
    int first = (top + row) * grid.columns() + left;
    for (int k = 0; k < values.length; k++) {
      long[] copy = values[k];
      int objective = trip.objectiveOf[k];
      for (int column = 0; column < columns; column++) {
        copy[row * columns + column] = trip.graph.cellValue(first + column, objective);
      }
    }
    for (int column = 0; column < columns; column++) {
      int moves = grid.moves(top + row, left + column);
      boolean isNearSide = Math.min(row, column) < 2 || row >= rows - 2 || column >= columns - 2;
      leaving[row * columns + column] = (char) (isNearSide ? within(moves, row, column) : moves);
    }
  }

  /** Returns the moves that stay in the window, and notes a cell that has others. */
  private int within(int moves, int row, int column) {
    int kept = moves;
    for (int move = 0; move < offsets.length; move++) {
      kept &=
          nodeAt(row + Grid.down(move), column + Grid.right(move)) == outside ? ~(1 << move) : -1;
    }
    rim.set(row * columns + column, kept != moves);
    return kept;
  }

  /** Takes the closed edges out of the moves that leave, and returns those that enter. */
  private char[] close(IntPredicate closed, Deadline deadline) {
    char[] back = leaving.clone();
    for (int cell = 0; cell < outside; cell++) {
      if (cell % columns == 0) {
        deadline.check();
      }
      int first = edge(cell, 0);
      for (int moves = leaving[cell]; moves != 0; moves &= moves - 1) {
        int move = Integer.numberOfTrailingZeros(moves);
        if (closed.test(first + move)) {
          leaving[cell] = (char) (leaving[cell] & ~(1 << move));
          back[cell + offsets[move]] = (char) (back[cell + offsets[move]] & ~(1 << (move ^ 1)));
        }
      }
    }
    return back;
  }

  /** Returns the graph's edge for a move from a cell. */
  int edge(int cell, int move) {
    return ((top + cell / columns) * grid.columns() + left + cell % columns) * offsets.length
        + move;
  }

  /** Returns the node that an edge of the graph leaves. */
  int tail(int edge) {
    return nodeOf(trip.graph.tail(edge));
  }

  /** Returns what a move costs, by some values of the cells. */
  long cost(long[] byCell, int cell, int move) {
    long crossed = byCell[cell] + byCell[cell + offsets[move]];
    if (move >= Grid.FIRST_KNIGHT) {
      crossed += byCell[cell + sides[2 * move]] + byCell[cell + sides[2 * move + 1]];
    }
    return crossed * factors[move];
  }

  /** Returns a scaled cost that no path without a loop exceeds. */
  long pathBound(int column) {
    return trip.graph.scaledPathBound(trip.objectiveOf[column]);
  }
}
