package org.paretopath.internal.trip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.internal.engine.dominance.Coverage;
import org.paretopath.internal.engine.dominance.Selection;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.trip.LegFronts.Leg;

/**
 * Finds the routes of a trip by way of stops. Each part of an optimal trip is optimal between its
 * two {@link Visit}s, so the trip's front lies in the sums of its legs' fronts.
 */
public final class TripSearch {
  /** A search may take this share of the time left. It finishes in two thirds of the whole. */
  private static final double TIME_SHARE = 0.93;

  /** How many routes of each front are summed once a limit has stopped the exact sum. */
  private static final int SAMPLE_SIZE = 64;

  private final LegFronts fronts;
  private final List<List<Visit>> visits;
  private final Request request;
  private final Criteria criteria;
  private final Deadline deadline;
  private final Effort effort = new Effort();
  private final long[] unlimited;
  private long[] budgets;

  /** By leg and by the visits at its ends. Only budgets and time limits need them. */
  private Walks @Nullable [][][] extremes;

  private @Nullable TripBounds bounds;
  private @Nullable Status stopped;
  private double legGap;
  private double sumGap;
  private boolean sumStopped;

  /** The epsilon that each sum may add beyond what was asked for. */
  private double slack;

  private Deadline sumClock;

  private TripSearch(LegSearch legs, List<List<Visit>> visits, Request request, Deadline deadline) {
    fronts = new LegFronts(legs, visits, effort);
    this.visits = visits;
    this.request = request;
    this.deadline = deadline;
    sumClock = deadline;
    criteria = request.criteria;
    budgets = criteria.budgets();
    unlimited = new long[budgets.length];
    Arrays.fill(unlimited, Long.MAX_VALUE);
  }

  /** {@code waypoints} are the start, any stops, and the goal. */
  public static Walks run(
      LegSearch legs, List<Position> waypoints, Request request, Deadline deadline) {
    List<List<Visit>> visits = legs.visits.of(waypoints);
    if (visits.size() == 2) {
      return legs.run(visits.get(0).get(0), visits.get(1).get(0), request, deadline);
    }
    return visits.contains(List.<Visit>of())
        ? Walks.none(Status.UNREACHABLE, new Effort())
        : new TripSearch(legs, visits, request, deadline).run();
  }

  private Walks run() {
    if (criteria.hasBudget() || deadline.hasTimeLimit()) {
      TripBounds known = findBounds();
      Optional<long[]> ideal = known.after(0, 0);
      if (stopped != null || ideal.isEmpty()) {
        return Walks.none(stopped == null ? Status.UNREACHABLE : stopped, effort);
      }
      bounds = known;
      budgets = criteria.budgets(ideal.get());
    }
    // Under a budget only exact legs prove anything.
    return deadline.hasTimeLimit() && !criteria.hasBudget() ? withinLimit() : combine();
  }

  /** A stopped sum proves little, so the legs are summed again within ever smaller epsilons. */
  private Walks withinLimit() {
    fronts.searchAhead(request.asking(criteria, legEpsilon()), deadline);
    sumClock = deadline.step(LegFronts.FIRST_TRY_SHARE);
    Walks best = combine();
    sumClock = deadline;
    boolean goOn = sumStopped;
    for (double aim = LegFronts.COARSEST_EPSILON;
        goOn && best.status() == Status.TIME_LIMIT;
        aim /= 2) {
      slack =
          aim < Math.max(LegFronts.FINEST_EPSILON, request.epsilon) ? 0 : aim / (visits.size() - 2);
      stopped = null;
      sumGap = 0;
      sumStopped = false;
      Walks next = combine();
      if (!next.status().stoppedEarly()) {
        return next;
      }
      goOn = slack > 0 && !sumStopped;
      best =
          new Walks(
              next.status(),
              sorted(Stream.concat(best.routes().stream(), next.routes().stream()).toList()),
              Math.min(best.epsilon(), next.epsilon()),
              effort);
    }
    return best;
  }

  private List<Walk> sorted(List<Walk> walks) {
    return Selection.ranked(walks, walk -> walk.cost, criteria);
  }

  /** Sums the legs, and searches those that are not known yet. */
  private Walks combine() {
    List<List<Walk>> reached = List.of(List.of());
    for (int leg = 0; leg < visits.size() - 1; leg++) {
      List<List<Walk>> next = new ArrayList<>();
      for (int to = 0; to < visits.get(leg + 1).size(); to++) {
        next.add(reach(leg, reached, to));
      }
      reached = next;
    }
    List<Walk> routes = sorted(reached.get(0));
    effort.end(Effort.Phase.SEARCH);
    if (stopped != null || slack > 0) {
      // A route that stands in for another may break a budget which that one keeps.
      boolean proven = !routes.isEmpty() && !criteria.hasBudget();
      double gap = Coverage.compose(legGap, sumGap);
      for (int leg = 1; leg < visits.size() - 1; leg++) {
        gap = Coverage.compose(gap, sumEpsilon(leg));
      }
      return new Walks(
          stopped == null ? Status.TIME_LIMIT : stopped,
          routes,
          proven ? gap : Double.POSITIVE_INFINITY,
          effort);
    }
    if (routes.isEmpty()) {
      return Walks.none(bounds == null ? Status.UNREACHABLE : Status.INFEASIBLE, effort);
    }
    return Walks.ended(routes, request, effort);
  }

