package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.dominance.Fronts;
import org.paretopath.internal.engine.searchgraph.ParentPointers;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Tuning;

/**
 * The kernel for any number of objectives, after NAMOA*-dr with lazy checks, as in LTMOA*
 * (Hernández et al. 2023). Its time goes to the {@link Fronts}, whose kind suits the number of
 * objectives.
 */
public final class NamoaKernel extends Kernel {
  private static final int NO_ARC = -1;

  /** How often, along a bundle, it is worth asking whether all the rest is dominated. */
  private static final int FLOOR_STRIDE = 6;

  private final Fronts fronts;
  private final long[] arcs;
  private final long[] floors;
  private final long[] ceiling;
  private final long[] parent;
  private final int width;
  private final boolean eager;

  /** Absent unless this is one shard of a {@link ShardedKernel}. */
  private final @Nullable Outbox outbox;

  NamoaKernel(
      SearchGraph graph,
      Target target,
      @Nullable BoundSetPruner pruner,
      boolean paths,
      MemoryBudget memory) {
    super(graph, target, pruner, paths, memory);
    fronts = Fronts.of(graph.stateCount, graph.frame.nadir, memory);

    arcs = graph.arcs;
    floors = graph.floors(FLOOR_STRIDE, memory);
    ceiling = target.high;
    width = graph.width;
    eager =
        (objectives <= 3 && pruner == null)
            || graph.arcCount / Tuning.DENSE_DEGREE > graph.stateCount;
    parent = new long[width];
    outbox = null;
  }

  /** Starts a shard of a running search. */
  NamoaKernel(NamoaKernel running, Outbox outbox, MemoryBudget memory) {
    super(running, memory);
    this.outbox = outbox;
    fronts = running.fronts.forAnotherThread();
    arcs = running.arcs;
    floors = running.floors;
    ceiling = running.ceiling;
    width = running.width;
    eager = running.eager;
    parent = new long[width];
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
    boolean changed = true;
    while (true) {
      long ends = graph.ends(ParentPointers.arc(label[objectives]));
      int state = SearchGraph.head(ends);
      if (changed && fronts.covers(GOAL, label)) {
        return;
      }
      if (state == GOAL) {
        if (changed || !fronts.covers(GOAL, label)) {
          arrive();
        }
        return;
      }
      // A label that cannot matter joins the front too, where it rules out others cheaply.
      if (!addToFront(state) || !mayMatter(state, label)) {
        return;
      }
      long origin = close(state);
      int next = queueChildren(state, SearchGraph.tail(ends), origin);
      if (next == NO_ARC || !extend(label, arcs, next)) {
        return;
      }
      changed = !Rows.covers(child, label, objectives);
      child[objectives] = origin | next;
      Rows.copy(child, 0, label, 0, width);
      generated++;
    }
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
    // Large fronts take so long to scan that a lone arc's child meets the goal's only when due.
    boolean againstGoal = eager || to - from > 1;
    for (int arc = from; arc < to; arc++) {
      boolean atFloor = to - arc > FLOOR_STRIDE && (arc - from) % FLOOR_STRIDE == 0;
      if (atFloor && !isOpen(f, floors, arc, head, true)) {
        return;
      }
      generated++;
      if (isOpen(f, arcs, arc, head, againstGoal)) {
        child[objectives] = origin | arc;
        open.push(child);
        return;
      }
    }
  }

  private boolean isOpen(long[] f, long[] costs, int arc, int head, boolean againstGoal) {
    return extend(f, costs, arc)
        && !fronts.covers(head, child)
        && !(againstGoal && fronts.covers(GOAL, child));
  }

  /** Sets {@link #child}'s f, and returns whether it is within the ceiling. */
  private boolean extend(long[] f, long[] costs, int arc) {
    long room = 0;
    for (int k = 0; k < objectives; k++) {
      child[k] = f[k] + costs[arc * width + k];
      room |= ceiling[k] - child[k];
    }
    return room >= 0;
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
