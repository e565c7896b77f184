package org.paretopath.network.elevation;

import java.util.Arrays;

/**
 * Takes the noise out of heights sampled along a whole road network.
 *
 * <p>Total-variation denoising: the heights h minimise the sum over samples of weight × (h −
 * terrain)² / 2, plus {@code BUMP_AREA} / 2 times the network's total rise. That levels small bumps
 * and leaves steady slopes as they are. A sample without weight, in a tunnel or a void, lies on the
 * line between its neighbours. Reweighted least squares reduces the problem to a few linear
 * systems, each solved by conjugate gradients.
 */
final class HeightFilter {
  /** Bumps whose side view is smaller than this, in square metres, vanish. */
  private static final double BUMP_AREA = 1000;

  /** Below this slope the penalty is quadratic, which keeps the systems well conditioned. */
  private static final double GENTLE_SLOPE = 0.005;

  private static final double SHORTEST_LINK_METRES = 2;
  private static final int ROUNDS = 4;
  private static final int MOST_ITERATIONS = 1000;
  private static final double TOLERANCE_METRES = 1e-3;

  /** Joins two samples. Where roads meet, the one with more {@code priority} keeps its line. */
  record Link(int from, int to, double metres, double priority) {}

  private final double[] terrain;
  private final double[] weights;
  private final Link[] links;
  private final double[] stiffness;

  /** A sample's weight is the length of road that it stands for, times the road's priority. */
  HeightFilter(double[] terrain, double[] weights, Link[] links) {
    this.terrain = terrain;
    this.weights = weights;
    this.links = links;
    stiffness = new double[links.length];
  }

  /** Returns the filtered height of each sample. */
  double[] heights() {
    double[] heights = terrain.clone();
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < links.length; i++) {
        Link link = links[i];
        // The first round ignores the terrain's slopes, so that tunnels start out straight.
        double rise = round == 0 ? 0 : Math.abs(heights[link.from] - heights[link.to]);
        double gentleRise = GENTLE_SLOPE * Math.max(link.metres, SHORTEST_LINK_METRES);
        stiffness[i] = link.priority * BUMP_AREA / 2 / Math.max(rise, gentleRise);
      }
      solve(heights);
    }
    return heights;
  }

  /** Conjugate gradients with the diagonal as preconditioner, starting from {@code heights}. */
  private void solve(double[] heights) {
    int count = heights.length;
    double[] diagonal = weights.clone();
    for (int i = 0; i < links.length; i++) {
      diagonal[links[i].from] += stiffness[i];
      diagonal[links[i].to] += stiffness[i];
    }
    double[] product = new double[count];
    multiply(heights, product);
    double[] residual = new double[count];
    Arrays.setAll(residual, i -> weights[i] * terrain[i] - product[i]);
    double[] correction = new double[count];
    double[] direction = new double[count];
    double previousEnergy = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double largest = 0;
      for (int i = 0; i < count; i++) {
        correction[i] = diagonal[i] == 0 ? 0 : residual[i] / diagonal[i];
        largest = Math.max(largest, Math.abs(correction[i]));
      }
      if (largest < TOLERANCE_METRES) {
        return;
      }
      double energy = dot(residual, correction);
      double carried = energy / previousEnergy;
      previousEnergy = energy;
      for (int i = 0; i < count; i++) {
        direction[i] = correction[i] + carried * direction[i];
      }
      multiply(direction, product);
      double step = energy / dot(direction, product);
      for (int i = 0; i < count; i++) {
        heights[i] += step * direction[i];
        residual[i] -= step * product[i];
      }
    }
  }

  private void multiply(double[] vector, double[] product) {
    for (int i = 0; i < vector.length; i++) {
      product[i] = weights[i] * vector[i];
    }
    for (int i = 0; i < links.length; i++) {
      Link link = links[i];
      double pull = stiffness[i] * (vector[link.from] - vector[link.to]);
      product[link.from] += pull;
      product[link.to] -= pull;
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
