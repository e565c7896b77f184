package org.paretopath.formats.internal.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Graph;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.edges.EdgeRows;
import org.paretopath.network.geo.Shape;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;

/**
 * Takes the names of the properties from the first features, and then reads all. If a later one has
 * another property, the rest of that pass only collects names, and the file is read once more.
 */
final class GeoJsonLayer extends GeoJson {
  private static final int MAX_PROPERTIES = 1000;
  private static final int SAMPLE = 1000;

  private final InputFile file;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Row row;
  private final List<String> ids = new ArrayList<>();
  private boolean keepsIds;

  /** Null while only names are collected. */
  private @Nullable EdgeRows rows;

  private GeoJsonLayer(InputFile file) {
    super(file);
    this.file = file;
    row = new Row(file);
  }

  static Graph read(InputFile file, Reading reading) throws IOException {
    file.countFeatures();
    Charset stated = reading.options().get(ReadOptions.ENCODING).orElse(null);
    var layer = new GeoJsonLayer(file);
    layer.read(file.text(stated), SAMPLE);
    EdgeRows rows;
    do {
      rows = EdgeRows.ofLayer(file, reading, List.copyOf(layer.columns.keySet()));
      layer.rows = rows;
      layer.keepsIds = reading.options().is(ReadOptions.DETAILS);
      layer.ids.clear();
      layer.row.reset(1);
      layer.read(file.text(stated), Long.MAX_VALUE);
    } while (layer.rows == null);
    rows.keepIds("id", layer.ids);
    return rows.toGraph(
        layer.crs().isEmpty() ? Crs.WGS84 : reading.statedCrs(layer.crs(), file.name()));
  }

  /**
   * Converters from OpenStreetMap keep a way's tags in an object, whose members count as
   * properties.
   */
  @Override
  protected void properties(JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      return;
    }
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && name.equals("tags")) {
        properties(json);
      } else if (value.isNumeric()) {
        row.setNumber(column(name), json.getText());
      } else {
        row.setText(
            column(name),
            value == JsonToken.VALUE_NULL
                ? ""
                : value == JsonToken.START_ARRAY ? list(json) : json.getText());
        json.skipChildren();
      }
    }
  }

  /** Spells an array as OSMnx does in other formats. */
  private static String list(JsonParser json) throws IOException {
    var members = new StringJoiner(", ", "[", "]");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      members.add("'" + json.getText() + "'");
      json.skipChildren();
    }
    return members.toString();
  }

  private int column(String name) throws InputException {
    Integer column = columns.get(name);
    if (column != null) {
      return column;
    } else if (columns.size() == MAX_PROPERTIES) {
      throw file.error(number(), "a layer can have at most " + MAX_PROPERTIES + " properties");
    }
    rows = null;
    columns.put(name, columns.size());
    return columns.size() - 1;
  }

  @Override
  protected void feature(List<Shape> members) throws InputException {
    if (rows != null) {
      rows.add(row, Shape.of(members));
      if (keepsIds) {
        ids.add(lastId);
      }
    }
    row.reset(number() + 1);
  }
}
