package org.paretopath.network.raster;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.crs.Crs;

/**
 * The coordinates of a raster's cells: x at twice a cell's number, and y after that. Degrees are
 * worked out on first use and kept, since the routes of a front pass the same cells again and
 * again.
 */
final class Centres implements IntToDoubleFunction {
  private static final int PAGE = 128;

  private final Georeference place;
  private final Crs system;
  private final double[] @Nullable [] pages;

  Centres(Georeference place, Crs system) {
    this.place = place;
    this.system = system;
    pages = new double[system.isOnEarth() ? 2 * place.rows() * place.columns() / PAGE + 1 : 0][];
  }

  @Override
  public double applyAsDouble(int index) {
    return system.isOnEarth() ? degrees(index) : place.centre(index / 2)[index % 2];
  }

  private synchronized double degrees(int index) {
    double[] page = pages[index / PAGE];
    if (page == null) {
      page = new double[PAGE];
      Arrays.fill(page, Double.POSITIVE_INFINITY);
      pages[index / PAGE] = page;
    }
    if (page[index % PAGE] == Double.POSITIVE_INFINITY) {
      System.arraycopy(reproject(index / 2), 0, page, index % PAGE / 2 * 2, 2);
    }
    return page[index % PAGE];
  }

  /** The corners of a map of the world lie off the globe. */
  private double[] reproject(int cell) {
    try {
      return system.toDegrees(place.centre(cell));
    } catch (IllegalArgumentException outside) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }
}
