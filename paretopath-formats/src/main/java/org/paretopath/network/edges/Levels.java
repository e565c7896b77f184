package org.paretopath.network.edges;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.DoubleArrayList;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.paretopath.network.formula.Numbers;
import org.paretopath.network.noding.Line;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Texts;

/**
 * The columns that say on which level a line lies, so that a bridge does not meet the road below.
 */
final class Levels {
  /** A row for each source: the columns with the levels of a line's start and end, normalized. */
  private static final String END_COLUMNS =
      """
    fzlev tzlev
    fzlevel tzlevel
    felev telev
    flevel tlevel
    fromlevel tolevel
    fromzlevel tozlevel
    startlevel endlevel
    refzlevel nrefzlevel
    zlevelfrom zlevelto
    startgradeseparation endgradeseparation
    startgrade endgradese
    nodelevelf nodelevelt
    frmlvlco tolvlco
    """;

  /**
   * Levels become heights that lie this far apart, and well above the 0 of a height that is
   * missing.
   */
  private static final double METRES_PER_LEVEL = 10;

  private static final double GROUND_METRES = 1000;

  final BitSet tunnels = new BitSet();
  private final List<String> header;
  private int start = -1;
  private int end = -1;
  private final int layer;
  private final int bridge;
  private final int tunnel;
  private final int otherTags;
  private final DoubleArrayList ends = new DoubleArrayList();
  private final ByteArrayList decks = new ByteArrayList();

  Levels(List<String> names, Reading reading) {
    header = names.stream().map(name -> reading.role(name).isEmpty() ? name : "").toList();
    for (String[] pair : END_COLUMNS.lines().map(row -> row.split(" ")).toList()) {
      if (ColumnNames.find(header, pair[0]) >= 0 && ColumnNames.find(header, pair[1]) >= 0) {
        start = ColumnNames.find(header, pair[0]);
        end = ColumnNames.find(header, pair[1]);
      }
    }
    layer = ColumnNames.find(header, "layer", "level", "zlevel");
    bridge = ColumnNames.find(header, "bridge", "isbridge");
    tunnel = ColumnNames.find(header, "tunnel", "istunnel");
    otherTags = ColumnNames.find(header, "othertags");
  }

  boolean decides(String column) {
    return start >= 0 && (header.get(start).equals(column) || header.get(end).equals(column));
  }

  void add(Row row) {
    if (start >= 0) {
      ends.add(height(row.cell(start)), height(row.cell(end)));
    }
    String more = row.cell(otherTags);
    boolean below = isSet(row.cell(tunnel)) || more.contains("\"tunnel\"=>\"yes\"");
    boolean above = isSet(row.cell(bridge)) || more.contains("\"bridge\"=>");
    int stated =
        !row.isEmpty(layer) && row.cell(layer).matches("-?\\d\\d?(\\.0)?")
            ? (int) Double.parseDouble(row.cell(layer))
            : 0;
    tunnels.set(decks.size(), below);
    decks.add((byte) (stated != 0 ? stated : above ? 1 : below ? -1 : 0));
  }

  private static boolean isSet(String cell) {
    return !NumberColumn.isGap(cell) && !Texts.isNo(cell) && !cell.equals("building_passage");
  }

  /** New York's LION has letters for levels. */
  private static double height(String level) {
    BigDecimal number = Numbers.parse(level);
    return GROUND_METRES
        + METRES_PER_LEVEL
            * (number != null
                ? number.doubleValue()
                : NumberColumn.isGap(level) ? 0 : level.hashCode());
  }

  /**
   * Returns a row's line with the heights that tell levels apart: by the columns, or else its own.
   */
  Line line(int row, double[] xy, double[] heights) {
    double[] z = heights;
    if (start >= 0) {
      int last = xy.length / 2 - 1;
      double first = ends.get(2 * row);
      double rise = ends.get(2 * row + 1) - first;
      z = IntStream.rangeClosed(0, last).mapToDouble(i -> first + rise * i / last).toArray();
    }
    return new Line(xy, z, decks.get(row));
  }
}
