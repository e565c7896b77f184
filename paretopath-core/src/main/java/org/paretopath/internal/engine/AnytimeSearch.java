package org.paretopath.internal.engine;

import org.paretopath.Status;
import org.paretopath.internal.engine.sectors.SectorSearch;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;

/**
 * Runs the search that was asked for under a query's limits. If they stop it, approximations with
 * ever smaller epsilons spread the routes over the whole front and prove a bound.
 *
 * <p>Under a time limit they begin only when most of the time is gone, or when the search looks
 * hopeless. It keeps its work, and goes on with their routes if they leave it any time.
 */
final class AnytimeSearch {
  /** A search that does not look hopeless has this share of the time limit to itself. */
  private static final double PROMISED_SHARE = 0.78;

  /** The time that a query may take to spread its routes after it was cancelled. */
  private static final long GRACE_NANOS = 200_000_000;

  /**
   * The share of the time for approximations that is kept for working out what they have proven.
   */
  private static final double PROOF_SHARE = 0.05;

  private final SectorSearch search;
  private final Task task;
  private final Deadline deadline;
  private double proven;

  AnytimeSearch(SectorSearch search, double proven, Task task) {
    this.search = search;
    this.proven = proven;
    this.task = task;
    deadline = task.deadline;
  }

  /** Returns the epsilon that is proven, for a search that was stopped. */
  double proven() {
    return proven;
  }

  /** Returns if the front is covered as asked, or throws {@link Stopped}. */
  void run() {
    try {
      if (deadline.hasTimeLimit()) {
        long end = deadline.share(1);
        if (runWhileHopeful(end)) {
          return;
        }
        approximateUntil(end);
        deadline.stopAt(end);
      }

      search.run();
    } catch (Stopped stopped) {
      long grace = Math.min(deadline.elapsed(), GRACE_NANOS);
      if (stopped.status == Status.CANCELLED) {
        deadline.ignoreCancellation();
        approximateUntil(deadline.elapsed() + grace);
      } else if (stopped.status == Status.MEMORY_LIMIT) {
        approximateUntil(2 * deadline.elapsed() + GRACE_NANOS);
      }
      throw stopped;
    }
  }

  /** Returns whether the search has finished. */
  private boolean runWhileHopeful(long end) {
    if (runUntilPause(deadline.share(Tuning.SHARE_BEFORE_PAUSE), end)) {
      return true;
    }
    double needed = search.projectedWork() * Tuning.HOPELESS_NANOS_PER_NODE / task.request.threads;
    return needed <= end - deadline.elapsed()
        && runUntilPause(deadline.ofLimit(PROMISED_SHARE), end);
  }

  private boolean runUntilPause(long pause, long end) {
    return runUntil(
        end,
        () -> {
          deadline.pauseAt(pause);
          search.run();
        });
  }

  /** Returns whether the work ended in time. */
  private boolean runUntil(long end, Runnable work) {
    deadline.stopAt(end);
    try {
      work.run();
      return true;
    } catch (Stopped stopped) {
      if (stopped.status != Status.TIME_LIMIT) {
        throw stopped;
      }
      return false;
    }
  }

  private void approximateUntil(long end) {
    try {
      approximate(Math.min(end, deadline.share(1)));
    } catch (Stopped stopped) {
      if (stopped.status == Status.CANCELLED) {
        throw stopped;
      }
    } catch (OutOfMemoryError e) {
      // What was proven before still holds.
    }
  }

  private void approximate(long end) {
    long last = end - (long) (PROOF_SHARE * (end - deadline.elapsed()));
    boolean inTime = runUntil(end, () -> note(search));
    while (inTime
        && Tuning.EPSILON_STEP * proven > Math.max(Tuning.FINEST_EPSILON, search.epsilon)) {

      double epsilon =
          Math.max(search.epsilon, Math.min(Tuning.COARSEST_EPSILON, Tuning.EPSILON_STEP * proven));
      try (SectorSearch coarse = search.fork(epsilon)) {
        inTime = runUntil(last, coarse::run);
        runUntil(end, () -> note(coarse));
      }
      inTime &= runUntil(end, () -> note(search));
    }
  }

  private void note(SectorSearch some) {
    proven = Math.min(proven, some.proven());
  }
}
