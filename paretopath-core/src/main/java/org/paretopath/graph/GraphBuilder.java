package org.paretopath.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.paretopath.collect.CompactLongs;

/**
 * Builds one {@link Graph}. {@link #edge(String, String, double...)} is all that most callers need;
 * the methods that take indexes load large graphs without an object per edge.
 *
 * <p>Each objective keeps the decimals that its costs have, up to nine, and fewer only if a path's
 * sum could overflow. Further digits are rounded half up, which {@link Objective#rounded()} tells.
 * A cost that is too large, not a number, or negative without {@link #allowNegative} throws {@link
 * IllegalArgumentException}, as does a graph past the limits of {@link Graph}.
 */
public final class GraphBuilder {
  private final List<CostColumn> columns = new ArrayList<>();
  private final BitSet terminals = new BitSet();
  private final BitSet destinationOnly = new BitSet();
  private StateIds ids = new StateIds(0, 0);
  private final CompactLongs tails = new CompactLongs();
  private final CompactLongs heads = new CompactLongs();

  /** Later edges lie at their own index. */
  private final CompactLongs inputPositions = new CompactLongs();

  private int edgeCount;
  private double[] points = new double[0];
  private PackedRows shapes = new PackedRows(2);
  private PackedRows heights = new PackedRows(1);
  private final List<int[]> turnRules = new ArrayList<>();
  private final BitSet bans = new BitSet();
  private final List<TurnCost> turnCosts = new ArrayList<>();
  private Metadata metadata = Metadata.NONE;
  private boolean geographic;
  private String attribution = "";
  private boolean built;

  private record TurnCost(int rule, int objective, BigDecimal cost) {}

  GraphBuilder(List<String> objectives) {
    for (String name : objectives) {
      columns.add(new CostColumn(name));
    }
  }

  /** Starts with a graph's objectives, states and metadata, but none of its edges. */
  GraphBuilder(Graph graph) {
    this(graph.objectiveNames());
    for (int k = 0; k < columns.size(); k++) {
      columns.get(k).resume(graph.objectives().get(k));
      if (graph.isSigned(k)) {
        columns.get(k).allowNegative();
      }
    }
    ids = graph.topology.ids.copy();
    terminals.or(graph.topology.terminals);
    attribution = graph.attribution();
    metadata = graph.metadata();
  }

  /** Lets an objective's edges have negative costs, so long as no cycle gains. */
  public GraphBuilder allowNegative(String objective) {
    column(objective).allowNegative();
    return this;
  }

  /** Names an objective's unit. */
  public GraphBuilder unit(String objective, String unit) {
    column(objective).unit(unit);
    return this;
  }

  /** Rounds an objective's costs to at most this many decimals, up to 18; the default is nine. */
  public GraphBuilder resolution(String objective, int decimals) {
    column(objective).maxDecimals(decimals);
    return this;
  }

  /** Adds a directed edge, and its ends if they are new. A double counts as it prints: 0.1. */
  public GraphBuilder edge(String from, String to, double... costs) {
    List<BigDecimal> exact = new ArrayList<>();
    for (double cost : costs) {
      if (!Double.isFinite(cost)) {
        throw new IllegalArgumentException("the edge " + from + " to " + to + " costs " + cost);
      }
      exact.add(BigDecimal.valueOf(cost));
    }
    return edge(from, to, exact);
  }

  /** Adds a directed edge, and its ends if they are new. */
  public GraphBuilder edge(String from, String to, List<BigDecimal> costs) {
    if (costs.size() != columns.size()) {
      throw new IllegalArgumentException(
          "the edge %s to %s has %d costs for %d objectives"
              .formatted(from, to, costs.size(), columns.size()));
    }
    for (int k = 0; k < costs.size(); k++) {
      columns.get(k).check(costs.get(k));
    }
    int edge = addEdge(addState(from), addState(to));
    for (int k = 0; k < costs.size(); k++) {
      cost(edge, k, costs.get(k));
    }
    return this;
  }

