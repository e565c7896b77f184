package org.paretopath.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.paretopath.graph.Graph;
import org.paretopath.graph.GraphBuilder;
import org.paretopath.query.Answer;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;

/** Results and their text, for the writers' tests. */
final class Written {
  private Written() {}

  /** Returns the front between a graph's first two states. */
  static Answer answer(Graph graph) {
    return answer(graph, graph.id(0), graph.id(1));
  }

  static Answer answer(Graph graph, String from, String to) {
    return Planner.of(graph).answer(Query.between(from, to));
  }

  static Answer picked(Graph graph, int count) {
    return Planner.of(graph).answer(Query.between("s", "t").with(Query.PICK, count));
  }

  static Answer front(int size) {
    return answer(parallelEdges(size));
  }

  static Graph parallelEdges(int count) {
    GraphBuilder builder = Graph.builder("time", "fare").unit("time", "s");
    for (int i = 1; i <= count; i++) {
      builder.edge("s", "t", i, count + 1 - i);
    }
    return builder.build();
  }

  static Layout layout(OutputOptions options, boolean terminal) {
    return new Layout(options, Query.defaults(), false, Set.of(), List.of(), () -> terminal);
  }

  static String as(OutputFormat format, Answer answer) {
    return as(format, answer, layout(OutputOptions.defaults(), false));
  }

  static String as(OutputFormat format, Answer answer, Layout layout) {
    var out = new ByteArrayOutputStream();
    try {
      ResultWriter writer = format.open(answer.result().graph(), out, layout);
      writer.write(answer);
      writer.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }
}
