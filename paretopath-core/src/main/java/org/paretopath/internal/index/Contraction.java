package org.paretopath.internal.index;

import static org.paretopath.internal.index.Bundle.arcCount;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.support.Workers;
import org.paretopath.internal.network.IntList;
import org.paretopath.internal.network.Network;

/**
 * Builds a multi-objective contraction hierarchy. Each round takes nodes that are not neighbours
 * and cheaper to remove than those around them, plans their shortcuts in parallel, and removes
 * them. The result does not depend on the number of threads.
 *
 * <p>A query's work at a node grows with its bundles and arcs. A node is removed only if its
 * shortcuts add less such work than the node itself causes, so a graph that contracts badly keeps a
 * large core, and is no slower to search than before.
 */
public final class Contraction {
  /** What a node costs a query, where a bundle costs 1. */
  private static final float NODE_WEIGHT = 15;

  /**
   * What an arc costs: with up to three objectives, and with more, where a dominance check is far
   * dearer. Tuned on New York, the grids and NetMaker.
   */
  private static final float ARC_WEIGHT = 0.3f;

  private static final float ARC_WEIGHT_FOR_MANY = 3;

  /** Spreads removals evenly, which keeps what lies upward of any node small. */
  private static final float LEVEL_WEIGHT = 0.5f;

  /** The share of the nodes, cheapest first, that may take part in a round. */
  private static final double ROUND_SHARE = 0.3;

  // These bound the time for one node, and for the whole graph.
  private static final long MAX_WAYS = 20_000;
  private static final float HOPELESS_GROWTH = 1000;
  private static final int MAX_DEGREE = 128;
  private static final double STEPS = 3e5;
  private static final double STEPS_EXPONENT = 0.6;

  private final PreparationGraph graph;
  private final List<ShortcutFinder> finders = new ArrayList<>();
  private final float arcWeight;
  private final boolean[] inRound;
  private final int[] levels;

  /** The work that removing a node would add, as planned or as estimated. */
  private final float[] growth;

  /** The share of the ways through a node that needed a shortcut when it was last planned. */
  private final float[] survival;

  private final State[] states;
  private final IntList removed = new IntList();
  private int[] remaining;

  private enum State {
    CHANGED,
    ESTIMATED,
    PLANNED,
    /** Not worth removing, until a neighbour is removed. */
    KEPT,
    REMOVED
  }

  private Contraction(Graph original, Network plain, int threads) {
    graph = new PreparationGraph(plain);
    arcWeight = plain.objectives() > 3 ? ARC_WEIGHT_FOR_MANY : ARC_WEIGHT;
    int nodes = graph.nodeCount();
    inRound = new boolean[nodes];
    levels = new int[nodes];
    growth = new float[nodes];
    survival = new float[nodes];
    states = new State[nodes];
    remaining = new int[nodes];
    Arrays.fill(survival, 1);
    Arrays.fill(states, State.CHANGED);
    Arrays.setAll(remaining, node -> node);
    long[] ceiling = new long[plain.objectives()];
    Arrays.setAll(ceiling, k -> original.scaledPathBound(plain.objectiveOf[k]));
    for (int i = 0; i < threads; i++) {
      finders.add(new ShortcutFinder(graph, ceiling, inRound));
    }
  }

  /**
   * Goes on from a graph's network while that pays, and over {@code leastCore} nodes are left. It
   * uses that network up.
   */
  public static Network contract(
      Graph graph, Network plain, int leastCore, int threads, DoubleConsumer progress) {
    progress.accept(0);
    var contraction = new Contraction(graph, plain, threads);
    double budget =
        STEPS * StrictMath.pow((double) graph.edgeCount() * plain.objectives(), STEPS_EXPONENT);
    while (contraction.remaining.length > leastCore
        && contraction.steps() < budget
        && contraction.round()) {
      // The later halvings of the nodes take longer.
      double halvings =
          Math.log((plain.coreCount + 1.0) / (contraction.remaining.length + 1))
              / Math.log((plain.coreCount + 1.0) / (leastCore + 1));
      progress.accept(Math.min(0.99, Math.max(halvings * halvings, contraction.steps() / budget)));
    }
    Network network =
        Assembly.network(plain, contraction.graph, contraction.remaining, contraction.removed);
    progress.accept(1);
    return network;
  }

  private long steps() {
    return finders.stream().mapToLong(ShortcutFinder::steps).sum();
  }

  /** Runs a round, and returns whether any node was left to try. */
  private boolean round() {
    int[] hopeful = hopefulNodes();
    if (hopeful.length == 0) {
      return false;
    }
    float cutoff = cutoff(hopeful);
    int[] chosen =
        Arrays.stream(hopeful).filter(node -> priority(node) <= cutoff && leads(node)).toArray();
    AtomicReferenceArray<List<Bundle>> plans = plan(chosen);
    for (int i = 0; i < chosen.length; i++) {
      decide(chosen[i], plans.get(i), cutoff);
    }
    remaining = Arrays.stream(remaining).filter(node -> states[node] != State.REMOVED).toArray();
    return true;
  }

  private int[] hopefulNodes() {
    var hopeful = new IntList();
    for (int node : remaining) {
      if (states[node] == State.CHANGED) {
        estimate(node);
      }
      if (states[node] != State.KEPT) {
        hopeful.add(node);
      }
    }
    return hopeful.toArray();
  }

