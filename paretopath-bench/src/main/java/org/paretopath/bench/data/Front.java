package org.paretopath.bench.data;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A front by its size and its sum in each objective. Some sources tell no sums. */
public record Front(int size, Map<String, Long> sums) {
  public static Front of(List<String> objectives, List<long[]> costs) {
    Map<String, Long> sums = new TreeMap<>();
    for (int i = 0; i < objectives.size(); i++) {
      int column = i;
      sums.put(objectives.get(i), costs.stream().mapToLong(cost -> cost[column]).sum());
    }
    return new Front(costs.size(), sums);
  }

  /**
   * Reads a size and then a sum for each objective, starting at field {@code first}. An empty front
   * needs no sums.
   */
  public static Front parse(String[] fields, int first, List<String> objectives) {
    if (fields[first].equals("0")) {
      return of(objectives, List.of());
    }
    Map<String, Long> sums = new TreeMap<>();
    for (int i = 0; i < objectives.size(); i++) {
      sums.put(objectives.get(i), Long.parseLong(fields[first + 1 + i]));
    }
    return new Front(Integer.parseInt(fields[first]), sums);
  }

  public boolean agreesWith(Front expected) {
    return (sums.isEmpty() || expected.sums.isEmpty()) ? size == expected.size : equals(expected);
  }
}
