package org.paretopath.app.text;

import java.math.BigDecimal;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;

/** Says in a sentence what an objective measures. */
public final class Meanings {
  private Meanings() {}

  /** Only a street map's objectives are ours; in other files, a name may stand for anything. */
  public static String of(Objective objective, Graph graph) {
    if (!objective.isSum()) {
      return unsummed(objective, graph);
    }
    if (graph.grid().isPresent()) {
      return "Each cell's “%s” times the length of the way through it, added up."
          .formatted(objective.name());
    }
    String profile = graph.metadata().properties().getOrDefault("profile", "");
    boolean hasClimb = graph.geometry().filter(Geometry::hasHeights).isPresent();
    return switch (profile.isEmpty() ? "" : objective.name()) {
      case "distance" -> "The length of the route.";
      case "time" -> time(profile, hasClimb);
      case "climb" -> "All the ascents added up. Descents do not count.";
      case "stress" ->
          "Distance among motor traffic, weighted by how busy such a road usually is: 0 on a path,"
              + " 0.5 in a residential street, 3 on a primary road."
              + (profile.equals("bike") ? " A cycle lane or track lowers it." : "")
              + (profile.equals("foot") ? " A sidewalk halves it." : "");
      case "toll" -> "Distance on toll roads, whatever the toll costs.";
      default -> onAnyGraph(objective);
    };
  }

  private static String unsummed(Objective cost, Graph graph) {
    if (cost.isBattery()) {
      return "The battery's charge at the start less that at the end. It holds %s, starts with %s, and never runs out on the way."
          .formatted(
              amount(cost.accrual().capacity(), cost), amount(cost.accrual().charge(), cost));
    }
    return switch (graph.metadata().properties().containsKey("profile") ? cost.name() : "") {
      case "steepest" -> "The steepest stretch of about 50 m uphill.";
      case "steepest_descent" -> "The steepest stretch of about 50 m downhill.";
      default -> "The greatest “%s” on any edge of the route.".formatted(cost.name());
    };
  }

  private static String amount(BigDecimal value, Objective cost) {
    return (value.toPlainString() + " " + cost.unit()).strip();
  }

  private static String time(String profile, boolean hasClimb) {
    String uphill = hasClimb ? ", and more uphill." : ".";
    return switch (profile) {
      case "bike" ->
          "Riding time at a steady pace for each kind of road and surface, with any waits at signals"
              + uphill;
      case "foot" -> "Walking time at 5 km/h" + uphill;
      default ->
          "Driving time at each road's speed limit or usual speed, with any waits at signals and without congestion.";
    };
  }

  private static String onAnyGraph(Objective objective) {
    String unit = objective.unit().isEmpty() ? "" : ", in " + objective.unit();

    return switch (objective.name()) {
      case "hops" -> "The number of edges on the route.";
      case "turns" -> "The number of junctions where the route turns by over 45°.";
      default ->
          "The graph's cost “%s”, added up along the route%s.".formatted(objective.name(), unit);
    };
  }
}
