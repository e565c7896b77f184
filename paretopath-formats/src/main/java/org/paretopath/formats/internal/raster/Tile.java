package org.paretopath.formats.internal.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.Streams;

/** One degree square of SRTM: big-endian 16-bit metres, in rows from north to south. */
final class Tile {
  private static final int COARSE_SIDE = 1201;
  private static final int FINE_SIDE = 3601;
  private static final int COARSE_BYTES = Short.BYTES * COARSE_SIDE * COARSE_SIDE;
  private static final int FINE_BYTES = Short.BYTES * FINE_SIDE * FINE_SIDE;

  private final ShortBuffer posts;
  private final int side;

  private Tile(byte[] bytes) {
    posts = ByteBuffer.wrap(bytes).asShortBuffer();
    side = bytes.length == FINE_BYTES ? FINE_SIDE : COARSE_SIDE;
  }

  static Tile read(Path file) throws InputException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = unpacked(file, raw)) {
      byte[] bytes = in.readNBytes(FINE_BYTES + 1);
      if (bytes.length != COARSE_BYTES && bytes.length != FINE_BYTES) {
        throw new IOException(
            "this is no whole SRTM tile, which has %s or %s bytes"
                .formatted(COARSE_BYTES, FINE_BYTES));
      }
      return new Tile(bytes);
    } catch (IOException | IllegalArgumentException e) {
      throw Streams.explain(file.toString(), e);
    }
  }

  /** The name decides, because a height can look like any magic number. */
  private static InputStream unpacked(Path file, InputStream raw) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".zip")) {
      return name.endsWith(".gz") ? new GZIPInputStream(raw, 1 << 16) : raw;
    }
    var zip = new ZipInputStream(raw);
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      String inner = entry.getName().toLowerCase(Locale.ROOT);
      if (inner.endsWith(".hgt") && !inner.startsWith("__macosx/")) {
        return zip;
      }
    }
    throw new IOException("this is no zip archive with an .hgt file in it");
  }

  /** Returns the height of a point, given in degrees from the south-west corner. */
  double height(double north, double east) throws IOException {
    Posts grid = (column, row) -> posts.get(row * side + column);
    return grid.between(east * (side - 1), (1 - north) * (side - 1));
  }
}
