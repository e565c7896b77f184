package org.paretopath.app.pipe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.paretopath.app.console.Console;
import org.paretopath.app.route.Study;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.ReadOptions;
import org.paretopath.query.Planner;
import org.paretopath.query.Query;

/** Keeps a network as it was first read, and as the latest call that needed more has read it. */
final class Readings {
  private record Entry(ReadOptions options, boolean namedObjectives, Planner planner) {
    boolean serves(ReadOptions wanted, Query query) {
      try {
        return (options.equals(wanted) || options.equals(wanted.withDetails(true)))
            && (query.has(Query.OBJECTIVES) || !namedObjectives)
            && planner.covers(query);
      } catch (IllegalArgumentException unknownCost) {
        // A reader may yet find it, or say better why not.
        return false;
      }
    }
  }

  private final String name;
  private final List<String> files;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();

  Readings(String name, List<String> files) {
    this.name = name;
    this.files = files;
  }

  Planner planner(ReadOptions options, Query query, Console console) throws IOException {
    for (Entry entry : entries) {
      if (entry.serves(options, query)) {
        return entry.planner;
      }
    }
    Planner planner = Planner.read(name, wanted -> GraphFiles.read(files, wanted), options, query);
    // A caller who has chosen the objectives need not hear of the other columns.
    Optional<String> leftOut = Study.leftOut(planner).filter(any -> !query.has(Query.OBJECTIVES));
    Stream.concat(planner.loaded().warnings().stream(), leftOut.stream())
        .filter(warned::add)
        .forEach(console::warn);
    if (entries.size() == 2) {
      entries.remove(1);
    }
    entries.add(new Entry(options, query.has(Query.OBJECTIVES), planner));
    return planner;
  }
}
