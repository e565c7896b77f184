package org.paretopath.internal.engine.approximate;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.dominance.Fronts;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.LabelSearch;
import org.paretopath.internal.engine.searchgraph.ParentPointers;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.LabelQueue;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Tuning;

/**
 * The approximate search, after A*pex (Zhang et al., 2022).
 *
 * <p>A label stands for many paths to its state. It carries their <em>apex</em>, the least f of any
 * of them in each objective, and one real path within 1 + epsilon of the apex. Labels that wait at
 * the same state merge while that holds, and only apexes prune, so the error does not compound.
 *
 * <p>A label is a row: the apex, the real f, the origin. Rows wait at their states, and the queue
 * only says when to look at which state.
 */
public final class ApexKernel implements LabelSearch {
  /** Larger ones could overflow the real costs in a label, and would gain nothing. */
  private static final double LARGEST_EPSILON = 2;

  private static final int NO_ARC = -1;
  private static final long[] NO_ROWS = {};

  /** Outweighs the rounding of the doubles in which slack is compared. */
  private static final double SAFETY = 1 - 0x1p-48;

  private final List<Candidate> routes = new ArrayList<>();

  private final SearchGraph graph;
  private final Target target;
  private final @Nullable BoundSetPruner pruner;
  private final int objectives;
  private final int width;
  private final double epsilon;
  private final double[] mergeEpsilon;
  private final MemoryBudget memory;
  private final Fronts fronts;

  private final ParentPointers parents;

  private final long[][] waiting;
  private final int[] waitingLengths;
  private final List<long[]> known = new ArrayList<>();
  private final long[] entry = new long[3];
  private final long[] label;
  private final long[] child;
  private final LabelQueue open;

  /** The objectives in which a path broke a budget that its apex kept. */
  private final boolean[] overshot;

  private long sweep;
  private long expanded;
  private long generated;

  /**
   * Starts a search that prunes by the points that known routes cover.
   *
   * @param strict the objectives in which a label's path must be as good as its apex, which keeps
   *     it within the budget for as long as the apex is
   */
  public ApexKernel(
      SearchGraph graph,
      Target target,
      List<long[]> covered,
      @Nullable BoundSetPruner pruner,
      boolean[] strict,
      MemoryBudget memory) {
    this.target = target;
    this.pruner = pruner;

    this.graph = graph;
    this.epsilon = Math.min(target.epsilon, LARGEST_EPSILON) * SAFETY;
    this.memory = memory;
    objectives = graph.objectives;
    width = 2 * objectives + 1;
    mergeEpsilon = new double[objectives];
    Arrays.setAll(mergeEpsilon, k -> strict[k] ? 0 : this.epsilon);
    overshot = new boolean[objectives];
    fronts = Fronts.of(graph.stateCount, graph.frame.nadir, memory);
    open = new LabelQueue(entry.length, memory);
    parents = new ParentPointers(true, memory);

    waiting = new long[memory.reserve(graph.stateCount, Long.BYTES)][];
    Arrays.fill(waiting, NO_ROWS);
    waitingLengths = memory.ints(graph.stateCount);
    label = new long[width];
    child = new long[width];
    covered.forEach(this::cover);

    child[width - 1] = ParentPointers.ROOT;
    addWaiting(graph.start);
  }

  @Override
  public void cover(long[] point) {
    if (point[0] <= sweep) {
      fronts.add(GOAL, point);
    } else {
      known.add(point);
      queue(point, -known.size());
    }
  }

  @Override
  public long sweep() {
    return hasOvershot() ? 0 : sweep;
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
    return routes;
  }

