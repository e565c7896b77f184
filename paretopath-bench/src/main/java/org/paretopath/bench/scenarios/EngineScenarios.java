package org.paretopath.bench.scenarios;

import static org.paretopath.bench.data.SetName.FOUR;
import static org.paretopath.bench.data.SetName.THREE;
import static org.paretopath.bench.data.SetName.TWO;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paretopath.bench.data.Dominance;
import org.paretopath.bench.data.EdgeList;
import org.paretopath.bench.data.Front;
import org.paretopath.bench.data.Input;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.RandomQueries;
import org.paretopath.bench.data.SetName;
import org.paretopath.bench.solvers.Answer;
import org.paretopath.bench.solvers.Batch;

/** The tuned engine without an index. */
final class EngineScenarios {
  /** The README's query, which has 45 routes. */
  static final OdPair EXAMPLE = new OdPair(33502, 163335);

  private static final long DECIMAL_FACTOR = 1_234_567;
  private static final int NEIGHBOUR_QUERIES = 10_000;

  private EngineScenarios() {}

  static void fronts(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(SetName.values())) {
      bench.exactSeconds("Paretopath", bench.plain(set).withPaths());
    }
  }

  static void peers(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(TWO, THREE, FOUR)) {
      bench.report.figure(set.name() + ", fastest peer", bench.fastestPeerSeconds(set), "s");
    }
  }

  static void speed(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(TWO, THREE, FOUR)) {
      double seconds = bench.exactSeconds("Paretopath", bench.plain(set));
      bench.report.atLeast(
          set.name() + ", speed against the fastest peer",
          bench.fastestPeerSeconds(set) / seconds,
          set.choose(1.5, 3, 4),
          "x");
    }
  }

  static void syntheticSpeed(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(SetName.synthetic())) {
      double seconds = bench.exactSeconds("Paretopath", bench.plain(set));
      double peer = bench.fastestPeerSeconds(set);
      bench.report.atLeast(set.name() + ", speed against the fastest peer", peer / seconds, 1, "x");
    }
  }

  static void decimals(Bench bench) throws IOException {
    QuerySet set = bench.set(TWO);
    double integers = bench.exactSeconds("integers", bench.plain(set));

    Map<OdPair, Front> scaledFronts = new HashMap<>(bench.expected(set));
    scaledFronts.replaceAll((query, front) -> front.times(DECIMAL_FACTOR));
    List<Answer> scaled =
        onCsv(bench, bench.data.newYork().network().timesMillionths(DECIMAL_FACTOR), set);
    String label = set.name() + ", costs times 1.234567";
    bench.requireFronts(label, scaled, scaledFronts);
    bench.report.atMost("time against integers", bench.seconds(label, scaled) / integers, 2, "x");

    // These fronts are not known, but decimals added to costs in the hundreds move them little.
    List<Answer> noisy = onCsv(bench, bench.data.newYork().network().withRandomDecimals(), set);
    Map<OdPair, List<long[]>> whole = Answer.costsByQuery(bench.paretopath.batch(bench.plain(set)));
    label = set.name() + ", random decimals";
    bench.report.require(
        label + ": within 1 % of the integer fronts",
        noisy,
        a -> a.finished() && near(a.costs(), whole.getOrDefault(a.query(), List.of())));
    bench.report.atMost("time against integers", bench.seconds(label, noisy) / integers, 2, "x");
  }

  private static List<Answer> onCsv(Bench bench, EdgeList network, QuerySet set)
      throws IOException {
    return bench.paretopath.batch(Batch.of(Input.of(network, bench.scratch.csv(network)), set));
  }

  private static boolean near(List<long[]> millionths, List<long[]> whole) {
    List<long[]> scaled =
        whole.stream().map(cost -> Arrays.stream(cost).map(c -> c * 1_000_000).toArray()).toList();
    return Dominance.epsilon(millionths, scaled) <= 0.01
        && Dominance.epsilon(scaled, millionths) == 0;
  }

  static void orders(Bench bench) throws IOException {
    QuerySet set = bench.set(THREE);
    Map<OdPair, Front> expected = bench.expected(set);
    var seconds = new DoubleSummaryStatistics();
    for (QuerySet order : set.inEveryOrder()) {
      String label = set.name() + ", " + String.join(",", order.objectives());
      List<Answer> answers = bench.paretopath.batch(bench.plain(order));
      bench.requireFronts(label, answers, expected);
      seconds.accept(bench.seconds(label, answers));
    }
    bench.report.atMost("worst order against best", seconds.getMax() / seconds.getMin(), 1.5, "x");
  }

  static QuerySet neighbourQueries(Bench bench) throws IOException {
    var random = new RandomQueries(bench.data.newYork().network(), bench.seed());
    return bench
        .set(TWO)
        .withQueries("neighbours", random.draw(bench.limited(NEIGHBOUR_QUERIES), 1, 1));
  }

  static void neighbours(Bench bench) throws IOException {
    EdgeList network = bench.data.newYork().network();
    QuerySet set = neighbourQueries(bench);
    List<Answer> once = bench.paretopath.batch(bench.plain(set));
    Input tiled = Input.dimacs(network.tiled(10), bench.scratch);
    List<Answer> tenfold = bench.paretopath.batch(Batch.of(tiled, set));
    bench.requireFronts("ten times New York", tenfold, Answer.frontsByQuery(once));
    double small = warmMillis(bench.report, "New York", once);
    double large = warmMillis(bench.report, "ten times New York", tenfold);
    bench.report.atMost("growth of the median, with room for noise", large / small, 1.2, "x");
  }

  /** Reports on the second half of the answers, and returns their median time. */
  private static double warmMillis(Report report, String label, List<Answer> answers) {
    double[] millis =
        answers.stream().skip(answers.size() / 2).mapToDouble(Answer::millis).sorted().toArray();
    double mean = Arrays.stream(millis).sum() / millis.length;
    report.atMost(label + ", mean", mean, 1, "ms");
    double median = millis[millis.length / 2];
    report.figure(label + ", median", median, "ms");
    report.figure(label + ", 99th percentile", millis[millis.length * 99 / 100], "ms");
    return median;
  }

  static void coldStart(Bench bench) throws IOException {
    double seconds = Bench.routeSeconds(bench.paretopath, bench.data.newYork(), EXAMPLE);
    bench.report.atMost("route from " + EXAMPLE + ", median of five", seconds, 2, "s");
  }

  static void load(Bench bench) throws IOException {
    EdgeList network = bench.data.newYork().network();
    Input once = Input.dimacs(network, bench.scratch);
    Input tenfold = Input.dimacs(network.tiled(10), bench.scratch);
    var query = new OdPair(network.tails()[0], network.heads()[0]);
    bench.reportGrowth(
        "loading", bench.paretopath.route(once, query), bench.paretopath.route(tenfold, query), 12);
  }
}
