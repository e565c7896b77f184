package org.paretopath.bench.scenarios;

import static org.paretopath.bench.data.SetName.TWO;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.paretopath.bench.data.Input;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.RandomQueries;
import org.paretopath.bench.data.SetName;
import org.paretopath.bench.solvers.Answer;
import org.paretopath.bench.solvers.Batch;

/** The tuned engine, with and without an index. */
final class EngineScenarios {
  /** A trip in New York that has 45 routes. */
  static final OdPair EXAMPLE = new OdPair(33502, 163335);

  private static final int NEIGHBOUR_QUERIES = 10_000;
  private static final int MATRIX_SIDE = 30;

  private EngineScenarios() {}

  static void fronts(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(SetName.values())) {
      bench.exactSeconds("Paretopath", bench.plain(set).withPaths());
    }
  }

  static void indexFronts(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(SetName.values())) {
      bench.exactSeconds("index", bench.indexed(set).withPaths());
    }
  }

  static void speed(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(SetName.values())) {
      double seconds = bench.exactSeconds("Paretopath", bench.plain(set));
      bench.report.figure(
          set.name() + ", speed against the fastest peer",
          bench.fastestPeerSeconds(set) / seconds,
          "x");
    }
  }

  static void indexSpeed(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(SetName.values())) {
      bench.exactSeconds("index", bench.indexed(set));
    }
  }

  static void shortQueries(Bench bench) throws IOException {
    QuerySet two = bench.set(TWO);
    var random = new RandomQueries(two.input().network(), bench.seed());
    bench.exactSeconds(
        "from cold",
        bench.plain(
            two.withQueries("neighbours", random.draw(bench.limited(NEIGHBOUR_QUERIES), 1, 1))));
    Input index = bench.indexed(two).input();
    double[] seconds =
        bench.medians(
            List.of(
                run -> bench.paretopath.route(two.input(), EXAMPLE).seconds(),
                run -> bench.paretopath.route(index, EXAMPLE).seconds()));
    bench.report.figure("one route from start to exit, from DIMACS files", seconds[0], "s");
    bench.report.figure("one route from start to exit, from an index", seconds[1], "s");
  }

  static void matrix(Bench bench) throws IOException {
    QuerySet two = bench.set(TWO);
    List<Integer> targets = side(two, OdPair::to);
    QuerySet pairs =
        two.withQueries(
            "all pairs",
            side(two, OdPair::from).stream()
                .flatMap(from -> targets.stream().map(to -> new OdPair(from, to)))
                .toList());
    List<Answer> single = bench.paretopath.batch(bench.indexed(pairs));
    bench.seconds("batch, from an index", single);
    for (Batch batch : List.of(bench.indexed(pairs), bench.plain(pairs))) {
      String label =
          batch.equals(bench.plain(pairs)) ? "matrix, with no index" : "matrix, from an index";
      List<Answer> together = bench.paretopath.matrix(batch);
      bench.requireFronts(label, together, Answer.frontsByQuery(single));
      bench.seconds(label, together);
    }
  }

  private static List<Integer> side(QuerySet set, Function<OdPair, Integer> end) {
    return set.queries().stream().map(end).distinct().limit(MATRIX_SIDE).toList();
  }
}
