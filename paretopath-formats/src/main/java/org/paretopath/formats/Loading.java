package org.paretopath.formats;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.paretopath.Index;
import org.paretopath.formats.internal.csv.Table;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Graph;
import org.paretopath.network.costs.Accruals;
import org.paretopath.network.costs.OwnCosts;
import org.paretopath.network.reading.CostRequest;
import org.paretopath.network.reading.DerivedObjectives;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.turns.TurnRules;
import org.paretopath.options.Option;

/**
 * What surrounds the reader of any format: derived objectives, conditions, formulas and turns. It
 * is made before the reader runs, which must know what they need.
 */
final class Loading {
  /** The options that apply to a graph of any format. */
  private static final Set<Option<?>> ALWAYS =
      Set.of(
          ReadOptions.OBJECTIVES,
          ReadOptions.COST,
          ReadOptions.WHERE,
          ReadOptions.ALLOW_NEGATIVE,
          ReadOptions.WORST,
          ReadOptions.BATTERY,
          ReadOptions.CHARGE,
          ReadOptions.TURNS,
          ReadOptions.TREAT,
          ReadOptions.DETAILS,
          ReadOptions.ENCODING,
          ReadOptions.DECIMAL_MARK,
          ReadOptions.DELIMITER);

  private final Reading reading;
  private final CostRequest request;
  private final String format;
  private final TurnRules turns;

  /**
   * Takes the options that the format has of its own, and the table of turns that comes with its
   * files.
   */
  Loading(Reading reading, String format, Set<Option<?>> own, Optional<InputFile> ownTurns)
      throws InputException {
    this.reading = reading;
    this.format = format;
    request = reading.request();
    for (Option<?> option : reading.options().options()) {
      boolean isDefault =
          option.form() == Option.Form.NEGATED_FLAG
              && reading.options().get(option).equals(Optional.of(true));
      if (reading.options().has(option)
          && !isDefault
          && !own.contains(option)
          && !ALWAYS.contains(option)) {
        throw reading.error(
            option
                + " does not apply to "
                + (format.equals("index")
                    ? "an index; give it to prepare"
                    : format + (format.contains(" ") ? "" : " files")));
      }
    }
    Optional<Path> given = reading.options().get(ReadOptions.TURNS);
    InputFile file = given.isPresent() ? InputFile.of(given.get()) : ownTurns.orElse(null);
    try (Table table =
        file == null || (given.isEmpty() && file.headText().isBlank())
            ? null
            : Table.open(
                file,
                reading,
                TurnRules::isHeader,
                "a table of turns needs a header with from, via and to, or with GMNS's ib_link_id, node_id and ob_link_id")) {
      turns = TurnRules.read(table, reading);
    }
    reading.offerLater(turns.objectives());
  }

  LoadedGraph finish(Graph stored) throws InputException {
    if (stored.grid().isPresent()) {
      // A raster's reader has applied the formulas to its cells.
      List<String> available = reading.available(reading.offered(stored));
      return new LoadedGraph(
          Accruals.applyTo(stored, reading.options(), available, name -> true),
          null,
          format,
          available,
          reading);
    }
    List<String> chosen = chosen(stored);
    return new LoadedGraph(
        described(accruing(select(extend(stored, chosen, false), chosen), stored, false)),
        null,
        format,
        available(stored),
        reading);
  }

  /** Keeps the index only if its graph has all that was asked for, and no edge too many. */
  LoadedGraph finish(Index index) throws InputException {
    Graph stored = index.graph();
    List<String> chosen = chosen(stored);
    Graph extended = extend(stored, chosen, true);
    Graph graph = select(extended, chosen);
    if (extended != stored && !serves(stored, graph)) {
      reading.warn(whyUnindexed(stored, graph) + ", which is slower");
      return new LoadedGraph(
          described(accruing(graph, stored, true)), null, format, available(stored), reading);
    }
    Index narrowed = index.select(chosen);
    Graph accruing = accruing(narrowed.graph(), stored, true);
    boolean same = accruing.objectives().equals(narrowed.graph().objectives());
    return new LoadedGraph(accruing, same ? narrowed : null, format, available(stored), reading);
  }

  private Graph accruing(Graph graph, Graph stored, boolean isIndex) {
    return Accruals.applyTo(
        graph,
        reading.options(),
        available(stored),
        name -> !isIndex || request.formulas().containsKey(name));
  }

  private Graph described(Graph graph) {
    return graph.withMetadata(reading.addTo(graph.metadata()));
  }

  /** Whether formulas have only repeated what an index was prepared with. */
  private boolean serves(Graph stored, Graph wanted) {
    return !turns.hasTable()
        && wanted.edgeCount() == stored.edgeCount()
        && stored.objectiveNames().containsAll(wanted.objectiveNames())
        && haveSameCosts(stored.select(wanted.objectiveNames()), wanted);
  }

  private static boolean haveSameCosts(Graph a, Graph b) {
    for (int k = 0; k < a.objectives().size(); k++) {
      for (int edge = 0; edge < a.edgeCount(); edge++) {
        if (a.cost(edge, k).compareTo(b.cost(edge, k)) != 0) {
          return false;
        }
      }
      for (int rule = 0; rule < a.turns().count(); rule++) {
        BigDecimal cost = a.objectives().get(k).toDecimal(a.scaledTurnCost(rule, k));
        if (cost.compareTo(b.objectives().get(k).toDecimal(b.scaledTurnCost(rule, k))) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private List<String> own(Graph stored) {
    return DerivedObjectives.addedTo(reading.offered(stored), stored);
  }

  private List<String> available(Graph stored) {
    return request.addedTo(
        own(stored),
        stored.geometry().isPresent() || turns.hasTable() ? turns.objectives() : List.of());
  }

  private List<String> chosen(Graph stored) throws InputException {
    List<String> chosen =
        request.objectives().isEmpty()
            ? reading.defaults(stored)
            : reading.requestedAmong(reading.available(own(stored)));
    // An index keeps its battery.
    return Stream.concat(chosen.stream(), Accruals.battery(stored).stream()).distinct().toList();
  }

  /** Returns the same graph if it needs no change. */
  private Graph extend(Graph stored, List<String> chosen, boolean isIndex) throws InputException {
    List<String> undefined = new ArrayList<>(chosen);
    undefined.removeAll(request.formulas().keySet());
    // A junction stays one when a condition drops an arm, so turns are counted first.
    Graph graph = turns.withCounts(stored, undefined);
    undefined.retainAll(own(stored));
    graph = DerivedObjectives.derive(graph, undefined);
    if (request.needsRows()) {
      graph = OwnCosts.applyTo(graph, chosen, reading, isIndex, turns.priced());
    }
    return turns.applyTo(graph, chosen, graph.edgeCount() < stored.edgeCount());
  }

  private Graph select(Graph graph, List<String> chosen) {
    Graph selected = graph.select(chosen);
    selected.objectives().forEach(reading::warnOfRounding);
    return selected;
  }

  private String whyUnindexed(Graph stored, Graph wanted) {
    List<String> chosen = wanted.objectiveNames();
    if (!stored.objectiveNames().containsAll(chosen)) {
      return "the index was prepared for %s, so %s is searched without it"
          .formatted(String.join(",", stored.objectiveNames()), String.join(",", chosen));
    }
    return "the index was prepared without this %s, so the graph inside it is searched"
        .formatted(
            wanted.edgeCount() < stored.edgeCount()
                ? ReadOptions.WHERE
                : turns.hasTable() ? ReadOptions.TURNS : ReadOptions.COST);
  }
}
