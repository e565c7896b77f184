package org.paretopath.internal.engine.searchgraph;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.network.ArcList;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.ShortcutTable;

/**
 * What a kernel searches, the same with and without an index: the states and arcs that can matter
 * to one query. Costs are reduced, c + h(head) - h(tail), so a label carries only its f, less that
 * of the start, and no kernel reads a heuristic.
 *
 * <p>An arc is a row: its costs, then its ends and how many arcs of its bundle follow it.
 */
public final class SearchGraph {
  /** The state whose front holds the solutions, and so prunes everywhere. It has no arcs. */
  public static final int GOAL = 0;

  /** An arc of no cost that leads to the start. */
  public static final int ROOT_ARC = 0;

  private static final int STATE_BITS = 27;
  private static final int STATE_MASK = (1 << STATE_BITS) - 1;
  private static final int MAX_FOLLOWERS = (1 << (Long.SIZE - 2 * STATE_BITS)) - 1;

  /** What stays the same when a search graph is cut down. */
  public static final class Frame {
    /** The f of the start, which every label's f is counted from. */
    public final long[] base;

    /** The most that a label's f may be. */
    public final long[] ceiling;

    /** About the most that an optimal route's f is. It sets scales, and proves nothing. */
    public final long[] nadir;

    /** The f of the best route in each objective, within the ceiling or not. */
    public final List<long[]> extremes;

    /** Whether the search runs from the query's goal to its start. */
    final boolean backward;

    public Frame(
        long[] base, long[] ceiling, long[] nadir, List<long[]> extremes, boolean backward) {
      this.base = base;
      this.ceiling = ceiling;
      this.nadir = nadir;
      this.extremes = extremes;
      this.backward = backward;
    }

    /** Turns a stack of pieces, with the search's first on top, into a list from start to goal. */
    IntList inOrder(IntList stack) {
      if (!backward) {
        stack.reverse();
      }
      return stack;
    }

    /** Returns the f of a route of this cost. */
    public long[] f(long[] cost) {
      long[] f = new long[cost.length];
      Arrays.setAll(f, k -> cost[k] - base[k]);
      return f;
    }
  }

  public final Frame frame;
  public final int objectives;
  public final int width;
  public final int stateCount;
  public final int start;

  /** State v has the arcs from {@code spans[2v]} up to {@code spans[2v + 1]}. */
  public final int[] spans;

  /** By state: how far it lies along the way from the start to the goal, from 0 to 1. */
  public final float[] progress;

  /** A row by state: a lower bound on the f of its labels. */
  public final long[] leastF;

  /** By state: its number in the graph that this one was made from, if any. */
  public int[] origins = {};

  /** Labels at the states below this one are routes. */
  public int targetCount = 1;

  public int arcCount;
  public long[] arcs;
  public int[] pieces;

  /** Turns a stack of this graph's pieces into one of the network's, each with its first on top. */
  private UnaryOperator<IntList> toNetwork = UnaryOperator.identity();

  /** The account in which the arrays are counted. */
  public final MemoryBudget memory;

  public SearchGraph(
      Frame frame, int stateCount, int start, long expectedArcs, MemoryBudget memory) {
    this.frame = frame;
    this.stateCount = stateCount;
    this.start = start;
    this.memory = memory;
    objectives = frame.base.length;
    width = objectives + 1;
    spans = memory.ints(2L * stateCount);
    progress = new float[memory.reserve(stateCount, Float.BYTES)];
    leastF = memory.longs((long) stateCount * objectives);
    arcs = memory.longs((expectedArcs + 1) * width);
    pieces = memory.ints(expectedArcs + 1);
    addArc(STATE_MASK, start, new long[objectives], 0, 0);
  }

  public static int head(long ends) {
    return (int) ends & STATE_MASK;
  }

  public static int tail(long ends) {
    return (int) (ends >>> STATE_BITS) & STATE_MASK;
  }

  public static int followers(long ends) {
    return (int) (ends >>> (2 * STATE_BITS));
  }

  public long ends(int arc) {
    return arcs[arc * width + objectives];
  }

  /** Returns about what the best way from a state to the goal costs in the first objective. */
  public float firstToGoal(int state) {
    return Math.max(0, 1 - progress[state]) * (float) (frame.base[0] + leastF[state * objectives]);
  }

  /** Adds an arc. A state's arcs are added in one go, bundle by bundle, each in rising order. */
  public void addArc(int tail, int head, long[] costs, int offset, int piece) {
    if (arcCount == pieces.length) {
      long capacity = arcCount * 3L / 2 + 64;
      arcs = memory.resize(arcs, capacity * width);
      pieces = memory.resize(pieces, capacity);
    }
    int at = arcCount * width;
    if (objectives > 1) {
      Rows.copy(costs, offset, arcs, at, objectives);
    } else {
      arcs[at] = costs[offset];
    }
    arcs[at + objectives] = (long) tail << STATE_BITS | head;
    pieces[arcCount++] = piece;
  }

