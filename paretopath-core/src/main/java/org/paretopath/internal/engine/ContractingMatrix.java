package org.paretopath.internal.engine;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.index.Contraction;
import org.paretopath.internal.network.Network;

/**
 * Runs the matrices of a graph without an index. It contracts the graph once a matrix proves slow
 * enough to pay for that, and keeps the result for later ones. Thread-safe.
 */
public final class ContractingMatrix {
  /** The time of one thread for each cost of each edge of a road map. */
  public static final double NANOS_PER_COST = 10_000;

  private static final int BYTES_PER_COST = 400;

  /** Leaving one node in this many takes a third of the time of a whole index. */
  private static final int CORE_RATIO = 20;

  /** Contraction may take this share of the time that the remaining rows would. */
  private static final double TIME_SHARE = 0.5;

  private final Graph graph;
  private final double contractionNanos;
  private volatile @Nullable Engine contracted;

  public ContractingMatrix(Graph graph, double nanosPerCost) {
    this.graph = graph;
    long costs = (long) graph.edgeCount() * graph.objectives().size();
    boolean fits = costs * BYTES_PER_COST < Runtime.getRuntime().maxMemory();
    contractionNanos = fits ? costs * nanosPerCost : Double.POSITIVE_INFINITY;
  }

  public boolean hasContracted() {
    return contracted != null;
  }

  public void run(
      Matrix plain, int[] sources, int[] targets, int threads, BooleanSupplier cancelled) {
    if (sources.length < 2 || plain.isDense(targets)) {
      plain.run(sources, targets);
      return;
    }
    int done = 0;
    while (done < sources.length && contracted == null) {
      int end = Math.min(sources.length, done == 0 ? 1 : done + Matrix.BLOCK_SOURCES);
      plain.run(Arrays.copyOfRange(sources, done, end), targets);
      done = end;
      double affordable = TIME_SHARE * plain.chargedNanos() / done * (sources.length - done);
      if (affordable > contractionNanos / Math.min(2, threads)
          && !contract(affordable, threads, cancelled)) {
        break;
      }
    }
    Engine engine = contracted;
    Matrix rest = engine == null ? plain : plain.continuedOn(engine);
    rest.run(Arrays.copyOfRange(sources, done, sources.length), targets);
  }

  /** Returns whether the graph is contracted now. */
  private synchronized boolean contract(
      double affordableNanos, int threads, BooleanSupplier cancelled) {
    if (contracted != null || cancelled.getAsBoolean()) {
      return hasContracted();
    }
    long began = System.nanoTime();
    BooleanSupplier enough =
        () -> cancelled.getAsBoolean() || System.nanoTime() - began > affordableNanos;
    try {
      Network network =
          Contraction.contract(
              graph, graph.stateCount() / CORE_RATIO, threads, fraction -> {}, enough);
      contracted = cancelled.getAsBoolean() ? null : new Engine(graph, network, Tuning.DEFAULT);
      return hasContracted();
    } catch (OutOfMemoryError e) {
      return false;
    }
  }
}
