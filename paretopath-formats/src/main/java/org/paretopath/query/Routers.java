package org.paretopath.query;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paretopath.Router;

/** Keeps the routers of the latest few choices of objectives, since each holds a graph's worth. */
final class Routers {
  private static final int KEPT = 4;

  private final Function<List<String>, Router> builder;
  private final Map<List<String>, Entry> leastRecentFirst = new LinkedHashMap<>();

  Routers(Function<List<String>, Router> builder) {
    this.builder = builder;
  }

  Router of(List<String> objectives) {
    return entry(objectives).router();
  }

  private synchronized Entry entry(List<String> objectives) {
    Entry entry = leastRecentFirst.remove(objectives);
    if (entry == null) {
      entry = new Entry(objectives);
    }
    leastRecentFirst.put(objectives, entry);
    if (leastRecentFirst.size() > KEPT) {
      leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
    }
    return entry;
  }

  /** Has its own lock, so that only the searches that need this router wait while it is built. */
  private final class Entry {
    private final List<String> objectives;
    private @Nullable Router router;

    Entry(List<String> objectives) {
      this.objectives = objectives;
    }

    synchronized Router router() {
      if (router == null) {
        router = builder.apply(objectives);
      }
      return router;
    }
  }
}