  /** Gives a state the arcs of a tidy list. */
  public void addArcs(int state, ArcList list) {
    int first = arcCount;
    long[] costs = new long[objectives];
    for (int i = 0; i < list.size(); i++) {
      for (int k = 0; k < objectives; k++) {
        costs[k] = list.cost(i, k);
      }
      addArc(state, list.other(i), costs, 0, (int) list.piece(i));
    }
    finishState(state, first);
  }

  /** Says what this graph's pieces are, by those of the graph that it was made from. */
  public void setPieces(ShortcutTable shortcuts, int[] plainPieces) {
    UnaryOperator<IntList> outer = toNetwork;
    toNetwork = stack -> outer.apply(unpack(stack, shortcuts, plainPieces));
  }

  private static IntList unpack(IntList stack, ShortcutTable shortcuts, int[] plainPieces) {
    var plain = new IntList();
    shortcuts.unpack(stack, plain);
    while (!plain.isEmpty()) {
      stack.add(plainPieces[plain.pop()]);
    }
    return stack;
  }

  /** Gives a state the arcs from {@code firstArc} on. */
  public void finishState(int state, int firstArc) {
    spans[2 * state] = firstArc;
    spans[2 * state + 1] = arcCount;
    for (int arc = arcCount - 2; arc >= firstArc; arc--) {
      long next = ends(arc + 1);
      if (head(next) == head(ends(arc)) && followers(next) < MAX_FOLLOWERS) {
        arcs[arc * width + objectives] = next + (1L << (2 * STATE_BITS));
      }
    }
  }

  /** Returns a graph without arcs of some states, which keep their order. The goal must be one. */
  public SearchGraph withStates(
      IntList states, int newStart, long expectedArcs, MemoryBudget account) {
    var part = new SearchGraph(frame, states.size(), newStart, expectedArcs, account);
    account.reserve(states.size(), Integer.BYTES);
    part.origins = states.toArray();
    part.toNetwork = toNetwork;
    for (int state = 0; state < part.stateCount; state++) {
      part.copyState(state, this);
    }
    return part;
  }

  private void copyState(int state, SearchGraph source) {
    progress[state] = source.progress[origins[state]];
    Rows.copy(source.leastF, origins[state] * objectives, leastF, state * objectives, objectives);
  }

  /** Returns the graph of some arcs, listed state by state, or null if they hold no route. */
  public @Nullable SearchGraph restrictedTo(IntList kept, MemoryBudget account) {
    int[] numbers = new int[stateCount];
    var states = new IntList();
    states.add(GOAL);
    for (int i = 0; i < kept.size(); i++) {
      number(tail(ends(kept.get(i))), numbers, states);
    }
    if (numbers[start] == GOAL) {
      return null;
    }
    SearchGraph part = withStates(states, numbers[start], kept.size(), account);
    for (int state = GOAL + 1, next = 0; state < part.stateCount; state++) {
      next = part.copyArcs(state, this, kept, next, numbers);
    }
    return part;
  }

  private static void number(int state, int[] numbers, IntList states) {
    if (numbers[state] == GOAL) {
      numbers[state] = states.size();
      states.add(state);
    }
  }

  /** Copies a state's arcs, which start at {@code kept[from]}, and returns where they end. */
  private int copyArcs(int state, SearchGraph source, IntList kept, int from, int[] numbers) {
    int first = arcCount;
    int next = from;
    for (; next < kept.size() && tail(source.ends(kept.get(next))) == origins[state]; next++) {
      int arc = kept.get(next);
      int head = head(source.ends(arc));
      if (head == GOAL || numbers[head] != GOAL) {
        addArc(state, numbers[head], source.arcs, arc * width, source.pieces[arc]);
      }
    }
    finishState(state, first);
    return next;
  }

  /** Returns a route that does not hold on to this graph, from its pieces with the first on top. */
  public Candidate candidate(long[] cost, @Nullable IntList stack) {
    if (stack == null) {
      return new Candidate(cost, null);
    }
    int[] kept = stack.toArray();
    UnaryOperator<IntList> unpack = toNetwork;
    Frame own = frame;
    return new Candidate(cost, () -> own.inOrder(unpack.apply(IntList.of(kept))));
  }

  /** Returns the cost of a route whose f starts at {@code f[offset]}. */
  public long[] cost(long[] f, int offset) {
    long[] cost = new long[objectives];
    for (int k = 0; k < objectives; k++) {
      cost[k] = frame.base[k] + f[offset + k];
    }
    return cost;
  }
}
