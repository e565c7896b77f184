package org.paretopath.internal.engine.grid;

import static org.paretopath.internal.engine.support.Rows.FAR;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Grid;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.support.BucketQueue;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.network.IntList;

/** Dijkstra's search in a {@link Window}, by one value for each cell. It belongs to one thread. */
public final class CellDijkstra {
  /** The distance of a node that the search must not enter. */
  private static final long CLOSED = -1;

  // In place of the move that reached a node.
  private static final byte ROOT = -1;
  private static final byte FROM_OUTSIDE = -2;

  private static final int BATCH_CELLS = 256;
  private static final int SAMPLED_CELLS = 255;

  /** By node. */
  public final long[] distances;

  private final byte[] movesInto;
  private final Window window;
  private final Deadline deadline;
  private final BucketQueue queue = new BucketQueue();
  private final long[] batch = new long[BATCH_CELLS];

  public CellDijkstra(Window window, Deadline deadline) {
    this.window = window;
    this.deadline = deadline;
    distances = new long[window.outside + 1];
    movesInto = new byte[distances.length];
  }

  /**
   * Finds each node's distance from the start, or else to the nearest goal.
   *
   * @param nodes those that the search may enter besides the goals, or null for all
   */
  public CellDijkstra run(long[] values, boolean fromStart, int @Nullable [] nodes) {
    Arrays.fill(distances, nodes == null ? FAR : CLOSED);
    for (int[] open : new int[][] {nodes == null ? window.goals : nodes, window.goals}) {
      for (int node : open) {
        distances[node] = FAR;
      }
    }
    queue.begin(bucketShift(values));
    for (int root : fromStart ? new int[] {window.start} : window.goals) {
      reach(root, 0, ROOT);
    }
    char[] moves = fromStart ? window.leaving : window.entering;
    for (int count = take(), batches = 0; count > 0; count = take()) {
      if (++batches % BATCH_CELLS == 0) {
        deadline.check();
      }
      for (int i = 0; i < count; i++) {
        int node = BucketQueue.node(batch[i]);
        if (BucketQueue.isUpToDate(batch[i], distances[node]) != 0) {
          settle(node, values, moves[node]);
        }
      }
    }
    return this;
  }

  private int bucketShift(long[] values) {
    long[] sample = new long[SAMPLED_CELLS];
    Arrays.setAll(
        sample, i -> values[(int) ((i * 0x9E3779B9L) % values.length)] * window.factors[0]);
    return BucketQueue.shiftFor(sample);
  }

  private int take() {
    return queue.take(FAR, batch, BATCH_CELLS);
  }

  private void settle(int node, long[] values, int moves) {
    long distance = distances[node];
    for (int left = moves & shortening(node, values, distance); left != 0; left &= left - 1) {
      int move = Integer.numberOfTrailingZeros(left);
      reach(node + window.offsets[move], distance + window.cost(values, node, move), move);
    }
    if (distance < distances[window.outside] && window.rim.get(node)) {
      reach(window.outside, distance, FROM_OUTSIDE);
    } else if (node == window.outside) {
      window.rim.stream().forEach(cell -> reach(cell, distance, FROM_OUTSIDE));
    }
  }

  /**
   * Returns a bit for each move that may shorten a path. Few do, and which ones cannot be
   * predicted, so this has no branch on the distances.
   */
  private int shortening(int cell, long[] values, long distance) {
    int width = window.columns;
    if (cell < 2 * width + 2 || cell >= values.length - 2 * width - 2) {
      return -1;
    }
    int[] factors = window.factors;
    long straight = distance + values[cell] * factors[0];
    int moves =
        pair(cell, 1, straight, factors[0], values)
            | pair(cell, width, straight, factors[0], values) << 2;
    if (factors.length > 4) {
      long diagonal = distance + values[cell] * factors[4];
      moves |=
          pair(cell, width + 1, diagonal, factors[4], values) << 4
              | pair(cell, width - 1, diagonal, factors[4], values) << 6;
    }
    for (int move = Grid.FIRST_KNIGHT; move < factors.length; move++) {
      moves |=
          (int)
                  ((distance
                          + window.cost(values, cell, move)
                          - distances[cell + window.offsets[move]])
                      >>> 63)
              << move;
    }
    return moves;
  }

  /** Tests a move and its reverse, given the way up to the middle of either. */
  private int pair(int cell, int offset, long half, int factor, long[] values) {
    return (int) ((half + values[cell + offset] * factor - distances[cell + offset]) >>> 63)
        | (int) ((half + values[cell - offset] * factor - distances[cell - offset]) >>> 63) << 1;
  }

  private void reach(int node, long distance, int move) {
    if (distance < distances[node]) {
      distances[node] = distance;
      movesInto[node] = (byte) move;
      queue.add(node, distance);
    }
  }

  /** After a search back from the goals, returns the best route, if one stays in the window. */
  public Optional<Candidate> route() {
    if (distances[window.start] == FAR) {
      return Optional.empty();
    }
    var edges = new IntList();
    long[] cost = new long[window.values.length];
    for (int cell = window.start; movesInto[cell] != ROOT; ) {
      if (movesInto[cell] == FROM_OUTSIDE) {
        return Optional.empty();
      }
      int move = movesInto[cell] ^ 1;
      edges.add(window.edge(cell, move));
      for (int k = 0; k < cost.length; k++) {
        cost[k] += window.cost(window.values[k], cell, move);
      }
      cell += window.offsets[move];
    }
    return Optional.of(Candidate.of(cost, edges.toArray()));
  }
}
