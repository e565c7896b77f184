package org.paretopath.network.costs;

import static java.math.BigDecimal.ZERO;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretopath.Index;
import org.paretopath.Route;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.formats.GraphFiles;
import org.paretopath.formats.LoadedGraph;
import org.paretopath.formats.ReadOptions;

/** Holds formulas, conditions and signs to brute force, with budgets and turns. */
class CostPropertiesTest {
  private static final int TRIALS = 400;
  private static final int STATES = 5;
  private static final List<String> COLUMNS =
      List.of("from", "to", "a", "b", "rise", "kind", "lit");

  @TempDir Path folder;

  private record Cost(BigDecimal x, BigDecimal y, BigDecimal z) {
    Cost plus(Cost other) {
      return new Cost(x.add(other.x), y.add(other.y), z.add(other.z));
    }

    boolean beats(Cost other) {
      return x.compareTo(other.x) <= 0 && y.compareTo(other.y) <= 0 && !pair().equals(other.pair());
    }

    List<BigDecimal> pair() {
      return List.of(x.stripTrailingZeros(), y.stripTrailingZeros());
    }
  }

  /** A table with the objectives x and y, of which y may be negative, and a budget on z. */
  private static final class Trial {
    final List<Map<String, String>> rows = new ArrayList<>();
    final Map<String, String> turns = new HashMap<>();
    final RandomFormula<BigDecimal> x;
    final RandomFormula<BigDecimal> y;
    final RandomFormula<Boolean> where;
    final BigDecimal budget;

    Trial(Random random) {
      x = RandomFormula.number(random, 2);
      y = RandomFormula.number(random, 2);
      where = RandomFormula.condition(random, random.nextInt(2));
      budget = BigDecimal.valueOf(random.nextBoolean() ? 1000 : random.nextInt(9));
      int[] heights = random.ints(STATES, 0, random.nextBoolean() ? 1 : 9).toArray();
      for (int i = 0; i < 12; i++) {
        int tail = i < STATES ? i : random.nextInt(STATES);
        int head = random.nextInt(STATES);
        rows.add(
            Map.of(
                "from", "s" + tail,
                "to", "s" + head,
                "a", BigDecimal.valueOf(random.nextInt(30), 1).toString(),
                "b", Integer.toString(random.nextInt(4)),
                "rise", Integer.toString(heights[head] - heights[tail]),
                "kind", RandomFormula.KINDS.get(random.nextInt(3)),
                "lit", Boolean.toString(random.nextInt(4) > 0)));
      }
      for (int i = random.nextInt(3) * 20; i > 0; i--) {
        var entry = rows.get(random.nextInt(rows.size()));
        var exit = rows.get(random.nextInt(rows.size()));
        if (entry.get("to").equals(exit.get("from"))) {
          turns.put(turn(entry, exit), random.nextBoolean() ? "inf" : "0.75");
        }
      }
    }

    static String turn(Map<String, String> entry, Map<String, String> exit) {
      return entry.get("from") + "," + entry.get("to") + "," + exit.get("to");
    }

    Path table(Path folder) throws IOException {
      List<String> lines = new ArrayList<>(List.of(String.join(",", COLUMNS)));
      rows.forEach(row -> lines.add(COLUMNS.stream().map(row::get).collect(joining(","))));
      return Files.write(folder.resolve("edges.csv"), lines);
    }

    ReadOptions options(Path folder) throws IOException {
      ReadOptions options =
          ReadOptions.defaults()
              .withCost("x", x.text())
              .withCost("effort", y.text())
              .withCost("y", "effort + rise")
              .withCost("z", "b")
              .withCondition(where.text())
              .withNegativeAllowed("y")
              .withObjectives(List.of("x", "y", "z"));
      List<String> lines = new ArrayList<>(List.of("from,via,to,x"));
      turns.forEach((turn, cost) -> lines.add(turn + "," + cost));
      return turns.isEmpty()
          ? options
          : options.withTurns(Files.write(folder.resolve("turns.csv"), lines));
    }

