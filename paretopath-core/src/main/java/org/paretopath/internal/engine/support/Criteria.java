package org.paretopath.internal.engine.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Which routes a query wants: those within its budgets that no other beats in its objectives, or
 * only the first of them. A cost that is no objective is a <em>resource</em>, and only limits.
 */
public final class Criteria {
  /** Outweighs the rounding of a few operations on doubles. */
  private static final double SAFETY = 1 - 0x1p-48;

  private static final BigDecimal LARGEST = BigDecimal.valueOf(Rows.FAR);

  private final long[] budgets;
  private final Map<Integer, BigDecimal> percents;
  private final int[] objectives;
  private final boolean single;

  /**
   * Costs are given by their position in a cost vector.
   *
   * @param budgets scaled; {@link Long#MAX_VALUE} is no limit
   * @param percents further budgets, as percentages above the least possible cost
   * @param single whether only the lexicographically least route in {@code objectives} is wanted
   */
  public Criteria(
      long[] budgets, Map<Integer, BigDecimal> percents, int[] objectives, boolean single) {
    this.budgets = budgets;
    this.percents = percents;
    this.objectives = objectives;
    this.single = single;
  }

  /** Returns the criteria for the front in all the costs. */
  public static Criteria front(long[] budgets) {
    return new Criteria(budgets, Map.of(), IntStream.range(0, budgets.length).toArray(), false);
  }

  /** Returns these criteria for vectors whose column k holds the cost {@code order[k]}. */
  public Criteria reordered(int[] order) {
    int[] columnOf = new int[order.length];
    long[] newBudgets = new long[order.length];
    for (int k = 0; k < order.length; k++) {
      columnOf[order[k]] = k;
      newBudgets[k] = budgets[order[k]];
    }
    Map<Integer, BigDecimal> newPercents = new HashMap<>();
    percents.forEach((cost, percent) -> newPercents.put(columnOf[cost], percent));
    int[] newObjectives = new int[objectives.length];
    Arrays.setAll(newObjectives, i -> columnOf[objectives[i]]);
    return new Criteria(newBudgets, newPercents, newObjectives, single);
  }

  /** Returns these criteria for a search whose costs are all lower than the true ones by this. */
  public Criteria lessBy(long[] offset) {
    long[] lower = budgets();
    for (int k = 0; k < lower.length; k++) {
      lower[k] = lower[k] >= Rows.FAR ? Long.MAX_VALUE : Math.max(-1, lower[k] - offset[k]);
    }
    return new Criteria(lower, percents, objectives, single);
  }

  public boolean hasBudget() {
    return hasRelativeBudget() || Arrays.stream(budgets).anyMatch(max -> max != Long.MAX_VALUE);
  }

  public boolean isSingle() {
    return single;
  }

  /** Returns the position of the first objective, which is the one to minimise, if any. */
  public int firstObjective() {
    return objectives[0];
  }

  /** Returns whether every cost is an objective, and the whole front in them is wanted. */
  public boolean isPlainFront() {
    return !single && objectives.length == budgets.length;
  }

  public boolean hasRelativeBudget() {
    return !percents.isEmpty();
  }

  public boolean hasRelativeBudget(int cost) {
    return percents.containsKey(cost);
  }

  /** Returns the positions of the objectives, in the order in which they rank routes. */
  public int[] objectives() {
    return objectives.clone();
  }

  /** Returns the budgets that do not depend on the query's ends. */
  public long[] budgets() {
    return Arrays.copyOf(budgets, budgets.length);
  }

  /** Returns all the budgets, given the least possible value of each cost. */
  public long[] budgets(long[] ideal) {
    long[] all = budgets();
    percents.forEach((k, percent) -> all[k] = Math.min(all[k], raise(ideal[k], percent)));
    return all;
  }

  /** Compares before it rounds, since an exponent such as 1e999999999 must not be written out. */
  private static long raise(long least, BigDecimal percent) {
    BigDecimal extra = percent.multiply(BigDecimal.valueOf(least, 2)).min(LARGEST);
    return extra.compareTo(BigDecimal.ONE) < 0
        ? least
        : least + extra.setScale(0, RoundingMode.FLOOR).longValueExact();
  }

  /** Returns a cost with 0 in place of each value that an epsilon says nothing about. */
  public long[] measured(long[] cost) {
    return keepFirst(single ? 1 : objectives.length, cost);
  }

  /** Returns a cost with 0 in place of each resource. */
  public long[] withoutResources(long[] cost) {
    return keepFirst(objectives.length, cost);
  }

  private long[] keepFirst(int count, long[] cost) {
    long[] kept = new long[cost.length];
    for (int i = 0; i < count; i++) {
      kept[objectives[i]] = cost[objectives[i]];
    }
    return kept;
  }

  /**
   * Returns what a route within the budgets makes needless: any route that costs at least as much
   * as one of these points. Thus one search serves fronts, approximations and single routes.
   */
  public List<long[]> covered(long[] cost, double epsilon) {
    if (single && epsilon == 0) {
      List<long[]> points = new ArrayList<>();
      for (int count = 1; count <= objectives.length; count++) {
        long[] point = keepFirst(count, cost);
        point[objectives[count - 1]] += count < objectives.length ? 1 : 0;
        points.add(point);
      }
      return points;
    }
    long[] point = measured(cost);
    for (int k = 0; k < point.length && epsilon > 0; k++) {
      point[k] -= (long) (point[k] * (epsilon / (1 + epsilon) * SAFETY));
    }
    return List.of(point);
  }

  /** Orders costs by their objectives, the first of which is the one to minimise, if any. */
  public int compare(long[] cost, long[] other) {
    for (int k : objectives) {
      if (cost[k] != other[k]) {
        return Long.compare(cost[k], other[k]);
      }
    }
    return Arrays.compare(cost, other);
  }
}
