package org.paretopath.app.serve.map;

import java.util.stream.IntStream;
import org.paretopath.graph.Geometry;

/** The bounding boxes of many lines, measured from the corner of the graph's bounds. */
final class Boxes {
  private final Bounds origin;
  private final Geometry geometry;

  /** By line: left, bottom, right and top. A pass over a country's takes a few milliseconds. */
  private final float[] boxes;

  Boxes(int count, Bounds origin, Geometry geometry) {
    this.origin = origin;
    this.geometry = geometry;
    boxes = new float[4 * count];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = i % 4 < 2 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
    }
  }

  /** Widens a line's box by x, y, x, y, …. */
  void include(int line, double... points) {
    for (int i = 0; i < points.length; i += 2) {
      if (Lines.isPlaced(points[i], points[i + 1])) {
        float x = (float) origin.fromLeft(points[i], geometry);
        float y = (float) (points[i + 1] - origin.bottom());
        boxes[4 * line] = Math.min(boxes[4 * line], x);
        boxes[4 * line + 1] = Math.min(boxes[4 * line + 1], y);
        boxes[4 * line + 2] = Math.max(boxes[4 * line + 2], x);
        boxes[4 * line + 3] = Math.max(boxes[4 * line + 3], y);
      }
    }
  }

  IntStream meeting(Bounds box) {
    double left = box.left() - origin.left();
    double bottom = box.bottom() - origin.bottom();
    double right = box.right() - origin.left();
    double top = box.top() - origin.bottom();
    return IntStream.range(0, boxes.length / 4)
        .filter(
            i ->
                boxes[4 * i] <= right
                    && boxes[4 * i + 1] <= top
                    && boxes[4 * i + 2] >= left
                    && boxes[4 * i + 3] >= bottom);
  }

  /** Returns whether a line reaches over more than one cell of a grid. */
  boolean leavesItsCell(int line, double cell) {
    return cell == 0
        || Math.floor(boxes[4 * line] / cell) != Math.floor(boxes[4 * line + 2] / cell)
        || Math.floor(boxes[4 * line + 1] / cell) != Math.floor(boxes[4 * line + 3] / cell);
  }

  double span(int line) {
    return Math.max(
        boxes[4 * line + 2] - boxes[4 * line], boxes[4 * line + 3] - boxes[4 * line + 1]);
  }
}
