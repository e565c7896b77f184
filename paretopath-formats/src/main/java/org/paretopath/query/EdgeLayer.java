package org.paretopath.query;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Graph;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Spelling;

/**
 * A network's edges as a table with lines: all of them, or those that routes use. Each direction is
 * a row. Ids and names need a graph that was read with its details.
 */
public final class EdgeLayer {
  private static final String WAY = "@id";

  /** Sums of thirds must not print as 0.9999999999999999. */
  private static final MathContext TRIP_DIGITS = new MathContext(10);

  /**
   * A column.
   *
   * @param value by edge of the graph: a {@link BigDecimal}, or text, which is empty if it is
   *     missing
   */
  public record Column(String name, IntFunction<Object> value) {}

  private final Graph graph;
  private final @Nullable Usage usage;
  private final List<Column> columns = new ArrayList<>();

  /** {@code ownIds} are the columns that the user has called ids. */
  EdgeLayer(Graph graph, List<String> ownIds, @Nullable Usage usage) {
    this.graph = graph;
    this.usage = usage;
    EdgeAttributes attributes = graph.metadata().edgeAttributes();
    boolean ofWays = attributes.names().contains(WAY);
    String name = ofWays ? "name" : Spelling.among(attributes.names(), "name");
    Set<String> taken = new HashSet<>(List.of("edge", "from", "to", "wkt", "geometry"));
    taken.addAll(usage == null ? List.of() : List.of("routes", "trips"));
    taken.addAll(name == null ? List.of() : List.of("name"));

    add("edge", edge -> BigDecimal.valueOf(graph.inputPosition(edge)));
    add("from", edge -> graph.id(graph.tail(edge)));
    add("to", edge -> graph.id(graph.head(edge)));
    for (int k = 0; k < graph.objectives().size(); k++) {
      int objective = k;
      add(free(graph.objectiveNames().get(k), "_cost", taken), edge -> graph.cost(edge, objective));
    }
    for (String id : attributes.names()) {
      if (ofWays ? id.equals(WAY) : ColumnNames.isRowId(id) || Spelling.among(ownIds, id) != null) {
        add(free(ofWays ? "way" : id, "_id", taken), edge -> attributes.get(edge, id));
      }
    }
    if (name != null) {
      add("name", edge -> attributes.get(edge, name));
    }
    if (usage != null) {
      add("routes", edge -> BigDecimal.valueOf(usage.routes(edge)));
      add("trips", edge -> new BigDecimal(usage.trips(edge), TRIP_DIGITS).stripTrailingZeros());
    }
  }

  private void add(String name, IntFunction<Object> value) {
    columns.add(new Column(name, value));
  }

  /** A GIS ignores the case of names. */
  private static String free(String name, String suffix, Set<String> taken) {
    return taken.add(name.toLowerCase(Locale.ROOT)) ? name : free(name + suffix, suffix, taken);
  }

  Graph graph() {
    return graph;
  }

  @Nullable Usage usage() {
    return usage;
  }

  /** Returns the columns: edge, from, to, the costs, any ids and name, and any routes and trips. */
  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /** Returns the graph's edge for each row. */
  public int[] edges() {
    return (usage == null
            ? graph.edges()
            : IntStream.range(0, graph.edgeCount()).filter(edge -> usage.routes(edge) > 0))
        .toArray();
  }

  /** Returns an edge's line, which has no parts without coordinates. */
  public List<List<RouteLine.Position>> line(int edge) {
    return graph.geometry().isEmpty() ? List.of() : RouteLine.ofEdge(graph, edge);
  }
}
