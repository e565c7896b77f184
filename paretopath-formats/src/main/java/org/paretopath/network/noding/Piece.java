package org.paretopath.network.noding;

/**
 * The part of a row's line between two states.
 *
 * @param start where it starts, as a share of the row's length
 * @param line its points from the tail to the head
 */
public record Piece(int row, int tail, int head, double start, double end, double[] line) {
  public boolean isWhole() {
    return start == 0 && end == 1;
  }
}
