package org.paretopath.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import org.paretopath.collect.CompactLongs;

/** Collects one objective's decimal costs as written, and then finds one scale for them all. */
final class CostColumn {
  private static final int MAX_DIGITS = 18;
  private static final MathContext LONG_PRECISION = new MathContext(MAX_DIGITS, RoundingMode.DOWN);
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Graph.MAX_SCALED_PATH_COST);
  private static final BigDecimal NEGLIGIBLE = BigDecimal.valueOf(1, MAX_DIGITS);
  private static final byte UNSET = -1;
  private static final long[] POWERS_OF_TEN = new long[MAX_DIGITS + 1];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i <= MAX_DIGITS; i++) {
      POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
    }
  }

  private final String name;
  private String unit = "";
  private int maxDecimals = Objective.MAX_DECIMALS;
  private final CompactLongs digits = new CompactLongs();
  private byte[] scales = new byte[0];
  private int finestScale;
  private boolean rounded;
  private boolean signed;
  private Accrual accrual = Accrual.SUM;
  private double[] relief = Costs.BY_LENGTH;

  CostColumn(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  void unit(String newUnit) {
    unit = newUnit;
  }

  void maxDecimals(int decimals) {
    maxDecimals = new Objective(name, unit, decimals, false).decimals();
  }

  void allowNegative() {
    signed = true;
  }

  void relief(double[] parts) {
    relief = parts;
  }

  /** Starts from an objective whose costs were already scaled once. */
  void resume(Objective objective) {
    unit = objective.unit();
    rounded = objective.rounded();
    accrual = objective.accrual();
    finestScale = objective.decimals();
    maxDecimals = Math.max(maxDecimals, finestScale);
  }

  private void extendTo(int edge) {
    if (edge >= scales.length) {
      int old = scales.length;
      scales = Arrays.copyOf(scales, edge + edge / 2 + 16);
      Arrays.fill(scales, old, scales.length, UNSET);
    }
    while (digits.size() <= edge) {
      digits.add(0);
    }
  }

  void check(BigDecimal cost) {
    if (cost.signum() < 0 && !signed) {
      throw new IllegalArgumentException(name + " is negative: " + cost);
    }
    if (cost.abs().compareTo(LARGEST) > 0) {
      throw new IllegalArgumentException(name + " is " + cost + "; the limit is " + LARGEST);
    }
  }

  void set(int edge, BigDecimal cost) {
    check(cost);
    BigDecimal kept = cost.abs().compareTo(NEGLIGIBLE) < 0 ? BigDecimal.ZERO : cost;
    kept = kept.scale() <= 0 ? kept : kept.round(LONG_PRECISION);
    kept = kept.setScale(Math.max(0, Math.min(MAX_DIGITS, kept.scale())), RoundingMode.DOWN);
    rounded |= kept.compareTo(cost) != 0;
    store(edge, kept.unscaledValue().longValueExact(), kept.scale());
  }

  void set(int edge, long unscaled, int scale) {
    if (unscaled < 0 || unscaled > Graph.MAX_SCALED_PATH_COST || scale < 0 || scale > MAX_DIGITS) {
      set(edge, BigDecimal.valueOf(unscaled, scale));
    } else {
      store(edge, unscaled, scale);
    }
  }

  private void store(int edge, long unscaled, int scale) {
    long value = unscaled;
    int decimals = scale;
    while (decimals > 0 && value % 10 == 0) {
      value /= 10;
      decimals--;
    }
    extendTo(edge);
    digits.set(edge, value);
    scales[edge] = (byte) decimals;
    finestScale = Math.max(finestScale, decimals);
  }

  /** Keeps as many decimals as no path's sum can overflow with. Turns follow the edges here. */
  Costs finish(Topology topology, int turnCount) {
    int edges = topology.tails.length;
    long[] byTurn = new long[turnCount];
    for (int decimals = Math.min(finestScale, maxDecimals); decimals >= 0; decimals--) {
      var byEdge = new CompactLongs();
      for (int edge = 0; edge < edges; edge++) {
        byEdge.add(rescale(edge, decimals));
      }
      for (int rule = 0; rule < byTurn.length; rule++) {
        byTurn[rule] = rescale(edges + rule, decimals);
      }
      var objective =
          new Objective(name, unit, decimals, rounded || decimals < finestScale, accrual);
      Optional<Costs> costs = Costs.ifSmallEnough(objective, byEdge, byTurn, topology);
      if (costs.isPresent()) {
        return costs.get().withRelief(relief);
      }
    }
    throw Costs.tooLarge(name);
  }

  private long rescale(int edge, int decimals) {
    if (edge >= scales.length || scales[edge] == UNSET) {
      throw new IllegalStateException("edge " + edge + " has no " + name);
    }
    long value = digits.get(edge);
    int shift = decimals - scales[edge];
    if (shift == 0) {
      return value;
    }
    long power = POWERS_OF_TEN[Math.abs(shift)];
    if (shift < 0) {
      return Math.floorDiv(value + power / 2, power);
    }
    return Math.abs(value) > Long.MAX_VALUE / power ? Long.MAX_VALUE : value * power;
  }
}
