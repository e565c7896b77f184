package org.paretopath.formats.internal.graphml;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Reading;
import org.paretopath.options.Option;

/** Reads GraphML, with its numeric edge attributes as objectives. */
public final class GraphMlReader implements GraphReader {
  @Override
  public String format() {
    return "GraphML";
  }

  @Override
  public List<String> extensions() {
    return List.of(".graphml", ".graphmlz");
  }

  @Override
  public Set<Option<?>> options() {
    return OF_ROWS;
  }

  @Override
  public boolean recognizes(InputFile file) {
    String text = file.headText().stripLeading();
    return text.startsWith("<") && (text.contains("<graphml") || text.contains(":graphml"));
  }

  @Override
  public Graph read(List<InputFile> files, Reading reading) throws IOException {
    return GraphMlParser.read(InputFile.only(files, "GraphML"), reading);
  }
}
