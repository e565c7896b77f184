package org.paretopath.formats.internal.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.paretopath.network.raster.Georeference;

/** Writes a GeoTIFF of 32-bit floats on a raster's grid, with a deflated strip for each row. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated whole, by bytes().
public final class TiffWriter {
  /** How each such file begins. Its mark tells it from a raster that is someone's data. */
  public static final String START = "II\\*\\x00(?s:....)Paretopath";

  /** The value of a cell without data. */
  public static final int NO_DATA = -1;

  private static final byte[] MARK = "Paretopath".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER_BYTES = 8;
  private static final int ENTRY_BYTES = 12;
  private static final int DEFLATE = 8;

  /** All that follows the header. */
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();

  private final Map<Integer, byte[]> entries = new TreeMap<>();

  /** A band, with its value by cell. */
  public record Surface(String name, IntToDoubleFunction value) {}

  private TiffWriter() {}

  /** Writes the whole file. */
  public static void write(Georeference place, List<Surface> bands, OutputStream out)
      throws IOException {
    var writer = new TiffWriter();
    writer.body.writeBytes(MARK);
    writer.addPixels(place, bands);
    writer.describe(place, bands);
    writer.align();
    out.write(
        bytes(HEADER_BYTES)
            .put((byte) 'I')
            .put((byte) 'I')
            .putShort((short) 42)
            .putInt(writer.position())
            .array());
    writer.body.writeTo(out);
    out.write(bytes(Short.BYTES).putShort((short) writer.entries.size()).array());
    for (byte[] entry : writer.entries.values()) {
      out.write(entry);
    }
    out.write(new byte[Integer.BYTES]);
  }

  private static ByteBuffer bytes(int count) {
    return ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
  }

  private int position() {
    return HEADER_BYTES + body.size();
  }

  private void align() {
    body.writeBytes(new byte[position() % 2]);
  }

  private void addPixels(Georeference place, List<Surface> bands) throws IOException {
    double[] starts = new double[place.rows()];
    double[] sizes = new double[place.rows()];
    for (int row = 0; row < starts.length; row++) {
      ByteBuffer strip = bytes(Float.BYTES * place.columns() * bands.size());
      for (int column = 0; column < place.columns(); column++) {
        for (Surface band : bands) {
          strip.putFloat((float) band.value.applyAsDouble(row * place.columns() + column));
        }
      }
      starts[row] = position();
      try (var packed = new DeflaterOutputStream(body)) {
        packed.write(strip.array());
      }
      sizes[row] = position() - starts[row];
    }
    numbers(TIFF.TAG_STRIP_OFFSETS, TIFF.TYPE_LONG, starts);
    numbers(TIFF.TAG_STRIP_BYTE_COUNTS, TIFF.TYPE_LONG, sizes);
  }

  private void describe(Georeference place, List<Surface> bands) {
    numbers(TIFF.TAG_IMAGE_WIDTH, TIFF.TYPE_LONG, place.columns());
    numbers(TIFF.TAG_IMAGE_HEIGHT, TIFF.TYPE_LONG, place.rows());
    numbers(
        TIFF.TAG_BITS_PER_SAMPLE,
        TIFF.TYPE_SHORT,
        bands.stream().mapToDouble(band -> Float.SIZE).toArray());
    numbers(
        TIFF.TAG_SAMPLE_FORMAT,
        TIFF.TYPE_SHORT,
        bands.stream().mapToDouble(band -> Band.TIFF_FLOAT).toArray());
    numbers(TIFF.TAG_COMPRESSION, TIFF.TYPE_SHORT, DEFLATE);
    numbers(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TIFF.TYPE_SHORT, 1);
    numbers(TIFF.TAG_SAMPLES_PER_PIXEL, TIFF.TYPE_SHORT, bands.size());
    numbers(TIFF.TAG_ROWS_PER_STRIP, TIFF.TYPE_SHORT, 1);
    numbers(TIFF.TAG_EXTRA_SAMPLES, TIFF.TYPE_SHORT, new double[bands.size() - 1]);
    numbers(GeoKeys.SCALE_TAG, TIFF.TYPE_DOUBLE, place.size(), place.size(), 0);
    numbers(GeoKeys.TIE_TAG, TIFF.TYPE_DOUBLE, 0, 0, 0, place.left(), place.top(), 0);
    GeoKeys.Tags system = GeoKeys.Tags.of(place);
    numbers(GeoKeys.KEYS_TAG, TIFF.TYPE_SHORT, system.keys);
    numbers(GeoKeys.DOUBLES_TAG, TIFF.TYPE_DOUBLE, system.doubles);
    text(GeoKeys.TEXTS_TAG, system.texts);
    text(Band.GDAL_NO_DATA, Integer.toString(NO_DATA));
    text(
        Band.GDAL_METADATA,
        IntStream.range(0, bands.size())
            .mapToObj(
                i ->
                    "<Item name=\"DESCRIPTION\" sample=\"%s\" role=\"description\">%s</Item>"
                        .formatted(i, bands.get(i).name))
            .collect(Collectors.joining("", "<GDALMetadata>", "</GDALMetadata>")));
  }

  private void numbers(int tag, short type, double... values) {
    ByteBuffer data =
        bytes(
            values.length
                * (type == TIFF.TYPE_SHORT
                    ? Short.BYTES
                    : type == TIFF.TYPE_LONG ? Integer.BYTES : Double.BYTES));
    for (double value : values) {
      switch (type) {
        case TIFF.TYPE_SHORT -> data.putShort((short) (int) value);
        case TIFF.TYPE_LONG -> data.putInt((int) value);
        default -> data.putDouble(value);
      }
    }
    add(tag, type, values.length, data.array());
  }

  private void text(int tag, String text) {
    byte[] data = (text + "\0").getBytes(StandardCharsets.UTF_8);
    add(tag, TIFF.TYPE_ASCII, text.isEmpty() ? 0 : data.length, data);
  }

  /** A value of up to four bytes lies in its entry, and any other in the body. */
  private void add(int tag, short type, int count, byte[] data) {
    if (count == 0) {
      return;
    }
    ByteBuffer entry = bytes(ENTRY_BYTES).putShort((short) tag).putShort(type).putInt(count);
    if (data.length <= Integer.BYTES) {
      entry.put(data);
    } else {
      align();
      entry.putInt(position());
      body.writeBytes(data);
    }
    entries.put(tag, entry.array());
  }
}
