package org.paretopath.network.costs;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.paretopath.formats.InputException;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Graph;
import org.paretopath.network.formula.Column;
import org.paretopath.network.formula.Numbers;
import org.paretopath.network.reading.EdgeCells;

/** Stores a file's cells with its graph, so that formulas find the same values in an index. */
final class CellAttributes {
  /** The attribute of an edge that is only a part of its row's line: what share of it. */
  static final String SHARE = "@share";

  private CellAttributes() {}

  /** Adds the cells as attributes, but for the columns that the graph keeps as objectives. */
  static Graph addTo(Graph graph, EdgeCells cells, Collection<String> objectives)
      throws InputException {
    Map<String, Column> columns = new LinkedHashMap<>();
    for (String name : cells.names()) {
      if (cells.entry(name).attribute() && !objectives.contains(name)) {
        columns.put(name, cells.column(name, graph));
      }
    }
    EdgeAttributes.Builder builder = EdgeAttributes.builder();
    // An empty cell is left out of its record, so this one lists the columns.
    Map<String, String> previous = new LinkedHashMap<>();
    for (String name : columns.keySet()) {
      previous.put(name, "");
    }
    int record = builder.addRecord(previous);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Map<String, String> texts = texts(columns, edge);
      graph.metadata().edgeAttributes().of(edge).forEach(texts::putIfAbsent);
      BigDecimal share = cells.share(edge);
      if (share != null) {
        texts.put(SHARE, share.toPlainString());
      }
      if (!texts.isEmpty()) {
        record = texts.equals(previous) ? record : builder.addRecord(texts);
        previous = texts;
        builder.assign(edge, record);
      }
    }
    EdgeAttributes attributes = builder.build();
    return attributes.names().isEmpty()
        ? graph
        : graph.withMetadata(graph.metadata().withEdgeAttributes(attributes));
  }

  private static Map<String, String> texts(Map<String, Column> columns, int edge) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Map.Entry<String, Column> column : columns.entrySet()) {
      String text = plain(column.getValue(), edge);
      if (!text.isEmpty()) {
        texts.put(column.getKey(), text);
      }
    }
    return texts;
  }

  /** Respells a number such as 1,5, which only the rest of its file explains. */
  private static String plain(Column column, int edge) {
    String text = column.text(edge);
    BigDecimal number = column.number(edge);
    if (number == null) {
      return text;
    }
    BigDecimal spelled = Numbers.parse(text);
    return spelled != null && spelled.compareTo(number) == 0 ? text : Numbers.text(number);
  }
}
