package org.paretopath.graph;

import java.math.BigDecimal;

/**
 * How a route's cost follows from those of its edges. {@link Graph#withAccrual} sets it.
 *
 * @param capacity the most that a battery holds, in the cost's unit; 0 for the other kinds
 * @param charge what it holds at the start
 */
public record Accrual(Kind kind, BigDecimal capacity, BigDecimal charge) {
  /** The sum over the edges and turns. */
  public static final Accrual SUM = new Accrual(Kind.SUM, BigDecimal.ZERO, BigDecimal.ZERO);

  /** The greatest cost of an edge or a turn, and 0 with none. A part of an edge counts in full. */
  public static final Accrual WORST_EDGE =
      new Accrual(Kind.WORST_EDGE, BigDecimal.ZERO, BigDecimal.ZERO);

  /** The kinds of accrual. */
  public enum Kind {
    /** See {@link Accrual#SUM}. */
    SUM,
    /** See {@link Accrual#WORST_EDGE}. */
    WORST_EDGE,
    /** See {@link Accrual#battery}. */
    BATTERY
  }

  /** Checks that the charge fits. */
  public Accrual {
    if (charge.signum() < 0 || charge.compareTo(capacity) > 0) {
      throw new IllegalArgumentException(
          "the charge " + charge + " is not between 0 and the capacity, " + capacity);
    }
    capacity = capacity.stripTrailingZeros();
    charge = charge.stripTrailingZeros();
  }

  /**
   * Returns the accrual of a cost that draws on a store, and refills it where it is negative. The
   * charge is cut to the capacity and must not fall below 0, at each edge's end and wherever its
   * {@link CostProfile} turns. A route costs the charge at the start less that at the end.
   */
  public static Accrual battery(BigDecimal capacity, BigDecimal charge) {
    return new Accrual(Kind.BATTERY, capacity, charge);
  }

  /** Returns the decimals that a cost needs for a cut to the capacity to be exact. */
  int decimals() {
    return Math.min(Objective.MAX_DECIMALS, Math.max(capacity.scale(), charge.scale()));
  }
}
