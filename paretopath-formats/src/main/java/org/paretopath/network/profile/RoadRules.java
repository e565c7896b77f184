package org.paretopath.network.profile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.elements.TagRule;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.profile.Road.Bed;
import org.paretopath.network.text.Durations;

/** Turns a way's tags into a {@link Road} for one mode. */
public final class RoadRules {
  private static final double WALKING_KMH = 5;
  private static final double STEPS_KMH = 2.5;
  private static final double FERRY_KMH = 15;
  private static final double UNPAVED_CAR_KMH = 30;
  private static final double UNPAVED_BIKE_KMH = 12;

  /** A lane that is posted at 100 km/h still cannot be driven like a highway. */
  private static final double MOST_ABOVE_CLASS_SPEED = 2;

  private static final Set<String> UNPAVED =
      Set.of("unpaved", "gravel", "pebblestone", "dirt", "earth", "ground", "grass", "mud", "sand");
  private static final Set<String> EASY_TRAILS = Set.of("", "strolling", "hiking");
  private static final Set<String> CLIMBS =
      Set.of("demanding_alpine_hiking", "difficult_alpine_hiking");
  private static final Set<String> RESERVED_SERVICES = Set.of("emergency_access", "bus", "taxi");
  private static final List<String> SIDEWALK_KEYS =
      List.of("sidewalk", "sidewalk:both", "sidewalk:left", "sidewalk:right");
  private static final Set<String> SIDEWALKS = Set.of("yes", "both", "left", "right");
  private static final List<String> TOLL_KEYS =
      List.of("toll:motorcar", "toll:motor_vehicle", "toll");

  private final Mode mode;
  private final Conditions conditions;
  private final TagRule<Road> known = new TagRule<>(way -> Optional.ofNullable(decide(way)));

  public RoadRules(Mode mode, Conditions conditions) {
    this.mode = mode;
    this.conditions = conditions;
  }

  public static boolean isFerry(Tags way) {
    return way.get("route").equals("ferry") || way.get("route").equals("shuttle_train");
  }

  /** Returns the seconds of a ferry's {@code duration}, where a bare number is minutes; or NaN. */
  public static double seconds(Tags ferry) {
    String text = ferry.get("duration");
    BigDecimal seconds =
        Durations.seconds(
            text.matches("[\\d.]+")
                ? text + "min"
                : text.matches("\\d+:\\d+") ? text + ":00" : text);
    return seconds == null || seconds.signum() == 0 ? Double.NaN : seconds.doubleValue();
  }

  /** Whether the tags say that cars pay nothing, or that only lorries do. */
  static boolean isFreeForCars(Tags tags) {
    String toll = tags.first(TOLL_KEYS);
    return toll.equals("no")
        || (toll.isEmpty() && (tags.isYes("toll:hgv") || tags.isYes("toll:N3")));
  }

  /** Returns null for a way that the mode cannot use in either direction. */
  public @Nullable Road read(Tags way) {
    return known.apply(way).orElse(null);
  }

  private @Nullable Road decide(Tags way) {
    if (isFerry(way)) {
      return ferry(way);
    }
    RoadClass roadClass = RoadClass.of(way);
    if (roadClass == null || !isPassable(way, roadClass)) {
      return null;
    }
    // vehicle=yes admits no bikes to a motorway or to steps; only bicycle=yes does.
    boolean needsOwnKey =
        roadClass.isMotorway()
            ? mode != Mode.CAR
            : roadClass == RoadClass.STEPS && mode == Mode.BIKE;
    if (needsOwnKey && way.get(mode.ownKey()).isEmpty()) {
      return null;
    }
    boolean open =
        (roadClass.isOpenTo(mode) && suits(way)) || (mode == Mode.FOOT && hasSidewalk(way));
    boolean isBuilt =
        way.isSet("tunnel") || way.isSet("bridge") || way.get("man_made").equals("pier");
    Bed bed = isBuilt ? Bed.STRUCTURE : Bed.GROUND;
    double stress = roadClass.stress * exposure(way);
    return road(way, open, direction -> kmh(way, roadClass, direction), stress, bed);
  }

  private @Nullable Road ferry(Tags way) {
    RoadClass carries = RoadClass.of(way.get("ferry"));
    boolean namesOnlyPassengers =
        Access.of(way.get("foot")) == Access.ALLOWED
            || Access.of(way.get("bicycle")) == Access.ALLOWED;
    boolean open =
        mode == Mode.CAR
            ? carries == null ? !namesOnlyPassengers : carries.isOpenTo(mode)
            : way.get("route").equals("ferry");
    return road(way, open, direction -> FERRY_KMH, 0, Bed.WATER);
  }

