package org.paretopath.bench.scenarios;

import static org.paretopath.bench.data.SetName.TWO;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.SetName;
import org.paretopath.bench.solvers.Answer;
import org.paretopath.graph.Graph;

/**
 * Holds a search to its memory limit. It runs in this process, where forced collections tell live
 * memory from garbage; a process's size does not.
 */
final class MemoryScenarios {
  private static final int LIMIT_MEGABYTES = 100;
  private static final int QUERIES = 3;
  private static final long SAMPLE_MILLIS = 20;
  private static final int MOST_EIGHTHS = 16;

  private MemoryScenarios() {}

  private record Sampled(Answer answer, long liveBytes) {}

  static void limit(Bench bench) throws IOException {
    Graph graph = bench.data.newYork().network().toGraph(QuerySet.FOUR_OBJECTIVES);
    // A search that works in pieces can stay within its memory for hours.
    SearchOptions options =
        SearchOptions.defaults()
            .withPaths(false)
            .withMemoryLimit((long) LIMIT_MEGABYTES << 20)
            .withTimeLimit(Duration.ofMinutes(1));
    for (OdPair query : hardest(bench)) {
      Sampled sampled = sample(graph, query, options);
      Answer answer = sampled.answer();
      if (answer.costs().isEmpty()) {
        bench.report.failure(query + " ended without a route");
      }
      bench.report.figure(query + ", " + answer.status(), answer.costs().size(), "routes");
      bench.report.figure(query + ", proven epsilon", answer.epsilon(), "");
      bench.report.atMost(
          query + ", live memory", sampled.liveBytes() / 0x1p20, LIMIT_MEGABYTES, "MB");
    }
  }

  private static Sampled sample(Graph graph, OdPair query, SearchOptions options) {
    Router router = Router.of(graph);
    // What a router builds once for all queries is not the search's memory.
    router.route(graph.id(graph.tail(0)), graph.id(graph.head(0)), options);
    long before = liveBytes();
    var search = CompletableFuture.supplyAsync(() -> Answer.of(router, query, options));
    long peak = peakLiveBytes(search, router);
    return new Sampled(search.join(), peak - before);
  }

  /** Returns the queries with the largest fronts in two objectives. */
  private static List<OdPair> hardest(Bench bench) throws IOException {
    return bench.expected(bench.set(TWO)).entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .limit(bench.limited(QUERIES))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Samples until the search ends, and once after, for what the router keeps of it. */
  private static long peakLiveBytes(CompletableFuture<?> search, Router router) {
    try {
      long peak = 0;
      while (!search.isDone()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SAMPLE_MILLIS));
        peak = Math.max(peak, liveBytes());
      }
      return Math.max(peak, liveBytes());
    } finally {
      Reference.reachabilityFence(router);
    }
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  /**
   * Gives each query of {@code hard} a quarter of the live memory that it takes without a limit,
   * and an eighth more until it finishes.
   */
  static void quarter(Bench bench) throws IOException {
    QuerySet set = bench.set(SetName.HARD);
    Graph graph = set.input().network().toGraph(set.objectives());
    SearchOptions free = SearchOptions.defaults().withPaths(false);
    List<Answer> unlimited = new ArrayList<>();
    List<Answer> limited = new ArrayList<>();
    for (OdPair query : set.queries()) {
      // Forced collections slow a search down, so memory and time come from separate runs.
      long bytes = sample(graph, query, free).liveBytes();
      bench.report.figure(query + ", live memory without a limit", bytes / 0x1p20, "MB");
      Router router = Router.of(graph);
      unlimited.add(Answer.of(router, query, free));
      int eighths = 1;
      Answer answer;
      do {
        eighths++;
        answer = Answer.of(router, query, free.withMemoryLimit(Math.max(1, bytes * eighths / 8)));
      } while (!answer.finished() && eighths < MOST_EIGHTHS);
      limited.add(answer);
      bench.report.atMost(query + ", least share that is enough", eighths / 8.0, 0.25, "");
    }
    bench.requireFronts("hard, in that share", limited, set.expected());
    double without = bench.seconds("hard, no limit", unlimited);
    double within = bench.seconds("hard, in that share", limited);
    bench.report.atMost("time against no limit", within / without, 3, "x");
  }
}
