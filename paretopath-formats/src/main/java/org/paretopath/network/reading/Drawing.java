package org.paretopath.network.reading;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Earth;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.geo.Polylines;

/** Gathers where states lie, decides what the coordinates mean, and hands them on in WGS 84. */
public final class Drawing {
  private static final double LONGEST_ROAD_DEGREES = 0.5;

  private final Reading reading;
  private Source file;
  private double[] points = new double[0];
  private int placed;
  private Crs crs = Crs.UNKNOWN;

  public Drawing(Source file, Reading reading) {
    this.file = file;
    this.reading = reading;
  }

  /** Takes a file's word for what the coordinates mean, unless it has none. */
  public void stated(Crs stated, Source source) {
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

  /**
   * Places the states that have no place yet at the ends of their lines. A line may be drawn
   * against its ids, so a state goes where two of its lines meet.
   */
  public void placeEnds(EdgeList ends, List<double[]> lines) {
    var firstRows = new IntIntHashMap();
    for (int row = 0; row < lines.size(); row++) {
      double[] line = lines.get(row);
      for (int side = 0; side < 2 && line.length >= 4; side++) {
        int state = side == 0 ? ends.tail(row) : ends.head(row);
        if (!isPlaced(state) && !firstRows.putIfAbsent(state, row)) {
          placeWhereTheyMeet(state, lines.get(firstRows.get(state)), line);
        }
      }
    }
    for (int row = 0; row < lines.size(); row++) {
      double[] line = lines.get(row);
      int tail = ends.tail(row);
      int head = ends.head(row);
      if (line.length >= 4 && !(isPlaced(tail) && isPlaced(head))) {
        boolean backward = runsBackward(tail, head, line);
        place(backward ? head : tail, line[0], line[1]);
        place(backward ? tail : head, line[line.length - 2], line[line.length - 1]);
      }
    }
  }

  /** Two lines between the same places tell nothing. */
  private void placeWhereTheyMeet(int state, double[] line, double[] other) {
    int last = line.length - 2;
    double atStart = gap(line, 0, other);
    double atEnd = gap(line, last, other);
    if (4 * Math.min(atStart, atEnd) < Math.max(atStart, atEnd)) {
      int at = atStart < atEnd ? 0 : last;
      place(state, line[at], line[at + 1]);
    }
  }

  private static double gap(double[] line, int at, double[] other) {
    int last = other.length - 2;
    return Math.min(
        Math.abs(line[at] - other[0]) + Math.abs(line[at + 1] - other[1]),
        Math.abs(line[at] - other[last]) + Math.abs(line[at + 1] - other[last + 1]));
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
  public Crs settle(LengthSample lengths, EdgeList edges) throws InputException {
    Crs given = reading.givenCrs();
    if (placed == 0 && !given.isUnknown()) {
      throw file.error(ReadOptions.CRS + " says what coordinates mean, but there are none");
    }
    crs = placed == 0 ? Crs.PLANAR : checked(given.isUnknown() ? crs : given, lengths, edges);
    crs.refusal().ifPresent(reason -> reading.refusePlaces(file.name() + ": " + reason));
    reading.placedBy(crs);
    if (crs.isReprojected()) {
      reading.note("the coordinates are reprojected from " + crs.name() + " to WGS 84");
    }
    return crs;
  }

  private Crs checked(Crs stated, LengthSample lengths, EdgeList edges) throws InputException {
    double maxX = 0;
    double maxY = 0;
    boolean fractional = false;
    boolean nearOrigin = false;
    int any = 0;
    for (int i = 0; i < points.length; i += 2) {
      if (!Double.isNaN(points[i])) {
        any = 2 * i <= points.length || Double.isNaN(points[any]) ? i : any;
        maxX = Math.max(maxX, Math.abs(points[i]));
        maxY = Math.max(maxY, Math.abs(points[i + 1]));
        fractional |= points[i] % 1 != 0 || points[i + 1] % 1 != 0;
        nearOrigin |= Math.abs(points[i]) <= 1 && Math.abs(points[i + 1]) <= 1;
      }
    }
    boolean fitsDegrees = Earth.contains(maxY, maxX);
    // Drawings and layouts lie around 0, 0, where the Earth has only sea.
    boolean likeDegrees = fitsDegrees && fractional && !nearOrigin;
    boolean given = !reading.givenCrs().isUnknown();
    if (stated.isUnknown()) {
      return likeDegrees ? degreesUnlessContradicted(lengths, edges) : Crs.PLANAR;
    }
    // Layers of the Pacific count their longitudes to 360.
    else if (stated.isAngular()
        && !fitsDegrees
        && !(maxX <= 360 && maxY <= 90 && (given || areShort(edges)))) {
      if (Earth.contains(maxX, maxY)) {
        throw file.error("a latitude reaches " + maxY + "; are latitude and longitude swapped?");
      } else if (given) {
        throw file.error("the coordinates are too large for the degrees of " + stated.name());
      } else if (maxX <= 360 && maxY <= 90) {
        return Crs.unusable(
            "the coordinates may be degrees up to 360, or planar; say "
                + ReadOptions.CRS
                + " EPSG:4326 or "
                + ReadOptions.CRS
                + " planar");
      }
      reading.warn(
          file.name()
              + ": the coordinates are too large for degrees, and count as planar; name their system with "
              + ReadOptions.CRS);
      return Crs.PLANAR;
    } else if (stated.isReprojected() && !stated.isAngular() && likeDegrees && !given) {
      return Crs.unusable(
          "the coordinates look like degrees, but the file says "
              + stated.name()
              + "; say which with "
              + ReadOptions.CRS);
    }
    try {
      stated.toDegrees(points[any], points[any + 1]);
    } catch (IllegalArgumentException e) {
      return Crs.unusable(Reading.mending(e, file.name()));
    }
    return stated;
  }

  /** Whether the edges would be roads in degrees. On a floor plan, they would span countries. */
  private boolean areShort(EdgeList edges) {
    double[] spans =
        IntStream.iterate(0, row -> row < edges.size(), row -> row + 1 + edges.size() / 1000)
            .mapToDouble(
                row -> Polylines.planarLength(straightLine(edges.tail(row), edges.head(row))))
            .sorted()
            .toArray();
    return spans.length == 0 || spans[spans.length / 2] < LONGEST_ROAD_DEGREES;
  }

  private Crs degreesUnlessContradicted(LengthSample lengths, EdgeList edges) {
    if (lengths.showsPlanar()) {
      reading.note(
          "x and y are planar, as degrees would not fit the edges' lengths; see "
              + ReadOptions.CRS);
      return Crs.PLANAR;
    } else if (!areShort(edges) && lengths.fittingUnit(Crs.WGS84) == null) {
      return Crs.unusable(
          "nothing says whether the coordinates are degrees; say "
              + ReadOptions.CRS
              + " EPSG:4326 or "
              + ReadOptions.CRS
              + " planar");
    }
    reading.note("x and y are taken as longitude and latitude; see " + ReadOptions.CRS);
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
          throw file.error(
              outside.getMessage() + "; name the right system with " + ReadOptions.CRS);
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
