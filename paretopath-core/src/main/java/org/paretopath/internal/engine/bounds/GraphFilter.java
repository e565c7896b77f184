package org.paretopath.internal.engine.bounds;

import java.util.Arrays;
import java.util.List;
import org.paretopath.internal.engine.searchgraph.SearchGraph;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Rows;
import org.paretopath.internal.network.IntList;

/**
 * Tells which states and arcs of a search graph a route in some zones may pass. The best route
 * through each in each sum must reach one and the same zone.
 */
public final class GraphFilter {
  private static final int SAMPLED_STATES = 256;

  /** Arcs are tested so many at a time, which stay in the cache from one sum to the next. */
  private static final int BATCH_ARCS = 1024;

  private final SearchGraph graph;
  private final ZoneTables tables;
  private final List<SumBounds> sums;
  private final Deadline deadline;

  // The states or arcs that are left so far, and the zones that each may serve.
  private int[] items = {};
  private long[] zones = {};
  private int count;

  /**
   * What a sample of the states shows.
   *
   * @param usefulShare the share of the states that a route in the region may pass
   * @param zoneShares by zone: the share of those states that a route in it may pass
   */
  public record Sample(double usefulShare, double[] zoneShares) {}

  /** Filters for at most 64 zones. Values well past {@code top} are not told apart. */
  public GraphFilter(
      SearchGraph graph,
      List<List<long[]>> region,
      List<SumBounds> sums,
      long[] top,
      Deadline deadline) {
    this.graph = graph;
    this.sums = sums;
    this.deadline = deadline;
    tables = new ZoneTables(region, sums, top);
  }

  public Sample sample() {
    int seen = filterStates(1 + graph.stateCount / SAMPLED_STATES);
    double[] shares = new double[Long.SIZE];
    for (int i = 0; i < count; i++) {
      addShare(zones[i], 1.0 / count, shares);
    }
    return new Sample((double) count / seen, shares);
  }

  private static void addShare(long served, double share, double[] shares) {
    for (long left = served; left != 0; left &= left - 1) {
      shares[Long.numberOfTrailingZeros(left)] += share;
    }
  }

  public IntList usefulStates() {
    filterStates(1);
    var states = new IntList();
    states.addAll(items, 0, count);
    return states;
  }

  /** Tests one state in each {@code stride}, and returns how many that were. */
  private int filterStates(int stride) {
    int seen = (graph.stateCount + stride - 1) / stride;
    listStates(seen, stride);
    for (int i = 0; i < sums.size(); i++) {
      deadline.check();
      keepStatesBySum(i);
    }
    keepStatesByCosts();
    return seen;
  }

  private void listStates(int states, int stride) {
    items = new int[states];
    zones = new long[states];
    count = states;
    for (int i = 0; i < states; i++) {
      items[i] = i * stride;
      zones[i] = -1;
    }
  }

  private void keepStatesBySum(int sum) {
    int[] before = sums.get(sum).fromStart;
    int[] after = sums.get(sum).toGoal;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int state = items[i];
      kept = keep(state, zones[i] & tables.reaching(sum, before[state] + after[state]), kept);
    }
    count = kept;
  }

  private void keepStatesByCosts() {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long served = tables.reaching(graph.leastF, items[i] * graph.objectives);
      kept = keep(items[i], zones[i] & served, kept);
    }
    count = kept;
  }

  /** Puts an item at a position, and returns the next free one: the same if it serves no zone. */
  private int keep(int item, long served, int position) {
    items[position] = item;
    zones[position] = served;
    return position + (int) ((served | -served) >>> 63);
  }

  /** Lists, state by state, the arcs that a route in the region may take. */
  public IntList usefulArcs() {
    IntList states = usefulStates();
    long[] zonesByState = new long[graph.stateCount];
    for (int i = 0; i < count; i++) {
      zonesByState[items[i]] = zones[i];
    }
    var useful = new IntList();
    for (int next = 0; next < states.size(); ) {
      deadline.check();
      for (count = 0; next < states.size() && count < BATCH_ARCS; next++) {
        listArcs(states.get(next), zonesByState);
      }
      for (int i = 0; i < sums.size(); i++) {
        keepArcsBySum(i);
      }
      keepArcsByCosts();
      useful.addAll(items, 0, count);
    }
    return useful;
  }

  private void listArcs(int tail, long[] zonesByState) {
    int end = graph.spans[2 * tail + 1];
    int room = count + end - graph.spans[2 * tail];
    if (room > items.length) {
      items = Arrays.copyOf(items, 2 * room);
      zones = Arrays.copyOf(zones, 2 * room);
    }
    for (int arc = graph.spans[2 * tail]; arc < end; arc++) {
      int head = SearchGraph.head(graph.ends(arc));
      count = keep(arc, zonesByState[tail] & zonesByState[head], count);
    }
  }

  private void keepArcsBySum(int sum) {
    SumBounds bounds = sums.get(sum);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int arc = items[i];
      long ends = graph.ends(arc);
      int through =
          bounds.fromStart[SearchGraph.tail(ends)]
              + bounds.sum.of(graph.arcs, arc * graph.width)
              + bounds.toGoal[SearchGraph.head(ends)];
      kept = keep(arc, zones[i] & tables.reaching(sum, through), kept);
    }
    count = kept;
  }

  private void keepArcsByCosts() {
    long[] f = new long[graph.objectives];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int arc = items[i];
      int tail = SearchGraph.tail(graph.ends(arc));
      Rows.add(graph.leastF, tail * f.length, graph.arcs, arc * graph.width, f, f.length);
      kept = keep(arc, zones[i] & tables.reaching(f, 0), kept);
    }
    count = kept;
  }
}
