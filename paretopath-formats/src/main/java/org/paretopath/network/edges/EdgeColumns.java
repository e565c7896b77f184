package org.paretopath.network.edges;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.ColumnNames;

/** The columns of an edge table or a layer, kept until all values show what each one is. */
public final class EdgeColumns {
  final Source file;
  final Reading reading;
  final Dialect dialect;
  private final List<NumberColumn> all = new ArrayList<>();
  private final int[] positions;
  private final Map<String, NumberColumn> named = new LinkedHashMap<>();
  private final List<NumberColumn> unnamed = new ArrayList<>();
  private final Set<String> repeated = new HashSet<>();
  private final List<DirectionColumn> directions = new ArrayList<>();
  private final List<CostColumn> costColumns = new ArrayList<>();
  private final Header header;
  private final @Nullable KeptColumns kept;
  private final LongArrayList lineNumbers = new LongArrayList();
  private final int linkType;
  final Modes modes;
  final Levels levels;

  /** The rows that join a zone's centroid to the roads. */
  final BitSet connectors = new BitSet();

  /**
   * The top of a table.
   *
   * @param names an empty one for a column that has none
   * @param taken the columns that hold ids and geometry
   * @param pointIsUsual whether a point is a decimal point unless the file shows otherwise
   */
  public record Header(List<String> names, Set<Integer> taken, long line, boolean pointIsUsual) {}

  public EdgeColumns(Source file, Reading reading, Dialect dialect, Header header) {
    this.file = file;
    this.reading = reading;
    this.dialect = dialect;
    this.header = header;
    reading.dialect(dialect.label());
    header.names.forEach(reading::hasColumn);
    modes = new Modes(header.names, dialect, reading);
    levels = new Levels(header.names, reading);
    linkType =
        ColumnNames.find(header.names, "facilitytype", "linktypename", "linktype", "facilityt");
    positions = new int[header.names.size()];
    for (int position = 0; position < positions.length; position++) {
      String name = header.names.get(position);
      // The first column without a name is the index of a data frame.
      if (!header.taken.contains(position) && !(name.isEmpty() && position == 0)) {
        addColumn(name, position);
      }
    }
    directions.sort(Comparator.comparing(DirectionColumn::rank));
    for (CostColumn cost : CostColumn.paired(List.copyOf(named.values()))) {
      boolean signed = cost.names().stream().anyMatch(reading.request()::allowsNegative);
      CostColumn treated =
          reading.role(cost.name()).equals("cost") && !cost.isPair() ? cost.sameBothWays() : cost;
      costColumns.add(signed ? treated.allowingNegative() : treated);
    }
    kept = reading.request().needsRows() ? new KeptColumns(this, header) : null;
  }

  private void addColumn(String name, int position) {
    var column = new NumberColumn(name.isEmpty() ? "column " + (position + 1) : name, reading);
    positions[all.size()] = position;
    all.add(column);
    if (name.isEmpty()) {
      unnamed.add(column);
    } else if (named.putIfAbsent(name, column) != null) {
      repeated.add(name);
    }
    DirectionColumn direction = DirectionColumn.of(name, reading.role(name), position);
    if (direction != null) {
      directions.add(direction);
    }
  }

  /** Takes the file's word that a column's values are numbers. */
  public void declareNumeric(String name) {
    NumberColumn column = named.get(name);
    if (column != null) {
      column.declareNumeric();
    }
  }

  public void add(Row row) {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).add(row, positions[i]);
    }
    for (int i = 0; i < directions.size(); i++) {
      directions.get(i).add(row);
    }
    if (kept != null) {
      kept.add(row);
    }
    modes.add(row);
    levels.add(row);
    if (linkType >= 0 && Centroids.isNamedIn(row.cell(linkType))) {
      connectors.set(size());
    }
    lineNumbers.add(row.lineNumber());
  }

  public int size() {
    return lineNumbers.size();
  }

  long lineNumber(int row) {
    return lineNumbers.get(row);
  }

  List<CostColumn> costColumns() {
    return costColumns;
  }

  List<DirectionColumn> directions() {
    return directions.stream().filter(column -> !column.isHarmless(dialect)).toList();
  }

  List<NumberColumn> unnamed() {
    return unnamed;
  }

  /** Returns what a column decides other than a cost, or null. */
  @Nullable String useOf(String column) {
    if (directions.stream()
        .anyMatch(direction -> direction.name.equals(column) && !direction.isHarmless(dialect))) {
      return "a direction";
    }
    return modes.decides(column)
        ? "who may use a row"
        : levels.decides(column) ? "the level of an end" : null;
  }

  /** Fails if two columns share this one's name, and fills the gaps that its dialect allows. */
  void prepare(NumberColumn column) throws InputException {
    if (repeated.contains(column.name())) {
      throw file.error(header.line, "two columns are named '" + column.name() + "'; rename one");
    }
    if (dialect.takesGapAsZero(column.name()) && !column.isFlawless()) {
      reading.note("a link without a " + column.name() + " has a " + column.name() + " of 0");
      IntStream.range(0, size()).filter(column::hasGap).forEach(row -> column.fill(row, 0, 0));
    }
  }

  /** Fails unless each of a column's numbers has one meaning. */
  void settleMarks(NumberColumn column) throws InputException {
    column.settleMarks(file, NumberColumn.shownMark(all), header.pointIsUsual);
  }

  /** Lets formulas see the columns, but for one whose name the lines' own length has taken. */
  void offerCells(String measuredLength) throws InputException {
    if (kept != null) {
      kept.offer(measuredLength);
    }
  }
}
