package org.paretopath.app.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.paretopath.Route;
import org.paretopath.graph.Graph;

/** Names the costs where they stand beside a result's other fields. */
final class CostColumns {
  private CostColumns() {}

  /**
   * Returns the names of the objectives and then the resources, with {@code _cost} added to any
   * that is taken.
   */
  static List<String> names(Graph graph, Layout layout, Set<String> taken) {
    List<String> objectives = new ArrayList<>(graph.objectiveNames());
    layout.resources().forEach(resource -> objectives.add(resource.name()));
    List<String> names = new ArrayList<>();
    for (String objective : objectives) {
      String name = objective;
      if (taken.contains(name)
          || layout.labels().contains(name)
          || (name.matches("title|best_in") && layout.titles())
          || (name.equals("resources") && !layout.resources().isEmpty())) {
        do {
          name += "_cost";
        } while (objectives.contains(name));
      }
      names.add(name);
    }
    return names;
  }

  /** Returns a route's costs in the order of {@link #names}. */
  static List<BigDecimal> values(Route route) {
    return Stream.concat(route.cost().stream(), route.resources().values().stream()).toList();
  }
}
