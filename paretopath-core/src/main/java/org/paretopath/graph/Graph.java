package org.paretopath.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.collect.CompactLongs;

/**
 * A directed graph whose edges have one cost per objective. Parallel edges, loops and zero costs
 * are allowed, and so are {@link Turns} and, on request, negative costs. States, edges and
 * objectives are numbered from 0 in the order in which they were added. A graph is immutable and
 * safe to share between threads.
 */
public final class Graph {
  /** The most states that a graph can have. */
  public static final int MAX_STATES = 50_000_000;

  /** The most edges that a graph can have. */
  public static final int MAX_EDGES = 125_000_000;

  /** The most that a path may cost, in steps of its objective's resolution. */
  public static final long MAX_SCALED_PATH_COST = 1L << 60;

  final Topology topology;
  final Costs[] costs;
  private final List<Objective> objectives;
  private final @Nullable Geometry geometry;
  private final String attribution;
  private final Metadata metadata;

  // Built on first use. A race builds twice, and final fields make either copy safe to read.
  private @Nullable SplitGraph split;

  Graph(
      Topology topology,
      List<Costs> costs,
      @Nullable Geometry geometry,
      String attribution,
      Metadata metadata) {
    this.topology = topology;
    this.costs = costs.toArray(new Costs[0]);
    this.geometry = geometry;
    this.attribution = attribution;
    this.metadata = metadata;
    List<Objective> listed = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Costs column : costs) {
      listed.add(column.objective);
      if (!names.add(column.objective.name())) {
        throw new IllegalArgumentException(
            "the objective '" + column.objective.name() + "' is named twice");
      }
    }
    this.objectives = List.copyOf(listed);
  }

  /** Starts a graph with these objectives. */
  public static GraphBuilder builder(String... objectives) {
    return builder(List.of(objectives));
  }

  /** Starts a graph with these objectives. */
  public static GraphBuilder builder(List<String> objectives) {
    return new GraphBuilder(objectives);
  }

  /** Returns the number of states. */
  public int stateCount() {
    return topology.stateCount();
  }

  /** Returns the number of directed edges. */
  public int edgeCount() {
    return topology.edgeCount();
  }

  /** Returns the edges: each number below {@link #edgeCount}, but for a raster's barred moves. */
  public IntStream edges() {
    IntStream all = IntStream.range(0, edgeCount());
    return grid().isEmpty() ? all : all.filter(edge -> head(edge) != tail(edge));
  }

  /** Returns the objectives, in the order of every cost vector. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** Returns the objectives' names. */
  public List<String> objectiveNames() {
    return objectives.stream().map(Objective::name).toList();
  }

  /**
   * Returns an objective's position.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public int objectiveIndex(String name) {
    for (int k = 0; k < costs.length; k++) {
      if (costs[k].objective.name().equals(name)) {
        return k;
      }
    }
    throw new IllegalArgumentException(
        "there is no objective '" + name + "'; there are: " + String.join(", ", objectiveNames()));
  }

  /** Returns a state's id. */
  public String id(int state) {
    return topology.id(Objects.checkIndex(state, stateCount()));
  }

  /** Returns whether a state has this id. */
  public boolean hasState(String id) {
    return topology.find(id) >= 0;
  }

  /**
   * Returns the state with this id.
   *
   * @throws UnknownStateException if there is none
   */
  public int state(String id) {
    int state = topology.find(id);
    if (state < 0) {
      throw new UnknownStateException(id);
    }
    return state;
  }

  /** Returns whether routes may start or end at this state but never pass through it. */
  public boolean isTerminal(int state) {
    return topology.terminals.get(state);
  }

  /** Returns whether an edge serves only routes that start, stop or end on such edges. */
  public boolean isDestinationOnly(int edge) {
    return topology.destinationOnly.get(edge);
  }

  /** Returns the state that an edge leaves. */
  public int tail(int edge) {
    return topology.tail(edge);
  }

  /** Returns the state that an edge enters. */
  public int head(int edge) {
    return topology.head(edge);
  }

  /** Returns an edge's position in its file, which both directions of a two-way road may share. */
  public int inputPosition(int edge) {
    int[] positions = topology.inputPositions;
    return positions == null ? Objects.checkIndex(edge, edgeCount()) : positions[edge];
  }

  /** Returns an edge's cost in the input's units. */
  public BigDecimal cost(int edge, int objective) {
    return costs[objective].objective.toDecimal(scaledCost(edge, objective));
  }

  /** Returns an edge's cost in steps of the objective's resolution. */
  public long scaledCost(int edge, int objective) {
    return topology.cost(costs[objective].byEdge, edge);
  }

  /** Returns the cells that imply the edges, if this is a raster. Its edges cannot be changed. */
  public Optional<Grid> grid() {
    return topology.grid();
  }

  /** Returns a cell's value in the {@link Grid.Layer} of an objective of a raster. */
  public long cellValue(int cell, int objective) {
    return costs[objective].byEdge.get(cell);
  }

  /** Throws {@link IllegalArgumentException} if this is a raster, which cannot be used so. */
  public void refuseRaster(String use) {
    if (grid().isPresent()) {
      throw new IllegalArgumentException(use + " cannot take a raster, whose edges are not stored");
    }
  }

  /**
   * Returns the scaled cost of an edge from its tail up to a point: by length, and by its {@link
   * Relief}.
   */
  public long scaledCostUpTo(EdgePoint point, int objective) {
    long whole = scaledCost(point.edge(), objective);
    BigDecimal share = BigDecimal.valueOf(point.fraction()).multiply(BigDecimal.valueOf(whole));
    Relief relief = relief(point.edge(), objective);
    if (geometry != null && !relief.equals(Relief.NONE) && point.fraction() < 1) {
      double excess = relief.excess(EdgeLine.of(this, point.edge()), point.fraction());
      share =
          share.add(
              BigDecimal.valueOf(excess).scaleByPowerOfTen(objectives.get(objective).decimals()));
    }
    return share.setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  /** Returns whether an objective depends on the edges' heights. */
  public boolean hasRelief(int objective) {
    return costs[objective].hasRelief();
  }

  /** Returns what an edge's slopes add to its cost. */
  public Relief relief(int edge, int objective) {
    return costs[objective].relief(edge);
  }

  /** Returns this graph with the relief of each edge in one of its objectives. */
  public Graph withRelief(String objective, IntFunction<Relief> ofEdge) {
    List<Costs> changed = new ArrayList<>(List.of(costs));
    int k = objectiveIndex(objective);
    changed.set(k, costs[k].withRelief(Relief.packed(edgeCount(), ofEdge)));
    return new Graph(topology, changed, geometry, attribution, metadata);
  }

  /** Returns this graph with another way for one objective to build up along a route. */
  public Graph withAccrual(String objective, Accrual accrual) {
    List<Costs> changed = new ArrayList<>(List.of(costs));
    int k = objectiveIndex(objective);
    changed.set(k, costs[k].accruing(accrual, topology));
    return new Graph(topology, changed, geometry, attribution, metadata);
  }

  /** Returns whether every objective adds up along a route. */
  public boolean isSummed() {
    return objectives.stream().allMatch(Objective::isSum);
  }

  /** Returns a scaled cost that no path without a needless loop exceeds. */
  public long scaledPathBound(int objective) {
    return costs[objective].pathBound;
  }

  /** Returns whether some edge has a negative cost in an objective. */
  public boolean isSigned(int objective) {
    return costs[objective].isSigned();
  }

  /** Returns the turn bans and the turns that cost something. */
  public Turns turns() {
    return topology.turns;
  }

  /** Returns what a rule of {@link #turns()} costs, in steps of the objective's resolution. */
  public long scaledTurnCost(int rule, int objective) {
    return costs[objective].ofTurn(Objects.checkIndex(rule, turns().count()));
  }

  /** Returns this graph without turn rules or negative costs, and with the same routes. */
  public SplitGraph split() {
    SplitGraph built = split;
    if (built == null) {
      built = new SplitGraph(this);
      split = built;
    }
    return built;
  }

  /** Returns the number of edges that leave a state. */
  public int outDegree(int state) {
    return topology.degree(state, true);
  }

  /** Returns the {@code i}-th edge that leaves a state. */
  public int outEdge(int state, int i) {
    return topology.edge(state, i, true);
  }

  /** Returns the number of edges that enter a state. */
  public int inDegree(int state) {
    return topology.degree(state, false);
  }

  /** Returns the {@code i}-th edge that enters a state. */
  public int inEdge(int state, int i) {
    return topology.edge(state, i, false);
  }

  /** Returns the coordinates, if the graph has any. */
  public Optional<Geometry> geometry() {
    return Optional.ofNullable(geometry);
  }

  /** Returns the credit that the data's licence asks for; empty if there is none. */
  public String attribution() {
    return attribution;
  }

  /** Returns this graph with only these objectives, in this order. Nothing is copied. */
  public Graph select(String... names) {
    return select(List.of(names));
  }

  /** Returns this graph with only these objectives, in this order. Nothing is copied. */
  public Graph select(List<String> names) {
    List<Costs> chosen = new ArrayList<>();
    for (String name : names) {
      chosen.add(costs[objectiveIndex(name)]);
    }
    var selected = new Graph(topology, chosen, geometry, attribution, metadata);
    SplitGraph built = split;
    selected.split = built == null ? null : built.select(selected);
    return selected;
  }

  /** Returns this graph with one more objective, given each edge's scaled cost. Turns are free. */
  public Graph withObjective(Objective objective, IntToLongFunction scaledCostOfEdge) {
    return withSignedObjective(
        objective,
        edge -> {
          long cost = scaledCostOfEdge.applyAsLong(edge);
          if (cost < 0) {
            throw new IllegalArgumentException(objective.name() + " is negative on edge " + edge);
          }
          return cost;
        });
  }

  /**
   * Returns this graph with one more objective, whose costs may be negative.
   *
   * @throws NegativeCycleException if a cycle gains in it
   */
  public Graph withSignedObjective(Objective objective, IntToLongFunction scaledCostOfEdge) {
    return withObjective(objective, scaledCostOfEdge, rule -> 0);
  }

  /**
   * Returns this graph with one more objective, given the scaled cost of each edge, which may be
   * negative, and of each rule of {@link #turns()}, which may not.
   *
   * @throws NegativeCycleException if a cycle of edges gains in it
   */
  public Graph withObjective(
      Objective objective, IntToLongFunction scaledCostOfEdge, IntToLongFunction scaledCostOfTurn) {
    refuseRaster("a new objective");
    CompactLongs byEdge = CompactLongs.of(edgeCount(), scaledCostOfEdge);
    long[] byTurn = new long[turns().count()];
    Arrays.setAll(byTurn, rule -> turns().isBan(rule) ? 0 : scaledCostOfTurn.applyAsLong(rule));
    if (Arrays.stream(byTurn).anyMatch(cost -> cost < 0)) {
      throw new IllegalArgumentException(objective.name() + " is negative on a turn");
    }
    List<Costs> extended = new ArrayList<>(List.of(costs));
    extended.add(Costs.of(objective, byEdge, byTurn, topology));
    return new Graph(topology, extended, geometry, attribution, metadata);
  }

  /** Returns the edges' attributes, the states' names and what else describes this graph. */
  public Metadata metadata() {
    return metadata;
  }

  /** Returns this graph with other metadata. Nothing is copied. */
  public Graph withMetadata(Metadata described) {
    return new Graph(topology, List.of(costs), geometry, attribution, described);
  }

  /**
   * Returns this graph with all its states and some of its edges. They are numbered anew, and keep
   * their {@link #inputPosition}.
   */
  public Graph keepEdges(IntPredicate kept) {
    refuseRaster("a copy");
    return GraphCopy.of(this, IntStream.range(0, edgeCount()).filter(kept).toArray()).build();
  }

  /** Returns a builder that holds a copy of this graph, to add turns or edges to. */
  public GraphBuilder toBuilder() {
    refuseRaster("a copy");
    return GraphCopy.of(this, IntStream.range(0, edgeCount()).toArray());
  }

  @Override
  public String toString() {
    return stateCount() + " states, " + edgeCount() + " edges, objectives " + objectiveNames();
  }
}
