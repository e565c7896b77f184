package org.paretopath.formats.internal.geo;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** The placed states between which routes exist, indexed by position. */
public final class MainNetwork {
  private final Graph graph;
  private final Geometry geometry;
  private final BitSet connected;
  private final BitSet edgesCutOffByBans = new BitSet();
  private final int[] states;
  private final KdTree tree;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

  /** Indexes the main network of a graph. */
  public MainNetwork(Graph graph, Geometry geometry) {
    this.graph = graph;
    this.geometry = geometry;
    connected = connectedStates(graph);
    if (!graph.turns().isEmpty()) {
      keepTo(LegalReach.of(graph));
    }
    states =
        connected.stream()
            .filter(state -> Double.isFinite(geometry.x(state) + geometry.y(state)))
            .toArray();
    if (states.length == 0) {
      throw new IllegalArgumentException("no state of the main network has coordinates");
    }
    double[] points = new double[states.length * KdTree.AXES];
    for (int i = 0; i < states.length; i++) {
      double x = geometry.x(states[i]);
      double y = geometry.y(states[i]);
      xs.accept(x);
      ys.accept(y);
      System.arraycopy(inSpace(x, y), 0, points, i * KdTree.AXES, KdTree.AXES);
    }
    tree = new KdTree(points);
  }

  /** Where the bans leave no network worth the name, the edges alone decide. */
  private void keepTo(LegalReach legal) {
    legal.states().and(connected);
    if (legal.states().cardinality() > connected.cardinality() / 2
        && legal.edges().stream().anyMatch(this::containsEdge)) {
      connected.and(legal.states());
      edgesCutOffByBans.set(0, graph.edgeCount());
      edgesCutOffByBans.andNot(legal.edges());
    }
  }

  public boolean containsEdge(int edge) {
    return connected.get(graph.tail(edge))
        && connected.get(graph.head(edge))
        && !edgesCutOffByBans.get(edge);
  }

  /** Returns the state nearest to a point in the graph's coordinates. */
  public int nearest(double x, double y) {
    return states[tree.nearest(inSpace(x, y))];
  }

  /** Returns how far a point is from a state: in metres if the graph is geographic. */
  public double distance(double x, double y, int state) {
    return geometry.isGeographic()
        ? Earth.metres(y, x, geometry.y(state), geometry.x(state))
        : Math.hypot(x - geometry.x(state), y - geometry.y(state));
  }

  /** Returns roughly how far across the network is, in the unit of {@link #distance}. */
  public double extent() {
    return tree.extent();
  }

  /** Returns the least x, least y, greatest x and greatest y. */
  public double[] bounds() {
    return new double[] {xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()};
  }

  private double[] inSpace(double x, double y) {
    return geometry.isGeographic() ? Earth.inSpace(y, x) : new double[] {x, y, 0};
  }

  /** A mostly one-way graph, such as a river system, has no strong component worth the name. */
  private static BitSet connectedStates(Graph graph) {
    BitSet strong = Components.strong(graph).largest();
    if (strong.cardinality() > Math.max(1, graph.stateCount() / 4)) {
      return strong;
    }
    BitSet weak = Components.weak(graph).largest();
    return strong.cardinality() > Math.max(1, weak.cardinality() / 4) ? strong : weak;
  }
}
