package org.paretopath.internal.engine.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.bounds.GraphFilter;
import org.paretopath.internal.engine.bounds.SearchRegion;
import org.paretopath.internal.engine.bounds.SumBounds;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.bounds.WeightChoice;
import org.paretopath.internal.engine.bounds.Zones;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.searchgraph.StateBypass;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.IntList;

/** A target, a graph that holds all its missing routes, and the bounds that are known for it. */
final class Subproblem {
  final SearchGraph graph;
  final Target target;
  final KnownRoutes known;

  /** The newest first. */
  final List<SumBounds> sums;

  /** About the largest f of a route in the target. */
  final long[] top;

  /** About where a search's sweep ends. */
  final long sweepEnd;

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
    return new Subproblem(graph, target, knownAnd(costs), newSums);
  }

  /** Returns what is left after a search has swept up to a first cost, and found these routes. */
  Subproblem from(long sweep, List<long[]> costs) {
    return new Subproblem(graph, target.from(0, sweep), knownAnd(costs), sums);
  }

  private List<long[]> knownAnd(List<long[]> costs) {
    List<long[]> all = new ArrayList<>(known.costs);
    all.addAll(costs);
    return all;
  }

  /** Returns the local upper bounds: none if the target is covered. */
  List<long[]> bounds(Task task) {
    return SearchRegion.bounds(target, known.covered, sums, task);
  }

  List<List<long[]>> zones(List<long[]> bounds) {
    return Zones.of(bounds, top, Long.SIZE);
  }

  /** Returns the same with only the sums that leave the least room in most zones. */
  Subproblem withBestSums(List<List<long[]>> zones, int count) {
    return new Subproblem(graph, target, known, WeightChoice.best(sums, zones, count));
  }

  /** Returns the share of the zones that a state serves on average, if it serves any. */
  double overlap(List<long[]> bounds, Task task) {
    List<List<long[]>> zones = zones(bounds);
    if (zones.size() < 8) {
      return 0;
    }
    return Arrays.stream(filter(zones, task).sample().zoneShares()).sum() / zones.size();
  }

  GraphFilter filter(List<List<long[]>> zones, Task task) {
    return new GraphFilter(graph, zones, sums, top, task.deadline);
  }

  /** Returns a pruner of labels by the first few sums. */
  BoundSetPruner pruner(List<List<long[]>> zones, MemoryBudget memory) {
    List<SumBounds> few = sums.subList(0, Math.min(sums.size(), Tuning.LABEL_SUMS));
    return new BoundSetPruner(graph, zones, few, top, memory);
  }

  /** Returns the same on some arcs, listed state by state, or null if they hold no route. */
  @Nullable Subproblem restrictedTo(IntList arcs, Task task, MemoryBudget memory) {
    try (MemoryBudget scratch = memory.part()) {
      SearchGraph part = graph.restrictedTo(arcs, scratch);
      if (part == null) {
        return null;
      }
      if (!StateBypass.suits(part)) {
        scratch.moveTo(memory);
        return on(part, memory);
      }
      return on(part, scratch)
          .on(StateBypass.simplify(part, task.tuning, memory, task.deadline), memory);
    }
  }

  private Subproblem on(SearchGraph part, MemoryBudget memory) {
    List<SumBounds> moved = new ArrayList<>();
    for (SumBounds bounds : sums) {
      moved.add(bounds.on(part, memory));
    }
    return new Subproblem(part, target, known, moved);
  }
}
