package org.paretopath.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** The formats of results. */
public enum OutputFormat {
  TABLE,
  JSON,
  CSV,
  GEOJSON,
  NONE;

  /**
   * Starts the output of results on this graph.
   *
   * @throws IllegalArgumentException if the graph lacks what the format needs
   */
  ResultWriter open(Graph graph, OutputStream out, Layout layout) throws IOException {
    return switch (this) {
      case TABLE -> new TableWriter(graph, out, layout);
      case JSON -> new JsonWriter(graph, out, layout, false);
      case NONE -> ResultWriter.NONE;
      case CSV -> new CsvWriter(graph, out, layout);
      case GEOJSON -> new GeoJsonWriter(graph, degrees(graph), out, layout);
    };
  }

  private static Geometry degrees(Graph graph) {
    String need = "GeoJSON needs longitudes and latitudes, and this graph ";
    Geometry geometry =
        graph
            .geometry()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        need + "has no coordinates; add its .co or _node.tntp file, or --nodes"));
    if (!geometry.isGeographic()) {
      throw new IllegalArgumentException(
          need
              + "has planar coordinates"
              + (graph.grid().isPresent() ? "; name their system with --crs" : ""));
    }
    return geometry;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
