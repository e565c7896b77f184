package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretopath.bench.data.DataFolder;
import org.paretopath.bench.data.Front;
import org.paretopath.bench.data.Input;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.Scratch;
import org.paretopath.bench.data.SetName;
import org.paretopath.bench.solvers.Answer;
import org.paretopath.bench.solvers.Batch;
import org.paretopath.bench.solvers.Paretopath;
import org.paretopath.bench.solvers.Peer;
import org.paretopath.bench.solvers.Peers;
import org.paretopath.bench.solvers.Processes;

/** What the scenarios share: the data, the solvers, the report, and checked, timed runs. */
public final class Bench {
  final DataFolder data;
  final Scratch scratch;
  final Paretopath paretopath;
  final Peers peers;
  final Report report;

  private final Settings settings;
  private final QuerySets sets;
  private final @Nullable Paretopath other;
  private final Set<Path> preparedInThisRun = new HashSet<>();

  public Bench(Settings settings, Report report) throws IOException {
    this.settings = settings;
    this.report = report;

    scratch = new Scratch(Files.createDirectories(settings.scratch()));
    data = new DataFolder(settings.data(), scratch);
    var processes = new Processes(scratch, Duration.ofSeconds(settings.timeoutSeconds));
    paretopath = new Paretopath(settings.launcher(), settings.heap, processes);
    other =
        settings.against == null
            ? null
            : new Paretopath(settings.against.toAbsolutePath(), settings.heap, processes);
    sets = new QuerySets(data, settings, processes);
    peers = new Peers(settings.peers, data, processes, settings.reusePeers);
  }

  /** Caps a number of queries by {@code --limit}. */
  int limited(int count) {
    return Math.min(count, settings.limit);
  }

  long seed() {
    return Objects.requireNonNullElse(settings.seed, 0L);
  }

  QuerySet set(SetName name) throws IOException {
    return sets.get(name);
  }

  /** Returns the build that {@code --against} names. */
  Optional<Paretopath> other() {
    return Optional.ofNullable(other);
  }

  /** Returns those of a scenario's sets that {@code --sets} allows. */
  List<QuerySet> sets(SetName... names) throws IOException {
    List<QuerySet> chosen = new ArrayList<>();
    for (SetName name : names) {
      if (settings.sets.contains(name)) {
        chosen.add(set(name));
      }
    }
    return chosen;
  }

  Batch plain(QuerySet set) {
    return Batch.of(set.input(), set);
  }

  /** Returns a set's batch on an index, which is prepared once in a run. */
  Batch indexed(QuerySet set) throws IOException {
    Path file = scratch.file(set.input().network().name() + "-" + set.objectives().size() + ".ppx");
    if (!(settings.reuseIndexes && Files.exists(file)) && preparedInThisRun.add(file)) {
      Processes.Usage usage = paretopath.prepare(set.input(), set.objectives(), file);
      report.figure(set.name() + ", preparation", usage.seconds(), "s");
      report.figure(set.name() + ", its peak memory", usage.megabytes(), "MB");
      report.figure(set.name() + ", its file", Files.size(file) / 0x1p20, "MB");
    }
    return Batch.of(Input.of(set.input().network(), file), set);
  }

  /** Returns the known fronts of a set, or else those that the other build finds, or this one. */
  Map<OdPair, Front> expected(QuerySet set) throws IOException {
    if (!set.expected().isEmpty()) {
      return set.expected();
    }
    return Answer.frontsByQuery(Objects.requireNonNullElse(other, paretopath).batch(plain(set)));
  }

  /** Runs a batch, checks that it gives the expected fronts, and reports and returns its time. */
  double exactSeconds(String variant, Batch batch) throws IOException {
    QuerySet set = batch.set();
    String label = set.name() + ", " + variant;
    List<Answer> answers = paretopath.batch(batch);
    if (set.expected().isEmpty() && other == null && batch.equals(plain(set))) {
      report.require(label + ": complete", answers, Answer::finished);
    } else {
      requireFronts(label + (batch.paths() ? ", with paths" : ""), answers, expected(set));
    }
    double seconds =
        median(run -> Answer.totalSeconds(run == 0 ? answers : paretopath.again(batch)));
    report.figure(label, seconds, "s");
    return seconds;
  }

  /** One run of a measurement, by its number. */
  @FunctionalInterface
  interface Run {
    double measure(int number) throws IOException;
  }

  double median(Run run) throws IOException {
    return medians(List.of(run))[0];
  }

  /** Takes turns between measurements, so that a slow minute of the machine slows them all. */
  double[] medians(List<Run> runs) throws IOException {
    double[][] values = new double[runs.size()][settings.runs];
    for (int number = 0; number < settings.runs; number++) {
      for (int i = 0; i < values.length; i++) {
        values[i][number] = runs.get(i).measure(number);
      }
    }
    return Arrays.stream(values)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[all.length / 2])
        .toArray();
  }

  void requireFronts(String label, List<Answer> answers, Map<OdPair, Front> expected) {
    report.require(
        label + ": right fronts",
        answers,
        answer -> answer.finished() && answer.agreesWith(expected));
  }

  double seconds(String label, List<Answer> answers) {
    double seconds = Answer.totalSeconds(answers);
    report.figure(label, seconds, "s");
    return seconds;
  }

  /** Runs an exact peer and returns its time, which is NaN if it is absent or fails. */
  double peerSeconds(Peer peer, QuerySet set) throws IOException {
    if (!peers.has(peer)) {
      return Double.NaN;
    }
    Map<OdPair, Front> expected = expected(set);
    String label = set.name() + ", " + peer.title;
    Peers.Kept<Answer[]> kept;
    try {
      kept = peers.answers(peer, set);
    } catch (IOException e) {
      report.failure(label + ": " + e.getMessage());
      return Double.NaN;
    }
    List<Answer> answers = List.of(kept.value());
    if (answers.stream().noneMatch(answer -> answer.front().sums().isEmpty())) {
      requireFronts(label, answers, expected);
    } else {
      // A bare count may include dominated routes, which cannot be filtered out.
      answers.stream()
          .filter(answer -> !answer.agreesWith(expected))
          .forEach(a -> report.note(label + " counts other routes from " + a.query()));
    }
    return seconds(label + kept.origin(), answers);
  }

  /** Returns the time of the fastest exact peer without an index, or NaN if there is none. */
  double fastestPeerSeconds(QuerySet set) throws IOException {
    double fastest = Double.NaN;
    for (Peer peer : Peer.values()) {
      double seconds = peer.competesOn(set) ? peerSeconds(peer, set) : Double.NaN;
      if (Double.isNaN(fastest) || seconds < fastest) {
        fastest = seconds;
      }
    }
    return fastest;
  }
}
