package org.paretopath.app.paper;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.paretopath.analysis.Zone;
import org.paretopath.app.svg.Axis;
import org.paretopath.app.svg.Legend;
import org.paretopath.app.svg.Panel;
import org.paretopath.app.svg.Svg;
import org.paretopath.app.text.Text;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.search.Node;

/** Figure 1 for one instance: its nodes' f-values by zone, for each pair of objectives. */
final class ZonesFigure {
  private static final double LEGEND = 30;
  private static final double ROOM_BEYOND_FRONT = 0.1;
  private static final int MOST_COLUMNS = 3;
  private static final String SHADING =
      "The shaded areas are the zones. The darker corner is zone H, the heuristics weaker than S.";

  private final List<Objective> objectives;
  private final Map<Zone, PointSample> samples = new EnumMap<>(Zone.class);
  private double[] startF = new double[0];

  ZonesFigure(Graph graph) {
    objectives = graph.objectives();
  }

  static String letter(Zone zone) {
    return switch (zone) {
      case OPTIMALITY -> "A";
      case COMPLETENESS -> "B";
      case MAYBE -> "C";
      case NEVER -> "D";
    };
  }

  /** Takes the nodes, of which the first is the start's. */
  void add(Node<Integer> node, Zone zone) {
    double[] point = point(node.f());
    if (startF.length == 0) {
      startF = point;
    }
    if (zone != Zone.MAYBE) {
      sample(zone).add(point);
    }
  }

  String caption() {
    return String.format(
        Locale.ROOT,
        "Each dot is the f of a node, with at most %,d drawn a zone. The dots of zone D are nodes"
            + " that a search generated and pruned. S is the heuristic at the start. %s",
        PointSample.SIZE,
        objectives.size() > 2
            ? "Zones depend on all the objectives, so they overlap in a picture of two."
            : objectives.size() == 2 ? SHADING : "");
  }

  Svg draw(List<long[]> front) {
    List<double[]> costs = front.stream().map(this::point).toList();
    // The many nodes of zone C lie on the front's few costs.
    costs.forEach(sample(Zone.MAYBE)::add);
    List<Axis> axes = new ArrayList<>();
    for (int k = 0; k < objectives.size(); k++) {
      axes.add(axis(k, costs));
    }
    if (axes.size() == 1) {
      axes.add(Axis.of("(one objective)", -1, 1));
    }
    int pairs = axes.size() * (axes.size() - 1) / 2;
    int columns = Math.min(pairs, MOST_COLUMNS);
    double width = pairs == 1 ? 820 : 384;
    double height = pairs == 1 ? 600 : 350;
    int rows = (pairs + columns - 1) / columns;
    var svg = new Svg(columns * width, LEGEND + rows * height, "The nodes' f-values by zone");
    var legend = new Legend(svg, 16, 18);
    for (Zone zone : Zone.values()) {
      legend.add(colour(zone), letter(zone) + ": " + ClassFindings.name(zone));
    }
    int cell = 0;
    for (int across = 0; across < axes.size(); across++) {
      for (int up = across + 1; up < axes.size(); up++, cell++) {
        int row = cell / columns;
        double x = (cell % columns) * width;
        double y = LEGEND + row * height;
        var panel = new Panel(svg, x, y, width, height, axes.get(across), axes.get(up));
        if (objectives.size() == 2) {
          shadeZones(svg, panel, axes, costs);
        }
        drawNodes(svg, panel, across, up, costs.size() > 100 ? 3 : 7);
      }
    }
    return svg;
  }

  private Axis axis(int objective, List<double[]> costs) {
    double high =
        Stream.concat(costs.stream(), sample(Zone.COMPLETENESS).points().stream())
            .mapToDouble(point -> point[objective])
            .max()
            .orElseThrow();
    double low = startF[objective];
    double room = (high - low) * ROOM_BEYOND_FRONT;
    return Axis.of(Text.label(objectives.get(objective)), Math.max(0, low - room / 2), high + room);
  }

  /** Zone A lies below the front's lower staircase, D above its upper one, and B between. */
  private void shadeZones(Svg svg, Panel panel, List<Axis> axes, List<double[]> front) {
    double left = axes.get(0).min();
    double right = axes.get(0).max();
    double bottom = axes.get(1).min();
    double top = axes.get(1).max();
    List<double[]> below = new ArrayList<>(List.of(new double[] {left, bottom}));
    List<double[]> above = new ArrayList<>(List.of(new double[] {right, top}));
    double[] previous = {left, top};
    for (double[] cost : front) {
      below.addAll(List.of(new double[] {previous[0], cost[1]}, cost));
      above.addAll(List.of(new double[] {cost[0], previous[1]}, cost));
      previous = cost;
    }
    below.add(new double[] {previous[0], bottom});
    above.add(new double[] {right, previous[1]});
    panel.rect(left, bottom, right, top, "#fbe6d4");
    fill(svg, panel, below, "#dcecf6");
    fill(svg, panel, above, "#f0f0f0");
    panel.rect(left, bottom, startF[0], startF[1], "#b9d8ec");
  }

  private static void fill(Svg svg, Panel panel, List<double[]> corners, String colour) {
    var points = new StringBuilder();
    for (double[] corner : corners) {
      points.append(Svg.number(panel.x(corner[0]))).append(',');
      points.append(Svg.number(panel.y(corner[1]))).append(' ');
    }
    svg.element("polygon", "points", points, "fill", colour);
  }

  private void drawNodes(Svg svg, Panel panel, int across, int up, double frontDot) {
    for (Zone zone : List.of(Zone.NEVER, Zone.OPTIMALITY, Zone.COMPLETENESS, Zone.MAYBE)) {
      double dot = zone == Zone.MAYBE ? frontDot : sample(zone).points().size() > 500 ? 2.5 : 4;
      sample(zone).draw(svg, panel, across, up, dot, colour(zone));
    }
    double x = panel.x(startF[across]);
    double y = panel.y(startF[up]);
    svg.element("circle", "cx", x, "cy", y, "r", 6, "fill", "none", "stroke", Svg.INK);
    svg.text(x - 16, y + 17, "S", "font-weight", "bold");
  }

  private PointSample sample(Zone zone) {
    return samples.computeIfAbsent(zone, unused -> new PointSample());
  }

  /** Returns a cost in the input's units. A second element of 0 lets one objective be drawn. */
  private double[] point(long[] scaled) {
    double[] point = new double[Math.max(2, scaled.length)];
    for (int k = 0; k < scaled.length; k++) {
      point[k] = (double) scaled[k] / Math.pow(10, objectives.get(k).decimals());
    }
    return point;
  }

  private static String colour(Zone zone) {
    return switch (zone) {
      case OPTIMALITY -> Svg.PALETTE.get(0);
      case COMPLETENESS -> Svg.PALETTE.get(1);
      case MAYBE -> Svg.INK;
      case NEVER -> "#b4b4b4";
    };
  }
}
