package org.paretopath.internal.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.CRC32C;
import org.paretopath.collect.CompactLongs;

/** Reads what {@link SectionWriter} wrote. Versions 1 and 2 have numbers of a fixed width. */
final class SectionReader {
  private static final int BUFFER_BYTES = 1 << 18;

  private final Path file;
  private final FileChannel channel;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final long[] block = new long[SectionWriter.BLOCK];
  private final CRC32C checksum = new CRC32C();
  private int count;
  private int width;

  SectionReader(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  int[] ints() throws IOException {
    begin();
    int[] values = new int[count];
    for (int at = 0; at < count; at += block.length) {
      narrow(nextBlock(at), values, at);
    }
    checkSeal();
    return values;
  }

  private void narrow(int length, int[] values, int at) {
    for (int i = 0; i < length; i++) {
      values[at + i] = (int) block[i];
    }
  }

  long[] longs() throws IOException {
    begin();
    long[] values = new long[count];
    for (int at = 0; at < count; at += block.length) {
      System.arraycopy(block, 0, values, at, nextBlock(at));
    }
    checkSeal();
    return values;
  }

  CompactLongs compact() throws IOException {
    begin();
    var values = new CompactLongs();
    for (int at = 0; at < count; at += block.length) {
      values.addAll(block, nextBlock(at));
    }
    checkSeal();
    return values;
  }

  /** Reports each row that is not empty, with its index. The checksum is checked after the last. */
  void doubleRows(BiConsumer<Integer, double[]> rows) throws IOException {
    int[] lengths = ints();
    begin();
    for (int index = 0, at = 0; at < count; index++) {
      double[] row = new double[Math.abs(lengths[index])];
      for (int i = 0; i < row.length; i++, at++) {
        if (at % block.length == 0) {
          nextBlock(at);
        }
        long value = block[at % block.length];
        row[i] =
            lengths[index] < 0
                ? value / SectionWriter.STEPS_PER_UNIT
                : Double.longBitsToDouble(value);
      }
      if (row.length > 0) {
        rows.accept(index, row);
      }
    }
    checkSeal();
  }

  /** Reads the block that starts at a number of the section, and returns its length. */
  private int nextBlock(int at) throws IOException {
    int length = Math.min(block.length, count - at);
    if (width == SectionWriter.PACKED) {
      ByteBuffer head = readChecked(2 * Integer.BYTES);
      int bytes = head.getInt();
      int stride = head.getInt();
      unpack(readChecked(bytes).array(), length, stride);
      return length;
    }
    ByteBuffer bytes = readChecked(length * width);
    for (int i = 0; i < length; i++) {
      block[i] =
          width == Byte.BYTES
              ? bytes.get()
              : width == Integer.BYTES ? bytes.getInt() : bytes.getLong();
    }
    return length;
  }

  private void unpack(byte[] bytes, int length, int stride) {
    for (int i = 0, at = 0; i < length; i++) {
      long bits = 0;
      byte next = -1;
      for (int shift = 0; next < 0; shift += 7) {
        next = bytes[at++];
        bits |= (next & 0x7FL) << shift;
      }
      block[i] = (bits >>> 1 ^ -(bits & 1)) + (stride == 0 || i < stride ? 0 : block[i - stride]);
    }
  }

  List<String> texts() throws IOException {
    int[] lengths = ints();
    begin();
    byte[] bytes = new byte[count];
    for (int at = 0; at < count; at += BUFFER_BYTES) {
      int length = Math.min(BUFFER_BYTES, count - at);
      readChecked(length).get(bytes, at, length);
    }
    checkSeal();
    List<String> texts = new ArrayList<>(lengths.length);
    int at = 0;
    for (int length : lengths) {
      texts.add(new String(bytes, at, length, StandardCharsets.UTF_8));
      at += length;
    }
    return texts;
  }

  void checkEnd() throws IOException {
    if (channel.position() != channel.size()) {
      throw new IOException(file + ": the index is altered: more bytes follow its end");
    }
  }

  IOException damaged() {
    return new IOException(file + ": the index is damaged or altered; prepare it again");
  }

  private void begin() throws IOException {
    ByteBuffer header = readChecked(2 * Integer.BYTES);
    count = header.getInt();
    width = header.getInt();
    checkSeal();
    if (count < 0
        || (width != SectionWriter.PACKED
            && width != Byte.BYTES
            && width != Integer.BYTES
            && width != Long.BYTES)) {
      throw damaged();
    }
    if ((long) count * Math.max(1, width) > channel.size() - channel.position()) {
      throw cut();
    }
  }

  private void checkSeal() throws IOException {
    if (read(Integer.BYTES).getInt() != (int) checksum.getValue()) {
      throw new IOException(
          file + ": the index is damaged or altered: a checksum differs; prepare it again");
    }
  }

  private ByteBuffer readChecked(int length) throws IOException {
    checksum.update(read(length));
    return buffer.rewind();
  }

  private ByteBuffer read(int length) throws IOException {
    buffer.clear().limit(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw cut();
      }
    }
    return buffer.flip();
  }

  IOException cut() {
    return new IOException(file + ": the index is cut short; copy or prepare it again");
  }
}
