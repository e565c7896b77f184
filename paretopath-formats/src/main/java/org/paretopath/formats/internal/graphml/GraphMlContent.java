package org.paretopath.formats.internal.graphml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.WellKnown;
import org.paretopath.graph.Graph;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.edges.Dialect;
import org.paretopath.network.edges.EdgeColumns;
import org.paretopath.network.edges.EdgeGraph;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Decimal;
import org.paretopath.network.text.Texts;
import org.paretopath.network.text.WholeNumbers;

/** The nodes and edges of a GraphML file, kept until all values show which are objectives. */
final class GraphMlContent {
  private static final String GEOMETRY = "geometry";
  private static final int MAX_ATTRIBUTES = 1000;
  private static final double[] NONE = {};

  private final InputFile file;
  private final Reading reading;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final EdgeList edges = new EdgeList();
  private final BitSet twoWay = new BitSet();
  private final List<double[]> lines = new ArrayList<>();

  /** By name, because NetworkX declares a key for each type that an attribute's values have. */
  private final Set<String> names = new LinkedHashSet<>();

  private final Set<String> numeric = new HashSet<>();
  private final Set<String> flags = new HashSet<>();
  private final Set<String> keys = new HashSet<>();
  private final WellKnown shapes = new WellKnown();
  private @Nullable Rows rows;

  /**
   * Whether every edge says by "from" and "to" which way it runs, as OSMnx's undirected ones do.
   */
  private boolean oriented = true;

  private String crs = "";
  private String creator = "";

  private record Rows(Dialect dialect, EdgeColumns attributes, Row cells) {}

  /** The text of a data element, where it stands, and whether its key types it as a number. */
  record Value(String text, long line, boolean typed) {}

  private static final class Node {
    final int state;
    double[] xy = NONE;
    double[] degrees = NONE;

    Node(int state) {
      this.state = state;
    }
  }

  GraphMlContent(InputFile file, Reading reading) {
    this.file = file;
    this.reading = reading;
  }

  void declareKey(String id) {
    keys.add(id);
  }

  void declareEdgeAttribute(String name, String type, long line) throws InputException {
    if (edges.size() > 0) {
      throw file.error(line, "a <key> must come before the <graph>");
    }
    if (names.size() == MAX_ATTRIBUTES) {
      throw file.error(line, "edges can have at most " + MAX_ATTRIBUTES + " attributes");
    }
    if (!name.equals(GEOMETRY)) {
      names.add(name);
    }
    if (type.equals("boolean")) {
      flags.add(name);
    } else if (!type.equals("string")) {
      numeric.add(name);
    }
  }

  /** Takes an attribute of the graph as a whole. */
  void describe(String name, String value) {
    creator = name.equals("created_with") ? value : creator;
    crs = name.equals("crs") ? value : crs;
  }

  void addNode(String id, Map<String, Value> data) {
    Node node = node(id);
    data.forEach(
        (attribute, value) -> {
          if (ColumnNames.isNodeName(attribute)) {
            reading.name(id, Texts.composed(value.text));
          }
        });
    node.xy = point(number(data, "x"), number(data, "y"));
    node.degrees = point(number(data, "lon", "lng", "longitude"), number(data, "lat", "latitude"));
  }

  private static double[] point(double x, double y) {
    return Double.isNaN(x + y) ? NONE : new double[] {x, y};
  }

  private static double number(Map<String, Value> data, String... names) {
    var number = new Decimal();
    for (Map.Entry<String, Value> entry : data.entrySet()) {
      if (List.of(names).contains(entry.getKey().toLowerCase(Locale.ROOT))) {
        return number.parse(entry.getValue().text) ? number.toDouble() : Double.NaN;
      }
    }
    return Double.NaN;
  }

  private Node node(String id) {
    return nodes.computeIfAbsent(id, unused -> new Node(nodes.size()));
  }

  void addEdge(String source, String target, boolean oneWay, Map<String, Value> data, long line)
      throws InputException {
    twoWay.set(edges.size(), !oneWay);
    List<String> stated =
        Stream.of("from", "to")
            .map(data::get)
            .map(end -> end == null ? "" : WholeNumbers.plain(end.text))
            .toList();
    boolean swapped = !oneWay && stated.equals(List.of(target, source));
    oriented &= swapped || stated.equals(List.of(source, target));
    int tail = node(source).state;
    int head = node(target).state;
    edges.add(swapped ? head : tail, swapped ? tail : head);
    rows = rows == null ? startRows() : rows;
    rows.cells.reset(line);
    int cell = 0;
    for (String name : names) {
      Value value = data.get(name);
      if (value != null) {
        // OSMnx types everything as a string, and prints its numbers as Python does.
        if (value.typed || rows.dialect == Dialect.OSMNX) {
          rows.cells.setNumber(cell, value.text);
        } else {
          rows.cells.setText(cell, flags.contains(name) ? asWord(value.text) : value.text);
        }
        rows.cells.setLineNumber(cell, value.line);
      }
      cell++;
    }
    rows.attributes.add(rows.cells);
    Value shape = data.get(GEOMETRY);
    lines.add(shape == null ? NONE : shapes.parse(shape.text).line());
  }

  /** A boolean may be written as a digit, and is no cost for that. */
  private static String asWord(String flag) {
    return flag.equals("0") || flag.equals("1") ? String.valueOf(flag.equals("1")) : flag;
  }

  private Rows startRows() {
    List<String> header = List.copyOf(names);
    Dialect dialect = Dialect.ofGraphMl(header, keys, creator);
    var attributes =
        new EdgeColumns(file, reading, dialect, new EdgeColumns.Header(header, Set.of(), 0, true));
    numeric.forEach(attributes::declareNumeric);
    return new Rows(dialect, attributes, new Row(file));
  }

  Graph toGraph() throws InputException {
    if (rows == null) {
      throw file.error("the file has no edges");
    }
    Crs stated = reading.statedCrs(crs, file.name());
    // A projected graph may keep its nodes' degrees too, but its lines are in x and y.
    boolean hasXy = nodes.values().stream().anyMatch(node -> node.xy.length > 0);
    boolean byDegrees =
        !(hasXy && (stated.isOnEarth() || reading.options().has(ReadOptions.CRS)))
            && nodes.values().stream().allMatch(n -> n.degrees.length >= n.xy.length)
            && nodes.values().stream().anyMatch(n -> n.degrees.length > 0);
    var graph = new EdgeGraph(rows.attributes, byDegrees && hasXy ? List.of() : lines, false);
    nodes.keySet().forEach(graph.builder()::addState);
    if (twoWay.isEmpty() && rows.dialect != Dialect.OSMNX) {
      graph.directByColumns(edges, twoWay, Reading.AS_WRITTEN);
    } else {
      graph.directByFormat(
          twoWay,
          oriented,
          "by edgedefault and each edge's directed (edges: %d one-way, %d two-way)"
              .formatted(edges.size() - twoWay.cardinality(), twoWay.cardinality()));
    }
    graph.drawing().stated(byDegrees ? Crs.WGS84 : stated, file);
    for (Node node : nodes.values()) {
      double[] point = byDegrees ? node.degrees : node.xy;
      if (point.length > 0) {
        graph.drawing().place(node.state, point[0], point[1]);
      }
    }
    graph.locate(edges);
    return graph.build(edges, nodes.size());
  }
}
