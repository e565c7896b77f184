package org.paretopath.query;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paretopath.Router;
import org.paretopath.graph.Graph;
import org.paretopath.graph.Objective;

/**
 * Keeps the routers of the latest few choices of objectives. One whose objectives another has is
 * made from that, which spares laying the network out again.
 */
final class Routers {
  private static final int KEPT = 4;

  private final Function<Graph, Router> builder;
  private final Map<List<Objective>, Entry> leastRecentFirst = new LinkedHashMap<>();

  Routers(Function<Graph, Router> builder) {
    this.builder = builder;
  }

  /** Returns the router for some of the one network's costs. */
  Router of(Graph graph) {
    return entry(graph.objectives(), graph).router();
  }

  private synchronized Entry entry(List<Objective> objectives, Graph graph) {
    Entry entry = leastRecentFirst.remove(objectives);
    if (entry == null) {
      List<Objective> wider =
          leastRecentFirst.keySet().stream()
              .filter(
                  kept -> kept.containsAll(objectives) && kept.stream().allMatch(Objective::isSum))
              .max(Comparator.comparingInt(List::size))
              .orElse(null);
      Entry parent = wider == null ? null : entry(wider, graph);
      entry =
          new Entry(
              () ->
                  parent == null
                      ? builder.apply(graph)
                      : parent.router().select(graph.objectiveNames()));
    }
    leastRecentFirst.put(objectives, entry);
    if (leastRecentFirst.size() > KEPT) {
      leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
    }
    return entry;
  }

  /** Has its own lock, so that only the searches that need this router wait while it is built. */
  private static final class Entry {
    private @Nullable Supplier<Router> maker;
    private @Nullable Router router;

    Entry(Supplier<Router> maker) {
      this.maker = maker;
    }

    synchronized Router router() {
      if (maker != null) {
        router = maker.get();
        // Its parent may then be dropped.
        maker = null;
      }
      return Objects.requireNonNull(router);
    }
  }
}