  private void estimate(int node) {
    Bundle[] in = graph.entering[node];
    Bundle[] out = graph.leaving[node];
    if (in.length + out.length > 2 * MAX_DEGREE
        || (long) arcCount(in) * arcCount(out) > MAX_WAYS
        || touchesHub(node)) {
      states[node] = State.KEPT;
    } else {
      growth[node] = survival[node] * waysWeight(node) - weight(in) - weight(out);
      states[node] = growth[node] > HOPELESS_GROWTH ? State.KEPT : State.ESTIMATED;
    }
  }

  /** Each change to a node's lists takes time in proportion to their length. */
  private boolean touchesHub(int node) {
    for (Bundle bundle : graph.leaving[node]) {
      if (graph.entering[bundle.head].length > WitnessHeuristic.HUB_DEGREE) {
        return true;
      }
    }
    for (Bundle bundle : graph.entering[node]) {
      if (graph.leaving[bundle.tail].length > WitnessHeuristic.HUB_DEGREE) {
        return true;
      }
    }
    return false;
  }

  /** Guesses the weight of the shortcuts if no witness were found. */
  private float waysWeight(int node) {
    Bundle[] in = graph.entering[node];
    Bundle[] out = graph.leaving[node];
    long pairs = (long) in.length * out.length;
    long arcs = (long) arcCount(in) * out.length + (long) arcCount(out) * in.length - pairs;
    int turns = 0;
    for (Bundle bundle : in) {
      turns += graph.find(node, bundle.tail) < 0 ? 0 : 1;
    }
    return pairs == 0 ? 0 : (pairs + arcWeight * arcs) * (pairs - turns) / pairs;
  }

  private float cutoff(int[] hopeful) {
    int stride = 1 + hopeful.length / 1024;
    float[] sample = new float[(hopeful.length + stride - 1) / stride];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = priority(hopeful[i * stride]);
    }
    Arrays.sort(sample);
    return sample[(int) (ROUND_SHARE * sample.length)];
  }

  private float priority(int node) {
    return growth[node] + LEVEL_WEIGHT * levels[node];
  }

  private boolean leads(int node) {
    for (Bundle bundle : graph.leaving[node]) {
      if (precedes(bundle.head, node)) {
        return false;
      }
    }
    for (Bundle bundle : graph.entering[node]) {
      if (precedes(bundle.tail, node)) {
        return false;
      }
    }
    return true;
  }

  /** Ties fall in a scrambled order, or a chain of equal nodes would lose just one per round. */
  private boolean precedes(int node, int other) {
    int order = Float.compare(priority(node), priority(other));
    return states[node] != State.KEPT
        && (order < 0 || (order == 0 && node * 0x9E3779B9 < other * 0x9E3779B9));
  }

  private AtomicReferenceArray<List<Bundle>> plan(int[] chosen) {
    var plans = new AtomicReferenceArray<List<Bundle>>(chosen.length);
    var next = new AtomicInteger();
    for (int node : chosen) {
      inRound[node] = true;
    }
    int stride = 1 + chosen.length / (64 * finders.size());
    Workers.forEach(
        finders.size(),
        finders.size(),
        thread -> {
          for (int i = next.getAndAdd(stride); i < chosen.length; i = next.getAndAdd(stride)) {
            for (int j = i; j < Math.min(i + stride, chosen.length); j++) {
              plans.set(j, finders.get(thread).shortcuts(chosen[j]));
            }
          }
        });
    for (int node : chosen) {
      inRound[node] = false;
    }
    return plans;
  }

  private void decide(int node, List<Bundle> shortcuts, float cutoff) {
    float added = 0;
    for (Bundle bundle : shortcuts) {
      added += (graph.find(bundle.tail, bundle.head) < 0 ? 1 : 0) + arcWeight * bundle.size;
    }
    survival[node] = Math.min(1, added / Math.max(1, waysWeight(node)));
    growth[node] = added - weight(graph.entering[node]) - weight(graph.leaving[node]);
    if (growth[node] > NODE_WEIGHT) {
      states[node] = State.KEPT;
    } else if (states[node] == State.ESTIMATED && priority(node) > cutoff + 1) {
      states[node] = State.PLANNED;
    } else {
      remove(node, shortcuts);
    }
  }

  private void remove(int node, List<Bundle> shortcuts) {
    graph.remove(node);
    shortcuts.forEach(graph::add);
    states[node] = State.REMOVED;
    removed.add(node);
    for (Bundle bundle : graph.leaving[node]) {
      touch(bundle.head, node);
    }
    for (Bundle bundle : graph.entering[node]) {
      touch(bundle.tail, node);
    }
  }

  private void touch(int neighbour, int removedNode) {
    states[neighbour] = State.CHANGED;
    levels[neighbour] = Math.max(levels[neighbour], levels[removedNode] + 1);
    if (survival[removedNode] > 0) {
      survival[neighbour] =
          (survival[neighbour] + Math.min(survival[neighbour], survival[removedNode])) / 2;
    }
  }

  private float weight(Bundle[] bundles) {
    return bundles.length + arcWeight * arcCount(bundles);
  }
}
