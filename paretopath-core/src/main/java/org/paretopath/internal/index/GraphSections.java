package org.paretopath.internal.index;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.paretopath.collect.CompactLongs;
import org.paretopath.graph.Accrual;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.Objective;
import org.paretopath.graph.Relief;
import org.paretopath.graph.Turns;

/** The sections of an index file that hold the original graph. */
final class GraphSections {
  private GraphSections() {}

  static void write(Graph graph, SectionWriter out) throws IOException {
    int states = graph.stateCount();
    long first = states > 0 && graph.id(0).matches("\\d{1,17}") ? Long.parseLong(graph.id(0)) : 0;
    int numbered = 0;
    while (numbered < states && graph.id(numbered).equals(Long.toString(first + numbered))) {
      numbered++;
    }
    out.numbers(first, numbered);
    out.texts(IntStream.range(numbered, states).mapToObj(graph::id).toList());
    out.numbers(IntStream.range(0, states).filter(graph::isTerminal).toArray());
    out.numbers(graph.edgeCount(), graph::tail);
    out.numbers(graph.edgeCount(), graph::head);
    boolean moved =
        IntStream.range(0, graph.edgeCount()).anyMatch(e -> graph.inputPosition(e) != e);
    out.numbers(moved ? graph.edgeCount() : 0, graph::inputPosition);
    out.texts(List.of(graph.attribution()));
    writeGeometry(graph, out);
    writeHeights(graph, out);
    writeTurns(graph.turns(), out);
    MetadataSections.write(graph, out);
    out.numbers(IntStream.range(0, graph.edgeCount()).filter(graph::isDestinationOnly).toArray());
    writeCosts(graph, out);
  }

  static Graph read(SectionReader in, int version) throws IOException {
    long[] numbering = in.longs();
    GraphBuilder builder = Graph.builder().numberedStates(numbering[0], (int) numbering[1]);
    for (String id : in.texts()) {
      builder.addState(id);
    }
    for (int state : in.ints()) {
      builder.terminal(state);
    }
    int[] tails = in.ints();
    int[] heads = in.ints();
    for (int edge = 0; edge < tails.length; edge++) {
      builder.addEdge(tails[edge], heads[edge]);
    }
    int[] positions = in.ints();
    for (int edge = 0; edge < positions.length; edge++) {
      builder.inputPosition(edge, positions[edge]);
    }
    builder.attribution(in.texts().get(0));
    readGeometry(in, builder);
    if (version >= 2) {
      in.doubleRows(builder::heights);
      readTurns(in, builder);
      builder.metadata(MetadataSections.read(in));
    }
    for (int edge : version >= 3 ? in.ints() : new int[0]) {
      builder.destinationOnly(edge);
    }
    return readCosts(in, builder.build(), version);
  }

  private static void writeGeometry(Graph graph, SectionWriter out) throws IOException {
    Geometry geometry = graph.geometry().orElse(null);
    if (geometry == null) {
      out.numbers(0L);
      return;
    }
    out.numbers(geometry.isGeographic() ? 2L : 1L);
    out.numbers(graph.stateCount(), state -> Double.doubleToLongBits(geometry.x(state)));
    out.numbers(graph.stateCount(), state -> Double.doubleToLongBits(geometry.y(state)));
    out.doubleRows(graph.edgeCount(), geometry::shape);
  }

  private static void writeHeights(Graph graph, SectionWriter out) throws IOException {
    Optional<Geometry> geometry = graph.geometry().filter(Geometry::hasHeights);
    out.doubleRows(
        geometry.isPresent() ? graph.edgeCount() : 0, edge -> geometry.orElseThrow().heights(edge));
  }

  private static void writeTurns(Turns turns, SectionWriter out) throws IOException {
    out.numbers(turns.count(), rule -> turns.isBan(rule) ? 1 : 0);
    out.numbers(turns.count(), rule -> turns.edges(rule).length);
    out.numbers(
        IntStream.range(0, turns.count())
            .flatMap(rule -> Arrays.stream(turns.edges(rule)))
            .toArray());
  }

  private static void readTurns(SectionReader in, GraphBuilder builder) throws IOException {
    int[] banned = in.ints();
    int[] lengths = in.ints();
    int[] edges = in.ints();
    for (int rule = 0, at = 0; rule < banned.length; at += lengths[rule++]) {
      if (banned[rule] != 0) {
        builder.banTurn(Arrays.copyOfRange(edges, at, at + lengths[rule]));
      } else {
        builder.addTurn(edges[at], edges[at + 1]);
      }
    }
  }

  private static void readGeometry(SectionReader in, GraphBuilder builder) throws IOException {
    int kind = in.ints()[0];
    if (kind == 0) {
      return;
    }
    builder.geographic(kind == 2);
    long[] xs = in.longs();
    long[] ys = in.longs();
    for (int state = 0; state < xs.length; state++) {
      builder.coordinates(
          state, Double.longBitsToDouble(xs[state]), Double.longBitsToDouble(ys[state]));
    }
    in.doubleRows(builder::shape);
  }

  private static void writeCosts(Graph graph, SectionWriter out) throws IOException {
    out.texts(graph.objectiveNames());
    for (int k = 0; k < graph.objectives().size(); k++) {
      int column = k;
      Objective objective = graph.objectives().get(k);
      Accrual accrual = objective.accrual();
      out.texts(
          objective.isSum()
              ? List.of(objective.unit())
              : List.of(
                  objective.unit(),
                  accrual.kind().name(),
                  accrual.capacity().toString(),
                  accrual.charge().toString()));
      out.numbers(objective.decimals(), objective.rounded() ? 1 : 0);
      out.numbers(graph.edgeCount(), edge -> graph.scaledCost(edge, column));
      out.numbers(graph.turns().count(), rule -> graph.scaledTurnCost(rule, column));
      int relieved = graph.hasRelief(k) ? graph.edgeCount() : 0;
      out.numbers(relieved, edge -> Double.doubleToLongBits(graph.relief(edge, column).uphill()));
      out.numbers(relieved, edge -> Double.doubleToLongBits(graph.relief(edge, column).downhill()));
    }
  }

  private static Graph readCosts(SectionReader in, Graph bare, int version) throws IOException {
    Graph graph = bare;
    for (String name : in.texts()) {
      List<String> about = in.texts();
      Accrual accrual =
          about.size() == 1
              ? Accrual.SUM
              : new Accrual(
                  Accrual.Kind.valueOf(about.get(1)),
                  new BigDecimal(about.get(2)),
                  new BigDecimal(about.get(3)));
      int[] resolution = in.ints();
      CompactLongs costs = in.compact();
      long[] turnCosts = version >= 2 ? in.longs() : new long[0];
      var objective = new Objective(name, about.get(0), resolution[0], resolution[1] != 0, accrual);
      graph = graph.withObjective(objective, costs::get, rule -> turnCosts[rule]);
      long[] up = version >= 3 ? in.longs() : new long[0];
      long[] down = version >= 3 ? in.longs() : up;
      if (up.length > 0) {
        graph =
            graph.withRelief(
                name,
                edge ->
                    new Relief(
                        Double.longBitsToDouble(up[edge]), Double.longBitsToDouble(down[edge])));
      }
    }
    return graph;
  }
}
