package org.paretopath.formats.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.network.edges.LayerChoice;
import org.paretopath.network.reading.Reading;

/** The files of one Shapefile, in a folder or in a zip archive. */
final class ShapefileParts implements Closeable {
  private static final int MAX_TEXT_BYTES = 1 << 16;

  private final InputFile file;
  private final @Nullable ZipFile archive;

  /** The archive's entries by their names in lower case. */
  private final Map<String, ZipEntry> entries = new TreeMap<>();

  private final String stem;

  ShapefileParts(InputFile file, Reading reading) throws IOException {
    this.file = file;
    if (!file.startsWith("PK")) {
      archive = null;
      stem = String.valueOf(file.path().getFileName()).replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
      LayerChoice.pick(List.of(stem), List.of(stem), file, reading);
      return;
    }
    // Only the names that are not flagged as UTF-8 are read in this code page, and none fails.
    archive = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
    try {
      stem = pickLayer(archive, reading);
    } catch (IOException e) {
      archive.close();
      throw e;
    }
  }

  private String pickLayer(ZipFile zip, Reading reading) throws IOException {
    Map<String, String> stemByLayer = new TreeMap<>();
    List<String> ofLines = new ArrayList<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      entries.put(name.toLowerCase(Locale.ROOT), entry);
      // macOS adds a "._" file beside each real one.
      if (name.matches("(?i)(.*/)?(?!\\._)[^/]*\\.shp")) {
        String path = name.substring(0, name.length() - ".shp".length());
        String brief = path.substring(path.lastIndexOf('/') + 1);
        String layer = stemByLayer.containsKey(brief) ? path : brief;
        stemByLayer.put(layer, path);
        try (InputStream in = zip.getInputStream(entry)) {
          if (ShpFile.holdsLines(in.readNBytes(ShpFile.HEADER_BYTES))) {
            ofLines.add(layer);
          }
        }
      }
    }
    if (stemByLayer.isEmpty()) {
      throw file.error("this zip archive holds no .shp file; unpack it, or save the sheet as CSV");
    }
    return stemByLayer.getOrDefault(
        LayerChoice.pick(List.copyOf(stemByLayer.keySet()), ofLines, file, reading), "");
  }

  String name(String extension) {
    return stem + extension;
  }

  @Nullable InputStream open(String extension) throws IOException {
    if (archive != null) {
      ZipEntry entry = entries.get(name(extension).toLowerCase(Locale.ROOT));
      return entry == null ? null : archive.getInputStream(entry);
    } else if (extension.equals(".shp")) {
      return file.open();
    }
    Path side = file.sideFile(extension);
    return side == null ? null : InputFile.of(side).open();
  }

  InputStream required(String extension, String content) throws IOException {
    InputStream in = open(extension);
    if (in == null) {
      throw file.error(
          name(extension)
              + " is missing; it holds "
              + content
              + ", and must lie beside the .shp file");
    }
    return new BufferedInputStream(in, 1 << 16);
  }

  /** Returns the content of a short text file, or an empty string if there is none. */
  String text(String extension) throws IOException {
    try (InputStream in = open(extension)) {
      return in == null
          ? ""
          : new String(in.readNBytes(MAX_TEXT_BYTES), UTF_8).replace("\uFEFF", "").trim();
    }
  }

  @Override
  public void close() throws IOException {
    if (archive != null) {
      archive.close();
    }
  }
}
