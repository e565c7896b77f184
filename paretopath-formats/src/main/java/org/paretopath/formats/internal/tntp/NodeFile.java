package org.paretopath.formats.internal.tntp;

import java.util.List;
import org.paretopath.formats.InputException;
import org.paretopath.formats.internal.io.InputFile;
import org.paretopath.formats.internal.io.Lines;
import org.paretopath.formats.internal.io.Words;
import org.paretopath.network.crs.Crs;
import org.paretopath.network.reading.Drawing;
import org.paretopath.network.reading.NumberedStates;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.text.PointColumns;

/** A node file: a header, and then "node x y" lines. */
final class NodeFile {
  private NodeFile() {}

  static void read(InputFile file, Reading reading, Drawing drawing, NumberedStates states)
      throws InputException {
    boolean anyKnown = false;
    boolean atTop = true;
    boolean latitudeFirst = false;
    try (Lines lines = file.lines(reading)) {
      var words = new Words(lines);
      while (words.nextLine()) {
        if (words.initial() == '~' || words.initial() == '#' || (atTop && !words.isNumber())) {
          for (PointColumns point : PointColumns.in(List.of(words.line().split("\\s+")))) {
            latitudeFirst = point.y() < point.x();
            drawing.stated(point.degrees() ? Crs.WGS84 : Crs.UNKNOWN, file);
          }
          continue;
        }
        atTop = false;
        int state = states.find(words.wholeNumber("the node", LinkFile.MAX_ID));
        double first = coordinate(words);
        double second = coordinate(words);
        if (state >= 0) {
          anyKnown = true;
          drawing.place(state, latitudeFirst ? second : first, latitudeFirst ? first : second);
        }
      }
    }
    if (!anyKnown) {
      throw file.error("found no line 'NODE X Y' for a node of the network");
    }
  }

  private static double coordinate(Words words) throws InputException {
    words.next();
    return words.number("the coordinate").toDouble();
  }
}
