package org.paretopath.formats.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.WellKnown;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.edges.Centroids;
import org.paretopath.network.reading.Drawing;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.PointColumns;
import org.paretopath.network.text.Texts;
import org.paretopath.network.text.WholeNumbers;

/** A table of states with coordinates or names. A state that no edge has is added to the graph. */
final class NodeTable {
  private static final String[] ID_NAMES =
      "nodeid node osmid stopid vertexid vertex state id name label stop station".split(" ");

  private final InputFile file;
  private final Reading reading;
  private final GraphBuilder builder;
  private final Layout layout;
  private final @Nullable PointColumns point;

  private final WellKnown shapes = new WellKnown();

  private record Node(String id, long line, double[] shape) {}

  NodeTable(InputFile file, Reading reading, GraphBuilder builder) throws InputException {
    this.file = file;
    this.reading = reading;
    this.builder = builder;
    Layout found =
        Layout.find(
            file,
            reading,
            row -> row.size() > 1 && (pointIn(row) != null || ColumnNames.geometry(row) >= 0));
    if (found == null) {
      found =
          Layout.find(
              file,
              reading,
              row -> row.size() > 1 && (nameColumns(row).length > 0 || Centroids.areMarkedIn(row)));
    }
    if (found == null) {
      throw file.error(
          "a table of nodes needs a header with an id and lon and lat, x and y, WKT, or a name");
    }
    layout = found;
    point = pointIn(found.cells());
  }

  private static @Nullable PointColumns pointIn(List<String> header) {
    List<PointColumns> points = PointColumns.in(header);
    return points.isEmpty() ? null : points.get(0);
  }

  private static int[] nameColumns(List<String> header) {
    return IntStream.range(0, header.size())
        .filter(column -> ColumnNames.isNodeName(header.get(column)))
        .toArray();
  }

  /** Places the states, and returns one more than the highest that the table names. */
  int readInto(Drawing drawing) throws InputException {
    int idColumn = idColumn();
    int shapeColumn = ColumnNames.geometry(layout.cells());
    int[] nameColumns = nameColumns(layout.cells());
    List<Node> nodes = new ArrayList<>();
    var centroids = new Centroids(layout.cells());
    try (var table = new Table(file, layout, reading)) {
      PointCells points = point == null ? null : new PointCells(point, table, reading);
      for (Row cells = table.next(); cells != null; cells = table.next()) {
        if (Table.isLabelledTotal(cells) && builder.findState(cells.text(idColumn)) < 0) {
          continue;
        }
        if (cells.isEmpty(idColumn)) {
          throw cells.error("the node has no id");
        }
        double[] shape = points == null ? shape(cells, shapeColumn) : new double[2];
        String id = spelledAsInGraph(cells.text(idColumn));
        nodes.add(new Node(id, cells.lineNumber(), shape));
        centroids.add(id, cells);
        for (int column : nameColumns) {
          reading.name(id, name(cells, column));
        }
        if (points != null) {
          points.addRow(cells);
        }
      }
      if (points != null) {
        points.check(file);
        for (int row = 0; row < nodes.size(); row++) {
          nodes.get(row).shape[0] = points.x.coordinate(row);
          nodes.get(row).shape[1] = points.y.coordinate(row);
        }
      }
    }
    centroids.markIn(builder, reading);
    drawing.stated(point != null && point.degrees() ? Crs.WGS84 : Crs.UNKNOWN, file);
    return place(nodes, drawing);
  }

  /** Routes do not depend on names, so one in an unknown code page gets no file refused. */
  private String name(Row cells, int column) {
    try {
      return cells.text(column);
    } catch (InputException undecodable) {
      reading.warn(
          file.name() + ": names that are not UTF-8 are left out; see " + ReadOptions.ENCODING);
      return "";
    }
  }

  private double[] shape(Row cells, int column) throws InputException {
    if (column < 0 || cells.isEmpty(column)) {
      return new double[] {Double.NaN, Double.NaN};
    }
    double[] shape = shapes.parse(cells.cell(column)).xy();
    if (shape.length != 2) {
      throw cells.error(Texts.quoted(cells.cell(column)) + " is no point in WKT or WKB");
    }
    return shape;
  }

  private int place(List<Node> nodes, Drawing drawing) throws InputException {
    int highest = 0;
    for (Node node : nodes) {
      int state = builder.addState(node.id);
      if (drawing.contradicts(state, node.shape[0], node.shape[1])) {
        throw file.error(node.line, Texts.quoted(node.id) + " already has other coordinates");
      }
      drawing.place(state, node.shape[0], node.shape[1]);
      highest = Math.max(highest, state + 1);
    }
    return highest;
  }

  /** Returns the first column that holds ids of the graph, trying the usual names first. */
  private int idColumn() throws InputException {
    List<String> header = layout.cells();
    int[] candidates =
        IntStream.concat(
                IntStream.range(0, ID_NAMES.length).map(i -> ColumnNames.find(header, ID_NAMES[i])),
                IntStream.range(0, header.size()))
            .filter(c -> c >= 0 && (point == null || (c != point.x() && c != point.y())))
            .distinct()
            .toArray();
    for (int column : candidates) {
      try (var table = new Table(file, layout, reading)) {
        for (Row row = table.next(); row != null; row = table.next()) {
          if (builder.findState(spelledAsInGraph(Texts.composed(row.cell(column)))) >= 0) {
            return column;
          }
        }
      }
    }
    throw file.error(layout.line(), "no column holds the ids that the edges use");
  }

  private String spelledAsInGraph(String id) {
    return builder.findState(id) < 0 ? WholeNumbers.plain(id) : id;
  }
}
