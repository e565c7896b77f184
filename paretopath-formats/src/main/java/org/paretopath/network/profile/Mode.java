package org.paretopath.network.profile;

import java.util.List;
import java.util.Locale;

/** A way to travel, with its access keys from the most specific to the most general. */
public enum Mode {
  CAR(0, "motorcar", "motor_vehicle", "vehicle"),
  BIKE(4.5, "bicycle", "vehicle"),
  FOOT(6, "foot");

  /** Naismith's hour per 600 m on foot, and an hour per 800 m by bike. */
  public final double secondsPerMetreClimbed;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  final List<String> keys;

  Mode(double secondsPerMetreClimbed, String... keys) {
    this.secondsPerMetreClimbed = secondsPerMetreClimbed;
    this.keys = List.of(keys);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String ownKey() {
    return keys.get(0);
  }
}
