package org.paretopath;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.paretopath.graph.Graph;
import org.paretopath.graph.SplitGraph;
import org.paretopath.internal.index.Contraction;
import org.paretopath.internal.index.IndexFile;
import org.paretopath.internal.network.Network;
import org.paretopath.internal.network.NetworkBuilder;

/**
 * A graph prepared for fast repeated queries: a contraction hierarchy for any number of objectives.
 * Give it to {@link Router#of(Index)}; the fronts are those of the plain graph. An index is
 * immutable and safe to share between threads.
 */
public final class Index {
  private final Graph graph;
  private final Network network;

  private Index(Graph graph, Network network) {
    this.graph = graph;
    this.network = network;
  }

  /** Prepares all the objectives of a graph, on all processors. */
  public static Index prepare(Graph graph) {
    return prepare(graph, Runtime.getRuntime().availableProcessors(), fraction -> {});
  }

  /**
   * Prepares all the objectives of a graph. The index does not depend on the number of threads.
   *
   * @param progress is told an estimate of the fraction done, on the caller's thread
   */
  public static Index prepare(Graph graph, int threads, DoubleConsumer progress) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more");
    }
    graph.refuseRaster("an index");
    Router.checkObjectives(graph);
    Graph searched = graph.split().graph();
    // The last nodes take longest to contract, and a small core is quick to search.
    int leastCore = (int) (1.5 * Math.sqrt(searched.stateCount()));
    return new Index(
        graph,
        Contraction.contract(
            searched, NetworkBuilder.thorough(searched), leastCore, threads, progress));
  }

  /**
   * Opens a stored index.
   *
   * @throws IOException naming the file, if it is cut, altered or from a newer release
   */
  public static Index read(Path file) throws IOException {
    IndexFile stored = IndexFile.read(file);
    return new Index(stored.graph(), stored.network());
  }

  /** Returns whether a file starts as a stored index does. */
  public static boolean isIndexFile(Path file) throws IOException {
    return IndexFile.hasMagic(file);
  }

  /** Stores the index with its graph. The file is written whole or not at all. */
  public void write(Path file) throws IOException {
    new IndexFile(graph, network).write(file);
  }

  /** Returns the original graph, with this index's objectives. */
  public Graph graph() {
    return graph;
  }

  /** Returns this index for some of its objectives, in this order. Fronts stay exact. */
  public Index select(List<String> objectives) {
    if (objectives.equals(graph.objectiveNames())) {
      return this;
    }
    Graph selected = graph.select(objectives);
    Router.checkObjectives(selected);
    return new Index(selected, network.select(graph, selected));
  }

  /** Returns the number of states that were left uncontracted, in any of their copies. */
  public int coreStateCount() {
    if (graph.split().graph().stateCount() == graph.stateCount()) {
      return network.coreCount;
    }
    SplitGraph split = graph.split();
    return (int)
        IntStream.range(0, network.departure.length)
            .filter(state -> network.departure[state] != Network.NO_NODE)
            .filter(state -> network.departure[state] < network.coreCount)
            .map(split::originalState)
            .distinct()
            .count();
  }

  /** Returns the number of shortcuts that were added. */
  public int shortcutCount() {
    return network.pieces.shortcutCount();
  }

  Network network() {
    return network;
  }
}
