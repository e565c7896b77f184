package org.paretopath.network.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.graph.Graph;
import org.paretopath.network.formula.Column;

/**
 * What a reader of rows knows beyond its graph: the columns, and how each edge relates to its row,
 * which is its {@link Graph#inputPosition}. Formulas, conditions and signs are applied from it.
 */
public final class EdgeCells {
  /** Shares are decimals, so that those of one line add up to exactly 1. */
  private static final int SHARE_DECIMALS = 6;

  private static final int WHOLE = 1_000_000;

  private final boolean filtered;
  private final Map<String, Entry> columns = new LinkedHashMap<>();
  private final Map<String, BitSet> negative = new HashMap<>();
  private final BitSet against = new BitSet();
  private final BitSet reversed = new BitSet();
  private final List<Check> checks = new ArrayList<>();
  private int[] shares = new int[0];
  private @Nullable Locator locator;

  /** A column by row. Opening it may fail, which matters only if it is used. */
  public interface Opener {
    Column open() throws InputException;
  }

  /**
   * A named column.
   *
   * @param against what an edge against its row's direction sees: of a pair, the other column
   * @param attribute whether it is kept with the graph's details, as ids and coordinates are not
   * @param bySlope whether an edge's direction on the map decides, rather than whose costs it has
   */
  public record Entry(
      Opener along, Opener against, String unit, boolean attribute, boolean bySlope) {}

  /** Words a fault of a row, with its file and line. */
  public interface Locator {
    InputException error(int row, String reason) throws InputException;
  }

  /** Whether a row has an edge with the costs of its own direction, or of the other. */
  public interface KeptRows {
    boolean has(int row, boolean along);

    default boolean has(int row) {
      return has(row, true) || has(row, false);
    }
  }

  /** Fails if a row that is kept lacks a cost. */
  public interface Check {
    void run(KeptRows kept) throws InputException;
  }

  EdgeCells(boolean filtered) {
    this.filtered = filtered;
  }

  public void add(String name, Entry column) {
    columns.putIfAbsent(name, column);
  }

  public void add(String name, String unit, Opener column) {
    add(name, new Entry(column, column, unit, true, false));
  }

  public void locateBy(Locator rows) {
    locator = rows;
  }

  /** Checks the rows now or, if a condition may drop some, once it has. */
  public void require(Check check) throws InputException {
    if (filtered) {
      checks.add(check);
    } else {
      check.run((row, along) -> true);
    }
  }

  /** Records that an edge has the costs of its row's other direction. */
  public void markAgainst(int edge) {
    against.set(edge);
  }

  /** Records that an edge runs from its row's head to its tail. */
  public void markReversed(int edge) {
    reversed.set(edge);
  }

  /** Records that an edge is a part of its row's line, between two fractions of its length. */
  public void markPart(int edge, double start, double end) {
    if (shares.length <= edge) {
      shares = Arrays.copyOf(shares, edge + edge / 2 + 16);
    }
    shares[edge] = (int) Math.max(1, Math.round(end * WHOLE) - Math.round(start * WHOLE));
  }

  /** Records that the graph holds a cost without its minus, since a builder takes none. */
  public void markNegative(String objective, int edge) {
    negative.computeIfAbsent(objective, unused -> new BitSet()).set(edge);
  }

  public Set<String> names() {
    return columns.keySet();
  }

  public Entry entry(String name) {
    return Objects.requireNonNull(columns.get(name));
  }

  /** Returns a column by edge. */
  public Column column(String name, Graph graph) throws InputException {
    Column along = entry(name).along.open();
    Column other = entry(name).against.open();
    BitSet flipped = entry(name).bySlope ? reversed : against;
    return new Column() {
      @Override
      public String text(int edge) {
        return (flipped.get(edge) ? other : along).text(graph.inputPosition(edge));
      }

      @Override
      public @Nullable BigDecimal number(int edge) {
        return (flipped.get(edge) ? other : along).number(graph.inputPosition(edge));
      }
    };
  }

  /** Returns the share of its row's line that an edge is, or null if it is all of it. */
  public @Nullable BigDecimal share(int edge) {
    boolean part = edge < shares.length && shares[edge] > 0;
    return part ? BigDecimal.valueOf(shares[edge], SHARE_DECIMALS) : null;
  }

  /** Returns, by objective, the edges whose cost lacks its minus. */
  public Map<String, BitSet> negative() {
    return negative;
  }

  public @Nullable Locator locator() {
    return locator;
  }

  /** Runs the checks that waited for the conditions. */
  public void check(Graph graph, int[] keptEdges) throws InputException {
    var keptAlong = new BitSet();
    var keptAgainst = new BitSet();
    for (int edge : keptEdges) {
      (against.get(edge) ? keptAgainst : keptAlong).set(graph.inputPosition(edge));
    }
    for (Check check : checks) {
      check.run((row, along) -> (along ? keptAlong : keptAgainst).get(row));
    }
  }
}
