package org.paretopath.formats.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Earth;
import org.paretopath.graph.MapFeature;
import org.paretopath.network.geo.KdTree;

/** The places of some rank or above, indexed by position. */
final class Settlements {
  /** OpenStreetMap's types of place, by how well people know them. Other types come after. */
  private static final List<String> TYPES =
      List.of("city", "town", "village", "borough", "suburb", "quarter", "hamlet", "neighbourhood");

  static final int VILLAGE = rank("village");
  static final int HAMLET = rank("hamlet");
  static final int OTHER = 8;

  private static final double NEAR_METRES = 10_000;

  private final List<MapFeature> places;
  private final @Nullable KdTree tree;

  /** Takes places in longitude and latitude. */
  Settlements(List<MapFeature> all, int lowestRank) {
    places = all.stream().filter(place -> rank(place.type()) <= lowestRank).toList();
    double[] points =
        places.stream()
            .map(place -> place.parts().get(0))
            .flatMapToDouble(at -> Arrays.stream(Earth.inSpace(at[1], at[0])))
            .toArray();
    tree = places.isEmpty() ? null : new KdTree(points);
  }

  /** Returns 0 for a city, and more for lesser places. */
  static int rank(String type) {
    return TYPES.contains(type) ? TYPES.indexOf(type) : OTHER;
  }

  /** Returns the name of the nearest, unless that is far away. */
  Optional<String> near(double x, double y) {
    if (tree == null || Double.isNaN(x)) {
      return Optional.empty();
    }
    MapFeature place = places.get(tree.nearest(Earth.inSpace(y, x)));
    double[] at = place.parts().get(0);
    return Earth.metres(y, x, at[1], at[0]) <= NEAR_METRES
        ? Optional.of(place.name())
        : Optional.empty();
  }
}
