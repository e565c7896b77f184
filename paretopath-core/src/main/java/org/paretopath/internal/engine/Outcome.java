package org.paretopath.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.paretopath.Status;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.Request;

/**
 * The engine's answer to a query.
 *
 * @param epsilon the proven bound: 0 for the whole front, infinite if there is none
 */
public record Outcome(Status status, List<Solution> solutions, double epsilon, Effort effort) {
  /** Returns the answer of a query that found no route and did no work worth counting. */
  static Outcome empty(Status status) {
    double epsilon = status.stoppedEarly() ? Double.POSITIVE_INFINITY : 0;
    return new Outcome(status, List.of(), epsilon, new Effort());
  }

  /** Returns the answer of a query whose start is its goal. */
  static Outcome staying(Request request) {
    long[] budgets = request.criteria.budgets();
    if (Arrays.stream(budgets).anyMatch(budget -> budget < 0)) {
      return empty(Status.INFEASIBLE);
    }
    var stay = new Solution(new long[budgets.length], request.paths ? new int[0] : null);
    var effort = new Effort();
    effort.add(1, 1);
    return new Outcome(Status.COMPLETE, List.of(stay), 0, effort);
  }
}
