package org.paretopath.bench.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paretopath.bench.data.Input;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.Scratch;

/** Paretopath's command line. A batch that several scenarios need runs once. */
public final class Paretopath {

  private final Path launcher;
  private final Processes processes;
  private final String heap;
  private final Map<Batch, List<Answer>> done = new HashMap<>();
  private boolean built;

  public Paretopath(Path launcher, String heap, Processes processes) {
    this.heap = heap;
    this.launcher = launcher;
    this.processes = processes;
  }

  public Path launcher() {
    return launcher;
  }

  public List<Answer> batch(Batch batch) throws IOException {
    List<Answer> answers = done.containsKey(batch) ? done.get(batch) : again(batch);
    done.put(batch, answers);
    return answers;
  }

  /** Runs a batch even if it has run before. */
  public List<Answer> again(Batch batch) throws IOException {
    return batch(batch, processes.scratch().queries(batch.set().queries()));
  }

  /** Runs a batch from a query file that says more than the set does, such as budgets. */
  public List<Answer> batch(Batch batch, Path queries) throws IOException {
    return answers("batch", batch.with("--queries", queries.toString()));
  }

  /** Runs a set that holds every pair of its starts and goals, row by row, as a matrix. */
  public List<Answer> matrix(Batch batch) throws IOException {
    List<OdPair> pairs = batch.set().queries();
    Scratch scratch = processes.scratch();
    Path sources = scratch.lines("sources", pairs.stream().map(OdPair::from).distinct().toList());
    Path targets = scratch.lines("targets", pairs.stream().map(OdPair::to).distinct().toList());
    return answers(
        "matrix", batch.with("--sources", sources.toString(), "--targets", targets.toString()));
  }

  /** Measures a whole process that answers one query with a table. */
  public Processes.Usage route(Input input, OdPair query) throws IOException {
    return run("route", input, List.of("--from=" + query.from(), "--to=" + query.to()));
  }

  public Processes.Usage prepare(Input input, List<String> objectives, Path index)
      throws IOException {
    List<String> options =
        List.of("--objectives", String.join(",", objectives), "-o", index.toString());
    return run("prepare", input, options);
  }

  private List<Answer> answers(String command, Batch batch) throws IOException {
    QuerySet set = batch.set();
    List<String> options = new ArrayList<>(batch.options());
    options.addAll(List.of("--objectives", String.join(",", set.objectives()), "--jobs", "1"));
    if (!batch.paths()) {
      options.add("--no-paths");
    }
    run(command, batch.input(), options);
    List<Answer> answers =
        new ResultReader(batch.input().network(), set.objectives(), batch.paths())
            .read(processes.output());
    if (!answers.stream().map(Answer::query).toList().equals(set.queries())) {
      throw new IOException(command + " did not answer each query of " + set.name() + " in order");
    }
    return answers;
  }

  private Processes.Usage run(String name, Input input, List<String> options) throws IOException {
    if (!built) {
      // The launcher builds the program on first use, which must not be timed.
      processes.run(List.of(launcher.toString(), "--help"), Map.of("JAVA_OPTS", ""));
      built = true;
    }
    List<String> command = new ArrayList<>(List.of(launcher.toString(), name));
    command.addAll(input.arguments());
    command.addAll(options);
    return processes.run(command, Map.of("JAVA_OPTS", "-Xmx" + heap));
  }
}
