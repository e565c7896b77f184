package org.paretopath.bench.scenarios;

import static org.paretopath.bench.scenarios.ReleaseScenarios.against;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A named measurement. */
public record Scenario(String name, String summary, Body body) {
  public static final List<Scenario> ALL =
      List.of(
          new Scenario("fronts", "every known front, with paths", EngineScenarios::fronts),
          new Scenario("peers", "the exact peers alone", EngineScenarios::peers),
          new Scenario("speed", "each set against its fastest peer", EngineScenarios::speed),
          new Scenario(
              "synthetic-speed", "the same on the other graphs", EngineScenarios::syntheticSpeed),
          new Scenario(
              "random-graphs",
              "the engine against LTMOA* on seeded graphs",
              RandomGraphScenario::run),
          new Scenario(
              "release", "each set against another build", against(ReleaseScenarios::speed)),
          new Scenario(
              "release-index", "the same with an index", against(ReleaseScenarios::indexed)),
          new Scenario(
              "release-short",
              "the same for neighbours and a cold start",
              against(ReleaseScenarios::shortQueries)),
          new Scenario(
              "release-epsilon", "the same for hard with 0.01", against(ReleaseScenarios::epsilon)),
          new Scenario(
              "decimals", "six-digit decimals against integers", EngineScenarios::decimals),
          new Scenario("orders", "every order of the objectives", EngineScenarios::orders),
          new Scenario("neighbours", "warm queries of one hop", EngineScenarios::neighbours),
          new Scenario("cold-start", "one query, start to exit", EngineScenarios::coldStart),
          new Scenario("load", "loading ten times New York", EngineScenarios::load),
          new Scenario("layers", "loading a million lines", LayerScenario::run),
          new Scenario(
              "formulas",
              "three formulas and a condition on a million edges",
              FormulaScenario::run),
          new Scenario("threads", "what the second thread gains", ThreadScenarios::cold),
          new Scenario(
              "threads-warm", "the same warm, and estimates for 8 and 32", ThreadScenarios::warm),
          new Scenario("boa", "the framework's BOA* against C", FrameworkScenarios::boa),
          new Scenario("orderings", "the time of each ordering", FrameworkScenarios::orderings),
          new Scenario("shared", "the shared algorithm on roads", FrameworkScenarios::shared),
          new Scenario("prepare", "building each index", IndexScenarios::prepare),
          new Scenario("index-fronts", "every known front from an index", IndexScenarios::fronts),
          new Scenario("index-speed", "the index against the fastest peer", IndexScenarios::speed),
          new Scenario(
              "index-synthetic",
              "an index against none, on the other graphs",
              IndexScenarios::synthetic),
          new Scenario("hierarchy", "the index against its peer", IndexScenarios::hierarchy),
          new Scenario("open", "one query from an index, start to exit", IndexScenarios::open),
          new Scenario("matrix", "30 by 30 against batch, with an index", IndexScenarios::matrix),
          new Scenario("matrix-plain", "the same with no index", IndexScenarios::plainMatrix),
          new Scenario("prepare-tiled", "preparing ten times New York", IndexScenarios::tiled),
          new Scenario("budgets", "the least distance within a time", BudgetScenarios::newYork),
          new Scenario(
              "rcsp", "24 instances with up to ten resources, warm", BudgetScenarios::orLibrary),
          new Scenario("avoid", "closed edges against a graph without them", TripScenarios::avoid),
          new Scenario("stops", "two stops against the three legs", TripScenarios::stops),
          new Scenario("negative", "New York shifted by a potential", TripScenarios::negative),
          new Scenario("shortlist", "a large front, and bike trips", ChoiceScenarios::shortlist),
          new Scenario("suggestions", "typing Heidelberg's streets", ChoiceScenarios::suggestions),
          new Scenario(
              "turns", "random trips against the map's restrictions", TurnScenarios::legal),
          new Scenario(
              "turns-graphhopper", "car distances against GraphHopper", TurnScenarios::graphHopper),
          new Scenario("turns-overhead", "what restrictions cost", TurnScenarios::overhead),
          new Scenario("anytime", "the epsilon proven in two seconds", LimitScenarios::anytime),
          new Scenario("deadlines", "how closely time limits hold", LimitScenarios::deadlines),
          new Scenario("generous-limit", "a limit that is not reached", LimitScenarios::generous),
          new Scenario("epsilon", "0.01 against exact and A*pex", LimitScenarios::epsilon),
          new Scenario(
              "epsilon-sets", "0.01 against exact on every set", LimitScenarios::epsilonEverywhere),
          new Scenario(
              "tight-limit", "a limit of 1.5 times what a query needs", StopScenarios::tightLimit),
          new Scenario("cancel", "from cancel() to the return of a matrix", StopScenarios::cancel),
          new Scenario("jgrapht", "the adapter against Martin's algorithm", JgraphtScenario::run),
          new Scenario(
              "memory-limit", "100 MB for a query that needs more", MemoryScenarios::limit),
          new Scenario(
              "memory-quarter", "hard in a quarter of its memory", MemoryScenarios::quarter),
          new Scenario(
              "serve", "Andorra, from start to page and to routes", ServerScenarios::start),
          new Scenario("serve-load", "50 clients for 30 seconds", ServerScenarios::load));

  @FunctionalInterface
  public interface Body {
    void run(Bench bench) throws IOException;
  }

  public static Optional<Scenario> named(String name) {
    return ALL.stream().filter(scenario -> scenario.name.equals(name)).findFirst();
  }
}
