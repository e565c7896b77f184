package org.paretopath.app.serve.map;

/**
 * The part of the map that a page shows.
 *
 * @param pixel how wide a pixel is, in the graph's coordinates
 */
public record Window(Bounds box, double pixel) {
  /** Shows all there is. */
  public static final Window ALL =
      new Window(
          new Bounds(
              Double.NEGATIVE_INFINITY,
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY,
              Double.POSITIVE_INFINITY),
          0);
}
