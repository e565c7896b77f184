package org.paretopath.app.serve.map;

import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.paretopath.graph.EdgeAttributes;
import org.paretopath.graph.Graph;

/**
 * What an edge is like, in the few classes that the page shows. It is read from attributes named as
 * OpenStreetMap's tags are, and each part is empty where they do not say.
 */
record Road(String name, String kind, String surface, String structure) {
  static final Road UNKNOWN = new Road("", "", "", "");

  /** Tables and layers have more ways to say no than OpenStreetMap has. */
  private static final Set<String> NO = Set.of("", "no", "false", "f", "0", "nan", "none", "null");

  static Road of(Graph graph, int edge) {
    EdgeAttributes attributes = graph.metadata().edgeAttributes();
    if (attributes.recordOf(edge) < 0) {
      return UNKNOWN;
    }
    UnaryOperator<String> tag = key -> attributes.get(edge, key).strip();
    String name = tag.apply("name").isEmpty() ? tag.apply("ref") : tag.apply("name");
    return new Road(name, kind(tag), surface(tag), structure(tag));
  }

  /** Returns only the kind and the structure, which are quicker to read. */
  static Road outline(Graph graph, int edge) {
    EdgeAttributes attributes = graph.metadata().edgeAttributes();
    UnaryOperator<String> tag = key -> attributes.get(edge, key).strip();
    return new Road("", kind(tag), "", structure(tag));
  }

  /** Returns whether a map should leave it faint, since nobody sees it on the ground. */
  boolean isHidden() {
    return structure.equals("tunnel") || structure.equals("ferry");
  }

  private static String kind(UnaryOperator<String> tag) {
    return switch (tag.apply("highway").replace("_link", "")) {
      case "motorway", "trunk" -> "motorway";
      case "primary", "secondary" -> "main";
      case "tertiary", "unclassified", "road", "busway" -> "minor";
      case "residential", "living_street", "service" -> "street";
      case "cycleway" -> "cycleway";
      case "track" -> "track";
      case "steps" -> "steps";
      case "path", "footway", "pedestrian", "bridleway", "platform", "corridor" ->
          tag.apply("bicycle").equals("designated") ? "cycleway" : "path";
      default -> "";
    };
  }

  private static String surface(UnaryOperator<String> tag) {
    return switch (tag.apply("surface").replaceFirst("[:;].*", "")) {
      case "paved", "asphalt", "chipseal", "concrete", "paving_stones", "bricks", "metal", "wood" ->
          "paved";
      case "sett", "cobblestone", "unhewn_cobblestone" -> "cobbles";
      case "unpaved", "compacted", "fine_gravel", "gravel", "pebblestone", "rock" -> "unpaved";
      case "ground", "dirt", "earth", "grass", "grass_paver", "mud", "sand", "woodchips" ->
          "unpaved";
      default ->
          switch (tag.apply("tracktype")) {
            case "grade1" -> "paved";
            case "grade2", "grade3", "grade4", "grade5" -> "unpaved";
            default -> "";
          };
    };
  }

  private static String structure(UnaryOperator<String> tag) {
    if (tag.apply("route").equals("ferry")) {
      return "ferry";
    } else if (isSet(tag.apply("tunnel"))) {
      return "tunnel";
    }
    return isSet(tag.apply("bridge")) ? "bridge" : "";
  }

  private static boolean isSet(String value) {
    return !NO.contains(value.toLowerCase(Locale.ROOT));
  }
}
