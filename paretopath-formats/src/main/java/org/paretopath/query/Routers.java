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

/**
 * Keeps the routers of the latest few choices of objectives. One whose objectives another has is
 * made from that, which spares laying the network out again.
 */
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
      List<String> wider =
          leastRecentFirst.keySet().stream()
              .filter(kept -> kept.containsAll(objectives))
              .max(Comparator.comparingInt(List::size))
              .orElse(null);
      Entry parent = wider == null ? null : entry(wider);
      entry =
          new Entry(
              () ->
                  parent == null ? builder.apply(objectives) : parent.router().select(objectives));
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
