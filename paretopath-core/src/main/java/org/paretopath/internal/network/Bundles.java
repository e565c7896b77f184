package org.paretopath.internal.network;

import java.util.Arrays;

/**
 * Every node's tidied arcs in compressed rows. Node v owns two lists of bundles: list 2v leaves it
 * and list 2v + 1 enters it. Each arc is in the list of only one of its ends.
 */
public final class Bundles {
  public final int objectives;

  /** List i is the bundles from {@code firstBundle[i]} up to {@code firstBundle[i + 1]}. */
  public final int[] firstBundle;

  public final int[] otherEnd;
  public final int[] firstArc;

  /** One row of costs per arc. */
  public final long[] costs;

  /** What each arc stands for: see {@link ShortcutTable}. */
  public final int[] pieces;

  public Bundles(
      int objectives,
      int[] firstBundle,
      int[] otherEnd,
      int[] firstArc,
      long[] costs,
      int[] pieces) {
    this.objectives = objectives;
    this.firstBundle = firstBundle;
    this.otherEnd = otherEnd;
    this.firstArc = firstArc;
    this.costs = costs;
    this.pieces = pieces;
  }

  public static int leaving(int node) {
    return 2 * node;
  }

  public static int entering(int node) {
    return 2 * node + 1;
  }

  /** Returns a bundle's index, given its id in a {@link QueryGraph}. */
  public static int indexOf(int id) {
    return id < 0 ? ~id : id;
  }

  public int nodeCount() {
    return firstBundle.length / 2;
  }

  /** Returns the arc of a bundle that is cheapest in one objective. */
  public int cheapestArc(int bundle, int objective) {
    int best = firstArc[bundle];
    for (int arc = best + 1; arc < firstArc[bundle + 1]; arc++) {
      if (cost(arc, objective) < cost(best, objective)) {
        best = arc;
      }
    }
    return best;
  }

  /** Returns the least cost of each of the first bundles in one objective. */
  long[] leastCosts(int bundleCount, int objective) {
    long[] least = new long[bundleCount];
    for (int bundle = 0; bundle < bundleCount; bundle++) {
      least[bundle] = cost(cheapestArc(bundle, objective), objective);
    }
    return least;
  }

  public long cost(int arc, int objective) {
    return costs[arc * objectives + objective];
  }

  /** Returns these arcs with only some of their costs, in that order. */
  Bundles project(int[] columns) {
    var writer = new Writer(columns.length, nodeCount(), pieces.length);
    var list = new ArcList(columns.length, 0);
    for (int i = 0; i < 2 * nodeCount(); i++) {
      copyList(i, columns, list);
      writer.append(list);
    }
    return writer.finish();
  }

  private void copyList(int index, int[] columns, ArcList list) {
    long[] row = new long[columns.length];
    list.clear();
    for (int bundle = firstBundle[index]; bundle < firstBundle[index + 1]; bundle++) {
      for (int arc = firstArc[bundle]; arc < firstArc[bundle + 1]; arc++) {
        for (int k = 0; k < columns.length; k++) {
          row[k] = cost(arc, columns[k]);
        }
        list.add(otherEnd[bundle], row, 0, pieces[arc]);
      }
    }
  }

  /** Collects the lists in their order. */
  public static final class Writer {
    private final Bundles target;
    private int lists;
    private int bundles;
    private int arcs;

    public Writer(int objectives, int nodeCount, int maxArcs) {
      target =
          new Bundles(
              objectives,
              new int[2 * nodeCount + 1],
              new int[maxArcs],
              new int[maxArcs + 1],
              new long[Math.multiplyExact(maxArcs, objectives)],
              new int[maxArcs]);
    }

    /** Tidies a list and makes it the next one. */
    public void append(ArcList list) {
      list.tidy();
      for (int arc = 0; arc < list.size(); arc++) {
        if (arc == 0 || list.other(arc) != list.other(arc - 1)) {
          target.otherEnd[bundles] = list.other(arc);
          target.firstArc[bundles++] = arcs;
        }
        for (int k = 0; k < target.objectives; k++) {
          target.costs[arcs * target.objectives + k] = list.cost(arc, k);
        }
        target.pieces[arcs++] = (int) list.piece(arc);
      }
      target.firstBundle[++lists] = bundles;
    }

    public Bundles finish() {
      target.firstArc[bundles] = arcs;
      return new Bundles(
          target.objectives,
          target.firstBundle,
          Arrays.copyOf(target.otherEnd, bundles),
          Arrays.copyOf(target.firstArc, bundles + 1),
          Arrays.copyOf(target.costs, arcs * target.objectives),
          Arrays.copyOf(target.pieces, arcs));
    }
  }
}
