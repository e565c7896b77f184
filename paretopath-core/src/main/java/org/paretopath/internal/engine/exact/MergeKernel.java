package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.exact.LabelLists.WIDTH;
import static org.paretopath.internal.engine.exact.Predecessors.ENTRY;
import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.LabelSearch;
import org.paretopath.internal.engine.searchgraph.ParentPointers;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.LabelQueue;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.IntList;

/**
 * The kernel for two objectives where states have many labels. It needs no queue of labels: it
 * visits a state, and merges the sorted lists of its predecessors (node selection: Brumbaugh-Smith
 * and Shier 1989). A label then costs a few steps for each arc, in memory that is read in order.
 *
 * <p>Like Δ-stepping (Meyer and Sanders 2003), it sweeps the first objective in {@link Band}s. In
 * each it visits the states from the start towards the goal, so that most predecessors are done. An
 * arc that leads back to a visited state may correct that state's list, and such corrections spread
 * first in, first out. All labels in a band are final at its end.
 */
public final class MergeKernel implements LabelSearch {
  private static final long UNCHANGED = Long.MAX_VALUE;

  /** So many children take about as long as one step of another kernel. */
  private static final int CHILDREN_PER_STEP = 32;

  private final SearchGraph graph;
  private final Target target;
  private final Band band;
  private final @Nullable ListPruner pruner;
  private final Predecessors predecessors;
  private final LabelLists lists;
  private final FrontMerger merger;
  private final ParentPointers parents;
  private final Arrivals arrivals;
  private final long[] row = new long[WIDTH];

  /** The points that known routes cover, until the sweep reaches them. */
  private final LabelQueue covered;

  /** By state: the least second cost of its labels below the band. */
  private final long[] least;

  /** A row by state: a first cost that none of its labels is above, and a second none is below. */
  private final long[] lasts;

  /** By state: the largest first cost of a child that its predecessors hold for it. */
  private final long[] dueUntil;

  /** By state: the start of the last band in which it had its turn. */
  private final long[] turns;

  /** By state: the first cost from which on its successors have yet to hear of new labels. */
  private final long[] changedFrom;

  private final IntList changed = new IntList();
  private int nextChanged;
  private int nextInOrder;
  private long spacing;
  private long goalLeast;
  private long lastDue;
  private long expanded;
  private long generated;

  /** Starts a search whose sweep is likely to end at about {@code sweepEnd}. */
  public MergeKernel(
      SearchGraph graph,
      Target target,
      long sweepEnd,
      @Nullable BoundSetPruner pruner,
      boolean paths,
      Tuning tuning,
      MemoryBudget memory) {
    this.graph = graph;
    this.target = target;
    this.pruner = pruner == null ? null : new ListPruner(pruner);
    band = new Band(sweepEnd, target.high[0], graph.stateCount, tuning);
    predecessors = new Predecessors(graph, memory);
    lists = new LabelLists(graph.stateCount, memory);
    merger = new FrontMerger(memory);
    parents = new ParentPointers(paths, memory);
    arrivals = new Arrivals(graph, memory);
    covered = new LabelQueue(WIDTH, memory);
    least = filled(graph.stateCount, Rows.FAR, memory);
    lasts = filled(2L * graph.stateCount, Rows.FAR, memory);
    dueUntil = filled(graph.stateCount, -1, memory);
    turns = filled(graph.stateCount, -1, memory);
    changedFrom = filled(graph.stateCount, UNCHANGED, memory);
    goalLeast = target.high[1] + 1;
    // The f of the start's label is 0, so it never gets another.
    lists.fix(graph.start, new long[] {0, 0, parents.record(ParentPointers.ROOT)});
    noteChange(graph.start, 0);
  }

  private static long[] filled(long length, long value, MemoryBudget memory) {
    long[] array = memory.longs(length);
    Arrays.fill(array, value);
    return array;
  }

  /**
   * Makes the search inexact: a label then also rules out later ones at its state that are better
   * in the second cost by up to this amount.
   */
  public void thinOut(long amount) {
    spacing = amount;
  }

  @Override
  public boolean advance(int steps) {
    for (long enough = generated + (long) CHILDREN_PER_STEP * steps; generated < enough; ) {
      if (nextChanged < changed.size()) {
        tellSuccessors(changed.get(nextChanged++));
      } else if (nextInOrder < predecessors.order.length) {
        changed.clear();
        nextChanged = 0;
        takeTurn(predecessors.order[nextInOrder++]);
      } else {
        return !nextBand();
      }
    }
    return false;
  }

  private void takeTurn(int state) {
    turns[state] = band.from;
    if (dueUntil[state] >= band.from || lists.from(state) < lists.to(state)) {
      visit(state);
    }
  }

  /** Gives a state its labels in the band, and keeps the older ones that arcs still carry there. */
  private void visit(int state) {
    int keptFrom = lists.find(state, lists.from(state), band.from - predecessors.longest[state]);
    // A band that was cut short has left labels past its end, which are now made again.
    int keptTo = lists.find(state, keptFrom, band.from);
    long gap = state == GOAL ? 0 : spacing;
    if (keptTo > lists.from(state)) {
      least[state] = Math.min(least[state], lists.page(state)[keptTo - WIDTH + 1] - gap);
    }
    merger.begin(row, 0, 0, limit(state));
    if (dueUntil[state] >= band.from) {
      mergePredecessors(state);
    }
    if (gap > 0) {
      merger.thinOut(gap);
    }
    int length = pruner == null ? merger.to : pruner.prune(state, merger.rows, merger.to);
    length = band.admit(merger.rows, length);
    store(state, keptFrom, keptTo, length);
  }

