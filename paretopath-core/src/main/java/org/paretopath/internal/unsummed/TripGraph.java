package org.paretopath.internal.unsummed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.support.Stopped;
import org.paretopath.internal.trip.Access;
import org.paretopath.internal.trip.Visit;
import org.paretopath.internal.trip.Visits;

/**
 * The graph that one trip searches. Each leg has a <em>layer</em>, in which node {@code leg *
 * states + state} stands for a state. The visits of the waypoints are nodes after all those, and
 * {@link Link}s join them to the layers.
 */
final class TripGraph {
  /** An arc to or from a visit. It takes no edge if {@code span} is absent. */
  record Link(int number, int leg, int tail, int head, long[] row, @Nullable EdgeSpan span) {}

  private record Arrival(int node, Visit visit, Access access) {}

  final Arcs arcs;
  final int legs;

  /** The node of the start, which is the first of the visits. */
  final int start;

  /** The goals are the nodes from this one on. */
  final int firstGoal;

  final int nodeCount;
  final List<Link> links = new ArrayList<>();
  final BitSet closedArcs = new BitSet();

  private final Visits visits;
  private final IntPredicate closed;
  private final BitSet linked = new BitSet();
  private final Map<Integer, List<Link>> leaving = new HashMap<>();
  private @Nullable BitSet reached;

  /** {@code waypoints} has the visits of the start, of each stop, and of all goals together. */
  TripGraph(Arcs arcs, Visits visits, @Nullable IntPredicate closed, List<List<Visit>> waypoints) {
    this.arcs = arcs;
    this.visits = visits;
    this.closed = closed == null ? edge -> false : closed;
    legs = waypoints.size() - 1;
    long nodes = (long) legs * arcs.states + waypoints.stream().mapToInt(List::size).sum();
    if (nodes > Integer.MAX_VALUE) {
      throw new Stopped(Status.MEMORY_LIMIT);
    }
    nodeCount = (int) nodes;
    start = legs * arcs.states;
    firstGoal = nodeCount - waypoints.get(legs).size();
    for (int arc = 0; closed != null && arc < arcs.edges.length; arc++) {
      if (arcs.edges[arc] >= 0 && closed.test(arcs.edges[arc])) {
        closedArcs.set(arc);
      }
    }
    int node = start;
    for (int leg = 0; leg < legs; leg++) {
      List<Arrival> arrivals =
          arrive(leg, node + waypoints.get(leg).size(), waypoints.get(leg + 1));
      for (Visit visit : waypoints.get(leg)) {
        for (Access departure : visit.departures()) {
          depart(leg, node, visit, departure, arrivals);
        }
        node++;
      }
    }
  }

  private List<Arrival> arrive(int leg, int firstNode, List<Visit> ends) {
    List<Arrival> arrivals = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      for (Access access : ends.get(i).arrivals()) {
        arrivals.add(new Arrival(firstNode + i, ends.get(i), access));
        if (visits.allows(ends.get(i), access)
            && (access.span() == null || !isTerminal(access.state()))) {
          link(leg, leg * arcs.states + access.state(), firstNode + i, access);
        }
      }
    }
    return arrivals;
  }

  private void depart(int leg, int node, Visit visit, Access departure, List<Arrival> arrivals) {
    int state = departure.state();
    if (visits.allows(visit, departure)) {
      link(leg, node, leg * arcs.states + state, departure);
    }
    // A layer's node for a terminal leads nowhere, so the visit takes its ways out.
    boolean leavesTerminal = departure.span() == null && isTerminal(state);
    for (Arrival arrival : arrivals) {
      if (leavesTerminal
          && arrival.access.state() == state
          && visits.allows(arrival.visit, arrival.access)) {
        link(leg, node, arrival.node, arrival.access);
      }
      visits
          .direct(departure, arrival.access)
          .filter(direct -> visits.allows(visit, direct))
          .ifPresent(direct -> link(leg, node, arrival.node, direct));
    }
    Graph searched = arcs.split.graph();
    for (int i = 0; leavesTerminal && i < searched.outDegree(state); i++) {
      int arc = arcs.arcOf[searched.outEdge(state, i)];
      int width = arcs.steps.width;
      if (!closed.test(arcs.edges[arc])) {
        link(
            leg,
            node,
            leg * arcs.states + arcs.heads[arc],
            Arrays.copyOfRange(arcs.rows, arc * width, (arc + 1) * width),
            new EdgeSpan(arcs.edges[arc], 0, 1));
      }
    }
  }

  private boolean isTerminal(int state) {
    return arcs.split.graph().isTerminal(state);
  }

  private void link(int leg, int tail, int head, Access access) {
    EdgeSpan span = access.span();
    link(
        leg,
        tail,
        head,
        span == null ? new long[arcs.steps.width] : arcs.steps.of(span, access.cost()),
        span);
  }

  private void link(int leg, int tail, int head, long[] row, @Nullable EdgeSpan span) {
    var link = new Link(links.size(), leg, tail, head, row, span);
    links.add(link);
    linked.set(tail);
    leaving.computeIfAbsent(tail, node -> new ArrayList<>()).add(link);
  }

  List<Link> leaving(int node) {
    return linked.get(node) ? leaving.getOrDefault(node, List.of()) : List.of();
  }

  /** Returns the first node of a state's layer. */
  int layerOf(int node) {
    return legs == 1 ? 0 : node - node % arcs.states;
  }

  /** Returns whether any way leads to a node, whatever it costs. */
  boolean reaches(int goal) {
    if (reached == null) {
      reached = flood();
    }
    return reached.get(goal);
  }

  private BitSet flood() {
    var seen = new BitSet();
    var pending = new ArrayDeque<>(List.of(start));
    for (Integer node = pending.poll(); node != null; node = pending.poll()) {
      if (!seen.get(node)) {
        seen.set(node);
        leaving(node).forEach(link -> pending.add(link.head));
        if (node < start) {
          int layer = layerOf(node);
          for (int arc = arcs.first[node - layer]; arc < arcs.first[node - layer + 1]; arc++) {
            if (!closedArcs.get(arc)) {
              pending.add(layer + arcs.heads[arc]);
            }
          }
        }
      }
    }
    return seen;
  }
}
