package org.paretopath.internal.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretopath.internal.engine.support.Tuning;

/**
 * Chooses the weighted sums that suit a region. Each zone would like the normal of the known
 * routes' convex hull below it. Of those normals this takes, one by one, the one that brings the
 * zones closest to theirs. A zone counts by how much of the graph its bounds still leave.
 */
public final class WeightChoice {

  private static final int SAMPLED_ROUTES = 48;

  /** Weights that bring the zones no closer than this are not worth a search. */
  private static final double LEAST_GAIN = 1e-12;

  private final long[] top;
  private final List<double[]> chosen = new ArrayList<>();

  /** Weights are compared by their shares of the sum of {@code top}. */
  public WeightChoice(long[] top) {
    this.top = top;
  }

  /** The weights that a zone would like, and how much that counts. */
  private record Proposal(double[] shares, double urgency) {}

  /**
   * Returns up to {@code count} sums unlike those that it has returned before.
   *
   * @param breadths by zone: the share of the states that it keeps in the graph
   */
  public List<WeightedSum> next(
      int count,
      List<List<long[]>> zones,
      double[] breadths,
      List<long[]> routes,
      List<SumBounds> sums) {

    List<long[]> hull = sample(routes, SAMPLED_ROUTES);
    for (SumBounds bounds : sums) {
      if (bounds.optimum != null) {
        hull.add(bounds.optimum);
      }
    }
    List<Proposal> proposals = new ArrayList<>();
    for (int i = 0; i < zones.size(); i++) {
      List<long[]> zone = zones.get(i);
      double urgency = Math.pow(breadths[i] + Tuning.LEAST_BREADTH, Tuning.BREADTH_EXPONENT);
      proposals.add(
          new Proposal(
              shares(SeparatingWeights.weights(hull, zone.get(zone.size() / 2))), urgency));
    }

    double[] misses = new double[proposals.size()];
    Arrays.fill(misses, 1);
    for (double[] shares : chosen) {
      serve(shares, proposals, misses);
    }
    int known = chosen.size();
    for (double[] best = best(proposals, misses);
        best != null && chosen.size() < known + count;
        best = best(proposals, misses)) {
      chosen.add(best);
      serve(best, proposals, misses);
    }
    if (known == 0 && chosen.size() == 1 && count > 1) {
      tilt(chosen.remove(0), count);
    }
    List<WeightedSum> next = new ArrayList<>();
    for (double[] shares : chosen.subList(known, chosen.size())) {
      double[] weights = new double[top.length];
      Arrays.setAll(weights, k -> shares[k] / (top[k] + 1.0));
      next.add(new WeightedSum(weights, top));
    }
    return next;
  }

  /** Where one facet is all that is known, sums that lean to each side of it show more. */
  private void tilt(double[] shares, int count) {
    for (int k = 0; k < Math.min(count, shares.length); k++) {
      double[] tilted = shares.clone();
      tilted[k] = 2 * tilted[k] + 0.01;
      chosen.add(normalised(tilted));
    }
  }

  /** Returns the sums that leave the least room in the most zones, the best first. */
  public static List<SumBounds> best(List<SumBounds> sums, List<List<long[]>> zones, int count) {
    double[] merits = new double[sums.size()];
    double[] slacks = new double[sums.size()];
    for (List<long[]> zone : zones) {
      long[] bound = zone.get(zone.size() / 2);
      for (int i = 0; i < slacks.length; i++) {
        slacks[i] = sums.get(i).slack(bound);
      }
      for (int i = 0; i < slacks.length; i++) {
        int rank = 1;
        for (double other : slacks) {
          rank += other < slacks[i] ? 1 : 0;
        }
        merits[i] += 1.0 / rank;
      }
    }
    List<SumBounds> best = new ArrayList<>(sums);
    best.sort(Comparator.comparingDouble(sum -> -merits[sums.indexOf(sum)]));
    return best.subList(0, Math.min(count, best.size()));
  }

  private static <T> List<T> sample(List<T> all, int count) {
    List<T> sample = new ArrayList<>();
    for (int i = 0, size = Math.min(count, all.size()); i < size; i++) {
      sample.add(all.get((int) ((long) i * (all.size() - 1) / Math.max(1, size - 1))));
    }
    return sample;
  }

  private double[] shares(double[] weights) {
    Arrays.setAll(weights, k -> weights[k] * (top[k] + 1.0));
    return normalised(weights);
  }

  private static double[] normalised(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    for (int k = 0; k < values.length; k++) {
      values[k] /= total;
    }
    return values;
  }

  private static double @Nullable [] best(List<Proposal> proposals, double[] misses) {
    double[] best = null;
    double most = LEAST_GAIN;
    for (Proposal proposal : proposals) {
      double gain = serve(proposal.shares, proposals, misses.clone());
      if (gain > most) {
        most = gain;
        best = proposal.shares;
      }
    }
    return best;
  }

  /** Lowers each zone's miss to what these weights leave, and returns by how much in all. */
  private static double serve(double[] shares, List<Proposal> proposals, double[] misses) {
    double gain = 0;
    for (int i = 0; i < misses.length; i++) {
      double miss = miss(shares, proposals.get(i).shares);
      if (miss < misses[i]) {
        gain += proposals.get(i).urgency * (misses[i] - miss);
        misses[i] = miss;
      }
    }
    return gain;
  }

  private static double miss(double[] shares, double[] proposal) {
    double miss = 0;
    for (int k = 0; k < proposal.length; k++) {
      double difference = shares[k] - proposal[k];
      miss +=
          difference * difference + (proposal[k] == 0 && shares[k] > 0 ? Tuning.OPEN_ZONE_MISS : 0);
    }
    return miss;
  }
}
