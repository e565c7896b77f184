package org.paretopath.bench.solvers;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paretopath.bench.data.BudgetQuery;
import org.paretopath.bench.data.DataFolder;
import org.paretopath.bench.data.Dominance;
import org.paretopath.bench.data.EdgeList;
import org.paretopath.bench.data.Front;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.Scratch;
import org.paretopath.bench.data.TextFiles;

/** Runs the peers that were named, and keeps their results in the scratch folder. */
public final class Peers {

  private static final long MEMORY_KILOBYTES = 12L << 20;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Map<Peer, Path> programs;
  private final DataFolder data;
  private final Processes processes;
  private final Scratch scratch;
  private final boolean reuse;
  private final Set<Path> fromThisRun = new HashSet<>();

  /** A result, and whether it was left by an earlier run, whose times may not compare. */
  public record Kept<T>(T value, boolean earlier) {
    public String origin() {
      return earlier ? " (earlier run)" : "";
    }
  }

  /** A route's length, which is NaN if there is none, and the ids of its ways, if it names them. */
  public record CarRoute(double metres, List<String> ways) {
    private static CarRoute parse(String[] fields) {
      return new CarRoute(Double.parseDouble(fields[0]), List.of(fields).subList(1, fields.length));
    }
  }

  @FunctionalInterface
  private interface Work<T> {
    T run() throws IOException;
  }

  public Peers(Map<Peer, Path> programs, DataFolder data, Processes processes, boolean reuse) {
    this.programs = programs;
    this.data = data;
    this.processes = processes;
    this.scratch = processes.scratch();
    this.reuse = reuse;
  }

  public boolean has(Peer peer) {
    return programs.containsKey(peer);
  }

  public Kept<Answer[]> answers(Peer peer, QuerySet set) throws IOException {
    String content = Integer.toHexString((set.objectives() + " " + set.queries()).hashCode());
    return keep(peer + "-" + content, Answer[].class, () -> solve(peer, set));
  }

  /**
   * Runs one of BOBA*'s sibling algorithms for the least distance within a time on New York. Each
   * answer holds that one route.
   */
  public Kept<Answer[]> withinBudgets(String algorithm, List<BudgetQuery> queries)
      throws IOException {
    String content = Integer.toHexString(queries.toString().hashCode());
    return keep(algorithm + "-" + content, Answer[].class, () -> solve(algorithm, queries));
  }

  private Answer[] solve(String algorithm, List<BudgetQuery> queries) throws IOException {
    List<Answer> answers = new ArrayList<>();
    for (BudgetQuery query : queries) {
      List<String> arguments = roadhogArguments(algorithm, data.newYork().network(), query.pair());
      arguments.addAll(List.of("--constraint", "" + query.tightness()));
      run(Peer.BOBA, arguments);
      List<Answer> rows =
          TextFiles.parseRows(processes.output(), row -> Peer.parseBest(query.pair(), row));
      if (rows.size() != 1) {
        throw new IOException(algorithm + " gave no single answer for " + query.pair());
      }
      answers.addAll(rows);
    }
    return answers.toArray(Answer[]::new);
  }

  /** Returns GraphHopper's shortest car route for each trip, which is "LAT LON LAT LON". */
  public List<CarRoute> carRoutes(Path extract, List<String> trips, boolean onTracks)
      throws IOException {
    run(
        Peer.GRAPHHOPPER,
        List.of(
            extract.toString(),
            scratch.lines("trips.txt", trips).toString(),
            onTracks ? "tracks" : "no-tracks"));
    List<CarRoute> routes = TextFiles.parseRows(processes.output(), CarRoute::parse);
    if (routes.size() != trips.size()) {
      throw new IOException(
          "%s answered %s of %s trips"
              .formatted(Peer.GRAPHHOPPER.title, routes.size(), trips.size()));
    }
    return routes;
  }

  private <T> Kept<T> keep(String name, Class<T> type, Work<T> work) throws IOException {
    Path file = scratch.file(name + ".json");
    if (!fromThisRun.contains(file) && !(reuse && Files.exists(file))) {
      String json = JSON.writeValueAsString(work.run());
      TextFiles.write(file, out -> out.write(json));
      fromThisRun.add(file);
    }
    return new Kept<>(JSON.readValue(file.toFile(), type), !fromThisRun.contains(file));
  }

