package org.paretopath.internal.engine.exact;

import java.util.Arrays;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Rows;

/**
 * The arcs that lead from one shard's labels to the states of other shards. Each is a row: the f of
 * the label, and then the origin of its child.
 */
final class Outbox {
  /** The rows for one shard. */
  static final class Batch {
    long[] rows = {};
    int length;
  }

  /** By shard. */
  final Batch[] batches;

  private final int shard;
  private final byte[] owners;
  private final MemoryBudget memory;

  /** Serves one of {@code shards} shards, of which {@code owners} names one for each state. */
  Outbox(int shard, int shards, byte[] owners, MemoryBudget memory) {
    this.shard = shard;
    this.owners = owners;
    this.memory = memory;
    batches = new Batch[shards];
    Arrays.setAll(batches, i -> new Batch());
  }

  boolean isForeign(int state) {
    return owners[state] != shard;
  }

  void add(int head, long[] label, long origin) {
    Batch batch = batches[owners[head]];
    if (batch.length == batch.rows.length) {
      batch.rows = memory.resize(batch.rows, 2L * batch.length + 4L * label.length);
    }
    Rows.copy(label, 0, batch.rows, batch.length, label.length);
    batch.length += label.length;
    batch.rows[batch.length - 1] = origin;
  }
}
