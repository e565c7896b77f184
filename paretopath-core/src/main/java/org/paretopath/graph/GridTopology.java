package org.paretopath.graph;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.paretopath.collect.CompactLongs;

/** The edges that a grid's cells imply. */
final class GridTopology extends Topology {
  private final Grid grid;
  private final int moveBits;
  private final int moveMask;

  GridTopology(Grid grid) {
    super(new StateIds(0, 0), new int[0], new int[0], null, new BitSet(), Turns.NONE, new BitSet());
    this.grid = grid;
    moveBits = Integer.numberOfTrailingZeros(grid.neighbours());
    moveMask = grid.neighbours() - 1;
  }

  @Override
  Optional<Grid> grid() {
    return Optional.of(grid);
  }

  @Override
  int stateCount() {
    return grid.rows() * grid.columns();
  }

  @Override
  int edgeCount() {
    return stateCount() << moveBits;
  }

  @Override
  String id(int state) {
    return grid.id(state);
  }

  @Override
  int find(String id) {
    return grid.find(id);
  }

  @Override
  int tail(int edge) {
    return Objects.checkIndex(edge, edgeCount()) >>> moveBits;
  }

  @Override
  int head(int edge) {
    return tail(edge) + (isMove(edge) ? Grid.offset(edge & moveMask, grid.columns()) : 0);
  }

  private boolean isMove(int edge) {
    return (moves(tail(edge)) >>> (edge & moveMask) & 1) != 0;
  }

  private int moves(int cell) {
    return grid.moves(cell / grid.columns(), cell % grid.columns());
  }

  @Override
  int degree(int state, boolean leaving) {
    return Integer.bitCount(moves(Objects.checkIndex(state, stateCount())));
  }

  @Override
  int edge(int state, int i, boolean leaving) {
    int left = moves(state);
    for (int skipped = Objects.checkIndex(i, Integer.bitCount(left)); skipped > 0; skipped--) {
      left &= left - 1;
    }
    int move = Integer.numberOfTrailingZeros(left);
    return leaving
        ? state << moveBits | move
        : (state + Grid.offset(move, grid.columns())) << moveBits | (move ^ 1);
  }

  @Override
  long cost(CompactLongs byCell, int edge) {
    if (!isMove(edge)) {
      return 0;
    }
    int cell = tail(edge);
    int move = edge & moveMask;
    long crossed = byCell.get(cell) + byCell.get(cell + Grid.offset(move, grid.columns()));
    for (int side = 0; side < 2 && move >= Grid.FIRST_KNIGHT; side++) {
      crossed += byCell.get(cell + Grid.sideOffset(move, side, grid.columns()));
    }
    return crossed * grid.factor(move);
  }
}
