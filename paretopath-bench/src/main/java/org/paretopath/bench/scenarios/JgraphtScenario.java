package org.paretopath.bench.scenarios;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.MultiObjectiveShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.MartinShortestPath;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.paretopath.bench.data.EdgeList;
import org.paretopath.bench.data.OdPair;
import org.paretopath.jgrapht.ParetoShortestPath;

/** The JGraphT adapter against {@code MartinShortestPath}, on a piece of New York. */
final class JgraphtScenario {
  private static final int STATES = 30_000;
  private static final int QUERIES = 5;

  /**
   * Roads that the file repeats are equal, so the graph keeps one. Martin's algorithm would return
   * every combination of them.
   */
  private record Road(int tail, int head, long distance, long time) {
    double[] costs() {
      return new double[] {(double) distance, (double) time};
    }
  }

  private record Cost(double distance, double time) {}

  private record Run(double seconds, List<Set<Cost>> fronts) {}

  private JgraphtScenario() {}

  static void run(Bench bench) {
    Graph<Integer, Road> piece =
        piece(bench.data.newYork().network(), EngineScenarios.EXAMPLE.from());
    List<Integer> states = List.copyOf(piece.vertexSet());
    Random random = new Random(bench.seed());
    List<OdPair> queries = new ArrayList<>();
    while (queries.size() < bench.limited(QUERIES)) {
      queries.add(
          new OdPair(states.get(random.nextInt(STATES)), states.get(random.nextInt(STATES))));
    }

    long start = System.nanoTime();
    var kept = new ParetoShortestPath<>(piece, Road::costs);
    double copying = (System.nanoTime() - start) / 1e9;
    Run reused = time(queries, () -> kept);
    Run renewed = time(queries, () -> new ParetoShortestPath<>(piece, Road::costs));
    // An instance of Martin's algorithm serves one source only.
    Run martin = time(queries, () -> new MartinShortestPath<>(piece, Road::costs));

    Report report = bench.report;
    if (!reused.fronts.equals(martin.fronts) || !renewed.fronts.equals(martin.fronts)) {
      report.failure("the fronts differ from Martin's");
    }
    double ours = copying + reused.seconds;
    report.note(STATES + " states, " + piece.edgeSet().size() + " edges");
    report.figure("routes in all", martin.fronts.stream().mapToInt(Set::size).sum(), "");
    report.figure("MartinShortestPath, " + queries.size() + " queries", martin.seconds, "s");
    report.figure("ParetoShortestPath, one instance, its making included", ours, "s");
    report.figure("ParetoShortestPath, a new instance for each query", renewed.seconds, "s");
    report.figure("speed against Martin's, one instance", martin.seconds / ours, "x");
    report.figure("speed against Martin's, new instances", martin.seconds / renewed.seconds, "x");
  }

  private static Run time(
      List<OdPair> queries,
      Supplier<MultiObjectiveShortestPathAlgorithm<Integer, Road>> algorithm) {
    long nanos = 0;
    List<Set<Cost>> fronts = new ArrayList<>();
    for (OdPair query : queries) {
      long start = System.nanoTime();
      List<GraphPath<Integer, Road>> paths = algorithm.get().getPaths(query.from(), query.to());
      nanos += System.nanoTime() - start;
      fronts.add(
          paths.stream().map(p -> new Cost(sum(p, 0), sum(p, 1))).collect(Collectors.toSet()));
    }
    return new Run(nanos / 1e9, fronts);
  }

  private static double sum(GraphPath<Integer, Road> path, int objective) {
    return path.getEdgeList().stream().mapToDouble(road -> road.costs()[objective]).sum();
  }

  /** Returns the states that are the fewest hops from a centre, and the roads between them. */
  private static Graph<Integer, Road> piece(EdgeList network, int centre) {
    Set<Integer> all = new HashSet<>();
    for (int state = 1; state <= network.states(); state++) {
      all.add(state);
    }
    var nearestFirst = new BreadthFirstIterator<>(subgraph(network, all), centre);
    Set<Integer> near = new HashSet<>();
    while (near.size() < STATES) {
      near.add(nearestFirst.next());
    }
    return subgraph(network, near);
  }

  private static Graph<Integer, Road> subgraph(EdgeList network, Set<Integer> states) {
    Graph<Integer, Road> graph = new DirectedPseudograph<>(Road.class);
    states.stream().sorted().forEach(graph::addVertex);
    for (int edge = 0; edge < network.edges(); edge++) {
      int tail = network.tails()[edge];
      int head = network.heads()[edge];
      // Martin's algorithm would circle a loop that costs nothing for ever.
      if (tail != head && states.contains(tail) && states.contains(head)) {
        var road = new Road(tail, head, network.cost(edge, "distance"), network.cost(edge, "time"));
        graph.addEdge(tail, head, road);
      }
    }
    return graph;
  }
}
