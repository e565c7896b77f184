package org.paretopath.network.turns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.paretopath.formats.InputException;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Texts;
import org.paretopath.network.text.WholeNumbers;
import org.paretopath.network.turns.TurnTable.Turn;

/** Writes a table's rows into a graph. */
final class TableTurns {

  private final TurnTable table;
  private final Graph graph;
  private final GraphBuilder builder;
  private final boolean filtered;
  private final Reading reading;
  private final List<Penalties.Penalty> costs;
  private final List<Turn> againstOneWay = new ArrayList<>();
  private long banned;
  private long priced;

  TableTurns(
      TurnTable table,
      Graph graph,
      GraphBuilder builder,
      boolean filtered,
      List<Penalties.Penalty> costs,
      Reading reading) {
    this.costs = costs;
    this.table = table;
    this.graph = graph;
    this.builder = builder;
    this.filtered = filtered;
    this.reading = reading;
  }

  /** Adds rows that name three states. Each holds for all parallel edges. */
  void addByStates() throws InputException {
    Map<Integer, Set<Integer>> prescribed = new TreeMap<>();
    for (Turn turn : table.turns()) {
      int from = state(turn, turn.from());
      int via = state(turn, turn.via());
      int to = state(turn, turn.to());
      if (from < 0 || via < 0) {
        continue;
      }
      int[] entries = edges(turn, from, via);
      int[] exits = to < 0 ? new int[0] : edges(turn, via, to);
      noteIfUnmatched(turn, entries, exits);
      for (int entry : entries) {
        for (int exit : exits) {
          add(turn, entry, exit);
        }
        if (turn.rule() == TurnTable.Rule.ONLY) {
          prescribed.computeIfAbsent(entry, any -> new HashSet<>()).add(to);
        }
      }
    }
    prescribed.forEach(
        (entry, heads) ->
            IntStream.range(0, graph.outDegree(graph.head(entry)))
                .map(i -> graph.outEdge(graph.head(entry), i))
                .filter(exit -> !heads.contains(graph.head(exit)))
                .forEach(exit -> ban(entry, exit)));
  }

  /** Returns -1 for a state that may have gone with the edges that were filtered out. */
  int state(Turn turn, String id) throws InputException {
    String spelled = graph.hasState(id) ? id : WholeNumbers.plain(id);
    if (graph.hasState(spelled)) {
      return graph.state(spelled);
    }
    refuseUnlessFiltered(turn, "there is no state " + Texts.quoted(id));
    return -1;
  }

  private int[] edges(Turn turn, int tail, int head) throws InputException {
    int[] edges = between(tail, head);
    if (edges.length == 0 && between(head, tail).length == 0) {
      refuseUnlessFiltered(
          turn,
          "no edge joins %s and %s"
              .formatted(Texts.quoted(graph.id(tail)), Texts.quoted(graph.id(head))));
    }
    return edges;
  }

  /** Looks from the end that has fewer edges, so that a hub's rows do not each list all of its. */
  private int[] between(int tail, int head) {
    IntStream candidates =
        graph.outDegree(tail) <= graph.inDegree(head)
            ? IntStream.range(0, graph.outDegree(tail)).map(i -> graph.outEdge(tail, i))
            : IntStream.range(0, graph.inDegree(head)).map(i -> graph.inEdge(head, i));
    return candidates
        .filter(edge -> graph.tail(edge) == tail && graph.head(edge) == head)
        .toArray();
  }

  void refuseUnlessFiltered(Turn turn, String reason) throws InputException {
    if (!filtered) {
      throw table.file().error(turn.line(), reason);
    }
  }

  void noteIfUnmatched(Turn turn, int[] entries, int[] exits) {
    if (!filtered && (entries.length == 0 || exits.length == 0)) {
      againstOneWay.add(turn);
    }
  }

  void add(Turn turn, int entry, int exit) {
    if (table.bans(turn)) {
      ban(entry, exit);
      return;
    }
    boolean costsAny = false;
    for (Penalties.Penalty cost : costs) {
      BigDecimal value = cost.of(turn);
      if (value.signum() > 0) {
        builder.turnCost(entry, exit, cost.objective(), value);
        costsAny = true;
      }
    }
    priced += costsAny ? 1 : 0;
  }

  void ban(int entry, int exit) {
    builder.banTurn(entry, exit);
    banned++;
  }

  /** Of two rows for one turn, returns the one that allows it, or else costs less. */
  Turn better(Turn first, Turn second) {
    if (table.bans(first) || table.bans(second)) {
      return table.bans(first) ? second : first;
    }
    for (Penalties.Penalty cost : costs) {
      int order = cost.of(first).compareTo(cost.of(second));
      if (order != 0) {
        return order < 0 ? first : second;
      }
    }
    return first;
  }

  void report() {
    if (!againstOneWay.isEmpty()) {
      reading.warn(
          "%s: this turn runs against an edge's direction, and is left out; such rows: %s"
              .formatted(table.file().at(againstOneWay.get(0).line()), againstOneWay.size()));
    }
    reading.note(
        "%s: turns banned: %s; turns with a cost: %s"
            .formatted(table.file().name(), banned, priced));
  }
}
