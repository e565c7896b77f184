package org.paretopath.app.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.paretopath.app.svg.Panel;
import org.paretopath.app.svg.Svg;

/**
 * A fair sample of a stream of points, small enough to draw. The same stream gives the same one.
 */
final class PointSample {
  static final int SIZE = 10_000;

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<double[]> points = new ArrayList<>();
  private long seen;

  void add(double[] point) {
    long position = seen < SIZE ? seen : random.nextLong(seen + 1);
    seen++;
    if (position == points.size() && position < SIZE) {
      points.add(point);
    } else if (position < SIZE) {
      points.set((int) position, point);
    }
  }

  List<double[]> points() {
    return points;
  }

  /** Draws the points that lie on a panel as one path, with at most one dot a pixel. */
  void draw(Svg svg, Panel panel, int across, int up, double width, String colour) {
    var path = new StringBuilder();
    Set<String> drawn = new HashSet<>();
    for (double[] point : points) {
      if (panel.holds(point[across], point[up])) {
        String dot =
            "M" + Math.round(panel.x(point[across])) + " " + Math.round(panel.y(point[up]));
        if (drawn.add(dot)) {
          path.append(dot).append("h0");
        }
      }
    }
    svg.element(
        "path", "d", path, "stroke", colour, "stroke-width", width, "stroke-linecap", "round");
  }
}
