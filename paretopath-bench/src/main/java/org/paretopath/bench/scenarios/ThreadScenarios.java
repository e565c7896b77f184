package org.paretopath.bench.scenarios;

import static org.paretopath.bench.data.SetName.FOUR;
import static org.paretopath.bench.data.SetName.GRID_2;
import static org.paretopath.bench.data.SetName.GRID_3;
import static org.paretopath.bench.data.SetName.GRID_4;
import static org.paretopath.bench.data.SetName.HARD;
import static org.paretopath.bench.data.SetName.THREE;
import static org.paretopath.bench.data.SetName.TWO;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paretopath.Result;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.SearchPhases;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;

/** What more threads gain within one query. */
final class ThreadScenarios {
  private static final List<Integer> THREADS = List.of(1, 2, 8, 32);
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private ThreadScenarios() {}

  static void cold(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(TWO, THREE, FOUR)) {
      bench.report.figure(set.name() + ", gain", secondThreadGain(bench, set), "x");
    }
    for (QuerySet set : bench.sets(GRID_2, GRID_3, GRID_4)) {
      bench.report.atLeast(set.name() + ", gain", secondThreadGain(bench, set), 1.5, "x");
    }
  }

  private static double secondThreadGain(Bench bench, QuerySet set) throws IOException {
    double two = bench.exactSeconds("two threads", bench.plain(set).with("--threads", "2"));
    return bench.exactSeconds("one thread", bench.plain(set).with("--threads", "1")) / two;
  }

  /** Runs in this process, where the JIT soon leaves the cores to the search. */
  static void warm(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(GRID_2, GRID_3, GRID_4, HARD)) {
      Router router = Router.of(set.input().network().toGraph(set.objectives()));
      set.queries().forEach(query -> route(router, query, CORES));
      Map<Integer, Double> millis = new HashMap<>();
      for (OdPair query : set.queries()) {
        List<Integer> sizes = new ArrayList<>();
        for (int threads : THREADS) {
          Result result = route(router, query, threads);
          sizes.add(result.routes().size());
          millis.merge(threads, millisOnOwnCores(result, threads), Double::sum);
        }
        if (sizes.stream().distinct().count() > 1) {
          bench.report.failure(query + ": the threads changed the front's size, " + sizes);
        }
      }
      for (int threads : THREADS.subList(1, THREADS.size())) {
        bench.report.figure(
            set.name() + ", gain of " + threads + (threads > CORES ? ", estimated" : ", measured"),
            millis.getOrDefault(1, 0.0) / millis.getOrDefault(threads, 0.0),
            "x");
      }
    }
  }

  private static Result route(Router router, OdPair query, int threads) {
    SearchOptions options = SearchOptions.defaults().withPaths(false).withThreads(threads);
    return router.route("" + query.from(), "" + query.to(), options);
  }

  /**
   * With a core for each thread, the sectors take their longest chain or an equal share of their
   * work, whichever is more. The other phases are taken to gain nothing.
   */
  private static double millisOnOwnCores(Result result, int threads) {
    if (threads <= CORES) {
      return result.stats().millis();
    }
    SearchPhases phases = result.phases().orElseThrow();
    double shared = phases.boundsMillis() + phases.searchMillis();
    return result.stats().millis()
        - shared
        + Math.max(phases.spanMillis(), shared * CORES / threads);
  }
}
