package org.paretopath.formats.internal.geojson;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Reading;
import org.paretopath.options.Option;

/** Reads a FeatureCollection, or features one after another as in GeoJSON text sequences. */
public final class GeoJsonReader implements GraphReader {
  @Override
  public String format() {
    return "GeoJSON";
  }

  @Override
  public List<String> extensions() {
    return List.of(".geojson", ".geojsonl", ".geojsons");
  }

  @Override
  public Set<Option<?>> options() {
    return GraphReader.ofRows(ReadOptions.COLUMNS, ReadOptions.JOIN);
  }

  @Override
  public boolean recognizes(InputFile file) {
    String text = file.headText().stripLeading();
    return (text.startsWith("{") || text.startsWith("["))
        && !text.contains("\"geometryType\"")
        && (text.contains("\"Feature") || text.contains("\"coordinates\""));
  }

  @Override
  public Graph read(List<InputFile> files, Reading reading) throws IOException {
    return GeoJsonLayer.read(InputFile.only(files, "GeoJSON"), reading);
  }
}
