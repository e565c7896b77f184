package org.paretopath.internal.engine.support;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.paretopath.Status;

/** One query's clock. Searches check it now and then, from any thread, and it stops them. */
public final class Deadline {
  public static final long NO_LIMIT = Long.MAX_VALUE;

  /** Time for building the routes, which in a fresh JVM includes loading the code for it. */
  private static final long RESERVE_NANOS = 60_000_000;

  private final LongSupplier clock;
  private final long began;
  private final long timeLimit;
  private final BooleanSupplier cancelled;
  private volatile long deadline;
  private volatile long pause = NO_LIMIT;

  private volatile boolean heedsCancellation = true;

  /** Times are in nanoseconds of {@code clock}, which a test replaces with a count of steps. */
  public Deadline(LongSupplier clock, long timeLimit, BooleanSupplier cancelled) {
    this.clock = clock;
    this.timeLimit = timeLimit;
    this.cancelled = cancelled;
    began = clock.getAsLong();
    deadline = timeLimit;
  }

  public static Deadline unlimited() {
    return new Deadline(() -> 0, NO_LIMIT, () -> false);
  }

  /** Returns the clock of a step that may take this share of the time that is left. */
  public Deadline step(double fraction) {
    long limit =
        hasTimeLimit() ? Math.max(1, (long) ((timeLimit - elapsed()) * fraction)) : NO_LIMIT;
    return new Deadline(clock, limit, cancelled);
  }

  public long elapsed() {
    return clock.getAsLong() - began;
  }

  public boolean hasTimeLimit() {
    return timeLimit != NO_LIMIT;
  }

  /** Returns the elapsed time at which this share of the time left for searching is used up. */
  public long share(double fraction) {
    long now = elapsed();
    long end = timeLimit - Math.min(timeLimit / 7, RESERVE_NANOS) - timeLimit / 50;
    return hasTimeLimit() ? now + (long) ((end - now) * fraction) : NO_LIMIT;
  }

  public void stopAt(long elapsedTime) {
    deadline = elapsedTime;
    pause = NO_LIMIT;
  }

  /** Sets an earlier time to stop at, but only where no work is lost by that. */
  public void pauseAt(long elapsedTime) {
    pause = elapsedTime;
  }

  /** Returns a share of the whole time limit. */
  public long ofLimit(double fraction) {
    return (long) (timeLimit * fraction);
  }

  /** Lets a query that was cancelled tidy up its answer. */
  public void ignoreCancellation() {
    heedsCancellation = false;
  }

  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  public void check() {
    checkAgainst(deadline);
  }

  /** Checks at a point from which the work can go on later. */
  public void checkOrPause() {
    checkAgainst(Math.min(deadline, pause));
  }

  private void checkAgainst(long end) {
    if (heedsCancellation && cancelled.getAsBoolean()) {
      throw new Stopped(Status.CANCELLED);
    }
    if (elapsed() >= end) {
      throw new Stopped(Status.TIME_LIMIT);
    }
  }
}
