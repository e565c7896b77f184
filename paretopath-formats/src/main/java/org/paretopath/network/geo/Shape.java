package org.paretopath.network.geo;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a row or a feature.
 *
 * @param xy x, y, x, y, …, with NaN, NaN between the parts of a multi-line or a polygon's rings
 * @param z the height of each of those points, or none at all
 * @param fault why it is no line, as the end of a sentence about it
 */
public record Shape(Kind kind, double[] xy, double[] z, String fault) {
  private static final double[] NONE = {};

  public static final Shape EMPTY = new Shape(Kind.EMPTY, NONE, NONE, "is missing");
  public static final Shape CURVE =
      damaged("has circular arcs; make them straight segments with ogr2ogr -nlt CONVERT_TO_LINEAR");

  /** The most points of one feature. */
  public static final int MAX_POINTS = 4_000_000;

  /**
   * Points and areas are sound shapes that no route can follow. DAMAGED may have been meant as a
   * line.
   */
  public enum Kind {
    LINE,
    EMPTY,
    POINT,
    AREA,
    DAMAGED
  }

  public static Shape damaged(String fault) {
    return new Shape(Kind.DAMAGED, NONE, NONE, fault);
  }

  /** Returns the one shape that the members of a collection make. */
  public static Shape of(List<Shape> members) {
    if (members.size() == 1) {
      return members.get(0);
    }
    var lines = new Builder();
    Shape other = EMPTY;
    for (Shape member : members) {
      if (member.kind == Kind.DAMAGED) {
        return member;
      } else if (member.kind == Kind.LINE) {
        lines.add(member);
      } else if (member.kind != Kind.EMPTY) {
        other = member;
      }
    }
    Shape line = lines.build(Kind.LINE);
    return line.kind == Kind.EMPTY
        ? other
        : other.kind == Kind.EMPTY ? line : damaged("mixes lines with other shapes");
  }

  /** Returns the points if this is a line, and otherwise none. */
  public double[] line() {
    return kind == Kind.LINE ? xy : NONE;
  }

  /** Collects the points of a shape, part by part. */
  public static final class Builder {
    private final DoubleArrayList xy = new DoubleArrayList();
    private @Nullable DoubleArrayList heights;
    private int partStart;
    private boolean lonePoint;
    private String fault = "";

    /** Adds a point, whose height may be NaN. */
    public void add(double x, double y, double z) {
      if (!Double.isFinite(x + y)) {
        fault = "has a coordinate that is not a number";
      } else if (xy.size() >= 2 * MAX_POINTS) {
        fault = "has more than the limit of " + MAX_POINTS + " points";
      } else {
        if (partStart > 0 && xy.size() == partStart) {
          append(Double.NaN, Double.NaN, Double.NaN);
          partStart = xy.size();
        }
        append(x, y, z);
      }
    }

    private void add(Shape line) {
      for (int i = 0; i < line.xy.length; i += 2) {
        if (Double.isNaN(line.xy[i])) {
          endPart();
        } else {
          add(line.xy[i], line.xy[i + 1], line.z.length == 0 ? Double.NaN : line.z[i / 2]);
        }
      }
      endPart();
    }

    private void append(double x, double y, double z) {
      heights = heights == null && !Double.isNaN(z) ? new DoubleArrayList() : heights;
      xy.add(x, y);
      while (heights != null && 2 * heights.size() < xy.size()) {
        heights.add(2 * heights.size() + 2 == xy.size() ? z : Double.NaN);
      }
    }

    public void endPart() {
      lonePoint |= xy.size() - partStart == 2;
      partStart = xy.size();
    }

    /** Returns the points as a line, as points or as the rings of an area. */
    public Shape build(Kind kind) {
      endPart();
      if (!fault.isEmpty() || (lonePoint && kind == Kind.LINE)) {
        return damaged(fault.isEmpty() ? "is a line of only one point" : fault);
      }
      String what =
          kind == Kind.LINE
              ? ""
              : kind == Kind.POINT ? "is a point, not a line" : "is a polygon, not a line";
      return xy.isEmpty()
          ? EMPTY
          : new Shape(kind, xy.toArray(), heights == null ? NONE : heights.toArray(), what);
    }
  }
}
