package org.paretopath.internal.engine.sectors;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.internal.engine.approximate.ApexKernel;
import org.paretopath.internal.engine.bounds.BoundSetPruner;
import org.paretopath.internal.engine.bounds.Gap;
import org.paretopath.internal.engine.bounds.GraphFilter;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.exact.Kernel;
import org.paretopath.internal.engine.exact.MergeKernel;
import org.paretopath.internal.engine.searchgraph.LabelSearch;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.engine.support.Workers;

/**
 * One piece of a query: the routes in a box of objective space. It shares nothing with other
 * sectors, and goes through these steps, each of which a limit may interrupt and a later call to
 * {@link #work} takes up again.
 *
 * <ol>
 *   <li><b>Cut</b> its own graph out of its parent's, by the bounds ({@link GraphCut}).
 *   <li><b>Search</b> that graph, for as long as the search looks cheaper than better bounds.
 *   <li><b>Bound</b> what is left by more weighted sums, and hand it on to smaller sectors.
 * </ol>
 */
final class Sector {

  private enum Step {
    CUT,
    SEARCH,
    BOUND
  }

  private final SectorSearch owner;
  private final Task task;
  private final Target target;
  private Schedule schedule;
  private Schedule.Plan plan = Schedule.Plan.NONE;
  private double workLeft;
  private boolean merges;
  private Step step;
  private Subproblem problem;
  private SharedAccount memory;
  private @Nullable GraphCut cutting;
  private @Nullable BoundSetPruner pruner;
  private @Nullable LabelSearch search;
  private @Nullable Bounding bounding;
  private final MemoryBudget searchMemory;
  private long chainNanos;

  /** The objectives in which an approximate search has broken a budget. */
  private final boolean[] strict;

  /** Starts a sector on its parent's graph, which it keeps in memory until it has cut its own. */
  Sector(SectorSearch owner, Subproblem problem, SharedAccount memory, Schedule schedule) {
    this.owner = owner;
    this.problem = problem;
    target = problem.target;
    this.schedule = schedule;
    this.memory = memory.share();
    task = owner.task;
    step = Step.CUT;
    searchMemory = owner.memory.part();
    strict = new boolean[target.high.length];
  }

  /**
   * Skips the cut and the trial of a graph that its sums have cut already, and that is still so
   * large that it would get more of them anyway.
   */
  Sector boundingFirst() {
    plan = schedule.planForLargeGraph(problem.graph.arcCount);
    step = plan.equals(Schedule.Plan.NONE) ? step : Step.BOUND;
    return this;
  }

  /** Returns a sector that covers what is left of this one within another search's epsilon. */
  Sector forkFor(SectorSearch other) {
    Target coarser = problem.target.withEpsilon(other.epsilon);
    return new Sector(other, problem.forTarget(coarser), memory, schedule.approximate(coarser));
  }

  /** Returns an epsilon that the bounds alone prove here, on top of the target's own. */
  double gap() {
    long[] base = problem.graph.frame.base;
    return Gap.of(problem.bounds(task), problem.target, problem.sums, base, task.criteria);
  }

  /** Returns about how many nodes are still to be generated, if the bounds get no better. */
  double projectedWork() {
    // Work without any sums says nothing of the work with them.
    return step == Step.BOUND && schedule.depth() == 0 ? 0 : workLeft;
  }

  /** Takes note of routes that were found elsewhere. */
  void learn(List<long[]> costs) {
    problem = problem.with(costs);
    if (search != null) {
      for (long[] point : new KnownRoutes(costs, target).covered) {
        search.cover(point);
      }
    }
  }

  /** Returns the sectors that take over what this one leaves: none if it is finished. */
  List<Sector> work() {
    long began = clock();
    List<Sector> parts;
    try {
      task.deadline.checkOrPause();
      boolean finished = (step == Step.CUT && !cut()) || (step == Step.SEARCH && search());

      parts = finished ? List.of() : boundAndSplit();

    } finally {
      long nanos = clock() - began;
      chainNanos += nanos;
      owner.addWorkTime(nanos);
    }

    task.effort.addSector(chainNanos);
    for (Sector part : parts) {
      part.chainNanos = chainNanos;
    }
    close();
    return parts;
  }

  private long clock() {
    return Workers.busyNanos(task.request.threads);
  }

  /** Returns false if the bounds show that no route is missing. */
  private boolean cut() {
    if (problem.sums.isEmpty() || schedule.weakBounds()) {
      step = Step.SEARCH;
      return true;
    }
    if (problem.bounds(task).isEmpty()) {
      return false;
    }
    GraphCut cut = cutting != null ? cutting : new GraphCut(problem, schedule, task, owner.memory);
    cutting = cut;
    var account = new SharedAccount(owner.memory.part()).share();
    try {
      SearchGraph graph = cut.run(account.budget);
      cutting = null;
      cut.close();
      if (graph == null) {
        return false;
      }
      Subproblem own = problem.withSums(cut.sums()).on(graph, account.budget);
      pruner = own.pruner(cut.zones, account.budget);
      problem = own;
      memory.release();
      memory = account.share();
      step = Step.SEARCH;
      return true;
    } finally {
      account.release();
    }
  }

