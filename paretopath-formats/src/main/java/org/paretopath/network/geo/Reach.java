package org.paretopath.network.geo;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Components;
import org.paretopath.graph.Graph;
import org.paretopath.graph.SplitGraph;

/**
 * Tells without a search whether a route leads from one place to another, under a graph's turn
 * rules. Most places are on the main network: the largest set of states that all reach each other.
 */
public final class Reach {
  /**
   * A place, by the states of the split graph at which routes from it and to it can be taken up.
   *
   * @param state -1 for a place along edges
   */
  public record Ends(int state, int[] starts, int[] goals) {}

  private final Graph graph;
  private final SplitGraph split;
  private final Graph searched;
  private final Components strong;
  private final BitSet toMain;
  private final BitSet fromMain;
  private @Nullable Components weak;

  public Reach(Graph graph) {
    this.graph = graph;
    split = graph.split();
    searched = split.graph();
    strong = Components.strong(searched);
    BitSet main = strong.largest();
    if (main.cardinality() == 1) {
      main.clear();
    }
    toMain = Components.reach(searched, main, false, edge -> true);
    fromMain = Components.reach(searched, main, true, edge -> true);
  }

  public Ends ofState(int state) {
    int passed = searched.isTerminal(state) ? 1 : 0;
    return new Ends(
        state,
        IntStream.concat(
                IntStream.of(state),
                IntStream.range(0, passed * searched.outDegree(state))
                    .map(i -> searched.head(searched.outEdge(state, i))))
            .toArray(),
        IntStream.concat(
                IntStream.of(state),
                IntStream.range(0, passed * searched.inDegree(state))
                    .map(i -> searched.tail(searched.inEdge(state, i))))
            .toArray());
  }

  public Ends ofEdges(int... edges) {
    IntStream.Builder starts = IntStream.builder();
    IntStream.Builder goals = IntStream.builder();
    for (int edge : edges) {
      int tail = graph.tail(edge);
      for (int node :
          IntStream.concat(IntStream.of(tail), IntStream.of(split.copiesOf(tail))).toArray()) {
        for (int i = 0; i < searched.outDegree(node); i++) {
          if (split.originalEdge(searched.outEdge(node, i)) == edge) {
            goals.add(node);
            if (node == tail) {
              starts.add(searched.head(searched.outEdge(node, i)));
            }
          }
        }
      }
    }
    return new Ends(-1, starts.build().toArray(), goals.build().toArray());
  }

  /** Whether a route leads from a place to the main network. */
  public boolean leaves(Ends place) {
    return passable(place.starts).anyMatch(toMain::get);
  }

  /** Whether one leads from there to a place. */
  public boolean arrives(Ends place) {
    return passable(place.goals).anyMatch(fromMain::get);
  }

  /**
   * Returns a value that is equal for places which reach the same, and are reached from the same.
   */
  public List<List<Integer>> kind(Ends place) {
    return Stream.of(place.starts, place.goals)
        .map(nodes -> passable(nodes).map(strong::of).sorted().distinct().boxed().toList())
        .toList();
  }

  public boolean connects(Ends from, Ends to) {
    for (int start : from.starts) {
      for (int goal : to.goals) {
        if (searched.isTerminal(start)
            ? start == goal && (start == from.state || start == to.state)
            : strong.of(start) == strong.of(goal)) {
          return true;
        }
      }
    }
    boolean leaves = leaves(from);
    boolean arrives = arrives(to);
    if (leaves && arrives) {
      return true;
    } else if ((!leaves && passable(to.goals).allMatch(toMain::get))
        || (!arrives && passable(from.starts).allMatch(fromMain::get))
        || !hangTogether(from, to)) {
      return false;
    }
    // The search starts at the end that is cut off, so that it stays out of the main network.
    var sources = new BitSet();
    passable(leaves ? to.goals : from.starts).forEach(sources::set);
    BitSet reached = Components.reach(searched, sources, !leaves, edge -> true);
    return passable(leaves ? from.starts : to.goals).anyMatch(reached::get);
  }

  /** Whether edges join two places, whatever their directions. */
  public synchronized boolean hangTogether(Ends from, Ends to) {
    weak = weak == null ? Components.weak(graph) : weak;
    return weak.of(split.originalState(from.starts[0]))
        == weak.of(split.originalState(to.starts[0]));
  }

  private IntStream passable(int[] nodes) {
    return IntStream.of(nodes).filter(node -> !searched.isTerminal(node));
  }
}
