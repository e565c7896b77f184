package org.paretopath.internal.engine;

import java.util.List;
import org.paretopath.Status;
import org.paretopath.internal.engine.bounds.Target;
import org.paretopath.internal.engine.exact.Kernel;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.network.Bundles;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.Links;
import org.paretopath.internal.network.QueryGraph;

/** One exact search without a heuristic from a start to very many goals. */
final class OneToManySearch {
  private static final int NO_STATE = 0;

  private final Workspace workspace;
  private final Task task;
  private final int[] states;
  private final boolean[] reached;
  private final Kernel search;

  /** Searches an open scope, or throws {@link Stopped}. Nodes are given by their number there. */
  OneToManySearch(Workspace workspace, int start, int[] goals, Task task) {
    this.workspace = workspace;
    this.task = task;
    states = new int[workspace.queryGraph.size()];
    reached = new boolean[states.length];
    var memory = MemoryBudget.forQuery(task.request);
    SearchGraph graph = graph(start, goals, task.ceiling, memory);
    search =
        Kernel.of(
            graph,
            new Target(graph.frame, task.criteria, 0),
            List.of(),
            null,
            task.request.paths,
            memory);
    while (!search.advance(task.tuning.checkInterval())) {
      task.deadline.check();
    }
    task.effort.add(search.expanded(), search.generated());

    task.effort.end(Effort.Phase.SEARCH);
  }

  private SearchGraph graph(int start, int[] goals, long[] ceiling, MemoryBudget memory) {
    QueryGraph queryGraph = workspace.queryGraph;
    int stateCount = SearchGraph.GOAL + 1;
    for (int goal : goals) {
      states[goal] = states[goal] == NO_STATE ? stateCount++ : states[goal];
    }
    int targetCount = stateCount;
    flood(start, queryGraph.forward());
    for (int node = 0; node < states.length; node++) {
      states[node] = reached[node] && states[node] == NO_STATE ? stateCount++ : states[node];
    }
    var frame = new SearchGraph.Frame(new long[ceiling.length], ceiling, ceiling, List.of(), false);
    var graph = new SearchGraph(frame, stateCount, states[start], stateCount, memory);
    graph.targetCount = targetCount;
    for (int node = 0; node < states.length; node++) {
      if (reached[node]) {
        int firstArc = graph.arcCount;
        for (Links links : queryGraph.forward()) {
          addArcs(node, links, graph);
        }
        graph.finishState(states[node], firstArc);
      }
    }
    return graph;
  }

  private void flood(int start, Links[] parts) {
    var pending = new IntList();
    pending.add(start);
    reached[start] = true;
    while (!pending.isEmpty()) {
      int node = pending.pop();
      for (Links links : parts) {
        for (int link = links.first(node); link < links.end(node); link++) {
          int head = links.others[link];
          if (!reached[head]) {
            reached[head] = true;
            pending.add(head);
          }
        }
      }
    }
  }

  private void addArcs(int node, Links links, SearchGraph graph) {
    for (int link = links.first(node); link < links.end(node); link++) {
      Bundles bundles = workspace.queryGraph.holderOf(links.ids[link]);
      int bundle = Bundles.indexOf(links.ids[link]);
      int head = states[links.others[link]];
      for (int arc = bundles.firstArc[bundle]; arc < bundles.firstArc[bundle + 1]; arc++) {
        graph.addArc(
            states[node], head, bundles.costs, arc * graph.objectives, bundles.pieces[arc]);
      }
    }
  }

  /** Returns the outcome for one of the goals, charged with {@code effort}. */
  Outcome outcome(int goal, Effort effort) {
    List<Solution> solutions = workspace.unpacker.solutions(search.routesTo(states[goal]), task);
    Status none = reached[goal] ? Status.INFEASIBLE : Status.UNREACHABLE;
    Status status = solutions.isEmpty() ? none : Status.COMPLETE;
    return new Outcome(status, solutions, 0, effort);
  }
}
