package org.paretopath;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.internal.trip.Position;

/** The front from one source to any of several targets, from {@link Router#nearest}. */
public final class NearestFront {
  private final Result result;
  private final Targets targets;

  /** Knows a route's target by where the route ends. */
  static final class Targets {
    private final Graph graph;
    private final Map<Integer, Integer> atState = new HashMap<>();
    private final Map<EdgePoint, Integer> atPoint = new HashMap<>();

    Targets(Graph graph, List<Waypoint> targets) {
      if (targets.isEmpty()) {
        throw new IllegalArgumentException("there is no target");
      }
      this.graph = graph;
      for (int i = 0; i < targets.size(); i++) {
        Position position = targets.get(i).in(graph);
        if (position.isState()) {
          atState.putIfAbsent(position.state(), i);
        }
        for (EdgePoint point : position.points()) {
          atPoint.putIfAbsent(point, i);
        }
      }
    }

    private int of(Route route) {
      int[] edges = route.path();
      if (edges.length == 0) {
        return Objects.requireNonNull(atState.get(graph.state(route.states().get(0))));
      }
      EdgeSpan last = route.spans().get(edges.length - 1);
      return Objects.requireNonNull(
          last.to() == 1
              ? atState.get(graph.head(last.edge()))
              : atPoint.get(new EdgePoint(last.edge(), last.to())));
    }
  }

  NearestFront(Result result, Targets targets) {
    this.result = result;
    this.targets = targets;
  }

  /** Returns the routes, which always have their paths. {@link Result#to} is empty. */
  public Result result() {
    return result;
  }

  /** Returns the position of a route's target; of several in one place, the first. */
  public int target(Route route) {
    return targets.of(route);
  }
}
