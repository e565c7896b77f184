package org.paretopath.internal.engine.support;

import java.util.Arrays;

/** The work that a query has done. Any thread may add to it. */
@SuppressWarnings("EnumOrdinal")
public final class Effort {
  /** The steps of a query, as far as they are timed apart. */
  public enum Phase {
    HEURISTIC,
    GRAPH,
    BOUNDS,
    SEARCH,
    PATHS
  }

  private static final int PHASES = Phase.values().length;

  /** By a phase's position. */
  private final long[] nanos = new long[PHASES];

  private long phaseBegan = System.nanoTime();
  private long expanded;
  private long generated;
  private int sums;
  private int sectors;
  private long spanNanos;

  /** Counts nodes. */
  public synchronized void add(long moreExpanded, long moreGenerated) {
    expanded += moreExpanded;
    generated += moreGenerated;
  }

  /** Counts the work of a search that has just ended as part of this query. */
  public synchronized void addAll(Effort part) {
    add(part.expanded, part.generated);
    sums += part.sums;
    sectors += part.sectors;
    spanNanos += part.spanNanos;
    Arrays.setAll(nanos, phase -> nanos[phase] + part.nanos[phase]);
    phaseBegan = System.nanoTime();
  }

  public synchronized void addSums(int count) {
    sums += count;
  }

  /** Counts a sector, which took this long together with the sectors that it was cut from. */
  public synchronized void addSector(long chainNanos) {
    sectors++;
    spanNanos = Math.max(spanNanos, chainNanos);
  }

  /** Books the time since the last phase ended. */
  public synchronized void end(Phase phase) {
    long now = System.nanoTime();
    nanos[phase.ordinal()] += now - phaseBegan;
    phaseBegan = now;
  }

  /** Likewise for a time in which threads both bounded and searched. */
  public synchronized void endSearch(double boundsShare) {
    long boundsNanos = (long) ((System.nanoTime() - phaseBegan) * boundsShare);
    nanos[Phase.BOUNDS.ordinal()] += boundsNanos;
    phaseBegan += boundsNanos;
    end(Phase.SEARCH);
  }

  public synchronized long expanded() {
    return expanded;
  }

  public synchronized long generated() {
    return generated;
  }

  public synchronized int sums() {
    return sums;
  }

  public synchronized int sectors() {
    return sectors;
  }

  public synchronized double millis(Phase phase) {
    return nanos[phase.ordinal()] / 1e6;
  }

  public synchronized double spanMillis() {
    return spanNanos / 1e6;
  }
}
