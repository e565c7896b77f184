package org.paretopath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;

/**
 * How long some routes are on the map, and how much they share. The two directions of a road count
 * as one, and on a raster so does all of a {@link Swath}. If a route has no length on the map,
 * every edge is 1 long.
 */
final class RouteOverlap {
  /** Ways to measure the globe differ by this factor, and a limit should hold in any of them. */
  private static final double GLOBE_MARGIN = 1.005;

  private static final double SAME_LENGTH = 1e-9;

  private final Graph graph;
  private final @Nullable Grid grid;
  private final List<Route> routes;
  private final double[] lengths;
  private final double shortest;
  private final double margin;
  private @Nullable Geometry geometry;

  /** Measured on first use. */
  private final EdgeValues edgeLengths;

  /** By route: the edges that it takes only in part. The loops over paths count them as whole. */
  private final List<List<EdgeSpan>> partialSpans;

  RouteOverlap(Graph graph, List<Route> routes) {
    this.graph = graph;
    this.routes = routes;
    grid = graph.grid().orElse(null);
    geometry = grid == null ? graph.geometry().orElse(null) : null;
    edgeLengths = new EdgeValues(graph.edgeCount());
    partialSpans = routes.stream().map(Route::partialSpans).toList();
    lengths = new double[routes.size()];
    Arrays.setAll(lengths, this::routeLength);
    if (!Arrays.stream(lengths).allMatch(length -> length > 0)) {
      geometry = null;
      Arrays.setAll(lengths, this::routeLength);
    }
    shortest = Arrays.stream(lengths).min().orElseThrow();
    margin = geometry != null && geometry.isGeographic() ? GLOBE_MARGIN : 1;
  }

  /** Returns a route's length as a multiple of the shortest one's. */
  double stretch(int route) {
    return lengths[route] > shortest ? margin * lengths[route] / shortest : 1;
  }

  Roads roadsOf(int route) {
    return new Roads(route);
  }

  /** The roads that one route takes. */
  final class Roads {
    private final double length;
    private final Map<Integer, List<EdgeSpan>> spansByEdge = new HashMap<>();

    /** By edge: the length of it that the route takes, in either direction. */
    private final EdgeValues taken = new EdgeValues(graph.edgeCount());

    private final @Nullable Swath swath;

    private Roads(int route) {
      length = lengths[route];
      swath = grid == null ? null : new Swath(graph, routes.get(route).path(), shortest);
      for (EdgeSpan span : routes.get(route).spans()) {
        add(span);
        for (int back : opposites(span.edge())) {
          add(new EdgeSpan(back, 1 - span.to(), 1 - span.from()));
        }
      }
    }

    private void add(EdgeSpan span) {
      spansByEdge.computeIfAbsent(span.edge(), any -> new ArrayList<>(1)).add(span);
      taken.set(span.edge(), takenOf(new EdgeSpan(span.edge(), 0, 1)));
    }

    /** Returns how much of another route runs here, as a part of the shorter of the two. */
    double shareWith(int route) {
      int[] path = routes.get(route).path();
      double shared = swath == null ? taken.sum(path) : swath.lengthOf(path);
      for (EdgeSpan span : partialSpans.get(route)) {
        shared += takenOf(span) - taken.get(span.edge());
      }
      double shorter = Math.min(length, lengths[route]);
      return shorter == 0 ? 1 : margin * shared / shorter;
    }

    private double takenOf(EdgeSpan span) {
      double sum = 0;
      for (EdgeSpan own : spansByEdge.getOrDefault(span.edge(), List.of())) {
        sum += Math.max(0, Math.min(span.to(), own.to()) - Math.max(span.from(), own.from()));
      }
      return Math.min(sum, span.to() - span.from()) * length(span.edge());
    }
  }

  private List<Integer> opposites(int edge) {
    List<Integer> opposites = new ArrayList<>(1);
    int head = graph.head(edge);
    for (int i = 0; i < graph.outDegree(head); i++) {
      int back = graph.outEdge(head, i);
      if (back != edge
          && graph.head(back) == graph.tail(edge)
          && Math.abs(length(back) - length(edge)) <= SAME_LENGTH * length(edge)) {
        opposites.add(back);
      }
    }
    return opposites;
  }

  private double routeLength(int route) {
    double sum = 0;
    for (int edge : routes.get(route).path()) {
      sum += length(edge);
    }
    for (EdgeSpan span : partialSpans.get(route)) {
      sum -= (1 - (span.to() - span.from())) * length(span.edge());
    }
    return sum;
  }

  private double length(int edge) {
    if (geometry == null) {
      return grid == null ? 1 : grid.length(edge);
    }
    double length = edgeLengths.get(edge);
    if (length == 0) {
      length = EdgeLine.of(graph, edge).length();
      edgeLengths.set(edge, length);
    }
    return length;
  }
}
