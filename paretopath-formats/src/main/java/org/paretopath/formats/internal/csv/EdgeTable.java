package org.paretopath.formats.internal.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.WellKnown;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.edges.Dialect;
import org.paretopath.network.edges.EdgeColumns;
import org.paretopath.network.edges.EdgeGraph;
import org.paretopath.network.edges.EdgeRows;
import org.paretopath.network.geo.Shape;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.PointColumns;

/** Reads the rows of an edge table, with the geometry in its columns and in the files beside it. */
final class EdgeTable {
  private final InputFile file;
  private final Reading reading;
  private final Table table;
  private final ColumnNames.@Nullable Ends ends;
  private final List<PointCells> endPoints = new ArrayList<>();
  private final int lineColumn;
  private final WellKnown shapes = new WellKnown();
  private final EdgeRows rows;
  private final @Nullable GmnsFiles gmns;
  private Crs crs = Crs.UNKNOWN;

  private EdgeTable(List<InputFile> files, Reading reading, EdgeHeader header, Table table)
      throws InputException {
    this.reading = reading;
    this.table = table;
    file = files.get(0);
    ends = header.ends();
    lineColumn = ColumnNames.geometry(table.header());
    Set<Integer> taken = new HashSet<>(List.of(lineColumn));
    if (ends != null) {
      taken.addAll(List.of(ends.tail(), ends.head()));
    }
    for (PointColumns point : PointColumns.ofEnds(table.header())) {
      endPoints.add(new PointCells(point, table, reading));
      taken.addAll(List.of(point.x(), point.y()));
      crs = point.degrees() && ends != null ? Crs.WGS84 : Crs.UNKNOWN;
    }
    Layout layout = header.layout();
    List<String> names = new ArrayList<>(table.header());
    for (int column = 0, cost = 0; !layout.hasHeader() && column < names.size(); column++) {
      names.set(column, taken.contains(column) ? "" : "c" + ++cost);
    }
    gmns = Dialect.of(names, true) == Dialect.GMNS ? new GmnsFiles(files, names, reading) : null;
    rows =
        new EdgeRows(
            file,
            reading,
            new EdgeColumns.Header(names, taken, layout.line(), table.pointIsUsual()),
            ends);
    for (InputFile other : files.subList(1, files.size())) {
      if (gmns == null || !GmnsFiles.isSideFile(other)) {
        throw other.error(
            "a table of edges takes no second file; give coordinates with " + ReadOptions.NODES);
      }
    }
  }

  static Graph read(List<InputFile> files, Reading reading) throws InputException {
    InputFile file = files.get(0);
    EdgeHeader header = EdgeHeader.find(file, reading);
    if (header.layout().line() > 1) {
      reading.note("the table starts on line " + header.layout().line());
    }
    try (var table = new Table(file, header.layout(), reading)) {
      var edges = new EdgeTable(files, reading, header, table);
      edges.readRows();
      if (edges.rows.size() == 0) {
        throw file.error(header.layout().line(), "there are no rows below this header");
      }
      return edges.rows.toGraph(edges.statedCrs(), edges::placeStates);
    }
  }

  private void readRows() throws InputException {
    for (Row row = table.next(); row != null; row = table.next()) {
      if (Table.isLabelledTotal(row)
          && (ends == null
              ? shapes.parse(row.cell(lineColumn)).line().length == 0
              : row.isEmpty(ends.tail()) || row.isEmpty(ends.head()))) {
        reading.warn(file.at(row.lineNumber()) + ": left out the row of totals");
        continue;
      }
      if (lineColumn < 0 && gmns == null) {
        rows.add(row);
      } else {
        Shape own = shapes.parse(row.cell(lineColumn));
        rows.add(row, gmns == null ? own : gmns.shape(row, own));
      }
      if (gmns != null && gmns.isUndirected(row)) {
        rows.runsBothWays();
      }
      for (int i = 0; i < endPoints.size(); i++) {
        endPoints.get(i).addRow(row);
      }
    }
  }

  private Crs statedCrs() throws InputException {
    Path prj = file.sideFile(".prj");
    if (!crs.isUnknown()) {
      return crs;
    } else if (gmns != null && !gmns.crs().isUnknown()) {
      return gmns.crs();
    } else if (shapes.srid() > 0) {
      return reading.statedCrs("EPSG:" + shapes.srid(), file.name());
    }
    // GDAL writes a .prj beside a table on request. One beside a Shapefile is that file's.
    boolean own = prj != null && lineColumn >= 0 && file.sideFile(".shp") == null;
    return prj != null && own
        ? reading.statedCrs(InputFile.of(prj).headText(), file.name())
        : Crs.UNKNOWN;
  }

  private int placeStates(EdgeGraph graph, EdgeList states, int count) throws InputException {
    checkLinesAboveHeader(graph.builder());
    Optional<Path> given = reading.options().get(ReadOptions.NODES);
    InputFile nodes =
        given.isPresent() ? InputFile.of(given.get()) : gmns == null ? null : gmns.find("node");
    int all =
        nodes == null
            ? count
            : Math.max(
                count, new NodeTable(nodes, reading, graph.builder()).readInto(graph.drawing()));
    try {
      for (PointCells end : endPoints) {
        end.check(file);
      }
    } catch (InputException e) {
      reading.refusePlaces(String.valueOf(e.getMessage()));
    }
    for (int row = 0; row < states.size() && !endPoints.isEmpty(); row++) {
      for (int i = 0; i < endPoints.size() && states.tail(row) >= 0; i++) {
        PointCells end = endPoints.get(i);
        graph
            .drawing()
            .place(
                i == 0 ? states.tail(row) : states.head(row),
                end.x.coordinate(row),
                end.y.coordinate(row));
      }
    }
    Crs settled = graph.locate(states);
    if (gmns != null) {
      gmns.applyUnits(graph, states, settled);
    }
    return all;
  }

  /** Sorting a sheet with its header leaves rows above it. */
  private void checkLinesAboveHeader(GraphBuilder builder) {
    table.above.forEach(
        (line, cells) -> {
          if (ends != null
              && (builder.findState(cells.get(ends.tail())) >= 0
                  || builder.findState(cells.get(ends.head())) >= 0)) {
            reading.unclear(
                file.error(
                    line,
                    "this looks like an edge, but stands above the header; move it below, or delete it"));
          }
        });
  }
}
