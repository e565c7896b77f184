package org.paretopath.app.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.paretopath.Cancellation;
import org.paretopath.Result;
import org.paretopath.SearchOptions;
import org.paretopath.app.serve.map.Strands;
import org.paretopath.app.text.Json;
import org.paretopath.graph.Graph;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;

/**
 * Searches that nobody waits for, run while the user opens the page. They build the router and get
 * its code compiled, without which the first search takes several times as long.
 */
final class WarmUp {
  private static final Duration EACH_SEARCH = Duration.ofSeconds(1);
  private static final int ROUTES_WRITTEN = 500;
  private static final int CARDS = 6;

  /** Up to this size, a router that may never be used costs next to nothing. */
  private static final int SMALL_GRAPH_EDGES = 100_000;

  private final Cancellation stopped = new Cancellation();
  private final Graph graph;
  private final Planner planner;
  private final SearchOptions options;

  WarmUp(Planner planner, Limits limits) {
    this.planner = planner;
    graph = planner.graph();
    options =
        SearchOptions.defaults()
            .withTimeLimit(EACH_SEARCH)
            .withMemoryLimit(limits.bytes())
            .withCancellation(stopped);
  }

  void run(Query trip) throws IOException {
    List<String> names = graph.objectiveNames();
    search(trip);
    if (graph.edgeCount() <= SMALL_GRAPH_EDGES) {
      // Three and two objectives each have a kernel of their own.
      for (int count = Math.min(3, names.size() - 1); count >= 2; count--) {
        search(trip.withAll(Query.OBJECTIVES, names.subList(names.size() - count, names.size())));
      }
    }
  }

  /** Makes way for a real search. */
  void stop() {
    stopped.cancel();
  }

  private void search(Query trip) throws IOException {
    Result result = planner.plan(trip, options).answer().result();
    if (!stopped.isCancelled()) {
      try (JsonGenerator json = Json.generator(OutputStream.nullOutputStream())) {
        json.writeStartObject();
        new Strands(result.pick(ROUTES_WRITTEN), result.graph()).write(json, CARDS);
      }
    }
  }
}
