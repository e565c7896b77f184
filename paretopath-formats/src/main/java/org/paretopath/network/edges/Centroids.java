package org.paretopath.network.edges;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.network.reading.EdgeList;
import org.paretopath.network.reading.Reading;
import org.paretopath.network.reading.Row;
import org.paretopath.network.text.ColumnNames;
import org.paretopath.network.text.Texts;
import org.paretopath.network.text.WholeNumbers;

/**
 * Finds the centroids of traffic zones. Each stands for a whole zone, so routes start or end there
 * and never pass through.
 */
public final class Centroids {
  private static final String[] TYPES = {"nodetype", "type"};
  private static final String[] FLAGS = {"iscentroid", "centroid", "iszone"};

  /**
   * A zone_id is the zone that any node lies in. It marks centroids if most zones have its number.
   */
  private static final double MOST_ZONES = 0.8;

  private final int type;
  private final int flag;
  private final int zone;
  private final List<String> marked = new ArrayList<>();
  private final List<String> namedAsZones = new ArrayList<>();
  private final Set<String> zones = new HashSet<>();
  private boolean typed;

  /** Starts a table of nodes. */
  public Centroids(List<String> header) {
    type = ColumnNames.find(header, TYPES);
    flag = ColumnNames.find(header, FLAGS);
    zone = ColumnNames.find(header, "zoneid");
  }

  public static boolean areMarkedIn(List<String> header) {
    var table = new Centroids(header);
    return table.type >= 0
        || table.flag >= 0
        || table.zone >= 0
        || ColumnNames.find(header, "nodeid") >= 0;
  }

  public void add(String id, Row node) {
    typed |= !node.isEmpty(type) || !node.isEmpty(flag);
    if (isNamedIn(node.cell(type))
        || node.cell(type).equalsIgnoreCase("zone")
        || Texts.isYes(node.cell(flag))) {
      marked.add(id);
    }
    String ofNode = WholeNumbers.plain(node.cell(zone));
    if (!ofNode.isEmpty()) {
      zones.add(ofNode);
    }
    if (ofNode.equals(id)) {
      namedAsZones.add(id);
    }
  }

  static boolean isNamedIn(String cell) {
    return cell.toLowerCase(Locale.ROOT).contains("centroid");
  }

  public void markIn(GraphBuilder builder, Reading reading) {
    boolean byZones =
        !typed
            && zones.size() > 1
            && namedAsZones.size() > MOST_ZONES * zones.size()
            && reading.role("zone_id").isEmpty();
    mark((byZones ? namedAsZones : marked).stream().mapToInt(builder::addState), builder, reading);
  }

  /** Marks the nodes that have only connectors. */
  static void markByLinks(BitSet connectors, EdgeList ends, GraphBuilder builder, Reading reading) {
    var touched = new BitSet();
    var onRoad = new BitSet();
    for (int row = 0; row < ends.size() && !connectors.isEmpty(); row++) {
      if (ends.tail(row) >= 0) {
        (connectors.get(row) ? touched : onRoad).set(ends.tail(row));
        (connectors.get(row) ? touched : onRoad).set(ends.head(row));
      }
    }
    touched.andNot(onRoad);
    mark(touched.stream(), builder, reading);
  }

  private static void mark(IntStream centroids, GraphBuilder builder, Reading reading) {
    centroids.forEach(
        state -> {
          builder.terminal(state);
          reading.note("no route passes through the centroid of a zone");
        });
  }
}
