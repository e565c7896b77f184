package org.paretopath.app.output;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.paretopath.Route;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;

/** Names the streets by which a person would tell a route from others. */
final class MainStreets {
  private static final int MOST = 3;

  /** A street that all the routes take counts for this much of its length. */
  private static final double SHARED_WEIGHT = 0.2;

  private final Graph graph;
  private final Map<Integer, Double> edgeLengths = new HashMap<>();

  /** By street: the length that a route takes of it on average. */
  private final Map<String, Double> usual = new HashMap<>();

  MainStreets(Graph graph, List<Route> routes) {
    this.graph = graph;
    for (Route route : routes) {
      lengths(route)
          .forEach((name, length) -> usual.merge(name, length / routes.size(), Double::sum));
    }
  }

  static boolean areKnown(Graph graph) {
    return graph.geometry().isPresent()
        && graph.metadata().edgeAttributes().names().contains("name");
  }

  /** Returns a route's main streets, in the order in which it takes them. */
  String of(Route route) {
    Map<String, Double> lengths = lengths(route);
    ToDoubleFunction<Map.Entry<String, Double>> weight =
        street ->
            street.getValue()
                - (1 - SHARED_WEIGHT)
                    * Math.min(street.getValue(), usual.getOrDefault(street.getKey(), 0.0));
    List<String> main =
        lengths.entrySet().stream()
            .sorted(Comparator.comparingDouble(weight).reversed())
            .limit(MOST)
            .map(Map.Entry::getKey)
            .toList();
    return main.isEmpty()
        ? "unnamed roads"
        : String.join(", ", lengths.keySet().stream().filter(main::contains).toList());
  }

  private Map<String, Double> lengths(Route route) {
    EdgeAttributes tags = graph.metadata().edgeAttributes();
    Map<String, Double> lengths = new LinkedHashMap<>();
    for (EdgeSpan span : route.spans()) {
      String name = tags.get(span.edge(), "name").strip();
      name = name.isEmpty() ? tags.get(span.edge(), "ref").strip() : name;
      if (!name.isEmpty()) {
        double length =
            edgeLengths.computeIfAbsent(span.edge(), edge -> EdgeLine.of(graph, edge).length());
        lengths.merge(name, length * (span.to() - span.from()), Double::sum);
      }
    }
    return lengths;
  }
}
