package org.paretopath.bench.solvers;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretopath.bench.data.EdgeList;
import org.paretopath.bench.data.Front;
import org.paretopath.bench.data.OdPair;

/** Reads Paretopath's JSON Lines, and refuses a route whose edges do not make its path and cost. */
record ResultReader(EdgeList network, List<String> objectives, boolean paths) {
  private static final ObjectReader JSON =
      new ObjectMapper()
          .readerFor(Line.class)
          .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  record Line(
      int from,
      int to,
      String status,
      List<String> objectives,
      List<Solution> solutions,
      @Nullable Double epsilon,
      Stats stats) {}

  record Solution(BigDecimal[] cost, int @Nullable [] path, int @Nullable [] edges) {}

  record Stats(double millis) {}

  List<Answer> read(Path file) throws IOException {
    List<Answer> answers = new ArrayList<>();
    try (MappingIterator<Line> lines = JSON.readValues(file.toFile())) {
      while (lines.hasNextValue()) {
        answers.add(answer(lines.nextValue()));
      }
    }
    return answers;
  }

  private Answer answer(Line line) throws IOException {
    var query = new OdPair(line.from(), line.to());
    if (!objectives.equals(line.objectives())) {
      throw new IOException(query + ": the objectives are " + line.objectives());
    }
    List<long[]> costs = new ArrayList<>();
    for (Solution solution : line.solutions()) {
      long[] cost = Arrays.stream(solution.cost()).mapToLong(BigDecimal::longValueExact).toArray();
      if (paths && !addsUp(query, solution, cost)) {
        throw new IOException(query + ": wrong path for " + Arrays.toString(solution.cost()));
      }
      costs.add(cost);
    }
    double unstated = Answer.isWhole(line.status()) ? 0 : Double.POSITIVE_INFINITY;
    double epsilon = Objects.requireNonNullElse(line.epsilon(), unstated);
    return new Answer(
        query, line.status(), Front.of(objectives, costs), costs, epsilon, line.stats().millis());
  }

  private boolean addsUp(OdPair query, Solution solution, long[] cost) {
    int[] path = solution.path();
    int[] edges = solution.edges();
    return path != null
        && edges != null
        && network.isRoute(query, edges, objectives, cost)
        && Arrays.equals(
            path,
            IntStream.concat(
                    IntStream.of(query.from()),
                    Arrays.stream(edges).map(edge -> network.heads()[edge]))
                .toArray());
  }
}
