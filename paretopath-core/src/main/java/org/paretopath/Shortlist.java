package org.paretopath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.paretopath.graph.Objective;

/**
 * A few routes of a front that a person would call different, each with a title.
 *
 * <p>Long detours are left out: no route is over 1.5 times as long as the front's shortest. The
 * best of the rest in each objective comes first, time before the others, unless a listed route is
 * within 2 % of it. Good compromises follow, each of which shares at most 80 % with any other
 * route. Length is measured on the map; without coordinates, edges count in its place. The greedy
 * choice reads each path once, and again for each chosen route that it is compared with.
 */
public final class Shortlist {
  /** The most that a compromise shares with another route, as a part of the shorter one. */
  public static final double MAX_OVERLAP = 0.8;

  /** The most that a route's length is of the shortest one's. */
  public static final double MAX_STRETCH = 1.5;

  /** A route stands for an objective's best if it costs at most this share more. */
  public static final double NEAR_BEST = 0.02;

  private final Result result;
  private final List<Route> routes;
  private final Set<Route> detours;
  private final long[] least;
  private final Map<Route, RouteTitles.Title> titles;

  private Shortlist(Result front, List<Integer> chosen, int[] candidates) {
    result = front.only(chosen.stream().mapToInt(Integer::intValue).sorted().toArray());
    List<Objective> objectives = front.graph().objectives();
    int lead = RouteTitles.timeFirst(objectives).get(0);
    routes =
        chosen.stream()
            .map(front.routes()::get)
            .sorted(Comparator.comparingLong(route -> route.scaledCost(lead)))
            .toList();
    List<Route> direct = Arrays.stream(candidates).mapToObj(front.routes()::get).toList();
    detours = Collections.newSetFromMap(new IdentityHashMap<>());
    detours.addAll(front.routes());
    direct.forEach(detours::remove);
    least = new long[objectives.size()];
    Arrays.setAll(
        least, k -> direct.stream().mapToLong(route -> route.scaledCost(k)).min().orElse(0));
    titles = RouteTitles.of(objectives, routes, least);
  }

