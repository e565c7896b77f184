package org.paretopath.graph;

import java.util.Arrays;

/** Puts a graph, or some of its edges, into a new builder. */
final class GraphCopy {
  private GraphCopy() {}

  /** {@code edges} are those to keep, in their new order. */
  static GraphBuilder of(Graph graph, int[] edges) {
    var builder = new GraphBuilder(graph);
    int[] renumbered = new int[graph.edgeCount()];
    Arrays.fill(renumbered, -1);
    for (int edge : edges) {
      int copy = builder.addEdge(graph.tail(edge), graph.head(edge));
      renumbered[edge] = copy;
      builder.inputPosition(copy, graph.inputPosition(edge));
      if (graph.isDestinationOnly(edge)) {
        builder.destinationOnly(copy);
      }
      for (int k = 0; k < graph.costs.length; k++) {
        builder.cost(copy, k, graph.scaledCost(edge, k), graph.costs[k].objective.decimals());
      }
    }
    for (int k = 0; k < graph.costs.length; k++) {
      Costs costs = graph.costs[k];
      if (costs.hasRelief()) {
        builder.relief(k, Relief.packed(edges.length, copy -> costs.relief(edges[copy])));
      }
    }
    graph.geometry().ifPresent(geometry -> copyGeometry(graph, geometry, edges, builder));
    copyTurns(graph, renumbered, builder);
    Metadata metadata = graph.metadata();
    return builder.metadata(metadata.withEdgeAttributes(metadata.edgeAttributes().select(edges)));
  }

  private static void copyGeometry(
      Graph graph, Geometry geometry, int[] edges, GraphBuilder builder) {
    builder.geographic(geometry.isGeographic());
    for (int state = 0; state < graph.stateCount(); state++) {
      builder.coordinates(state, geometry.x(state), geometry.y(state));
    }
    builder.lines(geometry.shapes.select(edges), geometry.heights.select(edges));
  }

  private static void copyTurns(Graph graph, int[] renumbered, GraphBuilder builder) {
    Turns turns = graph.turns();
    for (int rule = 0; rule < turns.count(); rule++) {
      int[] edges = Arrays.stream(turns.rules.get(rule)).map(edge -> renumbered[edge]).toArray();
      if (Arrays.stream(edges).anyMatch(edge -> edge < 0)) {
        continue;
      }
      if (turns.isBan(rule)) {
        builder.banTurn(edges);
      }
      for (int k = 0; k < graph.costs.length; k++) {
        long cost = graph.scaledTurnCost(rule, k);
        if (cost > 0) {
          builder.turnCost(edges[0], edges[1], k, graph.costs[k].objective.toDecimal(cost));
        }
      }
    }
  }
}
