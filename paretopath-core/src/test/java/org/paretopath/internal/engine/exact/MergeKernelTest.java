package org.paretopath.internal.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.testing.BruteForce;
import org.paretopath.testing.RandomGraphs;

/**
 * Holds the kernel to brute force without a heuristic, and with its states in any order. Most lists
 * are then corrected, which a real query's order makes rare.
 */
class MergeKernelTest {
  private static final long MOST_COST = 1L << 60;

  @Test
  void findsTheFrontsOfSmallGraphsWithTiesZeroCyclesAndParallelEdges() {
    for (int seed = 0; seed < 1500; seed++) {
      var random = new Random(seed * 0x9E3779B97F4A7C15L);
      Graph graph = RandomGraphs.small(random, 2);
      int start = 1 + random.nextInt(graph.stateCount() - 1);
      check(seed, random, graph, start, BruteForce.front(graph, start, GOAL));
    }
  }

  @Test
  void findsLargeFrontsWithFewOrHugeCosts() {
    for (int seed = 0; seed < 120; seed++) {
      var random = new Random(seed * 0x9E3779B97F4A7C15L);
      long most = new long[] {1, 9, 1000, MOST_COST / 256}[seed / 2 % 4];
      Graph graph =
          seed % 2 == 0
              ? RandomGraphs.corridors(random, 10, 2)
              : RandomGraphs.grid(random, 14, 2, 0, most);
      int start = graph.stateCount() - 1;
      check(seed, random, graph, start, BruteForce.relaxedFront(graph, start, GOAL));
    }
  }

  /** Such lists outgrow any band, which is then cut short. */
  @Test
  void findsFrontsThatDoubleWithEachState() {
    for (int seed = 0; seed < 24; seed++) {
      var random = new Random(seed * 0x9E3779B97F4A7C15L);
      GraphBuilder builder = Graph.builder("c1", "c2").numberedStates(0, 10);
      for (int state = 1; state < 10; state++) {
        for (int objective = 0; objective < 2; objective++) {
          int edge = builder.addEdge(state, state - 1);
          builder.cost(edge, objective, 1L << state, 0);
          builder.cost(edge, 1 - objective, random.nextInt(2), 0);
        }
      }
      Graph graph = builder.build();
      check(seed, random, graph, 9, BruteForce.relaxedFront(graph, 9, GOAL));
    }
  }

  /** Searches within random budgets, with some routes known, and checks the sweep on the way. */
  private static void check(int seed, Random random, Graph graph, int start, List<long[]> front) {
    long[] ceiling = {MOST_COST, MOST_COST};
    for (int k = 0; k < 2 && !front.isEmpty(); k++) {
      ceiling[k] = random.nextInt(4) == 0 ? front.get(random.nextInt(front.size()))[k] : MOST_COST;
    }
    List<long[]> wanted = front.stream().filter(cost -> BruteForce.covers(cost, ceiling)).toList();
    List<long[]> known = wanted.stream().filter(cost -> random.nextInt(9) < seed % 3).toList();
    long sweepEnd = front.isEmpty() ? 0 : front.get(front.size() - 1)[0];
    MergeKernel kernel =
        kernel(random, graph, start, ceiling, Math.min(sweepEnd, MOST_COST / 64) << seed % 7);
    known.forEach(kernel::cover);

    for (int steps = 1; !kernel.advance(steps); steps += 1 + steps / 2) {
      assertThat(swept(costs(graph, start, kernel, known), kernel))
          .as("seed " + seed)
          .containsExactlyElementsOf(swept(wanted, kernel));
    }

    assertThat(costs(graph, start, kernel, known))
        .as("seed " + seed)
        .containsExactlyElementsOf(wanted);
    assertThat(kernel.routes()).as("seed " + seed).hasSize(wanted.size() - known.size());
  }

  private static List<long[]> swept(List<long[]> costs, MergeKernel kernel) {
    return costs.stream().filter(cost -> cost[0] < kernel.sweep()).toList();
  }

  private static MergeKernel kernel(
      Random random, Graph graph, int start, long[] ceiling, long sweepEnd) {
    MemoryBudget memory = MemoryBudget.unlimited();
    var frame = new SearchGraph.Frame(new long[2], ceiling, ceiling, List.of(), false);
    var copy = new SearchGraph(frame, graph.stateCount(), start, graph.edgeCount(), memory);
    boolean shuffled = random.nextBoolean();
    for (int state = GOAL + 1; state < graph.stateCount(); state++) {
      copy.leastF[2 * state] = shuffled ? random.nextInt(1000) : state;
      int firstArc = copy.arcCount;
      for (int i = 0; i < graph.outDegree(state); i++) {
        int edge = graph.outEdge(state, i);
        if (state == start || !graph.isTerminal(state)) {
          copy.addArc(state, graph.head(edge), BruteForce.cost(graph, new int[] {edge}), 0, edge);
        }
      }
      copy.finishState(state, firstArc);
    }
    var target = new Target(frame, Criteria.front(ceiling), 0);
    var tuning = new Tuning(1, 1, 1, new double[] {0, 0.01, 1}[random.nextInt(3)], 0, 0, 1);
    return new MergeKernel(copy, target, sweepEnd, null, true, tuning, memory);
  }

  /** Returns the known costs and the kernel's, whose paths must add up to them. */
  private static List<long[]> costs(
      Graph graph, int start, MergeKernel kernel, List<long[]> known) {
    List<long[]> costs = new ArrayList<>(known);
    for (Candidate route : kernel.routes()) {
      int[] edges = route.path.get().toArray();
      int at = start;
      for (int edge : edges) {
        assertThat(graph.tail(edge)).isEqualTo(at);
        at = graph.head(edge);
      }
      assertThat(at).isEqualTo(GOAL);
      assertThat(edges).doesNotHaveDuplicates();
      assertThat(BruteForce.cost(graph, edges)).isEqualTo(route.cost);
      costs.add(route.cost);
    }
    return BruteForce.undominated(costs);
  }
}
