package org.paretopath.formats.internal.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.paretopath.formats.InputException;
import org.paretopath.network.elevation.Ground;
import org.paretopath.network.text.Texts;

/** Heights from a GeoTIFF of one band. */
final class GeoTiff {
  /** By a pattern for its spellings, how many metres a unit is. */
  private static final Map<String, Double> UNITS =
      Map.of(
          "(m|met(er|re)s?)( ?\\(?(above.*|a\\.?s\\.?l.*|n[a-z]{1,3}))?",
          1.0,
          "dm|decimet(er|re)s?",
          0.1,
          "cm|centimet(er|re)s?",
          0.01,
          "mm|millimet(er|re)s?",
          0.001,
          ".*(ft|foot|feet)([ _-]?us)?",
          0.3048);

  private GeoTiff() {}

  /**
   * Returns the height of each wanted point, which is {@link Ground#OUTSIDE} for all others.
   *
   * @param skipped tells a file that is passed over
   */
  static double[] heights(
      Path file, double[] lats, double[] lons, BitSet wanted, Predicate<Band> skipped)
      throws InputException {
    double[] heights = new double[lats.length];
    Arrays.fill(heights, Ground.OUTSIDE);
    try (var band = new Band(file)) {
      if (skipped.test(band)) {
        return heights;
      } else if (band.isPicture()) {
        throw new IOException("it has several bands, like a picture");
      }
      var keys = new GeoKeys(band);
      record Point(int index, double x, double y) {}
      List<Point> points = new ArrayList<>();
      wanted.stream()
          .forEach(
              i -> {
                double[] pixel = keys.pixel(lats[i], lons[i]);
                // A pixel reaches half a step beyond its centre, where the next file of a set
                // begins.
                double x = Math.max(0, Math.min(pixel[0], band.width - 1));
                double y = Math.max(0, Math.min(pixel[1], band.height - 1));
                if (Math.abs(x - pixel[0]) <= 0.5 && Math.abs(y - pixel[1]) <= 0.5) {
                  points.add(new Point(i, x, y));
                }
              });
      points.sort(Comparator.comparingLong(point -> band.order((int) point.x, (int) point.y)));
      double metres = points.isEmpty() ? 1 : metresPerUnit(file, band, keys);
      Posts posts = (column, row) -> metres * band.at(column, row);
      for (Point point : points) {
        heights[point.index] = posts.between(point.x, point.y);
      }
      return heights;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          file.toString(),
          "no heights can be read from this file (%s); rewrite it with gdalwarp -t_srs EPSG:4326"
              .formatted(Objects.requireNonNullElse(e.getMessage(), "it is damaged")));
    }
  }

  private static double metresPerUnit(Path file, Band band, GeoKeys keys) throws InputException {
    String unit =
        (band.unit().isEmpty() ? keys.heightUnit() : band.unit()).toLowerCase(Locale.ROOT);
    if (unit.isEmpty() && !keys.crs().isInFeet()) {
      return 1;
    }
    return UNITS.entrySet().stream()
        .filter(known -> unit.matches(known.getKey()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file.toString(),
                    (unit.isEmpty()
                            ? "its grid is in feet, and it names no unit for its heights"
                            : Texts.quoted(unit) + " is no unit of height")
                        + "; name one with gdal_edit.py -units m, or -units ft"))
        .getValue();
  }
}
