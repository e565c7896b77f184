package org.paretopath.network.profile;

import java.util.List;
import org.paretopath.network.elements.Tags;

/** Decides in which directions a mode may follow a way. */
public final class OneWay {
  static final List<String> CYCLEWAY_KEYS =
      List.of("cycleway", "cycleway:left", "cycleway:right", "cycleway:both");

  private OneWay() {}

  public static boolean allows(Tags way, Mode mode, Direction direction, Conditions conditions) {
    String conveying = way.get("conveying");
    if (!valueAllows(conveying.equals("yes") ? way.get("oneway") : conveying, direction)) {
      return false;
    }
    for (String key : mode.keys) {
      if (Access.of(way.get(key + direction.suffix)) == Access.ALLOWED) {
        return true;
      }
      if (!conditions.values(way, "oneway:" + key).stream()
          .allMatch(value -> valueAllows(value, direction))) {
        return false;
      }
      if (!way.get("oneway:" + key).isEmpty()) {
        return valueAllows(way.get("oneway:" + key), direction);
      }
      if (key.equals("bicycle") && hasContraflow(way, direction)) {
        return true;
      }
    }
    return mode == Mode.FOOT
        || (valueAllows(statedOrImplied(way), direction)
            && conditions.values(way, "oneway").stream()
                .allMatch(value -> valueAllows(value, direction)));
  }

  private static String statedOrImplied(Tags way) {
    boolean implied =
        way.get("highway").equals("motorway")
            || way.get("junction").equals("roundabout")
            || way.get("junction").equals("circular");
    return implied && way.get("oneway").isEmpty() ? "yes" : way.get("oneway");
  }

  /** A reversible road changes direction by a timetable, so neither direction can be relied on. */
  private static boolean valueAllows(String oneway, Direction direction) {
    return switch (oneway) {
      case "yes", "true", "1", "forward" -> direction == Direction.FORWARD;
      case "-1", "reverse", "backward" -> direction == Direction.BACKWARD;
      case "reversible" -> false;
      default -> true;
    };
  }

  private static boolean hasContraflow(Tags way, Direction direction) {
    for (String key : CYCLEWAY_KEYS) {
      String laneFlow = way.get(key + ":oneway");
      boolean laneGoesThisWay =
          way.isSet(key)
              && !way.get(key).equals("separate")
              && !laneFlow.isEmpty()
              && valueAllows(laneFlow, direction);
      if (laneGoesThisWay || way.get(key).startsWith("opposite")) {
        return true;
      }
    }
    return false;
  }
}
