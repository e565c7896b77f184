package org.paretopath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.graph.Earth;
import org.paretopath.graph.Graph;

/** What the readers' tests share: files to write, and graphs spelled out as text. */
abstract class ReaderTest {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @TempDir Path folder;

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  /** Returns each edge as "tail>head cost cost". */
  static List<String> edges(LoadedGraph loaded) {
    Graph graph = loaded.graph();
    List<String> edges = new ArrayList<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      var text = new StringBuilder(graph.id(graph.tail(edge)) + ">" + graph.id(graph.head(edge)));
      for (int k = 0; k < graph.objectives().size(); k++) {
        text.append(' ').append(graph.cost(edge, k).toPlainString());
      }
      edges.add(text.toString());
    }
    return edges;
  }

  static List<Double> point(LoadedGraph loaded, String id) {
    var geometry = loaded.graph().geometry().orElseThrow();
    int state = loaded.graph().state(id);
    return List.of(geometry.x(state), geometry.y(state));
  }

  static void assertNear(List<Double> point, double lon, double lat, double metres) {
    assertThat(Earth.metres(point.get(1), point.get(0), lat, lon))
        .as("%s", point)
        .isLessThan(metres);
  }

  static boolean isGeographic(LoadedGraph loaded) {
    return loaded.graph().geometry().orElseThrow().isGeographic();
  }

  /** Returns the message of the refusal, without the temporary folder. */
  String refusal(Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    return message.replace(folder + folder.getFileSystem().getSeparator(), "");
  }
}
