package org.paretopath.app.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paretopath.Route;
import org.paretopath.app.text.Text;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.query.Answer;

/** The rows of one front's table. Columns are sized beforehand, so that rows can be streamed. */
final class RouteRows {
  private static final int LONGEST_WHOLE_PATH = 8;
  private static final int WAYPOINTS = 3;

  private final Graph graph;
  private final Answer answer;
  private final List<Objective> objectives;
  private final boolean paths;
  private final boolean fullPaths;
  private final long[] best;
  private final int[] decimals;
  private final List<String> header = new ArrayList<>();
  private final TextTable table;
  private boolean shortenedAPath;

  /** The whole front sets the best costs, and {@code shown} the columns' widths. */
  RouteRows(Graph graph, Layout layout, Answer answer, List<Route> shown) {
    this.graph = graph;
    this.answer = answer;
    List<Route> front = answer.found().routes();
    objectives = graph.objectives();
    paths = layout.paths() && front.get(0).hasPath();
    fullPaths = layout.fullPaths();
    best = new long[objectives.size()];
    decimals = new int[objectives.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    header.addAll(answer.isShortlist() ? List.of("#", "title") : List.of("#"));
    if (answer.isNearest()) {
      header.add("to");
    }
    for (int k = 0; k < best.length; k++) {
      for (Route route : front) {
        best[k] = Math.min(best[k], route.scaledCost(k));
        decimals[k] = Math.max(decimals[k], route.cost(k).scale());
      }
      header.addAll(List.of(Text.label(objectives.get(k)), "vs best"));
    }
    layout.resources().forEach(resource -> header.add(Text.label(resource)));
    if (paths) {
      header.addAll(List.of("edges", "path"));
    }
    int numbers = 2 * best.length + layout.resources().size() + 1;
    table =
        new TextTable(
            (answer.isShortlist() ? "rl" : "r")
                + (answer.isNearest() ? "l" : "")
                + "r".repeat(numbers)
                + "l");
    table.fit(header);
    for (Route route : shown) {
      table.fit(numbers(front.size(), route));
    }
  }

  String header() {
    return table.line(header);
  }

  String row(long number, Route route) {
    List<String> cells = numbers(number, route);
    if (paths) {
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
    if (answer.isShortlist()) {
      cells.add(answer.title(route));
    }
    if (answer.isNearest()) {
      cells.add(Summary.labelled(answer.target(route).place().id(), answer.target(route).label()));
    }
    for (int k = 0; k < best.length; k++) {
      cells.add(route.cost(k).setScale(decimals[k], RoundingMode.UNNECESSARY).toPlainString());
      cells.add(excess(k, route.scaledCost(k) - best[k]));
    }
    route.resources().values().forEach(used -> cells.add(used.toPlainString()));
    if (paths) {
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
      return "+" + objectives.get(objective).toDecimal(scaled).toPlainString();
    }
    BigDecimal percent =
        BigDecimal.valueOf(scaled, -2)
            .divide(BigDecimal.valueOf(best[objective]), 1, RoundingMode.HALF_UP);
    return percent.signum() == 0 ? "<0.1%" : "+" + percent.toPlainString() + "%";
  }

  private String path(List<String> states) {
    if (fullPaths || states.size() <= LONGEST_WHOLE_PATH) {
      return String.join(" > ", states);
    }
    shortenedAPath = true;
    List<String> waypoints = new ArrayList<>();
    for (int i = 1; i <= WAYPOINTS; i++) {
      waypoints.add(states.get((states.size() - 1) * i / (WAYPOINTS + 1)));
    }
    return "via " + String.join(", ", waypoints);
  }
}