  /** Returns whether the search has finished the sector. */
  private boolean search() {
    long began = clock();
    try {
      LabelSearch running = search != null ? search : startSearch();
      while (!running.advance(task.tuning.checkInterval())) {
        boolean merged = merges;
        judge(running);
        if (!plan.equals(Schedule.Plan.NONE)) {
          problem = problem.from(running.sweep(), dropSearch());
          step = Step.BOUND;
          return false;
        }
        if (merges && !merged) {
          problem = problem.from(running.sweep(), dropSearch());
          running = startSearch();
        } else if (schedule.shards(running.ties()) > 1) {
          running = running.inShards(schedule.shards(running.ties()), owner::spareThreads, task);
        }
        search = running;
        task.deadline.checkOrPause();
      }
      if (running.tighten(strict)) {
        problem = problem.with(dropSearch());
        return search();
      }
      return true;

    } catch (Stopped stopped) {
      if (stopped.status != Status.MEMORY_LIMIT) {
        throw stopped;
      }
      return shrink(stopped);
    } catch (OutOfMemoryError e) {
      return shrink(new Stopped(Status.MEMORY_LIMIT));
    } finally {
      owner.addSearchTime(clock() - began);
    }
  }

  /** Projects the work that a search has left, and chooses its kernel and any bounds by that. */
  private void judge(LabelSearch running) {
    int arcs = problem.graph.arcCount;
    double work = running.generated() * (merges ? Tuning.MERGE_SHARE : 1);
    workLeft = Schedule.workLeft(work, (running.sweep() + 1.0) / (problem.sweepEnd + 1.0));
    if (schedule.canJudge(work, arcs)) {
      OptionalDouble merging =
          merges ? OptionalDouble.empty() : schedule.workIfMerging(work, workLeft, arcs);
      merges |= merging.isPresent();
      workLeft = merging.orElse(workLeft);
      plan = schedule.plan(workLeft, arcs, merges);
    }
  }

  private LabelSearch startSearch() {
    SearchGraph graph = problem.graph;
    List<long[]> covered = problem.known.covered;
    if (merges) {
      search =
          new MergeKernel(
              graph, target, problem.sweepEnd, pruner, owner.paths, task.tuning, searchMemory);
      covered.forEach(search::cover);
    } else if (target.isCoarse() && !task.criteria.isSingle()) {
      search = new ApexKernel(graph, target, covered, pruner, strict, searchMemory);
    } else {
      search = Kernel.of(graph, target, covered, pruner, owner.paths, searchMemory);
    }
    return search;
  }

  /** A search that ran out of memory broke off in mid-step, so its sweep proves nothing. */
  private boolean shrink(Stopped cause) {
    if (search != null) {
      task.effort.add(search.expanded(), search.generated());
    }
    search = null;
    searchMemory.close();
    schedule = schedule.afterRunningOutOfMemory().orElseThrow(() -> cause);
    plan = schedule.planForMemory(problem.graph.arcCount);
    step = Step.BOUND;
    return false;
  }

  /** Hands in the routes of the search, if there is one, and returns their costs. */
  private List<long[]> dropSearch() {
    LabelSearch ended = search;
    if (ended == null) {
      return List.of();
    }
    search = null;
    searchMemory.close();
    task.effort.add(ended.expanded(), ended.generated());

    return owner.add(ended.routes());
  }

  private List<Sector> boundAndSplit() {
    Bounding running =
        bounding != null
            ? bounding
            : new Bounding(problem, plan.sums(), schedule.sumsAtOnce(), owner, memory.budget);
    bounding = running;
    while (!running.isDone()) {
      task.deadline.checkOrPause();
      problem = running.advance(problem);
    }

    List<Sector> parts = new ArrayList<>();
    List<long[]> bounds = problem.bounds(task);
    if (bounds.isEmpty()) {
      return parts;
    }

    List<List<long[]>> zones = problem.zones(task);
    GraphFilter.Sample sample = problem.filter(zones, task).sample();
    double overlap = schedule.overlap(sample, zones.size());
    // Where most states serve most zones, the parts would repeat each other, and only threads are a
    // reason to split.
    int halvings =
        overlap < Tuning.MOST_OVERLAP
            ? plan.halvings()
            : Math.min(plan.halvings(), schedule.halvingsForThreads());
    boolean weak =
        problem.top.length > 2
            && schedule.depth() == 0
            && overlap * sample.usefulShare() >= Tuning.MOST_OVERLAP;
    boolean willShard =
        weak && schedule.shards(workLeft / Tuning.NODES_PER_TIE / problem.sweepEnd) > 1;
    List<Subproblem> boxes = BoxSplit.of(problem, bounds, willShard ? 0 : halvings);
    for (Subproblem box : boxes) {
      var part = new Sector(owner, box, memory, schedule.next(box.target, boxes.size(), weak));
      part.workLeft = workLeft / boxes.size() / 2;
      parts.add(part);
    }
    return parts;
  }

  /** Hands in what the search has found so far, and gives back all memory. */
  void close() {
    try {
      dropSearch();
    } finally {
      if (cutting != null) {
        cutting.close();
      }
      if (bounding != null) {
        bounding.close();
      }
      memory.release();
    }
  }
}
