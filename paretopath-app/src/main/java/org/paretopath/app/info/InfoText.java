package org.paretopath.app.info;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.paretopath.Index;
import org.paretopath.app.info.GraphFacts.Extent;
import org.paretopath.app.info.GraphFacts.Oddity;
import org.paretopath.app.info.GraphFacts.Range;
import org.paretopath.app.output.TextTable;
import org.paretopath.app.text.Meanings;
import org.paretopath.app.text.Text;
import org.paretopath.app.town.Town;
import org.paretopath.formats.ColumnUse;
import org.paretopath.graph.Graph;
import org.paretopath.query.Planner;

/** The report of {@code info}, for a person. */
final class InfoText {
  private InfoText() {}

  static String of(Planner network, GraphFacts facts) {
    List<String> oddities = facts.oddities.stream().map(Oddity::message).toList();
    return overview(network, facts)
        + "\n"
        + objectives(facts)
        + list("Columns", network.loaded().columns().stream().map(InfoText::column).toList())
        + list("Unclear", network.loaded().unclear())
        + list("Oddities", oddities.isEmpty() ? List.of("None found.") : oddities)
        + list("Notes", network.loaded().notes());
  }

  private static TextTable overview(Planner network, GraphFacts facts) {
    Graph graph = network.graph();
    var table = new TextTable("ll");
    table.add(
        "Graph",
        network.name()
            + (network.name().equals(Town.NAME) ? "" : " (" + network.loaded().format() + ")"));
    network.loaded().dialect().ifPresent(dialect -> table.add("Dialect", dialect));
    table.add("States", graph.stateCount() + network.sampleIds());
    table.add("Edges", facts.edges + ", each one way");
    if (!graph.turns().isEmpty()) {
      int banned = graph.turns().banCount();
      table.add("Turns", banned + " banned, " + (graph.turns().count() - banned) + " with a cost");
    }
    network.loaded().direction().ifPresent(how -> table.add("Direction", how));
    table.add("Connectivity", connectivity(graph, facts));
    table.add("Coordinates", facts.extent().map(InfoText::coordinates).orElse("none"));
    network.loaded().index().ifPresent(index -> table.add("Index", index(index)));
    graph.objectives().stream()
        .filter(cost -> !cost.isSum())
        .forEach(
            cost ->
                table.add(
                    cost.isBattery() ? "Battery" : "Worst edge",
                    cost.name() + ". " + Meanings.of(cost, graph)));
    List<String> others = new ArrayList<>(network.loaded().availableObjectives());
    others.removeAll(graph.objectiveNames());
    if (!others.isEmpty()) {
      table.add("On request", String.join(", ", others) + " (with --objectives)");
    }
    return graph.attribution().isEmpty() ? table : table.add("Data", graph.attribution());
  }

  private static String column(ColumnUse column) {
    return column.name()
        + (column.objective() ? " is an objective: " : " is left out: ")
        + column.reason();
  }

  private static String connectivity(Graph graph, GraphFacts facts) {
    if (facts.strongComponents <= 1) {
      return graph.grid().isEmpty()
          ? "every state reaches every other"
          : "every open cell reaches every other";
    }
    return "%s strong components, the largest with %s of %s states; %s ignoring direction"
        .formatted(
            facts.strongComponents,
            facts.largestComponent,
            graph.stateCount(),
            facts.weakComponents);
  }

  private static String coordinates(Extent extent) {
    String x = plain(extent.minX()) + " to " + plain(extent.maxX());
    String y = plain(extent.minY()) + " to " + plain(extent.maxY());
    return extent.geographic()
        ? "latitude " + y + ", longitude " + x
        : "planar, x " + x + ", y " + y;
  }

  private static String plain(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(5, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  private static String index(Index index) {
    return Text.count(index.coreStateCount(), "core state")
        + ", "
        + Text.count(index.shortcutCount(), "shortcut");
  }

  private static TextTable objectives(GraphFacts facts) {
    var table = new TextTable("llrrrr");
    table.add("objective", "unit", "cheapest edge", "dearest edge", "decimals", "edges at 0");
    for (Range range : facts.ranges) {
      table.add(
          range.objective().name(),
          range.objective().unit().isEmpty() ? "-" : range.objective().unit(),
          range.min().toPlainString(),
          range.max().toPlainString(),
          range.objective().decimals() + (range.objective().rounded() ? " (rounded)" : ""),
          Long.toString(range.zeros()));
    }
    return table;
  }

  private static String list(String heading, List<String> items) {
    var text = new StringBuilder(items.isEmpty() ? "" : "\n" + heading + "\n");
    for (String item : items) {
      text.append("  ").append(Text.printable(item)).append('\n');
    }
    return text.toString();
  }
}
