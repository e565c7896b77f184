package org.paretopath.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.paretopath.network.text.Spelling;

/**
 * The costs that a search needs: the objectives, which it minimises, and the resources, which only
 * budgets limit.
 */
record CostSelection(List<String> objectives, List<String> resources) {
  /**
   * Takes the query's objectives, or else the usual ones. Any other cost with a budget is a
   * resource.
   */
  static CostSelection of(
      Query query, List<String> usual, Collection<String> ownResources, List<String> available) {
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
}
