package org.paretopath.bench.scenarios;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A named measurement. */
public record Scenario(String name, String summary, Body body) {
  public static final List<Scenario> ALL =
      List.of(
          new Scenario("fronts", "every known front, with paths", EngineScenarios::fronts),
          new Scenario("index-fronts", "the same from an index", EngineScenarios::indexFronts),
          new Scenario(
              "random-graphs",
              "the engine against LTMOA* on seeded graphs",
              RandomGraphScenario::run),
          new Scenario(
              "matrix", "30 by 30 against the same pairs in batch", EngineScenarios::matrix),
          new Scenario("rcsp", "24 instances with up to ten resources", BudgetScenarios::orLibrary),
          new Scenario("negative", "New York shifted by a potential", TripScenarios::negative),
          new Scenario(
              "turns", "random trips against the map's restrictions", TurnScenarios::legal),
          new Scenario(
              "turns-graphhopper", "car distances against GraphHopper", TurnScenarios::graphHopper),
          new Scenario("speed", "each set against its fastest peer", EngineScenarios::speed),
          new Scenario(
              "index-speed", "preparing each index, and its queries", EngineScenarios::indexSpeed),
          new Scenario("release", "each set against another build", ReleaseScenario::run),
          new Scenario(
              "short", "queries of one hop, and a cold start", EngineScenarios::shortQueries),
          new Scenario("budgets", "the least distance within a time", BudgetScenarios::newYork),
          new Scenario("epsilon", "0.01 against exact", LimitScenarios::epsilon),
          new Scenario("anytime", "the epsilon proven under a time limit", LimitScenarios::anytime),
          new Scenario("avoid", "closed edges against a graph without them", TripScenarios::avoid),
          new Scenario(
              "worst-edge", "bike trips with a worst-edge cost", UnsummedScenarios::worstEdge),
          new Scenario(
              "battery", "car trips with a battery that binds on half", UnsummedScenarios::battery),
          new Scenario(
              "levels", "New York with a third, worst-edge cost", UnsummedScenarios::levels),
          new Scenario("layers", "loading a million lines", LayerScenario::run),
          new Scenario(
              "raster",
              "four trips on cost rasters, against their moves as edges",
              RasterScenario::trips),
          new Scenario("raster-16", "the same with 16 neighbours", RasterScenario::knights),
          new Scenario(
              "raster-large", "those rasters mirrored to 5,000 by 5,000", RasterScenario::large),
          new Scenario("jgrapht", "the adapter against Martin's algorithm", JgraphtScenario::run));

  @FunctionalInterface
  public interface Body {
    void run(Bench bench) throws IOException;
  }

  public static Optional<Scenario> named(String name) {
    return ALL.stream().filter(scenario -> scenario.name.equals(name)).findFirst();
  }
}
