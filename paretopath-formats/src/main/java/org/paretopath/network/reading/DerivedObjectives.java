package org.paretopath.network.reading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Accrual;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.graph.Relief;
import org.paretopath.network.elevation.Steepness;

/**
 * {@code hops}, {@code money}, {@code descent} and the steepest stretches. A file's own of that
 * name takes their place.
 */
public final class DerivedObjectives {
  private static final String HOPS = "hops";
  private static final String MONEY = "money";
  private static final String CLIMB = "climb";
  private static final String DESCENT = "descent";
  private static final String STEEPEST = "steepest";
  private static final String STEEPEST_DESCENT = "steepest_descent";
  private static final List<String> MONEY_SOURCES = List.of("distance", "time");

  private DerivedObjectives() {}

  /** Returns a file's objectives and those that can be derived from them. */
  static List<String> addedTo(List<String> inFile, boolean hasHeights) {
    List<String> all = new ArrayList<>(inFile);
    if (!hasIgnoringCase(inFile, HOPS)) {
      all.add(HOPS);
    }
    if (!hasIgnoringCase(inFile, MONEY) && inFile.containsAll(MONEY_SOURCES)) {
      all.add(MONEY);
    }
    for (String name : List.of(DESCENT, STEEPEST, STEEPEST_DESCENT)) {
      // With climb, a reader has dropped the roads whose heights it does not know.
      if (hasHeights && inFile.contains(CLIMB) && !hasIgnoringCase(inFile, name)) {
        all.add(name);
      }
    }
    return all;
  }

  /** The tariff of money is in the DIMACS road graphs' nameless units, and fits no others. */
  public static List<String> addedTo(List<String> inFile, Graph graph) {
    List<String> all =
        addedTo(inFile, graph.geometry().isPresent() && graph.geometry().get().hasHeights());
    for (Objective objective : graph.objectives()) {
      boolean otherUnit = MONEY_SOURCES.contains(objective.name()) && !objective.unit().isEmpty();
      if (otherUnit && !inFile.contains(MONEY)) {
        all.remove(MONEY);
      }
    }
    return all;
  }

  static List<String> sources(String derived) {
    return switch (derived) {
      case MONEY -> MONEY_SOURCES;
      case DESCENT, STEEPEST, STEEPEST_DESCENT -> List.of(CLIMB);
      default -> List.of();
    };
  }

  /** Says in brackets what a name that is not there would need, if that is known. */
  public static String hint(String missing) {
    return switch (missing) {
      case MONEY -> " (it needs a DIMACS road graph with distance and time)";
      case DESCENT, STEEPEST, STEEPEST_DESCENT ->
          " (it needs OpenStreetMap with "
              + ReadOptions.ELEVATION
              + ", or an index of that with climb)";
      case "grade" ->
          " (with OpenStreetMap and " + ReadOptions.ELEVATION + ", formulas can use it)";
      default -> "";
    };
  }

  /** Adds those of the wanted objectives that the graph lacks. */
  public static Graph derive(Graph graph, List<String> wanted) {
    Graph extended = graph;
    if (wanted.contains(HOPS) && !graph.objectiveNames().contains(HOPS)) {
      extended = extended.withObjective(new Objective(HOPS, "", 0, false), edge -> 1);
    }
    if (wanted.contains(MONEY) && !graph.objectiveNames().contains(MONEY)) {
      extended = extended.withObjective(new Objective(MONEY, "", 0, false), new Money(graph));
    }
    if (wanted.contains(DESCENT) && !graph.objectiveNames().contains(DESCENT)) {
      extended = withDescent(extended);
    }
    for (String name : List.of(STEEPEST, STEEPEST_DESCENT)) {
      if (wanted.contains(name) && !graph.objectiveNames().contains(name)) {
        extended =
            extended.withObjective(
                new Objective(name, "%", 0, false, Accrual.WORST_EDGE),
                new Steepness(graph, name.equals(STEEPEST))::of);
      }
    }
    return extended;
  }

  /**
   * The climb comes from more samples than the edge has heights, so the descent is taken from it.
   */
  private static Graph withDescent(Graph graph) {
    Geometry geometry = graph.geometry().orElseThrow();
    int climb = graph.objectiveIndex(CLIMB);
    int descent = graph.objectives().size();
    Graph extended =
        graph.withObjective(
            new Objective(DESCENT, "m", 1, false),
            edge -> {
              double[] heights = geometry.heights(edge);
              double rise = heights.length == 0 ? 0 : heights[heights.length - 1] - heights[0];
              return Math.max(0, Math.round(10 * (graph.cost(edge, climb).doubleValue() - rise)));
            });
    return extended.withRelief(
        DESCENT, edge -> new Relief(0, extended.cost(edge, descent).doubleValue()));
  }

  private static boolean hasIgnoringCase(List<String> names, String wanted) {
    for (String name : names) {
      if (name.equalsIgnoreCase(wanted)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The toll-and-fuel cost of the road benchmarks: ⌊d·r/10000⌋, with a rate r for each speed class
   * 10·d/t, rounded half up. The class is at least v exactly when 20·d ≥ (2v − 1)·t.
   */
  private static final class Money implements IntToLongFunction {
    private static final long FITS_PRODUCT = 1L << 48;

    private final Graph graph;
    private final int distance;
    private final int time;
    private final boolean whole;

    Money(Graph graph) {
      this.graph = graph;
      distance = graph.objectiveIndex("distance");
      time = graph.objectiveIndex("time");
      List<Objective> objectives = graph.objectives();
      whole = objectives.get(distance).decimals() == 0 && objectives.get(time).decimals() == 0;
    }

    @Override
    public long applyAsLong(int edge) {
      long d = graph.scaledCost(edge, distance);
      long t = graph.scaledCost(edge, time);
      if (whole && d < FITS_PRODUCT && t < FITS_PRODUCT) {
        return d * rate(t > 0 && 20 * d >= 19 * t, t > 0 && 20 * d >= 11 * t) / 10_000;
      }
      return ofDecimals(graph.cost(edge, distance), graph.cost(edge, time));
    }

    private static long ofDecimals(BigDecimal d, BigDecimal t) {
      BigDecimal rate = BigDecimal.valueOf(rate(reaches(d, t, 10), reaches(d, t, 6)), 4);
      return d.multiply(rate).setScale(0, RoundingMode.FLOOR).longValueExact();
    }

    private static boolean reaches(BigDecimal d, BigDecimal t, long speedClass) {
      BigDecimal threshold = t.multiply(BigDecimal.valueOf(2 * speedClass - 1));
      return t.signum() > 0 && d.multiply(BigDecimal.valueOf(20)).compareTo(threshold) >= 0;
    }

    private static long rate(boolean atLeastClass10, boolean atLeastClass6) {
      if (atLeastClass10) {
        return 19_471;
      }
      return atLeastClass6 ? 784 : 811;
    }
  }
}
