package org.paretopath.formats.geo;

/** Cuts the map into cells of about equal size on the ground, each known by a number. */
record Grid(double size, boolean geographic) {
  private static final double METRES_PER_DEGREE = 111_195;

  /** On a plane, the graph's unit stands for the metre. */
  static Grid ofMetres(double metres, boolean geographic) {
    return new Grid(geographic ? metres / METRES_PER_DEGREE : metres, geographic);
  }

  long cell(double x, double y) {
    return cell(x, y, 0, 0);
  }

  /** Returns the cell that lies so many cells to the east and north of a point. */
  long cell(double x, double y, int east, int north) {
    long row = (long) Math.floor(y / size) + north;
    double narrowing = geographic ? Math.cos(Math.toRadians((double) row * size)) : 1;
    return (row << Integer.SIZE) + (long) Math.floor(x * narrowing / size) + east;
  }
}
