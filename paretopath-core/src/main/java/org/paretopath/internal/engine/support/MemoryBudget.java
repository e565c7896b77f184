package org.paretopath.internal.engine.support;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;

/** Hands out a search's arrays, and stops the search at its limit or near the end of the heap. */
public final class MemoryBudget implements AutoCloseable {
  private static final int ARRAY_HEADER_BYTES = 16;
  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final long HEAP_CHECK_INTERVAL = HEAP / 64;

  /** The share of the room for long-lived objects that is in use, and of the heap that is live. */
  private static final double CROWDED = 0.9;

  private static final double FULL = 0.9;

  /**
   * Made before any search starts, since a class that first loads in a full heap fails for good.
   */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final Stopped EXHAUSTED = new Stopped(Status.MEMORY_LIMIT);

  private final @Nullable MemoryBudget whole;
  private final long limit;
  private final AtomicLong used = new AtomicLong();
  private volatile long nextHeapCheck = HEAP_CHECK_INTERVAL;

  public MemoryBudget(long limit) {
    this(null, limit);
  }

  private MemoryBudget(@Nullable MemoryBudget whole, long limit) {
    this.whole = whole;
    this.limit = limit;
  }

  /** Returns the account of a query, less a margin for the small objects that are not counted. */
  public static MemoryBudget forQuery(Request request) {
    return new MemoryBudget(request.memoryLimit - request.memoryLimit / 10);
  }

  public static MemoryBudget unlimited() {
    var memory = new MemoryBudget(Long.MAX_VALUE);
    memory.nextHeapCheck = Long.MAX_VALUE;
    return memory;
  }

  /** Returns an account within this one's limit, for arrays that are all dropped at once. */
  public MemoryBudget part() {
    return new MemoryBudget(whole == null ? this : whole, Long.MAX_VALUE);
  }

  /** Gives back all that this part has counted. */
  @Override
  public void close() {
    add(-used.get());
  }

  /** Counts bytes that must not be lost. The limit then stops whatever asks for more. */
  public void count(long bytes) {
    add(bytes);
  }

  private long add(long bytes) {
    long total = used.addAndGet(bytes);
    return whole == null ? total : whole.add(bytes);
  }

  public long[] longs(long length) {
    return new long[reserve(length, Long.BYTES)];
  }

  public int[] ints(long length) {
    return new int[reserve(length, Integer.BYTES)];
  }

  public long[] resize(long[] array, long length) {
    long[] resized = Arrays.copyOf(array, reserve(length, Long.BYTES));
    release(array);
    return resized;
  }

  public int[] resize(int[] array, long length) {
    int[] resized = Arrays.copyOf(array, reserve(length, Integer.BYTES));
    release(array.length, Integer.BYTES);
    return resized;
  }

  public void release(long[] array) {
    release(array.length, Long.BYTES);
  }

  private void release(int length, int elementBytes) {
    // Empty arrays are shared, and were never counted.
    if (length > 0) {
      add(-(ARRAY_HEADER_BYTES + (long) length * elementBytes));
    }
  }

  /** Counts an array that the caller allocates, and returns its length. */
  public int reserve(long length, int elementBytes) {
    if (length > MAX_ARRAY_LENGTH) {
      throw EXHAUSTED;
    }
    charge(ARRAY_HEADER_BYTES + length * elementBytes);
    return (int) length;
  }

  /** Counts bytes that were taken or, if negative, given back. */
  public void charge(long bytes) {
    long total = add(bytes);
    (whole == null ? this : whole).check(total);
  }

  private void check(long total) {
    if (total > limit) {
      throw EXHAUSTED;
    }

    if (total > nextHeapCheck) {
      nextHeapCheck = total + HEAP_CHECK_INTERVAL;
      checkHeap();
    }
  }

  /** Only a collection tells garbage from live data, so ask for one when the heap looks full. */
  private static void checkHeap() {
    if (inUse() > FULL * HEAP && longLivedShare() > CROWDED) {
      System.gc();
      if (inUse() > FULL * HEAP) {
        throw EXHAUSTED;
      }
    }
  }

  private static long inUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Returns how full the part of the heap is in which long-lived objects must find room. */
  private static double longLivedShare() {
    double share = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
        MemoryUsage usage = pool.getUsage();
        share = Math.max(share, (double) usage.getUsed() / (double) usage.getMax());
      }
    }
    return share;
  }
}
