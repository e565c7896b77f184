package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.paretopath.Cancellation;
import org.paretopath.Index;
import org.paretopath.PaperRouter;
import org.paretopath.Result;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.bench.data.EdgeList;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.RandomFamily;
import org.paretopath.bench.solvers.Answer;
import org.paretopath.graph.Graph;
import org.paretopath.search.Algorithm;
import org.paretopath.search.Node;
import org.paretopath.search.SearchListener;

/**
 * Holds the engine, under its real thresholds, to the framework's LTMOA* on seeded graphs. The
 * property tests use graphs small enough for brute force, which reach the weighted sums and the
 * threads only because those tests lower the thresholds.
 *
 * <p>Each random family is grown until LTMOA* needs a drawn number of expansions, and every size on
 * the way is compared. It runs in this process.
 */
final class RandomGraphScenario {
  private static final int FAMILIES = 220;
  private static final int FEWEST_EXPANSIONS = 15_000;
  private static final int LARGE_EXPANSIONS = 20_000;
  private static final int MOST_EXPANSIONS = 500_000;

  /** Beyond three objectives LTMOA* scans long lists: its time is about expansions times routes. */
  private static final long MOST_SCANNED = 150_000_000;

  private static final int LONGEST_SIDE = 120;

  /** Preparing a larger grid with many objectives takes longer than all else here. */
  private static final int MOST_INDEXED_COSTS = 6_000;

  private static final int[] THREADS = {1, 2, 2, 3, 4, 8};

  private final Bench bench;
  private int graphs;
  private int large;
  private int largeForTheEngine;
  private int indexed;
  private int queries;
  private int wrong;

  private RandomGraphScenario(Bench bench) {
    this.bench = bench;
  }

  static void run(Bench bench) throws IOException {
    var scenario = new RandomGraphScenario(bench);
    var seeds = new SplittableRandom(bench.seed());
    for (int i = 0; i < bench.limited(FAMILIES); i++) {
      scenario.grow(RandomFamily.draw(seeds.nextLong(1L << 40)), seeds.split());
    }
    Report report = bench.report;
    report.figure("graphs", scenario.graphs, "");
    report.figure("graphs on which LTMOA* expands 20,000 nodes or more", scenario.large, "");
    report.figure("graphs that were also prepared", scenario.indexed, "");
    report.figure("queries", scenario.queries, "");
    report.figure(
        "queries in which the engine expands 20,000 or more", scenario.largeForTheEngine, "");
    if (scenario.wrong > 0) {
      report.failure("wrong answers: " + scenario.wrong);
    }
  }

  private void grow(RandomFamily family, SplittableRandom random) throws IOException {
    double range = MOST_EXPANSIONS / 2.0 / FEWEST_EXPANSIONS;
    double enough = FEWEST_EXPANSIONS * Math.pow(range, random.nextDouble());
    long expanded = 0;
    for (int side = 6; side <= LONGEST_SIDE && expanded < enough; side += Math.max(1, side / 6)) {
      EdgeList edges = family.graph(side);
      Graph graph = edges.toGraph(edges.objectives());
      Result reference = reference(graph);
      if (reference.status().stoppedEarly()) {
        return;
      }
      expanded = reference.stats().expanded();
      graphs++;
      large += expanded >= LARGE_EXPANSIONS ? 1 : 0;
      List<long[]> front = Answer.of(new OdPair(1, edges.states()), reference).costs();
      compare(edges, Router.of(graph), "no index", front, random);
      if (random.nextInt(3) == 0
          && edges.edges() * graph.objectives().size() <= MOST_INDEXED_COSTS) {
        indexed++;
        compare(edges, Router.of(Index.prepare(graph)), "an index", front, random);
      }
    }
  }

  /** Runs LTMOA*, and gives up on a graph that takes too long. */
  private static Result reference(Graph graph) {
    boolean scans = graph.objectives().size() > 3;
    var tooLarge = new Cancellation();
    var counter =
        new SearchListener<Integer>() {
          private long count;
          private long routes;

          @Override
          public void expanded(Node<Integer> node) {
            if (++count > MOST_EXPANSIONS || (scans && count * routes > MOST_SCANNED)) {
              tooLarge.cancel();
            }
          }

          @Override
          public void solution(Node<Integer> node) {
            routes++;
          }
        };
    return PaperRouter.of(
            graph, search -> search.withAlgorithm(Algorithm.LTMOA).withListener(counter))
        .route(
            "1",
            "" + graph.stateCount(),
            SearchOptions.defaults().withPaths(false).withCancellation(tooLarge));
  }

  /**
   * Asks for the whole front, for the part within budgets that some routes just meet, and for the
   * best route there.
   */
  private void compare(
      EdgeList edges, Router router, String kind, List<long[]> front, SplittableRandom random)
      throws IOException {
    SearchOptions options =
        SearchOptions.defaults().withThreads(THREADS[random.nextInt(THREADS.length)]);
    check(edges, router, kind, options, front);
    if (front.isEmpty()) {
      return;
    }
    List<long[]> within = front;
    for (int budgets = random.nextInt(1, 3); budgets > 0; budgets--) {
      int k = random.nextInt(edges.objectives().size());
      long max = front.get(random.nextInt(front.size()))[k];
      options = options.withBudget(edges.objectives().get(k), BigDecimal.valueOf(max));
      within = within.stream().filter(cost -> cost[k] <= max).toList();
    }
    check(edges, router, kind, options, within);
    int first = random.nextInt(edges.objectives().size());
    Comparator<long[]> order =
        Comparator.<long[]>comparingLong(cost -> cost[first]).thenComparing(Arrays::compare);
    check(
        edges,
        router,
        kind,
        options.withMinimize(edges.objectives().get(first)),
        within.stream().min(order).stream().toList());
  }

  private void check(
      EdgeList edges, Router router, String kind, SearchOptions options, List<long[]> expected)
      throws IOException {
    var query = new OdPair(1, edges.states());
    Result result = router.route("" + query.from(), "" + query.to(), options);
    List<long[]> costs = Answer.of(query, result).costs();
    boolean right =
        !result.status().stoppedEarly() && Arrays.deepEquals(costs.toArray(), expected.toArray());
    for (int i = 0; right && i < costs.size(); i++) {
      right =
          edges.isRoute(query, result.routes().get(i).edges(), edges.objectives(), costs.get(i));
    }
    queries++;
    largeForTheEngine += result.stats().expanded() >= LARGE_EXPANSIONS ? 1 : 0;
    if (!right) {
      wrong++;
      bench.report.note(
          "%s, with %s, %s threads, the budgets %s and minimising %s: got %s, where LTMOA* has %s routes"
              .formatted(
                  bench.scratch.dimacs(edges, edges.objectives(), 1),
                  kind,
                  options.threads(),
                  options.budgets(),
                  options.minimized().orElse("all"),
                  result,
                  expected.size()));
    }
  }
}