  /**
   * Chooses at most {@code count} routes, and at least one if the front has any.
   *
   * @throws IllegalArgumentException if the count is below 1, or the query asked for no paths
   */
  public static Shortlist of(Result front, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a shortlist has at least 1 route, not " + count);
    }
    if (front.routes().isEmpty()) {
      return new Shortlist(front, List.of(), new int[0]);
    }
    if (!front.routes().get(0).hasPath()) {
      throw new IllegalArgumentException("a shortlist compares paths; the query asked for none");
    }
    var choice = new Choice(front);
    return new Shortlist(front, choice.upTo(count), choice.candidates);
  }

  /** Returns the routes by rising time, or else by the first objective. */
  public List<Route> routes() {
    return routes;
  }

  /**
   * Returns what sets a route apart from the others here, such as "fastest", "least toll" or
   * "balanced". No two routes have the same title, and only a route that is {@linkplain #bestIn
   * best in} an objective has its superlative.
   *
   * @throws IllegalArgumentException if the route is not on this list
   */
  public String title(Route route) {
    return titleOf(route).text();
  }

  /**
   * Returns the objective that a route's title speaks of, if it speaks of one.
   *
   * @throws IllegalArgumentException if the route is not on this list
   */
  public Optional<String> titledFor(Route route) {
    return titleOf(route).objective();
  }

  private RouteTitles.Title titleOf(Route route) {
    RouteTitles.Title title = titles.get(route);
    if (title == null) {
      throw new IllegalArgumentException("the route is not on the shortlist");
    }
    return title;
  }

  /** Returns the objectives in which no route of the front beats this one, long detours aside. */
  public List<String> bestIn(Route route) {
    return IntStream.range(0, least.length)
        .filter(k -> route.scaledCost(k) <= least[k])
        .mapToObj(result.graph().objectiveNames()::get)
        .toList();
  }

  /** Returns whether a route of the front is too long for any shortlist. */
  public boolean isDetour(Route route) {
    return detours.contains(route);
  }

  /** Returns the front with only these routes, as {@link Result#pick} would describe it. */
  public Result result() {
    return result;
  }

  private record Scored(int route, double score) implements Comparable<Scored> {
    @Override
    public int compareTo(Scored other) {
      return Double.compare(score, other.score);
    }
  }

  /** The greedy choice. Routes are known by their position in the front. */
  private static final class Choice {
    /** A compromise may be this much worse, as a share of each range, to be wholly new. */
    private static final double OVERLAP_WEIGHT = 0.5;

    private final Result front;
    private final RouteOverlap overlap;
    private final int[] candidates;

    /** By route: its mean distance from the best costs, as a share of each objective's range. */
    private final double[] regret;

    /** By route: the most that it shares with any of the first {@code compared} chosen ones. */
    private final double[] shared;

    private final int[] compared;
    private final List<Integer> chosen = new ArrayList<>();
    private final List<RouteOverlap.Roads> roads = new ArrayList<>();

    Choice(Result front) {
      this.front = front;
      int size = front.routes().size();
      overlap = new RouteOverlap(front.graph(), front.routes());
      candidates =
          IntStream.range(0, size).filter(i -> overlap.stretch(i) <= MAX_STRETCH).toArray();
      regret = new double[size];
      shared = new double[size];
      compared = new int[size];
      int objectives = front.graph().objectives().size();
      for (int k = 0; k < objectives; k++) {
        int objective = k;
        var range =
            Arrays.stream(candidates).mapToLong(i -> cost(i, objective)).summaryStatistics();
        double width = (double) Math.max(1, range.getMax() - range.getMin());
        for (int i : candidates) {
          regret[i] += (double) (cost(i, k) - range.getMin()) / width / objectives;
        }
      }
    }

    List<Integer> upTo(int count) {
      List<Integer> objectives = RouteTitles.timeFirst(front.graph().objectives());
      for (int objective : objectives) {
        int best = bestIn(objective);
        if (chosen.size() < count && !hasWithin(NEAR_BEST, best, objective)) {
          add(best);
        }
      }
      // A best that gains little is still worth a place if it takes other roads.
      for (int objective : objectives) {
        int best = bestIn(objective);
        if (chosen.size() < count && !hasWithin(0, best, objective) && differs(best)) {
          add(best);
        }
      }
      addCompromises(count);
      return chosen;
    }

    private boolean hasWithin(double share, int route, int objective) {
      long cost = cost(route, objective);
      return chosen.stream()
          .anyMatch(i -> (double) (cost(i, objective) - cost) <= share * Math.abs((double) cost));
    }

    private int bestIn(int objective) {
      int best = candidates[0];
      for (int i : candidates) {
        int order = Long.compare(cost(i, objective), cost(best, objective));
        best = order < 0 || (order == 0 && regret[i] < regret[best]) ? i : best;
      }
      return best;
    }

    /** Scores only rise as routes are chosen, so just the head of the queue needs a fresh one. */
    private void addCompromises(int count) {
      var queue = new PriorityQueue<>(Arrays.stream(candidates).mapToObj(this::scored).toList());
      while (chosen.size() < count && !queue.isEmpty()) {
        int route = queue.remove().route;
        boolean fresh = compared[route] == chosen.size();
        if (!differs(route)) {
          continue;
        }
        if (fresh) {
          add(route);
        } else {
          queue.add(scored(route));
        }
      }
    }

    private Scored scored(int route) {
      return new Scored(route, regret[route] + OVERLAP_WEIGHT * shared[route]);
    }

    private boolean differs(int route) {
      while (shared[route] <= MAX_OVERLAP && compared[route] < roads.size()) {
        shared[route] = Math.max(shared[route], roads.get(compared[route]++).shareWith(route));
      }
      return shared[route] <= MAX_OVERLAP;
    }

    private void add(int route) {
      chosen.add(route);
      roads.add(overlap.roadsOf(route));
      shared[route] = 1;
    }

    private long cost(int route, int objective) {
      return front.routes().get(route).scaledCost(objective);
    }
  }
}
