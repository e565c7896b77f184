package org.paretopath.internal.engine.exact;

import static org.paretopath.internal.engine.searchgraph.SearchGraph.GOAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.searchgraph.LabelSearch;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.engine.support.Workers;

/**
 * One exact search on several threads, for graphs on which many labels tie in the first cost.
 *
 * <p>Labels that tie may be expanded in any order, and so side by side. As in HDA* (Kishimoto,
 * Fukunaga and Botea 2009), each state belongs to one <em>shard</em>, which alone queues its labels
 * and writes its front. The shards work in rounds, between which they exchange the arcs that lead
 * to each other's states. The sweep moves on only when no shard has a label left at it.
 *
 * <p>The goal's front is read by all, so its shard works alone, before each round. Nothing depends
 * on which thread takes a shard, or when.
 */
final class ShardedKernel implements LabelSearch {
  private static final int MOST_SHARDS = 64;

  /** The first is the goal's. */
  private final Shard[] shards;

  private final Task task;
  private final IntSupplier threads;
  private long sweep;

  private final class Shard {
    private final NamoaKernel kernel;
    private final Outbox outbox;

    /** By the shard that sent them. */
    private final Outbox.Batch[] inbox;

    Shard(NamoaKernel kernel, Outbox outbox) {
      this.kernel = kernel;
      this.outbox = outbox;
      inbox = new Outbox.Batch[outbox.batches.length];
      Arrays.setAll(inbox, i -> new Outbox.Batch());
    }

    void work(int steps) {
      for (Outbox.Batch batch : inbox) {
        kernel.receive(batch);
      }
      kernel.advanceBelow(sweep + 1, steps);
    }
  }

  /**
   * Takes over a running search.
   *
   * @param count how many shards to make, up to 64
   * @param threads how many threads a round may use
   */
  ShardedKernel(
      NamoaKernel running, int count, IntSupplier threads, Task task, MemoryBudget memory) {
    this.task = task;
    this.threads = threads;
    sweep = running.sweep();
    shards = new Shard[1 + Math.min(count, MOST_SHARDS)];
    byte[] owners = owners(running.graph.stateCount, shards.length - 1, memory);
    for (int i = 0; i < shards.length; i++) {
      var outbox = new Outbox(i, shards.length, owners, memory);
      shards[i] = new Shard(i == 0 ? running : new NamoaKernel(running, outbox, memory), outbox);
    }
    running.handOver(state -> shards[owners[state]].kernel, memory);
  }

  /** Near states have near numbers, so most arcs stay within a block of them. */
  private static byte[] owners(int states, int count, MemoryBudget memory) {
    byte[] owners = new byte[memory.reserve(states, Byte.BYTES)];
    long blocks = (long) count * Tuning.BLOCKS_PER_SHARD;
    for (int state = 0; state < states; state++) {
      owners[state] = (byte) (state == GOAL ? 0 : 1 + state * blocks / states % count);
    }
    return owners;
  }

  @Override
  public boolean advance(int steps) {
    long due = exchange() + tiedLabels();
    if (due == 0) {
      long least = Long.MAX_VALUE;
      for (Shard shard : shards) {
        least = Math.min(least, shard.kernel.open.leastKey());
      }
      if (least == Long.MAX_VALUE) {
        return true;
      }
      sweep = Math.max(sweep, least);
      due = tiedLabels();
    }
    shards[0].work(Tuning.CHECKS_PER_ROUND * steps);
    round(Tuning.CHECKS_PER_ROUND * steps, due);
    return false;
  }

  /** Swaps the full batches for empty ones, and returns their rows. */
  private long exchange() {
    long values = 0;
    for (int from = 0; from < shards.length; from++) {
      Outbox.Batch[] sent = shards[from].outbox.batches;
      for (int to = 0; to < shards.length; to++) {
        Outbox.Batch full = sent[to];
        sent[to] = shards[to].inbox[from];
        shards[to].inbox[from] = full;
        values += full.length;
      }
    }
    return values / shards[0].kernel.label.length;
  }

  private long tiedLabels() {
    long labels = 0;
    for (Shard shard : shards) {
      labels += shard.kernel.open.nearRows(sweep + 1);
    }
    return labels;
  }

  /** A thread is woken only for enough labels to outweigh the wait for it. */
  private void round(int steps, long labels) {
    int count = shards.length - 1;
    int useful =
        (int) Math.min(count, 1 + labels / (Tuning.LABELS_PER_THREAD * task.tuning.boundsCost()));
    Workers.forEach(count, Math.min(useful, threads.getAsInt()), i -> shards[1 + i].work(steps));
  }

  @Override
  public void cover(long[] point) {
    shards[0].kernel.cover(point);
  }

  @Override
  public long sweep() {
    return sweep;
  }

  @Override
  public long expanded() {
    long expanded = 0;
    for (Shard shard : shards) {
      expanded += shard.kernel.expanded();
    }
    return expanded;
  }

  @Override
  public long generated() {
    long generated = 0;
    for (Shard shard : shards) {
      generated += shard.kernel.generated();
    }
    return generated;
  }

  @Override
  public List<Candidate> routes() {
    return shards[0].kernel.routes();
  }
}
