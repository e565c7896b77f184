package org.paretopath.graph;

import java.util.List;

/**
 * Something on the map that is no road, and that helps a person find their way.
 *
 * @param kind says what the parts are
 * @param type the source's own word, such as {@code "village"} or {@code "river"}
 * @param name empty if it has none
 * @param parts each as x, y, x, y, …, in the graph's coordinates; not to be changed
 */
public record MapFeature(Kind kind, String type, String name, List<double[]> parts) {
  /** The kinds of features. Stored indexes rely on their names. */
  public enum Kind {
    /** A town, a quarter or the like. Its one part is a point. */
    PLACE,
    /** A river, canal or stream. Its parts are lines. */
    WATERWAY,
    /** A lake or a wide river. Its parts are rings, and a ring inside another is a hole. */
    WATER,
    /** Roads that a condition took out of the graph. Its parts are lines. */
    DROPPED_ROAD,
    /** A station, a stop, a square, a school or the like. Its one part is a point. */
    LANDMARK,
    /**
     * The houses in the streets of one name. Its type lists their numbers with semicolons between
     * them, and its one part has a point for each.
     */
    ADDRESSES
  }

  /** Copies the list. */
  public MapFeature {
    parts = List.copyOf(parts);
  }
}
