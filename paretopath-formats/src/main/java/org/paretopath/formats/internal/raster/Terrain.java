package org.paretopath.formats.internal.raster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretopath.formats.InputException;
import org.paretopath.network.elevation.Ground;

/** The ground's height, from SRTM tiles and GeoTIFF files. */
public final class Terrain implements Ground {
  /** What providers ship beside their heights, and what a GIS derives from them. */
  private static final Pattern NO_HEIGHTS =
      Pattern.compile(
          ".*[_.-](EDM|WBM|FLM|HEM|ACM|SRC|MSK|STK|NUM|QA|QL|ATT|MASK|COUNT|MATCHTAG|BROWSE|ORTHO|HILLSHADE|SHADE|SLOPE|ASPECT|ROUGHNESS)\\.TIFF?|(MASK|HILLSHADE|SLOPE|ASPECT)\\b.*");

  /** Surveys of the same ground differ by a few metres, or by the height of trees. */
  private static final double AGREEING_METRES = 30;

  /** Such as N42E001.hgt, N42E001.SRTMGL1.hgt.zip, NASADEM_HGT_n42e001.zip or N42E001hgt.zip. */
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?:\\w+[_-])?([NS])(\\d\\d)([EW])(\\d{3})(?:[._-]?[A-Z]\\w*|\\.\\w+)?\\.(HGT|HGT\\.GZ|HGT\\.ZIP|ZIP)");

  /** Mirrors sort their tiles into a folder for each latitude or continent. */
  private static final int FOLDER_DEPTH = 2;

  /** A tile's south-west corner. */
  private record Corner(int lat, int lon) {
    String fileName() {
      return String.format(
          Locale.ROOT,
          "%s%02d%s%03d.hgt",
          lat < 0 ? "S" : "N",
          Math.abs(lat),
          lon < 0 ? "W" : "E",
          Math.abs(lon));
    }
  }

  private final Path folder;
  private final Map<Corner, Path> files = new HashMap<>();
  private final List<Path> geoTiffs = new ArrayList<>();

  private Terrain(Path folder) {
    this.folder = folder;
  }

  /** Finds the files in a folder, or takes one file. None is read yet. */
  public static Terrain in(Path folder) throws IOException {
    var terrain = new Terrain(folder);
    if (!Files.exists(folder)) {
      throw terrain.error("there is no such file or folder");
    }
    try (Stream<Path> paths = Files.walk(folder, FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      paths.filter(Files::isRegularFile).sorted().forEach(terrain::consider);
    } catch (IOException | UncheckedIOException e) {
      throw terrain.error("the folder cannot be listed (" + e.getMessage() + ")");
    }
    return terrain;
  }

  private void consider(Path file) {
    String upper = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    Matcher name = FILE_NAME.matcher(upper);
    if (upper.matches("[^.].*\\.TIFF?")) {
      if (file.equals(folder) || !NO_HEIGHTS.matcher(upper).matches()) {
        geoTiffs.add(file);
      }
    } else if (name.matches()) {
      int lat = Integer.parseInt(name.group(2)) * (name.group(1).equals("S") ? -1 : 1);
      int lon = Integer.parseInt(name.group(4)) * (name.group(3).equals("W") ? -1 : 1);
      // A zip file beside a tile may hold its other layers, such as NASADEM_NUM_n42e001.zip.
      files.merge(
          new Corner(lat, lon),
          file,
          (first, next) -> saysHgt(next) && !saysHgt(first) ? next : first);
    }
  }

  private static boolean saysHgt(Path file) {
    return String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT).contains("HGT");
  }

  /** Only one file is in memory at a time. */
  @Override
  public double[] heights(double[] lats, double[] lons) throws IOException {
    Map<Corner, IntStream.Builder> pointsByTile = new HashMap<>();
    for (int point = 0; point < lats.length; point++) {
      if (!Double.isNaN(lats[point])) {
        Corner corner = cornerFor(lats[point], lons[point]);
        pointsByTile.computeIfAbsent(corner, absent -> IntStream.builder()).add(point);
      }
    }
    List<String> missing =
        pointsByTile.keySet().stream()
            .filter(corner -> !files.containsKey(corner))
            .map(Corner::fileName)
            .sorted()
            .toList();
    double[] heights = new double[lats.length];
    Arrays.fill(heights, Double.NaN);
    var uncovered = new BitSet();
    for (Map.Entry<Corner, IntStream.Builder> group : pointsByTile.entrySet()) {
      Corner corner = group.getKey();
      Path file = files.get(corner);
      if (file == null) {
        group.getValue().build().forEach(uncovered::set);
        continue;
      }
      Tile tile = Tile.read(file);
      for (int point : group.getValue().build().toArray()) {
        heights[point] = tile.height(lats[point] - corner.lat, lons[point] - corner.lon);
      }
    }
    if (!missing.isEmpty()) {
      uncovered.stream().forEach(point -> heights[point] = OUTSIDE);
      // Masks and hillshades are bytes, so those serve only where nothing else does.
      for (boolean bytes : new boolean[] {false, true}) {
        var wanted = new BitSet();
        uncovered.stream().filter(point -> heights[point] == OUTSIDE).forEach(wanted::set);
        fillFromGeoTiffs(
            wanted,
            lats,
            lons,
            heights,
            band -> band.holdsBytes() != bytes || (band.isPicture() && geoTiffs.size() > 1));
      }
      if ((geoTiffs.isEmpty() || !files.isEmpty())
          && uncovered.stream().allMatch(point -> heights[point] == OUTSIDE)) {
        throw error("the roads need SRTM tiles that are missing: " + String.join(", ", missing));
      }
    }
    return heights;
  }

  /** Where files overlap, the first by name gives the height, and the others must agree. */
  private void fillFromGeoTiffs(
      BitSet wanted, double[] lats, double[] lons, double[] heights, Predicate<Band> skipped)
      throws InputException {
    var sources = new Path[heights.length];
    for (Path file : geoTiffs) {
      double[] own = GeoTiff.heights(file, lats, lons, wanted, skipped);
      int[] shared =
          wanted.stream().filter(point -> Double.isFinite(own[point] + heights[point])).toArray();
      int[] differing =
          IntStream.of(shared)
              .filter(point -> Math.abs(own[point] - heights[point]) > AGREEING_METRES)
              .toArray();
      if (2 * differing.length > shared.length) {
        throw error(
            "%s and %s give the same roads other heights; name the one that is meant"
                .formatted(folder.relativize(sources[differing[0]]), folder.relativize(file)));
      }
      wanted.stream()
          .filter(point -> !Double.isFinite(heights[point]) && own[point] != OUTSIDE)
          .forEach(
              point -> {
                heights[point] = own[point];
                sources[point] = file;
              });
    }
  }

  /** Neighbouring tiles share their border, so a point on it can use either. */
  private Corner cornerFor(double lat, double lon) {
    for (int south = (int) Math.floor(lat); south >= lat - 1; south--) {
      for (int west = (int) Math.floor(lon); west >= lon - 1; west--) {
        if (files.containsKey(new Corner(south, west))) {
          return new Corner(south, west);
        }
      }
    }
    return new Corner((int) Math.floor(lat), (int) Math.floor(lon));
  }

  @Override
  public InputException error(String reason) {
    return new InputException(folder.toString(), reason);
  }
}
