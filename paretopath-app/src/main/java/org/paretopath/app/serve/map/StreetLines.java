package org.paretopath.app.serve.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paretopath.app.serve.map.Features.Feature;
import org.paretopath.graph.Graph;

/** Joins the edges of each name into lines that are long enough to write the name along. */
final class StreetLines {
  private final Graph graph;
  private final Map<Integer, List<Integer>> edgesAt = new HashMap<>();
  private final BitSet joined;

  private StreetLines(Graph graph, List<Integer> edges, BitSet joined) {
    this.graph = graph;
    this.joined = joined;
    for (int edge : edges) {
      edgesAt.computeIfAbsent(graph.tail(edge), state -> new ArrayList<>()).add(edge);
      edgesAt.computeIfAbsent(graph.head(edge), state -> new ArrayList<>()).add(edge);
    }
  }

  static List<Feature> of(Graph graph, int[] roads) {
    Map<String, List<Integer>> named = new LinkedHashMap<>();
    for (int edge : roads) {
      String name = Road.of(graph, edge).name();
      if (!name.isEmpty()) {
        named.computeIfAbsent(name, unseen -> new ArrayList<>()).add(edge);
      }
    }
    List<Feature> streets = new ArrayList<>();
    var joined = new BitSet();
    named.forEach(
        (name, edges) -> {
          var lines = new StreetLines(graph, edges, joined);
          for (int edge : edges) {
            if (!joined.get(edge)) {
              Road road = Road.outline(graph, edge);
              int rank = Features.STREET_RANK + NetworkLines.HIGHWAY - NetworkLines.rank(road);
              streets.add(
                  new Feature("street", road.kind(), name, List.of(lines.through(edge)), rank));
            }
          }
        });
    return streets;
  }

  private double[] through(int edge) {
    Deque<Double> line = new ArrayDeque<>();
    extend(line, edge, graph.tail(edge), true);
    extend(line, nextAt(graph.tail(edge)), graph.tail(edge), false);
    return line.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Follows the street from a state as far as it goes, and adds it to one end of a line. */
  private void extend(Deque<Double> line, int first, int start, boolean atEnd) {
    int state = start;
    for (int edge = first; edge >= 0; edge = nextAt(state)) {
      joined.set(edge);
      boolean forward = graph.tail(edge) == state;
      double[] points = Lines.along(graph, edge);
      for (int i = line.isEmpty() ? 0 : 2; i < points.length; i += 2) {
        int at = forward ? i : points.length - 2 - i;
        if (atEnd) {
          line.addLast(points[at]);
          line.addLast(points[at + 1]);
        } else {
          line.addFirst(points[at + 1]);
          line.addFirst(points[at]);
        }
      }
      state = forward ? graph.head(edge) : graph.tail(edge);
    }
  }

  /** Returns an edge at a state that is in no line yet, or -1. */
  private int nextAt(int state) {
    List<Integer> edges = edgesAt.getOrDefault(state, List.of());
    while (!edges.isEmpty()) {
      int edge = edges.remove(edges.size() - 1);
      if (!joined.get(edge)) {
        return edge;
      }
    }
    return -1;
  }
}
