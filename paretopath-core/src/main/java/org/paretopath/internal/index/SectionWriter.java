package org.paretopath.internal.index;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.zip.CRC32C;
import org.paretopath.collect.CompactLongs;

/** Writes the sections of an index file: arrays of numbers, each with its checksums. */
final class SectionWriter {
  /** In place of a width: the numbers are in blocks, as differences of varying length. */
  static final int PACKED = 0;

  static final int BLOCK = 4096;
  static final double STEPS_PER_UNIT = 1e7;

  /** Rows of costs, or of x and y, resemble the numbers that far before them. */
  private static final int MOST_STRIDE = 4;

  private final long[] block = new long[BLOCK];
  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C checksum = new CRC32C();

  SectionWriter(OutputStream out) {
    this.out = out;
  }

  void numbers(long... values) throws IOException {
    numbers(values.length, i -> values[i]);
  }

  void numbers(CompactLongs values) throws IOException {
    numbers(values.size(), values::get);
  }

  void numbers(int[] values) throws IOException {
    numbers(values.length, i -> values[i]);
  }

  void numbers(int count, IntToLongFunction value) throws IOException {
    buffer.putInt(count).putInt(PACKED);
    seal();
    for (int at = 0; at < count; at += BLOCK) {
      int length = Math.min(BLOCK, count - at);
      for (int i = 0; i < length; i++) {
        block[i] = value.applyAsLong(at + i);
      }
      int stride = bestStride(length);
      buffer.putInt(0).putInt(stride);
      for (int i = 0; i < length; i++) {
        long left = zigzag(i, stride);
        for (; left >>> 7 != 0; left >>>= 7) {
          buffer.put((byte) (left | 0x80));
        }
        buffer.put((byte) left);
      }
      buffer.putInt(0, buffer.position() - 2 * Integer.BYTES);
      flush();
    }
    seal();
  }

  private int bestStride(int length) {
    int best = 0;
    long fewest = Long.MAX_VALUE;
    for (int stride = 0; stride <= MOST_STRIDE; stride++) {
      long bytes = 0;
      for (int i = 0; i < length; i += 7) {
        bytes += (Long.SIZE - 1 - Long.numberOfLeadingZeros(zigzag(i, stride) | 1)) / 7;
      }
      if (bytes < fewest) {
        fewest = bytes;
        best = stride;
      }
    }
    return best;
  }

  private long zigzag(int i, int stride) {
    long difference = block[i] - (stride == 0 || i < stride ? 0 : block[i - stride]);
    return difference << 1 ^ difference >> (Long.SIZE - 1);
  }

  /**
   * Writes two sections: each row's length, and then all values. A row whose values are whole steps
   * of 10^-7 has those, and its length negated. Any other has its doubles' bits.
   */
  void doubleRows(int count, IntFunction<double[]> rows) throws IOException {
    int[] lengths = new int[count];
    var values = new CompactLongs();
    for (int i = 0; i < count; i++) {
      double[] row = rows.apply(i);
      boolean inSteps = true;
      for (double value : row) {
        inSteps &= Double.compare(Math.round(value * STEPS_PER_UNIT) / STEPS_PER_UNIT, value) == 0;
      }
      lengths[i] = inSteps ? -row.length : row.length;
      for (double value : row) {
        values.add(inSteps ? Math.round(value * STEPS_PER_UNIT) : Double.doubleToLongBits(value));
      }
    }
    numbers(lengths);
    numbers(values);
  }

  /** Writes two sections: each text's length in bytes, and then all their bytes. */
  void texts(List<String> texts) throws IOException {
    var joined = new ByteArrayOutputStream();
    int[] lengths = new int[texts.size()];
    for (int i = 0; i < lengths.length; i++) {
      byte[] text = texts.get(i).getBytes(StandardCharsets.UTF_8);
      lengths[i] = text.length;
      joined.writeBytes(text);
    }
    numbers(lengths);
    byte[] bytes = joined.toByteArray();
    buffer.putInt(bytes.length).putInt(Byte.BYTES);
    seal();
    checksum.update(bytes);
    out.write(bytes);
    seal();
  }

  /** Writes the checksum of all that the sections have held so far, less their checksums. */
  private void seal() throws IOException {
    flush();
    out.write(buffer.putInt((int) checksum.getValue()).array(), 0, Integer.BYTES);
    buffer.clear();
  }

  private void flush() throws IOException {
    checksum.update(buffer.array(), 0, buffer.position());
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