  /** Adds states with the ids {@code first}, {@code first + 1}, …, before any other state. */
  public GraphBuilder numberedStates(long first, int count) {
    if (built || ids.size() > 0) {
      throw new IllegalStateException("numbered states must come first");
    }
    if (first < 0 || count < 0 || first > StateIds.MAX_NUMBER - count) {
      throw new IllegalArgumentException("cannot number " + count + " states from " + first);
    }
    checkLimit(count, Graph.MAX_STATES, "states");
    ids = new StateIds(first, count);
    return this;
  }

  /** Returns the index of the state with this id, adding it if it is new. */
  public int addState(String id) {
    checkOpen();
    int state = ids.find(id);
    if (state >= 0) {
      return state;
    }
    checkLimit(ids.size() + 1, Graph.MAX_STATES, "states");
    return ids.add(id);
  }

  /** Returns the index of the state with this id, or -1. */
  public int findState(String id) {
    return ids.find(id);
  }

  /** Adds an edge between two states and returns its index. Each of its costs must then be set. */
  public int addEdge(int tail, int head) {
    checkOpen();
    Objects.checkIndex(tail, ids.size());
    Objects.checkIndex(head, ids.size());
    checkLimit(edgeCount + 1, Graph.MAX_EDGES, "edges");
    tails.add(tail);
    heads.add(head);
    return edgeCount++;
  }

  /** Sets a cost to {@code unscaled} × 10<sup>-scale</sup>. */
  public GraphBuilder cost(int edge, int objective, long unscaled, int scale) {
    columns.get(objective).set(Objects.checkIndex(edge, edgeCount), unscaled, scale);
    return this;
  }

  /** Sets a cost. */
  public GraphBuilder cost(int edge, int objective, BigDecimal cost) {
    columns.get(objective).set(Objects.checkIndex(edge, edgeCount), cost);
    return this;
  }

  /** Sets an edge's position in its file, where that is not its index. */
  public GraphBuilder inputPosition(int edge, int position) {
    Objects.checkIndex(edge, edgeCount);
    if (position != edge || edge < inputPositions.size()) {
      listPositions();
      inputPositions.set(edge, position);
    }
    return this;
  }

  /** Lets no route take these two or more edges in a row. A U-turn is banned like any other. */
  public GraphBuilder banTurn(int... edges) {
    bans.set(addTurnRule(edges.clone()));
    return this;
  }

  /** Adds to what a route pays for taking one edge straight after another. */
  public GraphBuilder turnCost(int fromEdge, int toEdge, int objective, BigDecimal cost) {
    CostColumn column = columns.get(objective);
    if (cost.signum() < 0) {
      throw new IllegalArgumentException(column.name() + " is negative on a turn: " + cost);
    }
    column.check(cost);
    turnCosts.add(new TurnCost(addTurn(fromEdge, toEdge), objective, cost));
    return this;
  }

  /**
   * Adds a turn that is free so far, and returns its rule's index, for {@link
   * Graph#withObjective(Objective, java.util.function.IntToLongFunction,
   * java.util.function.IntToLongFunction)} to give it a cost.
   */
  public int addTurn(int fromEdge, int toEdge) {
    return addTurnRule(new int[] {fromEdge, toEdge});
  }

  private int addTurnRule(int[] edges) {
    checkOpen();
    if (edges.length < 2) {
      throw new IllegalArgumentException("a turn needs two edges or more");
    }
    for (int i = 0; i < edges.length; i++) {
      Objects.checkIndex(edges[i], edgeCount);
      if (i > 0 && heads.get(edges[i - 1]) != tails.get(edges[i])) {
        throw new IllegalArgumentException(
            "edge " + edges[i] + " does not start where edge " + edges[i - 1] + " ends");
      }
    }
    checkLimit(turnRules.size() + 1, Graph.MAX_EDGES, "turn rules");
    turnRules.add(edges);
    return turnRules.size() - 1;
  }

  /** Lets routes start or end at a state but never pass through it. */
  public GraphBuilder terminal(int state) {
    checkOpen();
    terminals.set(Objects.checkIndex(state, ids.size()));
    return this;
  }

  /** Lets an edge serve only routes that start, stop or end on such edges: no through traffic. */
  public GraphBuilder destinationOnly(int edge) {
    checkOpen();
    destinationOnly.set(Objects.checkIndex(edge, edgeCount));
    return this;
  }

