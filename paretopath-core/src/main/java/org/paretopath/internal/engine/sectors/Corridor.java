package org.paretopath.internal.engine.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
 * first weighted sums are searched on the cells themselves ({@link Narrowing}). Only the cells that
 * they leave get arcs.
 *
 * <p>All this happens in a {@link Window}, which grows until the bounds rule out its outside too.
 */
public final class Corridor implements Scope {
  private final Window.Trip trip;
  private final Task task;
  private final long[] ideal;
  private final @Nullable Candidate[] extremes;

  /** By objective and by node of the window. */
  private final long[][] toGoal;

  private @Nullable Window window;
  private @Nullable Narrowing narrowing;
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
        Narrowing.threadsFor(within.outside, task),
        k -> {
          var search = new CellDijkstra(within, task.deadline).run(within.values[k], false, null);
          toGoal[k] = search.distances;
          ideal[k] = toGoal[k][within.start];
          extremes[k] = extremes[k] != null ? extremes[k] : search.route().orElse(null);
        });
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
    return narrowing == null ? proven : narrowing.proven;
  }

  @Override
  public Optional<SectorSearch> open(List<Candidate> routes, MemoryBudget memory) {
    Window tried = Objects.requireNonNull(window);
    Narrowing narrowed = narrow(tried, routes);
    while (narrowed.cells != null && narrowed.cells.mayLeave()) {
      tried = tried.wider(task.deadline);
      searchBack(tried);
      narrowed = narrow(tried, routes);
    }

    CellStates cells = narrowed.cells;
    if (cells == null) {
      return Optional.empty();
    }
    MemoryBudget account = memory.part();
    Subproblem whole = narrowed.problem.on(cells.layOut(task.deadline, account), account);
    // The search needs the memory of the window.
    Arrays.fill(toGoal, new long[0]);
    window = null;
    proven = narrowed.proven;
    narrowing = null;
    return Optional.of(new SectorSearch(whole, routes, task, memory));
  }

  private Narrowing narrow(Window within, List<Candidate> routes) {
    Narrowing rounds = new Narrowing(within, promisingCells(within), extremes(), routes, task);
    narrowing = rounds;
    task.effort.end(Effort.Phase.HEURISTIC);
    rounds.run();
    return rounds;
  }

  private CellStates promisingCells(Window within) {
    long[][] fromStart = new long[ideal.length][];
    Workers.forEach(
        ideal.length,
        Narrowing.threadsFor(within.outside, task),
        k ->
            fromStart[k] =
                new CellDijkstra(within, task.deadline)
                    .run(within.values[k], true, null)
                    .distances);
    return CellStates.of(within, fromStart, toGoal, frame());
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
}
