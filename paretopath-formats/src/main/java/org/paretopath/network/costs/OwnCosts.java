package org.paretopath.network.costs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Graph;
import org.paretopath.network.formula.Formula;
import org.paretopath.network.formula.FormulaException;
import org.paretopath.network.formula.Term;
import org.paretopath.network.geo.Roads;
import org.paretopath.network.reading.CostRequest;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Spelling;
import org.paretopath.network.text.Texts;

/** Drops the edges that fail a condition, and gives the others their defined and signed costs. */
public final class OwnCosts {
  private final Graph graph;
  private final Reading reading;
  private final CostRequest request;
  private final EdgeScope scope;
  private final List<DefinedCost> costs = new ArrayList<>();
  private final List<Term> conditions = new ArrayList<>();
  private int failed;

  private OwnCosts(
      Graph graph, List<String> chosen, Reading reading, boolean isIndex, Set<String> pricedTurns)
      throws InputException {
    this.graph = graph;
    this.reading = reading;
    request = reading.request();
    scope = new EdgeScope(graph, reading, isIndex);
    for (Map.Entry<String, Formula> cost : request.formulas().entrySet()) {
      String name = cost.getKey();
      Term term = scope.define(name, cost.getValue());
      if (chosen.contains(name)) {
        costs.add(new DefinedCost(name, term, request.allowsNegative(name), scope));
        for (String source : scope.sourcesOf(name)) {
          if (!pricedTurns.contains(name)
              && (pricedTurns.contains(source) || hasTurnCosts(source))) {
            throw reading.error(
                "%s is made from %s, which turns add to, and a formula sees only an edge; give the table of turns a column %1$s"
                    .formatted(name, source));
          }
        }
      }
    }
    for (Formula condition : request.conditions()) {
      conditions.add(scope.bind(condition));
    }
    for (String name : reading.options().all(ReadOptions.ALLOW_NEGATIVE)) {
      if (Spelling.among(scope.names(), name) == null) {
        throw reading.error(
            ReadOptions.ALLOW_NEGATIVE
                + ": there is no cost "
                + Texts.quoted(name)
                + EdgeScope.nearest(scope.names(), name));
      }
    }
  }

  private boolean hasTurnCosts(String name) {
    int k = graph.objectiveNames().indexOf(name);
    return k >= 0
        && IntStream.range(0, graph.turns().count())
            .anyMatch(rule -> graph.scaledTurnCost(rule, k) > 0);
  }

  /**
   * Returns the graph with those of the chosen objectives that formulas define, and with the
   * attributes that were asked for. If nothing is to be changed, that is the same graph.
   *
   * @param pricedTurns the costs to which a table of turns will add
   */
  public static Graph applyTo(
      Graph graph, List<String> chosen, Reading reading, boolean isIndex, Set<String> pricedTurns)
      throws InputException {
    return new OwnCosts(graph, chosen, reading, isIndex, pricedTurns).apply(chosen);
  }

  private Graph apply(List<String> chosen) throws InputException {
    int[] kept = evaluate();
    reading.cells().check(graph, kept);
    Graph result = graph;
    if (request.keepsAttributes() && !reading.cells().names().isEmpty()) {
      result = CellAttributes.addTo(graph, reading.cells(), chosen);
    }
    // Copying the edges is cheaper without the costs that only formulas needed.
    List<String> stay = new ArrayList<>(graph.objectiveNames());
    if (stay.removeIf(name -> request.formulas().containsKey(name) && chosen.contains(name))
        || kept.length < graph.edgeCount()) {
      stay.retainAll(chosen);
      result = result.select(stay);
    }
    if (kept.length < graph.edgeCount()) {
      var isKept = new BitSet();
      Arrays.stream(kept).forEach(isKept::set);
      result = result.keepEdges(isKept::get);
      if (graph.geometry().isPresent()) {
        reading.dropped(
            conditions.isEmpty() ? ReadOptions.COST.toString() : ReadOptions.WHERE.toString(),
            IntStream.range(0, graph.edgeCount())
                .filter(edge -> !isKept.get(edge) && !Roads.isOutOfReach(graph, edge))
                .mapToObj(edge -> EdgeLine.of(graph, edge).points())
                .toList());
      }
    }
    for (Map.Entry<String, BitSet> signs : reading.cells().negative().entrySet()) {
      if (stay.contains(signs.getKey())) {
        result = withSigns(result, signs.getKey(), signs.getValue(), kept);
      }
    }
    for (DefinedCost cost : costs) {
      result = cost.addTo(result, reading);
    }
    return result;
  }

  /** Computes the defined costs of the edges that are kept, and returns those. */
  private int[] evaluate() throws InputException {
    int[] kept = new int[graph.edgeCount()];
    int count = 0;
    for (int edge = 0; edge < kept.length; edge++) {
      if (meetsConditions(edge) && hasFiniteCosts(edge)) {
        for (DefinedCost cost : costs) {
          cost.keep(edge);
        }
        kept[count++] = edge;
      }
    }
    reading.closedByInfinity(kept.length - count - failed);
    if (failed > 0 && failed == kept.length) {
      reading.warn(ReadOptions.WHERE + " holds for no edge");
    } else if (!conditions.isEmpty()) {
      reading.note(ReadOptions.WHERE + " drops " + failed + " of " + kept.length + " edges");
    }
    return Arrays.copyOf(kept, count);
  }

  /** As with {@code &&}, a condition that drops the edge excuses the failure of another. */
  private boolean meetsConditions(int edge) throws InputException {
    String fault = null;
    for (int i = 0; i < conditions.size(); i++) {
      try {
        scope.readings.start();
        do {
          if (!conditions.get(i).truth(edge)) {
            failed++;
            return false;
          }
        } while (scope.readings.next());
      } catch (FormulaException e) {
        fault = fault == null ? request.conditions().get(i).label() + ": " + e.getMessage() : fault;
      }
    }
    if (fault != null) {
      throw scope.error(edge, fault);
    }
    return true;
  }

  private boolean hasFiniteCosts(int edge) throws InputException {
    BigDecimal share = scope.share(edge);
    for (DefinedCost cost : costs) {
      try {
        if (!cost.compute(edge, share == null || request.isWorst(cost.name) ? null : share)) {
          return false;
        }
      } catch (FormulaException e) {
        throw scope.error(edge, ReadOptions.COST + " " + cost.name + ": " + e.getMessage());
      }
    }
    return true;
  }

  private static Graph withSigns(Graph graph, String name, BitSet negative, int[] originalEdges) {
    int k = graph.objectiveIndex(name);
    return graph
        .select(graph.objectiveNames().stream().filter(other -> !other.equals(name)).toList())
        .withSignedObjective(
            graph.objectives().get(k),
            edge -> (negative.get(originalEdges[edge]) ? -1 : 1) * graph.scaledCost(edge, k));
  }
}
