package org.paretopath.formats.internal.raster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.Lines;
import org.paretopath.formats.internal.io.Words;
import org.paretopath.graph.Grid;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.raster.CellValues;
import org.paretopath.network.raster.Georeference;
import org.paretopath.network.raster.RasterFile;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Decimal;

/**
 * Esri's ASCII grid: a header of names and numbers, and then the cells, row by row from the top.
 */
final class AsciiGrid {
  private static final String KEYS =
      "ncols|nrows|[xy]llcorner|[xy]llcenter|cellsize|dx|dy|nodata_value";

  static final Pattern HEADER = Pattern.compile("(?i)\\s*((" + KEYS + ")[ \\t]+[-+.,\\w]+\\s+){3}");

  /** Esri's, where the header names none. */
  private static final double USUAL_NO_DATA = -9999;

  /** A number with so few digits becomes its nearest double by one division. */
  private static final int EXACT_DIGITS = 15;

  private final Decimal decimal = new Decimal();
  private final InputFile file;
  private final Words words;
  private final Map<String, Double> header = new HashMap<>();

  private AsciiGrid(InputFile file, Words words) {
    this.file = file;
    this.words = words;
  }

  static RasterFile read(InputFile file, String name, Reading reading) throws IOException {
    try (Lines lines = file.lines(reading)) {
      var grid = new AsciiGrid(file, new Words(lines));
      boolean more = grid.readHeader();
      Georeference place = grid.place();
      return new RasterFile(file, name, place, grid.readCells(place, more));
    }
  }

  private boolean nextWord() throws InputException {
    return words.next() || words.nextLine();
  }

  /** Returns whether a word follows it. */
  private boolean readHeader() throws InputException {
    boolean more = words.nextLine();
    for (; more && words.text().matches("(?i)" + KEYS); more = nextWord()) {
      String key = words.text().toLowerCase(Locale.ROOT);
      if (!words.next() || header.put(key, number(key)) != null) {
        throw words.error(key + " needs one number");
      }
    }
    return more;
  }

  private Georeference place() throws IOException {
    double rows = required("nrows");
    double columns = required("ncols");
    if (rows % 1 != 0 || columns % 1 != 0) {
      throw file.error("ncols and nrows are whole numbers");
    }
    Grid.checkSize((long) rows, (long) columns);
    double width = required(header.containsKey("dx") ? "dx" : "cellsize");
    double height = required(header.containsKey("dx") ? "dy" : "cellsize");
    Path side = file.sideFile(".prj");
    String crs = side == null ? "" : InputFile.of(side).headText().strip();
    double[] affine = {
      corner("xll", width), width, 0, corner("yll", height) + rows * height, 0, -height
    };
    // ArcInfo's own notation is no WKT.
    return RasterReader.square(
        file,
        (int) rows,
        (int) columns,
        affine,
        crs.matches("(?is)projection\\s+geographic.*") ? Crs.WGS84.name() : crs,
        crs);
  }

  private double corner(String axis, double size) throws InputException {
    return header.containsKey(axis + "center")
        ? required(axis + "center") - size / 2
        : required(axis + "corner");
  }

  private double required(String key) throws InputException {
    Double value = header.get(key);
    if (value == null) {
      throw file.error("the header has no " + key);
    }
    return value;
  }

  private CellValues readCells(Georeference place, boolean any) throws IOException {
    if (Files.exists(Path.of(file.path() + ".msk"))) {
      throw file.error("its mask is read only with a GeoTIFF; make one with gdal_translate");
    }
    var described = new BandMetadata(file.path(), "");
    var cells = new CellValues(false, described.scale(), described.offset());
    double noData = header.getOrDefault("nodata_value", USUAL_NO_DATA);
    int count = place.rows() * place.columns();
    for (boolean more = any; more; more = nextWord()) {
      if (cells.size() == count) {
        throw words.error(
            "there are more cells than the header's " + place.columns() + " by " + place.rows());
      }
      double value = number("the value");
      if (BandMetadata.isMark(value, noData, value % 1 != 0 || Math.abs(value) > Long.MAX_VALUE)) {
        cells.addMissing();
      } else {
        cells.add(value);
      }
    }
    if (cells.size() < count) {
      throw words.error(
          "the file is cut short: it has " + cells.size() + " of its " + count + " cells");
    }
    return cells;
  }

  /** ArcGIS writes a comma where the locale has one. */
  private double number(String what) throws InputException {
    String text = words.text().replace(',', '.');
    if (decimal.parse(text)) {
      return text.length() <= EXACT_DIGITS && Math.abs(decimal.scale()) <= EXACT_DIGITS
          ? decimal.toDouble()
          : Double.parseDouble(text);
    }
    OptionalDouble number = BandMetadata.parse(text);
    return number.isPresent() ? number.getAsDouble() : words.number(what).toDouble();
  }
}
