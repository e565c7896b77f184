package org.paretopath.internal.engine.sectors;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.paretopath.internal.engine.bounds.GraphFilter;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;

/**
 * A sector's cost model: whether to search on, or to pay for better bounds first. It counts work in
 * generated nodes and never reads the clock, so a query runs the same way each time.
 *
 * <ol>
 *   <li>A search's work grows as a power of how far it has swept. That gives the {@link #workLeft}.
 *   <li>A weighted sum costs work in proportion to the arcs. Bounding takes a few sums, and then a
 *       copy of what they leave.
 *   <li>Bounding pays if the work left is a multiple of that cost. The multiple grows with each
 *       level of sectors, and with the work that sibling sectors repeat.
 *   <li>A quarter of the work left then goes to sums.
 * </ol>
 *
 * @param coarse whether labels may be merged within an epsilon
 * @param depth how often this sector and those that it came from have had bounds
 * @param siblings the number of sectors, had all split as those that this one came from
 * @param allArcs the arcs of the whole query's graph
 * @param memorySplits how many of those splits were forced by a lack of memory
 * @param weakBounds whether sums have pruned so little that neither using them nor more would pay
 */
record Schedule(
    Task task,
    boolean coarse,
    int threads,
    int depth,
    int siblings,
    int allArcs,
    int memorySplits,
    boolean weakBounds) {
  /** Fewer zones say nothing of how much they overlap. */
  private static final int FEW_ZONES = 8;

  /** How many new sums a sector gets, and how often it is then halved. */
  record Plan(int sums, int halvings) {
    static final Plan NONE = new Plan(0, 0);
  }

  /** Returns the schedule of a whole query. */
  static Schedule first(Task task, Target target, int allArcs) {
    return new Schedule(task, target.isCoarse(), threadsFor(task, target), 0, 1, allArcs, 0, false);
  }

  /** Which routes approximate a front must not depend on the threads. */
  private static int threadsFor(Task task, Target target) {
    return target.epsilon == 0 ? task.request.threads : 2;
  }

  /** Returns the schedule of one of the parts that this sector is split into. */
  Schedule next(Target part, int parts, boolean weak) {
    return new Schedule(
        task,
        part.isCoarse(),
        threads,
        depth + 1,
        (int) Math.min(Integer.MAX_VALUE, (long) siblings * parts),
        allArcs,
        memorySplits,
        weak);
  }

  /** Returns the schedule for approximating this sector. */
  Schedule approximate(Target target) {
    return new Schedule(
        task,
        target.isCoarse(),
        threadsFor(task, target),
        Math.min(depth, 1),
        target.isCoarse() ? 1 : siblings,
        allArcs,
        0,
        false);
  }

  /**
   * Returns the schedule for going on in smaller pieces, unless that has been tried often enough.
   */
  Optional<Schedule> afterRunningOutOfMemory() {
    return objectives() > 1
            && depth < task.tuning.mostDepth()
            && memorySplits < Tuning.MOST_MEMORY_SPLITS
        ? Optional.of(
            new Schedule(task, coarse, threads, depth, siblings, allArcs, memorySplits + 1, false))
        : Optional.empty();
  }

  private int objectives() {
    return task.ceiling.length;
  }

  private double scaled(double work) {
    return work * task.tuning.boundsCost();
  }

  /** Returns about how much work a search still has, after this much for a share of its sweep. */
  static double workLeft(double work, double swept) {
    return work
        * Math.max(
            Tuning.LEAST_WORK_LEFT,
            Math.pow(Math.max(Tuning.LEAST_SWEPT, swept), -Tuning.WORK_EXPONENT) - 1);
  }

  private double sumCost(int arcs) {
    return scaled(Tuning.SUM_COST_PER_ARC * arcs + Tuning.SUM_COST);
  }

  private double boundsCost(int arcs) {
    return (leastSums() + Tuning.CUT_SUMS) * sumCost(arcs) + scaled(Tuning.CUT_COST);
  }

  /** With more objectives, the faces of the front need sums of their own. */
  private int leastSums() {
    return Math.min(Tuning.MOST_APPROXIMATE_SUMS, Math.max(2, 4 * objectives() - 6));
  }

  /** Returns whether a search has run long enough to be judged. */
  boolean canJudge(double work, int arcs) {
    return work >= Tuning.TRIAL * boundsCost(arcs);
  }

  /**
   * Returns the work of starting over by merging lists of labels, if that is less than going on
   * with a queue.
   */
  OptionalDouble workIfMerging(double work, double left, int arcs) {
    double queueing = Math.max(Tuning.LEAST_QUEUEING_LEFT * work, left);
    double merging =
        Tuning.MERGE_SHARE * (work + queueing) + scaled(Tuning.MERGE_COST_PER_ARC * arcs);
    // Merging takes more memory than a queue, and gains nothing where labels are few.
    boolean possible =
        objectives() == 2 && !coarse && !task.criteria.isSingle() && memorySplits == 0;
    return possible && merging < queueing ? OptionalDouble.of(merging) : OptionalDouble.empty();
  }

  /** Returns the bounds that are worth their cost, which may be none. */
  Plan plan(double left, int arcs, boolean merging) {
    double repeats = Math.max(1, (double) siblings * arcs / allArcs / Math.max(2, threads));
    double growth = merging ? Tuning.MERGING_PAYOFF_GROWTH : Tuning.PAYOFF_GROWTH;
    double payoff = Tuning.FIRST_PAYOFF * Math.pow(growth, depth) * repeats * repeats;
    if (!coarse && objectives() > 2 && siblings > 1) {
      payoff *= Tuning.SPLIT_AGAIN_PAYOFF * siblings / Math.max(2, threads);
    }
    boolean pays =
        objectives() > 1
            && !weakBounds
            && depth < task.tuning.mostDepth()
            && left >= payoff * boundsCost(arcs);
    return pays
        ? planFor((int) (Tuning.SUMS_SHARE * left / sumCost(arcs) * sparePairs()), arcs)
        : Plan.NONE;
  }

  /** Returns the least bounds by which a sector can be halved. */
  Plan planForMemory(int arcs) {
    return new Plan(planFor(0, arcs).sums, task.criteria.isSingle() ? 0 : 1);
  }

  /** Returns the bounds for a graph whose size alone shows that they pay, which may be none. */
  Plan planForLargeGraph(int arcs) {
    return arcs < scaled(Tuning.HUGE_GRAPH_ARCS)
        ? Plan.NONE
        : planFor(Tuning.MOST_APPROXIMATE_SUMS, arcs);
  }

  private Plan planFor(int affordable, int arcs) {
    if (objectives() > 3
        && !coarse
        && task.criteria.isPlainFront()
        && arcs < scaled(Tuning.LEAST_ARCS_FOR_MANY_OBJECTIVES)) {
      return Plan.NONE;
    }
    int most =
        objectives() == 2
            ? Tuning.MOST_PAIR_SUMS * sparePairs()
            : coarse ? Tuning.MOST_APPROXIMATE_SUMS : affordable;
    int sums = Math.min(task.tuning.mostSums(), Math.max(leastSums(), Math.min(most, affordable)));
    int halvings =
        objectives() == 2 || siblings > 1 ? 1 : sums < Tuning.SUMS_OF_A_HARD_QUERY ? 2 : 3;
    return new Plan(sums, task.criteria.isSingle() ? 0 : Math.max(halvings, halvingsForThreads()));
  }

  /** Sums that run on threads which would be idle cost no time. The numbers are for two threads. */
  private int sparePairs() {
    return Math.max(1, Math.min(Tuning.MOST_SUMS_AT_ONCE, threads / siblings) / 2);
  }

  int halvingsForThreads() {
    return Integer.SIZE - Integer.numberOfLeadingZeros((threads - 1) / siblings);
  }

  /**
   * Returns the mean share of the zones that a state serves, where that could be a reason not to
   * split.
   */
  double overlap(GraphFilter.Sample sample, int zones) {
    return zones < FEW_ZONES || coarse || memorySplits > 0
        ? 0
        : Arrays.stream(sample.zoneShares()).sum() / zones;
  }

  /** Returns into how many shards to divide a search in which this many labels tie. */
  int shards(double ties) {
    return threads > 1 && ties >= scaled(Tuning.SHARDED_TIES)
        ? threads * Tuning.SHARDS_PER_THREAD
        : 1;
  }

  /**
   * Returns how far to eliminate states from so many arcs. It pays by the labels of a state, which
   * are few with two objectives, an epsilon or a single route.
   */
  int mostPairs(int arcs) {
    boolean fewLabels = objectives() == 2 || coarse || task.criteria.isSingle();
    return !fewLabels
        ? Tuning.MANY_PAIRS
        : arcs < scaled(Tuning.LARGE_SECTOR_ARCS) ? Tuning.FEW_PAIRS : 0;
  }

  int keptSums() {
    return objectives() == 2 ? Tuning.KEPT_PAIR_SUMS : Tuning.KEPT_SUMS;
  }

  /** Returns how many sums a round has at the least, to keep the threads busy. */
  int sumsAtOnce() {
    return Math.max(objectives(), 2 * sparePairs());
  }
}
