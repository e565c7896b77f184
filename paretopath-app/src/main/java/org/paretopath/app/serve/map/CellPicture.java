package org.paretopath.app.serve.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.paretopath.formats.geo.Cells;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;
import org.paretopath.query.Query;

/** Draws a raster's layer as the page shows it. Safe to share between threads. */
public final class CellPicture {
  /** The most pixels along a side. */
  public static final int LONGEST_SIDE = 4096;

  // The bytes of a picture. The shades run from the cheapest to the dearest, up to 255.
  private static final int OUTSIDE = 0;
  private static final int CLOSED = 1;
  private static final int CHEAPEST = 2;
  private static final int SHADES = 254;

  /** Only every so many pixels are reprojected, and those between them are interpolated. */
  private static final int STRIDE = 16;

  private static final int SAMPLED_CELLS = 10_007;

  private final Graph graph;
  private final Grid grid;
  private final Cells cells;

  public CellPicture(Graph graph) {
    this.graph = graph;
    grid = graph.grid().orElseThrow();
    cells = new Cells(graph);
  }

  /** Returns a trip across the raster that is short enough to warm the search up. */
  public Query someTrip() {
    int side = Math.min(STRIDE * STRIDE, Math.min(grid.rows(), grid.columns()) - 1);
    int from = cells.nearestOpen(0).orElse(0);
    return Query.between(
        graph.id(from), graph.id(cells.nearestOpen(side * grid.columns() + side).orElse(from)));
  }

  /**
   * Returns a byte for each pixel, row by row from the top. On the globe, rows follow Web Mercator.
   */
  public byte[] draw(int objective, Bounds box, int width, int height) {
    long[] ranked = distinctValues(objective);
    byte[] pixels = new byte[width * height];
    double[][] below = points(box, width, height, 0);
    for (int top = 0; top < height; top += STRIDE) {
      double[][] above = below;
      below = points(box, width, height, top + STRIDE);
      for (int y = top; y < Math.min(height, top + STRIDE); y++) {
        double down = (y - top + 0.5) / STRIDE;
        for (int x = 0; x < width; x++) {
          int cell =
              cells.cellAt(between(above, below, x, down, 0), between(above, below, x, down, 1));
          pixels[y * width + x] = (byte) (cell < 0 ? OUTSIDE : shade(cell, objective, ranked));
        }
      }
    }
    return pixels;
  }

  /** Shades follow the values' ranks, so that a few barriers do not wash out all the rest. */
  private long[] distinctValues(int objective) {
    return IntStream.range(0, Math.min(SAMPLED_CELLS, graph.stateCount()))
        .map(
            i ->
                graph.stateCount() <= SAMPLED_CELLS
                    ? i
                    : (int) (i * 0x9E3779B9L % graph.stateCount()))
        .filter(grid::isOpen)
        .mapToLong(cell -> graph.cellValue(cell, objective))
        .sorted()
        .distinct()
        .toArray();
  }

  private int shade(int cell, int objective, long[] ranked) {
    if (!grid.isOpen(cell)) {
      return CLOSED;
    }
    int found = Arrays.binarySearch(ranked, graph.cellValue(cell, objective));
    int last = Math.max(1, ranked.length - 1);
    return CHEAPEST + Math.min(last, found < 0 ? ~found : found) * (SHADES - 1) / last;
  }

  /** Returns the raster's own coordinates along a row of pixels. */
  private double[][] points(Bounds box, int width, int height, int row) {
    double share = (double) row / height;
    double y = box.top() + share * (box.bottom() - box.top());
    boolean geographic = graph.geometry().orElseThrow().isGeographic();
    if (geographic) {
      double north = mercator(box.top()) + share * (mercator(box.bottom()) - mercator(box.top()));
      y = Math.toDegrees(Math.atan(Math.sinh(north)));
    }
    double[][] points = new double[width / STRIDE + 2][];
    for (int i = 0; i < points.length; i++) {
      double x = box.left() + (box.right() - box.left()) * i * STRIDE / width;
      points[i] = cells.own(geographic ? Math.IEEEremainder(x, 360) : x, y);
    }
    return points;
  }

  private static double mercator(double latitude) {
    return Math.log(Math.tan(Math.toRadians(45 + latitude / 2)));
  }

  private static double between(double[][] above, double[][] below, int x, double down, int axis) {
    int i = x / STRIDE;
    double across = (x % STRIDE + 0.5) / STRIDE;
    double upper = above[i][axis] + across * (above[i + 1][axis] - above[i][axis]);
    double lower = below[i][axis] + across * (below[i + 1][axis] - below[i][axis]);
    return upper + down * (lower - upper);
  }
}
