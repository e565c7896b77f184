package org.paretopath.formats.internal.csv;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.WellKnown;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.edges.EdgeGraph;
import org.paretopath.network.geo.Polylines;
import org.paretopath.network.geo.Shape;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.LengthUnit;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.WholeNumbers;

/**
 * The tables that GMNS keeps beside its links: node.csv, geometry.csv, config.csv, use_group.csv
 * and movement.csv.
 */
final class GmnsFiles {
  private final List<InputFile> files;
  private final Reading reading;
  private final Map<String, String> config = new HashMap<>();
  private final Map<String, Shape> shapes = new HashMap<>();
  private final int geometryId;
  private final int dirFlag;
  private final int directed;
  private final WellKnown text = new WellKnown();
  private boolean hasShape;
  private Crs crs = Crs.UNKNOWN;

  /** Takes the file of links and any others that the user named. */
  GmnsFiles(List<InputFile> files, List<String> header, Reading reading) throws InputException {
    this.files = files;
    this.reading = reading;
    geometryId = ColumnNames.find(header, "geometryid");
    dirFlag = ColumnNames.find(header, "dirflag");
    directed = ColumnNames.find(header, "directed");
    readConfig();
    readUseGroups();
    if (geometryId >= 0) {
      readGeometry();
    }
  }

  static boolean isSideFile(InputFile file) {
    return Stream.of("node", "geometry", "config", "movement", "use_group")
        .anyMatch(name -> is(file, name));
  }

  /** Whether a file is named as one of the tables of a network. */
  static boolean is(InputFile file, String table) {
    return file.baseName().matches("(.*[\\W_])?" + table + "s?([\\W_].*)?\\.(csv|tsv|txt)");
  }

  /** Finds a table among the arguments, or beside the links with "link" in their name replaced. */
  @Nullable InputFile find(String table) throws InputException {
    return find(files, table, reading);
  }

  static @Nullable InputFile find(List<InputFile> files, String table, Reading reading)
      throws InputException {
    for (InputFile file : files.subList(1, files.size())) {
      if (is(file, table)) {
        return file;
      }
    }
    Path links = files.get(0).path();
    String name = String.valueOf(links.getFileName()).replaceFirst("(?i)link", table);
    for (String spelled : List.of(name, name.replaceFirst("\\.gz$", ""), name + ".gz")) {
      if (is(files.get(0), "link") && Files.isRegularFile(links.resolveSibling(spelled))) {
        reading.note(links.resolveSibling(spelled) + " is read with the links");
        return InputFile.of(links.resolveSibling(spelled));
      }
    }
    return null;
  }

  private void readConfig() throws InputException {
    try (Table table = open("config", "crs", "longlength", "datasetname", "speed", "shortlength")) {
      Row row = table == null ? null : table.next();
      for (int column = 0;
          table != null && row != null && column < table.header().size();
          column++) {
        config.put(ColumnNames.normalized(table.header().get(column)), row.text(column));
      }
    }
    crs = reading.statedCrs(config.getOrDefault("crs", ""), files.get(0).name());
  }

  private void readUseGroups() throws InputException {
    try (Table table = open("use_group", "usegroup")) {
      for (Row row = table == null ? null : table.next();
          table != null && row != null;
          row = table.next()) {
        reading
            .uses()
            .defineGroup(
                row.cell(ColumnNames.find(table.header(), "usegroup")),
                row.cell(ColumnNames.find(table.header(), "uses")));
      }
    }
  }

  private void readGeometry() throws InputException {
    try (Table table = open("geometry", "geometryid")) {
      if (table != null) {
        int id = ColumnNames.find(table.header(), "geometryid");
        int line = ColumnNames.geometry(table.header());
        for (Row row = table.next(); row != null; row = table.next()) {
          shapes.put(WholeNumbers.plain(row.cell(id)), text.parse(row.cell(line)));
        }
      }
    }
  }

  private @Nullable Table open(String table, String... columns) throws InputException {
    InputFile file = find(table);
    return file == null || file.headText().isBlank()
        ? null
        : Table.open(
            file,
            reading,
            row -> ColumnNames.find(row, columns) >= 0,
            "the header is not that of GMNS");
  }

  Crs crs() {
    return crs;
  }

  /** Returns a link's own shape or else that of its geometry_id, from its tail to its head. */
  Shape shape(Row link, Shape own) {
    Shape shape =
        own.kind() == Shape.Kind.EMPTY && geometryId >= 0
            ? shapes.getOrDefault(WholeNumbers.plain(link.cell(geometryId)), own)
            : own;
    hasShape = shape.kind() != Shape.Kind.EMPTY;
    return WholeNumbers.plain(link.cell(dirFlag)).equals("-1")
        ? new Shape(shape.kind(), Polylines.reversed(shape.xy()), Shape.EMPTY.z(), shape.fault())
        : shape;
  }

  /**
   * A dir_flag of 0 says that a link is undirected or has no geometry. Asked after {@link #shape}.
   */
  boolean isUndirected(Row link) {
    if (!WholeNumbers.plain(link.cell(dirFlag)).equals("0")
        || !link.isEmpty(directed)
        || !reading.role("dir_flag").isEmpty()) {
      return false;
    }
    if (!hasShape && !reading.options().is(ReadOptions.UNDIRECTED)) {
      reading.unclear(
          "dir_flag",
          link.error(
              "a dir_flag of 0 may mean both directions, or only that there is no geometry; fill in directed, or say "
                  + ReadOptions.TREAT
                  + " dir_flag=none for one way, or "
                  + ReadOptions.TREAT
                  + " dir_flag=1,-1//0 for both"));
    }
    return hasShape;
  }

  /**
   * Names the units. Published networks declare miles and give feet, so the places are asked too.
   */
  void applyUnits(EdgeGraph graph, EdgeList ends, Crs settled) {
    LengthUnit declared = LengthUnit.in(config.getOrDefault("longlength", ""));
    LengthUnit fitting = graph.lengths(ends, declared).fittingUnit(settled);
    if (fitting != null) {
      // GMNS makes the length optional.
      graph.measureMissingLengths(ends, fitting);
    }
    if (declared != null && fitting != null && fitting != declared) {
      reading.note(
          "config.csv gives lengths in %s, but they fit the coordinates in %s"
              .formatted(declared.symbol, fitting.symbol));
    }
    if (declared != null) {
      graph.unit("length", (fitting == null ? declared : fitting).symbol);
    }
    if (!config.getOrDefault("currency", "").isEmpty()) {
      graph.unit("toll", config.getOrDefault("currency", ""));
    }
  }
}
