package org.paretopath.app.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.paretopath.app.svg.Axis;
import org.paretopath.app.svg.Legend;
import org.paretopath.app.svg.Panel;
import org.paretopath.app.svg.Svg;
import org.paretopath.graph.Graph;
import org.paretopath.search.Node;
import org.paretopath.search.Ordering;
import org.paretopath.search.Range;
import org.paretopath.search.Search;
import org.paretopath.search.SearchListener;
import org.paretopath.search.SearchRun;

/** Figure 4: one query's expansions under each ordering, coloured by phase. */
final class PhasesFigure {
  private static final List<String> PHASES = List.of("First", "Mid", "Last");
  private static final List<String> COLOURS = List.of("#e69f00", "#56b4e9", "#c4007a");
  private static final int COLUMNS = 3;
  private static final double CELL = 384;
  private static final double LEGEND = 30;

  private final Graph graph;
  private final Trip trip;
  private final Range range;
  private final int solutionCount;
  private final PointSample front = new PointSample();
  private final Map<String, List<PointSample>> expansions = new LinkedHashMap<>();

  private PhasesFigure(Graph graph, Trip trip, List<long[]> costs) {
    this.graph = graph;
    this.trip = trip;
    range = Range.of(costs);
    solutionCount = costs.size();
    costs.forEach(cost -> front.add(range.normalize(cost)));
  }

  /** Runs a solvable query under each ordering. The result is empty if a limit stops that. */
  static Optional<PhasesFigure> of(
      Graph graph, Trip trip, Search<Integer> search, Map<String, Ordering> orderings) {
    int start = graph.state(trip.from());
    SearchRun<Integer> run = search.from(start);
    List<long[]> costs = run.solutions().map(Node::g).toList();
    if (run.wasStopped()) {
      return Optional.empty();
    }
    var figure = new PhasesFigure(graph, trip, costs);
    for (Map.Entry<String, Ordering> entry : orderings.entrySet()) {
      run =
          search
              .withOrdering(entry.getValue())
              .withRange(figure.range)
              .withListener(figure.recorder(entry.getKey()))
              .from(start);
      run.solutions().forEach(solution -> {});
      if (run.wasStopped()) {
        return Optional.empty();
      }
    }
    return Optional.of(figure);
  }

  String caption() {
    return String.format(
        Locale.ROOT,
        "From %s to %s, in %s. Each dot is the f of an expanded node, normalised by the range of"
            + " the front, with at most %,d drawn a phase.",
        trip.from(),
        trip.to(),
        String.join(", ", graph.objectiveNames()),
        PointSample.SIZE);
  }

  Svg draw() {
    int rows = (expansions.size() + COLUMNS - 1) / COLUMNS;
    var svg = new Svg(COLUMNS * CELL, LEGEND + rows * CELL, "Expansions by phase");
    var legend = new Legend(svg, 16, 18);
    for (int phase = 0; phase < PHASES.size(); phase++) {
      legend.add(COLOURS.get(phase), PHASES.get(phase));
    }
    legend.add(Svg.INK, "solutions");
    int cell = 0;
    for (Map.Entry<String, List<PointSample>> entry : expansions.entrySet()) {
      int row = cell / COLUMNS;
      double x = (cell++ % COLUMNS) * CELL;
      double y = LEGEND + row * CELL;
      svg.text(
          x + CELL / 2 + 24,
          y + 16,
          entry.getKey(),
          "font-weight",
          "bold",
          "text-anchor",
          "middle");
      var panel = new Panel(svg, x, y + 12, CELL, CELL - 24, axis(0), axis(1));
      double dot = entry.getValue().get(1).points().size() > 1000 ? 2.5 : 5;
      // The small phases go on top.
      for (int phase : new int[] {1, 0, 2}) {
        entry.getValue().get(phase).draw(svg, panel, 0, 1, dot, COLOURS.get(phase));
      }
      front.draw(svg, panel, 0, 1, solutionCount > 100 ? 3 : 5, Svg.INK);
    }
    return svg;
  }

  private Axis axis(int objective) {
    var span =
        expansions.values().stream()
            .flatMap(List::stream)
            .flatMap(sample -> sample.points().stream())
            .mapToDouble(point -> point[objective])
            .summaryStatistics();
    String label = graph.objectiveNames().get(objective) + ", normalised";
    return Axis.of(label, Math.min(0, span.getMin()), Math.max(1, span.getMax()));
  }

  private SearchListener<Integer> recorder(String ordering) {
    List<PointSample> phases = PHASES.stream().map(phase -> new PointSample()).toList();
    expansions.put(ordering, phases);
    return new SearchListener<>() {
      private int found;

      @Override
      public void expanded(Node<Integer> node) {
        phases.get(found == 0 ? 0 : found < solutionCount ? 1 : 2).add(range.normalize(node.f()));
      }

      @Override
      public void solution(Node<Integer> node) {
        found++;
      }
    };
  }
}
