package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.dominance.Fronts;
import org.paretopath.internal.engine.searchgraph.LabelSearch;
import org.paretopath.internal.engine.searchgraph.ParentPointers;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Task;

/**
 * The kernel for any number of objectives, after NAMOA*-dr with lazy checks, as in LTMOA*
 * (Hernández et al. 2023): a label meets the expanded ones when it is made and when it is due, and
 * never those that wait. Its time goes to the {@link Fronts}, whose kind suits the number of
 * objectives.
 */
public final class NamoaKernel extends Kernel {
  private static final int NO_ARC = -1;

  private final Fronts fronts;
  private final long[] arcs;
  private final MemoryBudget memory;
  private final long[] ceiling;
  private final long[] parent;
  private final int width;

  /** Absent unless this is one shard of a {@link ShardedKernel}. */
  private final @Nullable Outbox outbox;

  /** Absent in an exact search. */
  private long @Nullable [] spacing;

  NamoaKernel(
      SearchGraph graph,
      Target target,
      @Nullable BoundSetPruner pruner,
      boolean paths,
      MemoryBudget memory) {
    super(graph, target, pruner, paths, memory);
    fronts = Fronts.of(graph.stateCount, graph.frame.nadir, memory);

    arcs = graph.arcs;
    this.memory = memory;
    ceiling = target.high;
    width = graph.width;
    parent = new long[width];
    outbox = null;
  }

  /** Starts a shard of a running search. */
  NamoaKernel(NamoaKernel running, Outbox outbox, MemoryBudget memory) {
    super(running, memory);
    this.outbox = outbox;
    fronts = running.fronts.forAnotherThread();
    arcs = running.arcs;
    this.memory = memory;
    ceiling = running.ceiling;
    width = running.width;
    parent = new long[width];
  }

  /**
   * Starts an inexact search: a label also rules out later ones at its state that are better by up
   * to the spacing.
   */
  public static Kernel thinned(
      SearchGraph graph,
      Target target,
      List<long[]> covered,
      BoundSetPruner pruner,
      long[] spacing,
      boolean paths,
      MemoryBudget memory) {
    var kernel = new NamoaKernel(graph, target, pruner, paths, memory);
    kernel.spacing = spacing;
    return kernel.begin(covered);
  }

  /** Queues the children along the arcs that another shard has sent, and empties the batch. */
  void receive(Outbox.Batch batch) {
    for (int at = 0; at < batch.length; at += width) {
      Rows.copy(batch.rows, at, parent, 0, width);
      int arc = ParentPointers.arc(parent[objectives]);
      long ends = graph.ends(arc);
      long origin = ParentPointers.parent(parent[objectives]);
      queueFirst(
          parent, origin, SearchGraph.head(ends), arc, arc + 1 + SearchGraph.followers(ends));
    }
    batch.length = 0;
  }

  @Override
  public int ties() {
    return open.runRows();
  }

  @Override
  public LabelSearch inShards(int count, IntSupplier threads, Task task) {
    return new ShardedKernel(this, count, threads, task, memory);
  }

  @Override
  void addToGoalFront(long[] f) {
    fronts.add(GOAL, f);
  }

  @Override
  void queueSibling(int arc, int followers) {
    for (int k = 0; k < objectives; k++) {
      parent[k] = label[k] - arcs[arc * width + k];
    }
    int head = SearchGraph.head(graph.ends(arc));
    queueFirst(
        parent, ParentPointers.parent(label[objectives]), head, arc + 1, arc + 1 + followers);
  }

  @Override
  void visit() {
    // The goal's front may have grown while the label waited.
    for (boolean alive = !fronts.covers(GOAL, label); alive; ) {
      long ends = graph.ends(ParentPointers.arc(label[objectives]));
      int state = SearchGraph.head(ends);
      if (state == GOAL) {
        arrive();
        return;
      }
      if (!addToFront(state)) {
        return;
      }
      long origin = close(state);
      int next = queueChildren(state, SearchGraph.tail(ends), origin);
      alive = next != NO_ARC && moveAlong(next, origin);
    }
  }

  /** Makes {@link #label} its own child, and returns whether that may lead to a new route. */
  private boolean moveAlong(int arc, long origin) {
    generated++;
    if (!extend(label, arc)) {
      return false;
    }
    // An f that has not changed has passed the tests already.
    boolean changed = !Rows.covers(child, label, objectives);
    child[objectives] = origin | arc;
    Rows.copy(child, 0, label, 0, width);
    return !changed
        || (!fronts.covers(GOAL, label) && mayMatter(SearchGraph.head(graph.ends(arc)), label));
  }

  /** Queues the label's children, but for one that keeps the first cost, whose arc it returns. */
  private int queueChildren(int state, int previous, long origin) {
    int level = NO_ARC;
    int last = graph.spans[2 * state + 1];
    for (int arc = graph.spans[2 * state], end; arc < last; arc = end) {
      long ends = graph.ends(arc);
      int head = SearchGraph.head(ends);
      end = arc + 1 + SearchGraph.followers(ends);
      if (head == previous) {
        continue;
      }
      if (outbox != null && outbox.isForeign(head)) {
        outbox.add(head, label, origin | arc);
      } else {
        if (level == NO_ARC && arcs[arc * width] == 0) {
          level = arc++;
        }
        queueFirst(label, origin, head, arc, end);
      }
    }
    return level;
  }

  private void queueFirst(long[] f, long origin, int head, int from, int to) {
    for (int arc = from; arc < to; arc++) {
      generated++;
      if (extend(f, arc)
          && !fronts.covers(head, child)
          && !fronts.covers(GOAL, child)
          && mayMatter(head, child)) {
        child[objectives] = origin | arc;
        open.push(child);
        return;
      }
    }
  }

  /** Sets {@link #child}'s f, and returns whether it is within the ceiling. */
  private boolean extend(long[] f, int arc) {
    Rows.add(f, 0, arcs, arc * width, child, objectives);
    return Rows.covers(child, ceiling, objectives);
  }

  private boolean addToFront(int state) {
    if (spacing == null) {
      return fronts.add(state, label);
    }
    if (fronts.covers(state, label)) {
      return false;
    }
    for (int k = 1; k < objectives; k++) {
      child[k] = Math.max(0, label[k] - spacing[k]);
    }
    return fronts.add(state, child);
  }
}
