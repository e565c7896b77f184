package org.paretopath.internal.engine.heuristic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.paretopath.internal.engine.bounds.WeightedSum;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;

/**
 * Rules out most nodes for a query that wants the one best route within budgets, before they are
 * copied into a search graph.
 *
 * <p>It weighs the minimised cost against a budget that the cheapest route breaks, as LARAC does
 * (Jüttner et al. 2001): each round takes the weights under which the best route so far within the
 * budgets ties with the best one beyond them, and an A* search improves one of the two. No node
 * matters whose best route in the last sum is worse than one at both limits.
 */
final class LagrangianFilter {
  private final Task task;
  private final int minimised;
  private final long[] ideal;

  private LagrangianFilter(Task task, long[] ideal) {
    this.task = task;
    this.ideal = ideal;
    minimised = task.criteria.firstObjective();
  }

  /**
   * Returns which of the search's nodes may lie on the best route.
   *
   * @param routes some within the budgets, to which it adds better ones
   */
  static IntPredicate apply(
      SumAStar search, List<Candidate> routes, long[][] extremes, long[] ideal, Task task) {
    var filter = new LagrangianFilter(task, ideal);
    long[] cheapest = extremes[filter.minimised];
    for (int budgeted = 0; budgeted < ideal.length; budgeted++) {
      if (budgeted != filter.minimised && cheapest[budgeted] > task.ceiling[budgeted]) {
        return filter.relax(budgeted, cheapest, search, routes);
      }
    }
    return node -> true;
  }

  private IntPredicate relax(
      int budgeted, long[] cheapest, SumAStar search, List<Candidate> routes) {
    long[] beyond = cheapest;
    long[] within =
        Collections.min(routes, Comparator.comparingLong(route -> route.cost[minimised])).cost;
    for (int round = 1; ; round++) {
      double[] weights = new double[ideal.length];
      weights[minimised] = (double) (beyond[budgeted] - within[budgeted]);
      weights[budgeted] = (double) Math.max(0, within[minimised] - beyond[minimised]);
      var sum = new WeightedSum(weights, limits(within));
      Candidate route = search.bestRoute(sum, sum.atMost(limits(within)));
      if (route == null) {
        return node -> false;
      }
      boolean improves = false;
      if (task.allows(route.cost) && route.cost[minimised] < within[minimised]) {
        routes.add(route);
        within = route.cost;
        improves = true;
      } else if (route.cost[budgeted] > task.ceiling[budgeted]) {
        improves = route.cost[budgeted] < beyond[budgeted];
        beyond = route.cost;
      }
      if (!improves || round == Tuning.LAGRANGIAN_ROUNDS) {
        return search.nodesWithin(sum, sum.atMost(limits(within)));
      }
    }
  }

  /** Returns the most f of a route that is within the budgets and as good as this one. */
  private long[] limits(long[] cost) {
    long[] limits = new long[ideal.length];
    Arrays.setAll(limits, k -> (k == minimised ? cost[k] : task.ceiling[k]) - ideal[k]);
    return limits;
  }
}
