package org.paretopath.network.elements;

import java.util.List;

/** Receives a file's nodes, ways and relations. The tags are valid only during the call. */
public interface Elements {
  /** Returns whether {@link #node} is worth calling; a decoder may skip nodes if not. */
  default boolean wantsNodes() {
    return false;
  }

  /** Returns the same for {@link #relation}. */
  default boolean wantsRelations() {
    return false;
  }

  /** Takes a node, in degrees. A node can come again, without its tags. */
  default void node(long id, double lat, double lon, Tags tags) {}

  default void way(long id, long[] nodeIds, Tags tags) {}

  default void relation(long id, List<Member> members, Tags tags) {}

  /**
   * Takes the version of a node or way, deleted or not, from a format that does not say whether it
   * holds history. Returns false if that element came before in another version.
   */
  default boolean acceptsVersion(boolean isWay, long id, long version) {
    return true;
  }
}
