package org.paretopath.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretopath.collect.CompactLongs;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.Grid;

/**
 * A seeded raster, and the same moves as a graph with stored edges. Those are written out from the
 * manual's rules, without any of the raster's own code.
 */
public final class RandomRaster {
  public final Graph cells;
  public final Graph edges;

  private final int rows;
  private final int columns;
  private final long[][] values;
  private final BitSet closed = new BitSet();

  /**
   * Makes one of up to {@code side} cells each way, with values of two decimals and cells of size
   * 2.5.
   */
  public RandomRaster(Random random, int side, int objectives) {
    rows = 1 + side / 3 + random.nextInt(side - side / 3);
    columns = 1 + side / 3 + random.nextInt(side - side / 3);
    int neighbours = 4 << random.nextInt(3);
    double closedShare = new double[] {0, 0.1, 0.35}[random.nextInt(3)];
    IntStream.range(0, rows * columns)
        .forEach(cell -> closed.set(cell, random.nextDouble() < closedShare));
    values = new long[objectives][];
    List<Grid.Layer> layers = new ArrayList<>();
    for (int k = 0; k < objectives; k++) {
      long[] own = layer(random);
      values[k] = own;
      layers.add(
          new Grid.Layer("c" + k, "", CompactLongs.of(own.length, cell -> own[cell]), 2, false));
    }
    cells =
        new Grid(rows, columns, neighbours, new BigDecimal("2.5"), closed)
            .graph(layers, i -> 2.5 * (i % 2 == 0 ? i / 2 % columns : -(i / 2 / columns)), false);
    GraphBuilder builder = Graph.builder(cells.objectiveNames());
    IntStream.range(0, rows * columns)
        .forEach(cell -> builder.addState(cell / columns + ":" + cell % columns));
    for (int cell = 0; cell < rows * columns; cell++) {
      for (int down = -2; down <= 2; down++) {
        for (int right = -2; right <= 2; right++) {
          int squared = down * down + right * right;
          if (squared == 1
              || (squared == 2 && neighbours > 4)
              || (squared == 5 && neighbours > 8)) {
            addMove(cell / columns, cell % columns, down, right, builder);
          }
        }
      }
    }
    edges = builder.build();
  }

  /**
   * Few classes, so that routes tie; or noise; or a dear middle, so that routes leave their window.
   */
  private long[] layer(Random random) {
    int kind = random.nextInt(4);
    long[] classes = {random.nextInt(2) * 100, 180, 600};
    long[] layer = new long[rows * columns];
    for (int cell = 0; cell < layer.length; cell++) {
      int row = cell / columns;
      int column = cell % columns;
      int fromBorder =
          Math.min(Math.min(row, rows - 1 - row), Math.min(column, columns - 1 - column));
      layer[cell] =
          switch (kind) {
            case 0 -> classes[random.nextInt(classes.length)];
            case 1 -> random.nextInt(1 + 300 * fromBorder * fromBorder);
            case 2 -> 100 + random.nextInt(900);
            default -> random.nextInt(50) == 0 ? 50_000_000 : random.nextInt(3);
          };
    }
    return layer;
  }

  private int open(int row, int column) {
    boolean inside = row >= 0 && row < rows && column >= 0 && column < columns;
    return inside && !closed.get(row * columns + column) ? row * columns + column : -1;
  }

  private void addMove(int row, int column, int down, int right, GraphBuilder builder) {
    int squared = down * down + right * right;
    // A line between two centres spends a like share of its way in each cell that it crosses.
    int[] crossed =
        DoubleStream.of(0.1, 0.4, 0.6, 0.9)
            .mapToInt(
                share ->
                    open(
                        row + (int) Math.round(share * down),
                        column + (int) Math.round(share * right)))
            .distinct()
            .toArray();
    boolean slips = squared == 2 && open(row + down, column) < 0 && open(row, column + right) < 0;
    if (!slips && Arrays.stream(crossed).allMatch(cell -> cell >= 0)) {
      var length =
          new BigDecimal(squared == 1 ? "1" : squared == 2 ? "1.4142" : "2.2361")
              .multiply(new BigDecimal("2.5"));
      int edge = builder.addEdge(crossed[0], crossed[crossed.length - 1]);
      for (int k = 0; k < values.length; k++) {
        long[] own = values[k];
        BigDecimal sum =
            BigDecimal.valueOf(Arrays.stream(crossed).mapToLong(cell -> own[cell]).sum(), 2);
        builder.cost(edge, k, sum.divide(BigDecimal.valueOf(crossed.length)).multiply(length));
      }
    }
  }
}
