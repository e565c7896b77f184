package org.paretopath.bench.scenarios;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.bench.data.SetName;
import org.paretopath.bench.solvers.Peer;
import picocli.CommandLine.Option;

/** The options of a benchmark run. */
public final class Settings {
  @Option(
      names = "--peer",
      paramLabel = "NAME=PROGRAM",
      description =
          "A solver to compare with; repeatable. NAME is baseline, boba, boa, tmda3, tmda4, namoa3, namoa4, ltmoa or graphhopper.")
  Map<Peer, Path> peers = new EnumMap<>(Peer.class);

  @Option(
      names = "--sets",
      split = ",",
      paramLabel = "SET",
      description = "The sets, of ${COMPLETION-CANDIDATES}. Default: all but the countries.")
  List<SetName> sets = new ArrayList<>(EnumSet.range(SetName.TWO, SetName.NETMAKER_4));

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Reports the median of N runs of Paretopath. Default: ${DEFAULT-VALUE}.")
  int runs = 1;

  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      description = "Paretopath's heap. Default: ${DEFAULT-VALUE}.")
  String heap = "4g";

  @Option(names = "--limit", paramLabel = "N", description = "Runs a set's first N queries only.")
  int limit = Integer.MAX_VALUE;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Replaces each set with random queries of a like length, or another graph.")
  @Nullable Long seed;

  @Option(
      names = "--against",
      paramLabel = "FILE",
      description = "The launcher of another Paretopath to compare with, such as the last release.")
  @Nullable Path against;

  @Option(
      names = "--families",
      paramLabel = "DIR",
      description =
          "A folder of graphs that the generators wrote. Default: one written now, for the seed.")
  @Nullable Path families;

  @Option(names = "--reuse-peers", description = "Takes peers' results from an earlier run.")
  boolean reusePeers;

  @Option(names = "--reuse-indexes", description = "Takes indexes from an earlier run.")
  boolean reuseIndexes;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The longest that one process may take. Default: ${DEFAULT-VALUE}.")
  int timeoutSeconds = 3600;

  @Option(
      names = "--launcher",
      paramLabel = "FILE",
      description = "The Paretopath to measure. Default: this checkout's.")
  private Path launcher = checkoutLauncher();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Holds data/dimacs and expected. Default: ../shared, beside this checkout.")
  private Path data = checkoutLauncher().resolveSibling("../shared");

  @Option(
      names = "--scratch",
      paramLabel = "DIR",
      description = "For converted inputs and kept results. Default: target/bench.")
  private Path scratch = checkoutLauncher().resolveSibling("target/bench");

  private static Path checkoutLauncher() {
    return Path.of(System.getProperty("paretopath.launcher", "paretopath"));
  }

  Path launcher() {
    return launcher.toAbsolutePath();
  }

  Path data() {
    return data.toAbsolutePath();
  }

  Path scratch() {
    return scratch.toAbsolutePath();
  }

  /** Returns why these options cannot work, if they cannot. */
  public Optional<String> problem() {
    if (limit < 1 || runs < 1) {
      return Optional.of("--limit and --runs must be at least 1.");
    }
    return Stream.concat(peers.values().stream(), Stream.ofNullable(against))
        .filter(program -> !Files.isExecutable(program) || Files.isDirectory(program))
        .map(program -> program + " is not a program.")
        .findFirst();
  }
}
