package org.paretopath.network.geo;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.paretopath.graph.Earth;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Graph;

/**
 * Finds the lines whose bounding boxes meet a box. The first few questions are answered by a pass
 * over all lines, so that one route does not wait for an R-tree. Safe to share between threads.
 */
public final class LineIndex {
  /** About as many passes as the tree takes to build. */
  private static final int PASSES = 100;

  private static final double HALF_TURN = 180;

  private final boolean geographic;

  /** By line: its least x and y, and its greatest. */
  private final float[] boxes;

  private final Envelope bounds = new Envelope();
  private int passes;
  private @Nullable HPRtree tree;

  /** Takes the points of each line, some of which may be NaN. */
  public LineIndex(int count, IntFunction<double[]> lines, boolean geographic) {
    this.geographic = geographic;
    boxes = new float[4 * count];
    var box = new Envelope();
    for (int line = 0; line < count; line++) {
      double[] xy = lines.apply(line);
      box.setToNull();
      for (int i = 0; i < xy.length; i += 2) {
        if (!Double.isNaN(xy[i])) {
          box.expandToInclude(xy[i], xy[i + 1]);
        }
      }
      bounds.expandToInclude(box);
      boolean wraps = geographic && box.getWidth() > HALF_TURN;
      boxes[4 * line] =
          box.isNull() ? Float.NaN : Math.nextDown((float) (wraps ? -HALF_TURN : box.getMinX()));
      boxes[4 * line + 1] = Math.nextDown((float) box.getMinY());
      boxes[4 * line + 2] = Math.nextUp((float) (wraps ? HALF_TURN : box.getMaxX()));
      boxes[4 * line + 3] = Math.nextUp((float) box.getMaxY());
    }
  }

  public static LineIndex ofEdges(Graph graph) {
    return new LineIndex(
        graph.edgeCount(),
        edge -> EdgeLine.of(graph, edge).points(),
        graph.geometry().orElseThrow().isGeographic());
  }

  public Envelope bounds() {
    return bounds;
  }

  /** Returns at least the lines within a distance of a point, in metres if they are geographic. */
  public IntStream near(double x, double y, double distance) {
    double up = geographic ? Math.toDegrees(distance / Earth.RADIUS) : distance;
    double across = up;
    if (geographic) {
      across /= Math.cos(Math.toRadians(Math.min(90, Math.abs(y) + up)));
      across = Math.abs(x) + across > HALF_TURN ? 2 * HALF_TURN : across;
    }
    return meeting(new Envelope(x - across, x + across, y - up, y + up));
  }

  /** Returns the lines whose boxes meet this one, in their order. */
  public IntStream meeting(Envelope box) {
    IntStream.Builder found = IntStream.builder();
    HPRtree built = tree();
    if (built != null) {
      built.query(box, line -> found.add((Integer) line));
    }
    for (int i = 0; built == null && i < boxes.length; i += 4) {
      if (boxes[i] <= box.getMaxX()
          && boxes[i + 1] <= box.getMaxY()
          && boxes[i + 2] >= box.getMinX()
          && boxes[i + 3] >= box.getMinY()) {
        found.add(i / 4);
      }
    }
    return found.build().sorted();
  }

  private synchronized @Nullable HPRtree tree() {
    if (tree == null && ++passes > PASSES) {
      tree = new HPRtree();
      for (int i = 0; i < boxes.length; i += 4) {
        if (!Float.isNaN(boxes[i])) {
          tree.insert(new Envelope(boxes[i], boxes[i + 2], boxes[i + 1], boxes[i + 3]), i / 4);
        }
      }
      tree.build();
    }
    return tree;
  }
}
