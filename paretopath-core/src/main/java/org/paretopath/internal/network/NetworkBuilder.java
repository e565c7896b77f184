package org.paretopath.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.paretopath.graph.Graph;

/**
 * Lays a graph out as a network, with neighbours close in memory.
 *
 * <p>Until they get their numbers, nodes are known by their states. The node at which routes arrive
 * at a terminal comes after all those.
 */
public final class NetworkBuilder {
  private static final int CLUSTER_SIZE = 128;

  /**
   * For each pass: how many more arcs a contraction may add than it removes. Tuned on New York and
   * the grids.
   */
  private static final int[] ALLOWANCES = {-1, 1, 4};

  private static final int LEVELS_PER_PASS = 6;
  private static final int SPARE_ARCS = 1000;

  private final Graph graph;
  private final int[] order;
  private final int[] terminals;

  /** By state: the node at which routes to it end. */
  private final int[] arrivals;

  private final boolean[] hasEdges;
  private final LowDegreeContraction contraction;
  private final int[] numbers;
  private final IntList numbered = new IntList();

  private NetworkBuilder(Graph graph) {
    this.graph = graph;
    order = ObjectiveOrder.of(graph);
    terminals = IntStream.range(0, graph.stateCount()).filter(graph::isTerminal).toArray();
    arrivals = IntStream.range(0, graph.stateCount()).toArray();
    for (int i = 0; i < terminals.length; i++) {
      arrivals[terminals[i]] = graph.stateCount() + i;
    }
    numbers = new int[graph.stateCount() + terminals.length];
    Arrays.fill(numbers, Network.NO_NODE);
    hasEdges = new boolean[numbers.length];
    contraction = new LowDegreeContraction(graph, order, arrivals, numbers.length);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      hasEdges[graph.tail(edge)] = true;
      hasEdges[graph.head(edge)] = true;
    }
    for (int terminal : terminals) {
      hasEdges[terminal] = true;
      hasEdges[arrivals[terminal]] = true;
    }
  }

  /** Returns a network whose core leaves out terminals and the states of low degree. */
  public static Network withLowDegreesAside(Graph graph) {
    return withLowDegreesAside(graph, ALLOWANCES.length);
  }

  /**
   * Returns one that takes only so many of the passes. Later ones add arcs that a witness search
   * would spare.
   */
  public static Network withLowDegreesAside(Graph graph, int passes) {
    var builder = new NetworkBuilder(graph);
    builder.removeTerminals();
    for (int pass = 0; pass < passes; pass++) {
      builder.contract(ALLOWANCES[pass], (pass + 1) * LEVELS_PER_PASS);
    }
    return builder.build();
  }

  private void removeTerminals() {
    for (int terminal : terminals) {
      contraction.removeEnd(terminal);
    }
    for (int terminal : terminals) {
      contraction.removeEnd(arrivals[terminal]);
    }
  }

  private void contract(int allowance, int mostLevel) {
    // Shortcuts pay where many dominate each other, as on roads. Otherwise the arcs grow at once.
    long mostArcs = contraction.liveArcs() * 101L / 100 + SPARE_ARCS;
    for (int state = 0; state < graph.stateCount() && contraction.liveArcs() < mostArcs; state++) {
      if (hasEdges[state]) {
        contraction.contractIfCheap(state, allowance, mostLevel);
      }
    }
  }

  private Network build() {
    numberCore();
    int coreCount = numbered.size();
    IntList removed = contraction.removed();
    for (int i = removed.size() - 1; i >= 0; i--) {
      numbers[removed.get(i)] = coreCount + removed.size() - 1 - i;
    }
    var writer = new Bundles.Writer(order.length, coreCount, contraction.liveArcs());
    var list = new ArcList(order.length, 0);
    var none = new ArcList(order.length, 0);
    for (int i = 0; i < coreCount; i++) {
      writer.append(contraction.leaving(numbered.get(i), numbers, list));
      writer.append(none);
    }
    int[] departure = terminals.length == 0 ? numbers : Arrays.copyOf(numbers, graph.stateCount());
    int[] arrival = terminals.length == 0 ? departure : departure.clone();
    for (int terminal : terminals) {
      arrival[terminal] = numbers[arrivals[terminal]];
    }
    return new Network(
        order,
        departure,
        arrival,
        coreCount,
        writer.finish(),
        contraction.periphery(),
        contraction.shortcuts());
  }

  private void numberCore() {
    var frontier = new IntList();
    var heads = new IntList();
    for (int node = 0; node < numbers.length; node++) {
      if (hasEdges[node] && !contraction.isRemoved(node)) {
        frontier.add(node);
      }
      while (!frontier.isEmpty()) {
        numberCluster(frontier.pop(), frontier, heads);
      }
    }
  }

  /** Numbers a small breadth-first cluster, and leaves the nodes around it for the next ones. */
  private void numberCluster(int seed, IntList frontier, IntList heads) {
    int first = numbered.size();
    number(seed);
    for (int i = first; i < numbered.size(); i++) {
      contraction.addSuccessors(numbered.get(i), heads);
      while (!heads.isEmpty()) {
        int head = heads.pop();
        if (numbered.size() < first + CLUSTER_SIZE) {
          number(head);
        } else if (numbers[head] == Network.NO_NODE) {
          frontier.add(head);
        }
      }
    }
  }

  private void number(int node) {
    if (numbers[node] == Network.NO_NODE) {
      numbers[node] = numbered.size();
      numbered.add(node);
    }
  }
}
