package org.paretopath.network.elevation;

import java.io.IOException;
import org.paretopath.formats.InputException;

/** A source of heights. */
public interface Ground {
  /** Stands for the height of a point that lies outside all files. */
  double OUTSIDE = Double.POSITIVE_INFINITY;

  /** Returns each point's height in metres: NaN in a void, and where the latitude is NaN. */
  double[] heights(double[] lats, double[] lons) throws IOException;

  InputException error(String reason);
}
