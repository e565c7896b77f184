package org.paretopath.bench.data;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.paretopath.io.AtomicFile;

/** Reads tables of numbers, and writes scratch files whole or not at all. */
public final class TextFiles {
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");

  private TextFiles() {}

  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  public static Path write(Path file, Content content) throws IOException {
    AtomicFile.write(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          content.writeTo(out);
          out.flush();
        });
    return file;
  }

  /** Passes on the fields of each line that is not blank. A fault is named by file and line. */
  public static void forEachRow(Path file, Consumer<String[]> action) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream bytes = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw;
        var lines = new LineNumberReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        try {
          if (!line.isBlank()) {
            action.accept(SEPARATOR.split(line.strip(), -1));
          }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
          throw new IOException(file + ":" + lines.getLineNumber() + ": cannot read: " + line, e);
        }
      }
    }
  }

  public static <T> List<T> parseRows(Path file, Function<String[], T> parser) throws IOException {
    List<T> rows = new ArrayList<>();
    forEachRow(file, fields -> rows.add(parser.apply(fields)));
    return rows;
  }
}
