package org.paretopath.network.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.geo.Polylines;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Source;

/** Decides in which directions each row runs, and tells how. */
final class Directions {
  private static final int MANY_ROWS = 20;

  private final EdgeColumns attributes;
  private final Reading reading;
  private final Source file;
  private final CostColumns costs;
  private final Travel[] rows;
  private final List<String> reasons = new ArrayList<>();
  private int listedBothWays;
  private BitSet destinationOnly = new BitSet();

  /** Starts from the directions that the rows have by their format. */
  Directions(EdgeColumns attributes, CostColumns costs, Travel[] byFormat) {
    this.attributes = attributes;
    this.costs = costs;
    reading = attributes.reading;
    file = attributes.file;
    rows = byFormat;
  }

  /**
   * Follows the direction column and the pairs of costs.
   *
   * @param ends -1 for a row that is no edge
   * @param lines each row's line, or none at all
   */
  void followColumns(EdgeList ends, List<double[]> lines) throws InputException {
    List<CostColumn> pairs = costs.pairs();
    // Signs are what pgRouting itself goes by, whatever any but the user's column says.
    boolean bySigns = !pairs.isEmpty() && pairs.get(0).closesBySign();
    boolean byTags = attributes.modes.areWays();
    boolean stated = attributes.directions().stream().anyMatch(named -> named.rank() < 0);
    DirectionColumn column =
        !stated && (bySigns || !attributes.dialect.followsDirectionColumns())
            ? null
            : directionColumn(byTags);
    boolean byModes = byTags || attributes.modes.listsBothDirections();
    if (!pairs.isEmpty() || byModes) {
      Arrays.fill(rows, Travel.BOTH);
    }
    if (byModes) {
      reasons.add(byTags ? "by the one-way and access tags" : "by the columns for each traveller");
    }
    if (column != null) {
      column.apply(rows, attributes.dialect);
      reasons.add("by the column " + column.name);
    }
    if (pairs.isEmpty()) {
      dropListedReverses(ends, lines);
    } else {
      followPairs(pairs, column == null);
    }
    CostColumn oneSided = column == null && pairs.isEmpty() && !byModes ? costs.oneSided() : null;
    if (oneSided != null && !reading.options().is(ReadOptions.UNDIRECTED)) {
      String name = oneSided.backward().name();
      reading.unclear(
          name,
          file.error(
              ("%1$s may be about the opposite direction, but no column says which rows have one; say "
                      + ReadOptions.UNDIRECTED
                      + ", or "
                      + ReadOptions.TREAT
                      + " %1$s=none")
                  .formatted(name)));
    }
    long closed = count(Travel.CLOSED);
    if (closed > 0) {
      reading.note("rows that are closed in both directions: " + closed);
    }
    for (int row = 0; row < rows.length; row++) {
      if (ends.tail(row) < 0) {
        rows[row] = Travel.CLOSED;
      }
    }
    destinationOnly = attributes.modes.apply(rows, file);
    if (count(Travel.CLOSED) > 0) {
      reading.closesRows();
    }
    if (!reasons.isEmpty() && reading.options().is(ReadOptions.UNDIRECTED)) {
      warnOfOneWayRows();
    }
  }

  /**
   * Returns the most telling column, unless its meaning is unclear. Where tags decide, only the
   * user's word counts.
   */
  private @Nullable DirectionColumn directionColumn(boolean byTags) {
    DirectionColumn column =
        attributes.directions().stream()
            .filter(c -> !byTags || c.rank() < 0)
            .findFirst()
            .orElse(null);
    if (column == null || column.isUnderstood(attributes.dialect)) {
      return column;
    }
    if (!reading.options().is(ReadOptions.UNDIRECTED)) {
      reading.unclear(column.name, column.refusal(file));
    }
    return null;
  }

