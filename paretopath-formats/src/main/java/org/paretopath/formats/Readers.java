package org.paretopath.formats;

import java.util.List;
import org.paretopath.formats.internal.csv.TableReader;
import org.paretopath.formats.internal.dimacs.DimacsReader;
import org.paretopath.formats.internal.geojson.GeoJsonReader;
import org.paretopath.formats.internal.geopackage.GeoPackageReader;
import org.paretopath.formats.internal.graphml.GraphMlReader;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.osm.OsmReader;
import org.paretopath.formats.internal.raster.RasterReader;
import org.paretopath.formats.internal.shapefile.ShapefileReader;
import org.paretopath.formats.internal.tntp.TntpReader;

/** The list of readers, and the choice among them. */
final class Readers {
  private Readers() {}

  /** Content decides before the extension does, and an earlier reader before a later one. */
  static GraphReader of(List<InputFile> files) {
    InputFile first = files.get(0);
    for (InputFile file : files) {
      // A pattern such as roads.* lists a Shapefile's side files first.
      first = file.hasExtension(".shp") ? file : first;
    }
    List<GraphReader> readers =
        List.of(
            new RasterReader(),
            new GeoPackageReader(),
            new ShapefileReader(),
            new GeoJsonReader(),
            new OsmReader(),
            new GraphMlReader(),
            new TntpReader(),
            new DimacsReader(),
            new TableReader());
    for (GraphReader reader : readers) {
      if (reader.recognizes(first)) {
        return reader;
      }
    }
    for (GraphReader reader : readers) {
      for (String extension : reader.extensions()) {
        if (first.hasExtension(extension)) {
          return reader;
        }
      }
    }
    return new TableReader();
  }
}
