package org.paretopath.formats.internal.osm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.raster.Terrain;
import org.paretopath.graph.Graph;
import org.paretopath.network.osm.OsmGraph;
import org.paretopath.network.reading.Reading;
import org.paretopath.options.Option;

/** Reads OpenStreetMap PBF and XML. */
public final class OsmReader implements GraphReader {
  /** The type of a PBF file's first block, as a Protocol Buffers field. */
  private static final String PBF_MARK = "\n\tOSMHeader";

  private static final Pattern XML_ROOT = Pattern.compile("<osm(Change)?[\\s>]");

  /** Overpass's own header, or a list of elements as the API writes it too. */
  private static final Pattern JSON_ELEMENTS =
      Pattern.compile(
          "\"osm3s\"\\s*:|\"elements\"\\s*:\\s*\\[\\s*\\{\\s*\"type\"\\s*:\\s*\"(node|way|relation)\"");

  @Override
  public String format() {
    return "OpenStreetMap";
  }

  @Override
  public List<String> extensions() {
    return List.of(".osm", ".pbf", ".osm.bz2", ".o5m");
  }

  @Override
  public Set<Option<?>> options() {
    return Set.of(
        ReadOptions.PROFILE,
        ReadOptions.ELEVATION,
        ReadOptions.DELAYS,
        ReadOptions.IGNORE_CONDITIONAL,
        ReadOptions.TURN_RESTRICTIONS);
  }

  @Override
  public boolean recognizes(InputFile file) {
    return isPbf(file) || isXml(file) || isJson(file);
  }

  @Override
  public Graph read(List<InputFile> files, Reading reading) throws IOException {
    InputFile file = InputFile.only(files, "an OpenStreetMap file");
    Optional<Path> heights = reading.options().get(ReadOptions.ELEVATION);
    return new OsmGraph(file, heights.isPresent() ? Terrain.in(heights.get()) : null, reading)
        .read(decoder(file));
  }

  private static OsmGraph.Decoder decoder(InputFile file) throws IOException {
    if (isPbf(file)) {
      return elements -> PbfFile.decode(file, elements);
    }
    if (isJson(file)) {
      throw file.error(
          "this is OpenStreetMap JSON, which is not read; in Overpass, ask for XML with [out:xml]");
    }
    if (file.headText().stripLeading().startsWith("<")) {
      return elements -> XmlFile.decode(file, elements);
    }
    throw file.error(
        file.hasExtension(".bz2") || file.hasExtension(".o5m")
            ? "bzip2 and o5m are not read; convert the file to .osm.pbf, .osm or .osm.gz"
            : "this is neither OpenStreetMap PBF nor XML");
  }

  private static boolean isPbf(InputFile file) {
    return new String(file.head(), StandardCharsets.ISO_8859_1).startsWith(PBF_MARK, Integer.BYTES);
  }

  private static boolean isJson(InputFile file) {
    String head = file.headText();
    return head.stripLeading().startsWith("{") && JSON_ELEMENTS.matcher(head).find();
  }

  private static boolean isXml(InputFile file) {
    String head = file.headText();
    return head.stripLeading().startsWith("<") && XML_ROOT.matcher(head).find();
  }
}
