package org.paretopath.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * Contracts the nodes of low degree in one block of a network, which is small enough to stay in the
 * processor's cache. A shortcut is spared if a way of one or two arcs, a <em>witness</em>, is as
 * good. That takes linear time, and leaves under a tenth of a road map.
 *
 * <p>Nodes are numbered from 0 within the block. A new shortcut's piece is its number here,
 * inverted.
 */
final class BlockContraction {
  private static final int MOST_DEGREE = 12;

  /**
   * A node with many more arcs than this is hardly ever removed without growth, and is slow to try.
   */
  private static final int USUAL_ARCS = 13;

  /** A node with a longer list is never looked through, nor are its neighbours removed. */
  private static final int HUB_DEGREE = 64;

  private static final int LEVELS_PER_PASS = 4;
  private static final int NO_ARC = 0;
  private static final int CHANGED = Integer.MIN_VALUE;

  /** The two pieces of each new shortcut. */
  final IntList halves = new IntList();

  /** The nodes as they were removed. */
  final IntList removed = new IntList();

  /** The pieces that left and then entered each of those, and where each such list ends. */
  final IntList removedPieces = new IntList();

  final IntList listEnds = new IntList();

  private final long[] ceiling;
  private final int objectives;

  /**
   * By list, as in {@link Bundles}: for each arc, its other end in the high half, and its number.
   */
  private final long[][] lists;

  private final int[] sizes;

  /** By node: the longest chain of removed nodes that leads up to it. */
  private final int[] levels;

  /** By node: how many more arcs there would be without it, as far as that is known. */
  private final int[] growth;

  /** The nodes that have got a shortcut since their arcs were last checked for witnesses. */
  private final BitSet grown = new BitSet();

  /** By node: a bit for each arc to it from the node in hand. */
  private final int[] exits;

  /** By arc into the node in hand: a bit for each arc out of it that needs a shortcut. */
  private final int[] needed = new int[MOST_DEGREE];

  private final IntList pieces = new IntList();
  private long[] costs;
  private int liveArcs;

  /** The most that any way in hand costs in the first objective, and so its witness. */
  private long dearest;

  /** {@code ceiling} is the most that a useful path can cost. */
  BlockContraction(int nodeCount, long[] ceiling) {
    this.ceiling = ceiling;
    objectives = ceiling.length;
    lists = new long[2 * nodeCount][];
    Arrays.fill(lists, new long[0]);
    sizes = new int[2 * nodeCount];
    levels = new int[nodeCount];
    growth = new int[nodeCount];
    exits = new int[nodeCount];
    Arrays.fill(growth, CHANGED);
    costs = new long[(4 * nodeCount + 2) * objectives];
    pieces.add(NO_ARC);
  }

  void add(int tail, int head, Arcs source, int arc) {
    for (int k = 0; k < objectives; k++) {
      costs[pieces.size() * objectives + k] = source.cost(arc, k);
    }
    link(tail, head, source.piece(arc));
  }

  /** Keeps a node for good, since it has arcs to other blocks. */
  void pin(int node) {
    levels[node] = Integer.MAX_VALUE;
  }

  /** Adds the arc whose costs have been written after the last one's. */
  private void link(int tail, int head, int piece) {
    append(Bundles.leaving(tail), head);
    append(Bundles.entering(head), tail);
    pieces.add(piece);
    liveArcs++;
    if ((pieces.size() + 1) * objectives > costs.length) {
      costs = Arrays.copyOf(costs, 2 * costs.length);
    }
  }

  private void append(int list, int other) {
    if (sizes[list] == lists[list].length) {
      lists[list] = Arrays.copyOf(lists[list], 2 * sizes[list] + 4);
    }
    lists[list][sizes[list]++] = (long) other << Integer.SIZE | pieces.size();
  }