    /** Returns a walk's cost, or null if it is no legal one. */
    Cost cost(List<Integer> walk) {
      var sum = new Cost(ZERO, ZERO, ZERO);
      for (int i = 0; i < walk.size(); i++) {
        var row = rows.get(walk.get(i));
        String turn = i == 0 ? "0" : turns.getOrDefault(turn(rows.get(walk.get(i - 1)), row), "0");
        if (turn.equals("inf") || !where.on(row)) {
          return null;
        }
        sum =
            sum.plus(
                new Cost(
                    x.on(row).add(new BigDecimal(turn)),
                    y.on(row).add(new BigDecimal(row.get("rise"))),
                    new BigDecimal(row.get("b"))));
      }
      return sum.z.compareTo(budget) <= 0 ? sum : null;
    }

    List<List<BigDecimal>> front(String goal) {
      List<Cost> all = new ArrayList<>();
      walk("s0", goal, new ArrayList<>(), all);
      return all.stream()
          .filter(cost -> all.stream().noneMatch(other -> other.beats(cost)))
          .map(Cost::pair)
          .distinct()
          .toList();
    }

    /** With turns a best route may pass a state twice, but no edge. */
    private void walk(String at, String goal, List<Integer> taken, List<Cost> found) {
      Cost cost = cost(taken);
      if (cost != null && at.equals(goal)) {
        found.add(cost);
      } else if (cost != null) {
        for (int edge = 0; edge < rows.size(); edge++) {
          if (rows.get(edge).get("from").equals(at) && !taken.contains(edge)) {
            taken.add(edge);
            walk(rows.get(edge).get("to"), goal, taken, found);
            taken.remove(taken.size() - 1);
          }
        }
      }
    }

    /** Checks the fronts from one state, and returns their routes' number. */
    int check(LoadedGraph loaded, int seed) {
      Router router = loaded.index().map(Router::of).orElseGet(() -> Router.of(loaded.graph()));
      SearchOptions limits = SearchOptions.defaults().withResource("z").withBudget("z", budget);
      int routes = 0;
      for (int goal = 1; goal < STATES; goal++) {
        List<List<BigDecimal>> found = new ArrayList<>();
        for (Route route : router.route("s0", "s" + goal, limits).routes()) {
          List<Integer> walk =
              IntStream.of(route.edges()).map(loaded.graph()::inputPosition).boxed().toList();
          List<BigDecimal> pair = new Cost(route.cost(0), route.cost(1), ZERO).pair();
          assertThat(cost(walk).pair()).as("seed %d", seed).isEqualTo(pair);
          found.add(pair);
        }
        assertThat(found)
            .as("seed %d", seed)
            .containsExactlyInAnyOrderElementsOf(front("s" + goal));
        routes += found.size();
      }
      return routes;
    }
  }

  @Test
  void aTableGivesTheFrontsOfBruteForce() throws IOException {
    int routes = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      var trial = new Trial(new Random(seed));
      routes += trial.check(GraphFiles.read(trial.options(folder), trial.table(folder)), seed);
    }
    assertThat(routes).isGreaterThan(TRIALS);
  }

  @Test
  void soDoesAnIndexThatWasPreparedWithTheFormulasOrWithout() throws IOException {
    Path index = folder.resolve("edges.ppx");
    for (int seed = 0; seed < TRIALS / 4; seed++) {
      var trial = new Trial(new Random(seed));
      ReadOptions options = trial.options(folder);
      Index.prepare(GraphFiles.read(options, trial.table(folder)).graph()).write(index);
      trial.check(GraphFiles.read(index), seed);

      ReadOptions plain = ReadOptions.defaults().withObjectives(List.of("a")).withDetails(true);
      Index.prepare(GraphFiles.read(plain, trial.table(folder)).graph()).write(index);
      trial.check(GraphFiles.read(options, index), seed);
    }
  }
}
