package org.paretopath;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretopath.graph.Objective;

/** Says in a word or two what sets each of a few routes apart from the others. */
final class RouteTitles {
  /** A title, and the objective that it speaks of. */
  record Title(String text, Optional<String> objective) {}

  /** How people compare routes in an objective that has one of these names. */
  private record Wording(String best, String better, Set<String> names) {}

  private static final Wording TIME =
      new Wording(
          "fastest",
          "faster",
          Set.of(
              "time", "travel_time", "free_flow_time", "duration", "seconds", "minutes", "hours"));
  private static final List<Wording> KNOWN =
      List.of(
          TIME,
          new Wording(
              "shortest",
              "shorter",
              Set.of("distance", "length", "km", "metres", "meters", "miles")),
          new Wording("flattest", "flatter", Set.of("climb", "ascent")),
          new Wording("quietest", "quieter", Set.of("stress")),
          new Wording("simplest", "simpler", Set.of("turns")),
          new Wording("cheapest", "cheaper", Set.of("money", "fare", "price", "toll")),
          new Wording("fewest hops", "fewer hops", Set.of("hops")));

  private static final List<Wording> KNOWN_WORST =
      List.of(
          new Wording("gentlest", "gentler", Set.of("steepest", "slope")),
          new Wording("gentlest descent", "gentler descent", Set.of("steepest_descent")));

  private final List<Objective> objectives;
  private final List<Route> routes;
  private final List<Wording> wordings = new ArrayList<>();
  private final List<LongSummaryStatistics> ranges = new ArrayList<>();
  private final List<Integer> order;
  private final Map<Route, Title> titles = new HashMap<>();

  private RouteTitles(List<Objective> objectives, List<Route> routes) {
    this.objectives = objectives;
    this.routes = routes;
    order = timeFirst(objectives);
    for (Objective objective : objectives) {
      int k = ranges.size();
      ranges.add(routes.stream().mapToLong(route -> route.scaledCost(k)).summaryStatistics());
      wordings.add(
          (objective.isWorstEdge() ? KNOWN_WORST : objective.isSum() ? KNOWN : List.<Wording>of())
              .stream()
                  .filter(known -> names(known, objective) && !wordings.contains(known))
                  .findFirst()
                  .orElse(plain(objective)));
    }
  }

  private static Wording plain(Objective objective) {
    String name = objective.name();
    return objective.isWorstEdge()
        ? new Wording("lowest peak " + name, "lower peak " + name, Set.of())
        : new Wording("least " + name, "less " + name, Set.of());
  }

  /** Returns a title for each route. {@code least} has the front's best scaled costs. */
  static Map<Route, Title> of(List<Objective> objectives, List<Route> routes, long[] least) {
    var naming = new RouteTitles(objectives, routes);
    naming.order.forEach(k -> naming.nameBest(k, least[k]));
    naming.nameBalanced();
    naming.order.forEach(naming::nameBetter);
    List<Route> others = naming.untitled().toList();
    for (int i = 0; i < others.size(); i++) {
      String text = i == 0 ? "alternative" : "alternative " + (i + 1);
      naming.titles.put(others.get(i), new Title(text, Optional.empty()));
    }
    return naming.titles;
  }

  /** Returns the objectives' positions. People expect the fastest route at the top. */
  static List<Integer> timeFirst(List<Objective> objectives) {
    return IntStream.range(0, objectives.size())
        .boxed()
        .sorted(
            Comparator.comparing(
                k -> !objectives.get(k).isSum() || !names(TIME, objectives.get(k))))
        .toList();
  }

  private static boolean names(Wording wording, Objective objective) {
    return wording.names().contains(objective.name().toLowerCase(Locale.ROOT));
  }

  /** A best that all routes share, or one that has a title already, sets no other route apart. */
  private void nameBest(int objective, long least) {
    List<Route> best =
        routes.stream().filter(route -> route.scaledCost(objective) == least).toList();
    boolean isCommon = routes.size() > 1 && best.size() == routes.size();
    if (!best.isEmpty() && !isCommon && best.stream().noneMatch(titles::containsKey)) {
      titles.put(best.get(0), title(wordings.get(objective).best(), objective));
    }
  }

  private void nameBalanced() {
    untitled()
        .filter(route -> worstPosition(route) < 1)
        .min(Comparator.comparingDouble(this::worstPosition))
        .ifPresent(route -> titles.put(route, new Title("balanced", Optional.empty())));
  }

  /**
   * A reader sets "quieter" against any route in sight, so it must beat all of them but the one
   * that is called "quietest". It must beat the first, which the others are measured against.
   */
  private void nameBetter(int objective) {
    Wording wording = wordings.get(objective);
    Title best = title(wording.best(), objective);
    List<Route> rivals =
        routes.stream()
            .filter(route -> route.equals(routes.get(0)) || !best.equals(titles.get(route)))
            .sorted(Comparator.comparingLong(route -> route.scaledCost(objective)))
            .toList();
    if (rivals.size() > 1
        && rivals.get(0).scaledCost(objective) < rivals.get(1).scaledCost(objective)) {
      titles.putIfAbsent(rivals.get(0), title(wording.better(), objective));
    }
  }

  private Title title(String text, int objective) {
    return new Title(text, Optional.of(objectives.get(objective).name()));
  }

  private Stream<Route> untitled() {
    return routes.stream().filter(route -> !titles.containsKey(route));
  }

  private double worstPosition(Route route) {
    return order.stream().mapToDouble(k -> position(route, k)).max().orElseThrow();
  }

  /** Returns where a route lies among the others, from 0 for the best to 1 for the worst. */
  private double position(Route route, int objective) {
    LongSummaryStatistics range = ranges.get(objective);
    long width = Math.max(1, range.getMax() - range.getMin());
    return (double) (route.scaledCost(objective) - range.getMin()) / (double) width;
  }
}
