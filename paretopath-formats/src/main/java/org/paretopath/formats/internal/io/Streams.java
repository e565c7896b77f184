package org.paretopath.formats.internal.io;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.paretopath.formats.InputException;

/** Opens files, undoes gzip, and words the failures of both. */
public final class Streams {
  private Streams() {}

  /** Opens a file or a pipe. */
  public static InputStream open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("this is a folder, not a file");
    }
    // A channel's stream seeks, which a pipe cannot do.
    boolean pipe = Files.exists(path) && !Files.isRegularFile(path);
    return pipe ? new UnseekableFile(path) : Files.newInputStream(path);
  }

  /** Returns the content of a stream that may be gzipped, and closes the stream on failure. */
  public static InputStream unpacked(InputStream raw) throws IOException {
    try {
      var in = new PushbackInputStream(raw, 2);
      byte[] magic = in.readNBytes(2);
      in.unread(magic);
      return isGzip(magic) ? new GZIPInputStream(in, 1 << 16) : in;
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  public static boolean isGzip(byte[] start) {
    return start.length >= 2 && start[0] == 0x1f && start[1] == (byte) 0x8b;
  }

  /** Words a failure for the user. One that already names its file stays as it is. */
  public static InputException explain(String file, Exception cause) {
    if (cause instanceof InputException worded) {
      return worded;
    }
    var explained = new InputException(file, reason(file, cause));
    explained.initCause(cause);
    return explained;
  }

  private static String reason(String file, Exception cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      return "there is no permission to read the file";
    } else if (cause instanceof EOFException) {
      return "the file is cut short";
    } else if (cause instanceof ZipException) {
      return "the compressed data is damaged (" + cause.getMessage() + ")";
    }
    String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    return message.startsWith(file + ": ") ? message.substring(file.length() + 2) : message;
  }

  /** Offers only the plain reads of a file. */
  private static final class UnseekableFile extends InputStream {
    private final FileInputStream in;

    UnseekableFile(Path path) throws IOException {
      in = new FileInputStream(path.toFile());
    }

    @Override
    public int read() throws IOException {
      return in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return in.read(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
