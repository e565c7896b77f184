package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.paretopath.bench.data.DataFolder;
import org.paretopath.bench.data.QuerySet;
import org.paretopath.bench.data.RandomQueries;
import org.paretopath.bench.data.SetName;
import org.paretopath.bench.solvers.Processes;

/** The query sets of one run, under its seed and limit. Each is read when it is first needed. */
final class QuerySets {
  private static final int ANY_LENGTH = Integer.MAX_VALUE;

  private final DataFolder data;
  private final Settings settings;
  private final Processes processes;
  private final Map<SetName, QuerySet> read = new EnumMap<>(SetName.class);

  QuerySets(DataFolder data, Settings settings, Processes processes) {
    this.data = data;
    this.settings = settings;
    this.processes = processes;
  }

  QuerySet get(SetName name) throws IOException {
    QuerySet set = read.get(name);
    if (set == null) {
      set = whole(name).first(settings.limit);
      read.put(name, set);
    }
    return set;
  }

  private QuerySet whole(SetName name) throws IOException {
    return switch (name) {
      case TWO -> seededRoads(name, "fronts-2.tsv", 1, ANY_LENGTH);
      case THREE -> seededRoads(name, "fronts-3.tsv", 150, 250);
      case FOUR -> seededRoads(name, "fronts-4.tsv", 50, 90);
      case PUBLISHED -> seededRoads(name, "published-2.tsv", 1, ANY_LENGTH);
      case HARD -> data.roads(name, "fronts-hard.tsv");
      case NETMAKER_3, NETMAKER_4 -> seeded(data.netMaker(name), 0, 1, ANY_LENGTH);
      case COUNTRY_3, COUNTRY_5, COUNTRY_10 -> data.country(name, country(name));
      default -> data.family(name, families(name));
    };
  }

  private QuerySet seededRoads(SetName name, String table, int minHops, int maxHops)
      throws IOException {
    return seeded(data.roads(name, table), table.hashCode(), minHops, maxHops);
  }

  /** With a seed, replaces a set's queries by as many random ones of a like length. */
  private QuerySet seeded(QuerySet fixed, int salt, int minHops, int maxHops) {
    Long seed = settings.seed;
    if (seed == null) {
      return fixed;
    }
    var random = new RandomQueries(fixed.input().network(), seed ^ salt);
    return fixed.withQueries(
        fixed.name() + " (seed " + seed + ")",
        random.draw(fixed.queries().size(), minHops, maxHops));
  }

  private Path families(SetName name) throws IOException {
    if (!Files.exists(generated().resolve(name + "/queries.txt"))) {
      generate("families.py", generated(), seed(), name);
    }
    return generated();
  }

  private Path country(SetName name) throws IOException {
    Path home = generated().resolve(name.toString());
    if (!Files.exists(home.resolve("across.txt"))) {
      generate(
          "country.py", "dimacs", home, name.toString().substring("country-".length()), seed());
    }
    return home;
  }

  private long seed() {
    return Objects.requireNonNullElse(settings.seed, 1L);
  }

  /** A generator writes the queries last, so a graph that has them is whole. */
  private Path generated() {
    return settings.families == null
        ? processes.scratch().file("families-" + seed())
        : settings.families.toAbsolutePath();
  }

  private void generate(String script, Object... arguments) throws IOException {
    processes.run(
        Stream.concat(Stream.of("python3", data.folder().resolve(script)), Stream.of(arguments))
            .map(Object::toString)
            .toList(),
        Map.of());
  }
}
