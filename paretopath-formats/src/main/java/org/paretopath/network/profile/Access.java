package org.paretopath.network.profile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.elements.Tags;
import org.paretopath.network.formula.Measures;

/** Whether a traveller may pass, from the least strict to the most. */
public enum Access {
  ALLOWED,
  /** Only on a trip that starts, stops or ends there. */
  DESTINATION,
  FORBIDDEN;

  private static final Set<String> ALLOWING =
      Set.of(
          "yes",
          "designated",
          "official",
          "permissive",
          "public",
          "open",
          "discouraged",
          "dismount",
          "optional_sidepath",
          "true",
          "1",
          "opposite",
          "lane",
          "shoulder",
          "tolerated",
          "mtb");
  private static final Set<String> LOCAL =
      Set.of("destination", "customers", "customer", "visitors");

  /**
   * Reads a value, or a list such as {@code agricultural;destination}. One that is not known names
   * somebody else.
   */
  static @Nullable Access of(String value) {
    if (value.isEmpty() || value.equals("unknown")) {
      return null;
    }
    Access access = FORBIDDEN;
    for (String part : value.toLowerCase(Locale.ROOT).split("[;,]", -1)) {
      if (ALLOWING.contains(part.strip())) {
        return ALLOWED;
      }
      access = LOCAL.contains(part.strip()) ? DESTINATION : access;
    }
    return access;
  }

  /**
   * Reads a traveller's keys, of which the most specific decides. The general {@code access} tag
   * can only close: {@code access=yes} does not put cars on a footway.
   *
   * @param suffixes such as ":forward", and then none
   */
  static Access of(
      Tags tags, Mode mode, List<String> suffixes, Access usual, Conditions conditions) {
    Access worst = ALLOWED;
    for (int i = 0; i <= mode.keys.size(); i++) {
      boolean isGeneral = i == mode.keys.size();
      for (String suffix : suffixes) {
        String key = (isGeneral ? "access" : mode.keys.get(i)) + suffix;
        for (String value : conditions.values(tags, key)) {
          worst = worst.and(of(value));
        }
        Access stated = of(tags.get(key));
        if (stated != null) {
          return worst.and(stated).and(isGeneral ? usual : null);
        }
      }
    }
    return worst.and(usual);
  }

  /** Whether a car exceeds a limit such as {@code maxwidth}. */
  static boolean isTooSmallForCars(Tags tags, Conditions conditions) {
    for (Limit limit : LIMITS) {
      if (limit.isBelow(tags.get(limit.key))
          || conditions.values(tags, limit.key).stream().anyMatch(limit::isBelow)) {
        return true;
      }
    }
    return false;
  }

  private static final List<Limit> LIMITS =
      Conditions.CAR.entrySet().stream()
          .flatMap(
              size ->
                  Stream.of("", ":physical")
                      .map(suffix -> new Limit("max" + size.getKey() + suffix, size.getValue())))
          .toList();

  private record Limit(String key, double car) {
    boolean isBelow(String text) {
      BigDecimal value = Measures.parse(text);
      return value != null && value.signum() > 0 && value.doubleValue() < car;
    }
  }

  Access and(@Nullable Access other) {
    return other != null && other.compareTo(this) > 0 ? other : this;
  }
}
