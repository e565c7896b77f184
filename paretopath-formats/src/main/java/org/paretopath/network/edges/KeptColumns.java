package org.paretopath.network.edges;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.formula.Column;
import org.paretopath.network.formula.Numbers;
import org.paretopath.network.reading.CostRequest;
import org.paretopath.network.reading.EdgeCells;
import org.paretopath.network.reading.EdgeCells.Entry;
import org.paretopath.network.reading.NumberColumn;
import org.paretopath.network.reading.Row;
import org.paretopath.network.reading.TextColumn;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Texts;

/** Keeps the text of the columns that formulas or the graph's details need. */
final class KeptColumns {
  /** What the first column is called if it has no name, as a data frame's index has none. */
  private static final String INDEX = "index";

  private final EdgeColumns attributes;
  private final EdgeColumns.Header header;
  private final CostRequest request;
  private final Map<String, TextColumn> byName = new LinkedHashMap<>();
  private final TextColumn[] texts;
  private final int[] positions;

  KeptColumns(EdgeColumns attributes, EdgeColumns.Header header) {
    this.attributes = attributes;
    this.header = header;
    request = attributes.reading.request();
    for (CostColumn cost : attributes.costColumns()) {
      if (request.keepsAttribute(cost.name()) || isUsed(cost)) {
        byName.put(cost.forward().name(), new TextColumn());
        byName.put(cost.backward().name(), new TextColumn());
      }
    }
    idsAndCoordinates().stream()
        .filter(request::usesColumn)
        .forEach(name -> byName.put(name, new TextColumn()));
    if (keepsIndex()) {
      byName.put("", new TextColumn());
    }
    texts = byName.values().toArray(TextColumn[]::new);
    positions = byName.keySet().stream().mapToInt(header.names()::indexOf).toArray();
  }

  private boolean keepsIndex() {
    return header.names().indexOf("") == 0
        && !header.taken().contains(0)
        && request.keepsAttribute(INDEX);
  }

  private boolean isUsed(CostColumn cost) {
    return cost.names().stream().anyMatch(request::usesColumn);
  }

  private List<String> idsAndCoordinates() {
    int geometry = ColumnNames.geometry(header.names());
    return header.taken().stream()
        .filter(position -> position >= 0 && position != geometry)
        .sorted()
        .map(header.names()::get)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  void add(Row row) {
    for (int i = 0; i < texts.length; i++) {
      texts[i].add(row, positions[i]);
    }
  }

  /** Hands over every column's name. Only those that were kept can be opened. */
  void offer(String measuredLength) throws InputException {
    checkGuessedEncoding();
    EdgeCells cells = attributes.reading.cells();
    cells.locateBy((row, reason) -> attributes.file.error(attributes.lineNumber(row), reason));
    for (CostColumn cost : attributes.costColumns()) {
      String unit = attributes.dialect.unit(cost.name());
      EdgeCells.Opener forward = () -> open(cost.forward(), isUsed(cost));
      EdgeCells.Opener backward =
          cost.flips()
              ? () -> negated(forward.open())
              : cost.forward().equals(cost.backward())
                  ? forward
                  : () -> open(cost.backward(), isUsed(cost));
      for (String name : cost.names()) {
        boolean swapped = cost.isPair() && name.equals(cost.backward().name());
        if (!name.equals(measuredLength)) {
          cells.add(
              name,
              new Entry(
                  swapped ? backward : forward,
                  swapped ? forward : backward,
                  unit,
                  request.keepsAttribute(cost.name()),
                  !cost.isPair()));
        }
      }
    }
    for (String name : idsAndCoordinates()) {
      EdgeCells.Opener ids = () -> texts(name, true);
      cells.add(name, new Entry(ids, ids, "", false, false));
    }
    if (keepsIndex()) {
      EdgeCells.Opener index = () -> texts("", false);
      cells.add(INDEX, new Entry(index, index, "", true, false));
    }
  }

  private static Column negated(Column column) {
    return row -> {
      BigDecimal number = column.number(row);
      return number == null ? column.text(row) : Numbers.text(number.negate());
    };
  }

  /** Under the wrong code page, a formula's text would match no cell, and say nothing. */
  private void checkGuessedEncoding() throws InputException {
    List<String> wanted = request.texts().stream().filter(text -> !Texts.isAscii(text)).toList();
    if (attributes.file.isEncodingGuessed()
        && !wanted.isEmpty()
        && Arrays.stream(texts)
            .noneMatch(
                column -> column.anyMatch(cell -> wanted.stream().anyMatch(cell::contains)))) {
      throw attributes.file.error(
          ("no cell holds %s if the text is Windows-1252; name its code page with "
                  + ReadOptions.ENCODING)
              .formatted(Texts.quoted(wanted.get(0))));
    }
  }

  /** A column that is only kept as a detail gets no file refused. */
  private Column open(NumberColumn numbers, boolean used) throws InputException {
    TextColumn cells = texts(numbers.name(), used);
    // An id such as 1,5 or 12:30 keeps its text.
    if (!used
        && (ColumnNames.isRowId(numbers.name())
            || attributes.reading.role(numbers.name()).equals("id"))) {
      return cells;
    }
    try {
      attributes.prepare(numbers);
      if (!numbers.isNumeric() && !attributes.dialect.takesGapAsZero(numbers.name())) {
        return cells;
      }
      attributes.settleMarks(numbers);
      return cells.with(numbers);
    } catch (InputException ambiguous) {
      if (used) {
        throw ambiguous;
      }
      return cells;
    }
  }

  private TextColumn texts(String name, boolean used) throws InputException {
    TextColumn column = Objects.requireNonNull(byName.get(name));
    InputException fault = column.undecodable();
    if (fault != null && used) {
      throw fault;
    } else if (fault != null) {
      attributes.reading.warn(
          attributes.file.name()
              + ": attributes that are not UTF-8 are left out; see "
              + ReadOptions.ENCODING);
    }
    return column;
  }
}
