package org.paretopath.bench.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;

/** A graph with ids from 1. The name stands for the content in the names of scratch files. */
public record EdgeList(
    String name, int states, int[] tails, int[] heads, Map<String, long[]> costs) {

  /**
   * Reads DIMACS files that list the same edges, with ids from {@code firstId}. Their costs, file
   * by file, get the names of the objectives.
   */
  public static EdgeList read(String name, List<Path> files, List<String> objectives, int firstId)
      throws IOException {
    IntStream.Builder tails = IntStream.builder();
    IntStream.Builder heads = IntStream.builder();
    List<LongStream.Builder> columns = new ArrayList<>();
    int[] states = {0};
    for (Path file : files) {
      int firstColumn = columns.size();
      TextFiles.forEachRow(
          file,
          fields -> {
            if (fields[0].equals("p")) {
              states[0] = Integer.parseInt(fields[2]);
            } else if (fields[0].equals("a")) {
              addCosts(fields, columns, firstColumn);
              if (firstColumn == 0) {
                tails.add(Integer.parseInt(fields[1]) + 1 - firstId);
                heads.add(Integer.parseInt(fields[2]) + 1 - firstId);
              }
            }
          });
    }
    if (columns.size() != objectives.size()) {
      throw new IOException(files + " hold " + columns.size() + " costs, not " + objectives.size());
    }
    Map<String, long[]> costs = new LinkedHashMap<>();
    for (int k = 0; k < objectives.size(); k++) {
      costs.put(objectives.get(k), columns.get(k).build().toArray());
    }
    return new EdgeList(name, states[0], tails.build().toArray(), heads.build().toArray(), costs);
  }

  private static void addCosts(String[] arc, List<LongStream.Builder> columns, int firstColumn) {
    if (arc.length < 4) {
      throw new IllegalArgumentException("an arc without a cost");
    }
    for (int field = 3; field < arc.length; field++) {
      int column = firstColumn + field - 3;
      if (column == columns.size()) {
        columns.add(LongStream.builder());
      }
      columns.get(column).add(Long.parseLong(arc[field]));
    }
  }

  public int edges() {
    return tails.length;
  }

  /** Returns the names of the stored costs. Roads have {@code hops} and {@code money} as well. */
  public List<String> objectives() {
    return List.copyOf(costs.keySet());
  }

  public long cost(int edge, String objective) {
    long[] column = costs.get(objective);
    if (column != null) {
      return column[edge];
    }
    return switch (objective) {
      case "hops" -> 1;
      case "money" -> money(cost(edge, "distance"), cost(edge, "time"));
      default -> throw new IllegalArgumentException("no objective is called " + objective);
    };
  }

  /** Returns this graph for the library, for scenarios that run in the benchmark's process. */
  public Graph toGraph(List<String> objectives) {
    GraphBuilder builder = Graph.builder(objectives).numberedStates(1, states);
    for (int edge = 0; edge < edges(); edge++) {
      builder.addEdge(tails[edge] - 1, heads[edge] - 1);
      for (int k = 0; k < objectives.size(); k++) {
        builder.cost(edge, k, cost(edge, objectives.get(k)), 0);
      }
    }
    return builder.build();
  }

  /** Tells whether these edges lead from a query's start to its goal, at this cost. */
  public boolean isRoute(OdPair query, int[] edges, List<String> objectives, long[] cost) {
    long[] sum = new long[objectives.size()];
    int state = query.from();
    for (int edge : edges) {
      if (edge < 0 || edge >= edges() || tails[edge] != state) {
        return false;
      }
      state = heads[edge];
      for (int k = 0; k < sum.length; k++) {
        sum[k] += cost(edge, objectives.get(k));
      }
    }
    return state == query.to() && Arrays.equals(sum, cost);
  }

  /** The toll-and-fuel cost of the road benchmarks, whose rate depends on a speed class. */
  private static long money(long distance, long time) {
    long speed = time == 0 ? 0 : (20 * distance + time) / (2 * time);
    long rate = speed >= 10 ? 19_471 : speed >= 6 ? 784 : 811;
    return distance * rate / 10_000;
  }
}
