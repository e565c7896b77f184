package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.util.stream.Stream;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.SetName;
import org.paretopath.bench.solvers.Answer;
import org.paretopath.bench.solvers.Batch;
import org.paretopath.bench.solvers.Paretopath;

/** This build against the one that {@code --against} names. */
final class ReleaseScenario {
  private ReleaseScenario() {}

  static void run(Bench bench) throws IOException {
    Paretopath other =
        bench.other().orElseThrow(() -> new IOException("this needs --against LAUNCHER"));
    for (QuerySet set : bench.sets(SetName.values())) {
      Batch batch = bench.plain(set);
      double[] seconds =
          bench.medians(
              Stream.of(bench.paretopath, other)
                  .<Bench.Run>map(
                      build ->
                          run ->
                              Answer.totalSeconds(
                                  run == 0 ? build.batch(batch) : build.again(batch)))
                  .toList());
      bench.requireFronts(set.name(), bench.paretopath.batch(batch), bench.expected(set));
      bench.report.figure(set.name() + ", this build", seconds[0], "s");
      bench.report.figure(set.name() + ", the other build", seconds[1], "s");
      bench.report.figure(
          set.name() + ", speed against the other build", seconds[1] / seconds[0], "x");
    }
  }
}
