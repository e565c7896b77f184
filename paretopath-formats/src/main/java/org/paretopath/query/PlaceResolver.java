package org.paretopath.query;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paretopath.formats.geo.Gazetteer;
import org.paretopath.formats.geo.NamedPlace;
import org.paretopath.formats.geo.Pin;
import org.paretopath.formats.geo.PointText;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Graph;

/**
 * Finds the place that a user means: by a state's id, a node's name, {@code LAT,LON}, or any name
 * on the map, in that order. Safe to share between threads.
 */
final class PlaceResolver {
  private static final int MOST_LISTED = 20;
  private static final int MOST_SUGGESTED = 5;

  private final Graph graph;
  private final Snapper snapper;
  private final Supplier<Graph> detailed;
  private @Nullable Gazetteer gazetteer;

  /** {@code detailed} gives the graph with the map's names, and is asked once a name is met. */
  PlaceResolver(Graph graph, Supplier<Graph> detailed) {
    this.graph = graph;
    this.detailed = detailed;
    snapper = Snapper.of(graph);
  }

  Snapper snapper() {
    return snapper;
  }

  synchronized Gazetteer gazetteer() {
    if (gazetteer == null) {
      Graph named = detailed.get();
      gazetteer = Gazetteer.of(named.equals(graph) ? snapper : Snapper.of(named));
    }
    return gazetteer;
  }

  /** Returns whether a text might be a name on the map, before any graph is at hand. */
  static boolean looksLikeName(String text) {
    return text.codePoints().anyMatch(Character::isLetter) && !PointText.isPoint(text);
  }

  /** Returns whether a text stands for a place by its name. */
  boolean isName(String text) {
    return !nodesNamed(text).isEmpty() || !onMap(text).isEmpty();
  }

  /**
   * Returns a text's place.
   *
   * @throws IllegalArgumentException as {@link Snapper#resolve} does, or if a name is ambiguous
   */
  Pin pin(String text, Snapper view) {
    List<String> ids = nodesNamed(text);
    if (ids.size() > 1) {
      throw ambiguous(
          "states", text, "their ids", ids.stream().map(PlaceResolver::quoted).toList());
    } else if (ids.size() == 1) {
      return view.pin(ids.get(0));
    }
    List<NamedPlace> found = onMap(text);
    if (found.size() > 1) {
      throw ambiguous("places", text, "these", found.stream().map(this::choice).toList());
    } else if (found.isEmpty()) {
      return view.pin(text);
    }
    NamedPlace place = found.get(0);
    return place.stateId().map(view::pin).orElseGet(() -> view.pin(text, place.x(), place.y()));
  }

  /** Says that a text is no place, and which names it resembles, or else what ids look like. */
  String unknown(String text, String network, String sampleIds) {
    List<String> near = looksLikeName(text) ? resembling(text) : List.of();
    boolean isStreetMap = "osm".equals(graph.metadata().properties().get("source"));
    return "there is no %s '%s' in %s%s"
        .formatted(
            isStreetMap && looksLikeName(text) ? "place" : "state",
            text.strip(),
            network,
            near.isEmpty() ? sampleIds : "; did you mean " + String.join(" or ", near) + "?");
  }

  private List<String> resembling(String text) {
    List<String> near =
        gazetteer().suggest(text, MOST_LISTED).stream().map(NamedPlace::name).toList();
    return (near.isEmpty() ? gazetteer().resembling(text) : near)
        .stream().distinct().limit(MOST_SUGGESTED).map(PlaceResolver::quoted).toList();
  }

  private boolean isId(String text) {
    return graph.hasState(text) || graph.hasState(text.strip());
  }

  private List<String> nodesNamed(String text) {
    Map<String, List<String>> nodes = graph.metadata().stateNames();
    return isId(text) ? List.of() : nodes.getOrDefault(text.strip(), List.of());
  }

  private List<NamedPlace> onMap(String text) {
    return isId(text) || !looksLikeName(text) || graph.grid().isPresent()
        ? List.of()
        : gazetteer().find(text);
  }

  private String choice(NamedPlace place) {
    String reference = gazetteer().reference(place);
    String where = place.locality().isEmpty() ? "" : ", " + place.locality();
    return quoted(reference)
        + (reference.contains(place.name()) ? "" : " (" + place.type() + where + ")");
  }

  /** Quotes a text so that a shell takes it back as one word. */
  private static String quoted(String text) {
    boolean suitsDoubleQuotes = text.contains("'") && !text.matches("(?s).*[\"$`\\\\!].*");
    return suitsDoubleQuotes ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
  }

  private static IllegalArgumentException ambiguous(
      String things, String name, String what, List<String> choices) {
    return new IllegalArgumentException(
        "%s %s are named '%s'; give one of %s: %s%s"
            .formatted(
                choices.size(),
                things,
                name.strip(),
                what,
                String.join(", ", choices.subList(0, Math.min(MOST_LISTED, choices.size()))),
                choices.size() > MOST_LISTED ? " and more" : ""));
  }
}
