package org.paretopath.formats.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/**
 * Gathers named edges into streets. A street may have gaps, at a square or a roundabout, while the
 * next village's street of the same name is another. So edges of one name belong together if their
 * ends lie in neighbouring cells of a grid.
 */
final class Streets {
  /** A street, with a point on it near its middle. */
  record Street(String name, double x, double y, int edges) {}

  private record Cell(long column, long row) {}

  /** About 400 m from south to north. */
  private static final double CELL_DEGREES = 0.0036;

  private static final double CELL_PLANAR = 400;

  private final Graph graph;
  private final Geometry geometry;

  private Streets(Graph graph, Geometry geometry) {
    this.graph = graph;
    this.geometry = geometry;
  }

  static List<Street> of(Graph graph, Geometry geometry) {
    Map<String, List<Integer>> named = new LinkedHashMap<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      String name = name(graph, edge);
      if (!name.isEmpty()
          && !Double.isNaN(geometry.x(graph.tail(edge)) + geometry.x(graph.head(edge)))) {
        named.computeIfAbsent(name, any -> new ArrayList<>()).add(edge);
      }
    }
    var grid = new Streets(graph, geometry);
    List<Street> streets = new ArrayList<>();
    named.forEach((name, edges) -> grid.gather(name, edges, streets));
    return streets;
  }

  static String name(Graph graph, int edge) {
    EdgeAttributes attributes = graph.metadata().edgeAttributes();
    return attributes.get(edge, "name").strip();
  }

  private void gather(String name, List<Integer> edges, List<Street> streets) {
    Map<Cell, List<Integer>> unvisited = new HashMap<>();
    for (int edge : edges) {
      ends(edge).forEach(end -> unvisited.computeIfAbsent(end, any -> new ArrayList<>()).add(edge));
    }
    for (int edge : edges) {
      if (unvisited.containsKey(cell(graph.tail(edge)))) {
        streets.add(street(name, flood(edge, unvisited)));
      }
    }
  }

  /** Takes the cells of an edge's street, and returns their edges: each once for either end. */
  private List<Integer> flood(int first, Map<Cell, List<Integer>> unvisited) {
    List<Integer> street = new ArrayList<>();
    Queue<Cell> queue = new ArrayDeque<>(ends(first));
    while (!queue.isEmpty()) {
      Cell cell = queue.remove();
      List<Integer> edges = Objects.requireNonNullElse(unvisited.remove(cell), List.of());
      street.addAll(edges);
      edges.forEach(edge -> queue.addAll(ends(edge)));
      for (int i = 0; i < 9 && !edges.isEmpty(); i++) {
        queue.add(new Cell(cell.column() + i / 3 - 1, cell.row() + i % 3 - 1));
      }
    }
    return street;
  }

  private Street street(String name, List<Integer> edges) {
    double x = edges.stream().mapToDouble(e -> geometry.x(graph.tail(e))).average().orElseThrow();
    double y = edges.stream().mapToDouble(e -> geometry.y(graph.tail(e))).average().orElseThrow();
    Comparator<Integer> central =
        Comparator.comparingDouble(e -> gap(graph.tail(e), x, y) + gap(graph.head(e), x, y));
    EdgeLine half = EdgeLine.of(graph, Collections.min(edges, central)).cut(0.5, 1);
    return new Street(name, half.x(0), half.y(0), edges.size() / 2);
  }

  private double gap(int state, double x, double y) {
    return Math.abs(geometry.x(state) - x) + Math.abs(geometry.y(state) - y);
  }

  private List<Cell> ends(int edge) {
    return List.of(cell(graph.tail(edge)), cell(graph.head(edge)));
  }

  private Cell cell(int state) {
    double size = geometry.isGeographic() ? CELL_DEGREES : CELL_PLANAR;
    return new Cell(
        (long) Math.floor(geometry.x(state) / size), (long) Math.floor(geometry.y(state) / size));
  }
}
