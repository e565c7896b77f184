package org.paretopath.internal.engine.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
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
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Workers;

/**
 * A query's scope on a raster, whose arcs are too many to lay out. The point heuristic and the
 * first weighted sums are searched on the cells themselves, in rounds as {@link Bounding} does, and
 * each round drops the cells that no missing route can pass. Only the rest get arcs.
 *
 * <p>All this happens in a {@link Window}, which grows until the bounds rule out its outside too.
 */
public final class Corridor implements Scope {
  /** A fixed number, since the routes of an approximation must not depend on the threads. */
  private static final int SUMS_AT_ONCE = 2;

  /** The rounds that may try to rule out the outside, before the window grows. */
  private static final int TRIAL_ROUNDS = 2;

  /** Fewer cells than this are laid out at once. */
  private static final int FEW_CELLS = 10_000;

  /** The rounds end with one that leaves more than this share of the cells. */
  private static final double MOST_LEFT = Double.parseDouble(System.getProperty("left", "0.88"));

  /** The share of a time limit after which no round begins. */
  private static final double TIME_SHARE = 0.5;

  private final Window.Trip trip;
  private final Task task;
  private final long[] ideal;
  private final @Nullable Candidate[] extremes;

  /** By objective and by node of the window. */
  private final long[][] toGoal;

  private @Nullable Window window;
  private double proven = Double.POSITIVE_INFINITY;

  public Corridor(Window.Trip trip, Task task) {
    this.trip = trip;
    this.task = task;
    ideal = new long[task.ceiling.length];
    extremes = new Candidate[ideal.length];
    toGoal = new long[ideal.length][];
  }

  @Override
  public boolean findExtremes() {
    // One route is worth even the time that is kept for building the answer.
    task.deadline.stopAt(
        task.deadline.hasTimeLimit() ? task.deadline.ofLimit(1) : Deadline.NO_LIMIT);
    Window tried = Window.around(trip, task.deadline);
    for (searchBack(tried);
        ideal[0] < Rows.FAR && extremes().size() < ideal.length;
        searchBack(tried)) {
      tried = tried.wider(task.deadline);
    }
    task.deadline.stopAt(task.deadline.share(1));
    return ideal[0] < Rows.FAR;
  }

  private void searchBack(Window within) {
    window = within;
    Workers.forEach(
        ideal.length,
        threadsFor(within.outside),
        k -> {
          var search = new CellDijkstra(within, task.deadline).run(within.values[k], false, null);
          toGoal[k] = search.distances;
          ideal[k] = toGoal[k][within.start];
          extremes[k] = extremes[k] != null ? extremes[k] : search.route().orElse(null);
        });
  }

  private int threadsFor(int cells) {
    return cells > task.tuning.soloNodes() ? task.request.threads : 1;
  }

  @Override
  public long[] ideal() {
    return ideal.clone();
  }

  @Override
  public List<Candidate> extremes() {
    return Arrays.stream(extremes).filter(Objects::nonNull).toList();
  }

  @Override
  public double proven() {
    return proven;
  }

  @Override
  public Optional<SectorSearch> open(List<Candidate> routes, MemoryBudget memory) {
    Window tried = Objects.requireNonNull(window);
    Narrowing narrowed = new Narrowing(tried, routes).run();
    while (narrowed.cells != null && narrowed.cells.mayLeave()) {
      tried = tried.wider(task.deadline);
      searchBack(tried);
      narrowed = new Narrowing(tried, routes).run();
    }
    window = null;
    CellStates cells = narrowed.cells;
    if (cells == null) {
      return Optional.empty();
    }
    MemoryBudget account = memory.part();
    Subproblem whole = narrowed.problem.on(cells.layOut(task.deadline, account), account);
    Arrays.fill(toGoal, new long[0]);
    return Optional.of(new SectorSearch(whole, routes, task, memory));
  }

  private SearchGraph.Frame frame() {
    long[] ceiling = new long[ideal.length];
    long[] nadir = new long[ideal.length];
    Arrays.setAll(ceiling, k -> task.ceiling[k] - ideal[k]);
    List<long[]> best = new ArrayList<>();
    var frame = new SearchGraph.Frame(ideal(), ceiling, nadir, best, false);
    for (Candidate extreme : extremes()) {
      long[] f = frame.f(extreme.cost);
      best.add(f);
      Arrays.setAll(nadir, k -> Math.min(ceiling[k], Math.max(nadir[k], f[k])));
    }
    return frame;
  }

