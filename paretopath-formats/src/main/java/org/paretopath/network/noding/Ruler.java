package org.paretopath.network.noding;

import org.paretopath.graph.Earth;
import org.paretopath.network.crs.Crs;

/**
 * Measures short distances in a layer's own coordinates, where a point that was snapped to a line
 * lies on it. In metres, or in the coordinates' unit if they have no place on the Earth.
 */
final class Ruler {
  private static final double METRES_PER_DEGREE = Math.toRadians(Earth.RADIUS);

  final boolean angular;
  final double perY;

  /** Takes a projection's scale at one point of the layer. */
  Ruler(Crs crs, double x, double y) {
    angular = crs.isAngular();
    perY = angular ? METRES_PER_DEGREE : crs.metresPerUnit(x, y);
  }

  double perX(double y) {
    return angular ? perY * Math.max(1e-6, Math.cos(Math.toRadians(y))) : perY;
  }

  /** Returns the distance from a line's start to each of its points. */
  double[] distancesAlong(double[] line) {
    double[] along = new double[line.length / 2];
    for (int i = 2; i < line.length; i += 2) {
      along[i / 2] = along[i / 2 - 1] + distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
    }
    return along;
  }

  double length(double[] line) {
    return distancesAlong(line)[line.length / 2 - 1];
  }

  double distance(double x1, double y1, double x2, double y2) {
    double dx = (x2 - x1) * perX((y1 + y2) / 2);
    double dy = (y2 - y1) * perY;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
