package org.paretopath.app.paper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.paretopath.graph.Graph;

/** Draws queries between two different states. A seed gives the same ones on every machine. */
final class RandomTrips {
  private final Graph graph;
  private final Random random;

  RandomTrips(Graph graph, long seed) {
    this.graph = graph;
    this.random = new Random(seed);
  }

  /** Draws both ends from all states. */
  Trip anywhere() {
    int count = graph.stateCount();
    int start = random.nextInt(count);
    return new Trip(graph.id(start), graph.id((start + 1 + random.nextInt(count - 1)) % count));
  }

  /** Draws a start that leads somewhere, and a goal among the states that are so few edges on. */
  Trip within(int hops) {
    int count = graph.stateCount();
    int first = random.nextInt(count);
    for (int skipped = 0; skipped < count; skipped++) {
      List<Integer> near = near((first + skipped) % count, hops);
      if (near.size() > 1) {
        return new Trip(
            graph.id(near.get(0)), graph.id(near.get(1 + random.nextInt(near.size() - 1))));
      }
    }
    throw new IllegalArgumentException("--max-hops needs a graph with an edge between two states");
  }

  /** Returns the start and then the states near it, breadth first. */
  private List<Integer> near(int start, int hops) {
    List<Integer> found = new ArrayList<>(List.of(start));
    Set<Integer> seen = new HashSet<>(found);
    int next = 0;
    for (int hop = 0; hop < hops && next < found.size(); hop++) {
      for (int levelEnd = found.size(); next < levelEnd; next++) {
        int state = found.get(next);
        int degree = state == start || !graph.isTerminal(state) ? graph.outDegree(state) : 0;
        for (int i = 0; i < degree; i++) {
          int head = graph.head(graph.outEdge(state, i));
          if (seen.add(head)) {
            found.add(head);
          }
        }
      }
    }
    return found;
  }
}