  /** Beside a direction column, a gap or a sign in an AB or BA cost is a fault like any other. */
  private void followPairs(List<CostColumn> pairs, boolean noColumn) {
    List<CostColumn> gates = new ArrayList<>(pairs.subList(0, 1));
    costs.chosen().stream().filter(CostColumn::isPair).forEach(gates::add);
    gates.removeIf(pair -> !pair.signed() && !noColumn);

    for (CostColumn pair : gates) {
      for (int row = 0; row < rows.length; row++) {
        Travel open =
            Travel.of(
                rows[row].forward() && !pair.closes(true, row),
                rows[row].backward() && !pair.closes(false, row));
        if (open != rows[row] && !pair.signed() && pair.hasOddNegative(row)) {
          reading.unclear(
              pair.name(),
              file.error(
                  attributes.lineNumber(row),
                  ("%s has a negative value other than the -1 of a closed direction; correct it, or say "
                          + ReadOptions.ALLOW_NEGATIVE
                          + " %s")
                      .formatted(pair.columns(), pair.name())));
        }
        rows[row] = open;
      }
    }
    String closing =
        gates.isEmpty() || pairs.get(0).mayBeNegative()
            ? ""
            : ", where a negative or missing one closes it";
    reasons.add("a cost for each direction in " + pairs.get(0).columns() + closing);
  }

  /** A table that has a row for each direction of its two-way streets needs no more edges. */
  private void dropListedReverses(EdgeList ends, List<double[]> lines) {
    var twoWay = new BitSet();
    for (int row = 0; row < rows.length; row++) {
      if (rows[row] == Travel.BOTH && ends.tail(row) != ends.head(row)) {
        twoWay.set(row);
      }
    }
    if (twoWay.isEmpty()) {
      return;
    }
    var opposite = new OppositeRows(ends, twoWay);
    boolean ofLinks =
        attributes.dialect.declaresLinks()
            || attributes.directions().stream().anyMatch(DirectionColumn::isOfLinks);
    BitSet listed = ofLinks ? new BitSet() : opposite.matched((row, other) -> true);
    // A few opposite lines may be crescents. Many are streets whose directions are drawn apart.
    if (!listed.equals(twoWay) || (!lines.isEmpty() && twoWay.cardinality() < MANY_ROWS)) {
      OppositeRows.Match sameStreet = sameStreet(lines);
      listed = opposite.matched((a, b) -> sameStreet.test(a, b) && (!ofLinks || costTheSame(a, b)));
    }
    if (2 * listed.cardinality() < twoWay.cardinality()) {
      return;
    }
    // An OSMnx graph is directed, so a direction that it lacks was removed on purpose.
    boolean complete = attributes.dialect == Dialect.OSMNX && !reasons.isEmpty();
    (complete ? twoWay : listed).stream().forEach(row -> rows[row] = Travel.FORWARD);
    listedBothWays = complete ? twoWay.cardinality() : listed.cardinality();
  }

  private OppositeRows.Match sameStreet(List<double[]> lines) {
    CostColumn length = costs.statedLength();
    return (a, b) -> {
      if (!lines.isEmpty() && lines.get(a).length > 0 && lines.get(b).length > 0) {
        return Polylines.coincide(lines.get(a), lines.get(b));
      }
      double first = length == null ? 0 : length.forward().values().toDouble(a);
      double second = length == null ? 0 : length.forward().values().toDouble(b);
      return Math.abs(first - second) <= 1e-6 * first;
    };
  }

  private boolean costTheSame(int row, int other) {
    return costs.chosen().stream()
        .allMatch(cost -> cost.forward().coordinate(row) == cost.forward().coordinate(other));
  }

  /**
   * Follows the column of a format whose undirected edges have no order of their own, unless they
   * are {@code oriented}.
   */
  void followColumnIf(boolean oriented) throws InputException {
    DirectionColumn column = count(Travel.BOTH) == rows.length ? directionColumn(false) : null;
    Travel[] byColumn = rows.clone();
    if (column != null) {
      column.apply(byColumn, attributes.dialect);
    }
    if (column != null && oriented) {
      System.arraycopy(byColumn, 0, rows, 0, rows.length);
      reasons.add("by the column " + column.name + ", with from and to");
    } else if (column != null
        && !Arrays.equals(byColumn, rows)
        && !reading.options().is(ReadOptions.UNDIRECTED)) {
      reading.unclear(
          column.name,
          file.error(
              "the graph is undirected, so which way the one-way edges of "
                  + column.name
                  + " run is lost; save it directed, or say "
                  + ReadOptions.UNDIRECTED));
    }
    destinationOnly = attributes.modes.apply(rows, file);
  }

