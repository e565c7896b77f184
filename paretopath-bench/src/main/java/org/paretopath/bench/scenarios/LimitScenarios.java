package org.paretopath.bench.scenarios;

import static org.paretopath.bench.data.SetName.FOUR;
import static org.paretopath.bench.data.SetName.THREE;
import static org.paretopath.bench.data.SetName.TWO;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.paretopath.bench.data.Dominance;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.SetName;
import org.paretopath.bench.solvers.Answer;

/** Time limits and approximation. */
final class LimitScenarios {
  private static final double EPSILON = 0.01;
  private static final double ROUNDING = 1e-9;

  private LimitScenarios() {}

  static void anytime(Bench bench) throws IOException {
    QuerySet hard = bench.set(TWO).withObjectives(QuerySet.FOUR_OBJECTIVES);
    double[] epsilons =
        withinLimit(bench, hard, "2s").stream().mapToDouble(Answer::epsilon).sorted().toArray();
    bench.report.figure("proven epsilon, median", epsilons[epsilons.length / 2], "");
    bench.report.figure("proven epsilon, worst", epsilons[epsilons.length - 1], "");
    for (QuerySet set : bench.sets(THREE, FOUR)) {
      requireTrueEpsilon(bench, set, withinLimit(bench, set, "200ms"));
    }
  }

  private static List<Answer> withinLimit(Bench bench, QuerySet set, String limit)
      throws IOException {
    List<Answer> answers = bench.paretopath.batch(bench.plain(set).with("--time-limit", limit));
    String label = set.name() + ", " + set.objectives().size() + " objectives, " + limit;
    bench.report.require(label + ": has a route", answers, answer -> answer.front().size() > 0);
    bench.report.figure(
        label + ", slowest",
        answers.stream().mapToDouble(Answer::millis).max().orElseThrow(),
        "ms");
    return answers;
  }

  static void epsilon(Bench bench) throws IOException {
    for (QuerySet set : bench.sets(SetName.values())) {
      double exact = bench.exactSeconds("exact", bench.plain(set));
      List<Answer> answers =
          bench.paretopath.batch(bench.plain(set).with("--epsilon", "" + EPSILON));
      bench.report.require(
          set.name() + ": claims no more than was asked",
          answers,
          answer -> answer.epsilon() <= EPSILON);
      requireTrueEpsilon(bench, set, answers);
      bench.report.figure(
          set.name() + ", time against exact", Answer.totalSeconds(answers) / exact, "x");
    }
  }

  private static void requireTrueEpsilon(Bench bench, QuerySet set, List<Answer> answers)
      throws IOException {
    Map<OdPair, List<long[]>> exact = Answer.costsByQuery(bench.paretopath.batch(bench.plain(set)));
    bench.report.require(
        set.name() + ": the claimed epsilon holds on the exact front",
        answers,
        answer ->
            Dominance.epsilon(answer.costs(), exact.getOrDefault(answer.query(), List.of()))
                <= answer.epsilon() + ROUNDING);
  }
}
