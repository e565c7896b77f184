package org.paretopath.formats.internal.tntp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.Lines;
import org.paretopath.formats.internal.io.Words;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.network.reading.DecimalColumn;
import org.paretopath.network.reading.Drawing;
import org.paretopath.network.reading.EdgeCells;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.LengthSample;
import org.paretopath.network.reading.LengthUnit;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.NumberedStates;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.TextColumn;
import org.paretopath.network.text.Texts;

/** A network file: metadata in angle brackets, comments after "~", and one link a line. */
final class LinkFile {
  static final int MAX_ID = Integer.MAX_VALUE - 1;
  private static final int MAX_COLUMNS = 1000;
  private static final List<String> DEFAULTS = List.of("length", "free_flow_time");

  private final InputFile file;
  private final Reading reading;
  private final EdgeList links = new EdgeList();
  private final List<NumberColumn> columns = new ArrayList<>();
  private final List<TextColumn> texts = new ArrayList<>();
  private final List<Long> lineNumbers = new ArrayList<>();
  private String header = "";
  private String originalHeader = "";
  private int declaredLinks;
  private int firstThroughNode;
  private int firstId = 1;
  private int lastId;

  private LinkFile(InputFile file, Reading reading) {
    this.file = file;
    this.reading = reading;
  }

  static LinkFile read(InputFile file, Reading reading) throws InputException {
    var read = new LinkFile(file, reading);
    try (Lines lines = file.lines(reading)) {
      var words = new Words(lines);
      while (words.nextLine()) {
        read.readLine(words);
      }
      if (read.links.size() == 0) {
        throw file.error("the file has no links");
      }
      if (read.links.size() < read.declaredLinks) {
        throw file.error(
            words.lineNumber(),
            "the file ends after %d of the %d links that it declares; it may be cut short"
                .formatted(read.links.size(), read.declaredLinks));
      }
    }
    if (read.declaredLinks > 0 && read.links.size() > read.declaredLinks) {
      reading.warn(
          "%s declares %d links but has %d"
              .formatted(file.name(), read.declaredLinks, read.links.size()));
    }
    return read;
  }

  private void readLine(Words words) throws InputException {
    if (words.initial() == '<') {
      readMetadata(words);
    } else if (words.initial() != '~' && words.initial() != '#') {
      readLink(words);
    } else if (LinkColumns.isHeader(words.line())) {
      header = words.line();
    }
  }

  private void readMetadata(Words words) throws InputException {
    String line = words.line();
    int close = line.indexOf('>');
    if (close < 0) {
      throw words.error("the metadata has no closing '>'");
    }
    String value = line.substring(close + 1).strip();
    switch (line.substring(1, close).strip().toUpperCase(Locale.ROOT)) {
      case "NUMBER OF NODES" -> lastId = count(words, value, Graph.MAX_STATES);
      case "NUMBER OF LINKS" -> declaredLinks = count(words, value, Graph.MAX_EDGES);
      case "FIRST THRU NODE" -> firstThroughNode = count(words, value, MAX_ID);
      case "ORIGINAL HEADER" -> originalHeader = value;
      default -> {}
    }
  }

  private static int count(Words words, String value, int limit) throws InputException {
    String number = value.replaceFirst("\\s*[~;].*", "");
    if (!number.matches("\\d{1,18}") || Long.parseLong(number) > limit) {
      throw words.error(Texts.quoted(value) + " is not a whole number from 0 to " + limit);
    }
    return Integer.parseInt(number);
  }

  private void readLink(Words words) throws InputException {
    int tail = words.wholeNumber("the init node", MAX_ID);
    words.next();
    int head = words.wholeNumber("the term node", MAX_ID);
    List<String> values = new ArrayList<>();
    while (words.next() && words.initial() != '~') {
      if (values.size() == MAX_COLUMNS) {
        throw words.error("a link can have at most " + MAX_COLUMNS + " values");
      }
      values.add(words.text());
    }
    int expected = links.size() == 0 ? LinkColumns.count(header) : columns.size();
    List<String> betweenTabs =
        values.size() < expected ? LinkColumns.valuesBetweenTabs(words.line()) : values;
    values = betweenTabs.size() == expected ? betweenTabs : values;
    if (links.size() == 0) {
      LinkColumns.names(header, values.size())
          .forEach(name -> columns.add(new NumberColumn(name, reading)));
    }
    if (values.size() != columns.size()) {
      throw words.error(
          "this link has %d values, but the first one has %d"
              .formatted(values.size() + 2, columns.size() + 2));
    }
    for (int k = 0; k < values.size(); k++) {
      columns.get(k).add(values.get(k), words.lineNumber());
    }
    if (reading.request().needsRows()) {
      keep(values, words.lineNumber());
    }
    links.add(tail, head);
    firstId = Math.min(firstId, Math.min(tail, head));
    lastId = Math.max(lastId, Math.max(tail, head));
  }

