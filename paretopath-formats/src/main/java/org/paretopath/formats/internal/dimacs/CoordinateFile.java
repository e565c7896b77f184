package org.paretopath.formats.internal.dimacs;

import java.util.Arrays;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.Lines;
import org.paretopath.formats.internal.io.Words;
import org.paretopath.graph.Graph;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Decimal;
import org.paretopath.network.text.Texts;

/** A .co file: "p aux sp co n" and then "v id x y" lines, or those alone. */
final class CoordinateFile {
  private static final double MICRODEGREES = 1e6;

  final InputFile file;
  final int stateCount;
  final IdRange ids;
  private int[] idByRow = new int[0];
  private double[] points = new double[0];
  private int size;
  private boolean fractional;
  private double maxX;
  private double maxY;

  private CoordinateFile(InputFile file, int stateCount) {
    this.file = file;
    this.stateCount = stateCount;
    ids = new IdRange(file, stateCount);
  }

  static CoordinateFile read(InputFile file, Reading reading) throws InputException {
    file.refuseLabel();
    try (Lines lines = file.lines(reading)) {
      var words = new Words(lines);
      boolean any = DimacsLines.next(words);
      boolean headless = any && words.text().equalsIgnoreCase("v");
      if (!headless && !(any && DimacsLines.skipLetter(words, 'p'))) {
        throw words.error("expected the header 'p aux sp co STATES'");
      }
      while (!headless && words.length() > 0 && !words.isNumber()) {
        words.next();
      }
      int states =
          headless
              ? IdRange.UNDECLARED
              : words.wholeNumber("the number of states", Graph.MAX_STATES);
      var read = new CoordinateFile(file, states);
      for (boolean more = headless || DimacsLines.next(words);
          more;
          more = DimacsLines.next(words)) {
        read.readPoint(words);
      }
      if (read.size < states) {
        throw file.error(
            words.lineNumber(),
            "the file ends after %d of the %d states that its header declares; it may be cut short"
                .formatted(read.size, states));
      }
      return read;
    }
  }

  private void readPoint(Words words) throws InputException {
    if (!DimacsLines.skipLetter(words, 'v')) {
      throw words.error("expected 'v ID X Y', not " + Texts.quoted(words.line()));
    }
    int id = ids.read(words, "the id");
    if (size == ids.count(ids.first())) {
      throw words.error("there are more lines than the " + size + " states");
    }
    if (size == idByRow.length) {
      idByRow =
          Arrays.copyOf(
              idByRow,
              ids.isDeclared() ? Math.min(stateCount + 1, 4 * size + 1024) : 2 * size + 1024);
      points = Arrays.copyOf(points, 2 * idByRow.length);
    }
    idByRow[size] = id;
    points[2 * size] = readCoordinate(words, "x");
    points[2 * size + 1] = readCoordinate(words, "y");
    maxX = Math.max(maxX, Math.abs(points[2 * size]));
    maxY = Math.max(maxY, Math.abs(points[2 * size + 1]));
    size++;
  }

  private double readCoordinate(Words words, String axis) throws InputException {
    words.next();
    Decimal number = words.number(axis);
    fractional |= number.scale() > 0;
    return number.scale() == 0 ? (double) number.digits() : number.toDouble();
  }

  int size() {
    return size;
  }

  int id(int row) {
    return idByRow[row];
  }

  /** Returns a point, reprojected from the system that the user gave, if any. */
  double[] point(int row, Crs given) {
    boolean scaled = inMicrodegrees() && (given.isUnknown() || given.isAngular());
    double divisor = scaled ? MICRODEGREES : 1;
    double[] point = {points[2 * row] / divisor, points[2 * row + 1] / divisor};
    return given.isUnknown() ? point : given.toDegrees(point);
  }

  boolean isGeographic() {
    return inMicrodegrees() || (fractional && maxX <= 180 && maxY <= 90);
  }

  /** The road graphs give millionths of a degree; small whole numbers are a grid's. */
  private boolean inMicrodegrees() {
    boolean large = maxX >= MICRODEGREES || maxY >= MICRODEGREES;
    return !fractional && large && maxX <= 180 * MICRODEGREES && maxY <= 90 * MICRODEGREES;
  }
}
