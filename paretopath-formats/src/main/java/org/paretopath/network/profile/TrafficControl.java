package org.paretopath.network.profile;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.elements.Tags;

/**
 * A traffic signal or a stop sign on a node.
 *
 * @param isSignal false for a stop sign
 * @param facing the directions of travel that the tags name; empty if they name none
 * @param minorOnly whether it spares the major road of its junction
 */
public record TrafficControl(boolean isSignal, Set<Direction> facing, boolean minorOnly) {
  /** The mean over red and green, with braking and starting. */
  private static final double SIGNAL_SECONDS = 15;

  private static final double STOP_SECONDS = 5;

  /** Returns null for any other node. */
  public static @Nullable TrafficControl of(Tags node) {
    String kind = node.get("highway");
    if (!kind.equals("traffic_signals") && !kind.equals("stop")) {
      return null;
    }
    Set<Direction> facing =
        switch (node.first(List.of(kind + ":direction", "direction"))) {
          case "forward" -> Set.of(Direction.FORWARD);
          case "backward" -> Set.of(Direction.BACKWARD);
          case "both" -> Set.of(Direction.values());
          default -> Set.of();
        };
    return new TrafficControl(!kind.equals("stop"), facing, node.get("stop").equals("minor"));
  }

  public double seconds() {
    return isSignal ? SIGNAL_SECONDS : STOP_SECONDS;
  }
}
