package org.paretopath.network.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.geo.Polylines;
import org.paretopath.network.geo.Shape;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.reading.Source;
import org.paretopath.network.text.ColumnNames;

/** The rows of a table or the features of a layer, with or without ids at their ends. */
public final class EdgeRows {
  private final Source file;
  private final Reading reading;
  private final EdgeColumns attributes;
  private final List<String> names;
  private final ColumnNames.@Nullable Ends endColumns;
  private final IdTable ids = new IdTable();
  private final EdgeList ends = new EdgeList();
  private final List<double[]> lines = new ArrayList<>();
  private final Map<Integer, Shape> withHeights = new HashMap<>();
  private final BitSet twoWay = new BitSet();
  private final Omission leftOut = new Omission();
  private final Omission drawnStraight = new Omission();
  private @Nullable InputException firstWithoutIds;

  /** Rows whose geometry is no line: how many, and what is wrong with the first. */
  private final class Omission {
    private int count;
    private String first = "";

    void add(Row row, Shape shape) {
      if (count++ == 0) {
        first = file.at(row.lineNumber()) + ": the geometry " + shape.fault();
      }
    }

    void warn(String consequence) {
      if (count > 0) {
        reading.warn(
            first + ", so " + consequence + (count > 1 ? " (the first of " + count + ")" : ""));
      }
    }
  }

  /** Adds what a format knows of the states, once they are numbered, and returns their number. */
  public interface States {
    /** Must end by having the graph {@linkplain EdgeGraph#locate locate} them. */
    int place(EdgeGraph graph, EdgeList ends, int count) throws InputException;
  }

  /** Starts a table whose ends are in two of the header's taken columns, or in none. */
  public EdgeRows(
      Source file,
      Reading reading,
      EdgeColumns.Header header,
      ColumnNames.@Nullable Ends endColumns) {
    this.file = file;
    this.reading = reading;
    this.endColumns = endColumns;
    names = header.names();
    attributes = new EdgeColumns(file, reading, Dialect.of(names, endColumns != null), header);
    reading.hasColumn("1");
    reading.hasColumn("2");
  }

  /** Starts a layer with these attributes, and finds its ends among them. */
  public static EdgeRows ofLayer(Source file, Reading reading, List<String> names)
      throws InputException {
    List<String> given = reading.options().get(ReadOptions.COLUMNS).orElse(List.of());
    ColumnNames.Ends ends = ColumnNames.ends(names);
    if (!given.isEmpty()) {
      ends = new ColumnNames.Ends(position(names, given.get(0)), position(names, given.get(1)));
      if (ends.tail() < 0 || ends.head() < 0 || ends.tail() == ends.head()) {
        throw file.error(
            ReadOptions.COLUMNS + " needs two of the attributes: " + String.join(", ", names));
      }
    }
    file.countFeatures();
    Set<Integer> taken = ends == null ? Set.of() : Set.of(ends.tail(), ends.head());
    return new EdgeRows(file, reading, new EdgeColumns.Header(names, taken, 0, true), ends);
  }

  private static int position(List<String> names, String name) {
    return names.contains(name)
        ? names.indexOf(name)
        : ColumnNames.find(names, ColumnNames.normalized(name));
  }

  public int size() {
    return attributes.size();
  }

  /** Adds a row of a table that has no geometry. */
  public void add(Row row) throws InputException {
    ColumnNames.Ends columns = Objects.requireNonNull(endColumns);
    ends.add(
        ids.number(row, columns.tail(), name(columns.tail(), "the tail")),
        ids.number(row, columns.head(), name(columns.head(), "the head")));
    attributes.add(row);
  }

  private String name(int column, String fallback) {
    return names.get(column).isEmpty() ? fallback : names.get(column);
  }

  /** Adds a row with its geometry. */
  public void add(Row row, Shape shape) throws InputException {
    boolean hasIds =
        endColumns != null && !(row.isEmpty(endColumns.tail()) && row.isEmpty(endColumns.head()));
    if (hasIds) {
      add(row);
      if (shape.kind() != Shape.Kind.LINE && shape.kind() != Shape.Kind.EMPTY) {
        drawnStraight.add(row, shape);
      }
    } else if (shape.kind() == Shape.Kind.DAMAGED) {
      throw row.error("the geometry " + shape.fault());
    } else {
      // A layer that was made for pgRouting has empty ends until its topology is built.
      if (endColumns != null
          && firstWithoutIds == null
          && (shape.kind() == Shape.Kind.LINE || shape.kind() == Shape.Kind.EMPTY)) {
        firstWithoutIds =
            row.error(
                name(endColumns.tail(), "the tail")
                    + " is empty, but other rows have ids; every row must be an edge");
      }
      if (shape.kind() != Shape.Kind.LINE) {
        leftOut.add(row, shape);
      }
      ends.add(-1, -1);
      attributes.add(row);
    }
    if (shape.z().length > 0) {
      withHeights.put(lines.size(), shape);
    }
    lines.add(shape.line());
  }

