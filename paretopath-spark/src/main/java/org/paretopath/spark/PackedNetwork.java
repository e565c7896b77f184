package org.paretopath.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.GraphBytes;
import org.paretopath.Index;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.graph.Graph;
import org.paretopath.query.Planner;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A graph or index packed for broadcast. Spark gives each executor one copy of a broadcast value,
 * so its tasks share one planner, which goes when the broadcast does.
 */
final class PackedNetwork implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(PackedNetwork.class);
  private static final int CHUNK_BYTES = 1 << 22;

  private final boolean indexed;
  private final String[] objectives;
  // In chunks, since one array ends at 2 GB.
  private final byte[][] chunks;
  private final String name;
  private transient @Nullable Planner planner;

  private interface Packer {
    void write(Path file) throws IOException;
  }

  PackedNetwork(Planner source) {
    Graph graph = source.graph();
    Index index = source.loaded().index().orElse(null);
    Packer packer = index == null ? file -> GraphBytes.write(graph, file) : index::write;
    name = source.name();
    indexed = index != null;
    this.objectives = graph.objectiveNames().toArray(new String[0]);
    try {
      this.chunks = pack(packer);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot pack the graph in the temporary folder", e);
    }
  }

  synchronized Planner planner() throws IOException {
    if (planner == null) {
      planner = Planner.of(name, unpack());
      LOG.info("Loaded the graph: {}", planner.graph());
    }
    return planner;
  }

  private static byte[][] pack(Packer packer) throws IOException {
    Path file = Files.createTempFile("paretopath-", ".packed");
    try {
      packer.write(file);
      List<byte[]> chunks = new ArrayList<>();
      try (InputStream in = Files.newInputStream(file)) {
        for (long left = Files.size(file); left > 0; left -= CHUNK_BYTES) {
          chunks.add(in.readNBytes(CHUNK_BYTES));
        }
      }
      return chunks.toArray(new byte[0][]);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private LoadedGraph unpack() throws IOException {
    Path file = Files.createTempFile("paretopath-", ".packed");
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        for (byte[] chunk : chunks) {
          out.write(chunk);
        }
      }
      return indexed
          ? LoadedGraph.of(Index.read(file).select(List.of(objectives)))
          : LoadedGraph.of(GraphBytes.read(file));
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
