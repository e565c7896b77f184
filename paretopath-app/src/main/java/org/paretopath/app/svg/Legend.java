package org.paretopath.app.svg;

/** A row of colours and what they stand for. */
public final class Legend {
  private final Svg svg;
  private final double y;
  private double x;

  /** Starts the row at this point of its baseline. */
  public Legend(Svg svg, double x, double y) {
    this.svg = svg;
    this.x = x;
    this.y = y;
  }

  public Legend add(String colour, String label) {
    svg.element("circle", "cx", x + 5, "cy", y - 4, "r", 5, "fill", colour);
    svg.text(x + 15, y, label);
    x += 32 + label.length() * 12 * Svg.CHARACTER_WIDTH;
    return this;
  }
}
