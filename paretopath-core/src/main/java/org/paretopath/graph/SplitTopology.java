package org.paretopath.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.paretopath.collect.CompactLongs;

/**
 * A topology whose states are split where turns matter, so that it needs no turn rules. Stored
 * indexes rely on how it numbers its states and edges.
 *
 * <p>A split state gets a copy for each context in which a route can arrive, and each copy has just
 * the edges that are allowed next. The state itself becomes a terminal: routes start there with any
 * edge, and end there by a free <em>exit</em> from a copy. Beside destination-only edges a copy
 * also remembers the route's <em>phase</em>: whether it has yet to reach an ordinary edge, is on
 * those, or has left them for good.
 */
final class SplitTopology {
  static final int EXIT = -1;

  private static final int THROUGH = 0;
  private static final int LEAVING = 1;
  private static final int ARRIVING = 2;
  private static final int PHASE_BITS = 2;
  private static final int STATE_SHIFT = Integer.SIZE + PHASE_BITS;

  final Topology topology;

  /** By copy, counted from the first: the state that it is a copy of. Never decreasing. */
  final int[] stateOfCopy;

  /** By edge here: the original edge, or {@link #EXIT}. */
  final int[] originalEdges;

  /** Pairs of an edge here and a rule that it pays. */
  final int[] payments;

  private final Topology original;

  /** By state: where its copies start, counted from the first. One more entry ends the last. */
  private final int[] firstCopy;

  /** By copy, counted from the first. The phases of one context are neighbours, in their order. */
  private final byte[] phases;

  SplitTopology(Topology original) {
    this.original = original;
    var matcher = new TurnMatcher(original.turns, original.tails.length);
    int states = original.ids.size();
    firstCopy = new int[states + 1];
    // By context, and by state for the empty context: its first copy, or the unsplit state.
    int[] placeOfContext = new int[matcher.nodeCount()];
    int[] placeOfEmpty = IntStream.range(0, states).toArray();
    long[] copies = listCopies(matcher);
    stateOfCopy = new int[copies.length];
    phases = new byte[copies.length];
    int[] contexts = new int[states + copies.length];
    var terminals = (BitSet) original.terminals.clone();
    for (int copy = copies.length - 1; copy >= 0; copy--) {
      int state = (int) (copies[copy] >>> STATE_SHIFT);
      int context = (int) (copies[copy] >>> PHASE_BITS);
      phases[copy] = (byte) (copies[copy] % (1 << PHASE_BITS));
      stateOfCopy[copy] = state;
      contexts[states + copy] = context;
      firstCopy[state + 1]++;
      terminals.set(state);
      if (context == TurnMatcher.EMPTY) {
        placeOfEmpty[state] = states + copy;
      } else {
        placeOfContext[context] = states + copy;
      }
    }
    Arrays.parallelPrefix(firstCopy, Integer::sum);

    var tails = new CompactLongs();
    var heads = new CompactLongs();
    var edges = new CompactLongs();
    IntStream.Builder paid = IntStream.builder();
    List<Integer> rules = new ArrayList<>();
    int count = 0;
    for (int place = 0; place < contexts.length; place++) {
      int state = place < states ? place : stateOfCopy[place - states];
      int phase = place < states ? LEAVING : phases[place - states];
      for (int i = 0; i < original.outgoing().degree(state); i++) {
        int edge = original.outgoing().edge(state, i);
        rules.clear();
        int next = matcher.step(contexts[place], edge, rules::add);
        boolean destinationOnly = original.destinationOnly.get(edge);
        if (next != TurnMatcher.BANNED && (destinationOnly || phase != ARRIVING)) {
          tails.add(place);
          int head = original.heads[edge];
          heads.add(
              inPhase(
                  next == TurnMatcher.EMPTY || original.terminals.get(head)
                      ? placeOfEmpty[head]
                      : placeOfContext[next],
                  !destinationOnly ? THROUGH : phase == LEAVING ? LEAVING : ARRIVING));
          edges.add(edge);
          for (int rule : rules) {
            paid.add(count).add(rule);
          }
          count++;
        }
      }
      if (place >= states) {
        tails.add(place);
        heads.add(state);
        edges.add(EXIT);
        count++;
      }
      GraphBuilder.checkLimit(count, Graph.MAX_EDGES, "edges and allowed turns");
    }
    originalEdges = edges.toInts();
    payments = paid.build().toArray();
    topology =
        new Topology(
            new StateIds(0, contexts.length),
            tails.toInts(),
            heads.toInts(),
            null,
            terminals,
            Turns.NONE,
            new BitSet());
  }

  /** Returns each copy as its state, its context and its phase in one number, sorted. */
  private long[] listCopies(TurnMatcher matcher) {
    var phased = new BitSet();
    original.destinationOnly.stream()
        .forEach(
            edge -> {
              phased.set(original.tails[edge]);
              phased.set(original.heads[edge]);
            });
    phased.andNot(original.terminals);
    LongStream.Builder copies = LongStream.builder();
    var split = (BitSet) phased.clone();
    for (int node = 0; node < matcher.nodeCount(); node++) {
      int state = matcher.isContext(node) ? original.heads[matcher.lastEdge(node)] : -1;
      if (state >= 0 && !original.terminals.get(state)) {
        split.set(state);
        addCopies(matcher.lastEdge(node), node, phased, copies);
      }
    }
    for (int edge = 0; edge < original.heads.length; edge++) {
      if (split.get(original.heads[edge])
          && matcher.step(TurnMatcher.EMPTY, edge, rule -> {}) == TurnMatcher.EMPTY) {
        addCopies(edge, TurnMatcher.EMPTY, phased, copies);
      }
    }
    long[] all = copies.build().sorted().toArray();
    int count = 0;
    for (long copy : all) {
      if (count == 0 || copy != all[count - 1]) {
        all[count++] = copy;
      }
    }
    return Arrays.copyOf(all, count);
  }

  private void addCopies(int edge, int context, BitSet phased, LongStream.Builder copies) {
    int state = original.heads[edge];
    long copy = (long) state << STATE_SHIFT | (long) context << PHASE_BITS;
    copies.add(copy | (original.destinationOnly.get(edge) ? ARRIVING : THROUGH));
    if (phased.get(state)) {
      copies.add(copy | LEAVING);
    }
  }

  private int inPhase(int first, int phase) {
    int states = original.ids.size();
    int place = first;
    while (place >= states && phases[place - states] != phase) {
      place++;
    }
    return place;
  }

  /** Returns the copy that differs from one only in that it may still leave. */
  int afterStop(int place) {
    int copy = place - original.ids.size();
    if (phases[copy] == ARRIVING) {
      return place - 1;
    }
    boolean twin =
        phases[copy] == THROUGH
            && copy + 1 < phases.length
            && phases[copy + 1] == LEAVING
            && stateOfCopy[copy + 1] == stateOfCopy[copy];
    return twin ? place + 1 : place;
  }

  int[] copiesOf(int state) {
    int states = original.ids.size();
    return IntStream.range(states + firstCopy[state], states + firstCopy[state + 1]).toArray();
  }
}
