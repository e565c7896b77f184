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

  /** One that looks close to its end has this share of the time that is then left, too. */
  private static final double LAST_CHANCE_SHARE = 0.75;

  /** A search is judged again whenever the time that it has taken has grown by this factor. */
  private static final double JUDGING_STEP = 1.3;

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
    long promised = deadline.ofLimit(PROMISED_SHARE);
    long pause = Math.min(promised, deadline.share(Tuning.SHARE_BEFORE_PAUSE));
    while (!runUntilPause(pause, end)) {
      if (pause == promised) {
        return mayFinish(Tuning.LIKELY_NANOS_PER_NODE, end)
            && runUntilPause(deadline.share(LAST_CHANCE_SHARE), end);
      }
      // With two objectives, the search's own sums narrow the gap as fast as anything.
      if (task.ceiling.length > 2 && !mayFinish(Tuning.HOPELESS_NANOS_PER_NODE, end)) {
        return false;
      }
      pause = Math.min(promised, (long) (JUDGING_STEP * deadline.elapsed()) + 1);
    }
    return true;
  }

  private boolean mayFinish(double nanosPerNode, long end) {
    double needed = search.projectedWork() * nanosPerNode / task.request.threads;
    return needed <= end - deadline.elapsed();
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
    double step = Tuning.EPSILON_STEP;
    while (inTime && step * proven > Math.max(Tuning.FINEST_EPSILON, search.epsilon)) {
      long began = deadline.elapsed();
      // What the search has finished or cut away holds only within its own epsilon.
      double epsilon = Math.max(search.epsilon, Math.min(Tuning.COARSEST_EPSILON, step * proven));
      try (SectorSearch coarse = search.fork(epsilon)) {
        inTime = runUntil(last, coarse::run);
        runUntil(end, () -> note(coarse));
      }
      inTime &= runUntil(end, () -> note(search));
      step = nextStep(deadline.elapsed() - began, last - deadline.elapsed());
    }
  }

  /** An approximation that does not finish proves little, so the next aims at what time allows. */
  private double nextStep(long taken, long left) {
    double exponent = Tuning.EPSILON_EXPONENT * task.ceiling.length;
    double affordable = Math.pow((taken + 1.0) / Math.max(1, left), 1 / exponent);
    return Math.min(Tuning.LEAST_EPSILON_STEP, Math.max(Tuning.EPSILON_STEP, affordable));
  }

  private void note(SectorSearch some) {
    proven = Math.min(proven, some.proven());
  }
}
