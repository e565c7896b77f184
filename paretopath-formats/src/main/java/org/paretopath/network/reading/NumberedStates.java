package org.paretopath.network.reading;

import java.util.BitSet;
import java.util.List;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.GraphBuilder;

/**
 * The states of a file whose header says how many there are. All of them exist, with or without
 * edges, unless the count is so far beyond the edges that believing it would only waste memory.
 */
public final class NumberedStates {
  private static final long MAX_WITHOUT_EDGES = 2_000_000;

  private final GraphBuilder builder;
  private final int firstId;
  private final int count;
  private final EdgeList edges;
  private final boolean sparse;
  private final boolean undirected;
  private final Reading reading;
  private List<String> objectives = List.of();
  private int highestState = -1;

  public NumberedStates(
      GraphBuilder builder, int firstId, int count, EdgeList edges, Reading reading) {
    this.builder = builder;
    this.firstId = firstId;
    this.count = count;
    this.edges = edges;
    this.reading = reading;
    undirected = reading.options().is(ReadOptions.UNDIRECTED);
    sparse = count > 2L * edges.size() + MAX_WITHOUT_EDGES;
    if (sparse) {
      reading.warn(
          "the ids run up to %d, but there are only %d edges; states without an edge are left out"
              .formatted(count - 1 + firstId, edges.size()));
    } else {
      builder.numberedStates(firstId, count);
    }
  }

  /** Adds the edges, whose ends are ids, and their reverses if the user asked for them. */
  public void addEdges(List<String> names, DecimalColumn[] costs) {
    objectives = names;
    var closed = new BitSet();
    for (int k = 0; k < costs.length; k++) {
      builder.resolution(
          objectives.get(k), reading.resolve(objectives.get(k), costs[k]).decimals(false));
      costs[k].collectInfinite(closed);
    }
    for (int row = 0; row < edges.size(); row++) {
      addRow(row, costs, closed);
    }
    reading.closedByInfinity(closed.cardinality());
    reading.direction(undirected ? Reading.BOTH_WAYS_BY_OPTION : Reading.AS_WRITTEN);
  }

  private void addRow(int row, DecimalColumn[] costs, BitSet closed) {
    int from = add(edges.tail(row));
    int to = add(edges.head(row));
    if (!closed.get(row)) {
      addEdge(from, to, costs, row);
      if (undirected && from != to) {
        addEdge(to, from, costs, row);
      }
    }
  }

  private void addEdge(int tail, int head, DecimalColumn[] costs, int row) {
    int edge = builder.addEdge(tail, head);
    if (edge != row) {
      builder.inputPosition(edge, row);
    }
    for (int k = 0; k < costs.length; k++) {
      if (costs[k].isNegative(row)) {
        reading.cells().markNegative(objectives.get(k), edge);
      }
      builder.cost(edge, k, Math.abs(costs[k].digits(row)), costs[k].scale(row));
    }
  }

  private int add(int id) {
    if (!sparse) {
      return id - firstId;
    }
    int state = builder.addState(Integer.toString(id));
    highestState = Math.max(highestState, state);
    return state;
  }

  /** Returns the edges with states in place of ids. */
  public EdgeList ends() {
    var ends = new EdgeList();
    for (int row = 0; row < edges.size(); row++) {
      ends.add(find(edges.tail(row)), find(edges.head(row)));
    }
    return ends;
  }

  public int count() {
    return sparse ? highestState + 1 : count;
  }

  /** Returns the state with this id, or -1. */
  public int find(int id) {
    if (sparse) {
      return builder.findState(Integer.toString(id));
    }
    return id >= firstId && id - firstId < count ? id - firstId : -1;
  }
}
