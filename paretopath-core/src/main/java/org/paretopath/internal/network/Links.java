package org.paretopath.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/** Adjacency lists in one direction, for single-objective searches. A link stands for a bundle. */
public final class Links {
  /** In place of a piece: the link's bundle has several arcs. */
  public static final int SEVERAL = Integer.MIN_VALUE;

  private static final int SIGNATURE_WORDS = 64;

  /** The far end of each link. */
  public final int[] others;

  /** The bundle of each link. */
  public final int[] ids;

  /** The piece of each link's only arc, whose costs are then the link's, or {@link #SEVERAL}. */
  public final int[] pieces;

  /** Node v has the links from entry 2v up to entry 2v + 1. The last pair serves later nodes. */
  private final int[] spans;

  /**
   * Has the bit (v mod 4096) of each node v with links, which rules out most others if few have.
   */
  private final long[] signature = new long[SIGNATURE_WORDS];

  private long[][] least = {};

  /**
   * Lists some links at their owners.
   *
   * @param spans all 0, with two entries for each owner and two more
   */
  Links(int[] spans, IntList owners, IntList farEnds, IntList bundles) {
    this.spans = spans;
    others = new int[owners.size()];
    ids = new int[owners.size()];
    pieces = new int[owners.size()];
    for (int i = 0; i < ids.length; i++) {
      spans[2 * owners.get(i) + 1]--;
    }
    for (int i = 0, next = 0; i < ids.length; i++) {
      int node = owners.get(i);
      if (spans[2 * node + 1] < 0) {
        spans[2 * node] = next;
        next -= spans[2 * node + 1];
        spans[2 * node + 1] = spans[2 * node];
        signature[node >>> 6 & (SIGNATURE_WORDS - 1)] |= 1L << node;
      }
      int link = spans[2 * node + 1]++;
      others[link] = farEnds.get(i);
      ids[link] = bundles.get(i);
    }
  }

  private Links(int[] spans, int[] others, int[] ids, int[] pieces, long[][] least) {
    this.spans = spans;
    this.others = others;
    this.ids = ids;
    this.pieces = pieces;
    this.least = least;
    Arrays.fill(signature, -1);
  }

  /** Returns the core's links, listed at their tails. */
  public static Links ofCore(Network network) {
    Bundles bundles = network.bundles;
    int[] spans = new int[2 * network.coreCount + 2];
    for (int node = 0; node < network.coreCount; node++) {
      spans[2 * node] = bundles.firstBundle[Bundles.leaving(node)];
      spans[2 * node + 1] = bundles.firstBundle[Bundles.leaving(node) + 1];
    }
    int[] ids = new int[bundles.firstBundle[Bundles.leaving(network.coreCount)]];
    int[] pieces = new int[ids.length];
    for (int link = 0; link < ids.length; link++) {
      ids[link] = link;
      pieces[link] = onlyPiece(bundles, link);
    }
    long[][] least = new long[bundles.objectives][];
    Arrays.setAll(least, k -> bundles.leastCosts(ids.length, k));
    int[] others =
        ids.length == bundles.otherEnd.length
            ? bundles.otherEnd
            : Arrays.copyOf(bundles.otherEnd, ids.length);
    return new Links(spans, others, ids, pieces, least);
  }

  /** Returns the same links, but for those of some nodes. */
  Links without(BitSet nodes) {
    int[] fewer = spans.clone();
    nodes.stream().forEach(node -> fewer[2 * node + 1] = fewer[2 * node]);
    return new Links(fewer, others, ids, pieces, least);
  }

  private static int onlyPiece(Bundles bundles, int bundle) {
    int arc = bundles.firstArc[bundle];
    return bundles.firstArc[bundle + 1] == arc + 1 ? bundles.pieces[arc] : SEVERAL;
  }

  /** Returns the links of {@link #ofCore}, listed at their heads. */
  public Links reversed() {
    int[] backSpans = new int[spans.length];
    for (int head : others) {
      backSpans[2 * head + 1]++;
    }
    for (int at = 0, next = 0; at < spans.length; at += 2) {
      backSpans[at] = next;
      next += backSpans[at + 1];
      backSpans[at + 1] = backSpans[at];
    }
    int[] tails = new int[others.length];
    int[] backIds = new int[others.length];
    int[] backPieces = new int[others.length];
    for (int tail = 0; 2 * tail < spans.length; tail++) {
      for (int link = spans[2 * tail]; link < spans[2 * tail + 1]; link++) {
        int back = backSpans[2 * others[link] + 1]++;
        tails[back] = tail;
        backIds[back] = link;
        backPieces[back] = pieces[link];
      }
    }
    long[][] backLeast = new long[least.length][];
    Arrays.setAll(backLeast, k -> gather(least[k], backIds));
    return new Links(backSpans, tails, backIds, backPieces, backLeast);
  }

  private static long[] gather(long[] values, int[] positions) {
    long[] gathered = new long[positions.length];
    for (int i = 0; i < gathered.length; i++) {
      gathered[i] = values[positions[i]];
    }
    return gathered;
  }

  /** Gives each link its piece, and the least cost of its bundle in each objective. */
  Links withCostsOf(int objectives, IntFunction<Bundles> holderOf) {
    least = new long[objectives][ids.length];
    for (int link = 0; link < ids.length; link++) {
      Bundles bundles = holderOf.apply(ids[link]);
      pieces[link] = onlyPiece(bundles, Bundles.indexOf(ids[link]));
      for (int k = 0; k < least.length; k++) {
        least[k][link] = bundles.cost(bundles.cheapestArc(Bundles.indexOf(ids[link]), k), k);
      }
    }
    return this;
  }

  /** Returns a node's first link. */
  public int first(int node) {
    return spans[Math.min(2 * node, spans.length - 2)];
  }

  /** Returns the link after a node's last. */
  public int end(int node) {
    return spans[Math.min(2 * node, spans.length - 2) + 1];
  }

  /** Returns false for most nodes without links, if few have any, without a cache miss. */
  public boolean mayHave(int node) {
    return (signature[node >>> 6 & (SIGNATURE_WORDS - 1)] >>> node & 1) != 0;
  }

  /** Sets a row to a link's least costs, each raised by that of another row. */
  public void addLeast(int link, long[] more, long[] row) {
    row[0] = least[0][link] + more[0];
    if (least.length > 1) {
      row[1] = least[1][link] + more[1];
      for (int k = 2; k < least.length; k++) {
        row[k] = least[k][link] + more[k];
      }
    }
  }

  /** Returns a network's least cost by link. */
  public long[] least(int objective) {
    return least[objective];
  }
}
