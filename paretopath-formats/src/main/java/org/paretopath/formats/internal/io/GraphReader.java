package org.paretopath.formats.internal.io;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Reading;
import org.paretopath.options.Option;

/** Reads one format. Every reader is made on every run, so making one must load no library. */
public interface GraphReader {
  /** The options of a format that holds rows with attributes. */
  Set<Option<?>> OF_ROWS =
      Set.of(
          ReadOptions.UNDIRECTED,
          ReadOptions.CRS,
          ReadOptions.PROFILE,
          ReadOptions.IGNORE_CONDITIONAL);

  /** Returns those and some more. */
  static Set<Option<?>> ofRows(Option<?>... more) {
    Set<Option<?>> all = new HashSet<>(OF_ROWS);
    all.addAll(List.of(more));
    return all;
  }

  /** The format's name, as a user knows it. */
  String format();

  /** The endings of the format's file names, in lower case, with the dot and without ".gz". */
  List<String> extensions();

  /** The options that mean something in this format. Giving another one is an error. */
  Set<Option<?>> options();

  /** Whether the start of a file shows that it is in this format. */
  boolean recognizes(InputFile file);

  /**
   * Reads the graph with its default objectives or, where the options name some, with at least
   * those that are not derived; see {@link Reading#choose}. The caller orders and derives them.
   */
  Graph read(List<InputFile> files, Reading reading) throws IOException;

  /** Returns the table of turns that belongs to these files, if there is one. */
  default Optional<InputFile> turns(List<InputFile> files, Reading reading) throws InputException {
    return Optional.empty();
  }
}
