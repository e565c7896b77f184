package org.paretopath.bench.scenarios;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Predicate;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.solvers.Answer;

/** Prints figures as they come, and counts the checks that failed. */
public final class Report {
  private final PrintWriter out;
  private int failed;

  public Report(PrintWriter out) {
    this.out = out;
  }

  public void heading(String text) {
    out.println(text);
    out.flush();
  }

  /** NaN stands for a figure that needs a peer which was not named. */
  void figure(String measure, double value, String unit) {
    row(measure, Double.isNaN(value) ? "not measured" : format(value) + " " + unit);
  }

  /** Holds every answer to a condition, and names the first few queries that break it. */
  void require(String measure, List<Answer> answers, Predicate<Answer> condition) {
    List<OdPair> wrong = answers.stream().filter(condition.negate()).map(Answer::query).toList();
    failed += wrong.isEmpty() ? 0 : 1;
    row(
        measure,
        (answers.size() - wrong.size())
            + " of "
            + answers.size()
            + (wrong.isEmpty() ? "" : ", WRONG " + wrong.stream().limit(3).toList()));
  }

  void note(String text) {
    heading("  " + text);
  }

  public void failure(String text) {
    failed++;
    note("FAILED: " + text);
  }

  /** Prints the count, and returns whether all was right. */
  public boolean summarize() {
    heading("checks failed: " + failed);
    return failed == 0;
  }

  private void row(String measure, String value) {
    note(String.format("%-66s %s", measure, value).stripTrailing());
  }

  private static String format(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(value < 1000 ? 3 : 4))
            .stripTrailingZeros()
            .toPlainString()
        : "none";
  }
}
