package org.paretopath.internal.trip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.graph.SplitGraph;
import org.paretopath.internal.engine.Outcome;
import org.paretopath.internal.engine.Solution;
import org.paretopath.internal.network.Connectors;
import org.paretopath.internal.network.IntList;

/**
 * Some starts and goals as the engine takes them, and its routes between them as true ones.
 *
 * <p>The engine takes no negative connector. So where potentials or the costs themselves would make
 * one, every route from that start or to that goal is searched as cheaper by the same offset.
 */
public final class Legs {
  public final Connectors connectors;

  /** The engine's end for each start, and for each goal. */
  public final int[] starts;

  public final int[] goals;

  private final SplitGraph split;
  private final Visits visits;
  private final int objectives;

  /** By the number of a connector's piece. */
  private final List<Access> pieces = new ArrayList<>();

  /** By end, for those that are no states. */
  private final Map<Integer, long[]> offsets = new HashMap<>();

  /** By edge: the ways to the goals that lie on it. */
  private final Map<Integer, List<Arrival>> arrivals = new HashMap<>();

  /** By state: the goals that end there, among other places. */
  private final Map<Integer, List<Integer>> goalsAt = new HashMap<>();

  private record Arrival(int goal, Access access) {}

  Legs(Graph graph, Visits visits, Stream<Visit> from, Stream<Visit> to) {
    this.visits = visits;
    split = graph.split();
    objectives = graph.objectives().size();
    connectors = new Connectors(split.graph().stateCount());
    goals = to.mapToInt(this::addGoal).toArray();
    starts = from.mapToInt(this::addStart).toArray();
  }

  private static boolean isState(List<Access> accesses) {
    return accesses.size() == 1 && accesses.get(0).span() == null;
  }

  private int addGoal(Visit visit) {
    if (isState(visit.arrivals())) {
      return visit.arrivals().get(0).state();
    }
    int goal = connectors.addEnd(false);
    List<Link> links = new ArrayList<>();
    for (Access access : visit.arrivals()) {
      EdgeSpan span = access.span();
      if (span == null) {
        goalsAt.computeIfAbsent(access.state(), state -> new ArrayList<>()).add(goal);
      } else {
        arrivals
            .computeIfAbsent(span.edge(), edge -> new ArrayList<>())
            .add(new Arrival(goal, access));
      }
      links.add(new Link(access, access.state(), offset(access.state(), -1)));
    }
    return join(goal, visit, links);
  }

  private int addStart(Visit visit) {
    if (isState(visit.departures()) && goalsAt(visit.departures().get(0)).isEmpty()) {
      return visit.departures().get(0).state();
    }
    List<Link> links = new ArrayList<>();
    for (Access access : visit.departures()) {
      links.add(new Link(access, access.state(), offset(access.state(), 1)));
      goalsAt(access).forEach(goal -> links.add(new Link(access, goal, offset(goal, 1))));
      EdgeSpan span = access.span();
      for (Arrival arrival : arrivals.getOrDefault(span == null ? -1 : span.edge(), List.of())) {
        visits
            .direct(access, arrival.access)
            .ifPresent(
                direct -> links.add(new Link(direct, arrival.goal, offset(arrival.goal, 1))));
      }
    }
    return join(connectors.addEnd(true), visit, links);
  }

  /** Returns the goals at which a route is without moving, which the engine cannot know. */
  private List<Integer> goalsAt(Access departure) {
    return departure.span() == null
        ? goalsAt.getOrDefault(split.originalState(departure.state()), List.of())
        : List.of();
  }

  /**
   * An access to another end, whose {@code offset} the routes through there are cheaper by already.
   */
  private record Link(Access access, int other, long[] offset) {
    long cost(int objective) {
      return access.cost()[objective] - offset[objective];
    }
  }

  private int join(int end, Visit visit, List<Link> links) {
    links.removeIf(link -> !visits.allows(visit, link.access));
    long[] offset = new long[objectives];
    links.forEach(link -> Arrays.setAll(offset, k -> Math.min(offset[k], link.cost(k))));
    offsets.put(end, offset);
    for (Link link : links) {
      long[] cost = new long[objectives];
      Arrays.setAll(cost, k -> link.cost(k) - offset[k]);
      connectors.join(end, link.other, link.access.span() != null, cost);
      pieces.add(link.access);
    }
    return end;
  }

  /** {@code sign} is how a state's potential counts: -1 at a start, and 1 at a goal. */
  private long[] offset(int end, int sign) {
    long[] offset = offsets.get(end);
    if (offset == null) {
      offset = new long[objectives];
      Arrays.setAll(offset, k -> sign * split.potential(end, k));
    }
    return offset;
  }

  /** Returns how much more each route between two ends truly costs than the engine finds. */
  long[] offsetBetween(int start, int goal) {
    long[] first = offset(start, -1);
    long[] last = offset(goal, 1);
    long[] sum = new long[objectives];
    Arrays.setAll(sum, k -> first[k] + last[k]);
    return sum;
  }

  /** Returns the true routes of the engine's answer between two ends. */
  public Walks walks(int start, int goal, Outcome outcome) {
    long[] offset = offsetBetween(start, goal);
    List<Walk> walks = new ArrayList<>(outcome.solutions().size());
    for (Solution solution : outcome.solutions()) {
      long[] cost = solution.cost.clone();
      for (int k = 0; k < cost.length; k++) {
        cost[k] += offset[k];
      }
      walks.add(
          solution.edges == null ? new Walk(cost, null, 0, 1, null) : walk(cost, solution.edges));
    }
    return new Walks(outcome.status(), walks, outcome.epsilon(), outcome.effort());
  }

  private Walk walk(long[] cost, int[] path) {
    if (path.length == 0 || (path[0] >= 0 && path[path.length - 1] >= 0)) {
      return new Walk(cost, split.originalEdges(path), 0, 1, null);
    }
    var edges = new IntList();
    for (int piece : path) {
      EdgeSpan span = span(piece);
      int edge = piece >= 0 ? split.originalEdge(piece) : span == null ? -1 : span.edge();
      if (edge >= 0) {
        edges.add(edge);
      }
    }
    EdgeSpan first = span(path[0]);
    EdgeSpan last = span(path[path.length - 1]);
    return new Walk(
        cost,
        edges.toArray(),
        first == null ? 0 : first.from(),
        last == null ? 1 : last.to(),
        null);
  }

  private @Nullable EdgeSpan span(int piece) {
    return piece < 0 ? pieces.get(~piece).span() : null;
  }
}
