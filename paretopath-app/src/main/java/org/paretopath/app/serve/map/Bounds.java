package org.paretopath.app.serve.map;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.paretopath.formats.geo.Cells;
import org.paretopath.formats.geo.Snapper;
import org.paretopath.graph.Geometry;
import org.paretopath.graph.Graph;

/** A box around a graph. Across the antimeridian, a longitude can pass 180. */
public record Bounds(double left, double bottom, double right, double top) {
  /** This share of the states is left out on each side, so one far ferry port sets no scale. */
  private static final double STRAYS = 0.001;

  /** The bulk of a network is what lies between this share of its states on each side. */
  private static final double OUTSKIRTS = 0.05;

  /** States up to this share of the bulk's width beyond it still belong to the first view. */
  private static final double REACH = 0.3;

  private static final int MOST_SAMPLES = 20_000;

  /** Returns nothing for a graph without a placed state. */
  public static Optional<Bounds> of(Graph graph) {
    if (graph.grid().isPresent()) {
      double[] box = new Cells(graph).bounds();
      return Optional.of(new Bounds(box[0], box[1], box[2], box[3]));
    }
    return graph
        .geometry()
        .flatMap(geometry -> around(sample(graph, geometry), geometry, Bounds::withoutStrays));
  }

  /** Returns the box that the map opens on: the main network, less the roads that trail off. */
  public Bounds home(Graph graph, Snapper snapper) {
    Geometry geometry = graph.geometry().orElseThrow();
    int[] sample = sample(graph, geometry);
    int[] main = Arrays.stream(sample).filter(snapper::isOnMainNetwork).toArray();
    return around(main.length > sample.length / 2 ? main : sample, geometry, Bounds::bulk)
        .orElse(this);
  }

  private static int[] sample(Graph graph, Geometry geometry) {
    int[] placed =
        IntStream.range(0, graph.stateCount())
            .filter(state -> Lines.isPlaced(geometry.x(state), geometry.y(state)))
            .toArray();
    int stride = 1 + placed.length / MOST_SAMPLES;
    return IntStream.range(0, placed.length / stride).map(i -> placed[i * stride]).toArray();
  }

  /** {@code trim} takes the sorted coordinates along an axis, and keeps those that count. */
  private static Optional<Bounds> around(
      int[] states, Geometry geometry, UnaryOperator<double[]> trim) {
    if (states.length == 0) {
      return Optional.empty();
    }
    double anchor = geometry.x(states[0]);
    double[] xs =
        trim.apply(
            Arrays.stream(states)
                .mapToDouble(state -> anchor + eastOf(anchor, geometry.x(state), geometry))
                .sorted()
                .toArray());
    double[] ys = trim.apply(Arrays.stream(states).mapToDouble(geometry::y).sorted().toArray());
    return Optional.of(new Bounds(xs[0], ys[0], xs[xs.length - 1], ys[ys.length - 1]));
  }

  private static double[] withoutStrays(double[] sorted) {
    int strays = (int) (sorted.length * STRAYS);
    return Arrays.copyOfRange(sorted, strays, sorted.length - strays);
  }

  private static double[] bulk(double[] sorted) {
    int outside = (int) (sorted.length * OUTSKIRTS);
    double low = sorted[outside];
    double high = sorted[sorted.length - 1 - outside];
    double reach = REACH * (high - low);
    return Arrays.stream(sorted).filter(v -> v >= low - reach && v <= high + reach).toArray();
  }

  /** Returns how far east of the left edge a point is, in the turn of the globe that is nearest. */
  double fromLeft(double x, Geometry geometry) {
    double half = (right - left) / 2;
    return half + eastOf(left + half, x, geometry);
  }

  /** Returns {@code x - origin}, the short way round on the globe. */
  private static double eastOf(double origin, double x, Geometry geometry) {
    return geometry.isGeographic() ? x - origin - 360 * Math.rint((x - origin) / 360) : x - origin;
  }
}