  /** Returns the rows that take no through traffic. */
  BitSet destinationOnly() {
    return destinationOnly;
  }

  private void warnOfOneWayRows() {
    long oneWay = count(Travel.FORWARD) + count(Travel.BACKWARD) - listedBothWays;
    if (oneWay > 0) {
      reading.warn(
          ("%s: " + ReadOptions.UNDIRECTED + " opens one-way rows in both directions: %d")
              .formatted(file.name(), oneWay));
    }
  }

  /**
   * Closes the directions in which an objective or the first pair is infinite, and checks the costs
   * of the others.
   */
  Travel[] finish(String byFormat) throws InputException {
    describe(byFormat);
    int closed = 0;
    List<CostColumn> gates = new ArrayList<>(costs.chosen());
    costs.pairs().stream().limit(1).forEach(gates::add);
    for (CostColumn cost : gates) {
      var infinite = new BitSet();
      cost.forward().values().collectInfinite(infinite);
      cost.backward().values().collectInfinite(infinite);
      for (int row = infinite.nextSetBit(0); row >= 0; row = infinite.nextSetBit(row + 1)) {
        boolean forward = rows[row].forward() && cost.forward().values().isInfinite(row);
        boolean backward = rows[row].backward() && cost.backward().values().isInfinite(row);
        closed += (forward ? 1 : 0) + (backward ? 1 : 0);
        rows[row] = Travel.of(rows[row].forward() && !forward, rows[row].backward() && !backward);
      }
    }
    reading.closedByInfinity(closed);
    List<CostColumn> needed = new ArrayList<>(costs.chosen());
    costs.pairs().stream().limit(1).filter(CostColumn::signed).forEach(needed::add);
    for (CostColumn cost : needed) {
      check(cost, true);
      if (cost.isPair() || cost.twin() == CostColumn.Twin.SLOPE) {
        check(cost, false);
      }
    }
    boolean reverses =
        reading.options().is(ReadOptions.UNDIRECTED)
            || count(Travel.BOTH) + count(Travel.BACKWARD) > 0;
    for (CostColumn cost : reverses ? costs.climbsWithoutDescent() : List.<CostColumn>of()) {
      reading.unclear(
          cost.name(),
          file.error(
              ("%1$s holds for one direction of a row, and no column has it for the way back;"
                      + " add one such as descent, or say "
                      + ReadOptions.TREAT
                      + " %1$s=cost if it is the same both ways")
                  .formatted(cost.name())));
    }
    return rows;
  }

  private void check(CostColumn cost, boolean forward) throws InputException {
    NumberColumn column = cost.side(forward);
    attributes.prepare(column);
    reading
        .cells()
        .require(
            kept ->
                column.checkCosts(
                    file,
                    row ->
                        cost.isPair()
                            ? (forward ? rows[row].forward() : rows[row].backward())
                                && kept.has(row, forward)
                            : rows[row] != Travel.CLOSED && kept.has(row),
                    cost.mayBeNegative(),
                    costs.advice()));
    attributes.settleMarks(column);
  }

  private void describe(String byFormat) {
    String how = reasons.isEmpty() ? byFormat : String.join("; ", reasons);
    if (!reasons.isEmpty()) {
      long oneWay = count(Travel.FORWARD) + count(Travel.BACKWARD) - listedBothWays;
      how +=
          " (rows: %d one-way, %d two-way)".formatted(oneWay, count(Travel.BOTH) + listedBothWays);
    }
    if (listedBothWays > 0) {
      how += "; two-way streets have a row for each direction, so none is added";
    }
    reading.direction(
        reading.options().is(ReadOptions.UNDIRECTED) ? Reading.BOTH_WAYS_BY_OPTION : how);
  }

  private long count(Travel travel) {
    long count = 0;
    for (Travel row : rows) {
      count += row == travel ? 1 : 0;
    }
    return count;
  }
}
