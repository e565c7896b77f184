package org.paretopath.app.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.Route;
import org.paretopath.Shortlist;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.query.Answer;

/** The rows of one front's table. Columns are sized beforehand, so that rows can be streamed. */
final class RouteRows {
  private static final int LONGEST_WHOLE_PATH = 8;
  private static final int WAYPOINTS = 3;

  private final Graph graph;
  private final Answer answer;
  private final @Nullable Shortlist shortlist;
  private final @Nullable MainStreets streets;
  private final List<Objective> objectives;
  private final boolean states;
  private final boolean fullPaths;
  private final long[] best;

  /** For the objectives, and then the resources. */
  private final List<Measure> measures = new ArrayList<>();

  private final List<String> header = new ArrayList<>();
  private final TextTable table;
  private boolean shortenedAPath;

  /**
   * The whole front sets the best costs, but for a shortlist's detours, and {@code shown} the
   * columns' widths.
   */
  RouteRows(
      Graph graph, Layout layout, Answer answer, List<Route> shown, @Nullable Shortlist shortlist) {
    this.graph = graph;
    this.answer = answer;
    this.shortlist = shortlist;
    List<Route> front = answer.found().routes();
    objectives = graph.objectives();
    fullPaths = layout.fullPaths();
    boolean paths = layout.paths() && front.get(0).hasPath();
    boolean forTraveller = isForTraveller(graph, layout);
    streets =
        paths && forTraveller && !fullPaths && MainStreets.areKnown(graph)
            ? new MainStreets(graph, shown)
            : null;
    states = paths && streets == null;
    best = new long[objectives.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    header.addAll(shortlist != null ? List.of("#", "title") : List.of("#"));
    if (answer.isNearest()) {
      header.add("to");
    }
    for (int k = 0; k < best.length; k++) {
      int decimals = 0;
      for (Route route : front) {
        if (shortlist == null || !shortlist.isDetour(route)) {
          best[k] = Math.min(best[k], route.scaledCost(k));
        }
        decimals = Math.max(decimals, route.cost(k).scale());
      }
      header.addAll(List.of(measure(objectives.get(k), decimals, forTraveller), "vs best"));
    }
    layout
        .resources()
        .forEach(resource -> header.add(measure(resource, resource.decimals(), forTraveller)));
    header.addAll(states ? List.of("edges", "path") : paths ? List.of("via") : List.of());
    int numbers = 2 * best.length + layout.resources().size() + (states ? 1 : 0);
    String names = (shortlist != null ? "l" : "") + (answer.isNearest() ? "l" : "");
    table = new TextTable("r" + names + "r".repeat(numbers) + "l");
    table.fit(header);
    for (Route route : shown) {
      table.fit(numbers(front.size(), route));
    }
  }

  /**
   * Returns whether this is one trip on a street map, and not a graph or a series to be studied.
   */
  static boolean isForTraveller(Graph graph, Layout layout) {
    return !layout.many()
        && (MainStreets.areKnown(graph)
            || "osm".equals(graph.metadata().properties().get("source")));
  }

  /** Adds a cost's measure, and returns its heading. */
  private String measure(Objective cost, int decimals, boolean forTraveller) {
    Measure measure =
        Measure.everyday(cost).filter(any -> forTraveller).orElse(Measure.exact(cost, decimals));
    measures.add(measure);
    return measure.label();
  }

  String header() {
    return table.line(header);
  }

  String row(long number, Route route) {
    List<String> cells = numbers(number, route);
    if (streets != null) {
      cells.add(streets.of(route));
    } else if (states) {
      cells.add(path(route.states()));
    }
    return table.line(cells);
  }

  boolean shortenedAPath() {
    return shortenedAPath;
  }

  private List<String> numbers(long number, Route route) {
    List<String> cells = new ArrayList<>();
    cells.add(Long.toString(number));
    if (shortlist != null) {
      cells.add(shortlist.title(route));
    }
    if (answer.isNearest()) {
      cells.add(Summary.labelled(answer.target(route).place().id(), answer.target(route).label()));
    }
    List<BigDecimal> costs = CostColumns.values(route);
    for (int k = 0; k < costs.size(); k++) {
      cells.add(measures.get(k).text(costs.get(k)));
      if (k < best.length) {
        cells.add(excess(k, route.scaledCost(k) - best[k]));
      }
    }
    if (states) {
      cells.add(Integer.toString(route.edges().length));
    }
    return cells;
  }

  /** Returns how much dearer than the best a cost is: a share, or else an amount. */
  private String excess(int objective, long scaled) {
    if (scaled == 0) {
      return "best";
    }
    if (best[objective] == 0 || graph.isSigned(objective)) {
      return "+" + measures.get(objective).text(objectives.get(objective).toDecimal(scaled));
    }
    BigDecimal percent =
        BigDecimal.valueOf(scaled, -2)
            .divide(BigDecimal.valueOf(best[objective]), 1, RoundingMode.HALF_UP);
    return percent.signum() == 0 ? "<0.1%" : "+" + percent.toPlainString() + "%";
  }

  private String path(List<String> ids) {
    if (fullPaths || ids.size() <= LONGEST_WHOLE_PATH) {
      return String.join(" > ", ids);
    }
    shortenedAPath = true;
    List<String> waypoints = new ArrayList<>();
    for (int i = 1; i <= WAYPOINTS; i++) {
      waypoints.add(ids.get((ids.size() - 1) * i / (WAYPOINTS + 1)));
    }
    return "via " + String.join(", ", waypoints);
  }
}
