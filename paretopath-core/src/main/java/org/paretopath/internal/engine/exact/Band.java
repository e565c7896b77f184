package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.exact.LabelLists.WIDTH;

import org.paretopath.internal.engine.support.Tuning;

/**
 * The first costs that a {@link MergeKernel} works on. A wide band makes a visit serve many labels.
 * A narrow one needs fewer corrections, and lets routes prune sooner. So each band's width follows
 * from how the last one went. It changes the work, and never the front.
 */
final class Band {
  long from;

  /** The first cost just past the band. It may fall while the band is worked on. */
  long to;

  private final long ceiling;
  private final long sweepEnd;
  private final int states;
  private final int wantedLabels;

  private long labels;
  private long lists;
  private long corrections;

  Band(long sweepEnd, long ceiling, int states, Tuning tuning) {
    this.sweepEnd = sweepEnd;
    this.ceiling = ceiling;
    this.states = states;
    // Bands without labels grow by this factor too, so it must be above 1.
    wantedLabels = Math.max(2, (int) (Tuning.LABELS_PER_VISIT * Math.sqrt(tuning.boundsCost())));
    to = Math.min(ceiling + 1, 1 + widest() / Tuning.FIRST_BAND_DIVISOR);
  }

  private long widest() {
    return 1 + Math.max(sweepEnd, from) / Tuning.LEAST_BANDS;
  }

  /**
   * Takes note of a state's labels in the band, and returns how much of their list it is to keep.
   */
  int admit(long[] rows, int length) {
    labels += length / WIDTH;
    lists += length > 0 ? 1 : 0;
    return cutShort(rows, length);
  }

  /** Likewise for a list that has been corrected. */
  int admitCorrection(long[] rows, int length) {
    corrections++;
    return cutShort(rows, length);
  }

  /** Lists can double from one state to the next, though a route in the band would prune them. */
  private int cutShort(long[] rows, int length) {
    int most = WIDTH * wantedLabels * Tuning.LONGEST_LIST_FACTOR;
    if (length > most) {
      to = Math.min(to, rows[most]);
    }
    return Math.min(length, most);
  }

  /** Moves on, and returns whether any first cost within the ceiling is left. */
  boolean next() {
    // Narrower bands would also pass over the idle states more often.
    boolean wasteful = corrections > lists + states / Tuning.IDLE_STATES_PER_CORRECTION;
    double growth = Math.min(wasteful ? 0.7 : 2, wantedLabels * (lists + 1.0) / (labels + 1));
    long width = (long) Math.ceil((to - from) * Math.max(0.5, growth));
    from = to;
    to = Math.min(ceiling + 1, from + Math.min(width, widest()));
    labels = 0;
    lists = 0;
    corrections = 0;
    return from <= ceiling;
  }
}