  private TripBounds findBounds() {
    Request wanted = request.asking(Criteria.front(unlimited), Request.EXTREMES_ONLY);
    Walks[][][] found = new Walks[visits.size() - 1][][];
    for (int leg = 0; leg < found.length; leg++) {
      found[leg] = new Walks[visits.get(leg).size()][visits.get(leg + 1).size()];
      for (int from = 0; from < found[leg].length; from++) {
        for (int to = 0; to < found[leg][from].length; to++) {
          found[leg][from][to] =
              noted(fronts.of(new Leg(leg, from, to), wanted, deadline.step(TIME_SHARE)));
        }
      }
    }
    extremes = found;
    return new TripBounds(found, budgets.length);
  }

  /** Returns the front up to a visit at a leg's end, given those up to the visits at its start. */
  private List<Walk> reach(int leg, List<List<Walk>> reached, int to) {
    Optional<long[]> rest =
        bounds == null ? Optional.of(new long[budgets.length]) : bounds.after(leg + 1, to);
    if (rest.isEmpty()) {
      return List.of();
    }
    long[] ceiling = less(budgets, rest.get());
    List<Walk> walks = new ArrayList<>();
    for (int from = 0; from < reached.size(); from++) {
      List<Walk> before = reached.get(from);
      if (leg == 0) {
        walks.addAll(routes(new Leg(leg, from, to), ceiling));
      } else if (!before.isEmpty()) {
        List<Walk> next = routes(new Leg(leg, from, to), less(ceiling, ideal(before)));
        walks.addAll(next.isEmpty() ? next : sum(before, next, ceiling, sumEpsilon(leg)));
      }
    }
    return Selection.of(walks, walk -> walk.cost, Criteria.front(unlimited));
  }

  /** Under a budget any cost of a leg may decide, so only then is its whole front needed. */
  private List<Walk> routes(Leg leg, long[] ceiling) {
    Criteria wanted = criteria.hasBudget() ? Criteria.front(ceiling) : criteria;
    Walks found =
        noted(fronts.of(leg, request.asking(wanted, legEpsilon()), deadline.step(TIME_SHARE)));
    List<Walk> routes = found.routes();
    double gap = found.epsilon();
    if (found.status().stoppedEarly() && extremes != null) {
      List<Walk> known = extremes[leg.index()][leg.from()][leg.to()].routes();
      gap = known.isEmpty() ? 0 : Math.min(gap, Coverage.gap(costs(known), List.of(ideal(known))));
      routes =
          Stream.concat(routes.stream(), known.stream())
              .filter(walk -> isWithin(walk.cost, ceiling))
              .toList();
    }
    legGap = Math.max(legGap, gap);
    return routes;
  }

  private static boolean isWithin(long[] cost, long[] ceiling) {
    return IntStream.range(0, cost.length).allMatch(k -> cost[k] <= ceiling[k]);
  }

  private Walks noted(Walks found) {
    if (stopped == null && found.status().stoppedEarly()) {
      stopped = deadline.isCancelled() ? Status.CANCELLED : found.status();
    }
    return found;
  }

  private List<Walk> sum(List<Walk> first, List<Walk> second, long[] ceiling, double epsilon) {
    try {
      return new ParetoSum(first, second, ceiling, MemoryBudget.forQuery(request))
          .run(epsilon, sumClock.step(TIME_SHARE));
    } catch (Stopped limit) {
      stopped = stopped == null ? limit.status : stopped;
    } catch (OutOfMemoryError e) {
      stopped = stopped == null ? Status.MEMORY_LIMIT : stopped;
    } finally {
      effort.end(Effort.Phase.SEARCH);
    }
    sumStopped = true;
    return new ParetoSum(sample(first), sample(second), ceiling, MemoryBudget.unlimited())
        .run(epsilon, Deadline.unlimited());
  }

  private List<Walk> sample(List<Walk> front) {
    List<Walk> sample = new ArrayList<>();
    for (int i = 0; i < front.size(); i += 1 + front.size() / SAMPLE_SIZE) {
      sample.add(front.get(i));
    }
    for (int k = 0; k < budgets.length; k++) {
      int objective = k;
      sample.add(Collections.min(front, Comparator.comparingLong(walk -> walk.cost[objective])));
    }
    sumGap = Coverage.compose(sumGap, Coverage.gap(costs(sample), costs(front)));
    return sample;
  }

  /** The legs and the last sum share the epsilon, but under a budget the legs must be exact. */
  private double legEpsilon() {
    return criteria.hasBudget() ? 0 : request.epsilon / 2;
  }

  private double sumEpsilon(int leg) {
    return Math.max(slack, leg == visits.size() - 2 ? lastSumEpsilon() : 0);
  }

  /** Rounded down by more than the few operations on doubles can be off. */
  private double lastSumEpsilon() {
    return (request.epsilon - legEpsilon()) / (1 + legEpsilon()) * (1 - 0x1p-40);
  }

  private static long[] less(long[] budgets, long[] spent) {
    long[] left = new long[budgets.length];
    Arrays.setAll(left, k -> budgets[k] >= Rows.FAR ? Long.MAX_VALUE : budgets[k] - spent[k]);
    return left;
  }

  private static long[] ideal(List<Walk> walks) {
    long[] least = walks.get(0).cost.clone();
    walks.forEach(walk -> Arrays.setAll(least, k -> Math.min(least[k], walk.cost[k])));
    return least;
  }

  private static List<long[]> costs(List<Walk> walks) {
    return walks.stream().map(walk -> walk.cost).toList();
  }
}
