package org.paretopath.formats.internal.osm;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.WireFormat;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.elements.Elements;

/**
 * Splits a PBF file into its blocks. osmpbf's own stream would trust their sizes, and end quietly
 * at a cut.
 */
final class PbfFile {
  private static final int MOST_HEADER_BYTES = 64 << 10;
  private static final int MOST_BLOCK_BYTES = 32 << 20;
  private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

  private static final int BLOCKS_AHEAD = 3;

  /** A block that another thread may be unpacking, and where it lies in the file. */
  private record Block(String place, FutureTask<Osmformat.PrimitiveBlock> content) {}

  private final InputFile file;
  private final InputStream in;
  private long offset;

  private PbfFile(InputFile file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  static void decode(InputFile file, Elements elements) throws IOException {
    try (InputStream in = new BufferedInputStream(file.open())) {
      var pbf = new PbfFile(file, in);
      Queue<Block> ahead = new ArrayDeque<>();
      for (int number = 1; pbf.hasMore(); number++) {
        ahead.add(pbf.next(number, elements.wantsNodes()));
        if (ahead.size() > BLOCKS_AHEAD) {
          pbf.handOver(ahead.remove(), elements);
        }
      }
      for (Block block : ahead) {
        pbf.handOver(block, elements);
      }
    }
  }

  private Block next(int number, boolean withNodes) throws IOException {
    String place = "block " + number + ", at byte " + offset;
    try {
      int headerSize = ByteBuffer.wrap(take(Integer.BYTES)).getInt();
      var header = Fileformat.BlobHeader.parseFrom(take(checked(headerSize, MOST_HEADER_BYTES)));
      byte[] blob = take(checked(header.getDatasize(), MOST_BLOCK_BYTES));
      var content = new FutureTask<>(() -> parse(header.getType(), blob, withNodes));
      ForkJoinPool.commonPool().execute(content);
      return new Block(place, content);
    } catch (EOFException e) {
      throw file.error("the file is cut short in " + place);
    } catch (InvalidProtocolBufferException | ZipException e) {
      throw damaged(place, e);
    }
  }

  private void handOver(Block block, Elements elements) throws IOException {
    try {
      // This does nothing if another thread has begun.
      block.content.run();
      new PbfBlock(block.content.get(), elements).decode();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof InputException refusal
          ? refusal
          : damaged(block.place, Objects.requireNonNull(e.getCause()));
    } catch (IndexOutOfBoundsException e) {
      throw damaged(block.place, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private InputException damaged(String place, Throwable cause) {
    return file.error(place + ", is damaged: " + cause.getMessage());
  }

  private boolean hasMore() throws IOException {
    in.mark(1);
    boolean more = in.read() >= 0;
    in.reset();
    return more;
  }

  private Osmformat.PrimitiveBlock parse(String type, byte[] blob, boolean withNodes)
      throws IOException {
    byte[] raw = unpack(Fileformat.Blob.parseFrom(blob));
    if (type.equals("OSMHeader")) {
      checkFeatures(Osmformat.HeaderBlock.parseFrom(raw));
    } else if (!type.equals("OSMData")) {
      // The format lets readers skip these, but a damaged type would then lose roads in silence.
      throw new ZipException("its type is neither OSMHeader nor OSMData");
    } else if (withNodes || !hasOnlyNodes(raw)) {
      return Osmformat.PrimitiveBlock.parseFrom(raw);
    }
    return Osmformat.PrimitiveBlock.getDefaultInstance();
  }

  /**
   * Most of a file is nodes, which the first pass need not parse. A group holds one kind of
   * element.
   */
  private static boolean hasOnlyNodes(byte[] raw) throws IOException {
    CodedInputStream fields = CodedInputStream.newInstance(raw);
    for (int tag = fields.readTag(); tag != 0; tag = fields.readTag()) {
      if (WireFormat.getTagFieldNumber(tag)
          != Osmformat.PrimitiveBlock.PRIMITIVEGROUP_FIELD_NUMBER) {
        fields.skipField(tag);
      } else if (WireFormat.getTagFieldNumber(fields.readBytes().newCodedInput().readTag())
          != Osmformat.PrimitiveGroup.DENSE_FIELD_NUMBER) {
        return false;
      }
    }
    return true;
  }

  private void checkFeatures(Osmformat.HeaderBlock header) throws InputException {
    for (String feature : header.getRequiredFeaturesList()) {
      if (!FEATURES.contains(feature)) {
        throw file.error(
            feature.equals("HistoricalInformation")
                ? "this is a history file; make a snapshot of it with osmium time-filter"
                : "it needs the PBF feature '" + feature + "', which is not supported");
      }
    }
  }

  private byte[] unpack(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    } else if (!blob.hasZlibData()) {
      throw file.error("only zlib compression is read; rewrite the file with osmium cat");
    }
    byte[] raw = new byte[checked(blob.getRawSize(), MOST_BLOCK_BYTES)];
    var inflater = new Inflater();
    try (var data = new InflaterInputStream(blob.getZlibData().newInput(), inflater, 1 << 16)) {
      if (data.readNBytes(raw, 0, raw.length) < raw.length || data.read() >= 0) {
        throw new ZipException("its data does not unpack to the stated size");
      }
      return raw;
    } finally {
      inflater.end();
    }
  }

  private static int checked(int size, int most) throws ZipException {
    if (size < 0 || size > most) {
      throw new ZipException("it states a size of " + size + " bytes; the limit is " + most);
    }
    return size;
  }

  private byte[] take(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    offset += count;
    return bytes;
  }
}
