package org.paretopath.internal.engine.sectors;

import java.util.BitSet;
import java.util.List;
import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.elimination.StateElimination;
import org.paretopath.internal.engine.exact.MergeKernel;
import org.paretopath.internal.engine.exact.NamoaKernel;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.LabelSearch;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.IntList;

/**
 * Finds upper bounds by searching just the arcs of some good routes, which cross often enough to
 * make much of the front. The search keeps its labels apart, so its time is bounded.
 */
final class Recombination {
  private final Subproblem problem;
  private final List<List<long[]>> zones;
  private final Task task;
  private final boolean paths;
  private final MemoryBudget memory;

  Recombination(
      Subproblem problem, List<List<long[]>> zones, SectorSearch owner, MemoryBudget memory) {
    this.problem = problem.withBestSums(zones, Tuning.RECOMBINATION_SUMS);
    this.zones = zones;
    this.memory = memory;
    task = owner.task;
    paths = owner.paths;
  }

  /** Returns routes that the known ones do not cover. */
  List<Candidate> routesOver(BitSet usedArcs) {
    var arcs = new IntList();
    usedArcs.stream().forEach(arcs::add);
    StateElimination elimination = problem.elimination(arcs, zones, Tuning.FEW_PAIRS, task, memory);
    while (!elimination.advance()) {
      task.deadline.check();
    }
    SearchGraph graph = elimination.result(memory);
    if (graph == null) {
      return List.of();
    }
    LabelSearch search = startSearch(problem.on(graph, memory));
    while (!search.advance(task.tuning.checkInterval())) {
      task.deadline.check();
    }
    task.effort.add(search.expanded(), search.generated());
    return search.routes();
  }

  private LabelSearch startSearch(Subproblem thin) {
    BoundSetPruner pruner = thin.pruner(zones, memory);
    List<long[]> covered = thin.known.covered;
    long[] spacing = spacing(thin.graph);
    if (spacing.length > 2) {
      return NamoaKernel.thinned(thin.graph, thin.target, covered, pruner, spacing, paths, memory);
    }
    var kernel =
        new MergeKernel(thin.graph, thin.target, thin.sweepEnd, pruner, paths, task.tuning, memory);
    covered.forEach(kernel::cover);
    kernel.thinOut(spacing[1]);
    return kernel;
  }

  /** Spaces labels so that a state's front, a surface, holds about a fixed number of them. */
  private long[] spacing(SearchGraph thin) {
    int objectives = problem.top.length;
    double labels =
        switch (objectives) {
          case 2 -> Tuning.RECOMBINED_LABELS_PER_ARC * problem.graph.arcCount / thin.stateCount;
          case 3 -> Tuning.RECOMBINED_LABELS;
          default -> Tuning.RECOMBINED_LABELS_FOR_MANY;
        };
    double steps = Math.pow(labels, 1.0 / (objectives - 1));
    double share = Math.min(Tuning.ROUTE_SPACING, problem.target.epsilon) / 5;
    long[] spacing = new long[objectives];
    for (int k = 0; k < objectives; k++) {
      spacing[k] =
          (long)
              Math.max(
                  (problem.top[k] - problem.target.low[k]) / steps,
                  share * problem.graph.frame.base[k]);
    }
    return spacing;
  }
}
