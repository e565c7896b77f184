package org.paretopath.formats.internal.graphml;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.paretopath.formats.InputException;
import org.paretopath.formats.ReadOptions;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.Xml;
import org.paretopath.graph.Graph;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.Texts;

/** Walks through the elements of a GraphML file. Graphs inside nodes join the outer graph. */
final class GraphMlParser {
  private static final int MAX_NESTING = 100;

  private final InputFile file;
  private final Xml input;
  private final XMLStreamReader xml;
  private final GraphMlContent content;
  private final Map<String, String> nameByKey = new HashMap<>();
  private final Set<String> typedKeys = new HashSet<>();
  private final Map<String, GraphMlContent.Value> nodeDefaults = new HashMap<>();
  private final Map<String, GraphMlContent.Value> edgeDefaults = new HashMap<>();

  private GraphMlParser(InputFile file, Xml input, Reading reading) {
    this.file = file;
    this.input = input;
    xml = input.parser;
    content = new GraphMlContent(file, reading);
  }

  static Graph read(InputFile file, Reading reading) throws IOException {
    return Xml.read(
        file,
        reading.options().get(ReadOptions.ENCODING).orElse(null),
        xml -> new GraphMlParser(file, xml, reading).readDocument());
  }

  private Graph readDocument() throws XMLStreamException, InputException {
    if (!input.nextChild() || !xml.getLocalName().equals("graphml")) {
      throw input.error("the root element is not <graphml>");
    }
    boolean seenGraph = false;
    while (input.nextChild()) {
      switch (xml.getLocalName()) {
        case "key" -> readKey();
        case "graph" -> {
          if (seenGraph) {
            throw input.error("this is a second <graph>; save each graph in a file of its own");
          }
          seenGraph = true;
          readGraph(0);
        }
        default -> text();
      }
    }
    input.finish();
    return content.toGraph();
  }

  private void readKey() throws XMLStreamException, InputException {
    String id = required("id");
    String name = attribute("attr.name", id);
    String domain = attribute("for", "all");
    String type = attribute("attr.type", "string");
    boolean drawing = !attribute("yfiles.type", "").isEmpty();
    boolean ofEdges = domain.equals("edge") || domain.equals("all");
    nameByKey.put(id, name);
    content.declareKey(id);
    if (!type.equals("string") && !type.equals("boolean")) {
      typedKeys.add(id);
    }
    if (ofEdges && !drawing) {
      content.declareEdgeAttribute(name, type, input.line());
    }
    while (input.nextChild()) {
      boolean isDefault = xml.getLocalName().equals("default");
      var value = new GraphMlContent.Value(text(), input.line(), typedKeys.contains(id));
      if (isDefault && ofEdges) {
        edgeDefaults.put(name, value);
      }
      if (isDefault && (domain.equals("node") || domain.equals("all"))) {
        nodeDefaults.put(name, value);
      }
    }
  }

  private void readGraph(int depth) throws XMLStreamException, InputException {
    if (depth > MAX_NESTING) {
      throw input.error("graphs can be nested at most " + MAX_NESTING + " deep");
    }
    boolean directed = choice("edgedefault", "directed", "undirected", true);
    while (input.nextChild()) {
      long line = input.line();
      switch (xml.getLocalName()) {
        case "node" -> {
          String id = required("id");
          content.addNode(id, readData(nodeDefaults, depth));
        }
        case "edge" -> {
          String source = required("source");
          String target = required("target");
          boolean oneWay = choice("directed", "true", "false", directed);
          content.addEdge(source, target, oneWay, readData(edgeDefaults, depth), line);
        }
        case "data" -> content.describe(dataName(), text());
        case "hyperedge" -> throw input.error("hyperedges are not supported");
        case "locator" -> throw input.error("a graph in another file is not supported");
        default -> text();
      }
    }
  }

  private Map<String, GraphMlContent.Value> readData(
      Map<String, GraphMlContent.Value> defaults, int depth)
      throws XMLStreamException, InputException {
    Map<String, GraphMlContent.Value> data = new HashMap<>(defaults);
    while (input.nextChild()) {
      long line = input.line();
      switch (xml.getLocalName()) {
        case "data" -> {
          boolean typed = typedKeys.contains(required("key"));
          data.put(dataName(), new GraphMlContent.Value(text(), line, typed));
        }
        case "graph" -> readGraph(depth + 1);
        default -> text();
      }
    }
    return data;
  }

  private String dataName() throws InputException {
    String key = required("key");
    String name = nameByKey.get(key);
    if (name == null) {
      throw input.error("no <key> before this line has the id " + Texts.quoted(key));
    }
    return name;
  }

  /** Passes the current element, and returns its own text. */
  private String text() throws XMLStreamException {
    var text = new StringBuilder();
    int depth = 1;
    while (depth > 0) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> depth++;
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (depth == 1) {
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
          }
        }
        default -> {}
      }
    }
    return text.toString().strip();
  }

  private String attribute(String name, String fallback) {
    String value = xml.getAttributeValue(null, name);
    return value == null || value.isBlank() ? fallback : Texts.composed(value.strip());
  }

  private String required(String name) throws InputException {
    String value = file.checked(attribute(name, ""), input.line());
    if (value.isEmpty()) {
      throw input.error("<" + xml.getLocalName() + "> has no " + name);
    }
    return value;
  }

  private boolean choice(String name, String yes, String no, boolean fallback)
      throws InputException {
    String value = attribute(name, fallback ? yes : no);
    if (value.equalsIgnoreCase(yes) || value.equals("1")) {
      return true;
    } else if (value.equalsIgnoreCase(no) || value.equals("0")) {
      return false;
    }
    throw input.error(name + " is " + Texts.quoted(value) + ", not " + yes + " or " + no);
  }
}
