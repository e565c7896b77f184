package org.paretopath.formats.internal.raster;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Grid;
import org.paretopath.network.raster.Georeference;
import org.paretopath.network.raster.RasterFile;

/** Costs from a GeoTIFF of one band. */
final class CostTiff {
  private CostTiff() {}

  static RasterFile read(InputFile file, String name) throws IOException {
    if (file.isCompressed() || !Files.isRegularFile(file.path())) {
      throw file.error("a GeoTIFF is read from a plain file; unpack or save it first");
    }
    try (var band = new Band(file.path())) {
      if (band.isPicture()) {
        throw file.error(
            "it has several bands; give each cost a file, with gdal_translate -b 1 "
                + file.name()
                + " first.tif");
      }
      Grid.checkSize(band.height, band.width);
      Georeference place = new GeoKeys(band).place(file);
      return new RasterFile(file, name, place, band.cells());
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw file.error(
          "no costs can be read from this file (%s); if GDAL reads it, rewrite it with gdal_translate -ot Float32 %s mended.tif"
              .formatted(Objects.requireNonNullElse(e.getMessage(), "it is damaged"), file.name()));
    }
  }
}
