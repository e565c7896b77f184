package org.paretopath.internal.trip;

import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.PairEngine;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Request;

/** Searches from one waypoint to the next. */
public final class LegSearch {
  public final PairEngine engine;
  final Visits visits;
  private final Graph graph;

  /** The engine searches the split graph, less the copies of the original's closed edges. */
  public LegSearch(Graph graph, PairEngine engine, IntPredicate closed) {
    this.graph = graph;
    this.engine = engine;
    visits = new Visits(graph, closed);
  }

  /** Returns the ends of a matrix. */
  public Legs between(Stream<Position> sources, Stream<Position> targets) {
    return new Legs(graph, visits, sources.map(visits::start), targets.map(visits::goal));
  }

  Walks run(Visit from, Visit to, Request request, Deadline deadline) {
    var legs = new Legs(graph, visits, Stream.of(from), Stream.of(to));
    int start = legs.starts[0];
    int goal = legs.goals[0];
    Request shifted =
        request.asking(request.criteria.lessBy(legs.offsetBetween(start, goal)), request.epsilon);
    return legs.walks(start, goal, engine.route(legs.connectors, start, goal, shifted, deadline));
  }
}
