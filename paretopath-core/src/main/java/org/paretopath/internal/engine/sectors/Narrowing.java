package org.paretopath.internal.engine.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.bounds.Gap;
import org.paretopath.internal.engine.bounds.SumBounds;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.bounds.WeightChoice;
import org.paretopath.internal.engine.bounds.WeightedSum;
import org.paretopath.internal.engine.dominance.Coverage;
import org.paretopath.internal.engine.grid.CellDijkstra;
import org.paretopath.internal.engine.grid.CellStates;
import org.paretopath.internal.engine.grid.Window;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.engine.support.Workers;

/**
 * Searches weighted sums on the cells of one window, in rounds as {@link Bounding} does. Each round
 * drops the cells that no missing route can pass.
 */
final class Narrowing {
  /** A fixed number, since the routes of an approximation must not depend on the threads. */
  private static final int SUMS_AT_ONCE = 2;

  /** The rounds that may try to rule out the outside, before the window grows. */
  private static final int TRIAL_ROUNDS = 2;

  /** Fewer cells than this are laid out at once. */
  private static final int FEW_CELLS = 10_000;

  /** The rounds end with one that leaves more than this share of the cells. */
  private static final double MOST_LEFT = 0.88;

  /** More cells than this are too many to keep the bounds of many sums for. */
  private static final int MANY_CELLS = 2_000_000;

  private static final int OUTLINE_SUMS = 10;

  /** The share of a time limit after which no round begins. */
  private static final double TIME_SHARE = 0.5;

  private final Task task;
  private final Window within;
  private final List<Candidate> routes;
  private final Queue<Searcher> idle = new ConcurrentLinkedQueue<>();
  private final List<Candidate> optima = new ArrayList<>();
  Subproblem problem;

  /** Absent once no route is missing. */
  @Nullable CellStates cells;

  /** The epsilon that the routes are proven to have. */
  double proven = Double.POSITIVE_INFINITY;

  /** The arrays of one thread. */
  private final class Searcher {
    private final CellDijkstra search = new CellDijkstra(within, task.deadline);
    private final long[] values = new long[within.outside];
  }

  /** It adds to {@code routes}, which must be within the budgets. */
  Narrowing(
      Window within,
      CellStates cells,
      List<Candidate> extremes,
      List<Candidate> routes,
      Task task) {
    this.within = within;
    this.cells = cells;
    this.routes = routes;
    this.task = task;
    optima.addAll(extremes);
    var target = new Target(cells.graph.frame, task.criteria, task.request.epsilon);
    problem = new Subproblem(cells.graph, target, SectorSearch.costs(routes), List.of());
  }

  static int threadsFor(int cells, Task task) {
    return cells > task.tuning.soloNodes() ? task.request.threads : 1;
  }

  void run() {
    if (task.request.epsilon > 0 && cells != null && hasMore(cells, MANY_CELLS)) {
      outline(cells);
    }
    var choice = new WeightChoice(problem.top);
    double left = 0;
    for (int round = 0; cells != null && isWorthIt(cells, round, left); round++) {
      int before = cells.graph.stateCount;
      List<SumBounds> all = new ArrayList<>(problem.sums);
      all.addAll(search(cells, choice, problem.sums, true));
      problem = problem.with(List.of(), all);

      left = (double) drop(cells) / before;
    }
    idle.clear();
    task.effort.end(Effort.Phase.BOUNDS);
  }

  /**
   * Traces the convex hull of the front, by sums that are searched one way and keep nothing by
   * state. On a long trip their routes cover most of the front within an epsilon, and few cells can
   * matter to the rest.
   */
  private void outline(CellStates states) {
    var choice = new WeightChoice(problem.top);
    List<SumBounds> sums = new ArrayList<>();
    while (sums.size() < Math.min(OUTLINE_SUMS, task.tuning.mostSums())
        && hasTime()
        && sums.addAll(search(states, choice, sums, false))) {
      List<long[]> left =
          problem.bounds(task).stream()
              .filter(bound -> sums.stream().allMatch(sum -> sum.allows(bound)))
              .toList();
      prove(left, sums);
      if (left.isEmpty()) {
        cells = null;
        return;
      }
      problem = problem.within(left);
    }
    recombine(states);
  }

