package org.paretopath.network.profile;

import static org.paretopath.network.profile.Mode.BIKE;
import static org.paretopath.network.profile.Mode.CAR;
import static org.paretopath.network.profile.Mode.FOOT;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.elements.Tags;

/** The values of {@code highway} that can be travelled, major ones first, with their defaults. */
public enum RoadClass {
  MOTORWAY(110, 18, 5, CAR),
  MOTORWAY_LINK(60, 18, 5, CAR),
  TRUNK(85, 18, 4, CAR, BIKE, FOOT),
  TRUNK_LINK(50, 18, 4, CAR, BIKE, FOOT),
  PRIMARY(65, 18, 3, CAR, BIKE, FOOT),
  PRIMARY_LINK(45, 18, 3, CAR, BIKE, FOOT),
  SECONDARY(55, 18, 2, CAR, BIKE, FOOT),
  SECONDARY_LINK(40, 18, 2, CAR, BIKE, FOOT),
  TERTIARY(45, 18, 1.5, CAR, BIKE, FOOT),
  TERTIARY_LINK(35, 18, 1.5, CAR, BIKE, FOOT),
  UNCLASSIFIED(35, 18, 1, CAR, BIKE, FOOT),
  ROAD(30, 18, 1, CAR, BIKE, FOOT),
  RESIDENTIAL(30, 18, 0.5, CAR, BIKE, FOOT),
  SERVICE(15, 14, 0.3, CAR, BIKE, FOOT),
  LIVING_STREET(10, 10, 0.2, CAR, BIKE, FOOT),
  BUSWAY(30, 18, 1),
  TRACK(15, 12, 0, BIKE, FOOT),
  CYCLEWAY(10, 18, 0, BIKE),
  PATH(10, 10, 0, BIKE, FOOT),
  BRIDLEWAY(10, 10, 0),
  PEDESTRIAN(10, 10, 0, FOOT),
  FOOTWAY(10, 10, 0, FOOT),
  PLATFORM(10, 5, 0, FOOT),
  CORRIDOR(10, 5, 0, FOOT),
  ELEVATOR(2, 2, 0, FOOT),
  STEPS(2, 2, 0, FOOT);

  private static final Map<String, RoadClass> BY_TAG = new HashMap<>();

  static {
    for (RoadClass roadClass : values()) {
      BY_TAG.put(roadClass.name().toLowerCase(Locale.ROOT), roadClass);
    }
  }

  final double carKmh;
  final double bikeKmh;
  final double stress;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<Mode> openTo;

  RoadClass(double carKmh, double bikeKmh, double stress, Mode... openTo) {
    this.carKmh = carKmh;
    this.bikeKmh = bikeKmh;
    this.stress = stress;
    this.openTo = List.of(openTo);
  }

  static @Nullable RoadClass of(String highway) {
    return BY_TAG.get(highway);
  }

  /** Returns a way's class, if it has one. Piers and platforms need no {@code highway} tag. */
  public static @Nullable RoadClass of(Tags way) {
    boolean isDeck =
        way.get("man_made").equals("pier")
            || way.get("railway").equals("platform")
            || way.get("public_transport").equals("platform");
    return isDeck && way.get("highway").isEmpty() ? PLATFORM : of(way.get("highway"));
  }

  @SuppressWarnings("EnumOrdinal") // The constants are in that order.
  int rank() {
    return ordinal();
  }

  /** Returns 0 for public streets, 1 for service roads, 2 for tracks and 3 for paths. */
  public int tier() {
    return switch (this) {
      case SERVICE, BUSWAY -> 1;
      case TRACK -> 2;
      default -> isOpenTo(CAR) ? 0 : 3;
    };
  }

  boolean isOpenTo(Mode mode) {
    return openTo.contains(mode);
  }

  boolean isMotorway() {
    return this == MOTORWAY || this == MOTORWAY_LINK;
  }
}
