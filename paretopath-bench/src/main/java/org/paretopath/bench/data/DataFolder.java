package org.paretopath.bench.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The folder of graphs and known answers, and the query sets made from them. */
public final class DataFolder {
  private static final String DISTANCE = "data/dimacs/USA-road-d.NY.gr.gz";
  private static final String TIME = "data/dimacs/USA-road-t.NY.gr.gz";

  private final Path folder;
  private final Scratch scratch;
  private final Input newYork;

  public DataFolder(Path folder, Scratch scratch) throws IOException {
    this.folder = folder;
    this.scratch = scratch;
    List<Path> files = List.of(folder.resolve(DISTANCE), folder.resolve(TIME));
    EdgeList network = EdgeList.read("NY", files, QuerySet.TWO_OBJECTIVES, 1);
    newYork = new Input(network, files.stream().map(Path::toString).toList());
  }

  public Path folder() {
    return folder;
  }

  public Input newYork() {
    return newYork;
  }

  /** Returns the file of a graph's coordinates. Only New York has one. */
  public @Nullable Path coordinates(EdgeList network) {
    return network.equals(newYork.network())
        ? folder.resolve("data/dimacs/USA-road-d.NY.co.gz")
        : null;
  }

  /** Returns the rows of a table of known answers, without its header. */
  public List<String[]> table(String name) throws IOException {
    return TextFiles.parseRows(folder.resolve("expected/" + name), fields -> fields).stream()
        .filter(fields -> !fields[0].startsWith("#"))
        .toList();
  }

  /** Returns a set on New York, from a table whose rows hold a start, a goal and a front. */
  public QuerySet roads(SetName set, String table) throws IOException {
    List<OdPair> queries = new ArrayList<>();
    Map<OdPair, Front> expected = new HashMap<>();
    for (String[] row : table(table)) {
      queries.add(OdPair.parse(row, 0));
      expected.put(OdPair.parse(row, 0), Front.parse(row, 2, set.objectives()));
    }
    return new QuerySet(set.toString(), newYork, set.objectives(), queries, expected);
  }

  /** Returns a NetMaker set. Its ids, which start at 0, are raised by one. */
  public QuerySet netMaker(SetName set) throws IOException {
    Map<OdPair, Front> expected = new LinkedHashMap<>();
    for (String[] row : table("netmaker.tsv")) {
      if (Integer.parseInt(row[0]) == set.objectives().size()) {
        OdPair published = OdPair.parse(row, 1);
        expected.put(
            new OdPair(published.from() + 1, published.to() + 1), Front.parse(row, 3, List.of()));
      }
    }
    Path file = folder.resolve("data/netmaker/" + set + ".gr.gz");
    Input input =
        Input.dimacs(EdgeList.read(set.toString(), List.of(file), set.objectives(), 0), scratch);
    return new QuerySet(
        set.toString(), input, set.objectives(), List.copyOf(expected.keySet()), expected);
  }

  /** Returns a set that {@code families.py} wrote. Only the fronts of its seed 1 are known. */
  public QuerySet family(SetName set, Path families) throws IOException {
    Path home = families.resolve(set.toString());
    List<Path> files = set.objectives().stream().map(cost -> home.resolve(cost + ".gr")).toList();
    List<OdPair> queries =
        TextFiles.parseRows(home.resolve("queries.txt"), row -> OdPair.parse(row, 0));
    Map<OdPair, Front> known = new HashMap<>();
    for (String[] row : table("families.tsv")) {
      if (row[0].equals(set.toString())) {
        known.put(OdPair.parse(row, 1), Front.parse(row, 3, set.objectives()));
      }
    }
    // The queries tell seeds apart, and so keep their scratch files apart.
    String name = set + "-" + Integer.toHexString(queries.toString().hashCode());
    Input input = Input.named(EdgeList.read(name, files, set.objectives(), 1), files);
    boolean firstSeed = known.keySet().equals(Set.copyOf(queries));
    return new QuerySet(
        set.toString(), input, set.objectives(), queries, firstSeed ? known : Map.of());
  }

  /**
   * Returns a set that {@code country.py} wrote. Only the fronts of {@code country-3} with seed 1
   * are known.
   */
  public QuerySet country(SetName set, Path home) throws IOException {
    List<Path> files = List.of(home.resolve("d.gr"), home.resolve("t.gr"));
    List<OdPair> queries =
        TextFiles.parseRows(home.resolve("across.txt"), row -> OdPair.parse(row, 0));
    Map<OdPair, Front> known = new HashMap<>();
    for (String[] row : table("country.tsv")) {
      known.put(OdPair.parse(row, 0), Front.parse(row, 2, set.objectives()));
    }
    Input input = Input.named(EdgeList.read(set.toString(), files, set.objectives(), 1), files);
    return new QuerySet(
        set.toString(),
        input,
        set.objectives(),
        queries,
        known.keySet().containsAll(queries) ? known : Map.of());
  }
}
