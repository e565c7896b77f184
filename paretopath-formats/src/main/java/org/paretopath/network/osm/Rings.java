package org.paretopath.network.osm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * The rings that a multipolygon's ways make, which come in any order and direction.
 *
 * @param closed each ring's nodes, the first of them again at its end
 * @param wayCount how many of the ways lie on those
 */
record Rings(List<long[]> closed, int wayCount) {
  private static final int FEWEST_NODES = 4;

  static Rings join(List<long[]> ways) {
    Map<Long, List<Integer>> byEnd = new HashMap<>();
    for (int way = 0; way < ways.size(); way++) {
      long[] nodes = ways.get(way);
      byEnd.computeIfAbsent(nodes[0], end -> new ArrayList<>()).add(way);
      byEnd.computeIfAbsent(nodes[nodes.length - 1], end -> new ArrayList<>()).add(way);
    }
    List<long[]> closed = new ArrayList<>();
    int wayCount = 0;
    var used = new BitSet();
    for (int first = 0; first < ways.size(); first = used.nextClearBit(first)) {
      long start = ways.get(first)[0];
      LongStream.Builder ring = LongStream.builder().add(start);
      long end = start;
      int joined = 0;
      for (int way = first; way >= 0; way = end == start ? -1 : unused(byEnd, end, used)) {
        used.set(way);
        joined++;
        end = append(ring, ways.get(way), end);
      }
      long[] nodes = ring.build().toArray();
      if (end == start && nodes.length >= FEWEST_NODES) {
        closed.add(nodes);
        wayCount += joined;
      }
    }
    return new Rings(closed, wayCount);
  }

  private static int unused(Map<Long, List<Integer>> byEnd, long end, BitSet used) {
    return byEnd.getOrDefault(end, List.of()).stream()
        .filter(way -> !used.get(way))
        .findFirst()
        .orElse(-1);
  }

  /** Adds a way that has an end at {@code from}, and returns its other end. */
  private static long append(LongStream.Builder ring, long[] way, long from) {
    long node = from;
    for (int i = 1; i < way.length; i++) {
      node = way[way[0] == from ? i : way.length - 1 - i];
      ring.add(node);
    }
    return node;
  }
}