  /** The best routes of the sums cross, and what joins their parts fills the gaps between them. */
  private void recombine(CellStates states) {
    int known = routes.size();
    Request finer =
        task.request.asking(task.request.criteria, Tuning.ROUTE_SPACING * task.request.epsilon);
    var own = new Task(finer, task.criteria, task.ceiling, task.tuning, task.deadline);
    MemoryBudget memory = MemoryBudget.forQuery(finer);
    SearchGraph graph = states.along(optima).layOut(task.deadline, memory.part());
    try (var search = new SectorSearch(graph, routes, own, memory)) {
      search.run();
    }
    problem = problem.with(SectorSearch.costs(routes.subList(known, routes.size())));
  }

  private boolean isWorthIt(CellStates states, int round, double left) {

    return states.mayLeave()
        ? round < TRIAL_ROUNDS
        : hasMore(states, FEW_CELLS)
            && (round < TRIAL_ROUNDS || left <= MOST_LEFT)
            && round * SUMS_AT_ONCE < task.tuning.mostSums()
            && hasTime();
  }

  private boolean hasMore(CellStates states, int count) {
    return states.graph.stateCount > count * task.tuning.boundsCost();
  }

  private boolean hasTime() {
    return task.deadline.elapsed() < task.deadline.ofLimit(TIME_SHARE);
  }

  private void prove(List<long[]> bounds, List<SumBounds> sums) {
    proven = Math.min(proven, Coverage.compose(task.request.epsilon, gap(bounds, sums)));
  }

  private double gap(List<long[]> bounds, List<SumBounds> sums) {
    return Gap.of(bounds, problem.target, sums, problem.graph.frame.base, task.criteria);
  }

  /** Returns how far each zone is from being proven empty, as a share of the farthest. */
  private double[] gaps(List<List<long[]>> zones, List<SumBounds> sums) {
    double[] gaps = zones.stream().mapToDouble(zone -> Math.min(1, gap(zone, sums))).toArray();
    double widest = Math.max(Double.MIN_NORMAL, Arrays.stream(gaps).max().orElse(0));
    return Arrays.stream(gaps).map(gap -> gap / widest).toArray();
  }

  /** Searches the sums that suit the region best, if any, and takes note of their routes. */
  private List<SumBounds> search(
      CellStates states, WeightChoice choice, List<SumBounds> earlier, boolean byState) {
    if (problem.bounds(task).isEmpty()) {
      return List.of();
    }
    List<List<long[]>> zones = problem.zones(task);
    double[] shares =
        byState ? problem.filter(zones, task).sample().zoneShares() : gaps(zones, earlier);
    List<long[]> hull = optima.stream().map(route -> states.graph.frame.f(route.cost)).toList();
    List<WeightedSum> sums = choice.next(SUMS_AT_ONCE, zones, shares, hull, earlier);
    var found = new CellStates.Sum[sums.size()];
    Workers.forEach(
        found.length,
        threadsFor(states.graph.stateCount, task),
        i -> {
          Searcher own = Objects.requireNonNullElseGet(idle.poll(), Searcher::new);
          found[i] = states.search(sums.get(i), byState, own.search, own.values);
          idle.add(own);
        });
    task.effort.addSums(found.length);
    List<long[]> costs = new ArrayList<>();
    for (CellStates.Sum sum : found) {
      sum.best().ifPresent(optima::add);
      for (Candidate best : sum.best().filter(route -> task.allows(route.cost)).stream().toList()) {
        routes.add(best);
        costs.add(best.cost);
      }
    }
    problem = problem.with(costs);
    return Stream.of(found).map(CellStates.Sum::bounds).toList();
  }

  /** Drops the cells that the bounds rule out, and returns how many are left. */
  private int drop(CellStates states) {
    List<long[]> bounds = problem.bounds(task);
    prove(bounds, problem.sums);
    cells =
        bounds.isEmpty()
            ? null
            : states.keep(problem.filter(problem.zones(task), task).usefulStates());
    if (cells == null) {
      return 0;
    }
    problem = problem.on(cells.graph, cells.graph.memory);
    return cells.graph.stateCount;
  }
}
