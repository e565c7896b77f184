package org.paretopath.network.raster;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;
import org.paretopath.network.crs.Crs;

/**
 * Where a raster's square cells lie. It travels in the properties of the raster's graph.
 *
 * @param left the x of the first cell's outer corner, and {@code top} its y
 * @param crs text that {@link Crs#parse} takes; empty if the raster has no known place on the Earth
 * @param stated the system as a GeoTIFF would state it, even if it is not known; see {@code
 *     GeoKeys}
 */
public record Georeference(
    int rows, int columns, double left, double top, double size, String crs, String stated) {
  private static final String CORNER = "raster corner";
  private static final String STATED = "raster system";

  /** Warping leaves noise in the last digits of a cell size. */
  private static final MathContext SIZE_DIGITS = new MathContext(12);

  /** Corners that lie less than this share of a cell apart are the same. */
  private static final double SAME = 1e-3;

  /**
   * Returns that of a graph, which must be a raster's. One that was made in memory has a plain one.
   */
  public static Georeference of(Graph graph) {
    Grid grid = graph.grid().orElseThrow();
    Map<String, String> properties = graph.metadata().properties();
    double size = grid.cellSize().doubleValue();
    Geometry geometry = graph.geometry().orElseThrow();
    String[] corner =
        properties
            .getOrDefault(
                CORNER, (geometry.x(0) - size / 2) + " " + (geometry.y(0) + size / 2) + " " + size)
            .split(" ", -1);
    return new Georeference(
        grid.rows(),
        grid.columns(),
        Double.parseDouble(corner[0]),
        Double.parseDouble(corner[1]),
        Double.parseDouble(corner[2]),
        properties.getOrDefault(Crs.PROPERTY, ""),
        properties.getOrDefault(STATED, ""));
  }

  Map<String, String> properties() {
    Map<String, String> properties =
        new HashMap<>(Map.of(CORNER, left + " " + top + " " + size, STATED, stated));
    if (!crs.isEmpty()) {
      properties.put(Crs.PROPERTY, crs);
    }
    return properties;
  }

  /** Returns these cells in another system. */
  public Georeference in(String newCrs, String newStated) {
    return new Georeference(rows, columns, left, top, size, newCrs, newStated);
  }

  /** Returns the system, anew, since one thread at a time may use it. */
  public Crs system() {
    if (crs.isEmpty()) {
      return Crs.PLANAR;
    }
    Crs system = Crs.parse(crs);
    // The first point settles the datum's shift.
    system.toDegrees(middle());
    return system;
  }

  double[] middle() {
    return new double[] {left + size * columns / 2, top - size * rows / 2};
  }

  BigDecimal cellSize() {
    return BigDecimal.valueOf(size).round(SIZE_DIGITS).stripTrailingZeros();
  }

  /** Returns the x and y of a cell's centre. */
  public double[] centre(int cell) {
    int row = cell / columns;
    return new double[] {left + size * (cell % columns + 0.5), top - size * (row + 0.5)};
  }

  /** Returns the cell that holds a point, or -1. The raster's own border belongs to it. */
  public int cellAt(double x, double y) {
    double column = (x - left) / size;
    double row = (top - y) / size;
    return column >= 0 && column <= columns && row >= 0 && row <= rows
        ? Math.min(rows - 1, (int) row) * columns + Math.min(columns - 1, (int) column)
        : -1;
  }

  /** Returns whether two rasters have the same cells, as far as their systems are known. */
  boolean matches(Georeference other) {
    double drift = Math.abs(size - other.size) * Math.max(rows, columns);
    boolean same =
        rows == other.rows
            && columns == other.columns
            && Math.max(drift, Math.hypot(left - other.left, top - other.top)) <= SAME * size;
    if (!same || crs.isEmpty() || other.crs.isEmpty() || crs.equals(other.crs)) {
      return same;
    }
    // One system has many spellings, so they are compared by where they put a point.
    double[] here = system().toDegrees(middle());
    double[] there = other.system().toDegrees(middle());
    return Earth.metres(here[1], here[0], there[1], there[0]) <= Math.max(2, size / 2);
  }

  /** Returns the left, the bottom, the right and the top. */
  public List<String> extent() {
    return Stream.of(left, top - size * rows, left + size * columns, top)
        .map(Georeference::plain)
        .toList();
  }

  /** Returns the options with which gdalwarp makes another raster match this one. */
  String warpOptions() {
    return (crs.matches("\\w+:\\d+") ? "-t_srs " + crs + " " : "")
        + "-te %s -ts %s %s".formatted(String.join(" ", extent()), columns, rows);
  }

  /** Spells a coordinate without an exponent. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return "%s by %s cells of %s from %s,%s%s"
        .formatted(
            columns,
            rows,
            plain(size),
            plain(left),
            plain(top),
            crs.matches("\\w+:\\d+") ? " in " + crs : "");
  }
}
