package org.paretopath.internal.index;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.paretopath.graph.Graph;
import org.paretopath.internal.network.Bundles;
import org.paretopath.internal.network.Network;
import org.paretopath.internal.network.Periphery;
import org.paretopath.internal.network.ShortcutTable;
import org.paretopath.io.AtomicFile;

/** The contents of a {@code .ppx} file, whose layout is in {@code docs/index.md}. */
public record IndexFile(Graph graph, Network network) {
  static final int VERSION = 3;
  private static final byte[] MAGIC = {(byte) 0x89, 'P', 'P', 'X', '\r', '\n', 0x1a, '\n'};
  private static final int HEADER_BYTES = MAGIC.length + Integer.BYTES;

  public static boolean hasMagic(Path file) throws IOException {
    // Looking into a pipe would use up its first bytes.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
    }
  }

  public void write(Path file) throws IOException {
    AtomicFile.write(file, this::writeTo);
  }

  private void writeTo(OutputStream stream) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    stream.write(header.put(MAGIC).putInt(VERSION).array());
    var out = new SectionWriter(stream);
    GraphSections.write(graph, out);
    out.numbers(network.objectiveOf);
    out.numbers(network.departure);
    out.numbers(Arrays.equals(network.arrival, network.departure) ? new int[0] : network.arrival);
    out.numbers((long) network.coreCount);
    out.numbers(network.bundles.firstBundle);
    out.numbers(network.bundles.otherEnd);
    out.numbers(network.bundles.firstArc);
    out.numbers(network.bundles.costs);
    out.numbers(network.bundles.pieces);
    out.numbers(network.pieces.halves);
    out.numbers(network.periphery.firstPiece());
    out.numbers(network.periphery.pieces());
  }

  public static IndexFile read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + (Files.exists(file) ? ": is not a file" : ": no such file"));
    }
    try (FileChannel channel = FileChannel.open(file)) {
      var in = new SectionReader(file, channel);
      int version =
          checkHeader(file, Channels.newInputStream(channel).readNBytes(HEADER_BYTES), in);
      try {
        return read(in, version);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw (IOException) in.damaged().initCause(e);
      }
    }
  }

  /** Returns the version. */
  private static int checkHeader(Path file, byte[] header, SectionReader in) throws IOException {
    int known = Math.min(header.length, MAGIC.length);
    if (!Arrays.equals(header, 0, known, MAGIC, 0, known)) {
      throw new IOException(file + ": is not a Paretopath index, or its first bytes are altered");
    }
    if (header.length < HEADER_BYTES) {
      throw in.cut();
    }
    int version = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(MAGIC.length);
    if (version > VERSION) {
      throw new IOException(
          "%s: the index has format version %d, from a newer release; this one reads up to %d"
              .formatted(file, version, VERSION));
    }
    if (version < 1) {
      throw in.damaged();
    }
    return version;
  }

  private static IndexFile read(SectionReader in, int version) throws IOException {
    Graph graph = GraphSections.read(in, version);
    int[] objectiveOf = in.ints();
    int[] departure = in.ints();
    int[] arrival = in.ints();
    int coreCount = in.ints()[0];
    var bundles =
        new Bundles(objectiveOf.length, in.ints(), in.ints(), in.ints(), in.longs(), in.ints());
    var pieces = new ShortcutTable(graph.split().graph().edgeCount(), in.compact());
    Periphery periphery = version >= 3 ? new Periphery(in.compact(), in.compact()) : Periphery.NONE;
    in.checkEnd();
    return new IndexFile(
        graph,
        new Network(
            objectiveOf,
            departure,
            arrival.length == 0 ? departure : arrival,
            coreCount,
            bundles,
            periphery,
            pieces));
  }

  public static void writeGraph(Graph graph, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      GraphSections.write(graph, new SectionWriter(out));
    }
  }

  public static Graph readGraph(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return GraphSections.read(new SectionReader(file, channel), VERSION);
    }
  }
}
