package org.paretopath.app.serve.map;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.paretopath.graph.EdgeLine;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/**
 * The roads in a window as the page draws them, each two-way road once. Little-endian: the numbers
 * of lines and of coordinates (int32); where each line starts and the last ends among the
 * coordinates (int32); x, y, x, y, … from the bounds' corner (float32); each line's rank (int8).
 */
public final class NetworkLines {
  private static final int HIDDEN = 0;
  private static final int TRAIL = 1;
  private static final int STREET = 2;
  private static final int MAIN_ROAD = 3;
  static final int HIGHWAY = 4;
  private static final int SPEED_SAMPLES = 1000;
  private static final int COARSEST_PIXELS = 8;

  /** A browser draws this many lines in a fraction of a second. */
  static final int MOST_LINES = 80_000;

  private final Graph graph;
  private final Geometry geometry;
  private final Bounds bounds;
  private final int[] edges;
  private final byte[] ranks;
  private final Boxes boxes;

  public NetworkLines(Graph graph, Bounds bounds) {
    this.graph = graph;
    this.bounds = bounds;
    geometry = graph.geometry().orElseThrow();
    edges = Lines.oncePerRoad(graph).parallel().toArray();
    ranks = new byte[edges.length];
    boxes = new Boxes(edges.length, bounds, geometry);
    IntUnaryOperator rank = ranking(graph);
    IntStream.range(0, edges.length)
        .parallel()
        .forEach(
            road -> {
              ranks[road] = (byte) rank.applyAsInt(edges[road]);
              boxes.include(road, EdgeLine.of(graph, edges[road]).points());
            });
  }

  /** Returns whether a page can take all the roads at once. */
  public static boolean fitsWhole(Graph graph) {
    return graph.edgeCount() <= 2 * MOST_LINES;
  }

  /** Returns an edge for each road in a window. */
  int[] edgesIn(Window window) {
    return boxes.meeting(window.box()).map(road -> edges[road]).toArray();
  }

  /**
   * Of too many roads, the lesser ones are left out. The rest move to the centres of pixels, so
   * that those within one pixel can go too, and leave no gap.
   */
  public byte[] encode(Window window) {
    int[] roads = boxes.meeting(window.box()).toArray();
    if (roads.length <= MOST_LINES || window.pixel() == 0) {
      return encode(roads, 0);
    }
    for (double cell = window.pixel(); ; cell *= 2) {
      double size = cell;
      int[] seen = Arrays.stream(roads).filter(road -> boxes.leavesItsCell(road, size)).toArray();
      int least = leastRankThatFits(seen);
      int[] kept = Arrays.stream(seen).filter(road -> ranks[road] >= least).toArray();
      if (kept.length > 0 || seen.length == 0 || cell > COARSEST_PIXELS * window.pixel()) {
        return encode(
            kept.length > 0 ? kept : Arrays.copyOf(seen, Math.min(seen.length, MOST_LINES)), cell);
      }
    }
  }

  /** Ranks fit only if they hold enough roads to show where the network lies. */
  private int leastRankThatFits(int[] roads) {
    int[] counts = new int[HIGHWAY + 1];
    Arrays.stream(roads).forEach(road -> counts[ranks[road]]++);
    int least = HIGHWAY + 1;
    int sum = 0;
    while (least > 0 && sum + counts[least - 1] <= MOST_LINES) {
      sum += counts[--least];
    }
    return least == 0 || sum >= MOST_LINES / 8 ? least : HIGHWAY + 1;
  }

  private byte[] encode(int[] roads, double cell) {
    List<float[]> lines = Arrays.stream(roads).mapToObj(road -> line(edges[road], cell)).toList();
    int coordinates = lines.stream().mapToInt(line -> line.length).sum();
    long size = Integer.BYTES * (3L + roads.length + coordinates) + roads.length;
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(size)).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(roads.length).putInt(coordinates).putInt(0);
    int end = 0;
    for (float[] line : lines) {
      end += line.length;
      out.putInt(end);
    }
    for (float[] line : lines) {
      for (float value : line) {
        out.putFloat(value);
      }
    }
    Arrays.stream(roads).forEach(road -> out.put(ranks[road]));
    return out.array();
  }

  /** With a cell above 0, the points move to the centres of such cells. */
  private float[] line(int edge, double cell) {
    double[] points = Lines.along(graph, edge);
    float[] line = new float[points.length];
    int size = 0;
    for (int i = 0; i < points.length; i += 2) {
      line[size] = centred(bounds.fromLeft(points[i], geometry), cell);
      line[size + 1] = centred(points[i + 1] - bounds.bottom(), cell);
      if (size == 0 || line[size] != line[size - 2] || line[size + 1] != line[size - 1]) {
        size += 2;
      }
    }
    return Arrays.copyOf(line, size);
  }

  private static float centred(double offset, double cell) {
    return (float) (cell == 0 ? offset : (Math.floor(offset / cell) + 0.5) * cell);
  }

  static int rank(Road road) {
    if (road.isHidden()) {
      return HIDDEN;
    }
    return switch (road.kind()) {
      case "motorway" -> HIGHWAY;
      case "main" -> MAIN_ROAD;
      case "cycleway", "track", "path", "steps" -> TRAIL;
      default -> STREET;
    };
  }

  /** Where a graph has no road classes, stress per metre or speed gives them away. */
  private static IntUnaryOperator ranking(Graph graph) {
    if (graph.metadata().edgeAttributes().names().contains("highway")) {
      return edge -> rank(Road.outline(graph, edge));
    }
    List<String> names = graph.objectiveNames();
    int distance = names.indexOf("distance");
    int stress = names.indexOf("stress");
    int time = names.indexOf("time");
    if (distance >= 0 && stress >= 0) {
      return edge -> {
        double weight = ratio(graph, edge, stress, distance);
        return weight == 0 ? TRAIL : rank(weight, 1.4, 2.9);
      };
    }
    if (distance < 0 || time < 0) {
      return edge -> STREET;
    }
    double[] speeds =
        IntStream.iterate(
                0, e -> e < graph.edgeCount(), e -> e + 1 + graph.edgeCount() / SPEED_SAMPLES)
            .mapToDouble(edge -> ratio(graph, edge, distance, time))
            .sorted()
            .toArray();
    return edge -> rank(ratio(graph, edge, distance, time) / speeds[speeds.length / 3], 1.3, 1.9);
  }

  private static int rank(double value, double mainRoadFrom, double highwayFrom) {
    return value >= highwayFrom ? HIGHWAY : value >= mainRoadFrom ? MAIN_ROAD : STREET;
  }

  private static double ratio(Graph graph, int edge, int above, int below) {
    int decimals =
        graph.objectives().get(below).decimals() - graph.objectives().get(above).decimals();
    return Math.pow(10, decimals) * graph.scaledCost(edge, above) / graph.scaledCost(edge, below);
  }
}
