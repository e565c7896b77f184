package org.paretopath;

import java.io.IOException;
import java.nio.file.Path;
import org.paretopath.graph.Graph;
import org.paretopath.internal.index.IndexFile;

/** A whole graph in a file, for another process that runs the same release. It has no version. */
public final class GraphBytes {
  private GraphBytes() {}

  /** Writes a graph. */
  public static void write(Graph graph, Path file) throws IOException {
    graph.refuseRaster("a stored graph, such as Spark sends,");
    IndexFile.writeGraph(graph, file);
  }

  /** Reads what {@link #write} wrote. */
  public static Graph read(Path file) throws IOException {
    return IndexFile.readGraph(file);
  }
}
