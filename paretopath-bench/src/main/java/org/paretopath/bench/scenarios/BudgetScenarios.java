package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.bench.data.BudgetQuery;
import org.paretopath.bench.data.EdgeList;
import org.paretopath.bench.data.OdPair;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.SetName;
import org.paretopath.bench.solvers.Answer;
import org.paretopath.bench.solvers.Peer;
import org.paretopath.bench.solvers.Peers;
import org.paretopath.graph.Graph;

/** The best route within budgets, on instances whose optima are published. */
final class BudgetScenarios {
  private static final List<String> PEER_ALGORITHMS = List.of("WC_A", "WC_EBBA_par");
  private static final int WARM_UP_ROUNDS = 3;

  private record Instance(
      String name, Router router, OdPair query, SearchOptions options, String optimum) {}

  private BudgetScenarios() {}

  static void newYork(Bench bench) throws IOException {
    List<BudgetQuery> all =
        bench.data.table("budgets.tsv").stream().map(BudgetQuery::parse).toList();
    List<BudgetQuery> queries = all.subList(0, bench.limited(all.size()));
    List<String> rows = new ArrayList<>(List.of("from,to,max_time"));
    queries.forEach(
        query -> rows.add(query.pair().from() + "," + query.pair().to() + "," + query.mostTime()));
    Path file = bench.scratch.lines("budgets.csv", rows);
    QuerySet set =
        bench
            .set(SetName.TWO)
            .withQueries("budgets", queries.stream().map(BudgetQuery::pair).toList());

    double plain =
        seconds(
            bench,
            "no index",
            queries,
            bench.paretopath.batch(bench.plain(set).with("--minimize", "distance"), file));
    double indexed =
        seconds(
            bench,
            "index",
            queries,
            bench.paretopath.batch(bench.indexed(set).with("--minimize", "distance"), file));
    double peer = Double.NaN;
    for (String algorithm : bench.peers.has(Peer.BOBA) ? PEER_ALGORITHMS : List.<String>of()) {
      Peers.Kept<Answer[]> kept = bench.peers.withinBudgets(algorithm, queries);
      double seconds = seconds(bench, algorithm + kept.origin(), queries, List.of(kept.value()));
      peer = Double.isNaN(peer) ? seconds : Math.min(peer, seconds);
    }
    bench.report.figure("speed against the faster peer", peer / plain, "x");
    bench.report.figure("speed against the faster peer, with an index", peer / indexed, "x");
  }

  private static double seconds(
      Bench bench, String label, List<BudgetQuery> queries, List<Answer> answers) {
    // Several queries share their ends, so an answer's query is the one in its position.
    Iterator<BudgetQuery> asked = queries.iterator();
    bench.report.require(
        label + ": right optima",
        answers,
        answer -> asked.next().isAnsweredBy(answer.costs()) && answer.finished());
    return bench.seconds(label, answers);
  }

  /** Runs the instances of Beasley and Christofides in this process, and times the last round. */
  static void orLibrary(Bench bench) throws IOException {
    List<String[]> rows = bench.data.table("rcsp.tsv");
    List<Instance> instances = new ArrayList<>();
    for (String[] row : rows.subList(0, bench.limited(rows.size()))) {
      instances.add(instance(bench.data.folder(), row));
    }
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      instances.forEach(one -> Answer.of(one.router(), one.query(), one.options()));
    }
    for (Instance one : instances) {
      Answer answer = Answer.of(one.router(), one.query(), one.options());
      String found =
          answer.status().equals(Answer.COMPLETE) ? "" + answer.costs().get(0)[0] : answer.status();
      if (!found.equals(one.optimum())) {
        bench.report.failure(one.name() + " gave " + found + ", not " + one.optimum());
      }
      bench.report.figure(one.name(), answer.millis(), "ms");
    }
  }

  /** A row holds a file, a start, a goal, the least first cost, and a budget for each other. */
  private static Instance instance(Path data, String[] row) throws IOException {
    List<String> costs = SetName.numbered(row.length - 3);
    Path file = data.resolve("data/rcsp/" + row[0] + ".gr.gz");
    SearchOptions options = SearchOptions.defaults().withMinimize(costs.get(0));
    for (int k = 1; k < costs.size(); k++) {
      options =
          options.withResource(costs.get(k)).withBudget(costs.get(k), new BigDecimal(row[3 + k]));
    }
    Graph graph = EdgeList.read(row[0], List.of(file), costs, 1).toGraph(costs);
    return new Instance(row[0], Router.of(graph), OdPair.parse(row, 1), options, row[3]);
  }
}
