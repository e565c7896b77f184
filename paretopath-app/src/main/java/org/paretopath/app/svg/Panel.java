package org.paretopath.app.svg;

import java.math.BigDecimal;
import java.util.List;

/** One chart in a picture: two labelled axes with a grid, and marks placed by their values. */
public final class Panel {
  private static final double CHARACTER = 12 * Svg.CHARACTER_WIDTH;
  private static final double TOP_MARGIN = 12;
  private static final double BOTTOM_MARGIN = 48;
  private static final double LABEL_MARGIN = 36;
  private static final String GRID = "#e4e4e4";

  private final Svg svg;
  private final Axis across;
  private final Axis up;
  private final double left;
  private final double right;
  private final double top;
  private final double bottom;

  /** Draws the axes, with their labels, inside a cell of the picture. */
  public Panel(Svg svg, double x, double y, double width, double height, Axis across, Axis up) {
    this.svg = svg;
    this.across = across;
    this.up = up;
    left = x + LABEL_MARGIN + Math.max(4, up.tickLength()) * CHARACTER;
    right = x + width - Math.max(4, across.tickLength()) * CHARACTER / 2 - 4;
    top = y + TOP_MARGIN;
    bottom = y + height - BOTTOM_MARGIN;
    drawTicks();
    double middle = (top + bottom) / 2;
    String turn = "rotate(-90 " + Svg.number(x + 18) + " " + Svg.number(middle) + ")";
    svg.text((left + right) / 2, bottom + 38, fit(across, right - left), "text-anchor", "middle");
    svg.text(x + 18, middle, fit(up, bottom - top), "text-anchor", "middle", "transform", turn);
  }

  private static String fit(Axis axis, double length) {
    String label = axis.label();
    int most = (int) (length / CHARACTER);
    return label.codePointCount(0, label.length()) <= most
        ? label
        : label.substring(0, label.offsetByCodePoints(0, Math.max(1, most - 1))) + "…";
  }

  private void drawTicks() {
    List<BigDecimal> ticks = across.ticks();
    double spacing = (right - left) / (ticks.size() - 1);
    int labelEvery = (int) Math.ceil((across.tickLength() + 1) * CHARACTER / spacing);
    for (int i = 0; i < ticks.size(); i++) {
      double x = x(ticks.get(i).doubleValue());
      svg.element("line", "x1", x, "x2", x, "y1", top, "y2", bottom, "stroke", GRID);
      if (i % labelEvery == 0) {
        svg.text(x, bottom + 18, Axis.text(ticks.get(i)), "text-anchor", "middle");
      }
    }
    for (BigDecimal tick : up.ticks()) {
      double y = y(tick.doubleValue());
      svg.element("line", "x1", left, "x2", right, "y1", y, "y2", y, "stroke", GRID);
      svg.text(left - 8, y + 4, Axis.text(tick), "text-anchor", "end");
    }
    String corner = point(left, top) + point(left, bottom) + point(right, bottom);
    svg.element("polyline", "points", corner.strip(), "fill", "none", "stroke", "#666666");
  }

  /** Returns whether a point lies within the axes. */
  public boolean holds(double x, double y) {
    return x >= across.min() && x <= across.max() && y >= up.min() && y <= up.max();
  }

  /** Returns where a value lies across the picture. */
  public double x(double value) {
    return left + across.share(value) * (right - left);
  }

  /** Returns where a value lies down the picture. */
  public double y(double value) {
    return bottom - up.share(value) * (bottom - top);
  }

  public void dot(double x, double y, double radius, String colour) {
    svg.element("circle", "cx", x(x), "cy", y(y), "r", radius, "fill", colour);
  }

  /** Draws a dot that shows a hint when it is pointed at. */
  public void dot(double x, double y, double radius, String colour, String hint) {
    svg.hinted("circle", hint, "cx", x(x), "cy", y(y), "r", radius, "fill", colour);
  }

  /** Draws a line through the points, dashed as {@code stroke-dasharray} says, or "none". */
  public void line(double[] xs, double[] ys, String colour, String dashes) {
    var points = new StringBuilder();
    for (int i = 0; i < xs.length; i++) {
      points.append(point(x(xs[i]), y(ys[i])));
    }
    svg.element(
        "polyline",
        "points",
        points.toString().strip(),
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        2,
        "stroke-dasharray",
        dashes);
  }

  /** Fills the rectangle between two corners. */
  public void rect(double x1, double y1, double x2, double y2, String colour) {
    String corners =
        point(x(x1), y(y1)) + point(x(x2), y(y1)) + point(x(x2), y(y2)) + point(x(x1), y(y2));
    svg.element("polygon", "points", corners.strip(), "fill", colour);
  }

  private static String point(double x, double y) {
    return Svg.number(x) + "," + Svg.number(y) + " ";
  }
}
