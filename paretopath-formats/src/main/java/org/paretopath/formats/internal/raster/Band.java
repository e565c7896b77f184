package org.paretopath.formats.internal.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.network.raster.CellValues;

/**
 * The numbers of a TIFF file, as GDAL understands them. Strips and tiles are unpacked when they are
 * asked for. Damage shows as any kind of exception.
 */
final class Band implements Closeable {
  static final int GDAL_METADATA = 42112;
  static final int GDAL_NO_DATA = 42113;
  private static final int MASK = 4;
  private static final int TIFF_UNSIGNED = 1;
  private static final int TIFF_SIGNED = 2;
  static final int TIFF_FLOAT = 3;
  private static final Set<Integer> DEFLATE = Set.of(8, 32946);
  private static final Set<Integer> OTHER_COMPRESSIONS = Set.of(1, 5, 32773);

  /** The most pixels of one strip or tile, and about the most that are kept. */
  private static final long MOST_PIXELS = 1 << 24;

  final int width;
  final int height;
  private final Path file;
  private final List<Closeable> streams = new ArrayList<>();
  private final FileImageInputStream in;
  private final Directory tags;
  private final ImageReader reader;
  private final @Nullable ImageReader masks;
  private final int maskImage;
  private final int blockWidth;
  private final int blockHeight;
  private final double[] offsets;
  private final double[] sizes;
  private final BandMetadata described;
  private final OptionalDouble noData;
  private final int bits;
  private final int format;
  private final double scale;
  private final double offset;
  private final Map<Integer, Block> blocks = new HashMap<>();

  private record Block(Raster values, @Nullable Raster mask) {}

