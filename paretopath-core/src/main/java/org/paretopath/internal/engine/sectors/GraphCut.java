package org.paretopath.internal.engine.sectors;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.internal.engine.bounds.SumBounds;
import org.paretopath.internal.engine.elimination.StateElimination;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.network.IntList;

/**
 * Makes a sector's own graph from its parent's: it keeps the arcs that the bounds leave, and
 * eliminates as many states as the schedule asks for. A pause loses none of that work.
 */
final class GraphCut implements AutoCloseable {
  /** The zones of the sector's region. */
  final List<List<long[]>> zones;

  private final Subproblem whole;
  private final Schedule schedule;
  private final Task task;
  private final MemoryBudget scratch;
  private @Nullable StateElimination elimination;

  /** Once memory has run out, the arcs are only copied, which takes less. */
  private boolean frugal;

  /** Cuts for a subproblem that has some bounds. */
  GraphCut(Subproblem problem, Schedule schedule, Task task, MemoryBudget memory) {
    this.schedule = schedule;
    this.task = task;
    zones = problem.zones(task);
    whole = problem.withBestSums(zones, schedule.keptSums());
    scratch = memory.part();
  }

  /**
   * Returns the graph: null if there is no route.
   *
   * @param memory the account of a new graph
   */
  @Nullable SearchGraph run(MemoryBudget memory) {
    try {
      return elimination != null ? finish(elimination, memory) : start(memory);
    } catch (Stopped stopped) {
      if (stopped.status != Status.MEMORY_LIMIT || frugal) {
        throw stopped;
      }
    } catch (OutOfMemoryError e) {
      if (frugal) {
        throw e;
      }
    }
    frugal = true;
    close();
    memory.close();
    return start(memory);
  }

  private @Nullable SearchGraph start(MemoryBudget memory) {
    IntList arcs = whole.filter(zones, task).usefulArcs();
    int mostPairs = frugal ? 0 : schedule.mostPairs(arcs.size());
    if (mostPairs == 0) {
      return whole.graph.restrictedTo(arcs, memory);
    }
    close();
    elimination = whole.elimination(arcs, zones, mostPairs, task, scratch);
    return finish(elimination, memory);
  }

  private @Nullable SearchGraph finish(StateElimination running, MemoryBudget memory) {
    while (!running.advance()) {
      task.deadline.checkOrPause();
    }
    return running.result(memory);
  }

  /** Returns the sums that the sector takes over. */
  List<SumBounds> sums() {
    return whole.sums;
  }

  @Override
  public void close() {
    elimination = null;
    scratch.close();
  }
}
