package org.paretopath.bench.data;

import java.util.List;
import java.util.Map;

/** Queries on a graph, with their objectives and, where they are known, their fronts. */
public record QuerySet(
    String name,
    Input input,
    List<String> objectives,
    List<OdPair> queries,
    Map<OdPair, Front> expected) {

  public static final List<String> TWO_OBJECTIVES = List.of("distance", "time");
  public static final List<String> THREE_OBJECTIVES = List.of("distance", "time", "hops");
  public static final List<String> FOUR_OBJECTIVES = List.of("distance", "time", "money", "hops");

  /** Returns other queries on the same graph and objectives. Their fronts are not known. */
  public QuerySet withQueries(String otherName, List<OdPair> others) {
    return new QuerySet(otherName, input, objectives, others, Map.of());
  }

  public QuerySet first(int count) {
    return new QuerySet(name, input, objectives, queries.stream().limit(count).toList(), expected);
  }

  /** Returns the same queries under other objectives. */
  public QuerySet withObjectives(List<String> others) {
    return new QuerySet(name, input, others, queries, Map.of());
  }
}
