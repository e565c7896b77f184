package org.paretopath.network.edges;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.text.ColumnNames;

/**
 * A possible objective: one column, or a pair with one for each direction.
 *
 * @param backward the same as {@code forward} unless it has a twin
 * @param mayBeNegative whether the user says that a minus is part of the cost, and closes nothing
 */
record CostColumn(
    String name, NumberColumn forward, NumberColumn backward, Twin twin, boolean mayBeNegative) {
  /** What a row costs in its other direction. */
  enum Twin {
    /** The same. */
    NONE,
    /** What another column says, as in pgRouting, where only a sign closes a direction. */
    SIGNED,
    /** What another column says, as AB and BA do. */
    MARKED,
    /** An ascent is the other column's descent. It does not make a row two-way. */
    SLOPE,
    /** The same with the other sign, if the column has signs, as a grade does. */
    NEGATED
  }

  /** Words for going up, each with one for going down. */
  private static final List<List<String>> SLOPES =
      Stream.of(
              "ascent descent",
              "climb descent",
              "climb drop",
              "gain loss",
              "uphill downhill",
              "up down",
              "rise fall",
              "asc desc")
          .map(pair -> List.of(pair.split(" ")))
          .toList();

  private static final Pattern SIGNED_SLOPE =
      Pattern.compile(
          "(avg|mean)?(grade|slope|incline|gradient|rise|climb|dz|dh|(elev(ation)?|height|z)(change|diff|delta)|delta(z|h|elev(ation)?))(m|pct|percent|deg)?");
  private static final List<List<String>> MARKS =
      List.of(
          List.of("ab", "ba"),
          List.of("ft", "tf"),
          List.of("forward", "backward"),
          List.of("fwd", "bwd"));

  static CostColumn of(NumberColumn column) {
    return new CostColumn(
        column.name(),
        column,
        column,
        SIGNED_SLOPE.matcher(ColumnNames.normalized(column.name())).matches()
            ? Twin.NEGATED
            : Twin.NONE,
        false);
  }

  boolean signed() {
    return twin == Twin.SIGNED;
  }

  /** Whether an edge against the row's direction has the cost with its other sign. */
  boolean flips() {
    return twin == Twin.NEGATED && forward.hasNegative();
  }

  CostColumn sameBothWays() {
    return new CostColumn(name, forward, forward, Twin.NONE, mayBeNegative);
  }

  /** Pairs columns such as cost and reverse_cost, or AB_TIME and BA_TIME, and keeps their order. */
  static List<CostColumn> paired(List<NumberColumn> columns) {
    Map<String, NumberColumn> byName = new HashMap<>();
    columns.forEach(column -> byName.putIfAbsent(ColumnNames.normalized(column.name()), column));
    Map<NumberColumn, CostColumn> costs = new LinkedHashMap<>();
    columns.forEach(column -> costs.put(column, of(column)));
    for (NumberColumn column : columns) {
      CostColumn pair = pairEndingIn(column, byName);
      if (pair != null && costs.containsKey(pair.forward) && !pair.forward.equals(column)) {
        costs.put(pair.forward, pair);
        costs.remove(column);
      }
    }
    for (NumberColumn up : columns) {
      String name = ColumnNames.normalized(up.name());
      for (List<String> words : SLOPES) {
        NumberColumn down =
            name.contains(words.get(0))
                ? byName.get(name.replace(words.get(0), words.get(1)))
                : null;
        if (down != null
            && Stream.of(up, down)
                .map(costs::get)
                .allMatch(cost -> cost != null && cost.forward.equals(cost.backward))) {
          costs.put(up, new CostColumn(up.name(), up, down, Twin.SLOPE, false));
          costs.put(down, new CostColumn(down.name(), down, up, Twin.SLOPE, false));
        }
      }
    }
    return List.copyOf(costs.values());
  }

  private static @Nullable CostColumn pairEndingIn(
      NumberColumn backward, Map<String, NumberColumn> byName) {
    String name = ColumnNames.normalized(backward.name());
    // A Shapefile cuts names to ten letters, and numbers those that are then alike.
    String bare =
        switch (name) {
          case "rcost", "reverseco" -> "cost";
          case "reverse1" -> "costs";
          case "travelt1" -> "traveltim";
          default -> name.replaceFirst("^reverse(?!d$)|^rev(?!erse)|reverse$", "");
        };
    NumberColumn forward = bare.equals(name) ? null : byName.get(bare);
    if (forward != null) {
      return new CostColumn(
          forward.name(),
          forward,
          backward,
          name.equals("travelt1") ? Twin.MARKED : Twin.SIGNED,
          false);
    }
    for (List<String> marks : MARKS) {
      int at = name.startsWith(marks.get(1)) ? 0 : name.lastIndexOf(marks.get(1));
      forward =
          at < 0
              ? null
              : byName.get(
                  name.substring(0, at)
                      + marks.get(0)
                      + name.substring(at + marks.get(1).length()));
      if (forward != null) {
        String stem =
            forward
                .name()
                .replaceFirst(
                    "(?i)^%1$s[\\W_]*|[\\W_]*%1$s$|[\\W_]%1$s(?=[\\W_])".formatted(marks.get(0)),
                    "");
        boolean free = !stem.isEmpty() && !byName.containsKey(ColumnNames.normalized(stem));
        return new CostColumn(free ? stem : forward.name(), forward, backward, Twin.MARKED, false);
      }
    }
    return null;
  }

  boolean isPair() {
    return twin == Twin.SIGNED || twin == Twin.MARKED;
  }

  CostColumn named(String other) {
    return new CostColumn(other, forward, backward, twin, mayBeNegative);
  }

  CostColumn allowingNegative() {
    return new CostColumn(name, forward, backward, twin, true);
  }

  /** The columns of a pair still answer to their own names. */
  List<String> names() {
    return isPair() ? List.of(name, forward.name(), backward.name()) : List.of(name);
  }

  /** Whether some direction is closed by a minus. */
  boolean closesBySign() {
    return signed() && !mayBeNegative && (forward.hasNegative() || backward.hasNegative());
  }

  NumberColumn side(boolean isForward) {
    return isForward ? forward : backward;
  }

  /** Whether a direction's cell closes it: by its sign, or in AB and BA by being the only gap. */
  boolean closes(boolean isForward, int row) {
    return (!mayBeNegative && side(isForward).values().isNegative(row))
        || (!signed() && side(isForward).hasGap(row) && !side(!isForward).hasGap(row));
  }

  /** -1 is the usual mark of a closed direction, where another negative value may be a descent. */
  boolean hasOddNegative(int row) {
    return DoubleStream.of(forward.coordinate(row), backward.coordinate(row))
        .anyMatch(value -> value < 0 && value != -1);
  }

  boolean isNumeric() {
    return forward.isNumeric() || (isPair() && backward.isNumeric());
  }

  /** The columns as the file names them. */
  String columns() {
    return isPair() ? forward.name() + " and " + backward.name() : name;
  }
}
