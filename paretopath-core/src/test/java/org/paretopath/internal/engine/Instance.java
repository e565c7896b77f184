package org.paretopath.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.paretopath.Status;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.index.Contraction;
import org.paretopath.internal.network.Network;
import org.paretopath.internal.network.NetworkBuilder;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.RandomGraphs;

/** A seeded query with its brute-force answer, on an engine that takes its large-graph ways. */
final class Instance {
  final Random random;
  final Graph graph;
  Engine engine;
  final int start;
  final int goal;
  final long[] budgets;
  final List<long[]> wholeFront;

  /** The costs that are minimised. Any others are resources. */
  int[] objectives;

  boolean single;

  /** A graph so small that every path can be tried. */
  static Instance tiny(long seed, int objectives) {
    Random random = random(seed, objectives);
    boolean grid = random.nextInt(3) == 0;
    Graph graph =
        grid
            ? RandomGraphs.grid(random, 4, objectives, random.nextInt(2) * 20, 40)
            : seed % 4 == 2
                ? RandomGraphs.branching(random, objectives)
                : RandomGraphs.small(random, objectives);
    int start = grid ? 0 : random.nextInt(graph.stateCount());
    int goal = grid ? graph.stateCount() - 1 : random.nextInt(graph.stateCount());
    return new Instance(seed, random, graph, start, goal, BruteForce.front(graph, start, goal));
  }

  /** A graph with a large front: with dents, which sums do not see, or many ties, or huge costs. */
  static Instance dented(long seed, int objectives) {
    return dented(seed, objectives, objectives == 2 ? 11 : objectives < 5 ? 6 : 5);
  }

  private static Instance dented(long seed, int objectives, int side) {
    Random random = random(seed, objectives);
    Graph graph =
        seed % 3 == 2
            ? RandomGraphs.grid(
                random,
                side,
                objectives,
                0,
                new long[] {2, 9, (1L << 60) / Math.max(128, side * side)}[random.nextInt(3)])
            : RandomGraphs.corridors(random, side, objectives);
    int goal = graph.stateCount() - 1;
    return new Instance(seed, random, graph, 0, goal, BruteForce.relaxedFront(graph, 0, goal));
  }

  /** The same, as large as brute force can take in a moment. */
  static Instance wide(long seed, int objectives) {
    return dented(seed, objectives, objectives == 2 ? 22 : objectives == 3 ? 10 : 7);
  }

  /** A graph on which many labels tie, with an engine that soon shards it and takes no bounds. */
  static Instance tied(long seed, int objectives) {
    Random random = random(seed, objectives);
    Graph graph = RandomGraphs.grid(random, objectives < 5 ? 8 : 6, objectives, seed % 2, 6);
    int goal = graph.stateCount() - 1;
    var instance =
        new Instance(seed, random, graph, 0, goal, BruteForce.relaxedFront(graph, 0, goal));
    var tuning = new Tuning(1, 1, 200, 0.016, 0, 0, 1000);
    instance.engine = new Engine(graph, instance.engine.network, tuning);
    return instance;
  }

  private static Random random(long seed, int objectives) {
    return new Random(seed * 0x9E3779B97F4A7C15L + objectives);
  }

  private Instance(long seed, Random random, Graph graph, int start, int goal, List<long[]> front) {
    this.random = random;
    this.graph = graph;
    this.start = start;
    this.goal = goal;
    wholeFront = front;
    Network network =
        NetworkBuilder.of(
            graph,
            seed % 10 == 0 ? new int[0] : Arrays.copyOf(new int[] {-2, 0, 4}, 1 + (int) (seed % 3)),
            seed % 4 < 2 ? 4 : 1000);
    if (seed % 2 == 1) {
      int core = random.nextInt(graph.stateCount());
      network = Contraction.contract(graph, network, core, 1, fraction -> {});
    }

    int upperBounds = seed % 8 < 6 ? 200 : 3;
    double boundsCost = new double[] {3e-5, 3e-4, 3e-3}[random.nextInt(3)];
    int denseTargets = 3 + random.nextInt(2) * 1000;
    var eager =
        new Tuning(
            1,
            1,
            upperBounds,
            boundsCost,
            2 + random.nextInt(4),
            1 + random.nextInt(3),
            denseTargets);

    engine = new Engine(graph, network, eager);
    budgets = new long[graph.objectives().size()];
    Arrays.fill(budgets, Long.MAX_VALUE);
    objectives = IntStream.range(0, budgets.length).toArray();
  }

