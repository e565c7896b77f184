package org.paretopath.internal.trip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.EdgeSpan;

/** A route in the original graph's terms: one leg, or some legs and then another. */
public final class Walk {
  /** Scaled, in the order of the graph's objectives. */
  public final long[] cost;

  /** Of the last leg, if paths were asked for. */
  private final int @Nullable [] edges;

  /** Where the last leg joins its first edge, and leaves its last one. */
  private final double from;

  private final double to;
  private final @Nullable Walk before;

  public Walk(long[] cost, int @Nullable [] edges, double from, double to, @Nullable Walk before) {
    this.cost = cost;
    this.edges = edges;
    this.from = from;
    this.to = to;
    this.before = before;
  }

  /** Returns this walk followed by a single leg. */
  Walk then(Walk leg) {
    long[] sum = new long[cost.length];
    Arrays.setAll(sum, k -> cost[k] + leg.cost[k]);
    return new Walk(sum, leg.edges, leg.from, leg.to, this);
  }

  /** Returns this path with another cost. */
  public Walk costing(long[] other) {
    return new Walk(other, edges, from, to, before);
  }

  public boolean hasPath() {
    return edges != null;
  }

  public boolean hasPartialEdges() {
    return from > 0 || to < 1 || (before != null && before.hasPartialEdges());
  }

  /** Returns the edges, which the caller must not change. */
  public int[] edges() {
    return before == null
        ? Objects.requireNonNull(edges)
        : spans().stream().mapToInt(EdgeSpan::edge).toArray();
  }

  /** Returns those of the {@link #spans} that are less than their whole edge. */
  public List<EdgeSpan> partialSpans() {
    int[] own = Objects.requireNonNull(edges);
    // Of a single leg, only the ends can be.
    List<EdgeSpan> possible =
        before == null && own.length > 1
            ? List.of(new EdgeSpan(own[0], from, 1), new EdgeSpan(own[own.length - 1], 0, to))
            : spans();
    return possible.stream().filter(span -> span.from() > 0 || span.to() < 1).toList();
  }

  /** Returns a span for each edge. One that goes on past a stop is a single span. */
  public List<EdgeSpan> spans() {
    int[] own = Objects.requireNonNull(edges);
    List<EdgeSpan> spans = before == null ? new ArrayList<>(own.length) : before.spans();
    for (int i = 0; i < own.length; i++) {
      double begin = i == 0 ? from : 0;
      int last = spans.size() - 1;
      if (begin > 0 && last >= 0 && spans.get(last).edge() == own[i]) {
        begin = spans.remove(last).from();
      }
      spans.add(new EdgeSpan(own[i], begin, i == own.length - 1 ? to : 1));
    }
    return spans;
  }
}
