package org.paretopath.network.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paretopath.network.osm.OsmText.contents;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.InputException;
import org.paretopath.graph.Graph;

class OsmPbfTest {
  @TempDir Path folder;

  /** Builds a Protocol Buffers message. */
  private static final class Message {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Message varint(long value) {
      long rest = value;
      for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
        bytes.write((int) rest | 0x80);
      }
      bytes.write((int) rest);
      return this;
    }

    Message number(int field, long value) {
      return varint(field << 3).varint(value);
    }

    Message bytes(int field, byte[] value) {
      varint(field << 3 | 2).varint(value.length).bytes.writeBytes(value);
      return this;
    }

    Message text(int field, String value) {
      return bytes(field, value.getBytes(UTF_8));
    }

    Message message(int field, Message value) {
      return bytes(field, value.bytes.toByteArray());
    }

    Message packed(int field, long... values) {
      var packed = new Message();
      Arrays.stream(values).forEach(packed::varint);
      return message(field, packed);
    }

    Message deltas(int field, long... values) {
      long[] deltas = new long[values.length];
      Arrays.setAll(deltas, i -> zigzag(values[i] - (i == 0 ? 0 : values[i - 1])));
      return packed(field, deltas);
    }
  }

  private static long zigzag(long value) {
    return value << 1 ^ value >> 63;
  }

  /**
   * A one-way street through a bollard, in microdegrees from an offset, with both kinds of node.
   */
  private static byte[] sample(boolean compressed, String feature) throws IOException {
    var strings = new Message();
    for (String text :
        List.of("", "highway", "residential", "oneway", "-1", "barrier", "bollard")) {
      strings.text(1, text);
    }
    var dense = new Message().deltas(1, 1, 2, 3).deltas(8, 1000, 2000, 3000).deltas(9, 0, -10, 0);
    dense.packed(10, 0, 0, 5, 6, 0);
    var plain = new Message().number(1, zigzag(1L << 33)).number(8, zigzag(4000)).number(9, 0);
    var way =
        new Message().number(1, 1).packed(2, 1, 3).packed(3, 2, 4).deltas(8, 1, 2, 3, 1L << 33);
    var data = new Message().message(1, strings);
    data.message(2, new Message().message(2, dense)).message(2, new Message().message(1, plain));
    data.message(2, new Message().message(3, way));
    data.number(17, 1000).number(19, 42_500_000_000L).number(20, -1_500_000_000L);
    var file = new ByteArrayOutputStream();
    block(file, "OSMHeader", new Message().text(4, "OsmSchema-V0.6").text(4, feature), compressed);
    block(file, "OSMData", data, compressed);
    return file.toByteArray();
  }

  private static void block(
      ByteArrayOutputStream file, String type, Message data, boolean compressed)
      throws IOException {
    var deflated = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(deflated)) {
      data.bytes.writeTo(out);
    }
    Message blob =
        compressed
            ? new Message().number(2, data.bytes.size()).bytes(3, deflated.toByteArray())
            : new Message().message(1, data);
    Message header = new Message().text(1, type).number(3, blob.bytes.size());
    file.write(ByteBuffer.allocate(4).putInt(header.bytes.size()).array());
    header.bytes.writeTo(file);
    blob.bytes.writeTo(file);
  }

  private Graph read(byte[] content) throws IOException {
    return GraphFiles.read(Files.write(folder.resolve("map.osm.pbf"), content)).graph();
  }

  @Test
  void givesTheSameGraphAsXml() throws IOException {
    Graph xml =
        new OsmText()
            .node(1, 42.501, -1.5, "")
            .node(2, 42.502, -1.50001, "")
            .node(3, 42.503, -1.5, "barrier=bollard")
            .node(1L << 33, 42.504, -1.5, "")
            .way("highway=residential, oneway=-1", 1, 2, 3, 1L << 33)
            .read(folder, "car");
    assertThat(OsmText.edges(xml)).containsExactly("3>1", "8589934592>3");
    assertThat(contents(read(sample(true, "DenseNodes")))).isEqualTo(contents(xml));
    assertThat(contents(read(sample(false, "DenseNodes")))).isEqualTo(contents(xml));
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    byte[] whole = sample(true, "DenseNodes");
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut)).isInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 1)))
        .hasMessageContaining("map.osm.pbf: the file is cut short in block 2");
  }

  @Test
  void damageIsRefusedOrHarmless() throws IOException {
    for (boolean compressed : List.of(true, false)) {
      byte[] whole = sample(compressed, "DenseNodes");
      List<String> clean = contents(read(whole));
      for (int position = 0; position < whole.length; position++) {
        for (int flip : new int[] {0x01, 0x80}) {
          byte[] damaged = whole.clone();
          damaged[position] ^= (byte) flip;
          try {
            List<String> read = contents(read(damaged));
            // Only zlib has a checksum; without it, all that can be asked is that nothing crashes.
            assertThat(!compressed || read.equals(clean)).as("byte " + position).isTrue();
          } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("map.osm.pbf");
          }
        }
      }
    }
  }

  @Test
  void aHistoryFileIsNamedAsSuch() {
    assertThatThrownBy(() -> read(sample(true, "HistoricalInformation")))
        .hasMessageContaining("history file");
  }
}
