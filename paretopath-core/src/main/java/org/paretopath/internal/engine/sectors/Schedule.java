package org.paretopath.internal.engine.sectors;

import java.util.Arrays;
import org.paretopath.internal.engine.bounds.GraphFilter;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.searchgraph.LabelSearch;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;

/**
 * Decides for one sector when bounds are worth their time, how many sums it gets, and how it
 * splits. It goes by counts of work and never by the clock, so that a query runs the same way each
 * time. An easy query finishes before it gets any sum.
 */
final class Schedule {
  /** Fewer zones say nothing of how much they overlap. */
  private static final int FEW_ZONES = 8;

  private final Task task;
  private final boolean coarse;

  /** Which routes approximate a front must not depend on the threads. */
  private final int threads;

  private final int objectives;

  /** How often this sector and those that it came from have had bounds. */
  private final int depth;

  /** The number of sectors, had all split as those that this one came from. */
  private final int siblings;

  /** The arcs of the whole query's graph. */
  private final int allArcs;

  /** Whether this is a whole query on a large graph, which has had only its first few sums. */
  private boolean cutsAgain;

  /** Whether the sums have left nearly every state in every zone, so that more would not help. */
  private boolean boundsAreWeak;

  /** Whether so many labels are likely to tie that threads can share one search. */
  private boolean willShard;

  private boolean merges;
  private int memorySplits;
  private double workLeft;
  private int sums;
  private int halvings;

  /** The schedule of a whole query. */
  Schedule(Task task, Target target, int allArcs) {
    this(task, target, 0, 1, allArcs);
  }

  private Schedule(Task task, Target target, int depth, int siblings, int allArcs) {
    this.allArcs = allArcs;
    this.task = task;
    coarse = target.isCoarse();
    threads = target.epsilon == 0 ? task.request.threads : 2;
    this.depth = depth;
    this.siblings = siblings;
    objectives = task.ceiling.length;
  }

  /** Returns the schedule of one of the parts that this sector is split into. */
  Schedule next(Target part, int parts) {
    var next =
        new Schedule(
            task,
            part,
            depth + 1,
            (int) Math.min(Integer.MAX_VALUE, (long) siblings * parts),
            allArcs);
    next.memorySplits = memorySplits;
    next.boundsAreWeak = boundsAreWeak && memorySplits == 0;
    next.cutsAgain = depth == 0 && parts == 1 && isLarge(allArcs);
    next.workLeft = workLeft / parts / 2;
    return next;
  }

  /** Returns the schedule for approximating this sector. */
  Schedule approximate(Target target) {
    return new Schedule(
        task, target, Math.min(depth, 1), target.isCoarse() ? 1 : siblings, allArcs);
  }

  /** Returns whether pruning by the sums would cost more than it saves. */
  boolean boundsAreWeak() {
    return boundsAreWeak;
  }

  /** Returns whether this is a whole query that has had no bounds. */
  boolean isFirst() {
    return depth == 0;
  }

  /** Returns about how many nodes a search would still generate, which tends to be too many. */
  double workLeft() {
    return workLeft;
  }

  /** Returns whether to copy a graph of which this share of the states is of use. */
  boolean isWorthCopying(int arcs, double usefulShare) {
    return usefulShare < Tuning.MOST_COPIED_SHARE || mostPairs(arcs) > 0;
  }

  /**
   * Returns how far to eliminate states from so many arcs. It pays by the labels of a state, which
   * are few with two objectives, an epsilon or a single route. A large graph is likely to be cut
   * again first.
   */
  int mostPairs(int arcs) {
    boolean fewLabels = objectives == 2 || coarse || task.criteria.isSingle();
    if ((fewLabels || cutsAgain) && arcs >= Tuning.LARGE_SECTOR_ARCS * task.tuning.boundsCost()) {
      return 0;
    }
    return fewLabels ? Tuning.FEW_PAIRS : Tuning.MANY_PAIRS;
  }

  int keptSums() {
    return objectives == 2 ? Tuning.KEPT_PAIR_SUMS : Tuning.KEPT_SUMS;
  }

  /** Returns how many sums a round has at the least, to keep the threads busy. */
  int sumsAtOnce() {
    return Math.max(objectives, 2 * sparePairs());
  }

  int newSums() {
    return sums;
  }

  /** Returns how often to halve a sector, from a sample of what its bounds leave in some zones. */
  int halvings(GraphFilter.Sample sample, int zones) {
    double overlap = zones < FEW_ZONES ? 0 : Arrays.stream(sample.zoneShares()).sum() / zones;
    if (overlap < Tuning.MOST_OVERLAP || coarse || memorySplits > 0) {
      return halvings;
    }
    // A graph that has been cut before has nothing left to lose, however good the bounds are.
    boundsAreWeak =
        objectives > 2
            && depth == 0
            && halvings > 0
            && overlap * sample.usefulShare() >= Tuning.MOST_OVERLAP;
    return boundsAreWeak && willShard ? 0 : Math.min(halvings, halvingsForThreads());
  }

  /** Returns into how many shards to divide a search in which this many labels tie. */
  int shards(int ties) {
    int enough = (int) (Tuning.SHARDED_TIES * task.tuning.boundsCost());
    return threads > 1 && ties >= enough ? threads * Tuning.SHARDS_PER_THREAD : 1;
  }

