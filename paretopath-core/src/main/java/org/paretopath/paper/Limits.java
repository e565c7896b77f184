package org.paretopath.paper;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Stopped;

/**
 * A query's {@link Deadline} and {@link MemoryBudget} for a search that asks whether to stop. Cheap
 * to ask often, and once reached, reached for good.
 */
public final class Limits {
  private static final int CALLS_PER_CHECK = 32;

  private final Deadline deadline;
  private final MemoryBudget memory;
  private long charged;
  private int calls;
  private @Nullable Status cause;

  /** Starts the clock. Without a time, there is no deadline. */
  public Limits(@Nullable Duration time, long maxBytes, BooleanSupplier cancelled) {
    deadline =
        new Deadline(
            System::nanoTime,
            time == null ? Deadline.NO_LIMIT : TimeUnit.NANOSECONDS.convert(time),
            () -> cancelled.getAsBoolean() || Thread.currentThread().isInterrupted());
    memory = new MemoryBudget(maxBytes);
  }

  /** Returns whether the query must stop, for a reason other than new memory. */
  public boolean reached() {
    return reached(charged);
  }

  /** Returns whether a query that holds this much memory must stop. */
  public boolean reached(long bytes) {
    if (cause == null) {
      try {
        memory.charge(bytes - charged);
        charged = bytes;
        if (calls++ % CALLS_PER_CHECK == 0) {
          deadline.check();
        }
      } catch (Stopped stopped) {
        cause = stopped.status;
      }
    }
    return cause != null;
  }

  /** Returns the limit that was reached, if any. */
  public @Nullable Status cause() {
    return cause;
  }

  /** Returns the time since the start. */
  public double elapsedMillis() {
    return (double) deadline.elapsed() / 1e6;
  }
}