  private long limit(int state) {
    return Math.min(least[state], goalLeast);
  }

  /** Arcs that add labels move to the front, so that in the next band the others add none. */
  private void mergePredecessors(int state) {
    long limit = limit(state);
    long[] entries = predecessors.entries;
    int front = predecessors.from(state);
    for (int entry = front, end = predecessors.to(state); entry < end; entry += ENTRY) {
      int tail = predecessors.tail(entry);
      generated++;
      if (lasts[2 * tail + 1] + entries[entry + 1] < limit
          && lasts[2 * tail] + entries[entry] >= band.from
          && mergeChildren(tail, entries[entry], entries[entry + 1], predecessors.arc(entry))) {
        predecessors.swap(entry, front);
        front += ENTRY;
      }
    }
  }

  private boolean mergeChildren(int tail, long first, long second, int arc) {
    int from = lists.find(tail, lists.from(tail), band.from - first);
    int to = lists.find(tail, from, band.to - first);
    generated += (to - from) / WIDTH;
    return merger.add(lists.page(tail), from, to, first, second, arc);
  }

  /** Books the new labels among the merged ones: those whose origin still holds an arc. */
  private void store(int state, int keptFrom, int keptTo, int length) {
    long[] rows = merger.rows;
    long firstNew = UNCHANGED;
    for (int at = length - WIDTH; at >= 0 && state != GOAL; at -= WIDTH) {
      if (ParentPointers.arc(rows[at + 2]) != SearchGraph.ROOT_ARC) {
        rows[at + 2] = parents.record(rows[at + 2]);
        firstNew = rows[at];
        expanded++;
      }
    }
    lists.write(state, keptFrom, keptTo, rows, length);
    if (firstNew != UNCHANGED) {
      noteChange(state, firstNew);
    }
  }

  private void noteChange(int state, long from) {
    Rows.copy(lists.page(state), lists.to(state) - WIDTH, lasts, 2 * state, 2);
    if (changedFrom[state] == UNCHANGED) {
      changed.add(state);
    }
    changedFrom[state] = Math.min(changedFrom[state], from);
  }

  private void tellSuccessors(int state) {
    long from = changedFrom[state];
    changedFrom[state] = UNCHANGED;
    for (int arc = graph.spans[2 * state]; arc < graph.spans[2 * state + 1]; arc++) {
      long first = graph.arcs[arc * WIDTH];
      int head = SearchGraph.head(graph.arcs[arc * WIDTH + 2]);
      if (lasts[2 * state + 1] + graph.arcs[arc * WIDTH + 1] < limit(head)) {
        dueUntil[head] = Math.max(dueUntil[head], lasts[2 * state] + first);
        lastDue = Math.max(lastDue, dueUntil[head]);
        if (turns[head] == band.from && from + first < band.to) {
          correct(head, state, arc);
        }
      }
    }
  }

  /** Nothing is pruned here: a list that only ever gets better cannot go round in circles. */
  private void correct(int head, int tail, int arc) {
    merger.begin(lists.page(head), lists.bandFrom(head), lists.to(head), limit(head));
    if (mergeChildren(tail, graph.arcs[arc * WIDTH], graph.arcs[arc * WIDTH + 1], arc)) {
      int length = band.admitCorrection(merger.rows, merger.to);
      store(head, lists.from(head), lists.bandFrom(head), length);
    }
  }

  /** Books the band's routes, and returns whether there is another band. */
  private boolean nextBand() {
    long[] routes = lists.page(GOAL);
    int end = lists.find(GOAL, lists.bandFrom(GOAL), band.to);
    for (int at = lists.bandFrom(GOAL); at < end; at += WIDTH) {
      sweepTo(routes[at]);
      if (routes[at + 1] < goalLeast) {
        Rows.copy(routes, at, row, 0, WIDTH);
        arrive();
      }
    }
    lists.nextBand();
    nextInOrder = 0;
    boolean more = band.next();
    sweepTo(band.from);
    return more && lastDue >= band.from && goalLeast > 0;
  }

  private void arrive() {
    expanded++;
    arrivals.add(GOAL, row);
    for (long[] point : target.covered(graph.cost(row, 0))) {
      cover(point);
    }
  }

  private void sweepTo(long first) {
    while (covered.popBelow(first + 1, row)) {
      goalLeast = Math.min(goalLeast, row[1]);
    }
  }

  @Override
  public void cover(long[] point) {
    if (point[0] <= band.from) {
      goalLeast = Math.min(goalLeast, point[1]);
    } else {
      Rows.copy(point, 0, row, 0, 2);
      covered.push(row);
    }
  }

  @Override
  public long sweep() {
    return band.from;
  }

  @Override
  public long expanded() {
    return expanded;
  }

  @Override
  public long generated() {
    return generated;
  }

  @Override
  public List<Candidate> routes() {
    return arrivals.routesTo(GOAL, parents);
  }
}
