package org.paretopath.network.noding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.paretopath.network.noding.Gaps.NearMiss;
import org.paretopath.network.noding.Gaps.Touch;

/**
 * Decides which gaps to close, the narrowest first. A gap is left open where short lines already
 * span it, since closing it would let routes skip their costs.
 */
final class Joins {
  private final List<Piece> pieces;
  private final double[] lengths;
  private final Gaps gaps;
  private final int[] degree;
  private final DisjointSets merged;

  /** The junctions that are merged, or connected by short lines. */
  private final DisjointSets close;

  /** The junctions that are dealt with as touching a line. */
  private final BitSet touching = new BitSet();

  private int mergeCount;

  /** The gaps that are left, and a junction at one of them, or -1. */
  record Remaining(int nearMisses, int touches, int example) {}

  Joins(List<Piece> pieces, double[] lengths, int junctionCount, Gaps gaps) {
    this.pieces = pieces;
    this.lengths = lengths;
    this.gaps = gaps;
    merged = new DisjointSets(junctionCount);
    close = new DisjointSets(junctionCount);
    degree = new int[junctionCount];
    for (Piece piece : pieces) {
      degree[piece.tail()]++;
      degree[piece.head()]++;
    }
  }

  void mergeEnds(double tolerance) {
    uniteShortLines(tolerance);
    for (NearMiss miss : gaps.nearMisses) {
      if (miss.gap() <= tolerance && close.unite(miss.junction(), miss.other())) {
        int both = degree[merged.find(miss.junction())] + degree[merged.find(miss.other())];
        merged.unite(miss.junction(), miss.other());
        degree[merged.find(miss.other())] = both;
        mergeCount++;
      }
    }
  }

  private void uniteShortLines(double tolerance) {
    for (int piece = 0; piece < lengths.length; piece++) {
      if (lengths[piece] <= 2 * tolerance) {
        close.unite(pieces.get(piece).tail(), pieces.get(piece).head());
      }
    }
  }

  int merged() {
    return mergeCount;
  }

  /** Returns the first of the junctions that were merged with one. */
  int representative(int junction) {
    return merged.find(junction);
  }

  /** Returns where to split lines, ordered by line and along it. */
  List<Touch> cuts(double tolerance) {
    List<Touch> cuts = new ArrayList<>();
    for (Touch touch : gaps.touches) {
      if (touch.gap() <= tolerance && !reachesByAnEnd(touch, tolerance)) {
        touching.set(touch.junction());
        Touch last = cuts.isEmpty() ? null : cuts.get(cuts.size() - 1);
        boolean same =
            last != null
                && last.piece() == touch.piece()
                && touch.along() - last.along() <= 2 * tolerance
                && close.together(last.junction(), touch.junction());
        if (!same) {
          cuts.add(touch);
        } else if (last != null && touch.gap() < last.gap()) {
          cuts.set(cuts.size() - 1, touch);
        }
      }
    }
    return cuts;
  }

  private boolean reachesByAnEnd(Touch touch, double tolerance) {
    Piece piece = pieces.get(touch.piece());
    double toHead = lengths[touch.piece()] - touch.along();
    return (touch.along() <= 2 * tolerance && close.together(touch.junction(), piece.tail()))
        || (toHead <= 2 * tolerance && close.together(touch.junction(), piece.head()));
  }

  /** Counts the gaps that are still open. This must come last. */
  Remaining remaining(double deadEndReach, double junctionReach, double samePoint) {
    IntToDoubleFunction reach =
        junction -> degree[merged.find(junction)] == 1 ? deadEndReach : junctionReach;
    uniteShortLines(deadEndReach);
    int touches = 0;
    int example = -1;
    for (Touch touch : gaps.touches) {
      int junction = touch.junction();
      double fromEnd = Math.min(touch.along(), lengths[touch.piece()] - touch.along());
      if (!touching.get(junction)
          && touch.gap() <= reach.applyAsDouble(junction)
          && fromEnd > Math.max(touch.gap(), samePoint)
          && !reachesByAnEnd(touch, deadEndReach)) {
        touching.set(junction);
        touches++;
        example = example < 0 ? junction : example;
      }
    }
    int nearMisses = 0;
    for (NearMiss miss : gaps.nearMisses) {
      if (!touching.get(miss.junction())
          && !touching.get(miss.other())
          && miss.gap()
              <= Math.max(reach.applyAsDouble(miss.junction()), reach.applyAsDouble(miss.other()))
          && close.unite(miss.junction(), miss.other())) {
        nearMisses++;
        example = example < 0 ? miss.junction() : example;
      }
    }
    return new Remaining(nearMisses, touches, example);
  }
}
