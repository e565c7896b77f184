package org.paretopath.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * One kind of cost. Dominance needs exact ties, so a cost is held as a whole number of steps of one
 * size, its <em>scaled</em> value.
 *
 * @param name unique within a graph
 * @param unit such as {@code "m"}; empty when unknown
 * @param decimals digits kept after the decimal point, 0 to {@value #FINEST_DECIMALS}
 * @param rounded whether any cost had more digits than were kept
 * @param accrual how a route's cost follows from those of its edges
 * @param step 10<sup>-decimals</sup>, but on a raster a share of the cell size
 */
public record Objective(
    String name, String unit, int decimals, boolean rounded, Accrual accrual, BigDecimal step) {
  /** The most decimals that a cost keeps, unless {@link GraphBuilder#resolution} asks for more. */
  public static final int MAX_DECIMALS = 9;

  /** The finest resolution of a cost. */
  public static final int FINEST_DECIMALS = 18;

  private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);

  /** Checks the name and the resolution. */
  public Objective {
    if (name.isBlank()) {
      throw new IllegalArgumentException("an objective needs a name");
    }
    if (decimals < 0 || decimals > FINEST_DECIMALS) {
      throw new IllegalArgumentException(
          "decimals must be between 0 and " + FINEST_DECIMALS + ", not " + decimals);
    }
  }

  /** Describes a cost whose step is 10<sup>-decimals</sup>. */
  public Objective(String name, String unit, int decimals, boolean rounded, Accrual accrual) {
    this(name, unit, decimals, rounded, accrual, BigDecimal.valueOf(1, decimals));
  }

  /** Describes a cost that adds up. */
  public Objective(String name, String unit, int decimals, boolean rounded) {
    this(name, unit, decimals, rounded, Accrual.SUM);
  }

  /** Returns whether a route costs the sum of its edges. */
  public boolean isSum() {
    return accrual.kind() == Accrual.Kind.SUM;
  }

  /** Returns whether a route costs as much as its worst edge. */
  public boolean isWorstEdge() {
    return accrual.kind() == Accrual.Kind.WORST_EDGE;
  }

  /** Returns whether the cost draws on a battery. */
  public boolean isBattery() {
    return accrual.kind() == Accrual.Kind.BATTERY;
  }

  /** Returns a scaled cost in the input's units, without trailing zeros after the point. */
  public BigDecimal toDecimal(long scaled) {
    if (step.scale() != decimals || step.compareTo(BigDecimal.valueOf(1, decimals)) != 0) {
      BigDecimal cost = step.multiply(BigDecimal.valueOf(scaled)).stripTrailingZeros();
      return cost.setScale(Math.max(0, cost.scale()));
    }
    long digits = scaled;
    int scale = decimals;
    while (scale > 0 && digits % 10 == 0) {
      digits /= 10;
      scale--;
    }
    return BigDecimal.valueOf(digits, scale);
  }

  /** Returns the largest scaled cost that is at most {@code limit}, or -1 if that is negative. */
  public long scaledFloor(BigDecimal limit) {
    if (limit.signum() < 0) {
      return -1;
    }
    // Compare before scaling: an exponent such as 1e999999999 must not be written out.
    if (limit.compareTo(LARGEST.multiply(step)) >= 0) {
      return Long.MAX_VALUE;
    }
    if (limit.compareTo(step) < 0) {
      return 0;
    }
    return limit.divide(step, 0, RoundingMode.FLOOR).longValueExact();
  }
}
