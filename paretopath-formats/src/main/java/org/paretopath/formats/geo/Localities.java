package org.paretopath.formats.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Earth;
import org.paretopath.graph.MapFeature;
import org.paretopath.network.geo.KdTree;

/** Says where places are: in which settlement and, where namesakes need it, by which landmark. */
final class Localities {
  private static final double FIRST_LOOK_METRES = 150;
  private static final double LAST_LOOK_METRES = 5000;

  /** More namesakes than this would use up the names of the landmarks near them. */
  private static final int MOST_TOLD_APART = 40;

  private final Settlements settlements;
  private final Settlements larger;
  private final List<Listing> landmarks;
  private final double[] points;
  private final @Nullable KdTree tree;

  /** Takes longitudes and latitudes. */
  Localities(List<MapFeature> places, List<Listing> landmarks) {
    settlements = new Settlements(places, Settlements.HAMLET);
    larger = new Settlements(places, Settlements.VILLAGE);
    this.landmarks = landmarks;
    points =
        landmarks.stream()
            .flatMapToDouble(at -> Arrays.stream(Earth.inSpace(at.y(), at.x())))
            .toArray();
    tree = landmarks.isEmpty() ? null : new KdTree(points);
  }

  Optional<String> settlementAt(double x, double y) {
    return settlements.near(x, y);
  }

  /** Returns places of one name, each with its locality. */
  List<Listing> locate(List<Listing> namesakes) {
    List<String> towns = namesakes.stream().map(this::settlementOf).toList();
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < towns.size(); i++) {
      counts.merge(towns.get(i), namesakes.get(i).isOffered() ? 1 : 0, Integer::sum);
    }
    List<Listing> located = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < towns.size(); i++) {
      Listing place = namesakes.get(i);
      String town = towns.get(i);
      taken.addAll(List.of(place.place().name(), town));
      Optional<String> landmark =
          counts.getOrDefault(town, 0) < 2
                  || place.rank() == Listing.NODE
                  || isOnlyTown(place, namesakes)
              ? Optional.empty()
              : landmarkBy(place, taken);
      if (counts.getOrDefault(town, 0) <= MOST_TOLD_APART) {
        landmark.ifPresent(taken::add);
      }
      located.add(place.in(landmark.map(name -> (town + " near " + name).strip()).orElse(town)));
    }
    return located;
  }

  private static boolean isOnlyTown(Listing place, List<Listing> namesakes) {
    return place.rank() <= Settlements.VILLAGE
        && namesakes.stream().filter(other -> other.rank() <= Settlements.VILLAGE).count() == 1;
  }

  private String settlementOf(Listing place) {
    if (place.rank() != Listing.NODE && place.rank() <= Settlements.VILLAGE) {
      return "";
    }
    boolean isSettlement = place.rank() != Listing.NODE && place.rank() < Settlements.OTHER;
    return (isSettlement ? larger : settlements)
        .near(place.x(), place.y())
        .filter(name -> !name.equals(place.place().name()))
        .orElse("");
  }

  private Optional<String> landmarkBy(Listing place, Set<String> taken) {
    if (tree == null || Double.isNaN(place.x())) {
      return Optional.empty();
    }
    double[] at = Earth.inSpace(place.y(), place.x());
    var best = new Nearest(taken, at);
    for (double reach = FIRST_LOOK_METRES; reach <= LAST_LOOK_METRES; reach *= 2) {

      tree.within(
          new double[] {at[0] - reach, at[1] - reach, at[2] - reach},
          new double[] {at[0] + reach, at[1] + reach, at[2] + reach},
          best);
      if (best.score <= reach) {
        break;
      }
    }
    return Optional.ofNullable(best.name);
  }

  /**
   * Keeps the best landmark whose name is not taken. One that fewer people know counts as farther.
   */
  private final class Nearest implements IntConsumer {
    private final Set<String> taken;
    private final double[] at;
    private double score = Double.POSITIVE_INFINITY;
    private @Nullable String name;

    Nearest(Set<String> taken, double[] at) {
      this.taken = taken;
      this.at = at;
    }

    @Override
    public void accept(int index) {
      double squared = 0;
      for (int axis = 0; axis < KdTree.AXES; axis++) {
        double offset = points[KdTree.AXES * index + axis] - at[axis];
        squared += offset * offset;
      }
      Listing landmark = landmarks.get(index);
      double obscurity =
          switch (landmark.rank()) {
            case Listing.STREET -> 4;
            case Listing.LANDMARK -> 2;
            case Listing.STATION -> 0.5;
            default -> 1;
          };
      if (obscurity * Math.sqrt(squared) < score && !taken.contains(landmark.place().name())) {
        score = obscurity * Math.sqrt(squared);
        name = landmark.place().name();
      }
    }
  }
}
