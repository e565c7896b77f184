package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.List;
import java.util.function.IntFunction;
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

/**
 * The exact search: MOS-A* in the order of the first cost alone, so that dominance checks can leave
 * that cost out (Pulido, Mandow and Pérez-de-la-Cruz 2015).
 *
 * <p>A label is a row: its f, then its origin. A child that keeps its parent's first cost is
 * expanded at once, without the queue. Of a bundle's arcs only the first promising one is queued,
 * and the next when that one comes up. Ties can let a dominated route through, so callers filter.
 *
 * <p>A point that a known route covers waits in the queue too, and joins the goal's front when the
 * sweep reaches it.
 */
public abstract class Kernel implements LabelSearch {
  /** The origin of a row that is a covered point. */
  private static final long COVERED = -1;

  final SearchGraph graph;
  final Target target;
  final @Nullable BoundSetPruner pruner;
  final LabelQueue open;
  final int objectives;
  final long[] label;
  final long[] child;
  long generated;

  private final ParentPointers parents;
  private final Arrivals arrivals;
  private long expanded;
  private long sweep;

  Kernel(
      SearchGraph graph,
      Target target,
      @Nullable BoundSetPruner pruner,
      boolean paths,
      MemoryBudget memory) {
    this(graph, target, pruner, new ParentPointers(paths, memory), memory);
  }

  /** Starts another thread's share of a search, with an empty queue. */
  Kernel(Kernel running, MemoryBudget memory) {
    this(running.graph, running.target, running.pruner, running.parents.forAnotherThread(), memory);
  }

  private Kernel(
      SearchGraph graph,
      Target target,
      @Nullable BoundSetPruner pruner,
      ParentPointers parents,
      MemoryBudget memory) {
    this.graph = graph;
    this.target = target;
    this.pruner = pruner;
    this.parents = parents;
    arrivals = new Arrivals(graph, memory);
    objectives = graph.objectives;
    open = new LabelQueue(graph.width, memory);
    label = new long[graph.width];
    child = new long[graph.width];
  }

  /** Starts a search that prunes by the points that known routes cover. */
  public static Kernel of(
      SearchGraph graph,
      Target target,
      List<long[]> covered,
      @Nullable BoundSetPruner pruner,
      boolean paths,
      MemoryBudget memory) {
    Kernel kernel =
        graph.objectives == 2
            ? new BoaKernel(graph, target, pruner, paths, memory)
            : new NamoaKernel(graph, target, pruner, paths, memory);
    return kernel.begin(covered);
  }

  final Kernel begin(List<long[]> covered) {
    for (long[] point : covered) {
      cover(point);
    }
    long[] root = new long[graph.width];
    root[objectives] = ParentPointers.ROOT;
    open.push(root);
    generated++;
    return this;
  }

  /** Queues the next promising arc of the bundle by which {@link #label} came. */
  abstract void queueSibling(int arc, int followers);

  /** Expands {@link #label} unless it is dominated, and then its children that need no queue. */
  abstract void visit();

  abstract void addToGoalFront(long[] f);

  @Override
  public final void cover(long[] point) {
    if (point[0] <= sweep) {
      addToGoalFront(point);
    } else {
      System.arraycopy(point, 0, child, 0, objectives);
      child[objectives] = COVERED;
      open.push(child);
    }
  }

  @Override
  public final boolean advance(int steps) {
    return advanceBelow(Long.MAX_VALUE, steps);
  }

  /** Takes about {@code steps} labels, and returns whether none is left below a first cost. */
  final boolean advanceBelow(long bound, int steps) {
    // One label can start a long chain of expansions, which is slow before it is compiled.
    long enough = expanded + steps;
    for (int step = 0; step < steps && expanded < enough; step++) {
      if (!open.popBelow(bound, label)) {
        return true;
      }
      sweep = label[0];
      long origin = label[objectives];
      if (origin == COVERED) {
        addToGoalFront(label);
      } else {
        int followers = SearchGraph.followers(graph.ends(ParentPointers.arc(origin)));
        if (followers > 0) {
          queueSibling(ParentPointers.arc(origin), followers);
        }
        visit();
      }
    }
    return false;
  }

  /** Moves each queued label to the kernel that is to serve its state. */
  final void handOver(IntFunction<Kernel> owner, MemoryBudget memory) {
    long[] rows = memory.longs(open.size() * graph.width);
    for (int at = 0; open.popBelow(Long.MAX_VALUE, label); at += graph.width) {
      Rows.copy(label, 0, rows, at, graph.width);
    }
    open.clear();
    for (int at = 0; at < rows.length; at += graph.width) {
      Rows.copy(rows, at, label, 0, graph.width);
      long origin = label[objectives];
      int state =
          origin == COVERED ? GOAL : SearchGraph.head(graph.ends(ParentPointers.arc(origin)));
      owner.apply(state).open.push(label);
    }
    memory.release(rows);
  }

  /** Books {@link #label} as a route. */
  final void arrive() {
    expanded++;
    arrivals.add(GOAL, label);
    for (long[] point : target.covered(graph.cost(label, 0))) {
      cover(point);
    }
  }

  /** Books the expansion of {@link #label}. A child's origin is the result, or-ed with its arc. */
  final long close(int state) {
    expanded++;
    if (state < graph.targetCount) {
      arrivals.add(state, label);
    }
    return parents.record(label[objectives]);
  }

  final boolean mayMatter(int state, long[] f) {
    return pruner == null || pruner.admits(state, f);
  }

  @Override
  public final long sweep() {
    return sweep;
  }

  @Override
  public final long expanded() {
    return expanded;
  }

  @Override
  public final long generated() {
    return generated;
  }

  @Override
  public final List<Candidate> routes() {
    return routesTo(GOAL);
  }

  /** Returns the routes to one of the graph's targets. */
  public final List<Candidate> routesTo(int state) {
    return arrivals.routesTo(state, parents);
  }
}
