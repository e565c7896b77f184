package org.paretopath.network.costs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Accrual;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Spelling;
import org.paretopath.network.text.Texts;
import org.paretopath.options.Option;
import org.paretopath.options.Quantities;
import org.paretopath.options.Settings;
import org.paretopath.options.Units;

/** Gives a graph the worst-edge costs and the battery that reading options or a query name. */
public final class Accruals {
  private Accruals() {}

  /** Returns the name of a graph's battery. */
  public static Optional<String> battery(Graph graph) {
    return graph.objectives().stream()
        .filter(Objective::isBattery)
        .map(Objective::name)
        .findFirst();
  }

  /**
   * Returns the graph with them, or throws with a message for the user.
   *
   * @param available all the costs of the input, of which the graph may have only some
   * @param fresh whether a cost has just been worked out with these settings
   */
  public static Graph applyTo(
      Graph graph, Settings<?> settings, List<String> available, Predicate<String> fresh) {
    Graph result = graph;
    for (String written : settings.all(ReadOptions.WORST)) {
      String name = spelled(ReadOptions.WORST, written, available);
      if (graph.objectiveNames().contains(name)) {
        if (graph.objectives().get(graph.objectiveIndex(name)).isSum()
            && !fresh.test(name)
            && graph.metadata().properties().containsKey(Reading.SHARED_COSTS)) {
          throw new IllegalArgumentException(
              "%s: the pieces of split lines have only their shares of %s; give %1$s when the lines are read"
                  .formatted(ReadOptions.WORST, name));
        }
        result = with(ReadOptions.WORST, result, name, Accrual.WORST_EDGE);
      }
    }
    Map.Entry<String, String> given = settings.get(ReadOptions.BATTERY).orElse(null);
    String charge = settings.get(ReadOptions.CHARGE).orElse(null);
    if (given == null && charge == null) {
      return result;
    }
    String name =
        given != null
            ? spelled(ReadOptions.BATTERY, given.getKey(), available)
            : battery(graph)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            ReadOptions.CHARGE + " needs " + ReadOptions.BATTERY));
    if (!graph.objectiveNames().contains(name)) {
      throw new IllegalArgumentException(
          "%s: %s is on request; name the costs with %s"
              .formatted(ReadOptions.BATTERY, name, ReadOptions.OBJECTIVES));
    } else if (!battery(graph).orElse(name).equals(name)) {
      throw new IllegalArgumentException(
          "%s: there can be one battery, and %s is one already"
              .formatted(ReadOptions.BATTERY, battery(graph).orElseThrow()));
    }
    Objective cost = graph.objectives().get(graph.objectiveIndex(name));
    BigDecimal capacity =
        given == null
            ? cost.accrual().capacity()
            : ReadOptions.BATTERY.blaming(() -> amount(given.getValue(), cost));
    Accrual accrual =
        ReadOptions.CHARGE.blaming(
            () ->
                Accrual.battery(
                    capacity, charge == null ? capacity : charge(charge, capacity, cost)));
    return with(ReadOptions.BATTERY, result, name, accrual);
  }

  private static Graph with(Option<?> option, Graph graph, String name, Accrual accrual) {
    Objective cost = graph.objectives().get(graph.objectiveIndex(name));
    if (!cost.isSum() && cost.accrual().kind() != accrual.kind()) {
      throw new IllegalArgumentException(
          option + ": " + name + " cannot be both a worst-edge cost and a battery");
    }
    return cost.accrual().equals(accrual)
        ? graph
        : option.blaming(() -> graph.withAccrual(name, accrual));
  }

  private static String spelled(Option<?> option, String written, List<String> available) {
    String name = Spelling.among(available, written);
    if (name == null) {
      throw new IllegalArgumentException(
          "%s: there is no cost %s; there are: %s"
              .formatted(option, Texts.quoted(written), String.join(", ", available)));
    }
    return name;
  }

  private static BigDecimal charge(String text, BigDecimal capacity, Objective cost) {
    return text.endsWith("%")
        ? capacity
            .multiply(Quantities.decimal(text.substring(0, text.length() - 1).strip()))
            .scaleByPowerOfTen(-2)
        : amount(text, cost);
  }

  private static BigDecimal amount(String text, Objective cost) {
    if (!Units.isAmount(text)) {
      return Quantities.decimal(text);
    }
    String unit = cost.unit().isEmpty() ? Units.inName(cost.name()) : cost.unit();
    BigDecimal amount = Units.convert(text, unit);
    if (amount == null) {
      throw new IllegalArgumentException(
          "'%s' is no amount of %s, %s; give a bare number"
              .formatted(
                  text,
                  cost.name(),
                  unit.isEmpty() ? "whose unit is not known" : "which is in " + unit));
    }
    return amount;
  }
}
