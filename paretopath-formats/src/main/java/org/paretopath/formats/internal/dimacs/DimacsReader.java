package org.paretopath.formats.internal.dimacs;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.GraphReader;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Reading;
import org.paretopath.options.Option;

/** Reads any number of arc files of one graph, and its coordinates, side by side. */
public final class DimacsReader implements GraphReader {
  @Override
  public String format() {
    return "DIMACS";
  }

  @Override
  public List<String> extensions() {
    return List.of(".gr", ".co", ".dimacs");
  }

  @Override
  public Set<Option<?>> options() {
    return Set.of(ReadOptions.UNDIRECTED, ReadOptions.CRS);
  }

  @Override
  public boolean recognizes(InputFile file) {
    List<String> header = header(file);
    if (header.size() >= 4 && header.get(0).equals("p")) {
      return header.get(1).equals("sp") || header.get(1).equals("aux");
    }
    boolean table = file.hasExtension(".csv") || file.hasExtension(".tsv");
    if (!table && header.size() >= 4 && header.get(0).equals("a")) {
      return file.headText()
          .lines()
          .allMatch(line -> line.matches("(?i)\\s*(a(\\s+\\d.*)?\\s*|[c#%].*|)"));
    }
    return !table && header.size() == 2 && isCount(header.get(0)) && isCount(header.get(1));
  }

  @Override
  public Graph read(List<InputFile> files, Reading reading) throws IOException {
    int threads = Math.min(files.size(), Math.max(2, Runtime.getRuntime().availableProcessors()));
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<ArcFile>> arcFiles = new ArrayList<>();
      Future<CoordinateFile> coordinates = null;
      for (InputFile file : files) {
        List<String> header = header(file);
        if (header.contains("aux") && (header.contains("ss") || header.contains("p2p"))) {
          throw file.error("this file lists queries, not arcs; it is no part of the graph");
        } else if (!file.hasExtension(".co")
            && !header.contains("co")
            && header.indexOf("v") != 0) {
          arcFiles.add(pool.submit(() -> ArcFile.read(file, reading)));
        } else if (coordinates == null) {
          coordinates = pool.submit(() -> CoordinateFile.read(file, reading));
        } else {
          throw file.error("this is a second file of coordinates");
        }
      }
      if (arcFiles.isEmpty()) {
        throw files.get(0).error("this file holds only coordinates; name the .gr files too");
      }
      var graph = new DimacsGraph(await(arcFiles.get(0)), reading);
      for (Future<ArcFile> more : arcFiles.subList(1, arcFiles.size())) {
        graph.addCosts(await(more));
      }
      return graph.build(coordinates == null ? null : await(coordinates));
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> T await(Future<T> task) throws IOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("reading was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Returns the words of the first line that is no comment, in lower case. */
  private static List<String> header(InputFile file) {
    List<String> header = new ArrayList<>();
    var lines = new StringTokenizer(file.headText(), "\r\n");
    while (header.isEmpty() && lines.hasMoreTokens()) {
      String line = lines.nextToken().strip().toLowerCase(Locale.ROOT);
      if (!line.isEmpty() && !DimacsLines.isComment(line.charAt(0))) {
        for (var words = new StringTokenizer(line); words.hasMoreTokens(); ) {
          header.add(words.nextToken());
        }
      }
    }
    return header;
  }

  private static boolean isCount(String word) {
    return word.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
