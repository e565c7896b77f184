package org.paretopath.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.app.Run;
import org.paretopath.graph.Graph;
import org.paretopath.testing.RandomGraphs;

class ConcurrencyTest {
  private static final int SIDE = 24;
  private static final int CLIENTS = 6;

  @TempDir Path folder;

  /** Searches that a limit cuts short run between the others, and must leave them nothing stale. */
  @Test
  void concurrentRequestsGetTheFrontsOfTheTextbookSearch() throws Exception {
    Graph grid = RandomGraphs.grid(new Random(1), SIDE, 3, 1, 9);
    List<String> rows = new ArrayList<>(List.of("from,to,a,b,c"));
    for (int e = 0; e < grid.edgeCount(); e++) {
      rows.add(
          "%s,%s,%s,%s,%s"
              .formatted(
                  grid.tail(e), grid.head(e), grid.cost(e, 0), grid.cost(e, 1), grid.cost(e, 2)));
    }
    Path file = Files.write(folder.resolve("grid.csv"), rows);
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try (var served = new Served(file, "--jobs=" + CLIENTS, "--time-limit=1h")) {
      List<Callable<Object>> requests = new ArrayList<>();
      for (int from = 0; from < 3; from++) {
        for (String objectives : List.of("a,b,c", "a,b", "c,a")) {
          int to = SIDE * SIDE - 1 - from;
          JsonNode front =
              Run.of(
                      "route",
                      file,
                      "--from=" + from,
                      "--to=" + to,
                      "--objectives=" + objectives,
                      "--algorithm=ltmoa",
                      "--no-paths",
                      "--format=json")
                  .json()
                  .get("solutions");
          String path =
              "api/route?paths=false&from=%s&to=%s&objectives=%s".formatted(from, to, objectives);
          for (String limit :
              List.of("", "&time-limit=5m", "&time-limit=3ms", "&memory-limit=1m")) {
            boolean roomy = limit.isEmpty() || limit.endsWith("5m");
            requests.add(Executors.callable(() -> check(served.json(path + limit), front, roomy)));
          }
        }
      }
      Collections.shuffle(requests, new Random(2));
      for (Future<Object> request : clients.invokeAll(requests)) {
        request.get();
      }
    } finally {
      clients.shutdownNow();
    }
  }

  private static void check(JsonNode reply, JsonNode front, boolean roomy) {
    String status = reply.get("status").asText();
    if (roomy || status.equals("complete")) {
      assertThat(status).isEqualTo("complete");
      assertThat(reply.get("solutions")).isEqualTo(front);
      return;
    }
    assertThat(status).isIn("time-limit", "memory-limit");
    List<JsonNode> costs = reply.findValues("cost");
    List<JsonNode> optimal = front.findValues("cost");
    assertThat(costs).allMatch(cost -> optimal.stream().anyMatch(best -> within(best, cost, 0)));
    if (!reply.get("epsilon").isNull()) {
      double epsilon = reply.get("epsilon").asDouble() + 1e-9;
      assertThat(optimal)
          .allMatch(best -> costs.stream().anyMatch(cost -> within(cost, best, epsilon)));
    }
  }

  private static boolean within(JsonNode cost, JsonNode other, double epsilon) {
    return IntStream.range(0, cost.size())
        .allMatch(k -> cost.get(k).asDouble() <= (1 + epsilon) * other.get(k).asDouble());
  }
}
