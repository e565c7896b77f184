package org.paretopath.internal.engine.support;

/**
 * The numbers that were chosen by timing. None of them changes an exact front.
 *
 * <p>Unless one says otherwise, they were tuned together on two cores, on New York with two to four
 * objectives, the grids and roadmaps of seed 1, and NetMaker, and checked on other seeds. The
 * components are sizes that tests shrink, so that graphs small enough for brute force take every
 * path through the code.
 *
 * @param checkInterval steps between looks at the {@link Deadline}; a power of two
 * @param soloNodes nodes that a single-objective search settles before a second thread is worth it
 * @param upperBounds the most local upper bounds of a sector
 * @param boundsCost a factor on what bounds are taken to cost, and on the sizes of graphs below
 * @param mostSums the most new sums of a sector
 * @param mostDepth how often a sector and those that it came from may get bounds
 * @param denseTargets targets from which one search serves a whole row of a matrix, if they are
 *     also one in this many nodes. Tuned on New York
 */
public record Tuning(
    int checkInterval,
    int soloNodes,
    int upperBounds,
    double boundsCost,
    int mostSums,
    int mostDepth,
    int denseTargets) {

  public static final Tuning DEFAULT = new Tuning(256, 4096, 2048, 1, 32, 24, 256);

  // ---- The search graph

  /** A state is eliminated if it has up to this many pairs of arcs: with few labels, and many. */
  public static final int FEW_PAIRS = 30;

  public static final int MANY_PAIRS = 2000;

  /** From this many arcs on, a sector with few labels is likely to be cut again. */
  public static final int LARGE_SECTOR_ARCS = 20_000;

  /**
   * From this many arcs on, a raster's graph gets more sums without a cut or a trial before them.
   */
  public static final int HUGE_GRAPH_ARCS = 10_000_000;

  /** Elimination ends once a graph's arcs have grown by this factor. */
  public static final double MOST_ARC_GROWTH = 1.2;

  // ---- What bounds cost, in the time that a search takes to generate a node

  public static final double SUM_COST_PER_ARC = 0.3;
  public static final double SUM_COST = 10_000;

  /** Cutting a graph by its sums costs as much as this many more, and a fixed amount. */
  public static final int CUT_SUMS = 4;

  public static final double CUT_COST = 110_000;

  // ---- When a sector stops searching, to get bounds first

  /** The share of the bounds' cost that a search runs before it is judged. */
  public static final double TRIAL = 0.15;

  /** A search's work is taken to grow as this power of how far it has swept. */
  public static final double WORK_EXPONENT = 1.2;

  /** A sweep that has hardly begun says nothing of the work, and counts as this far. */
  public static final double LEAST_SWEPT = 3e-5;

  /** A search that is not over is taken to need at least this share of its work again. */
  public static final double LEAST_WORK_LEFT = 0.3;

  /** The work that must be left, as a multiple of the bounds' cost, for a query's first bounds. */
  public static final double FIRST_PAYOFF = 0.7;

  /** Later bounds gain less, so the multiple grows by this for each time that a sector had some. */
  public static final double PAYOFF_GROWTH = 1.4;

  /**
   * An exact search in three objectives or more repeats work, so a second split needs this more.
   */
  public static final double SPLIT_AGAIN_PAYOFF = 12;

  /**
   * Where a state serves more of the zones than this, only threads are a reason to split. Where
   * that counts the states that serve none, too, the sums are not worth testing.
   */
  public static final double MOST_OVERLAP = 0.7;

  /**
   * The part above a cut in the first objective repeats the sweep, so that cut counts this much.
   */
  public static final double FIRST_OBJECTIVE_CUT = 0.3;

  /** A query that can afford this many sums is halved once more. */
  public static final int SUMS_OF_A_HARD_QUERY = 16;

  // ---- Merging lists of labels, with two objectives. Tuned on the roadmaps of seeds 1 to 6

  /** What merging costs: a share of what a queue does for each node, and this for each arc. */
  public static final double MERGE_SHARE = 0.15;

  public static final double MERGE_COST_PER_ARC = 10;

  /**
   * To choose merging, a queue is taken to need at least this multiple of its work again. Where the
   * front is not convex, most of the work comes at the very end of the sweep.
   */
  public static final double LEAST_QUEUEING_LEFT = 3;

  /**
   * As {@link #PAYOFF_GROWTH}. Sums cannot prune where the front is not convex, so they gain less.
   */
  public static final double MERGING_PAYOFF_GROWTH = 3.2;

  /** A band is so wide that a visit gives a state about this many labels. */
  public static final int LABELS_PER_VISIT = 64;

  /** A band is cut short where a state gets this many times as many. */
  public static final int LONGEST_LIST_FACTOR = 16;

  /** Routes prune only in later bands, so a sweep has at least this many. */
  public static final int LEAST_BANDS = 24;

  /** The first band is this many times narrower than that allows. */
  public static final int FIRST_BAND_DIVISOR = 8;

  /** A correction takes as long as passing over this many states that have nothing to do. */
  public static final int IDLE_STATES_PER_CORRECTION = 64;

  // ---- One search on several threads

  /** A search is sharded once this many labels have tied in the first cost. */
  public static final int SHARDED_TIES = 512;

  /** A search generates about this many nodes for each label that it takes from the queue. */
  public static final int NODES_PER_TIE = 4;

  /** Several shards for each thread let a thread that is done early take another. */
  public static final int SHARDS_PER_THREAD = 4;

  /** More blocks of states spread the work more evenly, but more arcs then join two shards. */
  public static final int BLOCKS_PER_SHARD = 2;

  /** A round takes another thread for each this many labels that are due. */
  public static final int LABELS_PER_THREAD = 128;

  /** A round of a shard is at most this many check intervals long. */
  public static final int CHECKS_PER_ROUND = 16;

  // ---- How many sums a sector gets

  /** The share of the work that is left that goes to sums. */
  public static final double SUMS_SHARE = 0.25;

  /** The most new sums of a sector with two objectives. */
  public static final int MOST_PAIR_SUMS = 4;

  /** The most new sums of a sector in an approximate search. */
  public static final int MOST_APPROXIMATE_SUMS = 12;

  /** The most sums that are searched side by side before the next are chosen. */
  public static final int MOST_SUMS_AT_ONCE = 8;

  /** With four objectives or more, sums pay by the arcs that they remove, and need this many. */
  public static final int LEAST_ARCS_FOR_MANY_OBJECTIVES = 8000;

  /** The sums that a sector takes over and prunes by: for two objectives, and for more. */
  public static final int KEPT_PAIR_SUMS = 6;

  public static final int KEPT_SUMS = 14;

  /** The sums that recombination prunes by. */
  public static final int RECOMBINATION_SUMS = 7;

  /** A sum's buckets are this many halvings narrower than its median arc. */
  public static final int SUM_BUCKET_HALVINGS = 2;

  /** How often in a row a sector may be halved to fit in memory. */
  public static final int MOST_MEMORY_SPLITS = 10;

  // ---- Which sums

  /**
   * A zone's claim to the next sum grows as this power of the share of the states that it keeps.
   */
  public static final double BREADTH_EXPONENT = 2;

  public static final double LEAST_BREADTH = 0.05;

  /** A sum that counts an objective in which a zone is unbounded suits that zone this much less. */
  public static final double OPEN_ZONE_MISS = 0.5;

  // ---- Known routes

  /** Via paths pass the states whose best sum is in this first share of the sum's useful range. */
  public static final double VIA_REACH = 0.5;

  /** Of those, they pass the best ones: this many for each arc, or at least this many. */
  public static final double VIA_STATES_PER_ARC = 0.04;

  public static final int LEAST_VIA_STATES = 5000;

  /** The way between two optima is cut into this many steps, and each keeps its best via path. */
  public static final int VIA_STEPS = 128;

  /** With two objectives, recombination may expand this many labels for each arc of the sector. */
  public static final double RECOMBINED_LABELS_PER_ARC = 3;

  /** The labels that recombination aims to keep at a state: for three objectives, and for more. */
  public static final int RECOMBINED_LABELS = 10_000;

  public static final int RECOMBINED_LABELS_FOR_MANY = 2000;

  /** An approximation keeps routes this share of epsilon apart, and has the rest for its proof. */
  public static final double ROUTE_SPACING = 0.5;

  // ---- Approximations. Tuned on New York with three and four objectives

  /** Labels merge if epsilon spans this share of the front, times the objectives less one. */
  public static final double COARSE_SHARE = 0.007;

  /** The share of epsilon that merging labels may use at the start. The rest comes on the way. */
  public static final double FIRST_MERGE_SHARE = 0.2;

  /** Under a time limit, the share of the time after the heuristic before the search is judged. */
  public static final double SHARE_BEFORE_PAUSE = 0.1;

  /** Each approximation of a stopped search aims at this share of the epsilon that is proven. */
  public static final double EPSILON_STEP = 0.6;

  /** Where time is short, it aims at up to this share. */
  public static final double LEAST_EPSILON_STEP = 0.85;

  /** Its time is taken to grow as 1 / epsilon to this power, for each objective. */
  public static final double EPSILON_EXPONENT = 0.9;

  /** The first aims no higher than this. */
  public static final double COARSEST_EPSILON = 0.1;

  /** Below this, an approximation takes about as long as the exact search. */
  public static final double FINEST_EPSILON = 0.003;

  /**
   * A search is given up if it seems to need over one node for each of these nanoseconds that are
   * left. A node takes fifty times as long, but sums save much of that: no query of the benchmark
   * that finished in two thirds of its time seemed to need a third as many.
   */
  public static final double HOPELESS_NANOS_PER_NODE = 4;

  /** Near the time limit, a search goes on only if it may finish at this pace. */
  public static final double LIKELY_NANOS_PER_NODE = 20;
}
