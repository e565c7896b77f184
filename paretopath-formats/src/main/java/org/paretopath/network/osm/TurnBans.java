package org.paretopath.network.osm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.network.profile.Mode;
import org.paretopath.network.profile.TurnRule;
import org.paretopath.network.reading.Reading;

/** Turns restrictions, which name ways, into the sequences of edges that no route may take. */
final class TurnBans {
  private final Graph graph;
  private final RoadEdges edges;
  private final Nodes nodes;
  private final Restrictions restrictions;
  private final List<int[]> bans = new ArrayList<>();

  /** The edges after which a sign prescribes a U-turn. */
  private final BitSet mustTurnBack = new BitSet();

  private int applied;

  TurnBans(Graph graph, RoadEdges edges, Nodes nodes, Restrictions restrictions) {
    this.graph = graph;
    this.edges = edges;
    this.nodes = nodes;
    this.restrictions = restrictions;
  }

  /** Adds the bans to a copy of the graph. */
  void addTo(GraphBuilder copy, Mode mode, Reading reading) {
    List<Long> broken = new ArrayList<>(restrictions.ids(TurnRule.UNREADABLE));
    for (long id : restrictions.ids(TurnRule.NO, TurnRule.ONLY)) {
      Optional<Restriction> restriction = restrictions.connect(id);
      if (restriction.isEmpty() || isAmbiguous(restriction.get())) {
        broken.add(id);
      } else {
        ban(restriction.get());
      }
    }
    reading.note(
        restrictions.fileHasAny()
            ? "turn restrictions that bind the profile: " + applied
            : "the file has no turn restrictions; in Overpass, ask for the relations with"
                + " rel(bw)[type=restriction]");
    if (!broken.isEmpty()) {
      reading.note(
          "turn restrictions skipped as broken, or with members outside the extract: %s, such as relation %s"
              .formatted(broken.size(), broken.get(0)));
    }
    // Without a ban to get round, no best route turns back, and the graph can stay plain.
    boolean bansUTurns =
        mode == Mode.CAR && (applied > 0 || reading.options().has(ReadOptions.TURNS));
    bans.forEach(copy::banTurn);
    if (bansUTurns) {
      banUTurns(copy);
      reading.note("a car turns back only at a dead end");
    }
  }

  /** A two-way road that was not split at the junction does not tell which of its arms is meant. */
  private boolean isAmbiguous(Restriction restriction) {
    if (isUTurn(restriction)) {
      return false;
    }
    long first = restriction.viaNodes().get(0);
    long last = restriction.viaNodes().get(restriction.viaNodes().size() - 1);
    return restriction.from().stream()
            .anyMatch(way -> restrictions.runsThrough(way, first) && into(first, way).length > 1)
        || restriction.to().stream()
            .anyMatch(way -> restrictions.runsThrough(way, last) && outOf(last, way).length > 1);
  }

  private void ban(Restriction restriction) {
    int[] entries =
        restriction.from().stream()
            .flatMapToInt(way -> IntStream.of(into(restriction.viaNodes().get(0), way)))
            .toArray();
    applied += entries.length > 0 ? 1 : 0;
    for (int entry : entries) {
      follow(restriction, entry);
    }
  }

  /** An only_* turn by way of ways also forbids leaving them half way. */
  private void follow(Restriction restriction, int entry) {
    List<Integer> taken = new ArrayList<>(List.of(entry));
    List<Long> via = restriction.viaNodes();
    for (int position = 0; position + 1 < via.size(); ) {
      long towards = via.get(position + 1);
      IntPredicate goesOn =
          next ->
              restriction.viaWays().contains(edges.way(next))
                  && nodes.id(edges.node(next, 1)) == towards;
      if (restriction.isOnly()) {
        banAfter(taken, goesOn.negate());
      }
      int next = after(taken.get(taken.size() - 1)).filter(goesOn).findFirst().orElse(-1);
      if (next < 0) {
        return;
      }
      taken.add(next);
      position += edges.steps(next);
    }
    IntPredicate isNamed =
        next ->
            restriction.to().contains(edges.way(next))
                && (!isUTurn(restriction) || edges.isUTurn(entry, next));
    banAfter(taken, restriction.isOnly() ? isNamed.negate() : isNamed);
    if (restriction.isOnly() && isUTurn(restriction)) {
      mustTurnBack.set(entry);
    }
  }

  private static boolean isUTurn(Restriction restriction) {
    return restriction.viaWays().isEmpty() && restriction.from().equals(restriction.to());
  }

  private void banAfter(List<Integer> taken, IntPredicate isBanned) {
    for (int next : after(taken.get(taken.size() - 1)).filter(isBanned).toArray()) {
      bans.add(
          IntStream.concat(taken.stream().mapToInt(edge -> edge), IntStream.of(next)).toArray());
    }
  }

  private void banUTurns(GraphBuilder builder) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int state = graph.head(edge);
      if (mustTurnBack.get(edge) || graph.isTerminal(state) || isDeadEnd(edge)) {
        continue;
      }
      for (int i = 0; i < graph.outDegree(state); i++) {
        if (edges.isUTurn(edge, graph.outEdge(state, i))) {
          builder.banTurn(edge, graph.outEdge(state, i));
        }
      }
    }
  }

  /** No route passes a barrier, not even to turn back there, so the state before it stands in. */
  private boolean isDeadEnd(int edge) {
    int state = graph.head(edge);
    for (int i = 0; i < graph.outDegree(state); i++) {
      int next = graph.outEdge(state, i);
      if (!edges.isUTurn(edge, next) && !graph.isTerminal(graph.head(next))) {
        return false;
      }
    }
    return true;
  }

  private IntStream after(int edge) {
    return leaving(graph.head(edge));
  }

  private IntStream leaving(int state) {
    return IntStream.range(0, graph.outDegree(state)).map(i -> graph.outEdge(state, i));
  }

  private int[] into(long node, long way) {
    return state(node)
        .flatMap(
            state -> IntStream.range(0, graph.inDegree(state)).map(i -> graph.inEdge(state, i)))
        .filter(edge -> edges.way(edge) == way)
        .toArray();
  }

  private int[] outOf(long node, long way) {
    return state(node).flatMap(this::leaving).filter(edge -> edges.way(edge) == way).toArray();
  }

  /** Returns none where the node is on no usable way, or only a bend of one. */
  private IntStream state(long node) {
    String id = Long.toString(node);
    return graph.hasState(id) ? IntStream.of(graph.state(id)) : IntStream.empty();
  }
}
