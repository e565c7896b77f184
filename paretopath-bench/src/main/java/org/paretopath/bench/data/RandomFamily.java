package org.paretopath.bench.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.paretopath.graph.Graph;

/**
 * A seeded kind of graph, which can be made in any size. Its query leads from state 1 to the last
 * state.
 *
 * @param dearest each objective's largest cost of an edge, or {@link #LARGEST}
 */
public record RandomFamily(
    long seed, Shape shape, Correlation correlation, long cheapest, List<Long> dearest) {
  /** Stands for the largest cost with which no path exceeds what the library can add up. */
  private static final long LARGEST = Long.MAX_VALUE;

  private static final List<Long> RANGES =
      List.of(1L, 3L, 10L, 10L, 100L, 1000L, 1_000_000L, 1L << 36, LARGEST);

  public enum Shape {
    /** Four neighbours, each direction with its own costs. */
    GRID,
    /** A grid with gaps, dead ends, parallel edges and the same costs both ways. */
    STREETS,
    /** A grid with about ten edges from each state to others nearby. */
    DENSE,
    /** A one-way ring with short chords, like NetMaker's graphs. */
    RING
  }

  /** How an edge's other costs follow its first. */
  public enum Correlation {
    NONE,
    POSITIVE,
    NEGATIVE
  }

  public static RandomFamily draw(long seed) {
    var random = new SplittableRandom(seed);
    int objectives = random.nextInt(2, 7);
    boolean mixed = random.nextInt(3) == 0;
    List<Long> dearest = new ArrayList<>();
    for (int k = 0; k < objectives; k++) {
      dearest.add(k == 0 || mixed ? RANGES.get(random.nextInt(RANGES.size())) : dearest.get(0));
    }
    return new RandomFamily(
        seed,
        Shape.values()[random.nextInt(Shape.values().length)],
        Correlation.values()[random.nextInt(Correlation.values().length)],
        dearest.contains(1L) || random.nextInt(4) == 0 ? 0 : 1,
        List.copyOf(dearest));
  }

  /** Returns the graph with {@code side} squared states. */
  public EdgeList graph(int side) {
    var edges = new Edges(side * side, new SplittableRandom(seed + side));
    for (int state = 0; state < side * side; state++) {
      if (shape == Shape.RING) {
        ring(edges, state, side);
      } else {
        grid(edges, state, side);
      }
    }
    List<String> objectives = SetName.numbered(dearest.size());
    Map<String, long[]> costs = new LinkedHashMap<>();
    for (int k = 0; k < objectives.size(); k++) {
      int column = k;
      costs.put(objectives.get(k), edges.costs.stream().mapToLong(cost -> cost[column]).toArray());
    }
    return new EdgeList(
        "random-" + seed + "-" + side,
        side * side,
        edges.tails.build().toArray(),
        edges.heads.build().toArray(),
        costs);
  }

  private void ring(Edges edges, int state, int side) {
    edges.add(state, (state + 1) % edges.states, draw(edges));
    for (int chord = 0; chord < 3; chord++) {
      edges.add(state, (state + edges.random.nextInt(side)) % edges.states, draw(edges));
    }
  }

  private void grid(Edges edges, int state, int side) {
    if (state % side + 1 < side) {
      join(edges, state, state + 1);
    }
    if (state + side < edges.states) {
      join(edges, state, state + side);
    }
    for (int extra = 0; shape == Shape.DENSE && extra < 3; extra++) {
      int x = Math.min(side - 1, state % side + edges.random.nextInt(3));
      int y = Math.min(side - 1, state / side + edges.random.nextInt(3));
      join(edges, state, y * side + x);
    }
  }

  private void join(Edges edges, int one, int other) {
    int roll = shape == Shape.STREETS ? edges.random.nextInt(20) : 10;
    int copies = roll < 4 ? 0 : roll == 19 ? 2 : 1;
    for (int copy = 0; copy < copies; copy++) {
      long[] cost = draw(edges);
      edges.add(one, other, cost);
      edges.add(other, one, shape == Shape.STREETS ? cost : draw(edges));
    }
  }

  private long[] draw(Edges edges) {
    double first = edges.random.nextDouble();
    long[] cost = new long[dearest.size()];
    for (int k = 0; k < cost.length; k++) {
      double own = edges.random.nextDouble();
      double share =
          switch (correlation) {
            case NONE -> own;
            case POSITIVE -> 0.5 * first + 0.5 * own;
            case NEGATIVE -> k == 0 ? first : 0.6 * (1 - first) + 0.4 * own;
          };
      long most = Math.min(dearest.get(k), Graph.MAX_SCALED_PATH_COST / edges.states);
      cost[k] = Math.min(most, cheapest + (long) (share * (double) (most - cheapest + 1)));
    }
    return cost;
  }

  private static final class Edges {
    final int states;
    final SplittableRandom random;
    final IntStream.Builder tails = IntStream.builder();
    final IntStream.Builder heads = IntStream.builder();
    final List<long[]> costs = new ArrayList<>();

    Edges(int states, SplittableRandom random) {
      this.states = states;
      this.random = random;
    }

    void add(int tail, int head, long[] cost) {
      tails.add(tail + 1);
      heads.add(head + 1);
      costs.add(cost);
    }
  }
}