  private static int other(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  private void unlink(int list, int arc) {
    long[] entries = lists[list];
    int at = 0;
    while ((int) entries[at] != arc) {
      at++;
    }
    entries[at] = entries[--sizes[list]];
    growth[list / 2] = CHANGED;
  }

  /**
   * In each pass, removes the nodes whose shortcuts are at most so many more than their own arcs.
   */
  void contract(int[] allowances) {
    for (int pass = 0; pass < allowances.length; pass++) {
      // Shortcuts pay where many have a witness, as on roads. Otherwise the arcs grow at once.
      long mostArcs = liveArcs * 101L / 100;
      for (int node = 0; node < levels.length && liveArcs <= mostArcs; node++) {
        if (levels[node] <= (pass + 1) * LEVELS_PER_PASS
            && growth[node] <= allowances[pass]
            && sizes[Bundles.leaving(node)] + sizes[Bundles.entering(node)]
                <= USUAL_ARCS + 3 * allowances[pass]
            && plan(node) <= allowances[pass]) {
          remove(node);
        }
      }
      if (pass > 0) {
        grown.stream().forEach(this::dropNeedless);
        grown.clear();
      }
      if (liveArcs > mostArcs) {
        return;
      }
    }
  }

  /** Fills in the shortcuts that are {@link #needed} to remove a node, and returns its growth. */
  private int plan(int node) {
    long[] outs = lists[Bundles.leaving(node)];
    long[] ins = lists[Bundles.entering(node)];
    int outCount = sizes[Bundles.leaving(node)];
    int inCount = sizes[Bundles.entering(node)];
    growth[node] = Integer.MAX_VALUE;
    if (Math.max(inCount, outCount) <= MOST_DEGREE
        && !touchesHub(outs, outCount, 1)
        && !touchesHub(ins, inCount, 0)) {
      growth[node] = -inCount - outCount;
      markExits(outs, outCount);
      long dearestOut = 0;
      for (int j = 0; j < outCount; j++) {
        dearestOut = Math.max(dearestOut, costs[(int) outs[j] * objectives]);
      }
      for (int i = 0; i < inCount; i++) {
        int tail = other(ins[i]);
        dearest = costs[(int) ins[i] * objectives] + dearestOut;
        needed[i] = strike(((1 << outCount) - 1) & ~exits[tail], tail, node, (int) ins[i], outs);
        growth[node] += Integer.bitCount(needed[i]);
      }
      markExits(outs, outCount);
    }
    return growth[node];
  }

  private boolean touchesHub(long[] entries, int count, int side) {
    for (int i = 0; i < count; i++) {
      if (sizes[2 * other(entries[i]) + side] > HUB_DEGREE) {
        return true;
      }
    }
    return false;
  }

  /** Sets the {@link #exits}, or clears them again. */
  private void markExits(long[] outs, int count) {
    for (int j = 0; j < count; j++) {
      exits[other(outs[j])] ^= 1 << j;
    }
  }

  /**
   * Of the ways from a tail by one arc and then by one of {@code outs}, returns those without a
   * witness that avoids a node.
   */
  private int strike(int ways, int tail, int avoided, int in, long[] outs) {
    int left = ways;
    long[] firsts = lists[Bundles.leaving(tail)];
    for (int i = sizes[Bundles.leaving(tail)] - 1; i >= 0 && left != 0; i--) {
      int middle = other(firsts[i]);
      if (middle != avoided && costs[(int) firsts[i] * objectives] <= dearest) {
        left &= ~beaten(left & exits[middle], in, outs, (int) firsts[i], NO_ARC);
        left = strikeOnward(left, firsts[i], in, outs);
      }
    }
    return left;
  }

  private int strikeOnward(int ways, long first, int in, long[] outs) {
    int left = ways;
    int list = Bundles.leaving(other(first));
    long[] seconds = lists[list];
    for (int j = sizes[list] > HUB_DEGREE ? -1 : sizes[list] - 1; j >= 0; j--) {
      int met = left & exits[other(seconds[j])];
      if (met != 0) {
        left &= ~beaten(met, in, outs, (int) first, (int) seconds[j]);
      }
    }
    return left;
  }

  /** Returns those of some ways that cost at least as much as two arcs, in every objective. */
  private int beaten(int ways, int in, long[] outs, int first, int second) {
    int beaten = 0;
    for (int left = ways; left != 0; left &= left - 1) {
      int out = (int) outs[Integer.numberOfTrailingZeros(left)];
      long margins = margin(0, in, out, first, second);
      for (int k = 1; k < objectives && margins >= 0; k++) {
        margins = margin(k, in, out, first, second);
      }
      beaten |= margins < 0 ? 0 : Integer.lowestOneBit(left);
    }
    return beaten;
  }

  private long margin(int k, int in, int out, int first, int second) {
    return costs[in * objectives + k]
        + costs[out * objectives + k]
        - costs[first * objectives + k]
        - costs[second * objectives + k];
  }

  /** Drops the arcs from a node that have a witness now that the ways round them are shorter. */
  private void dropNeedless(int node) {
    int list = Bundles.leaving(node);
    long[] outs = lists[list];
    int count = sizes[list];
    if (count >= Integer.SIZE || touchesHub(outs, count, 1)) {
      return;
    }
    markExits(outs, count);
    int kept = (1 << count) - 1;
    // An arc that has been dropped is no witness, so two cannot count on each other.
    for (int i = 0; i < count; i++) {
      if ((kept >>> i & 1) != 0) {
        int others = kept & ~(1 << i);
        others &= ~beaten(others & exits[other(outs[i])], NO_ARC, outs, (int) outs[i], NO_ARC);
        kept = 1 << i | strikeOnward(others, outs[i], NO_ARC, outs);
      }
    }
    markExits(outs, count);
    for (int i = count - 1; i >= 0; i--) {
      if ((kept >>> i & 1) == 0) {
        unlink(Bundles.entering(other(outs[i])), (int) outs[i]);
        unlink(list, (int) outs[i]);
        liveArcs--;
      }
    }
  }

  /** Replaces a node by the shortcuts that have just been planned for it. */
  private void remove(int node) {
    int leaving = Bundles.leaving(node);
    int entering = Bundles.entering(node);
    for (int list = leaving; list <= entering; list++) {
      for (int i = 0; i < sizes[list]; i++) {
        int neighbour = other(lists[list][i]);
        unlink(
            list == leaving ? Bundles.entering(neighbour) : Bundles.leaving(neighbour),
            (int) lists[list][i]);
        levels[neighbour] = Math.max(levels[neighbour], levels[node] + 1);
        removedPieces.add(pieces.get((int) lists[list][i]));
      }
      listEnds.add(removedPieces.size());
    }
    for (int i = 0; i < sizes[entering]; i++) {
      for (int left = needed[i]; left != 0; left &= left - 1) {
        join(lists[entering][i], lists[leaving][Integer.numberOfTrailingZeros(left)]);
      }
    }
    liveArcs -= sizes[leaving] + sizes[entering];
    sizes[leaving] = 0;
    sizes[entering] = 0;
    pin(node);
    removed.add(node);
  }

  private void join(long in, long out) {
    long room = 0;
    for (int k = 0; k < objectives; k++) {
      long sum = costs[(int) in * objectives + k] + costs[(int) out * objectives + k];
      costs[pieces.size() * objectives + k] = sum;
      room |= ceiling[k] - sum;
    }
    if (room >= 0) {
      grown.set(other(in));
      link(other(in), other(out), ~(halves.size() / 2));
      halves.add(pieces.get((int) in));
      halves.add(pieces.get((int) out));
    }
  }

  /** Adds the arcs that are left to a table, under the network's numbers for nodes and pieces. */
  void addRemaining(Arcs.Table table, IntUnaryOperator nodes, IntUnaryOperator numbers) {
    for (int node = 0; node < levels.length; node++) {
      for (int i = 0; i < sizes[Bundles.leaving(node)]; i++) {
        long entry = lists[Bundles.leaving(node)][i];
        table.add(
            nodes.applyAsInt(node),
            nodes.applyAsInt(other(entry)),
            numbers.applyAsInt(pieces.get((int) entry)),
            costs,
            (int) entry * objectives);
      }
    }
  }
}
