package org.paretopath.app.info;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.LooseEnds;
import org.paretopath.formats.geo.Cells;
import org.paretopath.graph.Components;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;
import org.paretopath.graph.Objective;

/** What {@code info} finds out about a graph. */
final class GraphFacts {
  record Range(Objective objective, BigDecimal min, BigDecimal max, long zeros) {}

  record Extent(boolean geographic, double minX, double minY, double maxX, double maxY) {}

  /** {@code kind} is a fixed name for scripts, {@code message} a sentence for people. */
  record Oddity(String kind, long count, String message) {}

  final List<Range> ranges = new ArrayList<>();
  final List<Oddity> oddities = new ArrayList<>();
  final long edges;
  final int strongComponents;
  final int weakComponents;
  final int largestComponent;

  private final Graph graph;

  GraphFacts(LoadedGraph loaded) {
    graph = loaded.graph();
    Grid grid = graph.grid().orElse(null);
    edges = graph.edges().count();
    // A raster's moves run both ways.
    Components weak = Components.weak(graph);
    Components strong = grid == null ? Components.strong(graph) : weak;
    var main = strong.largest();
    IntPredicate open = state -> grid == null || grid.isOpen(state);
    int closed = (int) IntStream.range(0, graph.stateCount()).filter(open.negate()).count();
    strongComponents = strong.count() - closed;
    weakComponents = weak.count() - closed;
    largestComponent = main.cardinality();

    states(
        "outside-main-component",
        "States outside the largest strong component",
        state -> !main.get(state) && !graph.isTerminal(state) && open.test(state));
    states("closed", "Closed cells", open.negate());
    if (grid == null) {
      surveyStoredEdges();
    }
    edges("free", "Edges that cost nothing in any objective", this::isFree);
    loaded.looseEnds().ifPresent(this::count);
    for (int k = 0; k < graph.objectives().size(); k++) {
      survey(k);
    }
  }

  private void surveyStoredEdges() {
    states("isolated", "States without edges", s -> graph.inDegree(s) + graph.outDegree(s) == 0);
    states(
        "no-way-out",
        "States with no way out",
        s -> graph.outDegree(s) == 0 && graph.inDegree(s) > 0);
    states(
        "no-way-in",
        "States with no way in",
        s -> graph.inDegree(s) == 0 && graph.outDegree(s) > 0);
    states("terminal", "States that routes may not pass through", graph::isTerminal);
    graph
        .geometry()
        .ifPresent(
            geometry ->
                states("unplaced", "States without coordinates", s -> Double.isNaN(geometry.x(s))));
    edges("loop", "Edges that return to their own state", e -> graph.tail(e) == graph.head(e));
    edges("parallel", "Edges parallel to an earlier one", parallelEdges());
  }

  private void count(LooseEnds ends) {
    looseEnds("near-miss", "Gaps between line ends that nearly meet", ends.nearMisses());
    looseEnds("part-way", "Line ends that touch another line part-way", ends.partWay());
  }

  private void looseEnds(String kind, String what, int count) {
    if (count > 0) {
      oddities.add(new Oddity(kind, count, what + ": " + count + " (see --join)"));
    }
  }

  Optional<Extent> extent() {
    return graph.geometry().flatMap(this::extent);
  }

  private Optional<Extent> extent(Geometry geometry) {
    if (graph.grid().isPresent()) {
      double[] box = new Cells(graph).bounds();
      return Optional.of(new Extent(geometry.isGeographic(), box[0], box[1], box[2], box[3]));
    }
    var xs = new DoubleSummaryStatistics();
    var ys = new DoubleSummaryStatistics();
    for (int state = 0; state < graph.stateCount(); state++) {
      if (Double.isFinite(geometry.x(state)) && Double.isFinite(geometry.y(state))) {
        xs.accept(geometry.x(state));
        ys.accept(geometry.y(state));
      }
    }
    return xs.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            new Extent(
                geometry.isGeographic(), xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()));
  }

  private void survey(int k) {
    Objective objective = graph.objectives().get(k);
    var costs = graph.edges().mapToLong(edge -> graph.scaledCost(edge, k)).summaryStatistics();
    long min = edges == 0 ? 0 : costs.getMin();
    long max = edges == 0 ? 0 : costs.getMax();
    long zeros = min > 0 ? 0 : graph.edges().filter(edge -> graph.scaledCost(edge, k) == 0).count();
    ranges.add(new Range(objective, objective.toDecimal(min), objective.toDecimal(max), zeros));
    if (zeros == edges && zeros > 0 && !costsAtTurns(k)) {
      oddities.add(new Oddity("all-zero", zeros, objective.name() + " is 0 on every edge"));
    }
    for (int earlier = 0; earlier < k && zeros < edges; earlier++) {
      if (areEqual(earlier, k)) {
        String twin = graph.objectives().get(earlier).name();
        String message = objective.name() + " equals " + twin + " on every edge";
        oddities.add(new Oddity("equal-objectives", edges, message));
        break;
      }
    }
  }

  private boolean costsAtTurns(int k) {
    return IntStream.range(0, graph.turns().count())
        .anyMatch(rule -> graph.scaledTurnCost(rule, k) > 0);
  }

  private boolean areEqual(int first, int second) {
    return graph
        .edges()
        .allMatch(edge -> graph.cost(edge, first).compareTo(graph.cost(edge, second)) == 0);
  }

  private boolean isFree(int edge) {
    for (int k = 0; k < graph.objectives().size(); k++) {
      if (graph.scaledCost(edge, k) != 0) {
        return false;
      }
    }
    return true;
  }

  private IntPredicate parallelEdges() {
    boolean[] parallel = new boolean[graph.edgeCount()];
    int[] lastTail = new int[graph.stateCount()];
    Arrays.fill(lastTail, -1);
    for (int tail = 0; tail < graph.stateCount(); tail++) {
      for (int i = 0; i < graph.outDegree(tail); i++) {
        int edge = graph.outEdge(tail, i);
        parallel[edge] = lastTail[graph.head(edge)] == tail;
        lastTail[graph.head(edge)] = tail;
      }
    }
    return edge -> parallel[edge];
  }

  private void states(String kind, String what, IntPredicate odd) {
    count(kind, what, IntStream.range(0, graph.stateCount()), odd, this::quoted);
  }

  private void edges(String kind, String what, IntPredicate odd) {
    IntFunction<String> ends = edge -> quoted(graph.tail(edge)) + " to " + quoted(graph.head(edge));
    count(kind, what, graph.edges(), odd, ends);
  }

  private void count(
      String kind, String what, IntStream all, IntPredicate odd, IntFunction<String> name) {
    var found = all.filter(odd).summaryStatistics();
    if (found.getCount() > 0) {
      String example = (found.getCount() == 1 ? " (" : " (such as ") + name.apply(found.getMin());
      oddities.add(
          new Oddity(kind, found.getCount(), what + ": " + found.getCount() + example + ")"));
    }
  }

  private String quoted(int state) {
    return "'" + graph.id(state) + "'";
  }
}