  /** The rounds in one window. */
  private final class Narrowing {
    private final Window within;
    private final List<Candidate> routes;
    private final Queue<Searcher> idle = new ConcurrentLinkedQueue<>();
    private Subproblem problem;

    /** Absent once no route is missing. */
    private @Nullable CellStates cells;

    /** The arrays of one thread. */
    private final class Searcher {
      private final CellDijkstra search = new CellDijkstra(within, task.deadline);
      private final long[] values = new long[within.outside];
    }

    Narrowing(Window within, List<Candidate> routes) {
      this.within = within;
      this.routes = routes;
      long[][] fromStart = new long[ideal.length][];
      Workers.forEach(
          ideal.length,
          threadsFor(within.outside),
          k ->
              fromStart[k] =
                  new CellDijkstra(within, task.deadline)
                      .run(within.values[k], true, null)
                      .distances);
      cells = CellStates.of(within, fromStart, toGoal, frame());
      var target = new Target(cells.graph.frame, task.criteria, task.request.epsilon);
      problem =
          new Subproblem(
              cells.graph, target, routes.stream().map(route -> route.cost).toList(), List.of());
      task.effort.end(Effort.Phase.HEURISTIC);
    }

    Narrowing run() {
      var choice = new WeightChoice(problem.top);
      double left = 0;
      for (int round = 0; cells != null && isWorthIt(cells, round, left); round++) {
        int before = cells.graph.stateCount;
        left = search(cells, choice) ? (double) drop(cells) / before : 1;
        if (Boolean.getBoolean("trace"))
          System.err.println(
              round
                  + " "
                  + within.outside
                  + " "
                  + before
                  + " "
                  + left
                  + " "
                  + task.deadline.elapsed() / 1000000);
      }
      idle.clear();
      task.effort.end(Effort.Phase.BOUNDS);
      return this;
    }

    private boolean isWorthIt(CellStates states, int round, double left) {
      return states.mayLeave()
          ? round < TRIAL_ROUNDS
          : states.graph.stateCount > FEW_CELLS * task.tuning.boundsCost()
              && (round < TRIAL_ROUNDS || left <= MOST_LEFT)
              && round * SUMS_AT_ONCE < task.tuning.mostSums()
              && task.deadline.elapsed() < task.deadline.ofLimit(TIME_SHARE);
    }

    /** Searches the sums that suit the region best, and returns whether there were any. */
    private boolean search(CellStates states, WeightChoice choice) {
      if (problem.bounds(task).isEmpty()) {
        return true;
      }
      List<List<long[]>> zones = problem.zones(task);
      double[] shares = problem.filter(zones, task).sample().zoneShares();
      List<WeightedSum> sums =
          choice.next(SUMS_AT_ONCE, zones, shares, states.graph.frame.extremes, problem.sums);
      var found = new CellStates.Sum[sums.size()];
      Workers.forEach(
          found.length,
          threadsFor(states.graph.stateCount),
          i -> {
            Searcher own = Objects.requireNonNullElseGet(idle.poll(), Searcher::new);
            found[i] = states.search(sums.get(i), own.search, own.values);
            idle.add(own);
          });
      task.effort.addSums(found.length);
      List<SumBounds> all = new ArrayList<>(problem.sums);
      List<long[]> costs = new ArrayList<>();
      for (CellStates.Sum sum : found) {
        all.add(sum.bounds());
        for (Candidate best :
            sum.best().filter(route -> task.allows(route.cost)).stream().toList()) {
          routes.add(best);
          costs.add(best.cost);
        }
      }
      problem = problem.with(costs, all);
      return found.length > 0;
    }

    /** Drops the cells that the bounds rule out, and returns how many are left. */
    private int drop(CellStates states) {
      List<long[]> bounds = problem.bounds(task);
      double gap = Gap.of(bounds, problem.target, problem.sums, ideal, task.criteria);
      proven = Math.min(proven, Coverage.compose(task.request.epsilon, gap));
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
}
