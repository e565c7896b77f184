package org.paretopath;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.EdgePoint;
import org.paretopath.graph.EdgeSpan;
import org.paretopath.graph.Graph;
import org.paretopath.internal.trip.Position;

/** Where a route starts, stops on the way or ends: a state, or a place part-way along a road. */
public final class Waypoint implements Serializable {
  private static final long serialVersionUID = 1L;
  private final String label;
  private final List<EdgePoint> points;
  private final List<EdgeSpan> open;
  private final List<Waypoint> choices;

  private Waypoint(String label, List<EdgePoint> points, List<EdgeSpan> open) {
    this(label, points, open, List.of());
  }

  private Waypoint(
      String label, List<EdgePoint> points, List<EdgeSpan> open, List<Waypoint> choices) {
    this.choices = choices;
    this.open = List.copyOf(open);
    this.label = label;
    this.points = List.copyOf(points);
  }

  /** Returns the waypoint at the state with this id. */
  public static Waypoint at(String id) {
    return new Waypoint(id, List.of(), List.of());
  }

  /**
   * Returns a waypoint part-way along a road. A route pays its share of the edge, rounded to each
   * objective's resolution. A point at the very end of an edge stands for the state there.
   *
   * @param label what a {@link Result} calls the place
   * @param points one for each directed edge that runs through it, so two on a two-way street
   */
  public static Waypoint onEdges(String label, List<EdgePoint> points) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("the waypoint " + label + " lies on no edge");
    }
    return new Waypoint(label, points, List.of());
  }

  /**
   * Returns this waypoint with the stretches around it that stay open to it, although {@link
   * SearchOptions#withClosedEdges} closes their edges.
   */
  public Waypoint withOpenStretches(List<EdgeSpan> stretches) {
    return new Waypoint(label, points, stretches);
  }

  /** Returns the stretches of closed edges that stay open to this waypoint. */
  public List<EdgeSpan> openStretches() {
    return open;
  }

  /** Returns the state's id, or the label of a place on a road. */
  public String label() {
    return label;
  }

  /** Returns the points on edges; none for a state. */
  public List<EdgePoint> points() {
    return points;
  }

  /** Returns a goal that any of these will do for. */
  static Waypoint anyOf(List<Waypoint> choices) {
    return new Waypoint("", List.of(), List.of(), choices);
  }

  Position in(Graph graph) {
    if (!choices.isEmpty()) {
      return Position.anyOf(choices.stream().map(choice -> choice.in(graph)).toList());
    }
    return points.isEmpty() ? Position.at(graph.state(label)) : Position.on(graph, points, open);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Waypoint that
        && label.equals(that.label)
        && points.equals(that.points)
        && open.equals(that.open);
  }

  @Override
  public int hashCode() {
    return 31 * label.hashCode() + points.hashCode();
  }

  @Override
  public String toString() {
    return label;
  }
}