  /** Returns whether a search should stop for bounds, and if so plans them. */
  boolean prefersBounds(LabelSearch search, Subproblem problem) {
    int arcs = problem.graph.arcCount;
    double swept = Math.max(Tuning.LEAST_SWEPT, (search.sweep() + 1.0) / (problem.sweepEnd + 1.0));
    double scale = task.tuning.boundsCost();
    double sumCost = scale * (Tuning.SUM_COST_PER_ARC * arcs + Tuning.SUM_COST);
    double cost =
        leastSums() * sumCost + 3 * scale * (Tuning.CUT_COST_PER_ARC * arcs + Tuning.CUT_COST);
    double work = search.generated() * (merges ? Tuning.MERGE_SHARE : 1);
    workLeft = work * Math.max(Tuning.LEAST_WORK_LEFT, Math.pow(swept, -Tuning.WORK_EXPONENT) - 1);
    double trial =
        depth == 0
            ? Math.max(Tuning.FIRST_TRIAL * cost, scale * Tuning.LEAST_FIRST_TRIAL)
            : Tuning.LATER_TRIAL * cost;
    if (work >= trial && mayMerge()) {
      considerMerging(work, arcs);
    }
    willShard = workLeft > Tuning.SHARDED_TIES * scale * Tuning.NODES_PER_TIE * problem.sweepEnd;
    if (objectives == 1
        || boundsAreWeak
        || depth >= task.tuning.mostDepth()
        || work < trial
        || workLeft < payoff(arcs) * cost) {
      return false;
    }
    plan(arcs, (int) (Tuning.SUMS_SHARE * workLeft / sumCost * sparePairs()));
    return sums > 0 || halvings > 0;
  }

  /** Merging takes more memory than a queue, and gains nothing where labels are few. */
  private boolean mayMerge() {
    return objectives == 2 && !merges && !coarse && !task.criteria.isSingle() && memorySplits == 0;
  }

  private void considerMerging(double work, int arcs) {
    double queueing = Math.max(Tuning.LEAST_QUEUEING_LEFT * work, workLeft);
    double merging =
        Tuning.MERGE_SHARE * (work + queueing)
            + task.tuning.boundsCost() * Tuning.MERGE_COST_PER_ARC * arcs;
    merges = merging < queueing;
    workLeft = merges ? merging : workLeft;
  }

  /** Returns whether a search that goes on must do so by merging lists of labels. */
  boolean merges() {
    return merges;
  }

  /** Where splitting has not made the graphs smaller, more of it would mostly repeat work. */
  private double payoff(int arcs) {
    double copies = Math.max(1, (double) siblings * arcs / allArcs / Math.max(2, threads));
    double step = merges ? Tuning.MERGING_PAYOFF_GROWTH : Tuning.PAYOFF_GROWTH;
    double growth = cutsAgain ? 1 : Math.pow(step, depth);
    double payoff = Tuning.FIRST_PAYOFF * growth * copies * copies;
    return !coarse && objectives > 2 && siblings > 1
        ? payoff * Tuning.SPLIT_AGAIN_PAYOFF * siblings / 2 / Math.max(2, threads)
        : payoff;
  }

  /** With more objectives, the faces of the front need sums of their own. */
  private int leastSums() {
    return objectives == 2 ? 2 : Math.min(Tuning.MOST_APPROXIMATE_SUMS, 4 * objectives - 6);
  }

  private void plan(int arcs, int affordableSums) {
    double size = arcs / task.tuning.boundsCost();
    if (objectives == 2) {
      sums = clamp(affordableSums, Tuning.MOST_PAIR_SUMS * sparePairs());
      halvings = Math.max(Tuning.PAIR_HALVINGS, halvingsForThreads());
    } else if (objectives > 3
        && !coarse
        && task.criteria.isPlainFront()
        && size < Tuning.LEAST_ARCS_FOR_MANY_OBJECTIVES) {
      sums = 0;
      halvings = 0;
    } else if (depth == 0 && isLarge(arcs)) {
      sums = clamp(0, 0);
      halvings = 0;
    } else {
      sums = clamp(affordableSums, coarse ? Tuning.MOST_APPROXIMATE_SUMS : Integer.MAX_VALUE);
      int first = Tuning.FIRST_HALVINGS + (sums >= Tuning.SUMS_OF_A_HARD_QUERY ? 1 : 0);
      halvings = Math.max(siblings == 1 ? first : 1, halvingsForThreads());
    }
    if (task.criteria.isSingle()) {
      halvings = 0;
    }
  }

  /** Sums that run on threads which would be idle cost no time. The numbers are for two threads. */
  private int sparePairs() {
    return Math.max(1, Math.min(Tuning.MOST_SUMS_AT_ONCE, threads / siblings) / 2);
  }

  private boolean isLarge(int arcs) {
    return arcs >= Tuning.LARGE_GRAPH_ARCS * task.tuning.boundsCost();
  }

  private int clamp(int count, int most) {
    return Math.min(task.tuning.mostSums(), Math.max(leastSums(), Math.min(most, count)));
  }

  private int halvingsForThreads() {
    return Integer.SIZE - Integer.numberOfLeadingZeros((threads - 1) / siblings);
  }

  /** Plans to go on in smaller pieces, and returns false if that has been tried often enough. */
  boolean planForMemory(Subproblem problem) {
    plan(problem.graph.arcCount, 0);
    halvings = task.criteria.isSingle() ? 0 : 1;
    return objectives > 1
        && depth < task.tuning.mostDepth()
        && ++memorySplits <= Tuning.MOST_MEMORY_SPLITS;
  }
}
