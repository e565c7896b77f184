package org.paretopath.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paretopath.collect.CompactLongs;

/**
 * The square cells of a raster, and the moves between them. In its {@link #graph}, cell {@code row
 * * columns + column} is a state with the id {@code ROW:COLUMN}, and its moves are the edges from
 * {@code cell * neighbours} on. No edge is stored. The number of a move that is barred belongs to a
 * free loop, which no state lists among its edges.
 *
 * <p>A move costs the mean of the cells that it crosses, times its length. It crosses no closed
 * cell, and does not slip between two that touch at a corner. So each move costs the same both
 * ways.
 */
public final class Grid {
  /** The most cells that a grid can have. */
  public static final int MAX_CELLS = 130_000_000;

  /** Moves from this one on are the knight's, which cross two cells on their way. */
  public static final int FIRST_KNIGHT = 8;

  private static final int FIRST_DIAGONAL = 4;

  // By move. Each is followed or preceded by its reverse, so that is `move ^ 1`.
  private static final int[] DOWN = {0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 2, -2, 2, -2};
  private static final int[] RIGHT = {1, -1, 0, 0, 1, -1, -1, 1, 2, -2, -2, 2, 1, -1, -1, 1};

  /** Of a straight, a diagonal and a knight's move, in ten-thousandths of a cell. */
  private static final int[] LENGTHS = {10_000, 14_142, 22_361};

  private static final Pattern ID = Pattern.compile("(0|[1-9]\\d{0,8}):(0|[1-9]\\d{0,8})");

  /** The side of the square around a cell that holds all its moves. */
  private static final int AROUND = 5;

  private final int rows;
  private final int columns;
  private final int neighbours;
  private final BigDecimal cellSize;

  /** A bit for each open cell, within a frame of two closed ones. */
  private final long[] open;

  // By move: the cells around that must all be open, and those of which one must be.
  private final int[] needsAll;
  private final int[] needsAny;

  private final int[] factors;

  /** The factors are lengths divided by the cells crossed, in steps of this share of a cell. */
  private final BigDecimal factorStep;

  /**
   * The cost of each cell in one objective, for each unit of length.
   *
   * @param values by cell, in steps of 10<sup>-decimals</sup>. They add up to at most {@link
   *     #mostTotal}, and must not change
   * @param rounded whether any value had more digits
   */
  public record Layer(
      String name, String unit, CompactLongs values, int decimals, boolean rounded) {}

  /** Takes 4, 8 or 16 neighbours, and the cells that no move may touch. */
  public Grid(int rows, int columns, int neighbours, BigDecimal cellSize, BitSet closed) {
    checkSize(rows, columns);
    if ((neighbours != 4 && neighbours != 8 && neighbours != 16) || cellSize.signum() <= 0) {
      throw new IllegalArgumentException("a cell has 4, 8 or 16 neighbours, and a size above 0");
    }
    this.rows = rows;
    this.columns = columns;
    this.neighbours = neighbours;
    this.cellSize = cellSize;
    var framed = new BitSet();
    for (int row = 0; row < rows; row++) {
      framed.set(bit(row, 0), bit(row, columns));
    }
    closed.stream().forEach(cell -> framed.clear(bit(cell / columns, cell % columns)));
    open = Arrays.copyOf(framed.toLongArray(), bit(rows + 2, 0) / Long.SIZE + 2);
    needsAll = new int[neighbours];
    needsAny = new int[neighbours];
    factors = new int[neighbours];
    int divisor = neighbours == 4 ? 20_000 : neighbours == 8 ? 4 : 1;
    factorStep = BigDecimal.valueOf(25L * divisor, 6);
    for (int move = 0; move < neighbours; move++) {
      boolean knight = move >= FIRST_KNIGHT;
      int sides =
          around(sideRow(move, 0), sideColumn(move, 0))
              | around(sideRow(move, 1), sideColumn(move, 1));
      needsAll[move] = around(0, 0) | around(DOWN[move], RIGHT[move]) | (knight ? sides : 0);
      needsAny[move] = around(DOWN[move], 0) | around(0, RIGHT[move]) | (knight ? sides : 0);
      factors[move] = lengthOf(move) * (knight ? 1 : 2) / divisor;
    }
  }

  /** Throws {@link IllegalArgumentException} unless a grid can have this size. */
  public static void checkSize(long rows, long columns) {
    if (rows < 1 || columns < 1 || (double) rows * columns > MAX_CELLS) {
      throw new IllegalArgumentException(
          "a raster has 1 to %s cells, not %s by %s".formatted(MAX_CELLS, columns, rows));
    }
  }

  private int bit(int row, int column) {
    return (row + 2) * (columns + 4) + column + 2;
  }

  private static int around(int down, int right) {
    return 1 << ((down + 2) * AROUND + right + 2);
  }

  private static int lengthOf(int move) {
    return LENGTHS[move < FIRST_DIAGONAL ? 0 : move < FIRST_KNIGHT ? 1 : 2];
  }

  private static int sideRow(int move, int side) {
    return side == 0 ? DOWN[move] / 2 : DOWN[move] - DOWN[move] / 2;
  }

