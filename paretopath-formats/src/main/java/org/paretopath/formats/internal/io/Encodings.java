package org.paretopath.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text. */
public final class Encodings {
  /** What Excel and ArcGIS write in Western Europe and the Americas. */
  public static final Charset WESTERN = Charset.forName("windows-1252");

  /** The bytes that {@link #marked} needs. */
  private static final int MARK_BYTES = 8;

  private Encodings() {}

  /** Returns the Unicode encoding that a byte-order mark shows, or the zero bytes around ASCII. */
  static Optional<Charset> marked(byte[] head) {
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")) {
      Charset charset = Charset.forName(name);
      byte[] mark = "\uFEFF".getBytes(charset);
      String start = new String(head, 0, Math.min(head.length, 2 * mark.length), charset);
      if (Arrays.equals(head, 0, Math.min(head.length, mark.length), mark, 0, mark.length)
          || (!charset.equals(UTF_8) && start.matches("[\t-~]{2}"))) {
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }

  /**
   * Decodes a stream, less its byte-order mark: as that says, or else as stated, or else as UTF-8.
   * Bytes that do not fit become U+FFFD.
   */
  public static Reader reader(InputStream in, @Nullable Charset stated) throws IOException {

    // A pipe's first line may be shorter than a mark, and must not wait for the second.
    byte[] head = new byte[MARK_BYTES];
    head = Arrays.copyOf(head, Math.max(0, in.read(head)));
    var bytes = new SequenceInputStream(new ByteArrayInputStream(head), in);
    var text =
        new PushbackReader(
            new InputStreamReader(
                bytes, marked(head).orElse(Objects.requireNonNullElse(stated, UTF_8))));
    int first = text.read();
    if (first >= 0 && first != '\uFEFF') {
      text.unread(first);
    }
    return text;
  }

  /** Reads a stream to its end, or to the first bytes that are not UTF-8. */
  static boolean isUtf8(InputStream in) throws IOException {
    try {
      new InputStreamReader(in, UTF_8.newDecoder()).transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException other) {
      return false;
    }
  }
}
