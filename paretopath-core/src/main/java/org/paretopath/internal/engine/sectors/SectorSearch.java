package org.paretopath.internal.engine.sectors;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.dominance.Coverage;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Workers;

/**
 * Covers a query's front within an epsilon, which may be 0, by branch and bound in objective space.
 *
 * <p>The whole query is one {@link Sector} until its search proves hard. Sectors are then worked
 * off depth first, by any number of threads. The union of their routes is the front, so where the
 * cuts lie changes how much work is repeated, and never the front. A finished sector frees its
 * memory and stays finished, so a search that a limit has stopped can {@link #run} again.
 */
public final class SectorSearch implements AutoCloseable {
  /** What a route holds apart from its costs and pieces. */
  private static final int ROUTE_BYTES = 120;

  final Task task;
  final MemoryBudget memory;
  public final double epsilon;

  /** Routes that are not known to be optimal need their paths, to be checked for loops. */
  final boolean paths;

  /** Shared with the searches that were forked from this one. */
  private final List<Candidate> routes;

  private final Deque<Sector> pending = new ArrayDeque<>();
  private final Deque<Workers.Job> helpers = new ArrayDeque<>();
  private boolean breadthFirst;
  private int routesSeen;
  private int threads;
  private int working;
  private @Nullable Stopped stop;
  private long workNanos;
  private long searchNanos;

  private SectorSearch(double epsilon, List<Candidate> routes, Task task, MemoryBudget memory) {
    this.epsilon = epsilon;
    this.routes = routes;
    this.task = task;
    this.memory = memory;
    paths = task.request.paths || epsilon > 0;
    threads = task.request.threads;
  }

  /**
   * Prepares the search that a task asks for. It adds to {@code routes}, which must be feasible,
   * and closes the account of the graph once the sectors have their own.
   */
  public SectorSearch(SearchGraph graph, List<Candidate> routes, Task task, MemoryBudget memory) {
    this(
        new Subproblem(
            graph,
            new Target(graph.frame, task.criteria, task.request.epsilon),
            costs(routes),
            List.of()),
        routes,
        task,
        memory);
  }

  /** Takes a query that knows all those routes, and may have sums. */
  SectorSearch(Subproblem whole, List<Candidate> routes, Task task, MemoryBudget memory) {
    this(task.request.epsilon, routes, task, memory);
    routesSeen = routes.size();
    var first =
        new Sector(
            this,
            whole,
            new SharedAccount(whole.graph.memory),
            Schedule.first(task, whole.target, whole.graph.arcCount));
    pending.add(whole.sums.isEmpty() ? first : first.boundingFirst());
  }

  /** Returns a search that covers what is left of this one within a larger epsilon. */
  public SectorSearch fork(double coarser) {
    var fork = new SectorSearch(coarser, routes, task, memory);
    // If it is stopped, its worst sector decides what it has proven.
    fork.breadthFirst = true;
    fork.routesSeen = routesSeen;
    for (Sector sector : pending) {
      fork.pending.add(sector.forkFor(fork));
    }
    return fork;
  }

  /** Works until the front is covered, or throws {@link Stopped}. */
  public void run() {
    stop = null;
    working = 1;
    try {
      drain();
    } finally {
      awaitHelpers();
      task.effort.endSearch(1 - searchNanos / (workNanos + 1.0));
    }
    if (stop != null) {
      throw stop;
    }
  }

  private void shareRoutes() {
    List<long[]> news = costs(routes.subList(routesSeen, routes.size()));
    for (Sector sector : pending) {
      task.deadline.check();
      sector.learn(news);
    }
    routesSeen = routes.size();
  }

  /**
   * Returns the epsilon that the routes so far are proven to have, without further search. The
   * unfinished sectors learn those routes, and prune by them from here on.
   */
  public double proven() {
    shareRoutes();
    double gap = 0;
    for (Sector sector : pending) {
      gap = Math.max(gap, sector.gap());
    }
    return Coverage.compose(epsilon, gap);
  }

  /** Returns about how many nodes are still to be generated, which tends to be too many. */
  public double projectedWork() {
    return pending.stream().mapToDouble(Sector::projectedWork).sum();
  }

  private void awaitHelpers() {
    List<Workers.Job> ended = new ArrayList<>();
    for (Workers.Job job = nextHelper(); job != null; job = nextHelper()) {
      job.await();
      ended.add(job);
    }
    ended.forEach(Workers.Job::rethrow);
  }

  private synchronized Workers.@Nullable Job nextHelper() {
    return helpers.poll();
  }

  private void drain() {
    for (Sector sector = next(List.of()); sector != null; ) {
      sector = next(work(sector));
    }
  }

  private List<Sector> work(Sector sector) {
    boolean alone = threads() == 1;
    try {
      return sector.work();
    } catch (Stopped stopped) {
      noteStop(stopped, alone);
    } catch (OutOfMemoryError e) {
      noteStop(new Stopped(Status.MEMORY_LIMIT), true);
    }
    return List.of(sector);
  }

  /** What does not fit in memory beside other sectors may do so alone. */
  private synchronized void noteStop(Stopped stopped, boolean alone) {
    if (stopped.status == Status.MEMORY_LIMIT && !alone) {
      threads = 1;
    } else if (stop == null || stopped.status == Status.CANCELLED) {
      stop = stopped;
    }
  }

  /** Returns a thread's next sector, or null if it is to end, and starts helpers for the others. */
  private synchronized @Nullable Sector next(List<Sector> more) {
    pending.addAll(more);
    Sector next =
        stop == null && working <= threads
            ? (breadthFirst ? pending.pollFirst() : pending.pollLast())
            : null;
    if (next == null) {
      working--;
    } else if (!pending.isEmpty() && working < threads) {
      working++;
      helpers.add(Workers.start(this::drain));
    }
    return next;
  }

  private synchronized int threads() {
    return Math.max(threads, working);
  }

  /** Returns how many threads a sector may use just now. */
  synchronized int spareThreads() {
    return Math.max(1, threads / working);
  }

  /** Takes new routes, and returns their costs. */
  List<long[]> add(List<Candidate> found) {
    synchronized (this) {
      routes.addAll(found);
    }
    memory.count(found.size() * (ROUTE_BYTES + 8L * task.ceiling.length));
    return costs(found);
  }

  static List<long[]> costs(List<Candidate> routes) {
    List<long[]> costs = new ArrayList<>();
    for (Candidate route : routes) {
      costs.add(route.cost);
    }
    return costs;
  }

  synchronized void addWorkTime(long nanos) {
    workNanos += nanos;
  }

  synchronized void addSearchTime(long nanos) {
    searchNanos += nanos;
  }

  /** Hands in the routes of the unfinished sectors, and gives back their memory. */
  @Override
  public void close() {
    while (!pending.isEmpty()) {
      pending.pop().close();
    }
  }
}
