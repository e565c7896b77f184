package org.paretopath.graph;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.collect.CompactLongs;

/** The states, edges and turn rules, which graphs that differ only in their objectives share. */
sealed class Topology permits GridTopology {
  final StateIds ids;
  final int[] tails;
  final int[] heads;
  final int @Nullable [] inputPositions;
  final BitSet terminals;
  final Turns turns;
  final BitSet destinationOnly;

  // Built on first use. A race builds twice, and final fields make either copy safe to read.
  private @Nullable Adjacency outgoing;
  private @Nullable Adjacency incoming;
  private @Nullable SplitTopology split;

  Topology(
      StateIds ids,
      int[] tails,
      int[] heads,
      int @Nullable [] inputPositions,
      BitSet terminals,
      Turns turns,
      BitSet destinationOnly) {
    this.destinationOnly = destinationOnly;
    this.ids = ids;
    this.tails = tails;
    this.heads = heads;
    this.inputPositions = inputPositions;
    this.terminals = terminals;
    this.turns = turns;
  }

  Optional<Grid> grid() {
    return Optional.empty();
  }

  int stateCount() {
    return ids.size();
  }

  int edgeCount() {
    return tails.length;
  }

  String id(int state) {
    return ids.id(state);
  }

  int find(String id) {
    return ids.find(id);
  }

  int tail(int edge) {
    return tails[edge];
  }

  int head(int edge) {
    return heads[edge];
  }

  int degree(int state, boolean leaving) {
    return (leaving ? outgoing() : incoming()).degree(state);
  }

  int edge(int state, int i, boolean leaving) {
    return (leaving ? outgoing() : incoming()).edge(state, i);
  }

  long cost(CompactLongs stored, int edge) {
    return stored.get(edge);
  }

  Adjacency outgoing() {
    Adjacency built = outgoing;
    if (built == null) {
      built = new Adjacency(tails, ids.size());
      outgoing = built;
    }
    return built;
  }

  /** Whether the edges that a route may take next depend on how it came. */
  boolean needsSplit() {
    return !turns.isEmpty() || !destinationOnly.isEmpty();
  }

  Adjacency incoming() {
    Adjacency built = incoming;
    if (built == null) {
      built = new Adjacency(heads, ids.size());
      incoming = built;
    }
    return built;
  }

  SplitTopology split() {
    SplitTopology built = split;
    if (built == null) {
      built = new SplitTopology(this);
      split = built;
    }
    return built;
  }

  /**
   * Returns the most that a path without a needless loop can cost or gain, or {@link
   * Long#MAX_VALUE} if that is past the limit. It leaves each state, or each copy of it in a {@link
   * SplitTopology}, at most once, and at worst by the dearest edge and all turns there.
   */
  long pathBound(CompactLongs byEdge, long[] byTurn) {
    long most = Graph.MAX_SCALED_PATH_COST;
    long[] dearest = new long[ids.size()];
    for (int edge = 0; edge < byEdge.size(); edge++) {
      long size = Math.abs(Math.max(byEdge.get(edge), -most - 1));
      dearest[tails[edge]] = Math.min(most + 1, Math.max(dearest[tails[edge]], size));
    }
    for (int rule = 0; rule < byTurn.length; rule++) {
      int state = heads[turns.rules.get(rule)[0]];
      dearest[state] = Math.min(most + 1, dearest[state] + Math.min(most + 1, byTurn[rule]));
    }
    long sum = 0;
    for (int state = 0; state < dearest.length && sum <= most; state++) {
      sum += dearest[state];
    }
    int[] copies = needsSplit() ? split().stateOfCopy : new int[0];
    for (int copy = 0; copy < copies.length && sum <= most; copy++) {
      sum += dearest[copies[copy]];
    }
    return sum <= most ? sum : Long.MAX_VALUE;
  }
}
