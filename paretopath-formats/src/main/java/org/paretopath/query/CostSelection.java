package org.paretopath.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretopath.graph.Graph;
import org.paretopath.network.text.Spelling;

/**
 * The costs that a search needs: the objectives, which it minimises, and the resources, which only
 * budgets limit.
 */
record CostSelection(List<String> objectives, List<String> resources) {
  /**
   * Takes the query's objectives, or else the usual ones. Any other cost with a budget is a
   * resource, and so is a battery.
   */
  static CostSelection of(
      Query query,
      List<String> usual,
      Optional<String> battery,
      Collection<String> ownResources,
      List<String> available) {
    List<String> objectives =
        new ArrayList<>(
            query.has(Query.OBJECTIVES)
                ? query.all(Query.OBJECTIVES).stream()
                    .map(
                        name -> among(name, available, "there is no objective '%s'; there are: %s"))
                    .toList()
                : usual);
    Set<String> resources = new LinkedHashSet<>();
    query.all(Query.MAX).forEach(budget -> resources.add(budgeted(budget.name(), available)));
    battery.ifPresent(resources::add);
    query
        .get(Query.BATTERY)
        .ifPresent(
            given ->
                resources.add(
                    among(
                        given.getKey(),
                        available,
                        Query.BATTERY + ": there is no cost '%s'; there are: %s")));
    objectives.forEach(resources::remove);
    ownResources.stream()
        .map(name -> budgeted(name, available))
        .sorted(Comparator.comparing(available::indexOf))
        .forEach(resources::add);
    objectives.removeAll(resources);
    return new CostSelection(List.copyOf(objectives), List.copyOf(resources));
  }

  static String budgeted(String name, List<String> costs) {
    return among(name, costs, "a budget names '%s', which is none of the costs: %s");
  }

  /** Returns a name as a list spells it. */
  static String among(String name, List<String> names, String refusal) {
    String spelled = Spelling.among(names, name);
    if (spelled == null) {
      throw new IllegalArgumentException(refusal.formatted(name, String.join(", ", names)));
    }
    return spelled;
  }

  /** Returns the objectives and then the resources: the costs of the graph to be searched. */
  List<String> all() {
    return Stream.concat(objectives.stream(), resources.stream()).toList();
  }

  /** Returns what a user should hear about the costs that do not add up. */
  List<String> remarks(Planner planner, Query query, Graph searched) {
    List<String> remarks = new ArrayList<>();
    Stream.concat(planner.ownWorst().stream(), query.all(Query.WORST).stream())
        .distinct()
        .filter(name -> Spelling.among(all(), name) == null)
        .forEach(
            name ->
                remarks.add(
                    "%s %s changes nothing, as that is no objective and has no budget"
                        .formatted(Query.WORST, name)));
    if (!searched.isSummed() && planner.loaded().format().equals("index")) {
      remarks.add(
          "an index cannot serve " + unsummed(searched) + ", so the graph inside it is searched");
    }
    return remarks;
  }

  /** Names the costs that do not add up by their options. */
  static String unsummed(Graph graph) {
    return graph.objectives().stream()
        .filter(cost -> !cost.isSum())
        .map(cost -> (cost.isBattery() ? Query.BATTERY : Query.WORST) + " " + cost.name())
        .collect(Collectors.joining(" or "));
  }
}
