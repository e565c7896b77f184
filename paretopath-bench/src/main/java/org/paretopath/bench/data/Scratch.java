package org.paretopath.bench.data;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The folder of converted inputs and raw outputs. A network is converted once to each format. */
public record Scratch(Path folder) {
  public Path file(String name) {
    return folder.resolve(name);
  }

  /** DIMACS with these costs on each {@code a} line, and ids from {@code firstId}. */
  public Path dimacs(EdgeList network, List<String> objectives, int firstId) throws IOException {
    return once(
        network.name() + "-" + String.join("-", objectives) + "-" + firstId + ".gr",
        out -> {
          out.write("p sp " + network.states() + " " + network.edges() + "\n");
          writeEdges(out, network, "a ", ' ', objectives, firstId);
        });
  }

  /** One DIMACS file for each objective. */
  public List<String> dimacsFiles(EdgeList network, List<String> objectives) throws IOException {
    List<String> files = new ArrayList<>();
    for (String objective : objectives) {
      files.add(dimacs(network, List.of(objective), 1).toString());
    }
    return files;
  }

  /** The counts of states and edges, and then bare edges. */
  public Path plain(EdgeList network) throws IOException {
    return once(
        network.name() + ".txt",
        out -> {
          out.write(network.states() + " " + network.edges() + "\n");
          writeEdges(out, network, "", ' ', network.objectives(), 1);
        });
  }

  /**
   * The format of BOBA*: the points of a DIMACS coordinate file and the edges, ids from 0. Without
   * that file, all points are 0,0.
   */
  public Path xy(EdgeList network, @Nullable Path coordinates) throws IOException {
    return once(
        network.name() + ".xy",
        out -> {
          out.write("nodes " + network.states() + " edges " + network.edges() + "\n");
          if (coordinates == null) {
            for (int state = 0; state < network.states(); state++) {
              out.write("v " + state + " 0 0\n");
            }
          } else {
            writePoints(out, coordinates);
          }
          writeEdges(out, network, "e ", ' ', network.objectives(), 0);
        });
  }

  public Path queries(List<OdPair> queries) throws IOException {
    return lines("queries.csv", queries.stream().map(q -> q.from() + "," + q.to()).toList());
  }

  public Path lines(String name, List<?> lines) throws IOException {
    return TextFiles.write(
        file(name),
        out -> {
          for (Object line : lines) {
            out.write(line + "\n");
          }
        });
  }

  private Path once(String name, TextFiles.Content content) throws IOException {
    return Files.exists(file(name)) ? file(name) : TextFiles.write(file(name), content);
  }

  private static void writeEdges(
      Writer out, EdgeList network, String tag, char gap, List<String> objectives, int firstId)
      throws IOException {
    int shift = firstId - 1;
    for (int edge = 0; edge < network.edges(); edge++) {
      out.write(tag + (network.tails()[edge] + shift) + gap + (network.heads()[edge] + shift));
      for (String objective : objectives) {
        out.write("" + gap + network.cost(edge, objective));
      }
      out.write('\n');
    }
  }

  private static void writePoints(Writer out, Path coordinates) throws IOException {
    for (String[] row : TextFiles.parseRows(coordinates, fields -> fields)) {
      if (row[0].equals("v")) {
        out.write("v " + (Integer.parseInt(row[1]) - 1) + " " + row[2] + " " + row[3] + "\n");
      }
    }
  }
}
