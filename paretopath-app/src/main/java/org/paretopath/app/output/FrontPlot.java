package org.paretopath.app.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paretopath.Route;
import org.paretopath.app.svg.Axis;
import org.paretopath.app.svg.Legend;
import org.paretopath.app.svg.Panel;
import org.paretopath.app.svg.Svg;
import org.paretopath.app.text.Text;
import org.paretopath.graph.Objective;
import org.paretopath.query.Answer;

/** Draws a front as SVG, with a panel for each pair of objectives. */
public final class FrontPlot {
  private static final double MARGIN = 16;
  private static final double HEADING = 64;
  private static final double LEGEND = 24;
  private static final int TITLE_SIZE = 15;
  private static final int MOST_HINTS = 500;
  private static final String FRONT = Svg.PALETTE.get(0);
  private static final String PASSED_OVER = "#b0b0b0";

  private final Answer answer;
  private final List<Objective> objectives;
  private final List<Axis> axes = new ArrayList<>();

  private FrontPlot(Answer answer) {
    this.answer = answer;
    this.objectives = answer.result().graph().objectives();
    List<Route> routes = answer.found().routes();
    for (int k = 0; k < objectives.size(); k++) {
      int objective = k;
      var range = routes.stream().mapToDouble(route -> value(route, objective)).summaryStatistics();
      String label = Text.label(objectives.get(k));
      axes.add(
          routes.isEmpty() ? Axis.of(label, 0, 1) : Axis.of(label, range.getMin(), range.getMax()));
    }
    if (objectives.size() == 1) {
      axes.add(Axis.of("route", 0, 5));
    }
  }

  public static String draw(Answer answer) {
    return new FrontPlot(answer).draw();
  }

  private String draw() {
    int pairs = axes.size() * (axes.size() - 1) / 2;
    int columns = Math.min(pairs, Math.max(3, (int) Math.ceil(Math.sqrt(pairs))));
    int rows = (pairs + columns - 1) / columns;
    double cellWidth = pairs == 1 ? 720 : 400;
    double cellHeight = pairs == 1 ? 460 : 340;
    double top = HEADING + (answer.isPicked() ? LEGEND : 0);
    String title = Summary.headline(answer);
    String outcome = Summary.outcome(answer);
    double textWidth =
        Math.max(title.length() * TITLE_SIZE * 1.1, outcome.length() * 11.0) * Svg.CHARACTER_WIDTH;
    double width = Math.max(columns * cellWidth, textWidth) + 2 * MARGIN;

    var svg = new Svg(width, top + rows * cellHeight + MARGIN, title);
    svg.text(MARGIN, 28, title, "font-size", TITLE_SIZE, "font-weight", "bold");
    svg.text(MARGIN, 48, outcome);
    if (answer.isPicked()) {
      new Legend(svg, MARGIN, HEADING + 8).add(FRONT, "picked").add(PASSED_OVER, "other routes");
    }
    int cell = 0;
    for (int across = 0; across < axes.size(); across++) {
      for (int up = across + 1; up < axes.size(); up++) {
        int row = cell / columns;
        double x = MARGIN + (cell % columns) * cellWidth;
        double y = top + row * cellHeight;
        var panel = new Panel(svg, x, y, cellWidth, cellHeight, axes.get(across), axes.get(up));
        if (answer.isPicked()) {
          drawRoutes(panel, across, up, answer.found().routes(), PASSED_OVER);
        }
        drawRoutes(panel, across, up, answer.result().routes(), FRONT);
        cell++;
      }
    }
    return svg.toString();
  }

  private void drawRoutes(Panel panel, int across, int up, List<Route> routes, String colour) {
    double radius = routes.size() > MOST_HINTS ? 1.5 : routes.size() > 60 ? 2.5 : 4;
    // A huge front covers the same pixels many times over; once is enough.
    Set<Long> covered = new HashSet<>();
    for (Route route : routes) {
      double x = value(route, across);
      double y = value(route, up);
      if (routes.size() <= MOST_HINTS) {
        panel.dot(x, y, radius, colour, hint(route, colour));
      } else if (covered.add((Math.round(panel.x(x)) << Integer.SIZE) + Math.round(panel.y(y)))) {
        panel.dot(x, y, radius, colour);
      }
    }
  }

  /** With one objective, the second axis only counts the one route. */
  private double value(Route route, int axis) {
    return axis < objectives.size() ? route.cost(axis).doubleValue() : 1;
  }

  private String hint(Route route, String colour) {
    List<String> costs = new ArrayList<>();
    if (answer.isShortlist() && colour.equals(FRONT)) {
      costs.add(answer.title(route));
    }
    for (int k = 0; k < objectives.size(); k++) {
      Objective objective = objectives.get(k);
      costs.add(
          (objective.name() + " " + route.cost(k).toPlainString() + " " + objective.unit())
              .strip());
    }
    return String.join(", ", costs);
  }
}
