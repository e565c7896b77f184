package org.paretopath.network.turns;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Spelling;
import org.paretopath.options.Units;

/** Decides which objectives the columns of a table of turns add to, and in which unit. */
final class Penalties {
  private static final Pattern TIME = Pattern.compile("(?i).*(time|duration|fftt|delay|wait).*");

  /** A column with another name, such as risk, is a cost of its own. */
  private static final Pattern OF_ANY_COST =
      Pattern.compile(
          "(?i).*(time|duration|delay|wait|penalty|cost|weight|impedance|value|extra).*");

  private static final Pattern LENGTH =
      Pattern.compile("(?i).*(length|dist).*|d|hops|turns|climb|descent|stress|toll");

  /** A column, and what its numbers are multiplied by for an objective. */
  record Penalty(NumberColumn column, int objective, BigDecimal factor) {
    BigDecimal of(TurnTable.Turn turn) {
      return column.values().number(turn.row()).multiply(factor, MathContext.DECIMAL64);
    }
  }

  private Penalties() {}

  static List<Penalty> match(TurnTable table, Graph graph, List<String> chosen, Reading reading)
      throws InputException {
    List<Penalty> penalties = new ArrayList<>();
    for (NumberColumn column : table.columns()) {
      String named = Spelling.among(graph.objectiveNames(), table.objective(column));
      String unit = table.unit(column);
      boolean isCost = table.costs().contains(column);
      boolean unplaced =
          isCost
              && named == null
              && (!unit.isEmpty()
                  || OF_ANY_COST.matcher(column.name()).matches()
                  || !reading.role(column.name()).isEmpty())
              && Spelling.among(reading.offered(graph), table.objective(column)) == null
              && Spelling.among(reading.request().formulas().keySet(), table.objective(column))
                  == null;
      boolean isTime = Units.convert("1" + unit, "s") != null && !unit.equals("m");
      int before = penalties.size();
      List<String> open = new ArrayList<>();
      for (int k = 0; k < graph.objectives().size(); k++) {
        Objective objective = graph.objectives().get(k);
        String own = objective.unit().isEmpty() ? Units.inName(objective.name()) : objective.unit();
        BigDecimal factor =
            unit.isEmpty() || isTime == own.equals("m") ? null : Units.convert("1" + unit, own);
        boolean inTime =
            own.isEmpty()
                ? TIME.matcher(objective.name()).matches()
                : Units.convert("1s", own) != null;
        boolean inLength =
            !inTime
                && (Units.convert("1km", own) != null
                    || LENGTH.matcher(objective.name()).matches());
        // A lone cost beside a lone objective, where no name has a unit, can mean nothing else.
        boolean obvious =
            unplaced
                && reading.role(column.name()).isEmpty()
                && table.costs().size() == 1
                && reading.offered(graph).equals(List.of(objective.name()))
                && unit.isEmpty()
                && own.isEmpty()
                && !inLength;
        if (objective.name().equals(named)
            || obvious
            || (isCost
                && isTime
                && factor != null
                && !table.costNames().contains(objective.name()))) {
          penalties.add(new Penalty(column, k, Objects.requireNonNullElse(factor, BigDecimal.ONE)));
        } else if (chosen.contains(objective.name())
            && (isTime ? inTime : !inLength || !column.name().matches("(?i).*(time|delay|wait).*"))
            && !table.costNames().contains(objective.name())) {
          open.add(objective.name());
        }
      }
      if (isCost || penalties.size() > before) {
        column.checkCosts(table.file(), row -> !column.hasGap(row), "; to ban a turn, write inf");
      }
      if (unplaced
          && penalties.size() == before
          && !open.isEmpty()
          && table.turns().stream().anyMatch(turn -> column.coordinate(turn.row()) > 0)) {
        reading.unclear(
            column.name(),
            table
                .file()
                .error(
                    ("%1$s may belong to %2$s, %3$s; say "
                            + ReadOptions.TREAT
                            + " %1$s=%2$s if their units are the same, or "
                            + ReadOptions.TREAT
                            + " %1$s=none")
                        .formatted(
                            column.name(),
                            open.get(0),
                            isTime
                                ? "whose name has no unit such as _min"
                                : "which has another name")));
      } else if (isCost && penalties.size() == before && column.isNumeric()) {
        reading.leftOut(column.name());
      }
    }
    return penalties;
  }
}
