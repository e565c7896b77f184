package org.paretopath.internal.network;

import java.util.Arrays;

/**
 * Follows the climbs from a query's two ends, to find where they meet. A route between near ends
 * then ends both climbs early, so a short trip costs time by its own size.
 *
 * <p>For each climb and each node that it has entered, there are two rows: the least cost in each
 * objective, and the cost of one way there.
 */
final class Meeting {
  private static final long FAR = Long.MAX_VALUE / 2;

  private final int objectives;
  private final long[] route;
  private long[] rows = {};

  Meeting(int objectives) {
    this.objectives = objectives;
    route = new long[objectives];
  }

  void clear() {
    Arrays.fill(route, FAR);
  }

  private int row(int member, boolean rising) {
    return (4 * member + (rising ? 0 : 2)) * objectives;
  }

  /** Takes a node that neither climb has reached yet. */
  void add(int member) {
    int at = row(member, true);
    rows =
        at + 4 * objectives <= rows.length ? rows : Arrays.copyOf(rows, 2 * (at + 4 * objectives));
    Arrays.fill(rows, at, at + 4 * objectives, FAR);
  }

  void begin(int member, boolean rising) {
    Arrays.fill(rows, row(member, rising), row(member, rising) + 2 * objectives, 0);
  }

  /** Follows a bundle upward. */
  void follow(int member, int upper, boolean rising, Bundles bundles, int bundle) {
    int from = row(member, rising);
    int to = row(upper, rising);
    int opposite = row(upper, !rising) + objectives;
    int first = bundles.firstArc[bundle];
    boolean shorter = rows[from + objectives] + bundles.cost(first, 0) < rows[to + objectives];
    boolean meets =
        shorter && rows[from + objectives] + bundles.cost(first, 0) + rows[opposite] < route[0];
    for (int k = 0; k < objectives; k++) {
      rows[to + k] =
          Math.min(rows[to + k], rows[from + k] + bundles.cost(bundles.cheapestArc(bundle, k), k));
      if (shorter) {
        rows[to + objectives + k] =
            Math.min(FAR, rows[from + objectives + k] + bundles.cost(first, k));
      }
      if (meets) {
        route[k] = rows[to + objectives + k] + rows[opposite + k];
      }
    }
  }

  /**
   * Sets what a way on from a node must stay below in some objective to beat the route that is
   * known, and returns whether one can.
   */
  boolean roomFrom(int member, boolean rising, long[] room) {
    boolean any = false;
    for (int k = 0; k < objectives; k++) {
      room[k] = route[0] < FAR ? route[k] - rows[row(member, rising) + k] : Long.MAX_VALUE;
      any |= room[k] > 0;
    }
    return any;
  }
}
