package org.paretopath.formats.internal.csv;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Reading;
import org.paretopath.options.Option;

/** Reads an edge list with any delimiter. It takes the files that no other reader claims. */
public final class TableReader implements GraphReader {
  @Override
  public String format() {
    return "CSV";
  }

  @Override
  public List<String> extensions() {
    return List.of(".csv", ".tsv", ".tab");
  }

  @Override
  public Set<Option<?>> options() {
    return GraphReader.ofRows(
        ReadOptions.COLUMNS, ReadOptions.NODES, ReadOptions.JOIN, ReadOptions.TURN_RESTRICTIONS);
  }

  @Override
  public boolean recognizes(InputFile file) {
    return false;
  }

  @Override
  public Graph read(List<InputFile> files, Reading reading) throws InputException {
    List<InputFile> linksFirst = linksFirst(files);
    refuseOtherContent(linksFirst.get(0));
    for (InputFile file : files) {
      file.refuseLabel();
    }
    return EdgeTable.read(linksFirst, reading);
  }

  @Override
  public Optional<InputFile> turns(List<InputFile> files, Reading reading) throws InputException {
    boolean isGmns =
        linksFirst(files).get(0).headText().toLowerCase(Locale.ROOT).contains("to_node_id");
    if (!reading.options().is(ReadOptions.TURN_RESTRICTIONS)) {
      if (!isGmns) {
        throw reading.error(
            ReadOptions.TURN_RESTRICTIONS + " applies only to OpenStreetMap and GMNS");
      }
      return Optional.empty();
    }
    return Optional.ofNullable(
        isGmns ? GmnsFiles.find(linksFirst(files), "movement", reading) : null);
  }

  private static List<InputFile> linksFirst(List<InputFile> files) {
    return files.stream()
        .sorted(Comparator.comparing(file -> !GmnsFiles.is(file, "link")))
        .toList();
  }

  /** A stray control character is no sign, since exports pad with zeros and logs have colours. */
  private static boolean isBinary(String text) {
    return text.chars().filter(c -> c < '\t').distinct().count() > 1;
  }

  private static void refuseOtherContent(InputFile file) throws InputException {
    String bytes = new String(file.head(), StandardCharsets.ISO_8859_1);
    String text = file.headText().strip();
    if (bytes.startsWith("PK\3\4") || bytes.startsWith("\320\317\021\340")) {
      throw file.error("this is a workbook or a zip archive; unpack it, or save the sheet as CSV");
    } else if (isBinary(text)) {
      throw file.error(
          "this is binary data in no known format, or text that needs " + ReadOptions.ENCODING);
    } else if (text.isEmpty() && bytes.length() < 1024) {
      throw file.error("the file is empty");
    } else if (text.startsWith("{") || text.startsWith("[{")) {
      throw file.error("this is JSON, but not GeoJSON; save the edges as GeoJSON, CSV or GraphML");
    } else if (text.startsWith("<?xml") || text.regionMatches(true, 0, "<!doctype", 0, 9)) {
      throw file.error("this is XML or HTML, but neither GraphML nor OpenStreetMap data");
    }
  }
}
