package org.paretopath.formats.internal.read;

import java.util.Arrays;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.crs.Crs;
import org.paretopath.graph.Earth;
import org.paretopath.graph.GraphBuilder;

/** Gathers where states lie, decides what the coordinates mean, and hands them on in WGS 84. */
public final class Drawing {
  private final Reading reading;
  private InputFile file;
  private double[] points = new double[0];
  private int placed;
  private Crs crs = Crs.UNKNOWN;

  public Drawing(InputFile file, Reading reading) {
    this.file = file;
    this.reading = reading;
  }

  /** Takes a file's word for what the coordinates mean, unless it has none. */
  public void stated(Crs stated, InputFile source) {
    file = source;
    crs = stated.isUnknown() ? crs : stated;
  }

  /** Places a state, unless it already has a place or a coordinate is NaN. */
  public void place(int state, double x, double y) {
    if (isPlaced(state) || Double.isNaN(x + y)) {
      return;
    }
    if (2 * state >= points.length) {
      int old = points.length;
      points = Arrays.copyOf(points, Math.max(2 * state + 2, 2 * old));
      Arrays.fill(points, old, points.length, Double.NaN);
    }
    points[2 * state] = x;
    points[2 * state + 1] = y;
    placed++;
  }

  private boolean isPlaced(int state) {
    return state >= 0 && 2 * state < points.length && !Double.isNaN(points[2 * state]);
  }

  /** Whether a state already lies somewhere else. */
  public boolean contradicts(int state, double x, double y) {
    return isPlaced(state) && squaredDistance(state, x, y) > 0;
  }

  /** Places an edge's ends at those of its line, where they have no place yet. */
  public void placeEnds(int tail, int head, double[] line) {
    if (line.length >= 4) {
      boolean backward = runsBackward(tail, head, line);
      place(backward ? head : tail, line[0], line[1]);
      place(backward ? tail : head, line[line.length - 2], line[line.length - 1]);
    }
  }

  /** Whether a line runs from an edge's head to its tail. */
  public boolean runsBackward(int tail, int head, double[] line) {
    double lastX = line[line.length - 2];
    double lastY = line[line.length - 1];
    return squaredDistance(tail, lastX, lastY) + squaredDistance(head, line[0], line[1])
        < squaredDistance(tail, line[0], line[1]) + squaredDistance(head, lastX, lastY);
  }

  /** Returns the line between two states, or no points if one has no place. */
  public double[] straightLine(int tail, int head) {
    return isPlaced(tail) && isPlaced(head)
        ? new double[] {
          points[2 * tail], points[2 * tail + 1], points[2 * head], points[2 * head + 1]
        }
        : new double[0];
  }

  private double squaredDistance(int state, double x, double y) {
    if (!isPlaced(state)) {
      return 0;
    }
    double dx = points[2 * state] - x;
    double dy = points[2 * state + 1] - y;
    return dx * dx + dy * dy;
  }

  /** Decides what the coordinates mean: by --crs, else by the file's word, else by their values. */
  public Crs settle(LengthSample lengths) throws InputException {
    Crs given = reading.givenCrs();
    if (placed == 0 && !given.isUnknown()) {
      throw file.error("--crs says what coordinates mean, but there are none");
    }
    crs = placed == 0 ? Crs.PLANAR : checked(given.isUnknown() ? crs : given, lengths);
    if (crs.isReprojected()) {
      reading.note("the coordinates are reprojected from " + crs.name() + " to WGS 84");
    }
    return crs;
  }

  private Crs checked(Crs stated, LengthSample lengths) throws InputException {
    double maxX = 0;
    double maxY = 0;
    boolean fractional = false;
    boolean nearOrigin = false;
    for (int i = 0; i < points.length; i += 2) {
      if (!Double.isNaN(points[i])) {
        maxX = Math.max(maxX, Math.abs(points[i]));
        maxY = Math.max(maxY, Math.abs(points[i + 1]));
        fractional |= points[i] % 1 != 0 || points[i + 1] % 1 != 0;
        nearOrigin |= Math.abs(points[i]) <= 1 && Math.abs(points[i + 1]) <= 1;
      }
    }
    boolean fitsDegrees = Earth.contains(maxY, maxX);
    // Drawings and layouts lie around 0, 0, where the Earth has only sea.
    boolean likeDegrees = fitsDegrees && fractional && !nearOrigin;
    if (stated.isUnknown()) {
      return likeDegrees ? degreesUnlessContradicted(lengths) : Crs.PLANAR;
    } else if (stated.isAngular() && !fitsDegrees) {
      if (Earth.contains(maxX, maxY)) {
        throw file.error("a latitude reaches " + maxY + "; are latitude and longitude swapped?");
      } else if (!reading.givenCrs().isUnknown()) {
        throw file.error("the coordinates are too large for the degrees of " + stated.name());
      }
      reading.warn(
          file.name()
              + ": the coordinates are too large for degrees, and count"
              + " as planar; name their system with --crs");
      return Crs.PLANAR;
    } else if (stated.isReprojected() && !stated.isAngular() && likeDegrees) {
      reading.warn(
          "%s: the coordinates look like degrees, but are read as %s; see --crs"
              .formatted(file.name(), stated.name()));
    }
    return stated;
  }

  private Crs degreesUnlessContradicted(LengthSample lengths) {
    if (lengths.showsPlanar()) {
      reading.note("x and y are planar, as degrees would not fit the edges' lengths; see --crs");
      return Crs.PLANAR;
    }
    reading.note("x and y are taken as longitude and latitude; see --crs");
    return Crs.WGS84;
  }

  /** Forgets the places, but not what coordinates mean, so that states can be numbered anew. */
  public void clear() {
    points = new double[0];
    placed = 0;
  }

  /** Hands the states' places to the builder, after {@link #settle}. */
  public void drawStates(GraphBuilder builder, int stateCount) throws InputException {
    builder.geographic(crs.isOnEarth());
    for (int state = 0; state < stateCount; state++) {
      if (isPlaced(state)) {
        try {
          double[] point = crs.toDegrees(points[2 * state], points[2 * state + 1]);
          builder.coordinates(state, point[0], point[1]);
        } catch (IllegalArgumentException outside) {
          throw file.error(outside.getMessage() + "; name the right system with --crs");
        }
      }
    }
    if (placed > 0 && placed < stateCount) {
      reading.warn(
          "%s gives no coordinates for %d of the %d states"
              .formatted(file.name(), stateCount - placed, stateCount));
    }
  }
}
