package org.paretopath.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.Index;
import org.paretopath.Router;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Reading;

/** A graph with the objectives that were asked for, and what its reader has to tell. */
public final class LoadedGraph {
  private final Graph graph;
  private final @Nullable Index index;
  private final String format;
  private final List<String> availableObjectives;
  private final List<String> warnings;
  private final List<String> notes;
  private final String dialect;
  private final String direction;
  private final List<ColumnUse> columns;
  private final @Nullable LooseEnds looseEnds;
  private final List<String> leftOut;
  private final List<InputException> unclear;

  LoadedGraph(
      Graph graph, @Nullable Index index, String format, List<String> available, Reading reading) {
    this.graph = graph;
    this.index = index;
    this.format = format;
    this.availableObjectives = List.copyOf(available);
    this.warnings = reading.warnings();
    this.notes = reading.notes();
    this.dialect = reading.dialect();
    this.direction = reading.direction();
    this.columns = reading.columns();
    this.looseEnds = reading.looseEnds();
    this.leftOut = reading.leftOut();
    this.unclear = reading.unclear();
  }

  /** Returns a graph in memory, with its own objectives alone. */
  public static LoadedGraph of(Graph graph) {
    return new LoadedGraph(
        graph, null, "graph", graph.objectiveNames(), new Reading("", ReadOptions.defaults()));
  }

  /** Returns an index in memory, likewise. */
  public static LoadedGraph of(Index index) {
    return new LoadedGraph(
        index.graph(),
        index,
        "index",
        index.graph().objectiveNames(),
        new Reading("", ReadOptions.defaults()));
  }

  LoadedGraph ifClear() throws InputException {
    if (!unclear.isEmpty()) {
      throw unclear.get(0);
    }
    return this;
  }

  /**
   * Returns what could change a route and is left open by the input. Only {@link
   * GraphFiles#inspect} lets that pass.
   */
  public List<String> unclear() {
    return unclear.stream().map(refusal -> String.valueOf(refusal.getMessage())).toList();
  }

  /** Returns the columns of numbers that are no objectives, and that nothing else uses. */
  public List<String> leftOut() {
    return leftOut;
  }

  /** Returns the graph. */
  public Graph graph() {
    return graph;
  }

  /** Returns the index, if the input was one and covers the graph's objectives. */
  public Optional<Index> index() {
    return Optional.ofNullable(index);
  }

  /** Returns a new router, which uses the index if there is one. */
  public Router router() {
    return index == null ? Router.of(graph) : Router.of(index);
  }

  /** Returns the name of the input's format, such as {@code "DIMACS"}. */
  public String format() {
    return format;
  }

  /** Returns every objective that could be asked for, the derived ones included. */
  public List<String> availableObjectives() {
    return availableObjectives;
  }

  /** Returns what a user should hear on every run, such as a guess that may be wrong. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns details of how the input was read, such as the system of its coordinates. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns, for each name that the input gives its nodes, the ids of those that bear it. The names
   * are a GraphML node's {@code name} and {@code label}, or those columns of a table of nodes.
   */
  public Map<String, List<String>> names() {
    return graph.metadata().stateNames();
  }

  /** Returns the program or standard that the input's columns come from, such as "GMNS". */
  public Optional<String> dialect() {
    return dialect.isEmpty() ? Optional.empty() : Optional.of(dialect);
  }

  /**
   * Returns a sentence on how the directions of the edges were decided, where the reader did so.
   */
  public Optional<String> direction() {
    return direction.isEmpty() ? Optional.empty() : Optional.of(direction);
  }

  /** Returns why each column that could hold costs is an objective, or is not. */
  public List<ColumnUse> columns() {
    return columns;
  }

  /** Returns what was left unconnected, if the input was lines without ids at their ends. */
  public Optional<LooseEnds> looseEnds() {
    return Optional.ofNullable(looseEnds);
  }
}
