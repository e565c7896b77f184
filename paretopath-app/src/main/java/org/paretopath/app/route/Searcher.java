package org.paretopath.app.route;

import java.util.List;
import java.util.function.Consumer;
import org.paretopath.AllPaths;
import org.paretopath.PaperRouter;
import org.paretopath.Router;
import org.paretopath.SearchOptions;
import org.paretopath.Solver;
import org.paretopath.Waypoint;
import org.paretopath.formats.internal.output.Answer;

/** Answers queries with the solver that the options chose. */
record Searcher(Solver solver, boolean allPaths) {
  Answer answer(Waypoint from, Waypoint to, SearchOptions options) {
    if (allPaths && solver instanceof PaperRouter router) {
      AllPaths paths = router.allPaths(from.label(), to.label(), options);
      return Answer.of(paths.front(), options).listing(paths, paths::status);
    }
    return Answer.of(solver.route(from, to, options), options);
  }

  /** Answers every pair, source by source. Only the tuned engine shares work between pairs. */
  void matrix(
      List<Waypoint> starts, List<Waypoint> goals, SearchOptions options, Consumer<Answer> out) {
    if (solver instanceof Router router && !starts.isEmpty() && !goals.isEmpty()) {
      router.matrix(starts, goals, options, result -> out.accept(Answer.of(result, options)));
      return;
    }
    for (Waypoint start : starts) {
      for (Waypoint goal : goals) {
        out.accept(answer(start, goal, options));
      }
    }
  }
}
