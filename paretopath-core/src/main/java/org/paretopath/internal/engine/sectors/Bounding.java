package org.paretopath.internal.engine.sectors;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.internal.engine.bounds.GraphFilter;
import org.paretopath.internal.engine.bounds.SumBounds;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.bounds.ViaPaths;
import org.paretopath.internal.engine.bounds.WeightChoice;
import org.paretopath.internal.engine.bounds.WeightedSearch;
import org.paretopath.internal.engine.bounds.WeightedSum;
import org.paretopath.internal.engine.bounds.WeightedTrees;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.IncomingArcs;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.engine.support.Workers;
import org.paretopath.internal.network.IntList;

/**
 * Tightens a subproblem from both sides, as a sandwich algorithm does (Burkard, Hamacher and Rote
 * 1991). Each round searches a few weighted sums that suit the region, which give lower bounds, and
 * takes upper bounds from their {@link ViaPaths}. At the end, their {@link Recombination} gives
 * most of the front.
 */
final class Bounding implements AutoCloseable {
  private final SectorSearch owner;
  private final Task task;
  private final MemoryBudget memory;
  private final Queue<WeightedSearch> idle = new ConcurrentLinkedQueue<>();
  private final List<WeightedTrees> trees = new ArrayList<>();
  private final BitSet usedArcs = new BitSet();
  private final MemoryBudget scratch;
  private final int leastAtOnce;
  private @Nullable IncomingArcs incoming;
  private WeightChoice choice;
  private Subproblem problem;
  private int sumsLeft;
  private boolean done;

  /** Once memory has run out, a round is small and keeps no trees for the next. */
  private boolean frugal;

  /** Plans some new sums, which are counted in {@code memory}. */
  Bounding(Subproblem problem, int sums, int leastAtOnce, SectorSearch owner, MemoryBudget memory) {
    this.problem = problem;
    this.owner = owner;
    this.memory = memory;
    task = owner.task;
    scratch = memory.part();
    choice = new WeightChoice(problem.top);
    this.leastAtOnce = leastAtOnce;
    sumsLeft = sums;
    done = sumsLeft == 0;
  }

  boolean isDone() {
    return done;
  }

  /** Takes the next step on the subproblem as it is known by now, and returns a tighter one. */
  Subproblem advance(Subproblem current) {
    problem = current;
    try {
      if (sumsLeft > 0) {
        nextRound();
      } else {
        close();
        done = true;
        recombine();
      }
    } catch (Stopped stopped) {
      if (stopped.status != Status.MEMORY_LIMIT) {
        throw stopped;
      }
      // Smaller boxes may still fit in the memory that more sums do not.
      sumsLeft = frugal ? 0 : sumsLeft;
      frugal = true;
      choice = new WeightChoice(problem.top);
    } finally {
      if (frugal) {
        close();
      }
    }
    return problem;
  }

  private void nextRound() {
    int before = trees.size();
    int atOnce = Math.max(leastAtOnce, Math.min(Tuning.MOST_SUMS_AT_ONCE, before));
    round(Math.min(sumsLeft, frugal ? 2 : atOnce), frugal ? 1 : owner.spareThreads());
    sumsLeft = trees.size() == before ? 0 : sumsLeft - (trees.size() - before);
  }

  /** Gives back the memory of the trees. */
  @Override
  public void close() {
    trees.clear();
    idle.clear();
    incoming = null;
    scratch.close();
  }

  private void round(int count, int threads) {
    List<long[]> bounds = problem.bounds(task);
    if (bounds.isEmpty()) {
      return;
    }
    List<List<long[]>> zones = problem.zones(task);
    GraphFilter filter = problem.filter(zones, task);
    GraphFilter.Sample sample = filter.sample();

    List<WeightedSum> sums = choice.next(count, zones, sample.zoneShares(), hull(), problem.sums);
    IntList useful = filter.usefulStates();
    IncomingArcs arcs = incoming != null ? incoming : new IncomingArcs(problem.graph, scratch);
    incoming = arcs;
    WeightedTrees[] grown = new WeightedTrees[sums.size()];
    Workers.forEach(grown.length, threads, i -> grown[i] = grow(sums.get(i), bounds, useful, arcs));
    task.effort.addSums(grown.length);
    int older = trees.size();
    List<SumBounds> all = new ArrayList<>(problem.sums);
    for (WeightedTrees each : grown) {
      trees.add(each);
      all.add(each.bounds);
    }
    Subproblem spaced = spaced();
    List<List<Candidate>> routes = new ArrayList<>(Collections.nCopies(grown.length, List.of()));
    Workers.forEach(grown.length, threads, i -> routes.set(i, viaPaths(grown[i], older, spaced)));
    List<long[]> costs = new ArrayList<>();
    for (List<Candidate> each : routes) {
      costs.addAll(owner.add(each));
    }
    problem = problem.with(costs, all);
  }

  private List<long[]> hull() {
    List<long[]> hull = new ArrayList<>(problem.graph.frame.extremes);
    for (long[] cost : problem.known.costs) {
      hull.add(problem.graph.frame.f(cost));
    }
    return hull;
  }

  private WeightedTrees grow(
      WeightedSum sum, List<long[]> bounds, IntList useful, IncomingArcs arcs) {
    WeightedSearch search = idle.poll();
    if (search == null) {
      search = new WeightedSearch(problem.graph, arcs, task, scratch);
    }
    WeightedTrees grown = search.grow(sum, bounds, useful, memory);
    idle.add(search);
    return grown;
  }

  /** Returns the subproblem with the epsilon by which a route counts as new. */
  private Subproblem spaced() {
    Target target = problem.target.withEpsilon(Tuning.ROUTE_SPACING * problem.target.epsilon);
    return target.epsilon == 0 ? problem : problem.forTarget(target);
  }

  private List<Candidate> viaPaths(WeightedTrees own, int older, Subproblem spaced) {
    try (MemoryBudget account = memory.part()) {
      var viaPaths = new ViaPaths(problem.graph, spaced.target, account);
      viaPaths.addOptimum(own);
      for (WeightedTrees other : own.nearest(trees, 2 * (problem.top.length - 1), problem.top)) {
        task.deadline.check();
        viaPaths.addCrossings(own, other);
        if (trees.indexOf(other) < older) {
          viaPaths.addCrossings(other, own);
        }
      }
      List<Candidate> routes = viaPaths.select(spaced.known.covered, owner.paths);
      synchronized (usedArcs) {
        usedArcs.or(viaPaths.usedArcs);
      }
      return routes;
    }
  }

  private void recombine() {
    if (!problem.bounds(task).isEmpty()) {
      try (MemoryBudget account = memory.part()) {
        var recombination = new Recombination(spaced(), problem.zones(task), owner, account);
        problem = problem.with(owner.add(recombination.routesOver(usedArcs)));
      }
    }
  }
}
