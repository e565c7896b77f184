package org.paretopath.network.elevation;

import com.carrotsearch.hppc.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paretopath.graph.Earth;
import org.paretopath.network.elevation.HeightFilter.Link;

/**
 * How far each road of a network rises and falls. Roads are sampled at even steps, and those that
 * meet share the sample at their junction, so every way round a loop rises as much as it falls. A
 * road that is never added, such as a ferry, is level.
 */
public final class Climbs {
  private static final double STEP_METRES = 50;
  private static final double DEAD_END_WEIGHT = 100;

  /** A void is bridged along the road only this far from a known height. */
  private static final double BRIDGED_METRES = 1000;

  /** A road's line with the samples among its points, and the height of each. */
  public record Profile(double[] line, double[] heights) {}

  private final BitSet unknown = new BitSet();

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
  public void measure(Ground terrain, Consumer<String> warnings) throws IOException {
    anchorDeadEnds();
    double[] ground = terrain.heights(Arrays.copyOf(lats, sampleCount), lons);
    double mean = Arrays.stream(ground).filter(Double::isFinite).average().orElse(0);
    double[] reach = new double[sampleCount];
    long placed = Arrays.stream(weights).filter(weight -> weight > 0).count();
    var voids = new BitSet();
    for (int sample = 0; sample < sampleCount; sample++) {
      if (!Double.isFinite(ground[sample])) {
        voids.set(sample, weights[sample] > 0);
        unknown.set(sample, ground[sample] == Ground.OUTSIDE);
        reach[sample] = Double.POSITIVE_INFINITY;
        ground[sample] = mean;
        weights[sample] = 0;
      }
    }
    spread(reach);
    voids.stream().filter(sample -> reach[sample] > BRIDGED_METRES).forEach(unknown::set);
    if (2L * unknown.cardinality() > placed) {
      int first = unknown.nextSetBit(0);
      throw terrain.error(
          String.format(
              Locale.ROOT,
              "%d of %d road heights lie outside the elevation files or in their voids, such as at %.4f,%.4f",
              unknown.cardinality(),
              placed,
              lats[first],
              lons[first]));
    }
    voids.andNot(unknown);
    if (!voids.isEmpty()) {
      warnings.accept(
          "%s of %s road heights fall in voids of the elevation data, and are interpolated"
              .formatted(voids.cardinality(), placed));
    }
    heights =
        new HeightFilter(ground, Arrays.copyOf(weights, sampleCount), links.toArray(new Link[0]))
            .heights();
    // SRTM knows whole metres. Rounding heights rather than rises keeps a route's sum unbiased.
    Arrays.setAll(heights, i -> Math.rint(heights[i]));
  }

  /**
   * Turns 0 at the known samples into each sample's distance from those, as far as voids are
   * bridged.
   */
  private void spread(double[] reach) {
    List<Link> open =
        links.stream().filter(link -> reach[link.from()] + reach[link.to()] > 0).toList();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Link link : open) {
        double beyond = Math.min(reach[link.from()], reach[link.to()]) + link.metres();
        int far = reach[link.from()] > reach[link.to()] ? link.from() : link.to();
        if (beyond < reach[far] && beyond <= BRIDGED_METRES) {
          reach[far] = beyond;
          changed = true;
        }
      }
    }
  }

  /** Whether some of a road lies outside the files, or deep in a void. */
  public boolean isUnknown(int road) {
    return links.subList(firstLink[road], endLink[road]).stream()
        .anyMatch(link -> unknown.get(link.from()) || unknown.get(link.to()));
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
   * Returns heights to a tenth of a metre. A level road lies at its lower end, and has none if no
   * road meets it.
   */
  public Profile profile(int road, int from, int to, double[] line) {
    int steps = endLink[road] - firstLink[road];
    if (steps == 0) {
      OptionalDouble level =
          IntStream.of(from, to).filter(linked::get).mapToDouble(end -> heights[end]).min();
      return new Profile(
          line,
          level.stream()
              .flatMap(height -> DoubleStream.generate(() -> height).limit(line.length / 2))
              .toArray());
    }
    var points = DoubleArrayList.from(line[0], line[1]);
    var along = DoubleArrayList.from(heights[from]);
    double metres = Earth.metres(line);
    double passed = 0;
    int step = 0;
    for (int i = 2; i < line.length; i += 2) {
      passed += Earth.metres(line[i - 1], line[i - 2], line[i + 1], line[i]);
      double position = metres == 0 ? 0 : steps * passed / metres;
      for (; step + 1 < Math.min(position, steps); step++) {
        int sample = links.get(firstLink[road] + step).to();
        int next = links.get(firstLink[road] + step + 1).to();
        // Only where the slope changes does a sample tell more than its neighbours.
        if (2 * heights[sample]
            != heights[links.get(firstLink[road] + step).from()] + heights[next]) {
          points.add(lons[sample], lats[sample]);
          along.add(heights[sample]);
        }
      }
      Link link = links.get(firstLink[road] + step);
      points.add(line[i], line[i + 1]);
      along.add(
          i + 2 == line.length
              ? heights[to]
              : Math.rint(
                      10
                          * (heights[link.from()]
                              + (position - step) * (heights[link.to()] - heights[link.from()])))
                  / 10);
    }
    return new Profile(points.toArray(), along.toArray());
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
