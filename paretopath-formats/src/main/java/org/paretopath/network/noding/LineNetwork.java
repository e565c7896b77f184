package org.paretopath.network.noding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.paretopath.formats.InputException;
import org.paretopath.formats.LooseEnds;
import org.paretopath.formats.ReadOptions;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.noding.Gaps.Touch;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Source;

/**
 * Connects the end of each line to the ends and lines beside it on the same level. Lines that
 * merely cross stay apart, as a bridge does from the road below it.
 */
public final class LineNetwork {
  /** Ends this many metres apart differ only by the rounding of their coordinates. */
  private static final double SAME_POINT = 0.001;

  /** No road has a gap as narrow as this, in metres. */
  private static final double USUAL_JOIN = 0.1;

  /** How near a dead end must come to something, in metres, to count as a likely slip. */
  private static final double DEAD_END_REACH = 5;

  /** The same for an end that other lines share. */
  private static final double JUNCTION_REACH = 0.5;

  /** By piece. */
  private final List<Line> lines = new ArrayList<>();

  private final EdgeList ends;
  private final Junctions junctions = new Junctions();
  private final List<Piece> pieces = new ArrayList<>();
  private int stateCount;

  /**
   * Takes each row's line, or no points for a row that has none.
   *
   * @param joinsAtVertices whether lines also meet at the points that they share between their ends
   */
  public LineNetwork(List<Line> rows, boolean joinsAtVertices) {
    ends = new EdgeList();
    splitRows(rows, joinsAtVertices);
  }

  /** Returns numbers for the ends of each row, equal where they coincide; -1 if it has no line. */
  public EdgeList ends() {
    return ends;
  }

  public int stateCount() {
    return stateCount;
  }

  /** Returns the pieces between the states, in the order of their rows. */
  public List<Piece> connect(Crs crs, Source file, Reading reading) throws InputException {
    Ruler ruler = ruler(crs, file);
    double[] lengths = pieces.stream().mapToDouble(piece -> ruler.length(piece.line())).toArray();
    shareRows(lengths);
    double usualLength = Arrays.stream(lengths).average().orElseThrow();
    double samePoint = crs.isOnEarth() ? SAME_POINT : usualLength * 1e-9;
    double join = reading.options().get(ReadOptions.JOIN).orElse(0.0);
    // Where the unit is unknown, it may be kilometres.
    double tolerance =
        join > 0
            ? Math.max(samePoint, join)
            : crs.isOnEarth() ? USUAL_JOIN : Math.min(USUAL_JOIN, usualLength / 1000);
    double nearby = Math.min(DEAD_END_REACH, usualLength / (crs.isOnEarth() ? 4 : 20));
    if (join > 0 && !crs.isOnEarth()) {
      crs.refusal()
          .ifPresent(
              reason ->
                  reading.unclear(file.error(ReadOptions.JOIN + " is in metres, but " + reason)));
      reading.warn(
          file.name()
              + ": "
              + ReadOptions.JOIN
              + " is in the unit of the coordinates; see "
              + ReadOptions.CRS);
    }
    var gaps = new Gaps(pieces, lines, junctions, ruler, Math.max(tolerance, nearby));
    if (!gaps.find()) {
      gaps = new Gaps(pieces, lines, junctions, ruler, tolerance);
      if (!gaps.find()) {
        throw file.error(
            "each line has dozens of ends within "
                + tolerance
                + " m; choose a smaller "
                + ReadOptions.JOIN);
      }
      reading.warn(file.name() + ": the lines lie too densely to count the ends that nearly meet");
    }
    var joins = new Joins(pieces, lengths, junctions.size(), gaps);
    joins.mergeEnds(tolerance);
    List<Touch> cuts = joins.cuts(tolerance);
    if (joins.merged() + cuts.size() > 0) {
      reading.note(
          "gaps closed between ends: %d; lines split where an end meets them: %d"
              .formatted(joins.merged(), cuts.size()));
    }
    report(
        joins.remaining(nearby, Math.min(nearby, JUNCTION_REACH), samePoint), crs, file, reading);
    return numbered(joins, cuts, ruler);
  }

  private Ruler ruler(Crs crs, Source file) throws InputException {
    double[] middle = pieces.get(pieces.size() / 2).line();
    try {
      return new Ruler(crs, middle[0], middle[1]);
    } catch (IllegalArgumentException outside) {
      throw file.error(outside.getMessage() + "; name the right system with " + ReadOptions.CRS);
    }
  }

