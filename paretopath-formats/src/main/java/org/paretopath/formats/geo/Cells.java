package org.paretopath.formats.geo;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Envelope;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.raster.Georeference;

/**
 * Turns {@code ROW:COL}, {@code LAT,LON} or {@code xy:X,Y} into a raster's cell. Safe to share
 * between threads.
 */
public final class Cells {
  private final Graph graph;
  private final Grid grid;
  private final Georeference place;
  private final Crs system;

  /** Takes the graph of a raster. */
  public Cells(Graph graph) {
    this.graph = graph;
    grid = graph.grid().orElseThrow();
    place = Georeference.of(graph);
    system = place.system();
  }

  /** Returns a text's place, or throws with a message for the user if that is no open cell. */
  Place place(String given) {
    String text = given.strip();
    if (graph.hasState(text)) {
      return open(text, graph.state(text), OptionalDouble.empty());
    }
    PointText point = PointText.parse(text).orElse(null);
    if (point != null && !system.isOnEarth()) {
      throw new IllegalArgumentException(
          "%s looks like LAT,LON, but the raster has no known coordinate system; give ROW:COL or xy:X,Y, or name it with %s"
              .formatted(text, ReadOptions.CRS));
    }
    double[] xy =
        point != null
            ? own(point.longitude(), point.latitude())
            : PointText.parseOwn(text).orElse(null);
    if (xy == null) {
      throw new IllegalArgumentException(
          "there is no cell '%s'; cells are ROW:COL, from 0:0 at the top left to %s"
              .formatted(text, graph.id(graph.stateCount() - 1)));
    }
    boolean swapped = point != null && cellAt(own(point.latitude(), point.longitude())) >= 0;
    return at(text, xy, swapped ? "; the order is LAT,LON" : "");
  }

  /** Likewise for a point in the graph's coordinates. */
  Place place(String text, double x, double y) {
    return at(text, own(x, y), "");
  }

  private Place at(String text, double[] xy, String hint) {
    int cell = cellAt(xy);
    if (cell < 0) {
      List<String> extent = place.extent();
      throw new IllegalArgumentException(
          "%s lies outside the raster, which runs from xy:%s,%s to xy:%s,%s%s"
              .formatted(text, extent.get(0), extent.get(1), extent.get(2), extent.get(3), hint));
    }
    double[] centre = place.centre(cell);
    return open(
        text,
        cell,
        OptionalDouble.of(
            Math.hypot(xy[0] - centre[0], xy[1] - centre[1]) * metresPerUnit(centre)));
  }

  private synchronized double metresPerUnit(double[] xy) {
    return system.metresPerUnit(xy[0], xy[1]);
  }

  /** Returns a point of the graph, which may be in degrees, in the raster's own coordinates. */
  public synchronized double[] own(double x, double y) {
    return system.isOnEarth() && !Earth.contains(y, x)
        ? new double[] {Double.NaN, Double.NaN}
        : system.fromDegrees(x, y);
  }

  /** Returns the cell at a point in the raster's own coordinates, or -1. */
  public int cellAt(double... xy) {
    return place.cellAt(xy[0], xy[1]);
  }

  private Place open(String text, int cell, OptionalDouble distance) {
    String id = graph.id(cell);
    if (!grid.isOpen(cell)) {
      throw new IllegalArgumentException(
          "%s is closed; %s"
              .formatted(
                  text.equals(id) ? "cell " + id : text + " lies in cell " + id + ", which",
                  nearestOpen(cell).stream()
                      .mapToObj(near -> "the nearest open cell is " + graph.id(near))
                      .findFirst()
                      .orElse("so are all the others")));
    }
    return new Place(id, distance);
  }

  /** Looks through ever larger squares around a cell. */
  public OptionalInt nearestOpen(int cell) {
    int row = cell / grid.columns();
    int column = cell % grid.columns();
    OptionalInt best = OptionalInt.empty();
    double least = Math.hypot(grid.rows(), grid.columns());
    for (int ring = 0; ring < least; ring++) {
      for (int r = Math.max(0, row - ring); r <= Math.min(grid.rows() - 1, row + ring); r++) {
        int step = Math.abs(r - row) == ring ? 1 : 2 * ring;
        for (int c = column - ring; c <= column + ring; c += step) {
          if (c >= 0
              && c < grid.columns()
              && grid.isOpen(r * grid.columns() + c)
              && Math.hypot(r - row, c - column) < least) {
            least = Math.hypot(r - row, c - column);
            best = OptionalInt.of(r * grid.columns() + c);
          }
        }
      }
    }
    return best;
  }

  /**
   * Returns the least x and y of the cells' centres in the graph's coordinates, and then the
   * greatest.
   */
  public double[] bounds() {
    return bounds(graph, 0, 0, grid.rows() - 1, grid.columns() - 1);
  }

  /** Likewise for the cells between two corners, which a map bends: so it follows their border. */
  static double[] bounds(Graph graph, int top, int left, int bottom, int right) {
    Geometry geometry = graph.geometry().orElseThrow();
    int width = graph.grid().orElseThrow().columns();
    var box = new Envelope();
    for (int row = top; row <= bottom; row++) {
      int step = row == top || row == bottom ? 1 : Math.max(1, right - left);
      for (int cell = row * width + left; cell <= row * width + right; cell += step) {
        if (!Double.isNaN(geometry.x(cell))) {
          box.expandToInclude(geometry.x(cell), geometry.y(cell));
        }
      }
    }
    return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
  }
}
