package org.paretopath.formats.internal.tntp;

import java.nio.file.Path;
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

/** Reads a network file and, if there is one, its node file, given in either order. */
public final class TntpReader implements GraphReader {
  @Override
  public String format() {
    return "TNTP";
  }

  @Override
  public List<String> extensions() {
    return List.of(".tntp");
  }

  @Override
  public Set<Option<?>> options() {
    return Set.of(ReadOptions.UNDIRECTED, ReadOptions.NODES, ReadOptions.CRS);
  }

  @Override
  public boolean recognizes(InputFile file) {
    return file.headText().toUpperCase(Locale.ROOT).contains("<NUMBER OF LINKS>");
  }

  @Override
  public Graph read(List<InputFile> files, Reading reading) throws InputException {
    InputFile network = null;
    Optional<Path> given = reading.options().get(ReadOptions.NODES);
    InputFile nodes = given.isPresent() ? InputFile.of(given.get()) : null;
    for (InputFile file : files) {
      file.refuseLabel();
      boolean isNetwork = recognizes(file) || file.hasExtension("_net.tntp");
      if (isNetwork ? network != null : nodes != null) {
        throw file.error("TNTP takes one _net.tntp file and at most one _node.tntp file");
      }
      network = isNetwork ? file : network;
      nodes = isNetwork ? nodes : file;
    }
    if (network == null) {
      throw files.get(0).error("this file has no <NUMBER OF LINKS>; name the _net.tntp file");
    }
    return LinkFile.read(network, reading).toGraph(nodes);
  }
}
