package org.paretopath.network.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.paretopath.network.elements.Tags;

/** What a relation's tags ask of one mode. The most specific {@code restriction} key decides. */
public enum TurnRule {
  /** The relation's turn is forbidden. */
  NO,
  /** Every other turn is. */
  ONLY,

  /** It has no value that is known. */
  UNREADABLE,
  /** It is no restriction, or one for others. */
  NONE;

  private static final String KEY = "restriction";

  /** These say how to pass a red light, and leave the turn to the next key. */
  private static final Set<String> PRIORITIES = Set.of("give_way", "stop");

  public static boolean isRestriction(Tags relation) {
    return relation.get("type").equals(KEY) || relation.get("type").startsWith(KEY + ":");
  }

  public static TurnRule of(Tags relation, Mode mode, Conditions conditions) {
    List<String> keys = new ArrayList<>(mode.keys.stream().map(key -> KEY + ":" + key).toList());
    keys.add(KEY);
    // An older style names the vehicle in the type, as in type=restriction:hgv.
    if (mode == Mode.FOOT || !keys.contains(relation.get("type")) || isExcepted(relation, mode)) {
      return NONE;
    }
    if (conditions.areIgnored() && (relation.isSet("hour_on") || relation.isSet("day_on"))) {
      return NONE;
    }
    for (String key : keys) {
      String value = relation.get(key);
      boolean timed = value.contains("@");
      for (String atTimes : timed ? conditions.binding(value) : conditions.values(relation, key)) {
        if ((timed || ofValue(value).compareTo(ONLY) > 0)
            && ofValue(atTimes).compareTo(ONLY) <= 0) {
          return ofValue(atTimes);
        }
      }
      if (!value.isEmpty() && !PRIORITIES.contains(value)) {
        return timed ? NONE : ofValue(value);
      }
    }
    return relation.toMap().keySet().stream().anyMatch(key -> key.startsWith(KEY))
        ? NONE
        : UNREADABLE;
  }

  private static boolean isExcepted(Tags relation, Mode mode) {
    return Arrays.stream(relation.get("except").split("[;,]", -1))
        .map(String::strip)
        .anyMatch(mode.keys::contains);
  }

  private static TurnRule ofValue(String value) {
    if (value.endsWith("_on_red")) {
      return NONE;
    } else if (value.startsWith("no_")) {
      return NO;
    } else if (value.startsWith("only_")) {
      return ONLY;
    }
    return value.equals("none") ? NONE : UNREADABLE;
  }
}
