package org.paretopath.internal.engine.elimination;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import org.jspecify.annotations.Nullable;
import org.paretopath.collect.CompactLongs;
import org.paretopath.internal.engine.bounds.ShortcutFilter;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.ArcList;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.ShortcutTable;

/**
 * Replaces states of a search graph by shortcuts, one for each pair of an arc in and an arc out, as
 * a contraction hierarchy does (Geisberger et al. 2008). A search then needs no labels there.
 *
 * <p>Bounds take the place of the search for witnesses: the detours of two arcs add up, so most
 * pairs lead to no zone, and the graph shrinks to a few states while its arcs hardly grow. A state
 * costs the product of its arcs in and out, so the cheapest go first.
 */
public final class StateElimination {
  private static final int BYTES_PER_STATE = 120;

  /** What an arc takes apart from its row, if it is alone in its bundle. */
  private static final int BYTES_PER_ARC = 64;

  /** The limit on a state's pairs of arcs in the first pass. It grows by half with each. */
  private static final int FIRST_PAIRS = 4;

  /** A state next to a hub stays, since finding a bundle there takes a scan of all the others. */
  private static final int MOST_NEIGHBOURS = 512;

  private final SearchGraph graph;
  private final ShortcutFilter filter;
  private final Task task;
  private final MemoryBudget scratch;
  private final int objectives;
  private final int width;
  private final long[] row;
  private final Neighbourhood[] entering;
  private final Neighbourhood[] leaving;

  /** The states that are left, the goal first. */
  private final IntList states = new IntList();

  /** By an arc's number: its piece. Shortcuts get the numbers after those. */
  private final IntList pieces = new IntList();

  /** By shortcut: the numbers of its two arcs. */
  private final IntList halves = new IntList();

  private int arcCount;

  private final int mostPairs;
  private final double mostArcs;

  // Where the pass in hand has got to: its limit on pairs, its next state, and those that it kept.
  private int pairs = FIRST_PAIRS;
  private int next;
  private int kept;

  /**
   * Starts on some arcs of a graph with two objectives or more.
   *
   * @param mostPairs the most pairs of arcs of a state that goes
   * @param scratch the account of what it holds until the result is made
   */
  public StateElimination(
      SearchGraph graph,
      IntList arcs,
      ShortcutFilter filter,
      int mostPairs,
      Task task,
      MemoryBudget scratch) {
    this.mostPairs = mostPairs;
    mostArcs = Tuning.MOST_ARC_GROWTH * arcs.size();
    this.graph = graph;
    this.filter = filter;
    this.task = task;
    this.scratch = scratch;
    objectives = graph.objectives;
    width = objectives + Bundle.EXTRAS;
    row = new long[width];
    entering = new Neighbourhood[scratch.reserve(graph.stateCount, 3 * Integer.BYTES)];
    leaving = new Neighbourhood[graph.stateCount];
    copy(arcs);
  }

  private void copy(IntList arcs) {
    scratch.charge(arcs.size() * arcBytes());
    include(GOAL);
    include(graph.start);
    Bundle last = null;
    for (int i = 0; i < arcs.size(); i++) {
      if (i % (16 * task.tuning.checkInterval()) == 0) {
        task.deadline.check();
      }
      last = copy(arcs.get(i), last);
    }
    scratch.charge((long) states.size() * BYTES_PER_STATE);
  }

  private long arcBytes() {
    return BYTES_PER_ARC + (long) width * Long.BYTES;
  }

  /** Parallel arcs come one after another, so this needs only the bundle of the last. */
  private @Nullable Bundle copy(int arc, @Nullable Bundle last) {
    int tail = SearchGraph.tail(graph.ends(arc));
    int head = SearchGraph.head(graph.ends(arc));
    if (head == graph.start || head == tail) {
      return null;
    }
    Rows.copy(graph.arcs, arc * graph.width, row, 0, objectives);
    row[objectives] = ShortcutFilter.ALL_ZONES;
    row[objectives + 1] = pieces.size();
    pieces.add(graph.pieces[arc]);
    boolean parallel = last != null && last.tail == tail && last.head == head;
    return add(tail, head, parallel ? last : null);
  }

  private void include(int state) {
    if (entering[state] == null) {
      entering[state] = new Neighbourhood();
      leaving[state] = new Neighbourhood();
      states.add(state);
    }
  }

  /** Adds {@link #row} to the bundle between two states, or to a new one, and returns that. */
  private Bundle add(int tail, int head, @Nullable Bundle existing) {
    Bundle bundle = existing;
    if (bundle == null) {
      include(tail);
      include(head);
      bundle = new Bundle(tail, head, width);
      leaving[tail].add(bundle);
      entering[head].add(bundle);
    }
    bundle.add(row);
    count(bundle, 1);
    return bundle;
  }

  private void count(Bundle bundle, int moreArcs) {
    leaving[bundle.tail].arcs += moreArcs;
    entering[bundle.head].arcs += moreArcs;
    arcCount += moreArcs;
  }