  /** Sets some budgets to 0, or to about what an optimal route costs. */
  void drawBudgets() {
    for (int k = 0; k < budgets.length; k++) {
      if (random.nextBoolean()) {
        boolean zero = wholeFront.isEmpty() || random.nextInt(12) == 0;
        long cost = zero ? 0 : wholeFront.get(random.nextInt(wholeFront.size()))[k];
        budgets[k] = Math.max(0, cost - random.nextInt(2));
      }
    }
  }

  /** Makes some costs resources, and may ask for the one route that is least in the first. */
  void drawRoles() {
    objectives =
        random
            .ints(0, budgets.length)
            .distinct()
            .limit(1 + random.nextInt(budgets.length))
            .toArray();
    single = random.nextBoolean();
  }

  Criteria criteria() {
    return new Criteria(budgets, Map.of(), objectives, single);
  }

  /** Returns the wanted costs in the objectives. */
  List<long[]> front() {
    List<long[]> front =
        BruteForce.undominated(
            wholeFront.stream()
                .filter(cost -> BruteForce.covers(cost, budgets))
                .map(this::inObjectives)
                .toList());
    return single ? front.stream().limit(1).toList() : front;
  }

  private long[] inObjectives(long[] cost) {
    return Arrays.stream(objectives).mapToLong(k -> cost[k]).toArray();
  }

  Status status(Status success) {
    if (wholeFront.isEmpty()) {
      return Status.UNREACHABLE;
    }
    return front().isEmpty() ? Status.INFEASIBLE : success;
  }

  Outcome route(double epsilon, long memoryLimit, int threads, Deadline deadline) {
    Request request = new Request(criteria(), epsilon, memoryLimit, threads, true);
    Outcome outcome = engine.route(start, goal, request, deadline);
    assertSound(outcome, start, goal);
    return outcome;
  }

  /** The routes are real simple paths within the budgets, and none dominates another. */
  void assertSound(Outcome outcome, int from, int end) {
    for (Solution solution : outcome.solutions()) {
      int at = from;
      Set<Integer> seen = new HashSet<>(Set.of(from));
      for (int edge : solution.edges) {
        assertThat(graph.tail(edge)).isEqualTo(at);
        assertThat(at == from || !graph.isTerminal(at)).isTrue();
        at = graph.head(edge);
        assertThat(seen.add(at)).isTrue();
      }
      assertThat(at).isEqualTo(end);
      assertThat(BruteForce.cost(graph, solution.edges)).isEqualTo(solution.cost);
      assertThat(BruteForce.covers(solution.cost, budgets)).isTrue();
    }
    assertThat(costs(outcome)).containsExactlyElementsOf(BruteForce.undominated(costs(outcome)));
  }

  /** The claimed epsilon is true, in exact arithmetic. */
  void assertCovered(Outcome outcome) {
    if (Double.isFinite(outcome.epsilon())) {
      BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(outcome.epsilon()));
      for (long[] optimal : front()) {
        assertThat(costs(outcome)).anyMatch(cost -> isWithin(cost, factor, optimal));
      }
    }
  }

  List<long[]> costs(Outcome outcome) {
    return outcome.solutions().stream()
        .map(solution -> inObjectives(solution.cost))
        .sorted(Arrays::compare)
        .toList();
  }

  private boolean isWithin(long[] cost, BigDecimal factor, long[] optimal) {
    for (int k = 0; k < (single ? 1 : cost.length); k++) {
      BigDecimal allowed = factor.multiply(BigDecimal.valueOf(optimal[k]));
      if (BigDecimal.valueOf(cost[k]).compareTo(allowed) > 0) {
        return false;
      }
    }
    return true;
  }
}