  private void keep(List<String> values, long line) {
    lineNumbers.add(line);
    for (int k = 0; k < values.size(); k++) {
      if (k == texts.size()) {
        texts.add(new TextColumn());
      }
      texts.get(k).add(values.get(k));
    }
  }

  private void offerCells() {
    EdgeCells cells = reading.cells();
    cells.locateBy((row, reason) -> file.error(lineNumbers.get(row), reason));
    for (int k = 0; k < texts.size(); k++) {
      NumberColumn numbers = columns.get(k);
      TextColumn text = texts.get(k);
      cells.add(numbers.name(), unit(numbers.name()), () -> text.with(settled(numbers)));
    }
    EdgeCells.Opener tails = () -> row -> Integer.toString(links.tail(row));
    EdgeCells.Opener heads = () -> row -> Integer.toString(links.head(row));
    cells.add("init_node", new EdgeCells.Entry(tails, tails, "", false, false));
    cells.add("term_node", new EdgeCells.Entry(heads, heads, "", false, false));
  }

  private NumberColumn settled(NumberColumn column) throws InputException {
    column.settleMarks(file, NumberColumn.shownMark(columns), true);
    return column;
  }

  Graph toGraph(@Nullable InputFile nodes) throws InputException {
    List<String> offered = columns.stream().map(NumberColumn::name).toList();
    if (reading.request().needsRows()) {
      offerCells();
    }
    List<String> chosen =
        reading.choose(offered, offered.containsAll(DEFAULTS) ? DEFAULTS : List.of());
    reading.dialect("TNTP");
    GraphBuilder builder = Graph.builder(chosen);
    DecimalColumn[] costs = new DecimalColumn[chosen.size()];
    for (int k = 0; k < costs.length; k++) {
      NumberColumn column = columns.get(offered.indexOf(chosen.get(k)));
      boolean signed = reading.request().allowsNegative(column.name());
      String advice = "; correct it, or pick other columns with " + ReadOptions.OBJECTIVES;
      reading.cells().require(kept -> column.checkCosts(file, kept::has, signed, advice));
      costs[k] = settled(column).values();
      builder.unit(column.name(), unit(column.name()));
    }
    var states = new NumberedStates(builder, firstId, lastId - firstId + 1, links, reading);
    states.addEdges(chosen, costs);
    offered.forEach(name -> explain(name, chosen.contains(name)));
    for (int row = 0; row < links.size(); row++) {
      for (int id : new int[] {links.tail(row), links.head(row)}) {
        if (id < firstThroughNode) {
          builder.terminal(states.find(id));
        }
      }
    }
    if (firstThroughNode > 1) {
      reading.note("nodes below " + firstThroughNode + " are zones, which no route passes through");
    }
    var drawing = new Drawing(nodes == null ? file : nodes, reading);
    LengthSample lengths = LengthSample.NONE;
    if (nodes != null) {
      NodeFile.read(nodes, reading, drawing, states);
      if (offered.contains("length")) {
        NumberColumn length = columns.get(offered.indexOf("length"));
        lengths = LengthSample.of(length, LengthUnit.in(unit("length")), states.ends(), drawing);
      }
    }
    drawing.settle(lengths, nodes == null ? new EdgeList() : states.ends());
    drawing.drawStates(builder, states.count());
    return builder.build();
  }

  private String unit(String column) {
    return LinkColumns.unit(originalHeader + "\t" + header, column);
  }

  private void explain(String column, boolean chosen) {
    String byDefault = DEFAULTS.contains(column) ? "a cost of TNTP" : "not a default cost of TNTP";
    String unchosen =
        reading.request().usesColumn(column)
            ? "only a formula uses it"
            : "not named in " + ReadOptions.OBJECTIVES;
    String byOption = chosen ? "named in " + ReadOptions.OBJECTIVES : unchosen;
    if (!chosen && !reading.request().usesColumn(column)) {
      reading.leftOut(column);
    }
    reading.column(column, chosen, reading.request().objectives().isEmpty() ? byDefault : byOption);
  }
}
