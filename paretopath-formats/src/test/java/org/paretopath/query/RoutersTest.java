package org.paretopath.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.paretopath.Router;
import org.paretopath.graph.Graph;

class RoutersTest {
  @Test
  void aRouterThatIsBeingBuiltHoldsUpNoOther() {
    Graph graph = Graph.builder("a", "b").edge("s", "t", 1, 2).build();
    var begun = new CompletableFuture<Boolean>();
    var mayEnd = new CompletableFuture<Boolean>();
    var routers =
        new Routers(
            selected -> {
              if (selected.objectiveNames().contains("b")) {
                begun.complete(true);
                mayEnd.orTimeout(1, TimeUnit.MINUTES).join();
              }
              return Router.of(selected);
            });
    var slow = CompletableFuture.supplyAsync(() -> routers.of(graph.select("b")));
    begun.join();

    assertThat(routers.of(graph.select("a")).graph().objectiveNames()).containsExactly("a");
    mayEnd.complete(true);
    assertThat(slow.join()).isSameAs(routers.of(graph.select("b")));
  }
}
