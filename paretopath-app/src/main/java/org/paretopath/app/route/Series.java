package org.paretopath.app.route;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.paretopath.Cancellation;
import org.paretopath.Route;
import org.paretopath.app.console.Console;
import org.paretopath.app.console.ExitCode;
import org.paretopath.app.console.Progress;
import org.paretopath.app.output.ResultWriter;
import org.paretopath.app.text.Text;
import org.paretopath.query.Answer;
import org.paretopath.query.Outcome;
import org.paretopath.query.Usage;

/** Runs many queries, prints their outcomes in order, and sums them up. */
final class Series {
  private static final int MOST_THREADS = 256;
  private static final int HEAP_SHARE_HELD_BACK = 16;
  private static final int BYTES_PER_OUTCOME = 400;
  private static final int BYTES_PER_ROUTE = 100;

  private final Console console;
  private final ResultWriter writer;
  private final @Nullable Usage usage;
  private final Cancellation cancellation;
  private long written;
  private long refused;
  private long stopped;
  private @Nullable String firstRefusal;
  private long unreachable;
  private @Nullable String firstCause;

  Series(Console console, ResultWriter writer, @Nullable Usage usage) {
    this.usage = usage;
    this.console = console;
    this.writer = writer;
    this.cancellation = console.cancellation();
  }

  /** Returns the exit code. {@code total} is the number of queries, or 0 if that is unknown. */
  int run(OrderedJobs.Source<Study.Item> source, int jobs, long total) throws IOException {
    try (Progress progress = console.progress("Answering queries")) {
      progress.count(0, total);
      OrderedJobs.Sink<Study.Item> sink =
          item -> {
            write(item.outcome());
            if (usage != null && item.outcome() instanceof Answer answer) {
              usage.add(answer, item.weight());
            }
            progress.count(++written, total);
          };
      long mostHeld = Runtime.getRuntime().maxMemory() / HEAP_SHARE_HELD_BACK;
      new OrderedJobs<>(sink, item -> bytes(item.outcome()), mostHeld, cancellation)
          .run(source, Math.min(jobs, MOST_THREADS));
    }
    writer.finish();
    return sumUp();
  }

  private void write(Outcome outcome) throws IOException {
    if (outcome instanceof Answer answer) {
      writer.write(answer);
      if (answer.message().isPresent() && unreachable++ == 0) {
        firstCause = answer.message().get();
      }
      stopped += answer.status().stoppedEarly() ? 1 : 0;
    } else if (outcome instanceof Outcome.Refusal refusal) {
      writer.writeError(refusal.from(), refusal.to(), refusal.labels(), refusal.message());
      if (refused++ == 0) {
        firstRefusal = refusal.message();
      }
    }
  }

  private int sumUp() {
    if (unreachable > 0) {
      console.warn(
          unreachable + " of " + written + " goals cannot be reached. The first: " + firstCause);
    }
    if (refused > 0) {
      console.error(refused + " of " + written + " queries failed. The first: " + firstRefusal);
    }
    if (cancellation.isCancelled()) {
      console.error("cancelled after " + Text.count(written, "result"));
      return ExitCode.STOPPED_EARLY;
    }
    if (stopped > 0) {
      console.warn(stopped + " of " + written + " queries stopped at a limit, with partial fronts");
    }
    return refused > 0 ? ExitCode.BAD_INPUT : stopped > 0 ? ExitCode.STOPPED_EARLY : ExitCode.OK;
  }

  /** Estimates the memory that an outcome keeps while it waits for its turn. */
  private static long bytes(Outcome outcome) {
    long bytes = BYTES_PER_OUTCOME;
    if (outcome instanceof Answer answer) {
      for (Route route : answer.found().routes()) {
        bytes +=
            BYTES_PER_ROUTE + (route.hasPath() ? (long) Integer.BYTES * route.edges().length : 0);
      }
    }
    return bytes;
  }
}
