package org.paretopath.network.profile;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.paretopath.network.elements.Tags;

/** Decides who can pass a node, and where a toll is paid. */
public final class Barriers {
  private static final Set<String> PASSED_BY_ALL =
      Set.of(
          "arch",
          "border_control",
          "bump_gate",
          "cattle_grid",
          "coupure",
          "entrance",
          "gate",
          "hampshire_gate",
          "height_restrictor",
          "kerb",
          "lift_gate",
          "sally_port",
          "sliding_beam",
          "sliding_gate",
          "swing_gate",
          "toll_booth");
  private static final Set<String> PASSED_ON_FOOT =
      Set.of("full-height_turnstile", "kissing_gate", "stile", "turnstile");
  private static final Set<String> PASSED_BY_NONE =
      Set.of(
          "cable_barrier",
          "city_wall",
          "ditch",
          "fence",
          "guard_rail",
          "handrail",
          "hedge",
          "retaining_wall",
          "wall",
          "wire_fence",
          "yes");

  /** On these nodes, access tags are about crossing the road, or about something beside it. */
  private static final List<String> ABOUT_OTHER_THINGS =
      List.of(
          "crossing",
          "railway",
          "public_transport",
          "amenity",
          "shop",
          "tourism",
          "leisure",
          "emergency",
          "traffic_sign");

  private Barriers() {}

  public static Access access(Tags node, Mode mode, Conditions conditions) {
    boolean isBarrier = node.isSet("barrier");
    boolean onRoad =
        isBarrier
            || node.get("amenity").equals("parking_entrance")
            || (ABOUT_OTHER_THINGS.stream().noneMatch(node::isSet)
                && !node.get("highway").matches("crossing|traffic_signals|bus_stop|stop|give_way"));
    if (!onRoad) {
      return Access.ALLOWED;
    }
    if ((mode == Mode.CAR && Access.isTooSmallForCars(node, conditions))
        || (isBarrier && conditions.closesAtTimes(node, isTollBooth(node)))) {
      return Access.FORBIDDEN;
    }
    boolean passable =
        !isBarrier
            || fits(node.get("barrier"), mode)
            || Objects.requireNonNullElse(Access.of(node.get("access")), Access.FORBIDDEN)
                != Access.FORBIDDEN;
    return Access.of(
        node,
        mode,
        List.of(""),
        passable && !node.isYes("locked") ? Access.ALLOWED : Access.FORBIDDEN,
        conditions);
  }

  public static boolean isTollBooth(Tags node) {
    return (node.get("barrier").equals("toll_booth") || node.get("highway").equals("toll_gantry"))
        && !RoadRules.isFreeForCars(node);
  }

  /** Most barriers on a way, such as bollards and chains, are there to keep cars out. */
  private static boolean fits(String kind, Mode mode) {
    return switch (mode) {
      case CAR -> PASSED_BY_ALL.contains(kind);
      case BIKE -> !PASSED_BY_NONE.contains(kind) && !PASSED_ON_FOOT.contains(kind);
      case FOOT -> !PASSED_BY_NONE.contains(kind);
    };
  }
}
