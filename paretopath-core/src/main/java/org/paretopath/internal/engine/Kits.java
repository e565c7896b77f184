package org.paretopath.internal.engine;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.internal.engine.heuristic.Endpoint;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.network.Network;

/**
 * Lends queries the arrays that are as large as the network, so that a short one pays only for what
 * it touches. Only so many are out at once that they fit the heap, and other queries wait for them.
 */
final class Kits {
  private static final int HEAP_SHARE = 4;
  private static final long WAIT_NANOS = 5_000_000;

  /** What a single query borrows. */
  record Kit(Workspace workspace, Endpoint goal) {}

  private final Supplier<Kit> maker;
  private final Semaphore free;

  /** One idle kit is kept for good, and any others until memory is short. */
  private final AtomicReference<@Nullable Kit> kept = new AtomicReference<>();

  private final Deque<SoftReference<Kit>> spare = new ConcurrentLinkedDeque<>();

  Kits(Network network, Supplier<Kit> maker) {
    this.maker = maker;
    long bytes =
        5L * network.nodeCount() + (20L + 32L * network.objectives()) * network.coreCount + 1024;
    Runtime runtime = Runtime.getRuntime();
    free =
        new Semaphore(
            (int)
                Math.max(runtime.availableProcessors(), runtime.maxMemory() / HEAP_SHARE / bytes));
    kept.set(maker.get());
  }

  /** Runs a search with a kit, unless the deadline stops the wait for one. */
  Outcome lend(Deadline deadline, Function<Kit, Outcome> search) {
    try {
      while (!free.tryAcquire()) {
        deadline.check();
        LockSupport.parkNanos(WAIT_NANOS);
      }
    } catch (Stopped stopped) {
      return Outcome.empty(stopped.status);
    }
    try { // A kit that a failure has left half changed is not put back.
      Kit kit = take();
      Outcome outcome = search.apply(kit);
      if (!kept.compareAndSet(null, kit)) {
        spare.push(new SoftReference<>(kit));
      }
      return outcome;
    } catch (OutOfMemoryError e) {
      return Outcome.empty(Status.MEMORY_LIMIT);
    } finally {
      free.release();
    }
  }

  private Kit take() {
    Kit kit = kept.getAndSet(null);
    while (kit == null) {
      SoftReference<Kit> reference = spare.poll();
      kit = reference == null ? maker.get() : reference.get();
    }
    return kit;
  }
}
