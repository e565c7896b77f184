package org.paretopath.internal.unsummed;

import java.util.Objects;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.trip.Walk;
import org.paretopath.internal.unsummed.TripGraph.Link;

/** Remembers how each label of a search came about, and makes a route of that. */
final class Trail {
  static final int START = -1;

  private final TripGraph trip;
  private final MemoryBudget memory;

  /** By label: its parent, and then its arc or the complement of its link's number. */
  private int[] entries = {};

  private int size;

  Trail(TripGraph trip, MemoryBudget memory) {
    this.trip = trip;
    this.memory = memory;
  }

  /** Returns the number of a new label. */
  int add(int parent, int arc) {
    if (2 * size == entries.length) {
      entries = memory.resize(entries, 4L * size + 256);
    }
    entries[2 * size] = parent;
    entries[2 * size + 1] = arc;
    return size++;
  }

  /** Returns the route of a label at a goal. */
  Walk walk(int label, long[] cost) {
    var backwards = new IntList();
    for (int at = label; at != START; at = entries[2 * at]) {
      backwards.add(entries[2 * at + 1]);
    }
    Walk walk = null;
    var edges = new IntList();
    double from = 0;
    double to = 1;
    while (!backwards.isEmpty()) {
      int arc = backwards.pop();
      Link link = arc < 0 ? trip.links.get(~arc) : null;
      EdgeSpan span = link == null ? null : link.span();
      if (span != null) {
        from = edges.isEmpty() ? span.from() : from;
        to = span.to();
        edges.add(span.edge());
      } else if (link == null && trip.arcs.edges[arc] >= 0) {
        edges.add(trip.arcs.edges[arc]);
      }
      if (link != null && link.head() >= trip.start) {
        walk = new Walk(cost, edges.toArray(), from, to, walk);
        edges.clear();
        from = 0;
        to = 1;
      }
    }
    return Objects.requireNonNull(walk);
  }
}
