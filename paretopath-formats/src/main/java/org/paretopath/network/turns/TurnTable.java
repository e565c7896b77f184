package org.paretopath.network.turns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.reading.Rows;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Texts;
import org.paretopath.options.Units;

/** The rows of a table of turns, before they are matched with a graph. */
final class TurnTable {
  private static final String[] VIA_NAMES =
      "via vianode vianodeid viaid viastate through at atnode node nodeid junction".split(" ", -1);

  /** What a row says of its turn, from the weakest to the strongest. */
  enum Rule {
    UNSTATED,
    ALLOWED,
    /** Every other turn after its first edge is banned. */
    ONLY,
    BANNED
  }

  /** A turn at the state {@code via}. In GMNS, {@code from} and {@code to} are links. */
  record Turn(int row, long line, String from, String via, String to, Rule rule) {}

  private record Keys(int from, int via, int to, boolean isGmns) {}

  private final Source file;
  private final Reading reading;
  private final Keys keys;
  private final List<Turn> turns = new ArrayList<>();
  private final Map<Integer, NumberColumn> columns = new LinkedHashMap<>();
  private final List<NumberColumn> costs = new ArrayList<>();
  private final RuleColumns rules;

  /** By row, the first cell such as NaN in each column. */
  private final Map<NumberColumn, InputException> placeholders = new HashMap<>();

  TurnTable(Rows rows, Reading reading) throws InputException {
    this.reading = reading;
    file = rows.source();
    List<String> header = rows.header();
    keys = Objects.requireNonNull(keys(header));
    rules = new RuleColumns(header, Set.of(keys.from, keys.via, keys.to), keys.isGmns, reading);
    for (int column = 0; column < header.size(); column++) {
      reading.hasColumn(header.get(column));
      if (!List.of(keys.from, keys.via, keys.to).contains(column)
          && !rules.isFlag(column)
          && !header.get(column).isEmpty()
          && !reading.role(header.get(column)).equals("none")) {
        columns.put(column, new NumberColumn(header.get(column), reading));
      }
    }
    for (Row row = rows.next(); row != null; row = rows.next()) {
      add(row, header);
    }
    findCosts(rows.pointIsUsual());
    if (!keys.isGmns
        && costs.isEmpty()
        && !turns.isEmpty()
        && turns.stream().allMatch(turn -> turn.rule == Rule.ALLOWED)) {
      rules.doubtUnlisted(file);
    }
  }

  static boolean isHeader(List<String> row) {
    return keys(row) != null;
  }

  private static @Nullable Keys keys(List<String> header) {
    int via = ColumnNames.find(header, VIA_NAMES);
    int inbound = ColumnNames.find(header, "iblinkid");
    int outbound = ColumnNames.find(header, "oblinkid");
    if (via >= 0 && inbound >= 0 && outbound >= 0) {
      return new Keys(inbound, via, outbound, true);
    }
    ColumnNames.Ends ends = ColumnNames.ends(header);
    return via < 0 || ends == null ? null : new Keys(ends.tail(), via, ends.head(), false);
  }

  private void add(Row row, List<String> header) throws InputException {
    for (int column : List.of(keys.from, keys.via, keys.to)) {
      if (row.isEmpty(column)) {
        throw row.error(header.get(column) + " is empty");
      }
    }
    Rule rule = rules.read(row);
    turns.add(
        new Turn(
            turns.size(),
            row.lineNumber(),
            row.text(keys.from),
            row.text(keys.via),
            row.text(keys.to),
            rule));
    columns.forEach(
        (column, numbers) -> {
          numbers.add(row, column);
          if (rule == Rule.UNSTATED
              && !row.isEmpty(column)
              && NumberColumn.isGap(row.cell(column))) {
            placeholders.computeIfAbsent(
                numbers,
                any ->
                    row.error(
                        "%s %s is not a number; write 0 for a free turn, or inf to ban it"
                            .formatted(numbers.name(), Texts.quoted(row.cell(column)))));
          }
        });
  }

  private void findCosts(boolean pointIsUsual) throws InputException {
    for (NumberColumn column : columns.values()) {
      boolean numeric =
          (column.isNumeric() || placeholders.containsKey(column))
              && !ColumnNames.isIdentifier(column.name())
              && !column.name().matches("(?i)angle|bearing|.*lanes?|capacity");
      if (keys.isGmns
          ? column.name().equalsIgnoreCase("penalty")
          : numeric
              && (column.isNumeric()
                  || column.name().matches("(?i).*(time|cost|penalty|delay).*"))) {
        costs.add(column);
      }
      if (!keys.isGmns && costs.contains(column) && placeholders.containsKey(column)) {
        throw placeholders.get(column);
      }
    }
    char mark = NumberColumn.shownMark(costs);
    for (NumberColumn column : costs) {
      column.settleMarks(file, mark, pointIsUsual);
    }
  }

  Source file() {
    return file;
  }

  boolean isGmns() {
    return keys.isGmns;
  }

  List<Turn> turns() {
    return turns;
  }

  /** Returns all columns but the keys, since any may bear an objective's name. */
  List<NumberColumn> columns() {
    return columns.values().stream()
        .filter(column -> !(keys.isGmns && column.name().equalsIgnoreCase("capacity")))
        .toList();
  }

  /** Returns those that hold costs, judged by themselves. */
  List<NumberColumn> costs() {
    return costs;
  }

  List<String> costNames() {
    return costs.stream().map(NumberColumn::name).distinct().toList();
  }

  /** Returns the name of the objective that a column is for. */
  String objective(NumberColumn column) {
    return reading.role(column.name()).isEmpty() ? column.name() : reading.role(column.name());
  }

  /** GMNS gives its penalty in seconds. */
  String unit(NumberColumn column) {
    return keys.isGmns && costs.contains(column)
        ? "s"
        : column.unit().isEmpty() ? Units.inName(column.name()) : column.unit();
  }

  /** A row bans its turn if it says so, has an infinite cost, or says nothing else. */
  boolean bans(Turn turn) {
    boolean saysNothing =
        turn.rule == Rule.UNSTATED && costs.stream().allMatch(cost -> cost.hasGap(turn.row));
    return saysNothing
        || turn.rule == Rule.BANNED
        || costs.stream().anyMatch(column -> column.values().isInfinite(turn.row));
  }
}