  void relief(int objective, double[] parts) {
    columns.get(objective).relief(parts);
  }

  /** Places a state. Geographic x is longitude, y latitude. */
  public GraphBuilder coordinates(int state, double x, double y) {
    Objects.checkIndex(state, ids.size());
    if (points.length <= 2 * state) {
      points = pointsFor(Math.max(ids.size(), points.length));
    }
    points[2 * state] = x;
    points[2 * state + 1] = y;
    return this;
  }

  /** Says whether the coordinates are WGS 84 degrees; by default they are planar. */
  public GraphBuilder geographic(boolean degrees) {
    geographic = degrees;
    return this;
  }

  /** Sets the points strictly between an edge's ends, from its tail on, as x, y, x, y, …. */
  public GraphBuilder shape(int edge, double... xy) {
    Objects.checkIndex(edge, edgeCount);
    if (xy.length % 2 != 0) {
      throw new IllegalArgumentException("a shape needs a y for each x");
    }
    checkOpen();
    shapes.set(edge, xy);
    return this;
  }

  /** Sets an edge's heights in metres: at its tail, at each point of its shape, and at its head. */
  public GraphBuilder heights(int edge, double... metres) {
    Objects.checkIndex(edge, edgeCount);
    checkOpen();
    heights.set(edge, metres);
    return this;
  }

  void lines(PackedRows allShapes, PackedRows allHeights) {
    shapes = allShapes;
    heights = allHeights;
  }

  /** Sets what describes the graph without changing its routes. */
  public GraphBuilder metadata(Metadata described) {
    metadata = described;
    return this;
  }

  /** Sets the credit that the data's licence asks for. */
  public GraphBuilder attribution(String credit) {
    attribution = credit;
    return this;
  }

  /**
   * Returns the graph. The builder takes no more states or edges afterwards.
   *
   * @throws NegativeCycleException if a cycle gains in an objective
   */
  public Graph build() {
    built = true;
    var topology =
        new Topology(
            ids,
            tails.toInts(),
            heads.toInts(),
            inputPositions.size() == 0 ? null : listPositions().toInts(),
            terminals,
            new Turns(turnRules, bans),
            destinationOnly);
    int priced = listTurnCosts();
    List<Costs> costs = new ArrayList<>();
    for (CostColumn column : columns) {
      costs.add(column.finish(topology, priced));
    }
    double[] placed = points.length == 0 ? null : pointsFor(ids.size());
    Geometry geometry =
        placed == null ? null : new Geometry(geographic, i -> placed[i], shapes, heights);
    return new Graph(topology, costs, geometry, attribution, metadata);
  }

  /** Puts the turns' costs after the edges', since they share a scale, and returns how many. */
  private int listTurnCosts() {
    int count = turnCosts.isEmpty() ? 0 : turnRules.size();
    for (int k = 0; count > 0 && k < columns.size(); k++) {

      for (int rule = 0; rule < count; rule++) {
        columns.get(k).set(edgeCount + rule, 0, 0);
      }
    }
    for (TurnCost turn : turnCosts) {
      columns.get(turn.objective).set(edgeCount + turn.rule, turn.cost);
    }
    return count;
  }

  private CompactLongs listPositions() {
    while (inputPositions.size() < edgeCount) {
      inputPositions.add(inputPositions.size());
    }
    return inputPositions;
  }

  private double[] pointsFor(int states) {
    double[] resized = Arrays.copyOf(points, 2 * states);
    Arrays.fill(resized, Math.min(points.length, resized.length), resized.length, Double.NaN);
    return resized;
  }

  private CostColumn column(String objective) {
    for (CostColumn column : columns) {
      if (column.name().equals(objective)) {
        return column;
      }
    }
    throw new IllegalArgumentException("there is no objective '" + objective + "'");
  }

  private void checkOpen() {
    if (built) {
      throw new IllegalStateException("the graph is already built");
    }
  }

  static void checkLimit(int count, int limit, String what) {
    if (count > limit) {
      throw new IllegalArgumentException("a graph can have at most " + limit + " " + what);
    }
  }
}
