package org.paretopath.formats.internal.shapefile;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Graph;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.edges.EdgeRows;
import org.paretopath.network.geo.Shape;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.options.Option;

/** Reads a .shp file with the files beside it, or the same from a zip archive. */
public final class ShapefileReader implements GraphReader {
  @Override
  public String format() {
    return "Shapefile";
  }

  @Override
  public List<String> extensions() {
    return List.of(".shp", ".shz", ".dbf", ".shx");
  }

  @Override
  public Set<Option<?>> options() {
    return GraphReader.ofRows(ReadOptions.COLUMNS, ReadOptions.JOIN, ReadOptions.LAYER);
  }

  @Override
  public boolean recognizes(InputFile file) {
    boolean archive =
        file.startsWith("PK\3\4") && (file.hasExtension(".zip") || file.hasExtension(".shz"));
    return archive || file.startsWith("\0\0\47\n");
  }

  @Override
  public Graph read(List<InputFile> files, Reading reading) throws IOException {
    // A pattern such as roads.* names the side files too.
    List<InputFile> main =
        files.stream()
            .filter(
                file ->
                    !file.baseName()
                        .matches(".*\\.(cpg|dbf|prj|qix|qmd|qpj|sbn|sbx|shx|shp\\.xml)"))
            .toList();
    if (main.isEmpty()) {
      throw files.get(0).error("this is a side file; name the .shp file");
    }
    InputFile file = InputFile.only(main, "a Shapefile");
    try (var parts = new ShapefileParts(file, reading)) {
      List<Shape> shapes = ShpFile.read(parts, file);
      try (var table = new DbfFile(parts, file, reading)) {
        EdgeRows rows = EdgeRows.ofLayer(file, reading, table.names());
        var feature = new Row(file);
        for (int i = 0; i < shapes.size(); i++) {
          if (table.next(feature, i + 1L)) {
            rows.add(feature, shapes.get(i));
          } else {
            reading.note("features that the .dbf marks as deleted are left out");
          }
        }
        table.checkCount(shapes.size());
        return rows.toGraph(crs(parts, file, reading));
      }
    }
  }

  private static Crs crs(ShapefileParts parts, InputFile file, Reading reading) throws IOException {
    String wkt = parts.text(".prj");
    if (wkt.isEmpty()) {
      reading.note(parts.name(".prj") + " is missing or empty");
    }
    return reading.statedCrs(wkt, file.name());
  }
}
