package org.paretopath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.internal.network.IntList;

/**
 * Some cells of a raster as a graph with stored edges, for the searches that need one. Results come
 * back in the raster's own terms.
 */
final class LaidOutCells {
  /** About what a router takes for each edge and cost. */
  private static final int BYTES_PER_COST = 100;

  private final Graph part;
  private final CostRoles roles;
  private final SearchOptions options;

  /** By edge of the part: the raster's. */
  private final IntList edges = new IntList();

  LaidOutCells(Graph raster, BitSet cells, SearchOptions asked) {
    roles = new CostRoles(raster, asked);
    long most =
        Runtime.getRuntime().maxMemory()
            / BYTES_PER_COST
            / raster.objectives().size()
            / raster.grid().orElseThrow().neighbours();
    if (cells.cardinality() > most) {
      throw new IllegalArgumentException(
          "this search would lay out %s cells, and the heap has room for %s; set a tighter budget"
              .formatted(cells.cardinality(), most));
    }
    GraphBuilder builder = Graph.builder();
    int[] listed = cells.stream().toArray();
    Arrays.stream(listed).forEach(cell -> builder.addState(raster.id(cell)));
    for (int tail = 0; tail < listed.length; tail++) {
      for (int i = 0; i < raster.outDegree(listed[tail]); i++) {
        int edge = raster.outEdge(listed[tail], i);
        if (cells.get(raster.head(edge))) {
          builder.addEdge(tail, Arrays.binarySearch(listed, raster.head(edge)));
          edges.add(edge);
        }
      }
    }
    Graph built = builder.build();
    for (int k = 0; k < raster.objectives().size(); k++) {
      int objective = k;
      built =
          built.withObjective(
              raster.objectives().get(k), edge -> raster.scaledCost(edges.get(edge), objective));
    }
    part = built;
    options =
        asked
            .closedEdges()
            .map(closed -> asked.withClosedEdges(edge -> closed.test(edges.get(edge))))
            .orElse(asked);
  }

  void reach(Waypoint from, Consumer<Result> results) {
    if (part.hasState(from.label())) {
      Router.forOneQuery(part).reach(from, options, result -> results.accept(onRaster(result)));
    }
  }

  private Result onRaster(Result result) {
    int start = roles.graph.state(result.from());
    List<Route> routes = new ArrayList<>();
    for (Route route : result.routes()) {
      int[] path = route.hasPath() ? Arrays.stream(route.path()).map(edges::get).toArray() : null;
      routes.add(new Route(roles, start, route.allCosts(), path == null ? null : () -> path, null));
    }
    return new Result(
        roles,
        result.from(),
        result.to(),
        result.status(),
        routes,
        result.epsilon().orElse(Double.POSITIVE_INFINITY),
        result.stats(),
        true);
  }
}
