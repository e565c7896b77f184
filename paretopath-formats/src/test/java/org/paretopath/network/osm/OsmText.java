package org.paretopath.network.osm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.ReadOptions;
import org.paretopath.graph.Graph;
import org.paretopath.network.elements.Tags;

/** Writes small OpenStreetMap files. Tags are given as "key=value, key=value". */
public final class OsmText {
  private final StringBuilder body = new StringBuilder();
  private int ways;
  private int relations;

  /** Nodes 1 to {@code count} on a meridian, 0.001° or 111.2 m apart. */
  static OsmText row(int count) {
    var text = new OsmText();
    for (int id = 1; id <= count; id++) {
      text.node(id, 42.5 + id * 0.001, 1.5, "");
    }
    return text;
  }

  OsmText node(long id, double lat, double lon, String tags) {
    return raw("<node id='%s' lat='%s' lon='%s'>%s</node>".formatted(id, lat, lon, tags(tags)));
  }

  OsmText way(String tags, long... nodes) {
    body.append("<way id='").append(++ways).append("'>");
    for (long node : nodes) {
      body.append("<nd ref='").append(node).append("'/>");
    }
    return raw(tags(tags) + "</way>");
  }

  /** Members are given as "from=w1, via=n2"; ways are numbered from 1 as they are added. */
  OsmText relation(String tags, String members) {
    body.append("<relation id='").append(++relations).append("'>");
    for (String[] member : pairs(members)) {
      String type = member[1].startsWith("n") ? "node" : "way";
      body.append(
          "<member type='%s' ref='%s' role='%s'/>"
              .formatted(type, member[1].substring(1), member[0]));
    }
    return raw(tags(tags) + "</relation>");
  }

  OsmText raw(String line) {
    body.append(line).append('\n');
    return this;
  }

  Graph read(Path folder, String profile) throws IOException {
    return read(folder, ReadOptions.defaults().withProfile(profile));
  }

  Graph read(Path folder, ReadOptions options) throws IOException {
    return load(folder, options).graph();
  }

  LoadedGraph load(Path folder, ReadOptions options) throws IOException {
    return GraphFiles.read(options, Files.writeString(folder.resolve("map.osm"), toString()));
  }

  @Override
  public String toString() {
    return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + body + "</osm>\n";
  }

  /** Lists a graph's edges as "tail>head". */
  static List<String> edges(Graph graph) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(edge -> graph.id(graph.tail(edge)) + ">" + graph.id(graph.head(edge)))
        .toList();
  }

  /** Lists a graph's edges with their costs and shapes. */
  static List<String> contents(Graph graph) {
    List<String> lines = new ArrayList<>(edges(graph));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (int k = 0; k < graph.objectives().size(); k++) {
        lines.add(graph.cost(edge, k).toString());
      }
      lines.add(Arrays.toString(graph.geometry().orElseThrow().shape(edge)));
      lines.add("barrier " + graph.isTerminal(graph.head(edge)));
    }
    return lines;
  }

  public static Tags parse(String list) {
    var tags = new Tags();
    pairs(list).forEach(pair -> tags.put(pair[0], pair[1]));
    return tags;
  }

  private static String tags(String list) {
    var xml = new StringBuilder();
    pairs(list).forEach(pair -> xml.append("<tag k='%s' v='%s'/>".formatted(pair[0], pair[1])));
    return xml.toString();
  }

  private static List<String[]> pairs(String list) {
    return Arrays.stream(list.split(", "))
        .filter(tag -> !tag.isEmpty())
        .map(tag -> tag.split("=", 2))
        .toList();
  }
}
