package org.paretopath.formats.internal.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.WellKnown;
import org.paretopath.graph.Graph;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.edges.EdgeRows;
import org.paretopath.network.edges.LayerChoice;
import org.paretopath.network.geo.Shape;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** The tables of a GeoPackage, as OGC 12-128 defines them. The file is never written to. */
final class GeoPackage {
  private static final Pattern MAY_HOLD_LINES =
      Pattern.compile("(?i)(multi)?(linestring|curve)|compoundcurve|geometry(collection)?");
  private static final String ENDLESS =
      "the layer is a view that takes far more than the file holds; save it as a table with ogr2ogr";
  private static final int HEADER_BYTES = 8;
  private static final int EMPTY_FLAG = 0x10;

  /** The size of the envelope before a shape, by its code in the flags. */
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  /**
   * A view is a program, which may never end. Honest ones take a few steps for each stored byte.
   */
  private static final int STEPS_PER_BYTE = 20;

  private static final int STEPS_PER_CHECK = 100_000;
  private static final int FREE_CHECKS = 100;

  private final WellKnown shapes = new WellKnown();
  private final Connection database;
  private final InputFile file;
  private final Reading reading;

  private record Layer(String table, String geometry, int system) {}

  private record Column(String name, String type) {}

  private GeoPackage(Connection database, InputFile file, Reading reading) {
    this.database = database;
    this.file = file;
    this.reading = reading;
  }

  static Graph read(Path path, boolean isCopy, InputFile file, Reading reading) throws IOException {
    var config = new SQLiteConfig();
    config.setReadOnly(!isCopy);
    // While QGIS has the file open, its latest edits are in the log beside it. Otherwise SQLite
    // must not try to create that log, which it cannot in a read-only folder.
    Path log = path.resolveSibling(path.getFileName() + "-wal");
    boolean open = Files.exists(log);
    long bytes = Files.size(path) + (open ? Files.size(log) : 0);
    String url =
        "jdbc:sqlite:" + path.toUri().toASCIIString() + (open || isCopy ? "" : "?immutable=1");
    try (Connection database = config.createConnection(url)) {
      limit(database, bytes);
      return new GeoPackage(database, file, reading).readLayer(bytes);
    } catch (SQLException e) {
      String message = String.valueOf(e.getMessage());
      throw file.error(
          message.contains("no such table: gpkg_")
              ? "this SQLite database is no GeoPackage; export its lines as one"
              : message.contains("SQLITE_INTERRUPT")
                  ? ENDLESS
                  : "the GeoPackage cannot be read: " + message);
    }
  }

