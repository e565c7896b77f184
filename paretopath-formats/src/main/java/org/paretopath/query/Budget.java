package org.paretopath.query;

import java.math.BigDecimal;
import org.paretopath.SearchOptions;
import org.paretopath.graph.Graph;
import org.paretopath.options.Quantities;
import org.paretopath.options.Units;

/**
 * A limit on one cost.
 *
 * @param amount a number, a number with a unit, a percentage above the trip's least possible cost,
 *     or "inf" for none
 */
public record Budget(String name, String amount) {
  /** Reads {@code NAME=600}, {@code NAME=15min} or {@code NAME=+25%}. */
  static Budget of(String text) {
    int equals = text.lastIndexOf('=');
    if (equals <= 0) {
      throw new IllegalArgumentException(
          "'" + text + "' is not NAME=VALUE, such as time=600 or time=+25%");
    }
    var budget = new Budget(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    if (budget.amount.endsWith("%")) {
      budget.percent();
    } else if (!budget.isNone() && !Units.isAmount(budget.amount)) {
      budget.number();
    }
    return budget;
  }

  private boolean isNone() {
    return amount.equalsIgnoreCase("inf");
  }

  private BigDecimal percent() {
    return Quantities.decimal(amount.substring(0, amount.length() - 1));
  }

  private BigDecimal number() {
    try {
      return new BigDecimal(amount);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "'" + amount + "' is not a number such as 600, 0.5, 15min or +25%", e);
    }
  }

  /** Returns the options with this budget, or throws if it means nothing for its cost. */
  SearchOptions addTo(SearchOptions options, Graph graph) {
    String cost = CostSelection.budgeted(name, graph.objectiveNames());
    int k = graph.objectiveIndex(cost);
    if (isNone()) {
      return options;
    } else if (amount.endsWith("%") && amount.startsWith("+")) {
      return options.withRelativeBudget(cost, percent());
    } else if (amount.endsWith("%")) {
      if (!graph.objectives().get(k).unit().equals("%")) {
        throw new IllegalArgumentException(
            "'"
                + amount
                + "' needs a plus sign: +25% allows a quarter more than the least possible");
      }
      return options.withBudget(cost, percent());
    }
    String unit =
        graph.objectives().get(k).unit().isEmpty()
            ? Units.inName(cost)
            : graph.objectives().get(k).unit();
    BigDecimal most = Units.isAmount(amount) ? Units.convert(amount, unit) : number();
    if (most == null) {
      throw new IllegalArgumentException(
          "'%s' cannot limit %s, %s; give a bare number"
              .formatted(
                  amount,
                  cost,
                  unit.isEmpty() ? "whose unit is not known" : "which is in " + unit));
    }
    return options.withBudget(cost, most);
  }

  /** Returns the options, unless one means nothing for the sign of a cost. */
  static SearchOptions checked(SearchOptions options, Graph graph) {
    for (int k = 0; k < graph.objectives().size(); k++) {
      String name = graph.objectives().get(k).name();
      BigDecimal most = options.budgets().getOrDefault(name, BigDecimal.ZERO);
      String reason = " means nothing for " + name + ", which may be negative";
      if (!graph.isSigned(k) && most.signum() < 0) {
        throw new IllegalArgumentException("the budget " + name + "=" + most + " is negative");
      } else if (graph.isSigned(k)
          && options.epsilon() > 0
          && !options.resources().contains(name)) {
        throw new IllegalArgumentException(Query.EPSILON + reason);
      } else if (graph.isSigned(k) && options.relativeBudgets().containsKey(name)) {
        throw new IllegalArgumentException(Query.MAX + " in percent" + reason + "; give an amount");
      }
    }
    return options;
  }
}
