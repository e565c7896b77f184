package org.paretopath.graph;

/** Distances on the globe, by default on a sphere, which is within 0.6 % of the ellipsoid. */
public final class Earth {
  /** The mean radius in metres. */
  public static final double RADIUS = 6_371_008.8;

  private static final double EQUATOR_RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  private Earth() {}

  /** Returns the great-circle distance in metres between two points given in degrees. */
  public static double metres(double lat1, double lon1, double lat2, double lon2) {
    double north = Math.sin(Math.toRadians(lat2 - lat1) / 2);
    double east = Math.sin(Math.toRadians(lon2 - lon1) / 2);
    double shrink = Math.cos(Math.toRadians(lat1)) * Math.cos(Math.toRadians(lat2));
    return 2 * RADIUS * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
  }

  /** Returns the length of a line given as longitude, latitude, longitude, latitude, …. */
  public static double metres(double[] line) {
    double sum = 0;
    for (int i = 2; i < line.length; i += 2) {
      sum += metres(line[i - 1], line[i - 2], line[i + 1], line[i]);
    }
    return sum;
  }

  /**
   * Returns the length of a line on the WGS 84 ellipsoid, as a GIS measures it, less the gaps
   * between its parts. Each segment is taken as an arc over its chord.
   */
  public static double ellipsoidMetres(double[] line) {
    double sum = 0;
    double[] last = {Double.NaN, 0, 0};
    for (int i = 0; i < line.length; i += 2) {
      double sinLat = Math.sin(Math.toRadians(line[i + 1]));
      double normal = EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
      double fromAxis = normal * Math.cos(Math.toRadians(line[i + 1]));
      double[] point = {
        fromAxis * Math.cos(Math.toRadians(line[i])),
        fromAxis * Math.sin(Math.toRadians(line[i])),
        normal * (1 - ECCENTRICITY_SQUARED) * sinLat
      };
      double squared = 0;
      for (int axis = 0; axis < point.length; axis++) {
        squared += (point[axis] - last[axis]) * (point[axis] - last[axis]);
      }
      if (!Double.isNaN(squared)) {
        sum += 2 * RADIUS * Math.asin(Math.min(1, Math.sqrt(squared) / (2 * RADIUS)));
      }
      last = point;
    }
    return sum;
  }

  /** Returns a point in space, in metres. Nearness there has no seam at 180° or at the poles. */
  public static double[] inSpace(double lat, double lon) {
    double fromAxis = RADIUS * Math.cos(Math.toRadians(lat));
    return new double[] {
      fromAxis * Math.cos(Math.toRadians(lon)),
      fromAxis * Math.sin(Math.toRadians(lon)),
      RADIUS * Math.sin(Math.toRadians(lat))
    };
  }

  /** Returns whether these are a latitude and a longitude. */
  public static boolean contains(double lat, double lon) {
    return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
  }
}
