package org.paretopath.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Source;

/** A file that the user named. It can be opened any number of times, and gzip is undone. */
public final class InputFile extends Source {
  private static final int HEAD_BYTES = 16 * 1024;

  private LongConsumer listener = position -> {};

  private final Path path;
  private final String label;
  private final byte @Nullable [] piped;
  private final byte[] head;
  private @Nullable Charset charset;

  private InputFile(Path path, String label) throws InputException {
    super(path.toString());
    this.path = path;
    this.label = label;
    try {
      piped = Files.isRegularFile(path) ? null : readPipe(path);
      try (InputStream in = open()) {
        head = in.readNBytes(HEAD_BYTES);
      }
    } catch (IOException e) {
      throw Streams.explain(path.toString(), e);
    }
  }

  public static InputFile of(Path path)
      throws InputException { // A GMNS network is a folder, whose links lead to its other tables.
    Path links = path.resolve("link.csv");
    return new InputFile(Files.isDirectory(path) && Files.exists(links) ? links : path, "");
  }

  /** Takes FILE or NAME=FILE. A file that exists wins, even with "=" in its name. */
  public static InputFile ofArgument(String argument) throws InputException {
    try {
      int equals = argument.indexOf('=');
      if (equals <= 0 || argument.lastIndexOf('/', equals) >= 0 || exists(argument)) {
        return of(Path.of(argument));
      }
      return new InputFile(Path.of(argument.substring(equals + 1)), argument.substring(0, equals));
    } catch (InvalidPathException e) {
      throw new InputException(argument, "this is no file name: " + e.getReason());
    }
  }

  /** Returns the one file of a format that takes no second file and no NAME=. */
  public static InputFile only(List<InputFile> files, String what) throws InputException {
    InputFile first = files.get(0);
    if (files.size() > 1) {
      throw files.get(1).error(first.name() + " is " + what + ", which takes no second file");
    }
    first.refuseLabel();
    return first;
  }

  public void refuseLabel() throws InputException {
    if (!label.isEmpty()) {
      throw error("'" + label + "=' can only name the objective of a DIMACS .gr file or a raster");
    }
  }

  public Path path() {
    return path;
  }

  /** The NAME of NAME=FILE, or an empty string. */
  public String label() {
    return label;
  }

  /** The name without folders and without ".gz", in lower case. */
  public String baseName() {
    String base = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return base.endsWith(".gz") ? base.substring(0, base.length() - 3) : base;
  }

  public boolean hasExtension(String extension) {
    return baseName().endsWith(extension);
  }

  /** Whether the content starts with these bytes, one for each character. */
  public boolean startsWith(String magic) {
    int length = Math.min(head.length, magic.length());
    return new String(head, 0, length, StandardCharsets.ISO_8859_1).equals(magic);
  }

  /** Returns the file beside this one that has another extension, in any case, or null. */
  public @Nullable Path sideFile(String extension) {
    String stem = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
    for (String spelled :
        List.of(extension, extension.toUpperCase(Locale.ROOT), extension + ".gz")) {
      if (Files.isRegularFile(path.resolveSibling(stem + spelled))) {
        return path.resolveSibling(stem + spelled);
      }
    }
    return null;
  }

  public boolean isCompressed() throws IOException {
    try (InputStream in = openRaw()) {
      return Streams.isGzip(in.readNBytes(2));
    }
  }

  /** The first 16 KiB of the content. */
  public byte[] head() {
    return head.clone();
  }

  /** The start of the content as text; only its ASCII characters can be relied on. */
  public String headText() {
    return new String(head, Encodings.marked(head).orElse(UTF_8)).replace("\uFEFF", "");
  }

  /** Opens the content. */
  public InputStream open() throws IOException {
    return Streams.unpacked(openRaw());
  }

  /**
   * Opens the content as text: in the encoding that it or else the user states, or else in UTF-8.
   */
  public Reader text(@Nullable Charset stated) throws InputException {
    try {
      return Encodings.reader(open(), stated);
    } catch (IOException e) {
      throw error(e);
    }
  }

  /**
   * Opens a table. One that states nothing and is not UTF-8 is taken for a Western spreadsheet's.
   */
  public Reader tableText(ReadOptions options, Consumer<String> warnings) throws InputException {
    charset =
        charset == null
            ? options.get(ReadOptions.ENCODING).or(() -> Encodings.marked(head)).orElse(null)
            : charset;
    if (charset == null) {
      try (InputStream in = open()) {
        charset = Encodings.isUtf8(in) ? UTF_8 : Encodings.WESTERN;
      } catch (IOException e) {
        throw error(e);
      }
      if (!charset.equals(UTF_8)) {
        guessEncoding();
        warnings.accept(
            "%s is not UTF-8 and was read as Windows-1252; if its text looks wrong, use %s"
                .formatted(name(), ReadOptions.ENCODING));
      }
    }
    return text(charset);
  }

  /** Opens the content as lines of which only the ASCII matters. */
  public Lines lines(Reading reading) throws InputException {
    return new Lines(text(reading.options().get(ReadOptions.ENCODING).orElse(null)), this);
  }

  /** Words a failure for the user. One that already names its file stays as it is. */
  public InputException error(Exception cause) {
    return Streams.explain(name(), cause);
  }

  private InputStream openRaw() throws IOException {
    return new FilterInputStream(
        piped == null ? Files.newInputStream(path) : new ByteArrayInputStream(piped)) {
      private long position;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        position += Math.max(0, count);
        listener.accept(position);
        return count;
      }
    };
  }

  /** Has a listener told the share of the file that each pass over it has read. */
  public void reportTo(DoubleConsumer shares) {
    long size = Math.max(1, path.toFile().length());
    listener = position -> shares.accept((double) position / size);
  }

  private static boolean exists(String file) {
    try {
      return Files.exists(Path.of(file));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static byte[] readPipe(Path path) throws IOException {
    int limit = 1 << 30;
    try (InputStream in = Streams.open(path)) {
      byte[] content = in.readNBytes(limit);
      if (content.length == limit) {
        throw new IOException("a pipe may hold at most 1 GiB; save it as a file");
      }
      return content;
    }
  }
}
