package org.paretopath.formats.internal.raster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Graph;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.raster.Georeference;
import org.paretopath.network.raster.RasterFile;
import org.paretopath.network.raster.RasterGraph;
import org.paretopath.network.reading.Reading;
import org.paretopath.options.Option;

/** Cost rasters: a GeoTIFF or an Esri ASCII grid for each layer. */
public final class RasterReader implements GraphReader {
  /** A grid without a system, whose cells are smaller than this, may well be in degrees. */
  private static final double FINE_DEGREES = 0.1;

  /** A cell is square if its sides differ by no more than this share. */
  private static final double SQUARE = 1e-6;

  @Override
  public String format() {
    return "raster";
  }

  @Override
  public List<String> extensions() {
    return List.of(".tif", ".tiff", ".asc");
  }

  @Override
  public Set<Option<?>> options() {
    return Set.of(ReadOptions.NEIGHBOURS, ReadOptions.CRS);
  }

  @Override
  public boolean recognizes(InputFile file) {
    return isTiff(file) || AsciiGrid.HEADER.matcher(file.headText()).lookingAt();
  }

  private static boolean isTiff(InputFile file) {
    return Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(file::startsWith);
  }

  @Override
  public Graph read(List<InputFile> files, Reading reading) throws IOException {
    if (reading.options().has(ReadOptions.ALLOW_NEGATIVE)
        || reading.options().has(ReadOptions.BATTERY)) {
      throw reading.error(
          "%s and %s do not apply to raster files, where a negative cell would make a loop that gains"
              .formatted(ReadOptions.ALLOW_NEGATIVE, ReadOptions.BATTERY));
    }
    for (Option<?> option :
        List.of(
            ReadOptions.TURNS,
            ReadOptions.TREAT,
            ReadOptions.DELIMITER,
            ReadOptions.DECIMAL_MARK)) {
      if (reading.options().has(option)) {
        throw reading.error(option + " does not apply to raster files");
      }
    }
    Crs given = reading.givenCrs();
    List<CompletableFuture<RasterFile>> pending = new ArrayList<>();
    for (InputFile file : files) {
      pending.add(CompletableFuture.supplyAsync(() -> read(file, reading)));
    }
    List<RasterFile> layers = new ArrayList<>();
    for (CompletableFuture<RasterFile> layer : pending) {
      layers.add(placed(await(layer), reading));
    }
    if (given.isUnknown() && layers.stream().allMatch(layer -> layer.place().stated().isEmpty())) {
      doubtDegrees(layers.get(0), reading);
    }
    return RasterGraph.of(layers, reading);
  }

  private static RasterFile await(CompletableFuture<RasterFile> layer) throws IOException {
    try {
      return layer.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw Objects.requireNonNull(failure.getCause());
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private RasterFile read(InputFile file, Reading reading) {
    String name =
        file.label().isEmpty()
            ? String.valueOf(file.path().getFileName())
                .replaceFirst("(?i)(?<=.)(\\.[^.]+)(\\.gz)?$", "")
            : file.label();
    try {
      if (!recognizes(file)) {
        throw file.error("this is neither a GeoTIFF nor an ASCII grid, whose first line has ncols");
      }
      return isTiff(file) ? CostTiff.read(file, name) : AsciiGrid.read(file, name, reading);
    } catch (IOException | IllegalArgumentException e) {
      throw new UncheckedIOException(file.error(e));
    }
  }

  /**
   * Settles a file's system. Routes between cells do without one, so one that is not known passes.
   */
  private static RasterFile placed(RasterFile file, Reading reading) throws InputException {
    Georeference place = file.place();
    if (reading.options().has(ReadOptions.CRS)) {
      String crs =
          reading.givenCrs().isOnEarth()
              ? reading.options().get(ReadOptions.CRS).orElseThrow()
              : "";
      place = place.in(crs, crs);
    }
    try {
      if (!place.crs().isEmpty()
          && (place.crs().matches("(?s)GEOGC.*") || Crs.parse(place.crs()).isAngular())) {
        throw inDegrees(file, "its cells are in degrees, and so not square on the ground");
      }
      place.system();
    } catch (IllegalArgumentException unknown) {
      if (reading.options().has(ReadOptions.CRS)) {
        throw file.source().error(ReadOptions.CRS + ": " + unknown.getMessage());
      }
      reading.note(file.source().name() + ": " + unknown.getMessage());
      place = place.in("", place.stated());
    }
    return new RasterFile(file.source(), file.name(), place, file.cells());
  }

  private static void doubtDegrees(RasterFile file, Reading reading) {
    Georeference place = file.place();
    double bottom = place.top() - place.size() * place.rows();
    if (place.size() < FINE_DEGREES
        && Earth.contains(place.top(), place.left())
        && Earth.contains(bottom, place.left())) {
      reading.unclear(
          inDegrees(
              file,
              "it names no coordinate system, and its cells seem to be in degrees; if they are not, say "
                  + ReadOptions.CRS
                  + " planar"));
    }
  }

  /** Suggests the UTM zone of the raster's middle. */
  private static InputException inDegrees(RasterFile file, String cause) {
    Georeference place = file.place();
    double[] middle = place.centre(place.rows() / 2 * place.columns() + place.columns() / 2);
    int zone = Math.floorMod((int) Math.floor((middle[0] + 180) / 6), 60) + 1;
    long metres = Math.max(1, Math.round(Earth.metres(0, 0, Math.min(1, place.size()), 0)));
    return file.source()
        .error(
            "%s; reproject it with gdalwarp %s-t_srs EPSG:%s -tr %4$s %4$s %5$s mended.tif"
                .formatted(
                    cause,
                    place.crs().isEmpty() ? "-s_srs EPSG:4326 " : "",
                    (middle[1] < 0 ? 32700 : 32600) + zone,
                    metres,
                    file.source().name()));
  }

  /** Returns where cells lie that are square and upright, and refuses all others. */
  static Georeference square(
      InputFile file, int rows, int columns, double[] affine, String crs, String stated)
      throws InputException {
    double width = affine[1];
    if (!Arrays.stream(affine).allMatch(Double::isFinite) || width == 0) {
      throw file.error("its cells have no size or place");
    }
    // Cells in degrees are refused later, with the command that mends both.
    boolean inDegrees = crs.equals(Crs.WGS84.name());
    if (!inDegrees
        && (affine[2] != 0
            || affine[4] != 0
            || width < 0
            || Math.abs(affine[5] / width + 1) > SQUARE)) {
      String size = Georeference.plain(Math.hypot(width, affine[4]));
      throw file.error(
          "its cells are not square, or its rows do not run from north to south; mend it with gdalwarp -tr %1$s %1$s %2$s mended.tif"
              .formatted(size, file.name()));
    }
    return new Georeference(rows, columns, affine[0], affine[3], width, crs, stated);
  }
}
