package org.paretopath.formats.internal.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.geo.Shape;

/** The shapes in a .shp file, as Esri's technical description of 1998 lays them out. */
final class ShpFile {
  static final int HEADER_BYTES = 100;

  private static final int MAGIC = 9994;
  private static final int LENGTH_OFFSET = 24;
  private static final int TYPE_OFFSET = 32;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int BOX_BYTES = 32;
  private static final int WITH_HEIGHTS = 13;

  /** A point has up to four axes, and may be a part of its own. */
  private static final long MAX_RECORD_BYTES = 100 + 36L * Shape.MAX_POINTS;

  private final InputStream in;
  private final InputFile file;
  private long position = HEADER_BYTES;

  private ShpFile(InputStream in, InputFile file) {
    this.in = in;
    this.file = file;
  }

  /** Returns the shapes in the order of the table's rows. */
  static List<Shape> read(ShapefileParts parts, InputFile file) throws IOException {
    try (InputStream in = parts.required(".shp", "the lines");
        InputStream index = parts.open(".shx")) {
      byte[] header = in.readNBytes(HEADER_BYTES);
      if (header.length < HEADER_BYTES || ByteBuffer.wrap(header).getInt() != MAGIC) {
        throw file.error("this is no Shapefile, or it is cut short");
      } else if (!holdsLines(header)) {
        throw file.error("the layer holds points or polygons, not lines");
      }
      file.countFeatures();
      var shapes = new ShpFile(in, file);
      long length = bytesAt(ByteBuffer.wrap(header), LENGTH_OFFSET);
      return index == null
          ? shapes.inFileOrder(length)
          : shapes.byIndex(index, length, parts.name(".shx"));
    }
  }

  private List<Shape> inFileOrder(long length) throws IOException {
    List<Shape> shapes = new ArrayList<>();
    while (position < length) {
      shapes.add(next(shapes.size() + 1L));
    }
    return shapes;
  }

  /** An editor appends a line that it has changed, and only the index says so. */
  private List<Shape> byIndex(InputStream index, long length, String name) throws IOException {
    ByteBuffer entries = ByteBuffer.wrap(index.readNBytes((int) Math.min(1 << 30, length)));
    if (entries.limit() < HEADER_BYTES || bytesAt(entries, LENGTH_OFFSET) != entries.limit()) {
      throw file.error(name + " is cut short, or of another layer");
    }
    long[] byPlace = new long[(entries.limit() - HEADER_BYTES) / RECORD_HEADER_BYTES];
    Arrays.setAll(
        byPlace, row -> bytesAt(entries, HEADER_BYTES + RECORD_HEADER_BYTES * row) << 28 | row);
    Arrays.sort(byPlace);
    var shapes = new Shape[byPlace.length];
    for (long entry : byPlace) {
      int row = (int) (entry % (1 << 28));
      long gap = (entry >>> 28) - position;
      if (gap < 0) {
        throw file.error(row + 1L, name + " does not fit the shapes; is it of another layer?");
      }
      in.skipNBytes(gap);
      position += gap;
      shapes[row] = next(row + 1L);
    }
    return Arrays.asList(shapes);
  }

  /** Lengths count 16-bit words. */
  private static long bytesAt(ByteBuffer buffer, int offset) {
    return 2 * Integer.toUnsignedLong(buffer.getInt(offset));
  }

  static boolean holdsLines(byte[] header) {
    return header.length == HEADER_BYTES && isLine(header[TYPE_OFFSET]);
  }

  /** PolyLine, and the same with heights or measures after its points. */
  private static boolean isLine(int type) {
    return type == 3 || type == WITH_HEIGHTS || type == 23;
  }

  private Shape next(long number) throws IOException {
    long length = bytesAt(take(RECORD_HEADER_BYTES, number), Integer.BYTES);
    if (length > MAX_RECORD_BYTES) {
      throw file.error(
          number,
          "the record is damaged, or has more than the limit of " + Shape.MAX_POINTS + " points");
    }
    ByteBuffer record = take((int) length, number).order(ByteOrder.LITTLE_ENDIAN);
    try {
      int type = record.getInt();
      if (type == 0) {
        return Shape.EMPTY;
      }
      return isLine(type)
          ? line(record, type == WITH_HEIGHTS)
          : Shape.damaged("has the type " + type + " in a layer of lines");
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      return Shape.damaged("claims more points than its record holds");
    }
  }

  private ByteBuffer take(int length, long number) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw file.error(number, "the file is cut short");
    }
    position += length;
    return ByteBuffer.wrap(bytes);
  }

  private static Shape line(ByteBuffer record, boolean withHeights) {
    record.position(record.position() + BOX_BYTES);
    int parts = record.getInt();
    int count = record.getInt();
    int starts = record.position();
    record.position(starts + Integer.BYTES * parts);
    // The heights follow the points and their own range.
    int heights = record.position() + 2 * Double.BYTES * (count + 1);
    var points = new Shape.Builder();
    for (int point = 0, part = 0; point != count; point++) {
      for (; part < parts && record.getInt(starts + Integer.BYTES * part) <= point; part++) {
        points.endPart();
      }
      points.add(
          record.getDouble(),
          record.getDouble(),
          withHeights ? record.getDouble(heights + Double.BYTES * point) : Double.NaN);
    }
    return points.build(Shape.Kind.LINE);
  }
}
