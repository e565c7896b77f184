package org.paretopath.network.turns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.graph.Objective;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Rows;

/** What {@code --turns} and the objective {@code turns} add to a graph. */
public final class TurnRules {
  private final Reading reading;
  private final @Nullable TurnTable table;

  private TurnRules(Reading reading, @Nullable TurnTable table) {
    this.reading = reading;
    this.table = table;
  }

  public static boolean isHeader(List<String> row) {
    return TurnTable.isHeader(row);
  }

  /** Reads the table of turns, if there is one, so that a slip shows before the graph is read. */
  public static TurnRules read(@Nullable Rows rows, Reading reading) throws InputException {
    TurnTable table = rows == null ? null : new TurnTable(rows, reading);
    if (table != null && table.isGmns()) {
      reading.request().keepAttribute("link_id");
    }
    return new TurnRules(reading, table);
  }

  /** Returns the objectives that can be made of turns alone. */
  public List<String> objectives() {
    List<String> names = new ArrayList<>(table == null ? List.of() : table.costNames());
    if (!names.contains(TurnCounts.OBJECTIVE)) {
      names.add(TurnCounts.OBJECTIVE);
    }
    return names;
  }

  public boolean hasTable() {
    return table != null;
  }

  /** Returns the names of the costs that the table adds to. */
  public Set<String> priced() {
    return table == null
        ? Set.of()
        : table.costs().stream().map(table::objective).collect(Collectors.toSet());
  }

  /** Adds the objective {@code turns} if it is chosen, and neither graph nor table has it. */
  public Graph withCounts(Graph graph, List<String> chosen) {
    String name = TurnCounts.OBJECTIVE;
    if (!lacks(graph, chosen, name) || (table != null && table.costNames().contains(name))) {
      return graph;
    }
    Graph extended = withFreeEdges(graph, name, "");
    GraphBuilder builder = extended.toBuilder();
    TurnCounts.add(extended, builder);
    return builder.build();
  }

  /**
   * Adds the table's bans and costs, and those of the chosen objectives that the graph lacks and
   * {@link #objectives} has. Returns the same graph if there is nothing to add.
   *
   * @param filtered whether the graph lacks some edges of its file, which the table may still name
   */
  public Graph applyTo(Graph graph, List<String> chosen, boolean filtered) throws InputException {
    Graph extended = withCounts(graph, chosen);
    if (table == null) {
      return extended;
    }
    for (NumberColumn cost : table.costs()) {
      if (lacks(extended, chosen, cost.name())) {
        extended = withFreeEdges(extended, cost.name(), table.unit(cost));
      }
    }
    GraphBuilder builder = extended.toBuilder();
    var turns =
        new TableTurns(
            table,
            extended,
            builder,
            filtered || reading.hasClosedRows(),
            Penalties.match(table, extended, chosen, reading),
            reading);
    if (table.isGmns()) {
      new Movements(table, extended, turns).add();
    } else {
      turns.addByStates();
    }
    turns.report();
    return builder.build();
  }

  private static boolean lacks(Graph graph, List<String> chosen, String objective) {
    return chosen.contains(objective) && !graph.objectiveNames().contains(objective);
  }

  private static Graph withFreeEdges(Graph graph, String objective, String unit) {
    return graph.withObjective(new Objective(objective, unit, 0, false), edge -> 0);
  }
}
