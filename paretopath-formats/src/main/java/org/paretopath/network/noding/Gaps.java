package org.paretopath.network.noding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.paretopath.network.geo.KdTree;

/** Finds the junctions that lie near another line's end, or near the line itself. */
final class Gaps {
  /** A line that bends near its own end does not touch itself within so many times the reach. */
  private static final int OWN_END = 4;

  /** Two junctions near each other. */
  record NearMiss(int junction, int other, double gap) {}

  /** A junction near a line, {@code along} that line from its start. */
  record Touch(int junction, int piece, double along, double gap) {}

  final List<NearMiss> nearMisses = new ArrayList<>();
  final List<Touch> touches = new ArrayList<>();

  private final List<Piece> pieces;
  private final Junctions junctions;
  private final List<Line> lines;

  /** By junction, a bit for each deck that its lines lie on. */
  private final int[] decks;

  private final KdTree index;
  private final Ruler ruler;
  private final double reach;
  private final AtomicLong found = new AtomicLong();

  /** {@code lines} holds each piece's. */
  Gaps(List<Piece> pieces, List<Line> lines, Junctions junctions, Ruler ruler, double reach) {
    this.lines = lines;
    decks = new int[junctions.size()];
    for (int piece = 0; piece < pieces.size(); piece++) {
      decks[pieces.get(piece).tail()] |= 1 << lines.get(piece).deck();
      decks[pieces.get(piece).head()] |= 1 << lines.get(piece).deck();
    }
    this.pieces = pieces;
    this.junctions = junctions;
    this.ruler = ruler;
    this.reach = reach;
    index = junctions.index();
  }

  /** Returns false, and stops, if the reach is so wide that each line meets dozens of others. */
  boolean find() {
    long limit = 20L * pieces.size() + 100_000;
    boolean crowded =
        IntStream.range(0, pieces.size())
            .parallel()
            .anyMatch(
                piece -> {
                  double[] along = ruler.distancesAlong(pieces.get(piece).line());
                  search(piece, along, 0, along.length - 1);
                  return found.get() > limit;
                });
    // RFC 7946 cuts a line in two at the antimeridian.
    for (int junction = 0; ruler.angular && junction < junctions.size(); junction++) {
      int other =
          junctions.x(junction) == 180
              ? junctions.find(-180, junctions.y(junction), junctions.z(junction))
              : -1;
      if (other >= 0) {
        nearMisses.add(new NearMiss(junction, other, 0));
      }
    }
    // The order must not depend on the threads.
    nearMisses.sort(
        Comparator.comparingDouble(NearMiss::gap)
            .thenComparingInt(NearMiss::junction)
            .thenComparingInt(NearMiss::other));
    touches.sort(
        Comparator.comparingInt(Touch::piece)
            .thenComparingDouble(Touch::along)
            .thenComparingInt(Touch::junction));
    return !crowded;
  }

  private synchronized <T> void keep(List<T> list, T gap) {
    list.add(gap);
    found.incrementAndGet();
  }

  /** Looks around a few segments at a time, so that a long, winding line has no huge box. */
  private void search(int piece, double[] along, int first, int last) {
    if (last - first > 16) {
      search(piece, along, first, (first + last) / 2);
      search(piece, along, (first + last) / 2, last);
      return;
    }
    double[] line = pieces.get(piece).line();
    double[] low = {line[2 * first], line[2 * first + 1], 0};
    double[] high = low.clone();
    for (int i = 2 * first; i < 2 * last + 2; i++) {
      low[i % 2] = Math.min(low[i % 2], line[i]);
      high[i % 2] = Math.max(high[i % 2], line[i]);
    }
    double[] margin = {
      reach / Math.min(ruler.perX(low[1]), ruler.perX(high[1])), reach / ruler.perY
    };
    for (int axis = 0; axis < margin.length; axis++) {
      low[axis] -= margin[axis];
      high[axis] += margin[axis];
    }
    index.within(low, high, junction -> measure(junction, piece, along, first, last));
  }

  private void measure(int junction, int number, double[] along, int first, int last) {
    Piece piece = pieces.get(number);
    if (first == 0) {
      measureEnd(junction, piece.tail());
    }
    if (last == along.length - 1) {
      measureEnd(junction, piece.head());
    }
    double length = along[along.length - 1];
    double from = junction == piece.tail() ? OWN_END * reach : 0;
    double to = length - (junction == piece.head() ? OWN_END * reach : 0);
    double perX = ruler.perX(junctions.y(junction));
    double[] line = piece.line();
    Touch nearest = null;
    Line levels = lines.get(number);
    for (int i = first; i < last && (decks[junction] & 1 << levels.deck()) != 0; i++) {
      double x = (junctions.x(junction) - line[2 * i]) * perX;
      double y = (junctions.y(junction) - line[2 * i + 1]) * ruler.perY;
      double dx = (line[2 * i + 2] - line[2 * i]) * perX;
      double dy = (line[2 * i + 3] - line[2 * i + 1]) * ruler.perY;
      double squared = dx * dx + dy * dy;
      double share = squared == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / squared));
      double gap =
          Math.sqrt((x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy));
      double at = share == 1 ? along[i + 1] : along[i] + share * (along[i + 1] - along[i]);
      if (gap <= (nearest == null ? reach : nearest.gap)
          && at > from
          && at < to
          && Line.areLevel(
              junctions.z(junction), levels.z(i) + share * (levels.z(i + 1) - levels.z(i)))) {
        nearest = new Touch(junction, number, at, gap);
      }
    }
    if (nearest != null) {
      keep(touches, nearest);
    }
  }

  private void measureEnd(int junction, int end) {
    if (junction < end && Line.areLevel(junctions.z(junction), junctions.z(end))) {
      double gap =
          ruler.distance(
              junctions.x(junction), junctions.y(junction), junctions.x(end), junctions.y(end));
      if (gap <= reach) {
        keep(nearMisses, new NearMiss(junction, end, gap));
      }
    }
  }
}
