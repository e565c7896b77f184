package org.paretopath.network.profile;

import java.util.List;

/** Along a way's order of nodes, or against it. */
public enum Direction {
  FORWARD(":forward"),
  BACKWARD(":backward");

  /** What limits a key to this direction, as in {@code maxspeed:forward}. */
  final String suffix;

  /** That, and then none. */
  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  final List<String> suffixes;

  Direction(String suffix) {
    this.suffix = suffix;
    suffixes = List.of(suffix, "");
  }
}
