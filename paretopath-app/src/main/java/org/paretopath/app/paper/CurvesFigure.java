package org.paretopath.app.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.paretopath.analysis.Experiment.Summary;
import org.paretopath.app.svg.Axis;
import org.paretopath.app.svg.Legend;
import org.paretopath.app.svg.Panel;
import org.paretopath.app.svg.Svg;

/** Figure 5: the share of the front found against the share of the expansions made. */
final class CurvesFigure {
  private static final int MOST_COLUMNS = 3;
  private static final int NAMES_PER_LINE = 6;
  private static final double LINE = 24;
  private static final double[] PERCENTS = IntStream.rangeClosed(0, 100).asDoubleStream().toArray();

  private CurvesFigure() {}

  static Svg draw(List<Comparison> comparisons, List<String> orderings) {
    List<Comparison> shown = comparisons.stream().filter(each -> each.measured() > 0).toList();
    int columns = Math.min(shown.size(), MOST_COLUMNS);
    int rows = (shown.size() + columns - 1) / columns;
    double width = columns == 1 ? 720 : 1152.0 / columns;
    double height = columns == 1 ? 520 : 420;
    int legendLines = (orderings.size() + NAMES_PER_LINE - 1) / NAMES_PER_LINE;
    double top = legendLines * LINE + 6;
    var svg = new Svg(columns * width, top + rows * height, "Solutions found against expansions");
    for (int line = 0; line < legendLines; line++) {
      var legend = new Legend(svg, 16, 18 + line * LINE);
      for (String name :
          orderings.stream().skip((long) line * NAMES_PER_LINE).limit(NAMES_PER_LINE).toList()) {
        legend.add(colour(orderings.indexOf(name)), name);
      }
    }
    for (int cell = 0; cell < shown.size(); cell++) {
      Comparison comparison = shown.get(cell);
      int row = cell / columns;
      double x = (cell % columns) * width;
      double y = top + row * height;
      String title = comparison.graph.objectives().size() + " objectives";
      svg.text(x + width / 2 + 24, y + 16, title, "font-weight", "bold", "text-anchor", "middle");
      Axis across = Axis.of("expansions (%)", 0, 100);
      Axis up = Axis.of("solutions found (%)", 0, 100);
      var panel = new Panel(svg, x, y + LINE / 2, width, height - LINE, across, up);
      for (var entry : comparison.summaries().entrySet()) {
        Summary summary = entry.getValue();
        String colour = colour(orderings.indexOf(entry.getKey()));
        panel.line(PERCENTS, summary.best(), colour, "2 4");
        panel.line(PERCENTS, summary.curve(), colour, "none");
      }
    }
    return svg;
  }

  /** The first ordering beyond the paper's five is black, so that it stands out. */
  private static String colour(int ordering) {
    return Svg.PALETTE.get(List.of(0, 5, 1, 2, 3, 6, 4).get(ordering % Svg.PALETTE.size()));
  }
}