  private @Nullable Road road(
      Tags way, boolean openByDefault, ToDoubleFunction<Direction> kmh, double stress, Bed bed) {
    if (conditions.closesAtTimes(way, bed == Bed.WATER)
        || (mode == Mode.CAR && Access.isTooSmallForCars(way, conditions))) {
      return null;
    }
    Function<Direction, Road.Passage> passage =
        direction -> {
          Access access =
              Access.of(
                  way,
                  mode,
                  direction.suffixes,
                  openByDefault ? Access.ALLOWED : Access.FORBIDDEN,
                  conditions);
          // Whoever takes a ferry is its customer.
          return access == Access.FORBIDDEN || !OneWay.allows(way, mode, direction, conditions)
              ? Road.Passage.CLOSED
              : new Road.Passage(
                  bed == Bed.WATER ? Access.ALLOWED : access,
                  kmh.applyAsDouble(direction),
                  mode == Mode.CAR && charges(way, direction));
        };
    Road.Passage forward = passage.apply(Direction.FORWARD);
    Road.Passage backward = passage.apply(Direction.BACKWARD);
    int rank = Objects.requireNonNullElse(RoadClass.of(way), RoadClass.ROAD).rank();
    return forward.isOpen() || backward.isOpen()
        ? new Road(
            forward,
            backward,
            bed == Bed.WATER ? seconds(way) : Double.NaN,
            stress,
            isFreeForCars(way),
            rank,
            bed)
        : null;
  }

  private boolean charges(Tags way, Direction direction) {
    for (String general : TOLL_KEYS) {
      for (String suffix : direction.suffixes) {
        String key = general + suffix;
        if (conditions.values(way, key).contains("yes") || !way.get(key).isEmpty()) {
          return way.isSet(key) || conditions.values(way, key).contains("yes");
        }
      }
    }
    return false;
  }

  /** Access tags say what is legal, so none of them opens a way that the mode cannot manage. */
  private boolean isPassable(Tags way, RoadClass roadClass) {
    if (way.isYes("impassable")
        || way.get("status").equals("impassable")
        || CLIMBS.contains(way.get("sac_scale"))
        || way.isSet("via_ferrata_scale")
        || way.get("climbing").equals("route")) {
      return false;
    }
    return mode != Mode.CAR || (roadClass != RoadClass.STEPS && !isTooRoughForWheels(way));
  }

  private static boolean isTooRoughForWheels(Tags way) {
    return way.get("smoothness").equals("impassable");
  }

  private static boolean hasSidewalk(Tags way) {
    return SIDEWALK_KEYS.stream().map(way::get).anyMatch(SIDEWALKS::contains);
  }

  private boolean suits(Tags way) {
    return switch (mode) {
      case CAR -> !RESERVED_SERVICES.contains(way.get("service"));
      case BIKE -> !way.isYes("motorroad") && EASY_TRAILS.contains(way.get("sac_scale"));
      case FOOT -> !way.isYes("motorroad");
    };
  }

  private double kmh(Tags way, RoadClass roadClass, Direction direction) {
    if (mode == Mode.FOOT) {
      return roadClass == RoadClass.STEPS ? STEPS_KMH : WALKING_KMH;
    }
    double limit = SpeedLimits.kmh(way, direction);
    boolean unpaved = UNPAVED.contains(way.get("surface"));
    if (mode == Mode.CAR) {
      double usual = roadClass.carKmh;
      double speed = limit > 0 ? Math.min(limit, usual * MOST_ABOVE_CLASS_SPEED) : usual;
      return unpaved ? Math.min(speed, UNPAVED_CAR_KMH) : speed;
    }
    double speed = limit > 0 ? Math.min(limit, roadClass.bikeKmh) : roadClass.bikeKmh;
    if (way.get("bicycle").equals("dismount") || isTooRoughForWheels(way)) {
      return Math.min(speed, WALKING_KMH);
    }
    return unpaved ? Math.min(speed, UNPAVED_BIKE_KMH) : speed;
  }

  /** Returns the share of a road's stress that is left by a cycle track, lane or sidewalk. */
  private double exposure(Tags way) {
    if (mode == Mode.FOOT) {
      return hasSidewalk(way) ? 0.5 : 1;
    }
    double exposure = 1;
    if (mode == Mode.BIKE) {
      for (String key : OneWay.CYCLEWAY_KEYS) {
        exposure =
            switch (way.get(key)) {
              case "track", "opposite_track" -> 0.25;
              case "lane", "opposite_lane" -> Math.min(exposure, 0.5);
              default -> exposure;
            };
      }
    }
    return exposure;
  }
}
