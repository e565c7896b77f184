package org.paretopath.formats.internal.dimacs;

import java.util.ArrayList;
import java.util.List;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.Lines;
import org.paretopath.formats.internal.io.Words;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.DecimalColumn;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Texts;

/**
 * A file of arcs: "p sp n m" and then "a tail head cost…" lines, or the same without letters or
 * without the header.
 */
final class ArcFile {

  private static final int MAX_COSTS = 1000;

  final InputFile file;
  final int stateCount;
  final EdgeList arcs;
  final List<DecimalColumn> costs = new ArrayList<>();
  final IdRange ids;
  private final Reading reading;
  private final boolean signed;
  private final int arcCount;
  private final long[] batch = new long[1024];

  private ArcFile(InputFile file, Reading reading, int stateCount, int arcCount) {
    this.reading = reading;
    signed = reading.request().mayAcceptNegative();
    this.file = file;
    this.stateCount = stateCount;
    this.arcCount = arcCount;
    arcs = new EdgeList();
    ids = new IdRange(file, stateCount);
  }

  static ArcFile read(InputFile file, Reading reading) throws InputException {
    try (Lines lines = file.lines(reading)) {
      var words = new Words(lines);
      if (!DimacsLines.next(words)) {
        throw file.error("the file has neither a header such as 'p sp STATES ARCS' nor arcs");
      }
      boolean headless =
          words.text().equalsIgnoreCase("a")
              || (words.isNumber() && startsWithBareArc(file, reading));
      ArcFile read =
          headless
              ? new ArcFile(file, reading, IdRange.UNDECLARED, IdRange.UNDECLARED)
              : readHeader(file, reading, words);
      for (boolean more = headless || DimacsLines.next(words);
          more;
          more = DimacsLines.next(words)) {
        char letter = words.isNumber() ? 0 : 'a';
        read.readArc(words);
        read.readPlainArcs(lines, letter);
      }
      if (read.arcs.size() < read.arcCount) {
        throw file.error(
            words.lineNumber(),
            "the file ends after %d of the %d arcs that its header declares; it may be cut short"
                .formatted(read.arcs.size(), read.arcCount));
      }
      if (read.costs.isEmpty() && read.arcCount == 0) {
        read.costs.add(new DecimalColumn());
      }
      return read;
    }
  }

  /**
   * Without letters, the first line is an arc if it is as wide as the next, and does not count
   * them.
   */
  private static boolean startsWithBareArc(InputFile file, Reading reading) throws InputException {
    try (Lines lines = file.lines(reading)) {
      var words = new Words(lines);
      DimacsLines.next(words);
      String[] first = words.line().split("\\s+", -1);
      if (first.length < 3
          || !DimacsLines.next(words)
          || words.line().split("\\s+").length != first.length) {
        return false;
      }
      long arcs = 1;
      while (DimacsLines.next(words)) {
        arcs++;
      }
      return !first[1].equals(Long.toString(arcs));
    }
  }

  private static ArcFile readHeader(InputFile file, Reading reading, Words words)
      throws InputException {
    if (DimacsLines.skipLetter(words, 'p')) {
      if (!words.isNumber()) {
        words.next();
      }
    } else if (!words.isNumber()) {
      throw words.error(
          "expected a header such as 'p sp STATES ARCS', not " + Texts.quoted(words.line()));
    }
    int states = words.wholeNumber("the number of states", Graph.MAX_STATES);
    words.next();
    int arcs = words.wholeNumber("the number of arcs", Graph.MAX_EDGES);
    return new ArcFile(file, reading, states, arcs);
  }

  private void readArc(Words words) throws InputException {
    if (!DimacsLines.skipLetter(words, 'a') && !words.isNumber()) {
      throw words.error("expected 'a TAIL HEAD COST', not " + Texts.quoted(words.line()));
    }
    checkRoom(words.lineNumber());
    int tail = ids.read(words, "the tail");
    words.next();
    arcs.add(tail, ids.read(words, "the head"));
    if (arcs.size() == 1) {
      readFirstCosts(words);
      return;
    }
    for (int k = 0; k < costs.size(); k++) {
      words.next();
      readCost(words, costs.get(k));
    }
    if (words.next()) {
      throw words.error("this arc has more costs than the " + costs.size() + " of the first arc");
    }
  }

  private void readCost(Words words, DecimalColumn column) throws InputException {
    if (words.isInfinite()) {
      column.addInfinite();
    } else {
      column.add(words.cost("the cost", signed));
    }
  }

  private void checkRoom(long line) throws InputException {
    if (arcs.size() == arcCount) {
      throw file.error(
          line, "there are more arcs than the " + arcCount + " that the header declares");
    }
  }

  private void readPlainArcs(Lines lines, char letter) throws InputException {
    int width = 2 + costs.size();
    int count;
    do {
      long line = lines.number();
      count = lines.nextPlainRows(letter, width, batch);
      for (int at = 0; at < count; at += width) {
        checkRoom(++line);
        arcs.add(ids.check(batch[at], line), ids.check(batch[at + 1], line));
      }
      for (int k = 0; k < costs.size(); k++) {
        costs.get(k).addWhole(batch, 2 + k, count, width);
      }
    } while (count > 0);
  }

  private void readFirstCosts(Words words) throws InputException {
    while (words.next()) {
      if (costs.size() == MAX_COSTS) {
        throw words.error("an arc can have at most " + MAX_COSTS + " costs");
      }
      var column = new DecimalColumn();
      readCost(words, column);
      costs.add(column);
    }
    if (costs.isEmpty()) {
      throw words.error("the cost is missing");
    }
  }

  /** Refuses this file unless it lists the same arcs as another, in the same order. */
  void checkSameArcs(ArcFile first) throws InputException {
    boolean declared = ids.isDeclared() && first.ids.isDeclared();
    if ((declared && stateCount != first.stateCount) || arcs.size() != first.arcs.size()) {
      throw file.error(
          lineOfRecord(0),
          "this graph has %d states and %d arcs, but %s has %d and %d"
              .formatted(
                  states(), arcs.size(), first.file.name(), first.states(), first.arcs.size()));
    }
    int arc = arcs.firstDifference(first.arcs);
    if (arc >= 0) {
      throw error(
          arc,
          "this arc is %s, but in %s it is %s; cost files must list the same arcs in the same order"
              .formatted(describe(arc), first.file.name(), first.describe(arc)));
    }
  }

  InputException error(int arc, String reason) throws InputException {
    return file.error(lineOfRecord(ids.isDeclared() ? arc + 1 : arc), reason);
  }

  int states() {
    return ids.count(ids.first());
  }

  private String describe(int arc) {
    return arcs.tail(arc) + " to " + arcs.head(arc);
  }

  /** Reads the file again, which is cheaper than keeping a line number for every arc. */
  private long lineOfRecord(int record) throws InputException {
    try (Lines lines = file.lines(reading)) {
      var words = new Words(lines);
      for (int i = 0; i <= record; i++) {
        DimacsLines.next(words);
      }
      return words.lineNumber();
    }
  }
}