  Band(Path file) throws IOException {
    this.file = file;
    in = open(file);
    try {
      var images = (CompoundDirectory) new TIFFReader().read(in);
      tags = images.getDirectory(0);
      width = whole(TIFF.TAG_IMAGE_WIDTH, 0);
      height = whole(TIFF.TAG_IMAGE_HEIGHT, 0);
      blockWidth = whole(TIFF.TAG_TILE_WIDTH, width);
      blockHeight =
          whole(TIFF.TAG_TILE_HEIGTH, Math.min(height, whole(TIFF.TAG_ROWS_PER_STRIP, height)));
      boolean tiled = numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
      offsets = numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
      sizes = numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
      checkLayout();
      described = new BandMetadata(file, text(GDAL_METADATA));
      noData = BandMetadata.parse(described.property("NoDataValue", text(GDAL_NO_DATA)));
      scale = described.scale();
      offset = described.offset();
      bits = whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
      format = whole(TIFF.TAG_SAMPLE_FORMAT, TIFF_UNSIGNED);
      reader = new TIFFImageReaderSpi().createReaderInstance(null);
      reader.setInput(open(file));
      int own =
          IntStream.range(1, images.directoryCount())
              .filter(
                  i ->
                      Arrays.equals(
                          numbers(images.getDirectory(i), TIFF.TAG_SUBFILE_TYPE),
                          new double[] {MASK}))
              .findFirst()
              .orElse(0);
      Path maskFile = own > 0 ? file : file.resolveSibling(file.getFileName() + ".msk");
      maskImage = own;
      masks = Files.isRegularFile(maskFile) ? maskReader(maskFile) : null;
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private FileImageInputStream open(Path path) throws IOException {
    var stream = new FileImageInputStream(path.toFile());
    streams.add(stream);
    return stream;
  }

  /** TwelveMonkeys reads more kinds of numbers than the JDK's own plugin, but no masks. */
  private ImageReader maskReader(Path path) throws IOException {
    Iterator<ImageReader> all = ImageIO.getImageReadersByFormatName("tiff");
    ImageReader found = all.next();
    while (found.getClass().equals(reader.getClass())) {
      found = all.next();
    }
    found.setInput(open(path));
    return found;
  }

  private void checkLayout() throws IOException {
    int compression = whole(TIFF.TAG_COMPRESSION, 1);
    if (!DEFLATE.contains(compression) && !OTHER_COMPRESSIONS.contains(compression)) {
      throw new IOException("only LZW, Deflate and PackBits are unpacked");
    } else if (width < 1
        || height < 1
        || blockWidth < 1
        || blockHeight < 1
        || Math.min(offsets.length, sizes.length)
            < Math.ceil((double) width / blockWidth) * Math.ceil((double) height / blockHeight)) {
      throw new IOException("it claims more pixels than it holds");
    } else if ((long) blockWidth * blockHeight > MOST_PIXELS) {
      throw new IOException("a strip or tile can have at most " + MOST_PIXELS + " pixels");
    }
  }

  /** Whether it has colours, rather than one number and perhaps its transparency. */
  boolean isPicture() {
    return whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1) > (whole(TIFF.TAG_EXTRA_SAMPLES, 0) > 0 ? 2 : 1);
  }

  boolean holdsBytes() {
    return whole(TIFF.TAG_BITS_PER_SAMPLE, 1) <= Byte.SIZE;
  }

  /** Returns the unit that the band states; empty if none. */
  String unit() {
    return described.property("UnitType", "");
  }

  /** Returns a pixel's value, or NaN if it has none. */
  double at(int column, int row) throws IOException {
    int index = row / blockHeight * ((width - 1) / blockWidth + 1) + column / blockWidth;
    if (sizes[index] == 0) {
      return Double.NaN;
    }
    Block block =
        blocks.containsKey(index)
            ? blocks.get(index)
            : unpack(index, column - column % blockWidth, row - row % blockHeight);
    int x = column % blockWidth;
    int y = row % blockHeight;
    double value = meant(block.values.getSampleDouble(x, y, 0));
    return isHidden(block, x, y, value) ? Double.NaN : value * scale + offset;
  }

  /** The library knows no signed bytes, and no unsigned ints. */
  private double meant(double sample) {
    if (format == TIFF_SIGNED && bits == Byte.SIZE) {
      return (byte) (int) sample;
    }
    return format == TIFF_UNSIGNED && sample < 0 ? sample + 0x1p32 : sample;
  }

  private boolean isHidden(Block block, int x, int y, double value) {
    return (block.mask != null && block.mask.getSample(x, y, 0) == 0)
        || (block.values.getNumBands() > 1 && block.values.getSample(x, y, 1) == 0)
        || (noData.isPresent()
            && BandMetadata.isMark(value, noData.getAsDouble(), format == TIFF_FLOAT));
  }

  /** Returns all the pixels, row by row. */
  CellValues cells() throws IOException {
    if (format > TIFF_FLOAT
        || (format == TIFF_FLOAT
            ? bits < Float.SIZE
            : bits > Integer.SIZE || Integer.bitCount(bits) > 1)) {
      throw new IOException("its type of number is not read");
    }
    var cells = new CellValues(format == TIFF_FLOAT && bits == Float.SIZE, scale, offset);
    for (int index = 0; index < sizes.length; index++) {
      if (sizes[index] == 0) {
        throw new IOException("it is sparse");
      }
      checkSize(index);
    }
    // The library unpacks all that precedes a block, so it is asked only once.
    Block whole = read(0, 0, width, height);
    double[] samples = new double[width];
    for (int row = 0; row < height; row++) {
      addRow(whole, row, samples, cells);
    }
    return cells;
  }

  private void addRow(Block block, int y, double[] samples, CellValues cells) {
    block.values.getSamples(0, y, width, 1, 0, samples);
    for (int x = 0; x < width; x++) {
      double value = meant(samples[x]);
      if (isHidden(block, x, y, value)) {
        cells.addMissing();
      } else {
        cells.add(value);
      }
    }
  }

  /** Returns a number by which pixels sort into the order of their strips or tiles. */
  long order(int column, int row) {
    return (long) (row / blockHeight) * width + column / blockWidth;
  }

  private Block unpack(int index, int left, int top) throws IOException {
    checkSize(index);
    if ((long) blocks.size() * blockWidth * blockHeight > MOST_PIXELS && blocks.size() > 3) {
      blocks.clear();
    }
    Block block =
        read(left, top, Math.min(blockWidth, width - left), Math.min(blockHeight, height - top));
    blocks.put(index, block);
    return block;
  }

  private Block read(int left, int top, int columns, int rows) throws IOException {
    var region = new ImageReadParam();
    region.setSourceRegion(new Rectangle(left, top, columns, rows));
    return new Block(
        reader.readRaster(0, region),
        masks == null ? null : masks.read(maskImage, region).getRaster());
  }

  /** The library would take the start of an overlong strip, and ask no more. */
  private void checkSize(int index) throws IOException {
    long most =
        1024
            + 2L
                * blockWidth
                * blockHeight
                * whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1)
                * whole(TIFF.TAG_BITS_PER_SAMPLE, 1)
                / Byte.SIZE;
    if (offsets[index] + sizes[index] > in.length()) {
      throw new IOException("it is cut short");
    }
    boolean overlong = sizes[index] > most;
    if (!overlong && DEFLATE.contains(whole(TIFF.TAG_COMPRESSION, 1))) {
      try (InputStream packed = Files.newInputStream(file);
          var data = new InflaterInputStream(packed)) {
        packed.skipNBytes((long) offsets[index]);
        overlong = data.skip(most) == most;
      }
    }
    if (overlong) {
      throw new IOException("a strip or tile unpacks to far more than its stated size");
    }
  }

  /** Returns a tag's text; empty if there is none. */
  String text(int tag) {
    return tags.getEntryById(tag) == null
        ? ""
        : String.valueOf(tags.getEntryById(tag).getValue()).strip();
  }

  private int whole(int tag, int fallback) {
    double[] values = numbers(tag);
    return values.length == 0 ? fallback : (int) values[0];
  }

  /** Returns a tag's values, or none. */
  double[] numbers(int tag) {
    return numbers(tags, tag);
  }

  private static double[] numbers(Directory image, int tag) {
    Object value =
        image.getEntryById(tag) == null ? new int[0] : image.getEntryById(tag).getValue();
    return value instanceof Number number
        ? new double[] {number.doubleValue()}
        : IntStream.range(0, Array.getLength(value))
            .mapToDouble(i -> Array.getDouble(value, i))
            .toArray();
  }

  @Override
  public void close() throws IOException {
    for (Closeable stream : streams) {
      stream.close();
    }
  }
}
