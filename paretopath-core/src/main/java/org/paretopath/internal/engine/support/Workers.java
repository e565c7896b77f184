package org.paretopath.internal.engine.support;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs work on daemon threads that all queries share, and that end when left idle. */
public final class Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "paretopath-worker");
            thread.setDaemon(true);
            return thread;
          });

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private Workers() {}

  /**
   * Reads a clock by which one of so many threads can time its work. Where they take turns on the
   * cores, that is the thread's own processor time.
   */
  public static long busyNanos(int threads) {
    if (threads > CORES) {
      ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
      if (clocks.isCurrentThreadCpuTimeSupported()) {
        return clocks.getCurrentThreadCpuTime();
      }
    }
    return System.nanoTime();
  }

  /** Work on another thread. */
  public static final class Job implements Runnable {
    private final Runnable work;
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile boolean done;
    private volatile @Nullable Thread waiter;
    private volatile @Nullable Throwable failure;

    private Job(Runnable work) {
      this.work = work;
    }

    @Override
    public void run() {
      if (taken.getAndSet(true)) {
        return;
      }
      try {
        work.run();
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        done = true;
        LockSupport.unpark(waiter);
      }
    }

    /**
     * Waits for the end. An interrupt stays set meanwhile, since the work itself watches for it.
     */
    public void await() {
      waiter = Thread.currentThread();
      while (!done) {
        LockSupport.park(this);
      }
    }

    /** Throws what the work has thrown, if anything. */
    public void rethrow() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }

  public static Job start(Runnable work) {
    var job = new Job(work);
    POOL.execute(job);
    return job;
  }

  /** Runs the tasks 0 to {@code count - 1}. None is still running when this returns or throws. */
  public static void forEach(int count, int threads, IntConsumer task) {
    var next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            task.accept(i);
          }
        };
    List<Job> jobs = new ArrayList<>();
    try {
      for (int i = 1; i < Math.min(threads, count); i++) {
        jobs.add(start(drain));
      }
      drain.run();
    } finally {
      for (Job job : jobs) {
        // A thread that has yet to wake would find nothing left to do.
        if (job.taken.getAndSet(true)) {
          job.await();
        }
      }
    }
    for (Job job : jobs) {
      job.rethrow();
    }
  }
}
