package org.paretopath.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretopath.formats.internal.raster.TiffWriter;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Grid;
import org.paretopath.io.AtomicFile;
import org.paretopath.network.raster.Georeference;

/**
 * A {@code .geojson} or {@code .csv} file for an {@link EdgeLayer}, or a {@code .tif} for a
 * raster's usage.
 */
public final class LayerFile {
  private static final JsonFactory JSON = new JsonFactory();

  private final Path path;
  private final boolean geoJson;
  private final boolean tiff;

  /** Takes the format from the name, or throws with a message for the user. */
  public LayerFile(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    this.path = path;
    geoJson = name.endsWith(".geojson");
    tiff = name.endsWith(".tif") || name.endsWith(".tiff");
    if (!geoJson && !tiff && !name.endsWith(".csv")) {
      throw new IllegalArgumentException(
          path + ": a layer's name ends in .geojson or .csv, and a raster's usage may end in .tif");
    }
  }

  /** Fails if an output is one of these inputs. */
  public static void refuseInputs(Path output, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new IllegalArgumentException(
            output + " is an input; choose another name for the output");
      }
    }
  }

  /** Returns a pattern for how such a file begins, so that no file of another kind is replaced. */
  public String start() {
    return tiff
        ? TiffWriter.START
        : geoJson ? "\\{\"type\":\"FeatureCollection\"" : "edge,from,to,";
  }

  /** Fails before any search if the format cannot show a graph. */
  public void check(Graph graph) {
    if (tiff && graph.grid().isEmpty()) {
      throw new IllegalArgumentException(
          path + ": only a raster has cells to count; write a .geojson or .csv");
    }
    if (geoJson && graph.geometry().filter(Geometry::isGeographic).isEmpty()) {
      throw new IllegalArgumentException(
          path + ": GeoJSON needs longitudes and latitudes, and this graph has none; write a .csv");
    }
  }

  /** Writes a layer whole or not at all. */
  public void write(EdgeLayer layer) throws IOException {
    check(layer.graph());
    Usage usage = layer.usage();
    if (!tiff) {
      AtomicFile.write(
          path, geoJson ? out -> writeGeoJson(layer, out) : out -> writeCsv(layer, out));
    } else if (usage == null) {
      throw new IllegalArgumentException(
          path + ": a .tif holds usage alone; write a .geojson or .csv");
    } else {
      AtomicFile.write(path, out -> writeTiff(layer.graph(), usage, out));
    }
  }

  private static void writeTiff(Graph graph, Usage usage, OutputStream out) throws IOException {
    Grid grid = graph.grid().orElseThrow();
    List<TiffWriter.Surface> bands =
        List.of(
            new TiffWriter.Surface(
                "routes",
                cell -> grid.isOpen(cell) ? usage.cells.routes(cell) : TiffWriter.NO_DATA),
            new TiffWriter.Surface(
                "trips", cell -> grid.isOpen(cell) ? usage.cells.trips(cell) : TiffWriter.NO_DATA));
    TiffWriter.write(Georeference.of(graph), bands.subList(0, usage.weighsTrips() ? 2 : 1), out);
  }

  private static void writeCsv(EdgeLayer layer, OutputStream out) throws IOException {
    List<EdgeLayer.Column> columns = layer.columns();
    boolean drawn = layer.graph().geometry().isPresent();
    // GDAL and QGIS take a column of this name for the geometry.
    writeRow(
        columns.stream().map(EdgeLayer.Column::name), drawn ? Stream.of("WKT") : Stream.of(), out);
    for (int edge : layer.edges()) {
      writeRow(
          columns.stream().map(column -> column.value().apply(edge)),
          drawn ? Stream.of(RouteLine.wkt(layer.line(edge))) : Stream.of(),
          out);
    }
  }

  private static void writeRow(Stream<?> cells, Stream<?> line, OutputStream out)
      throws IOException {
    out.write(
        Stream.concat(cells, line)
            .map(
                cell ->
                    cell instanceof BigDecimal number
                        ? number.toPlainString()
                        : CsvCell.of(cell.toString()))
            .collect(Collectors.joining(",", "", "\n"))
            .getBytes(UTF_8));
  }

  private static void writeGeoJson(EdgeLayer layer, OutputStream out) throws IOException {
    List<EdgeLayer.Column> columns = layer.columns();
    JsonGenerator json = JSON.createGenerator(out).setPrettyPrinter(new FeatureLines());
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    if (!layer.graph().attribution().isEmpty()) {
      json.writeStringField("attribution", layer.graph().attribution());
    }
    json.writeArrayFieldStart("features");
    long count = 0;
    for (int edge : layer.edges()) {
      json.writeStartObject();
      json.writeStringField("type", "Feature");
      // Without it GDAL may take a property "id", which both directions share, for the feature's
      // own.
      json.writeNumberField("id", count++);
      json.writeObjectFieldStart("properties");
      for (EdgeLayer.Column column : columns) {
        json.writeFieldName(column.name());
        writeValue(json, column.value().apply(edge));
      }
      json.writeEndObject();
      json.writeFieldName("geometry");
      RouteLine.write(json, layer.line(edge), false);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  /** Writes a column's value as JSON. */
  public static void writeValue(JsonGenerator json, Object value) throws IOException {
    if (value instanceof BigDecimal number) {
      json.writeNumber(number.toPlainString());
    } else {
      json.writeString(value.equals("") ? null : value.toString());
    }
  }
}