  /**
   * Keeps the ids that a layer has beside its attributes as a detail, unless an attribute has their
   * name.
   */
  public void keepIds(String name, List<String> byRow) {
    if (byRow.stream().anyMatch(id -> !id.isEmpty())
        && ColumnNames.find(names, ColumnNames.normalized(name)) < 0) {
      reading.cells().add(name, "", () -> byRow::get);
    }
  }

  /** Says that the last row runs both ways, unless a column says otherwise. */
  public void runsBothWays() {
    twoWay.set(size() - 1);
  }

  /** Returns the graph of a layer. */
  public Graph toGraph(Crs stated) throws InputException {
    return toGraph(
        stated,
        true,
        (graph, states, count) -> {
          graph.locate(states);
          return count;
        });
  }

  /**
   * Whether the lines decide what meets, although columns are named as ends. Those may as well hold
   * cross streets or house numbers.
   */
  private boolean overrulesIds() {
    if (endColumns == null
        || lines.isEmpty()
        || attributes.dialect != Dialect.NONE
        || reading.options().has(ReadOptions.COLUMNS)
        || reading.options().has(ReadOptions.NODES)) {
      return false;
    }
    double apart = shareApart();
    boolean byLines =
        reading.options().has(ReadOptions.JOIN) ? apart > 0 : apart > 0.5 && !ids.areWholeNumbers();
    String fact =
        "lines with the same %s or %s do not meet"
            .formatted(names.get(endColumns.tail()), names.get(endColumns.head()));
    if (byLines) {
      reading.warn(file.name() + ": " + fact + ", so they are connected by their places");
    } else if (apart > (ids.areWholeNumbers() ? 0.5 : 0)) {
      reading.unclear(
          file.error(
              fact
                  + "; connect them by their places with "
                  + ReadOptions.JOIN
                  + " 0, or by those ids with "
                  + ReadOptions.COLUMNS
                  + " "
                  + names.get(endColumns.tail())
                  + ","
                  + names.get(endColumns.head())));
    }
    return byLines;
  }

  /** Returns the share of the lines that do not meet the first one with the same id. */
  private double shareApart() {
    int[] firstRow = new int[ids.size()];
    Arrays.fill(firstRow, -1);
    double compared = 0;
    double apart = 0;
    for (int row = 0; row < ends.size(); row++) {
      for (int id : new int[] {ends.tail(row), ends.head(row)}) {
        if (id >= 0 && lines.get(row).length > 0) {
          if (firstRow[id] >= 0) {
            compared++;
            apart += Polylines.nearlyMeet(lines.get(firstRow[id]), lines.get(row)) ? 0 : 1;
          }
          firstRow[id] = firstRow[id] < 0 ? row : firstRow[id];
        }
      }
    }
    return apart / Math.max(1, compared);
  }

  /** Returns the graph of a table. */
  public Graph toGraph(Crs stated, States states) throws InputException {
    return toGraph(stated, ids.size() == 0, states);
  }

  private Graph toGraph(Crs stated, boolean layer, States more) throws InputException {
    boolean byLines = ids.size() == 0 || overrulesIds();
    if (!byLines && firstWithoutIds != null) {
      throw firstWithoutIds;
    } else if (leftOut.count == size()) {
      throw file.error(
          "there are no lines"
              + (size() == 0 ? "" : "; " + leftOut.first.substring(file.name().length() + 2)));
    }
    leftOut.warn("the row is left out");
    drawnStraight.warn("the edge is drawn straight");
    var graph = new EdgeGraph(attributes, lines, layer);
    graph.drawing().stated(stated, file);
    if (byLines) {
      if (reading.options().has(ReadOptions.NODES)) {
        throw file.error(
            ReadOptions.NODES + " needs edges with ids at their ends, and these lines have none");
      }
      return graph.buildFromLines(
          IntStream.range(0, size())
              .mapToObj(
                  row ->
                      attributes.levels.line(
                          row, lines.get(row), withHeights.getOrDefault(row, Shape.EMPTY).z()))
              .toList());
    }
    if (drawnStraight.count > 0 && graph.measures()) {
      reading.unclear(
          new InputException(
              file.name(),
              drawnStraight.first.substring(file.name().length() + 2)
                  + ", so its length cannot be measured"));
    }
    String tail = name(Objects.requireNonNull(endColumns).tail(), "1");
    if (!reading.role(tail).equals("id")
        && !reading.role(name(endColumns.head(), "2")).equals("id")) {
      ids.doubt(file, ", or say " + ReadOptions.TREAT + " " + tail + "=id")
          .ifPresent(reading::unclear);
    }
    int[] states = ids.addTo(graph.builder());
    ends.renumber(states);
    int count = more.place(graph, ends, Arrays.stream(states).max().orElseThrow() + 1);
    graph.directByColumns(ends, twoWay, Reading.AS_WRITTEN);
    return graph.build(ends, count);
  }
}
