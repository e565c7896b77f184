package org.paretopath.network.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Earth;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.geo.Polylines;

/** Some edges' stated lengths beside the places of their ends, to check one against the other. */
public final class LengthSample {
  public static final LengthSample NONE = new LengthSample(null);

  private static final int MAX_EDGES = 1000;

  /** Edges that span less are as short as streets in degrees, whatever their lengths say. */
  private static final double STREET_IN_DEGREES = 0.015;

  private static final double MAX_SPREAD = 1.5;

  private final List<Edge> edges = new ArrayList<>();
  private final @Nullable LengthUnit unit;

  private record Edge(double length, double[] ends) {}

  private LengthSample(@Nullable LengthUnit unit) {
    this.unit = unit;
  }

  public static LengthSample of(
      NumberColumn lengths, @Nullable LengthUnit unit, EdgeList rows, Drawing drawing) {
    var sample = new LengthSample(unit);
    for (int row = 0; row < rows.size(); row += 1 + rows.size() / MAX_EDGES) {
      double[] ends = drawing.straightLine(rows.tail(row), rows.head(row));
      if (lengths.coordinate(row) > 0 && Polylines.planarLength(ends) > 0) {
        sample.edges.add(new Edge(lengths.coordinate(row), ends));
      }
    }
    return sample;
  }

  /**
   * Whether the lengths follow the distances in the plane, at a scale that rules degrees out.
   * Made-up lengths follow nothing, and prove nothing.
   */
  boolean showsPlanar() {
    if (edges.isEmpty()) {
      return false;
    }
    double[] perUnit = sorted(edge -> edge.length / Polylines.planarLength(edge.ends));
    double span = median(sorted(edge -> Polylines.planarLength(edge.ends)));
    boolean proportional =
        (edges.size() > 1 || unit != null)
            && perUnit[3 * perUnit.length / 4] < MAX_SPREAD * perUnit[perUnit.length / 4];
    LengthUnit fitting = fittingUnit(Crs.WGS84);
    return proportional
        && span > STREET_IN_DEGREES
        && (fitting == null || (unit != null && fitting != unit));
  }

  /** Returns the unit in which the lengths fit the coordinates, the stated one first, or null. */
  public @Nullable LengthUnit fittingUnit(Crs crs) {
    if (edges.isEmpty() || !crs.isOnEarth()) {
      return null;
    }
    double ratio = median(sorted(edge -> edge.length / Earth.metres(crs.toDegrees(edge.ends))));
    if (unit != null && unit.fits(ratio)) {
      return unit;
    }
    return Arrays.stream(LengthUnit.values())
        .filter(other -> other.fits(ratio))
        .min(Comparator.comparingDouble(other -> Math.abs(Math.log(ratio * other.metres))))
        .orElse(null);
  }

  private double[] sorted(ToDoubleFunction<Edge> measure) {
    return edges.stream().mapToDouble(measure).sorted().toArray();
  }

  private static double median(double[] sorted) {
    return sorted[sorted.length / 2];
  }
}