  private static int sideColumn(int move, int side) {
    return side == 0 ? RIGHT[move] / 2 : RIGHT[move] - RIGHT[move] / 2;
  }

  /**
   * Returns the graph of these cells, with an objective for each layer.
   *
   * @param coordinates gives the x of a cell's centre at twice its number, and its y after that
   * @param geographic whether those are longitudes and latitudes
   */
  public Graph graph(List<Layer> layers, IntToDoubleFunction coordinates, boolean geographic) {
    return new Graph(
        new GridTopology(this),
        layers.stream().map(this::costs).toList(),
        new Geometry(geographic, coordinates, new PackedRows(2), new PackedRows(1)),
        "",
        Metadata.NONE);
  }

  private Costs costs(Layer layer) {
    long total = 0;
    for (int cell = 0; cell < rows * columns; cell++) {
      long value = layer.values.get(cell);
      if (value < 0) {
        throw new IllegalArgumentException(layer.name + " is negative in cell " + id(cell));
      } else if (value > mostTotal() - total) {
        throw Costs.tooLarge(layer.name);
      }
      total += value;
    }
    BigDecimal step =
        cellSize.multiply(factorStep).movePointLeft(layer.decimals).stripTrailingZeros();
    int decimals = Math.max(0, Math.min(Objective.FINEST_DECIMALS, step.scale()));
    return Costs.ofCells(
        new Objective(layer.name, layer.unit, decimals, layer.rounded, Accrual.SUM, step),
        layer.values,
        total * mostPaidPerCell());
  }

  /**
   * A path without a loop enters and leaves a cell once, and at most eight knight's moves cross it.
   */
  private long mostPaidPerCell() {
    return neighbours <= FIRST_KNIGHT
        ? 2L * factors[neighbours - 1]
        : 2L * factors[FIRST_DIAGONAL] + 8L * factors[FIRST_KNIGHT];
  }

  /** Returns the most that a layer's values may add up to, so that no path's cost overflows. */
  public long mostTotal() {
    return Graph.MAX_SCALED_PATH_COST / mostPaidPerCell();
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the number of moves of a cell that has them all. */
  public int neighbours() {
    return neighbours;
  }

  /** Returns the side of a cell. */
  public BigDecimal cellSize() {
    return cellSize;
  }

  /** Returns a cell's id. */
  public String id(int cell) {
    return cell / columns + ":" + cell % columns;
  }

  /** Returns the cell with this id, or -1. */
  int find(String id) {
    Matcher parts = ID.matcher(id);
    int row = parts.matches() ? Integer.parseInt(parts.group(1)) : rows;
    int column = row < rows ? Integer.parseInt(parts.group(2)) : columns;
    return column < columns ? row * columns + column : -1;
  }

  /** Returns whether moves may touch a cell. */
  public boolean isOpen(int cell) {
    int bit = bit(cell / columns, cell % columns);
    return (open[bit / Long.SIZE] >>> bit & 1) != 0;
  }

  /** Returns a bit for each move that a cell has. */
  public int moves(int row, int column) {
    int around = 0;
    for (int i = 0; i < AROUND; i++) {
      int bit = bit(row + i - 2, column - 2);
      long bits = open[bit / Long.SIZE] >>> bit | open[bit / Long.SIZE + 1] << 1 << ~bit;
      around |= ((int) bits & ((1 << AROUND) - 1)) << (i * AROUND);
    }
    if (around == (1 << (AROUND * AROUND)) - 1) {
      return (1 << neighbours) - 1;
    }
    int moves = 0;
    for (int move = 0; move < neighbours; move++) {
      if ((around & needsAll[move]) == needsAll[move] && (around & needsAny[move]) != 0) {
        moves |= 1 << move;
      }
    }
    return moves;
  }

  /** Returns how many rows a move goes down. */
  public static int down(int move) {
    return DOWN[move];
  }

  /** Returns how many columns a move goes to the right. */
  public static int right(int move) {
    return RIGHT[move];
  }

  /** Returns how far on a move ends, in rows of this width. */
  public static int offset(int move, int width) {
    return DOWN[move] * width + RIGHT[move];
  }

  /** Returns how far on side 0 or 1 lies, of the two cells on the way of a knight's move. */
  public static int sideOffset(int move, int side, int width) {
    return sideRow(move, side) * width + sideColumn(move, side);
  }

  /** Returns what turns the sum of the values that a move crosses into its scaled cost. */
  public int factor(int move) {
    return factors[move];
  }

  /** Returns the length of an edge, in cells. */
  public double length(int edge) {
    return (double) lengthOf(edge % neighbours) / LENGTHS[0];
  }

  /** Lists the cells that an edge crosses after its tail. */
  public void crossed(int edge, IntConsumer cells) {
    int move = edge % neighbours;
    for (int side = 0; side < 2 && move >= FIRST_KNIGHT; side++) {
      cells.accept(edge / neighbours + sideOffset(move, side, columns));
    }
    cells.accept(edge / neighbours + offset(move, columns));
  }
}
