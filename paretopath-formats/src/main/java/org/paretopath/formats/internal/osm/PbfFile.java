package org.paretopath.formats.internal.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Set;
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
      for (int block = 1; pbf.hasMore(); block++) {
        long start = pbf.offset;
        try {
          pbf.block(elements);
        } catch (EOFException e) {
          throw file.error("the file is cut short in block " + block + ", at byte " + start);
        } catch (InvalidProtocolBufferException | ZipException | IndexOutOfBoundsException e) {
          throw file.error(
              "block %d, at byte %d, is damaged: %s".formatted(block, start, e.getMessage()));
        }
      }
    }
  }

  private boolean hasMore() throws IOException {
    in.mark(1);
    boolean more = in.read() >= 0;
    in.reset();
    return more;
  }

  private void block(Elements elements) throws IOException {
    int headerSize = ByteBuffer.wrap(take(Integer.BYTES)).getInt();
    var header = Fileformat.BlobHeader.parseFrom(take(checked(headerSize, MOST_HEADER_BYTES)));
    var blob = Fileformat.Blob.parseFrom(take(checked(header.getDatasize(), MOST_BLOCK_BYTES)));
    switch (header.getType()) {
      case "OSMHeader" -> checkFeatures(Osmformat.HeaderBlock.parseFrom(unpack(blob)));
      case "OSMData" ->
          new PbfBlock(Osmformat.PrimitiveBlock.parseFrom(unpack(blob)), elements).decode();
      // The format lets readers skip these, but a damaged type would then lose roads in silence.
      default -> throw new ZipException("its type is neither OSMHeader nor OSMData");
    }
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
    try (var data = new InflaterInputStream(blob.getZlibData().newInput())) {
      if (data.readNBytes(raw, 0, raw.length) < raw.length || data.read() >= 0) {
        throw new ZipException("its data does not unpack to the stated size");
      }
      return raw;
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
