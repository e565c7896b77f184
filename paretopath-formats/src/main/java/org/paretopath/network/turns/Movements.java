package org.paretopath.network.turns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.paretopath.formats.InputException;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Graph;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Texts;
import org.paretopath.network.text.WholeNumbers;
import org.paretopath.network.turns.TurnTable.Turn;

/** GMNS movements. At a node that has any, they are the only turns allowed. */
final class Movements {
  private record EdgePair(int entry, int exit) {}

  private final TurnTable table;
  private final Graph graph;
  private final TableTurns turns;
  private final Map<String, List<Integer>> edgesByLink = new HashMap<>();

  Movements(TurnTable table, Graph graph, TableTurns turns) throws InputException {
    this.table = table;
    this.graph = graph;
    this.turns = turns;
    EdgeAttributes attributes = graph.metadata().edgeAttributes();
    List<String> names = List.copyOf(attributes.names());
    int column = ColumnNames.find(names, "linkid");
    if (column < 0) {
      throw table.file().error("GMNS movements name links, but the graph's edges have no link_id");
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      String link = WholeNumbers.plain(attributes.get(edge, names.get(column)));
      edgesByLink.computeIfAbsent(link, absent -> new ArrayList<>(2)).add(edge);
    }
  }

  void add() throws InputException {
    var listed = new BitSet();
    // A turn has a row for each group of lanes, of which a route takes the best.
    Map<EdgePair, Turn> allowed = new HashMap<>();
    for (Turn turn : table.turns()) {
      int node = turns.state(turn, turn.via());
      if (node < 0) {
        continue;
      }
      listed.set(node);
      int[] entries = edges(turn, turn.from(), node, graph::head);
      int[] exits = edges(turn, turn.to(), node, graph::tail);
      turns.noteIfUnmatched(turn, entries, exits);
      for (int entry : entries) {
        for (int exit : exits) {
          allowed.merge(new EdgePair(entry, exit), turn, turns::better);
        }
      }
    }
    EdgePairs.forEach(
        graph,
        listed::get,
        (entry, exit) -> {
          Turn turn = allowed.get(new EdgePair(entry, exit));
          if (turn == null) {
            turns.ban(entry, exit);
          } else {
            turns.add(turn, entry, exit);
          }
        });
  }

  /** Returns the directions of a link that have the node at this end. */
  private int[] edges(Turn turn, String link, int node, IntUnaryOperator end)
      throws InputException {
    List<Integer> edges = edgesByLink.getOrDefault(WholeNumbers.plain(link), List.of());
    if (edges.stream().noneMatch(edge -> graph.tail(edge) == node || graph.head(edge) == node)) {
      turns.refuseUnlessFiltered(
          turn,
          "there is no link %s at the node %s"
              .formatted(Texts.quoted(link), Texts.quoted(turn.via())));
    }
    return edges.stream()
        .mapToInt(edge -> edge)
        .filter(edge -> end.applyAsInt(edge) == node)
        .toArray();
  }
}
