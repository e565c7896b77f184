package org.paretopath.internal.engine.sectors;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.bounds.GraphFilter;
import org.paretopath.internal.engine.bounds.SearchRegion;
import org.paretopath.internal.engine.bounds.ShortcutFilter;
import org.paretopath.internal.engine.bounds.SumBounds;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.bounds.WeightChoice;
import org.paretopath.internal.engine.bounds.Zones;
import org.paretopath.internal.engine.elimination.StateElimination;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.network.IntList;

/**
 * A target, a graph that holds all its missing routes, and the bounds that are known for it. One
 * thread at a time may use it.
 */
final class Subproblem {
  final SearchGraph graph;
  final Target target;
  final KnownRoutes known;

  final List<SumBounds> sums;

  /** About the largest f of a route in the target. */
  final long[] top;

  /** About where a search's sweep ends. */
  final long sweepEnd;

  /** The local upper bounds, once they have been worked out here or for an earlier subproblem. */
  private @Nullable List<long[]> bounds;

  /** The costs that have become known since then. Absent if the bounds are up to date. */
  private @Nullable List<long[]> news = List.of();

  Subproblem(SearchGraph graph, Target target, List<long[]> costs, List<SumBounds> sums) {
    this(graph, target, new KnownRoutes(costs, target), sums);
  }

  private Subproblem(SearchGraph graph, Target target, KnownRoutes known, List<SumBounds> sums) {
    this.graph = graph;
    this.target = target;
    this.known = known;
    this.sums = sums;
    top = graph.frame.nadir.clone();
    for (int k = 0; k < top.length; k++) {
      for (long[] point : known.covered) {
        top[k] = point[k] > top[k] ? point[k] : top[k];
      }
      top[k] = Math.min(target.high[k], Math.max(top[k], target.low[k]));
    }
    long end = top[0];
    for (long[] point : known.covered) {
      end = point[0] < end && coversAllLater(point) ? point[0] : end;
    }
    sweepEnd = end;
  }

  private static boolean coversAllLater(long[] point) {
    int k = 1;
    while (k < point.length && point[k] == 0) {
      k++;
    }
    return k == point.length;
  }

  /** Returns the same with more known routes. */
  Subproblem with(List<long[]> costs) {
    return with(costs, sums);
  }

  /** Returns the same with more known routes and other sums. */
  Subproblem with(List<long[]> costs, List<SumBounds> newSums) {
    var next = new Subproblem(graph, target, concat(known.costs, costs), newSums);
    next.bounds = bounds;
    next.news = news == null ? costs : concat(news, costs);
    return next;
  }

  /** Returns what is left after a search has swept up to a first cost, and found these routes. */
  Subproblem from(long sweep, List<long[]> costs) {
    return new Subproblem(graph, target.from(0, sweep), concat(known.costs, costs), sums);
  }

  /** Returns the same for a part of the target, or for another epsilon. */
  Subproblem forTarget(Target other) {
    return new Subproblem(graph, other, known.costs, sums);
  }

  /** Returns the part below some of the {@link #bounds}. */
  Subproblem within(List<long[]> some) {
    Subproblem part = forTarget(target.within(some));
    part.bounds = some;
    part.news = null;
    return part;
  }

  private static List<long[]> concat(List<long[]> first, List<long[]> second) {
    List<long[]> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  /** Returns the local upper bounds: none if the target is covered. */
  List<long[]> bounds(Task task) {
    List<long[]> region = bounds;
    if (region == null || (news != null && !SearchRegion.takesAll(known.covered, target, task))) {
      region = SearchRegion.bounds(target, known.covered, sums, task);
    } else if (news != null) {
      List<long[]> points = new KnownRoutes(news, target).covered;
      region = SearchRegion.bounds(target.within(region), points, sums, task);
    }
    bounds = region;
    news = null;
    return region;
  }

  List<List<long[]>> zones(Task task) {
    return Zones.of(bounds(task), top, Long.SIZE);
  }

  /** Returns the same with only the sums that leave the least room in most zones. */
  Subproblem withBestSums(List<List<long[]>> zones, int count) {
    return withSums(WeightChoice.best(sums, zones, count));
  }

  /** Returns the same with only some of its sums. */
  Subproblem withSums(List<SumBounds> some) {
    return on(graph, some);
  }

  GraphFilter filter(List<List<long[]>> zones, Task task) {
    return new GraphFilter(graph, zones, sums, top, task.deadline);
  }

  BoundSetPruner pruner(List<List<long[]>> zones, MemoryBudget memory) {
    return new BoundSetPruner(graph, zones, sums, top, memory);
  }

  /** Starts to eliminate states from some of the graph's arcs. */
  StateElimination elimination(
      IntList arcs, List<List<long[]>> zones, int mostPairs, Task task, MemoryBudget scratch) {
    var filter = new ShortcutFilter(graph, zones, sums, top);
    return new StateElimination(graph, arcs, filter, mostPairs, task, scratch);
  }

  /** Returns the same on a graph that was made from this one. */
  Subproblem on(SearchGraph part, MemoryBudget memory) {
    List<SumBounds> moved = new ArrayList<>();
    for (SumBounds sum : sums) {
      moved.add(sum.on(part, memory));
    }
    return on(part, moved);
  }

  private Subproblem on(SearchGraph part, List<SumBounds> partSums) {
    var same = new Subproblem(part, target, known, partSums);
    same.bounds = bounds;
    same.news = news;
    return same;
  }
}