  private boolean hasOvershot() {

    for (boolean broken : overshot) {
      if (broken) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean tighten(boolean[] strict) {
    for (int k = 0; k < objectives; k++) {
      strict[k] |= overshot[k];
    }
    return hasOvershot();
  }

  @Override
  public boolean advance(int steps) {

    long enough = expanded + steps;
    for (int step = 0; step < steps && expanded < enough; step++) {
      if (!open.popBelow(Long.MAX_VALUE, entry)) {
        return true;
      }
      sweep = Math.max(sweep, entry[0]);
      int state = (int) entry[2];
      if (state < 0) {
        fronts.add(GOAL, known.get(-state - 1));
      } else if (takeWaiting(state, entry[0])) {
        visit(state);
      }
    }
    return false;
  }

  private void visit(int from) {
    int state = from;
    while (!fronts.covers(GOAL, label) && (state == GOAL || !fronts.covers(state, label))) {
      absorbWaiting(state);
      expanded++;
      if (state == GOAL) {
        arrive();
        return;
      }
      fronts.add(state, label);
      long origin = parents.record(label[width - 1]);
      int next = queueChildren(state, origin);
      if (next == NO_ARC || !extend(next, origin)) {
        return;
      }
      System.arraycopy(child, 0, label, 0, width);
      state = SearchGraph.head(graph.ends(next));
    }
  }

  /** Queues the label's children, but for one that keeps the first cost, whose arc it returns. */
  private int queueChildren(int state, long origin) {
    int level = NO_ARC;
    for (int arc = graph.spans[2 * state]; arc < graph.spans[2 * state + 1]; arc++) {
      int head = SearchGraph.head(graph.ends(arc));
      if (level == NO_ARC && graph.arcs[arc * graph.width] == 0) {
        level = arc;
      } else if (extend(arc, origin)
          && !fronts.covers(head, child)
          && !fronts.covers(GOAL, child)) {
        addWaiting(head);
      }
    }
    return level;
  }

  private boolean extend(int arc, long origin) {
    generated++;
    long room = 0;
    for (int k = 0; k < objectives; k++) {
      long cost = graph.arcs[arc * graph.width + k];
      child[k] = label[k] + cost;
      child[objectives + k] = label[objectives + k] + cost;
      room |= target.high[k] - child[k];
    }
    child[width - 1] = origin | arc;
    return room >= 0 && (pruner == null || pruner.admits(SearchGraph.head(graph.ends(arc)), child));
  }

  private void arrive() {
    boolean within = true;
    for (int k = 0; k < objectives; k++) {
      if (label[objectives + k] > graph.frame.ceiling[k]) {
        overshot[k] = true;
        within = false;
      }
    }
    if (within) {
      long[] cost = graph.cost(label, objectives);
      routes.add(graph.candidate(cost, parents.pieces(label[width - 1], graph.pieces)));
      target.covered(cost).forEach(this::cover);
    }
  }

  /** Merges {@link #child} with a label that waits at its state, or lets it wait by itself. */
  private void addWaiting(int state) {
    long[] rows = waiting[state];
    int length = waitingLengths[state];
    for (int at = length - width; at >= 0; at -= width) {
      long key = rows[at];
      if (merge(rows, at, child, 0, state)) {
        if (child[0] < key) {
          queue(child, state);
        }
        return;
      }
    }
    if (length == rows.length) {
      waiting[state] = memory.resize(rows, 2L * length + width);
    }
    System.arraycopy(child, 0, waiting[state], length, width);
    waitingLengths[state] += width;
    queue(child, state);
  }

  private void queue(long[] f, int state) {
    entry[0] = f[0];
    entry[1] = f[objectives - 1];
    entry[2] = state;
    open.push(entry);
  }

  /** Moves into {@link #label} the waiting label that is due, unless a merge has taken it. */
  private boolean takeWaiting(int state, long key) {
    long[] rows = waiting[state];
    int last = objectives - 1;
    int due = -1;
    for (int at = 0; at < waitingLengths[state]; at += width) {
      if (rows[at] == key && (due < 0 || rows[at + last] < rows[due + last])) {
        due = at;
      }
    }
    if (due >= 0) {
      System.arraycopy(rows, due, label, 0, width);
      dropWaiting(state, due);
    }
    return due >= 0;
  }

  private void absorbWaiting(int state) {
    for (int at = waitingLengths[state] - width; at >= 0; at -= width) {
      if (merge(label, 0, waiting[state], at, state)) {
        dropWaiting(state, at);
      }
    }
  }

  private void dropWaiting(int state, int at) {
    waitingLengths[state] -= width;
    System.arraycopy(waiting[state], waitingLengths[state], waiting[state], at, width);
  }

  /** Merges the row in {@code from} into that in {@code into}, if either path can serve both. */
  private boolean merge(long[] into, int at, long[] from, int fromAt, int state) {
    double ration = 1 - (1 - Tuning.FIRST_MERGE_SHARE) * (1 - graph.progress[state]);
    double ownUse = 0;
    double otherUse = 0;
    boolean ownServes = true;
    boolean otherServes = true;
    for (int k = 0; k < objectives; k++) {
      long apex = Math.min(into[at + k], from[fromAt + k]);
      double slack = ration * mergeEpsilon[k] * (graph.frame.base[k] + apex);
      long own = into[at + objectives + k] - apex;
      long other = from[fromAt + objectives + k] - apex;
      ownServes &= own <= slack;
      otherServes &= other <= slack;
      if (!ownServes && !otherServes) {
        return false;
      }
      ownUse += own / (slack + 1);
      otherUse += other / (slack + 1);
    }
    for (int k = 0; k < objectives; k++) {
      into[at + k] = Math.min(into[at + k], from[fromAt + k]);
    }
    if (!ownServes || (otherServes && otherUse < ownUse)) {
      System.arraycopy(from, fromAt + objectives, into, at + objectives, objectives + 1);
    }
    return true;
  }
}
