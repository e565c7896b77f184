package org.paretopath.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that claim or hold far too much are refused in a small heap. */
class OversizedTest {
  private static final Path CASES = Path.of("src/test/resources/cases/oversized");
  @TempDir Path folder;

  @Test
  void theCasesAreRefused() throws Exception {
    for (JsonNode one : Run.parse(Files.readString(CASES.resolve("cases.json")))) {
      List<String> words = new ArrayList<>(List.of(one.path("command").asText("route")));
      one.get("args").forEach(word -> words.add(word.asText()));
      assertThat(refusal(words)).contains(one.at("/message/0").asText());
    }
  }

  @Test
  void aGeoTiffThatInflatesIsRefused() throws Exception {
    var strip = new ByteArrayOutputStream();
    try (var packed = new DeflaterOutputStream(strip)) {
      for (int megabyte = 0; megabyte < 300; megabyte++) {
        packed.write(new byte[1 << 20]);
      }
    }
    int data = 200;
    // Tag, type, count and value: four by four 16-bit pixels in one deflated strip, in WGS 84.
    int[][] fields = {
      {256, 3, 1, 4},
      {257, 3, 1, 4},
      {258, 3, 1, 16},
      {259, 3, 1, 8},
      {262, 3, 1, 1},
      {273, 4, 1, data + 96},
      {277, 3, 1, 1},
      {278, 3, 1, 4},
      {279, 4, 1, strip.size()},
      {33550, 12, 3, data},
      {33922, 12, 6, data + 24},
      {34735, 3, 12, data + 72}
    };
    ByteBuffer tiff = ByteBuffer.allocate(data + 96 + strip.size()).order(ByteOrder.LITTLE_ENDIAN);
    tiff.put(new byte[] {'I', 'I', 42, 0}).putInt(8).putShort((short) fields.length);
    for (int[] field : fields) {
      tiff.putShort((short) field[0]).putShort((short) field[1]).putInt(field[2]).putInt(field[3]);
    }
    tiff.position(data);
    DoubleStream.of(0.1, 0.1, 0, 0, 0, 0, -20.2, 45.2, 0).forEach(tiff::putDouble);
    IntStream.of(1, 1, 0, 2, 1024, 0, 1, 2, 2048, 0, 1, 4326)
        .forEach(key -> tiff.putShort((short) key));
    Path heights =
        Files.write(folder.resolve("heights.tif"), tiff.put(strip.toByteArray()).array());
    assertThat(
            refusal(
                List.of(
                    "info",
                    Path.of("../examples/village.osm").toAbsolutePath().toString(),
                    "--elevation=" + heights)))
        .contains("heights.tif", "far more than its stated size");
  }

  private static String refusal(List<String> words) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(words);
    Process process =
        new ProcessBuilder(command).directory(CASES.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(2);
    return printed;
  }
}
