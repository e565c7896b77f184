package org.paretopath.internal.engine.dominance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.MemoryBudget;

/** Picks the wanted routes from some that are within the budgets. */
public final class Selection {
  private Selection() {}

  /**
   * Returns the first route, or one for each cost in the objectives that no other dominates, in the
   * order of those costs.
   */
  public static <T> List<T> of(List<T> routes, Function<T, long[]> costOf, Criteria criteria) {
    if (routes.size() < 2) {
      return routes;
    }
    if (criteria.isSingle()) {
      return List.of(Collections.min(routes, Comparator.comparing(costOf, criteria::compare)));
    }
    return undominated(
        routes, criteria.isPlainFront() ? costOf : costOf.andThen(criteria::withoutResources));
  }

  private static <T> List<T> undominated(List<T> routes, Function<T, long[]> costOf) {
    var costs = new CostTable(routes, costOf);
    Fronts front = Fronts.of(1, costs.spread, MemoryBudget.unlimited());
    long[] row = new long[costs.spread.length];
    List<T> kept = new ArrayList<>();
    for (int route : costs.lexicographicOrder()) {
      costs.read(route, row);
      if (front.add(0, row)) {
        kept.add(routes.get(route));
      }
    }
    return kept;
  }

  /** Returns the same, in the order in which the criteria rank them. */
  public static <T> List<T> ranked(List<T> routes, Function<T, long[]> costOf, Criteria criteria) {
    List<T> kept = new ArrayList<>(of(routes, costOf, criteria));
    kept.sort(Comparator.comparing(costOf, criteria::compare));
    return kept;
  }
}
