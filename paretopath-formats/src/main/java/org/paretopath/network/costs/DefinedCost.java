package org.paretopath.network.costs;

import com.carrotsearch.hppc.DoubleArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;
import org.paretopath.graph.NegativeCycleException;
import org.paretopath.graph.Objective;
import org.paretopath.graph.Relief;
import org.paretopath.network.formula.FormulaException;
import org.paretopath.network.formula.Numbers;
import org.paretopath.network.formula.Term;
import org.paretopath.network.reading.DecimalColumn;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;

/** An objective that a formula defines: its value on each kept edge, and then one scale for all. */
final class DefinedCost {
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Graph.MAX_SCALED_PATH_COST);
  private static final MathContext FITS_LONG = new MathContext(18, RoundingMode.HALF_UP);

  /** Far below the finest resolution, and within what a {@link DecimalColumn} holds. */
  private static final int MAX_SCALE = 60;

  final String name;
  private final Term term;
  private final boolean signed;
  private final DecimalColumn values = new DecimalColumn();
  private BigDecimal pending = BigDecimal.ZERO;
  private int finestScale;
  private final EdgeScope scope;

  /**
   * By kept edge: its cost if it were level, and if it had only its ascents. Null if slopes play no
   * part.
   */
  private final @Nullable DoubleArrayList withoutSlopes;

  DefinedCost(String name, Term term, boolean signed, EdgeScope scope) {
    this.scope = scope;
    withoutSlopes = scope.dependsOnSlopes(name) ? new DoubleArrayList() : null;
    this.name = name;
    this.term = term;
    this.signed = signed;
  }

  /** Computes an edge's cost, and returns whether it is finite. */
  boolean compute(int edge, @Nullable BigDecimal share) {
    BigDecimal whole = worst(edge);
    if (whole.signum() < 0 && !signed) {
      throw new FormulaException(
          "the result %s is negative, which a cost cannot be%s"
              .formatted(shown(whole), NumberColumn.NEGATIVE_ADVICE));
    } else if (Numbers.isInfinite(whole)) {
      return false;
    } else if (whole.abs().compareTo(LARGEST) > 0) {
      throw new FormulaException(
          "the result " + shown(whole) + " is too large: a cost can be at most " + LARGEST);
    }
    pending = share == null ? whole : Numbers.multiply(whole, share);
    return true;
  }

  /** Of the values that an edge's lists allow, a route must reckon with the highest. */
  private BigDecimal worst(int edge) {
    scope.readings.start();
    BigDecimal worst = term.number(edge);
    while (scope.readings.next()) {
      worst = worst.max(term.number(edge));
    }
    return worst;
  }

  private double costWith(EdgeScope.Slopes slopes, int edge) {
    scope.keep(slopes);
    try {
      return worst(edge).doubleValue();
    } catch (FormulaException undefined) {
      return pending.doubleValue();
    } finally {
      scope.keep(EdgeScope.Slopes.ALL);
    }
  }

  private static String shown(BigDecimal value) {
    BigDecimal brief = value.round(FITS_LONG).stripTrailingZeros();
    return Math.abs(brief.scale()) < 10 ? brief.toPlainString() : brief.toString();
  }

  /** Gives the cost that was computed last to the next kept edge. */
  void keep(int edge) {
    if (withoutSlopes != null) {
      withoutSlopes.add(
          costWith(EdgeScope.Slopes.NONE, edge), costWith(EdgeScope.Slopes.UPHILL, edge));
    }
    BigDecimal value = pending.scale() > 0 ? pending.round(FITS_LONG) : pending.setScale(0);
    int scale = value.scale();
    long digits = scale > MAX_SCALE ? 0 : value.scaleByPowerOfTen(scale).longValue();
    for (; scale > 0 && digits % 10 == 0; scale--) {
      digits /= 10;
    }
    finestScale = Math.max(finestScale, scale);
    values.add(digits, scale);
  }

  /** Adds the objective to the graph of the kept edges, with as many decimals as sums allow. */
  Graph addTo(Graph graph, Reading reading) {
    int decimals = Math.min(finestScale, reading.resolve(name, values).decimals(false));
    RoundingMode rounding = RoundingMode.HALF_UP;
    while (true) {
      try {
        return withRelief(addTo(graph, decimals, rounding));
      } catch (NegativeCycleException e) {
        // A cycle whose sum is 0 may gain by rounding alone, but not once all is rounded up.
        if (decimals == finestScale || rounding == RoundingMode.CEILING) {
          throw e;
        }
        rounding = RoundingMode.CEILING;
      } catch (IllegalArgumentException | ArithmeticException tooLarge) {
        if (decimals-- == 0) {
          throw tooLarge;
        }
      }
    }
  }

  private Graph addTo(Graph graph, int decimals, RoundingMode rounding) {
    return graph.withSignedObjective(
        new Objective(name, term.unit(), decimals, decimals < finestScale),
        edge ->
            BigDecimal.valueOf(values.digits(edge), values.scale(edge) - decimals)
                .setScale(0, rounding)
                .longValueExact());
  }

  private Graph withRelief(Graph graph) {
    int k = graph.objectiveIndex(name);
    return withoutSlopes == null
        ? graph
        : graph.withRelief(
            name,
            edge -> {
              double whole = graph.cost(edge, k).doubleValue();
              double level = withoutSlopes.get(2 * edge);
              double rising = withoutSlopes.get(2 * edge + 1);
              // Unless the cost may be negative, no stretch of the edge may gain.
              if (!signed || Math.abs(level) + Math.abs(rising) > LARGEST.doubleValue()) {
                level = Math.min(Math.max(0, level), whole);
                rising = Math.min(Math.max(level, rising), whole);
              }
              return new Relief(rising - level, whole - rising);
            });
  }
}
