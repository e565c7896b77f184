package org.paretopath.network.elevation;

import java.util.Arrays;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Graph;

/**
 * The steepest stretch of an edge, in whole per cent. Heights are known to a metre, so a stretch is
 * {@value #STRETCH} m long, and that of a shorter edge reaches into the road before and after it.
 */
public final class Steepness {
  private static final int STRETCH = 50;

  /** The cosine of the sharpest turn at a junction that still follows the same road. */
  private static final double STRAIGHT = 0.5;

  /** Ends a walk round a loop of edges without length. */
  private static final int MOST_EDGES = 32;

  private final Graph graph;

  /** 1 for uphill, -1 for downhill. */
  private final int sign;

  /** Metres of road, and what it rises over them. */
  private record Part(double metres, double rise) {}

  public Steepness(Graph graph, boolean uphill) {
    this.graph = graph;
    sign = uphill ? 1 : -1;
  }

  /** Returns 0 for an edge without heights. */
  public long of(int edge) {
    EdgeLine line = EdgeLine.of(graph, edge);
    double[] along = line.distancesFromTail();
    double length = along[along.length - 1];
    if (Double.isNaN(line.height(0)) || !(length > 0)) {
      return 0;
    }
    double slope = 0;
    if (length < STRETCH) {
      double rise = sign * (line.height(along.length - 1) - line.height(0));
      double missing = STRETCH - length;
      Part after = beyond(edge, true, missing / 2);
      Part before = beyond(edge, false, missing - after.metres);
      after = beyond(edge, true, missing - before.metres);
      // A level edge is not made steep by the steps that follow it.
      slope = Math.min((rise + sign * (before.rise + after.rise)) / STRETCH, (rise + 1) / length);
    }
    for (int i = 0; length >= STRETCH && i < along.length; i++) {
      for (double from : new double[] {along[i] - STRETCH, along[i]}) {
        if (from >= 0 && from + STRETCH <= length) {
          slope =
              Math.max(
                  slope,
                  sign
                      * (height(line, along, from + STRETCH) - height(line, along, from))
                      / STRETCH);
        }
      }
    }
    return Math.max(0, Math.round(100 * slope));
  }

  /** Follows the road on from an edge, or back, for at most so many metres. */
  private Part beyond(int edge, boolean forward, double metres) {
    double passed = 0;
    double rise = 0;
    int next = continuation(edge, forward);
    for (int count = 0; next >= 0 && passed < metres && count < MOST_EDGES; count++) {
      EdgeLine line = EdgeLine.of(graph, next);
      if (Double.isNaN(line.height(0))) {
        break;
      }
      double[] along = line.distancesFromTail();
      double length = along[along.length - 1];
      double taken = Math.min(length, metres - passed);
      double from = forward ? 0 : length - taken;
      rise += height(line, along, from + taken) - height(line, along, from);
      passed += taken;
      next = taken < length ? -1 : continuation(next, forward);
    }
    return new Part(passed, rise);
  }

  /** Returns the only way on, or else the straightest if that is straight enough, or else -1. */
  private int continuation(int edge, boolean forward) {
    int state = forward ? graph.head(edge) : graph.tail(edge);
    int behind = forward ? graph.tail(edge) : graph.head(edge);
    double heading = heading(edge, forward);
    int best = -1;
    int choices = 0;
    double straightest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < (forward ? graph.outDegree(state) : graph.inDegree(state)); i++) {
      int other = forward ? graph.outEdge(state, i) : graph.inEdge(state, i);
      if ((forward ? graph.head(other) : graph.tail(other)) != behind) {
        choices++;
        double cosine = Math.cos(heading(other, !forward) - heading);
        best = cosine > straightest ? other : best;
        straightest = Math.max(straightest, cosine);
      }
    }
    return choices == 1 || straightest >= STRAIGHT ? best : -1;
  }

  /** Returns the direction of travel at an edge's head or tail, in radians. */
  private double heading(int edge, boolean atHead) {
    EdgeLine line = EdgeLine.of(graph, edge);
    int i = atHead ? line.size() - 1 : 1;
    double east = Math.IEEEremainder(line.x(i) - line.x(i - 1), 360);
    return Math.atan2(line.y(i) - line.y(i - 1), east * Math.cos(Math.toRadians(line.y(i))));
  }

  private static double height(EdgeLine line, double[] along, double metres) {
    int found = Arrays.binarySearch(along, metres);
    int next = found >= 0 ? found : ~found;
    if (found >= 0 || next == along.length) {
      return line.height(Math.min(next, along.length - 1));
    }
    double share = (metres - along[next - 1]) / (along[next] - along[next - 1]);
    return line.height(next - 1) + share * (line.height(next) - line.height(next - 1));
  }
}