  private static void limit(Connection database, long bytes) throws SQLException {
    database
        .unwrap(SQLiteConnection.class)
        .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, (int) Math.min(Integer.MAX_VALUE, bytes));
    ProgressHandler.setHandler(
        database,
        STEPS_PER_CHECK,
        new ProgressHandler() {
          private long checksLeft = FREE_CHECKS + bytes * STEPS_PER_BYTE / STEPS_PER_CHECK;

          @Override
          protected int progress() {
            return checksLeft-- > 0 ? 0 : 1;
          }
        });
  }

  private Graph readLayer(long bytes) throws SQLException, InputException {
    Layer layer = pickLayer();
    List<Column> columns = new ArrayList<>();
    String key = "";
    String keyName = "";
    List<String> keys = new ArrayList<>();
    try (PreparedStatement query =
        database.prepareStatement("SELECT name, type, pk FROM pragma_table_xinfo(?)")) {
      query.setString(1, layer.table);
      ResultSet found = query.executeQuery();
      while (found.next()) {
        if (found.getInt(3) > 0 && key.isEmpty()) {
          keyName = found.getString(1);
          key = quoted(keyName);
        } else if (!found.getString(1).equalsIgnoreCase(layer.geometry)) {
          columns.add(new Column(found.getString(1), found.getString(2).toUpperCase(Locale.ROOT)));
        }
      }
    }
    EdgeRows rows = EdgeRows.ofLayer(file, reading, columns.stream().map(Column::name).toList());
    var select =
        new StringJoiner(
            ", ",
            "SELECT ",
            " FROM " + quoted(layer.table) + (key.isEmpty() ? "" : " ORDER BY " + key));
    select.add(key.isEmpty() ? "0" : key).add(quoted(layer.geometry));
    columns.forEach(column -> select.add(quoted(column.name)));
    try (Statement query = database.createStatement()) {
      ResultSet found = query.executeQuery(select.toString());
      var feature = new Row(file);
      // A join may repeat what is stored, but not a hundred times.
      long room = 100 * bytes;
      while (found.next()) {
        feature.reset(key.isEmpty() ? rows.size() + 1L : found.getLong(1));
        for (int cell = 0; cell < columns.size(); cell++) {
          set(feature, cell, columns.get(cell).type, found.getObject(cell + 3));
        }
        byte[] blob = found.getBytes(2);
        room -= 100 + (blob == null ? 0 : blob.length);
        if (room < 0) {
          throw file.error(ENDLESS);
        }
        rows.add(feature, shape(blob));
        if (!key.isEmpty() && reading.options().is(ReadOptions.DETAILS)) {
          keys.add(String.valueOf(found.getString(1)));
        }
      }
    }
    rows.keepIds(keyName, keys);
    return rows.toGraph(crs(layer));
  }

  private static String quoted(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  private Layer pickLayer() throws SQLException, InputException {
    Map<String, Layer> layers = new LinkedHashMap<>();
    List<String> ofLines = new ArrayList<>();
    try (Statement query = database.createStatement()) {
      ResultSet found =
          query.executeQuery(
              "SELECT table_name, column_name, srs_id,"
                  + " geometry_type_name FROM gpkg_geometry_columns");
      while (found.next()) {
        layers.put(
            found.getString(1), new Layer(found.getString(1), found.getString(2), found.getInt(3)));
        if (MAY_HOLD_LINES.matcher(String.valueOf(found.getString(4))).matches()) {
          ofLines.add(found.getString(1));
        }
      }
    }
    return Objects.requireNonNull(
        layers.get(LayerChoice.pick(List.copyOf(layers.keySet()), ofLines, file, reading)));
  }

  private static void set(Row feature, int cell, String type, @Nullable Object value) {
    if (value instanceof Number number && type.equals("BOOLEAN")) {
      feature.setText(cell, String.valueOf(number.intValue() != 0));
    } else if (value instanceof Double number && type.equals("FLOAT")) {
      // SQLite widens the 32 bits of a FLOAT, which turns 0.1 into 0.10000000149.
      boolean narrow = number.floatValue() == number;
      feature.setNumber(cell, narrow ? Float.toString(number.floatValue()) : number.toString());
    } else if (value instanceof Number) {
      feature.setNumber(cell, value.toString());
    } else if (value != null) {
      feature.setText(cell, value instanceof String text ? text : "(binary)");
    }
  }

  private Shape shape(byte @Nullable [] blob) {
    if (blob == null) {
      return Shape.EMPTY;
    }
    int envelope = blob.length < HEADER_BYTES ? ENVELOPE_BYTES.length : (blob[3] >> 1) & 7;
    if (envelope >= ENVELOPE_BYTES.length || blob[0] != 'G' || blob[1] != 'P') {
      return Shape.damaged("lacks the header of a GeoPackage shape");
    }
    int start = Math.min(blob.length, HEADER_BYTES + ENVELOPE_BYTES[envelope]);
    return (blob[3] & EMPTY_FLAG) != 0
        ? Shape.EMPTY
        : shapes.parse(Arrays.copyOfRange(blob, start, blob.length));
  }

  private Crs crs(Layer layer) throws SQLException {
    String definition = "";
    try (PreparedStatement query =
        database.prepareStatement(
            "SELECT organization, organization_coordsys_id, definition"
                + " FROM gpkg_spatial_ref_sys WHERE srs_id = ?")) {
      query.setInt(1, layer.system);
      ResultSet found = query.executeQuery();
      // The systems 0 and -1 are the undefined ones, and so is GDAL's "Undefined SRS".
      if (layer.system > 0 && found.next()) {
        String code = found.getString(1) + ":" + found.getInt(2);
        String wkt = String.valueOf(found.getString(3));
        boolean described = wkt.contains("[") && !wkt.contains("Undefined SRS");
        definition =
            code.matches("(?i)(epsg|esri):.*") && (!described || Crs.isKnown(code))
                ? code
                : described ? wkt : "";
      }
    }

    return reading.statedCrs(definition, file.name());
  }
}
