package org.paretopath.network.osm;

import java.util.List;
import org.paretopath.graph.Earth;
import org.paretopath.network.elevation.Climbs;
import org.paretopath.network.reading.Reading;

/** Finds grades that few roads have, and that therefore point to faults in the heights. */
final class SteepRoads {
  private static final int STEEPEST_LIKELY_PERCENT = 20;

  /** On shorter stretches, rounding heights to metres would make grades of its own. */
  private static final int SHORTEST_METRES = 100;

  private SteepRoads() {}

  static void note(Nodes nodes, List<Segment> segments, Climbs climbs, Reading reading) {
    int count = 0;
    double most = 0;
    String steepest = "";
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      double metres = Earth.metres(nodes.line(segment.nodes()));
      double percent = 100 * (climbs.up(i) + climbs.down(i)) / metres;
      boolean hasMotorTraffic = segment.road().stress() > 0;
      if (hasMotorTraffic && metres >= SHORTEST_METRES && percent > STEEPEST_LIKELY_PERCENT) {
        count++;
        if (percent > most) {
          most = percent;
          steepest = nodes.id(segment.first()) + " to " + nodes.id(segment.last());
        }
      }
    }
    if (count > 0) {
      reading.note(
          "roads with a grade over %s %%, whose heights are likely wrong: %s; the steepest has %s %%, from %s"
              .formatted(STEEPEST_LIKELY_PERCENT, count, Math.round(most), steepest));
    }
  }
}