  /** Eliminates a few states, and returns whether that was the last. */
  public boolean advance() {
    for (int steps = task.tuning.checkInterval() / 8; steps >= 0 && next < states.size(); ) {
      int state = states.get(next++);
      if (state != GOAL && state != graph.start && isCheap(state)) {
        eliminate(state);
        steps--;
      } else {
        states.set(kept++, state);
      }
    }
    if (next < states.size()) {
      return false;
    }
    states.truncate(kept);
    next = 0;
    kept = 0;
    pairs += pairs / 2;
    // Where the bounds are too weak to keep the arcs from growing, a search would gain nothing.
    return pairs > mostPairs || arcCount > mostArcs || states.size() == 2;
  }

  private boolean isCheap(int state) {
    Neighbourhood ins = entering[state];
    Neighbourhood outs = leaving[state];
    boolean cheap = (long) ins.arcs * outs.arcs <= pairs;
    for (int i = 0; i < ins.size && cheap; i++) {
      cheap = leaving[ins.bundles[i].tail].size <= MOST_NEIGHBOURS;
    }
    for (int j = 0; j < outs.size && cheap; j++) {
      cheap = entering[outs.bundles[j].head].size <= MOST_NEIGHBOURS;
    }
    return cheap;
  }

  private void eliminate(int state) {
    Neighbourhood ins = entering[state];
    Neighbourhood outs = leaving[state];
    int arcsBefore = arcCount;
    filter.clearSecondHalves();
    for (int j = 0; j < outs.size; j++) {
      Bundle out = outs.bundles[j];
      entering[out.head].remove(out, out.length / width);
      for (int at = 0; at < out.length && ins.size > 0; at += width) {
        filter.addSecondHalf(out.head, out.rows, at);
      }
    }
    for (int i = 0; i < ins.size; i++) {
      Bundle in = ins.bundles[i];
      leaving[in.tail].remove(in, in.length / width);
      for (int at = 0; at < in.length && outs.size > 0; at += width) {
        extend(in, at, outs);
      }
    }
    arcCount -= ins.arcs + outs.arcs;
    ins.clear();
    outs.clear();
    scratch.charge((arcCount - arcsBefore) * arcBytes());
  }

  /** Joins one arc into a state with each arc out of it. */
  private void extend(Bundle in, int at, Neighbourhood outs) {
    filter.setFirstHalf(in.tail, in.rows, at);
    for (int j = 0, half = 0; j < outs.size; j++) {
      Bundle out = outs.bundles[j];
      if (out.head != in.tail) {
        join(in, at, out, half);
      }
      half += out.length / width;
    }
  }

  private void join(Bundle in, int inAt, Bundle out, int firstHalf) {
    Bundle joined = null;
    for (int at = 0, half = firstHalf; at < out.length; at += width, half++) {
      long zones = filter.bySums(half, in.rows[inAt + objectives] & out.rows[at + objectives]);
      if (zones == 0) {
        continue;
      }
      Rows.add(in.rows, inAt, out.rows, at, row, objectives);
      row[objectives] = zones & filter.byCosts(in.tail, row);
      joined = joined != null ? joined : leaving[in.tail].leadingTo(out.head);
      if (row[objectives] != 0 && (joined == null || !joined.covers(row))) {
        row[objectives + 1] = Math.addExact(pieces.size(), halves.size() / 2);
        halves.add((int) in.rows[inAt + objectives + 1]);
        halves.add((int) out.rows[at + objectives + 1]);
        if (joined != null) {
          count(joined, -joined.dropCoveredBy(row));
        }
        joined = add(in.tail, out.head, joined);
      }
    }
  }

  /** Returns the graph that is left once the last state has gone, or null if it has no route. */
  public @Nullable SearchGraph result(MemoryBudget memory) {
    if (leaving[graph.start].size == 0 || entering[GOAL].size == 0) {
      return null;
    }
    int[] numbers = new int[graph.stateCount];
    for (int i = 0; i < states.size(); i++) {
      numbers[states.get(i)] = i;
    }
    SearchGraph small = graph.withStates(states, numbers[graph.start], arcCount, memory);
    var list = new ArcList(objectives, 0);
    for (int i = GOAL + 1; i < states.size(); i++) {
      list(leaving[states.get(i)], numbers, list);
      small.addArcs(i, list);
    }
    memory.reserve((long) pieces.size() + halves.size(), Integer.BYTES);
    small.setPieces(
        new ShortcutTable(pieces.size(), CompactLongs.of(halves.size(), halves::get)),
        pieces.toArray());
    return small;
  }

  private void list(Neighbourhood outs, int[] numbers, ArcList list) {
    list.clear();
    for (int j = 0; j < outs.size; j++) {
      Bundle out = outs.bundles[j];
      for (int at = 0; at < out.length; at += width) {
        list.add(numbers[out.head], out.rows, at, out.rows[at + objectives + 1]);
      }
    }
    list.tidy();
  }
}
