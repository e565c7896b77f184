package org.paretopath.app.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Set;
import org.paretopath.app.text.Text;
import org.paretopath.graph.Objective;

/**
 * How a table shows a cost.
 *
 * @param per how many of the cost's own unit make one of those shown
 */
record Measure(String label, BigDecimal per, int decimals) {
  /** Other costs in metres, such as the climb, are too small for kilometres. */
  private static final Set<String> ALONG_THE_ROAD = Set.of("distance", "length", "stress", "toll");

  /** Returns the cost's own unit, with these decimals. */
  static Measure exact(Objective cost, int decimals) {
    return new Measure(Text.label(cost), BigDecimal.ONE, decimals);
  }

  /** Returns kilometres or minutes, if a traveller would say the cost so. */
  static Optional<Measure> everyday(Objective cost) {
    if (cost.unit().equals("s")) {
      return Optional.of(new Measure(cost.name() + " (min)", BigDecimal.valueOf(60), 1));
    }
    return cost.unit().equals("m") && ALONG_THE_ROAD.contains(cost.name())
        ? Optional.of(new Measure(cost.name() + " (km)", BigDecimal.valueOf(1000), 2))
        : Optional.empty();
  }

  String text(BigDecimal value) {
    return value.divide(per, decimals, RoundingMode.HALF_UP).toPlainString();
  }
}
