package org.paretopath.network.turns;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;

/**
 * The objective {@code turns}: one for each junction at which a route turns by over 45°. A bend
 * between junctions leaves no choice and is free, unless the route turns back there.
 */
final class TurnCounts {
  static final String OBJECTIVE = "turns";

  /** A little over 45°, so that rounding does not decide for a grid's diagonals. */
  private static final double WIDEST_STRAIGHT = Math.toRadians(45 + 1e-6);

  private static final int FEWEST_ARMS = 3;

  private final Graph graph;
  private final Geometry geometry;

  /** The direction in which each edge lies from its tail, or NaN if it has no length or place. */
  private final double[] fromTail;

  private final double[] fromHead;

  private TurnCounts(Graph graph, Geometry geometry) {
    this.graph = graph;
    this.geometry = geometry;
    fromTail = new double[graph.edgeCount()];
    fromHead = new double[graph.edgeCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double[] shape = geometry.shape(edge);
      fromTail[edge] = direction(graph.tail(edge), shape, false, graph.head(edge));
      fromHead[edge] = direction(graph.head(edge), shape, true, graph.tail(edge));
    }
  }

  static void add(Graph graph, GraphBuilder builder) {
    Geometry geometry =
        graph
            .geometry()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the objective turns needs coordinates, and this graph has none"));
    new TurnCounts(graph, geometry).addTo(builder);
  }

  private void addTo(GraphBuilder builder) {
    int objective = graph.objectiveIndex(OBJECTIVE);
    var junctions = new BitSet();
    IntStream.range(0, graph.stateCount()).filter(this::isJunction).forEach(junctions::set);
    EdgePairs.forEach(
        graph,
        state -> !graph.isTerminal(state),
        (entry, exit) -> {
          double turn = Math.IEEEremainder(fromTail[exit] - fromHead[entry] - Math.PI, 2 * Math.PI);
          boolean counts =
              junctions.get(graph.head(entry))
                  ? Math.abs(turn) > WIDEST_STRAIGHT
                  : fromTail[exit] == fromHead[entry];
          if (counts) {
            builder.turnCost(entry, exit, objective, BigDecimal.ONE);
          }
        });
  }

  /** The two directions of a street are one arm, and so are parallel edges of one shape. */
  private boolean isJunction(int state) {
    DoubleStream arms =
        DoubleStream.concat(
            IntStream.range(0, graph.outDegree(state))
                .mapToDouble(i -> fromTail[graph.outEdge(state, i)]),
            IntStream.range(0, graph.inDegree(state))
                .mapToDouble(i -> fromHead[graph.inEdge(state, i)]));
    return arms.distinct().limit(FEWEST_ARMS).count() == FEWEST_ARMS;
  }

  /** Returns the direction from a state to the first point of an edge that lies elsewhere. */
  private double direction(int state, double[] shape, boolean backward, int otherEnd) {
    for (int i = 0; i < shape.length; i += 2) {
      int point = backward ? shape.length - 2 - i : i;
      double direction = direction(state, shape[point], shape[point + 1]);
      if (!Double.isNaN(direction)) {
        return direction;
      }
    }
    return direction(state, geometry.x(otherEnd), geometry.y(otherEnd));
  }

  private double direction(int state, double x, double y) {
    double east = x - geometry.x(state);
    double north = y - geometry.y(state);
    if (geometry.isGeographic()) {
      east = Math.IEEEremainder(east, 360) * Math.cos(Math.toRadians(geometry.y(state)));
    }
    return east == 0 && north == 0 ? Double.NaN : Math.atan2(north, east);
  }
}
