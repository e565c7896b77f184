package org.paretopath.internal.network;

/**
 * The nodes of low degree that were contracted first, which are most of a road map. Their arcs
 * stand for a few edges each, so only the pieces are stored. A query adds up the costs of those
 * near its ends.
 *
 * @param firstPiece by list, as in {@link Bundles} but counted from the first such node; one more
 *     ends the last
 */
public record Periphery(int[] firstPiece, int[] pieces) {
  public static final Periphery NONE = new Periphery(new int[1], new int[0]);

  int nodeCount() {
    return firstPiece.length / 2;
  }
}
