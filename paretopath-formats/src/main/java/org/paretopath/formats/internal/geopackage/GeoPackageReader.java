package org.paretopath.formats.internal.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Reading;
import org.paretopath.options.Option;

/** Reads one layer of a GeoPackage. SQLite is loaded only once there is one to read. */
public final class GeoPackageReader implements GraphReader {
  @Override
  public String format() {
    return "GeoPackage";
  }

  @Override
  public List<String> extensions() {
    return List.of(".gpkg");
  }

  @Override
  public Set<Option<?>> options() {
    return GraphReader.ofRows(ReadOptions.COLUMNS, ReadOptions.JOIN, ReadOptions.LAYER);
  }

  @Override
  public boolean recognizes(InputFile file) {
    return file.startsWith("SQLite format 3\0");
  }

  @Override
  public Graph read(List<InputFile> files, Reading reading) throws IOException {
    InputFile file = InputFile.only(files, "a GeoPackage");
    if (!recognizes(file)) {
      throw file.error("this is no GeoPackage, as it is no SQLite database");
    }
    Path real = Files.isRegularFile(file.path()) ? file.path().toRealPath() : file.path();
    Path journal = real.resolveSibling(real.getFileName() + "-journal");
    boolean interrupted = Files.isRegularFile(journal) && Files.size(journal) > 0;
    if (Files.isRegularFile(real) && !file.isCompressed() && !interrupted) {
      return GeoPackage.read(real, false, file, reading);
    }
    // SQLite needs a file that it can seek in, and writes to it when it undoes an unfinished edit.
    Path copy = Files.createTempFile("paretopath", ".gpkg");
    Path journalCopy = copy.resolveSibling(copy.getFileName() + "-journal");
    try {
      try (InputStream in = file.open();
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      if (interrupted) {
        Files.copy(journal, journalCopy);
        reading.note("an unfinished edit is undone by the journal beside the file");
      }
      return GeoPackage.read(copy, true, file, reading);
    } finally {
      Files.deleteIfExists(journalCopy);
      Files.delete(copy);
    }
  }
}