  private Answer[] solve(Peer peer, QuerySet set) throws IOException {
    List<Answer> answers = new ArrayList<>();
    switch (peer) {
      case BASELINE -> {
        List<String> arguments = new ArrayList<>();
        arguments.addAll(List.of("front", scratch.queries(set.queries()).toString()));
        arguments.addAll(scratch.dimacsFiles(set.input().network(), set.objectives()));
        run(peer, arguments);
        answers.addAll(read(peer, processes.output(), set.queries(), set.objectives()));
      }
      case LTMOA -> answers.addAll(solveIntoTable(peer, set));
      default -> {
        for (OdPair query : set.queries()) {
          run(peer, arguments(peer, query, set));
          answers.addAll(read(peer, processes.output(), List.of(query), set.objectives()));
        }
      }
    }
    return answers.toArray(Answer[]::new);
  }

  private List<String> arguments(Peer peer, OdPair query, QuerySet set) throws IOException {
    EdgeList network = set.input().network();
    String from = String.valueOf(query.from());
    String to = String.valueOf(query.to());
    return switch (peer) {
      case BOBA -> roadhogArguments("BOBA", network, query);
      // It has room for a short file name only.
      case BOA -> List.of(scratch.plain(network).toFile().getName(), from, to);
      default ->
          List.of(
              scratch.dimacs(network, set.objectives(), 0).toString(),
              String.valueOf(query.from() - 1),
              String.valueOf(query.to() - 1),
              peer == Peer.TMDA3 || peer == Peer.TMDA4 ? "MDA" : "NAMOA");
    };
  }

  private List<String> roadhogArguments(String algorithm, EdgeList network, OdPair query)
      throws IOException {
    Path coordinates = data.coordinates(network);
    List<String> arguments = new ArrayList<>(List.of("--alg", algorithm, "--noheader"));
    arguments.addAll(List.of("--input", scratch.xy(network, coordinates).toString()));
    arguments.addAll(List.of("--start", "" + query.from(), "--goal", "" + query.to()));
    if (coordinates == null) {
      arguments.add("--zero");
    }
    return arguments;
  }

  /** Runs a peer that takes a file of queries and appends a row for each to a table. */
  private List<Answer> solveIntoTable(Peer peer, QuerySet set) throws IOException {
    Path table = scratch.file("table.tsv");
    Files.deleteIfExists(table);
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("-q", scratch.queries(set.queries()).toString()));
    arguments.addAll(List.of("-o", table.toString(), "-t", "" + processes.timeout().toSeconds()));
    arguments.addAll(List.of("-a", "LTMOARBucket", "--logsolutions", "solutions", "-m"));
    arguments.addAll(scratch.dimacsFiles(set.input().network(), set.objectives()));
    run(peer, arguments);
    List<Answer> answers = new ArrayList<>();
    for (Answer answer : read(peer, table, set.queries(), set.objectives())) {
      answers.add(withLoggedCosts(answer, set.objectives()));
    }
    return answers;
  }

  /** A search that orders by one objective alone logs dominated routes too; those are dropped. */
  private Answer withLoggedCosts(Answer answer, List<String> objectives) throws IOException {
    OdPair query = answer.query();
    Path log = scratch.file("solutions/" + query.from() + "_" + query.to() + ".txt");
    List<long[]> costs =
        Dominance.undominated(
            TextFiles.parseRows(log, fields -> Peer.parseLoggedCost(fields, objectives.size())));
    return new Answer(
        query, answer.status(), Front.of(objectives, costs), costs, 0, answer.millis());
  }

  private static List<Answer> read(
      Peer peer, Path file, List<OdPair> queries, List<String> objectives) throws IOException {
    List<Answer> answers = new ArrayList<>();
    TextFiles.forEachRow(
        file, fields -> answers.add(peer.parse(queries.get(answers.size()), fields, objectives)));
    if (answers.size() < queries.size()) {
      throw new IOException(peer.title + " gave no answer for " + queries.get(answers.size()));
    }
    return answers;
  }

  private Processes.Usage run(Peer peer, List<String> arguments) throws IOException {
    Path program = programs.get(peer);
    if (program == null) {
      throw new IOException("this needs --peer " + peer + "=PROGRAM");
    }
    // A hard query can take all of a machine's memory.
    String limited = "ulimit -v " + MEMORY_KILOBYTES + "; exec \"$0\" \"$@\"";
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", limited, program.toAbsolutePath().toString()));
    command.addAll(arguments);
    return processes.run(command, Map.of());
  }
}
