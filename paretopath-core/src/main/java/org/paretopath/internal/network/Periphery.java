package org.paretopath.internal.network;

import org.paretopath.collect.CompactLongs;

/**
 * The nodes of low degree that were contracted first, which are most of a road map. Their arcs
 * stand for a few edges each, so only the pieces are stored. A query adds up the costs of those
 * near its ends.
 *
 * @param firstPiece by list, as in {@link Bundles} but counted back from the last node; one more
 *     ends the last
 */
public record Periphery(CompactLongs firstPiece, CompactLongs pieces) {
  public static final Periphery NONE = new Periphery(new CompactLongs(), new CompactLongs());

  int nodeCount() {
    return firstPiece.size() / 2;
  }
}
