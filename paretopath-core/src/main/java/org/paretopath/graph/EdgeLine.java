package org.paretopath.graph;

import java.util.Arrays;

/**
 * An edge as it is drawn: its tail, its shape and its head, with their heights. An end without
 * coordinates has NaN for them. A fraction is a share of the length, counted from the tail.
 */
public final class EdgeLine {
  /** The point of a line that is nearest to another one, and how far apart the two are. */
  public record Projection(double fraction, double x, double y, double distance) {}

  private static final double FULL_TURN = 360;

  private final boolean geographic;
  private final double[] xy;

  /** Empty where they are unknown. */
  private final double[] heights;

  private EdgeLine(boolean geographic, double[] xy, double[] heights) {
    this.geographic = geographic;
    this.xy = xy;
    this.heights = heights;
  }

  /** Returns the line of an edge in a graph that has coordinates. */
  public static EdgeLine of(Graph graph, int edge) {
    Geometry geometry = graph.geometry().orElseThrow();
    double[] shape = geometry.shape(edge);
    double[] xy = new double[shape.length + 4];
    xy[0] = geometry.x(graph.tail(edge));
    xy[1] = geometry.y(graph.tail(edge));
    System.arraycopy(shape, 0, xy, 2, shape.length);
    xy[xy.length - 2] = geometry.x(graph.head(edge));
    xy[xy.length - 1] = geometry.y(graph.head(edge));
    return new EdgeLine(geometry.isGeographic(), xy, geometry.heights(edge));
  }

  /** Returns a line without heights through x, y, x, y, …. The array is kept. */
  public static EdgeLine through(double[] xy, boolean geographic) {
    return new EdgeLine(geographic, xy, new double[0]);
  }

  /** Returns the number of points, at least two. */
  public int size() {
    return xy.length / 2;
  }

  /** Returns a point's longitude, or its planar x. */
  public double x(int point) {
    return xy[2 * point];
  }

  /** Returns a point's latitude, or its planar y. */
  public double y(int point) {
    return xy[2 * point + 1];
  }

  /** Returns a point's height in metres, or NaN. */
  public double height(int point) {
    return heights.length == 0 ? Double.NaN : heights[point];
  }

  /** Returns the length: in metres on a geographic graph, and NaN if an end has no coordinates. */
  public double length() {
    return distancesFromTail()[size() - 1];
  }

  /** Returns the points as x, y, x, y, …. */
  public double[] points() {
    return xy.clone();
  }

  /** Returns the metres that the line rises in all; 0 without heights. */
  public double ascent() {
    return sumOfRises(1);
  }

  /** Returns the metres that the line falls in all; 0 without heights. */
  public double descent() {
    return sumOfRises(-1);
  }

  private double sumOfRises(int sign) {
    double sum = 0;
    for (int i = 1; i < heights.length; i++) {
      sum += Math.max(0, sign * (heights[i] - heights[i - 1]));
    }
    return sum;
  }

  /** Returns the part between two fractions, of which the first is not the greater. */
  public EdgeLine cut(double from, double to) {
    if (from == 0 && to == 1) {
      return this;
    }
    double[] along = distancesFromTail();
    double start = from * along[size() - 1];
    double end = to * along[size() - 1];
    int first = segmentAt(along, start);
    int last = segmentAt(along, end);
    int size = last - first + 2;
    var part =
        new EdgeLine(
            geographic,
            Arrays.copyOfRange(xy, 2 * first, 2 * (first + size)),
            heights.length == 0 ? heights : Arrays.copyOfRange(heights, first, first + size));
    part.moveTo(0, this, first, share(along, first, start));
    part.moveTo(size - 1, this, last, share(along, last, end));
    return part;
  }

  /** Returns the nearest point of the line. Its distance is NaN if an end has no coordinates. */
  public Projection nearest(double x, double y) {
    // Near the point, a degree of longitude is this much shorter than one of latitude.
    double shrink = geographic ? Math.cos(Math.toRadians(y)) : 1;
    int segment = 0;
    double share = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 1 < size(); i++) {
      double toX = shrink * east(x(i), x);
      double toY = y - y(i);
      double stepX = shrink * east(x(i), x(i + 1));
      double stepY = y(i + 1) - y(i);
      double squared = stepX * stepX + stepY * stepY;
      double t = squared == 0 ? 0 : Math.max(0, Math.min(1, (toX * stepX + toY * stepY) / squared));
      double gap = Math.hypot(toX - t * stepX, toY - t * stepY);
      if (gap < least) {
        least = gap;
        segment = i;
        share = t;
      }
    }
    double[] along = distancesFromTail();
    double length = along[size() - 1];
    double reached = along[segment] + share * (along[segment + 1] - along[segment]);
    double footX = xAt(segment, share);
    double footY = yAt(segment, share);
    return new Projection(
        length == 0 ? 0 : Math.min(1, reached / length),
        footX,
        footY,
        Double.isNaN(length) ? Double.NaN : distance(x, y, footX, footY));
  }

  private void moveTo(int point, EdgeLine whole, int segment, double share) {
    xy[2 * point] = whole.xAt(segment, share);
    xy[2 * point + 1] = whole.yAt(segment, share);
    if (heights.length > 0) {
      heights[point] = between(whole.height(segment), whole.height(segment + 1), share);
    }
  }

  private double xAt(int segment, double share) {
    double x = share == 1 ? x(segment + 1) : x(segment) + share * east(x(segment), x(segment + 1));
    return geographic ? Math.IEEEremainder(x, FULL_TURN) : x;
  }

  private double yAt(int segment, double share) {
    return between(y(segment), y(segment + 1), share);
  }

  private static double between(double first, double second, double share) {
    return share == 1 ? second : first + share * (second - first);
  }

  /** Returns the step from one x to another, across the antimeridian if that is shorter. */
  private double east(double from, double to) {
    return geographic ? Math.IEEEremainder(to - from, FULL_TURN) : to - from;
  }

  private double distance(double x1, double y1, double x2, double y2) {
    return geographic ? Earth.metres(y1, x1, y2, x2) : Math.hypot(x2 - x1, y2 - y1);
  }

  /** Returns how far along the line each point lies, in the unit of {@link #length}. */
  public double[] distancesFromTail() {
    double[] along = new double[size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + distance(x(i - 1), y(i - 1), x(i), y(i));
    }
    return along;
  }

  private static int segmentAt(double[] along, double distance) {
    int segment = 0;
    while (segment + 2 < along.length && along[segment + 1] < distance) {
      segment++;
    }
    return segment;
  }

  private static double share(double[] along, int segment, double distance) {
    double length = along[segment + 1] - along[segment];
    return length == 0 ? 0 : Math.min(1, (distance - along[segment]) / length);
  }
}
