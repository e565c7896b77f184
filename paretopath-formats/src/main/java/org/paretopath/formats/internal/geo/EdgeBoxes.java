package org.paretopath.formats.internal.geo;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/**
 * Finds the edges whose bounding boxes meet a box. The first few questions are answered by a pass
 * over all edges, so that one route does not wait for an R-tree. Safe to share between threads.
 */
public final class EdgeBoxes {
  /** About as many passes as the tree takes to build. */
  private static final int PASSES = 12;

  private static final double HALF_TURN = 180;

  private final Graph graph;
  private final Geometry geometry;
  private int passes;
  private @Nullable HPRtree tree;

  public EdgeBoxes(Graph graph, Geometry geometry) {
    this.graph = graph;
    this.geometry = geometry;
  }

  /** Visits at least the edges within a distance of a point, in metres on a geographic graph. */
  public void near(double x, double y, double distance, IntConsumer visitor) {
    double up = geometry.isGeographic() ? Math.toDegrees(distance / Earth.RADIUS) : distance;
    double across = up;
    if (geometry.isGeographic()) {
      across /= Math.cos(Math.toRadians(Math.min(90, Math.abs(y) + up)));
      across = Math.abs(x) + across > HALF_TURN ? 2 * HALF_TURN : across;
    }
    meeting(new Envelope(x - across, x + across, y - up, y + up), visitor);
  }

  /** Visits the edges whose boxes meet this one. */
  public void meeting(Envelope box, IntConsumer visitor) {
    HPRtree built = tree();
    if (built != null) {
      built.query(box, edge -> visitor.accept((Integer) edge));
      return;
    }
    var bounds = new Envelope();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (measure(edge, bounds).intersects(box)) {
        visitor.accept(edge);
      }
    }
  }

  private synchronized @Nullable HPRtree tree() {
    if (tree == null && ++passes > PASSES) {
      tree = new HPRtree();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        Envelope bounds = measure(edge, new Envelope());
        if (!bounds.isNull()) {
          tree.insert(bounds, edge);
        }
      }
      tree.build();
    }
    return tree;
  }

  private Envelope measure(int edge, Envelope bounds) {
    bounds.setToNull();
    include(graph.tail(edge), bounds);
    include(graph.head(edge), bounds);
    double[] shape = geometry.shape(edge);
    for (int i = 0; i < shape.length; i += 2) {
      bounds.expandToInclude(shape[i], shape[i + 1]);
    }
    if (geometry.isGeographic() && bounds.getWidth() > HALF_TURN) {
      bounds.init(-HALF_TURN, HALF_TURN, bounds.getMinY(), bounds.getMaxY());
    }
    return bounds;
  }

  private void include(int state, Envelope bounds) {
    if (!Double.isNaN(geometry.x(state))) {
      bounds.expandToInclude(geometry.x(state), geometry.y(state));
    }
  }
}
