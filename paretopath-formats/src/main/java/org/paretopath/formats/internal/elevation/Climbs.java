package org.paretopath.formats.internal.elevation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.paretopath.formats.internal.elevation.HeightFilter.Link;
import org.paretopath.graph.Earth;

/**
 * How far each road of a network rises and falls. Roads are sampled at even steps, and those that
 * meet share the sample at their junction, so every way round a loop rises as much as it falls. A
 * road that is never added, such as a ferry, is level.
 */
public final class Climbs {
  private static final double STEP_METRES = 50;
  private static final double DEAD_END_WEIGHT = 100;

  private final List<Link> links = new ArrayList<>();
  private final BitSet linked = new BitSet();
  private final int[] firstLink;
  private final int[] endLink;
  private double[] lats;
  private double[] lons;
  private double[] weights;
  private int sampleCount;
  private double[] heights = {};

  /** The first samples are the junctions. */
  public Climbs(int junctionCount, int roadCount) {
    firstLink = new int[roadCount];
    endLink = new int[roadCount];
    sampleCount = junctionCount;
    lats = new double[junctionCount];
    lons = new double[junctionCount];
    weights = new double[junctionCount];
    Arrays.fill(lats, Double.NaN);
  }

  /** Adds a tunnel or a bridge, which keeps one slope whatever the terrain does. */
  public void addStraight(int road, int from, int to, double metres, double priority) {
    firstLink[road] = links.size();
    links.add(new Link(from, to, metres, priority));
    linked.set(from);
    linked.set(to);
    endLink[road] = links.size();
  }

  /** Adds a road that follows the terrain along longitude, latitude, longitude, latitude, …. */
  public void addOnGround(int road, int from, int to, double[] line, double priority) {
    double metres = Earth.metres(line);
    int steps = (int) Math.max(1, Math.round(metres / STEP_METRES));
    double step = metres / steps;
    linked.set(from);
    linked.set(to);
    place(from, line[1], line[0]);
    place(to, line[line.length - 1], line[line.length - 2]);
    firstLink[road] = links.size();
    int previous = from;
    int taken = 1;
    double passed = 0;
    for (int i = 2; i < line.length; i += 2) {
      double leg = Earth.metres(line[i - 1], line[i - 2], line[i + 1], line[i]);
      double east = Math.IEEEremainder(line[i] - line[i - 2], 360);
      for (; taken < steps && taken * step < passed + leg; taken++) {
        double share = (taken * step - passed) / leg;
        int sample = newSample();
        double lon = Math.IEEEremainder(line[i - 2] + share * east, 360);
        place(sample, line[i - 1] + share * (line[i + 1] - line[i - 1]), lon);
        link(previous, sample, step, priority);
        previous = sample;
      }
      passed += leg;
    }
    link(previous, to, step, priority);
    endLink[road] = links.size();
  }

  /** Looks up and filters the heights. Voids are bridged along the road, with a warning. */
  public void measure(Terrain terrain, Consumer<String> warnings) throws IOException {
    anchorDeadEnds();
    double[] ground = terrain.heights(Arrays.copyOf(lats, sampleCount), lons, warnings);
    double mean = Arrays.stream(ground).filter(Double::isFinite).average().orElse(0);
    long placed = 0;
    long voids = 0;
    for (int sample = 0; sample < sampleCount; sample++) {
      placed += weights[sample] > 0 ? 1 : 0;
      if (Double.isNaN(ground[sample])) {
        voids += weights[sample] > 0 ? 1 : 0;
        ground[sample] = mean;
        weights[sample] = 0;
      }
    }
    if (voids > 0 && voids == placed) {
      throw terrain.error("the files have only voids where the roads are");
    }
    if (voids > 0) {
      warnings.accept(
          "%s of %s road heights fall in voids of the elevation data, and are interpolated"
              .formatted(voids, placed));
    }
    var filter =
        new HeightFilter(ground, Arrays.copyOf(weights, sampleCount), links.toArray(new Link[0]));
    heights = filter.heights();
    // SRTM knows whole metres. Rounding heights rather than rises keeps a route's sum unbiased.
    Arrays.setAll(heights, i -> Math.rint(heights[i]));
  }

  /** Returns the metres that a road rises in all, from its first junction to its last. */
  public double up(int road) {
    return rise(road, 1);
  }

  /** Returns the metres that a road falls in all, which is its climb the other way. */
  public double down(int road) {
    return rise(road, -1);
  }

  /**
   * Returns the height at each point of a road's line, to a tenth of a metre, between the samples
   * that give its climb. A level road lies at its lower end, and has none if no road meets it.
   */
  public double[] heights(int road, int from, int to, double[] line) {
    double[] along = new double[line.length / 2];
    int steps = endLink[road] - firstLink[road];
    if (steps == 0) {
      OptionalDouble level =
          IntStream.of(from, to).filter(linked::get).mapToDouble(end -> heights[end]).min();
      Arrays.fill(along, level.orElse(0));
      return level.isPresent() ? along : new double[0];
    }
    double metres = Earth.metres(line);
    double passed = 0;
    along[0] = heights[from];
    for (int i = 1; i < along.length - 1; i++) {
      passed += Earth.metres(line[2 * i - 1], line[2 * i - 2], line[2 * i + 1], line[2 * i]);
      double position = metres == 0 ? 0 : steps * passed / metres;
      int step = Math.min((int) position, steps - 1);
      Link link = links.get(firstLink[road] + step);
      double rise = heights[link.to()] - heights[link.from()];
      along[i] = Math.rint(10 * (heights[link.from()] + (position - step) * rise)) / 10;
    }
    along[along.length - 1] = heights[to];
    return along;
  }

  /** The filter would cut a dead end's slope short; its one noisy height does less harm. */
  private void anchorDeadEnds() {
    int[] degrees = new int[sampleCount];
    for (Link link : links) {
      degrees[link.from()]++;
      degrees[link.to()]++;
    }
    for (int sample = 0; sample < sampleCount; sample++) {
      weights[sample] *= degrees[sample] == 1 ? DEAD_END_WEIGHT : 1;
    }
  }

  private double rise(int road, int sign) {
    double sum = 0;
    for (Link link : links.subList(firstLink[road], endLink[road])) {
      sum += Math.max(0, sign * (heights[link.to()] - heights[link.from()]));
    }
    return sum;
  }

  private int newSample() {
    if (sampleCount == lats.length) {
      int capacity = sampleCount + sampleCount / 2 + 16;
      lats = Arrays.copyOf(lats, capacity);
      lons = Arrays.copyOf(lons, capacity);
      weights = Arrays.copyOf(weights, capacity);
    }
    return sampleCount++;
  }

  private void place(int sample, double lat, double lon) {
    lats[sample] = lat;
    lons[sample] = lon;
  }

  private void link(int from, int to, double metres, double priority) {
    links.add(new Link(from, to, metres, priority));
    weights[from] += priority * metres / 2;
    weights[to] += priority * metres / 2;
  }
}