  /** Makes a piece of each part of a multi-line, and of each stretch between shared vertices. */
  private void splitRows(List<Line> rows, boolean joinsAtVertices) {
    var vertices = new Junctions();
    var shared = new BitSet();
    for (Line line : joinsAtVertices ? rows : List.<Line>of()) {
      for (int i = 0; 2 * i < line.xy().length; i++) {
        int known = vertices.size();
        if (!Double.isNaN(line.xy()[2 * i]) && vertices.number(line, i) < known) {
          shared.set(vertices.number(line, i));
        }
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      Line line = rows.get(row);
      double[] xy = line.xy();
      int first = pieces.size();
      for (int start = 0, i = 1; 2 * i < xy.length; i++) {
        if (Double.isNaN(xy[2 * i])) {
          start = i + 1;
        } else if (i > start
            && (2 * i + 2 == xy.length
                || Double.isNaN(xy[2 * i + 2])
                || (joinsAtVertices && shared.get(vertices.number(line, i))))) {
          Line part = line.part(start, i);
          lines.add(part);
          pieces.add(
              new Piece(
                  row, junctions.number(line, start), junctions.number(line, i), 0, 1, part.xy()));
          start = i;
        }
      }
      boolean any = pieces.size() > first;
      ends.add(
          any ? pieces.get(first).tail() : -1, any ? pieces.get(pieces.size() - 1).head() : -1);
    }
  }

  /** Gives the pieces of each row that has several their shares of it. */
  private void shareRows(double[] lengths) {
    for (int first = 0, after = 0; first < pieces.size(); first = after) {
      double total = 0;
      for (; after < pieces.size() && pieces.get(after).row() == pieces.get(first).row(); after++) {
        total += lengths[after];
      }
      double start = 0;
      for (int i = first; i < after && after - first > 1; i++) {
        Piece piece = pieces.get(i);
        double end = i == after - 1 || total == 0 ? 1 : Math.min(1, start + lengths[i] / total);
        pieces.set(i, new Piece(piece.row(), piece.tail(), piece.head(), start, end, piece.line()));
        start = end;
      }
    }
  }

  private void report(Joins.Remaining left, Crs crs, Source file, Reading reading) {
    reading.looseEnds(new LooseEnds(left.nearMisses(), left.touches()));
    if (left.example() >= 0 && reading.options().get(ReadOptions.JOIN).orElse(0.0) == 0) {
      double[] point = crs.toDegrees(junctions.x(left.example()), junctions.y(left.example()));
      String place = crs.isOnEarth() ? "%2$.6f,%1$.6f" : "x %1$s, y %2$s";
      reading.warn(
          ("%s: ends that nearly meet (%d) or touch another line part-way (%d) are"
                  + " not connected, as at %s; "
                  + ReadOptions.JOIN
                  + " METRES connects them")
              .formatted(
                  file.name(),
                  left.nearMisses(),
                  left.touches(),
                  String.format(Locale.ROOT, place, point[0], point[1])));
    }
  }

  /** Cuts the pieces, and numbers the merged junctions without holes. */
  private List<Piece> numbered(Joins joins, List<Touch> cuts, Ruler ruler) {
    int[] states = new int[junctions.size()];
    for (int junction = 0; junction < states.length; junction++) {
      int first = joins.representative(junction);
      states[junction] = first == junction ? stateCount++ : states[first];
    }
    List<Piece> result = new ArrayList<>(pieces.size() + cuts.size());
    int next = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int tail = states[piece.tail()];
      boolean cut = next < cuts.size() && cuts.get(next).piece() == i;
      if (!cut) {
        result.add(
            new Piece(
                piece.row(), tail, states[piece.head()], piece.start(), piece.end(), piece.line()));
        continue;
      }
      double[] along = ruler.distancesAlong(piece.line());
      double from = 0;
      for (; next < cuts.size() && cuts.get(next).piece() == i; next++) {
        int head = states[cuts.get(next).junction()];
        result.add(stretch(piece, along, from, cuts.get(next).along(), tail, head));
        from = cuts.get(next).along();
        tail = head;
      }
      result.add(stretch(piece, along, from, along[along.length - 1], tail, states[piece.head()]));
    }
    return result;
  }

  private static Piece stretch(
      Piece piece, double[] along, double from, double to, int tail, int head) {
    int first = segmentAt(along, from);
    int last = segmentAt(along, to);
    double[] line = Arrays.copyOfRange(piece.line(), 2 * first, 2 * last + 4);
    interpolate(piece.line(), along, first, from, line, 0);
    interpolate(piece.line(), along, last, to, line, line.length - 2);
    double length = along[along.length - 1];
    double perMetre = (piece.end() - piece.start()) / length;
    double end = to == length ? piece.end() : piece.start() + to * perMetre;
    return new Piece(piece.row(), tail, head, piece.start() + from * perMetre, end, line);
  }

  private static int segmentAt(double[] along, double distance) {
    int found = Arrays.binarySearch(along, distance);
    return Math.min(along.length - 2, found >= 0 ? found : -found - 2);
  }

  private static void interpolate(
      double[] line, double[] along, int segment, double distance, double[] target, int offset) {
    double length = along[segment + 1] - along[segment];
    double share = length == 0 ? 0 : (distance - along[segment]) / length;
    for (int axis = 0; axis < 2; axis++) {
      target[offset + axis] =
          (1 - share) * line[2 * segment + axis] + share * line[2 * segment + 2 + axis];
    }
  }
}
