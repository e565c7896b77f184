package org.paretopath.internal.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paretopath.Status;
import org.paretopath.collect.CompactLongs;
import org.paretopath.graph.Graph;
import org.paretopath.internal.engine.grid.Window;
import org.paretopath.internal.engine.sectors.Corridor;
import org.paretopath.internal.engine.support.Criteria;
import org.paretopath.internal.engine.support.Deadline;
import org.paretopath.internal.engine.support.Request;
import org.paretopath.internal.engine.support.Task;
import org.paretopath.internal.engine.support.Tuning;
import org.paretopath.internal.network.Connectors;
import org.paretopath.internal.network.ObjectiveOrder;
import org.paretopath.internal.network.ShortcutTable;

/** Answers queries on a raster. It keeps nothing between them; see {@link Corridor}. */
public final class GridEngine implements PairEngine {
  private final Graph graph;
  private final Tuning tuning;
  private final @Nullable IntPredicate closed;
  private final int[] objectiveOf;

  public GridEngine(Graph graph, Tuning tuning) {
    this(graph, tuning, null, ObjectiveOrder.of(graph));
  }

  private GridEngine(Graph graph, Tuning tuning, @Nullable IntPredicate closed, int[] objectiveOf) {
    this.graph = graph;
    this.tuning = tuning;
    this.closed = closed;
    this.objectiveOf = objectiveOf;
  }

  /** Returns an engine that keeps off some edges. */
  public GridEngine avoiding(IntPredicate edges) {
    return new GridEngine(graph, tuning, edges, objectiveOf);
  }

  @Override
  public Outcome route(
      Connectors connectors, int start, int goal, Request request, Deadline deadline) {
    int from = connectors.states(start)[0];
    int[] goals = connectors.states(goal);
    if (Arrays.stream(goals).anyMatch(cell -> cell == from)) {
      return Outcome.staying(request);
    }
    goals = Arrays.stream(goals).filter(cell -> graph.inDegree(cell) > 0).toArray();
    if (goals.length == 0 || graph.outDegree(from) == 0) {
      return Outcome.empty(Status.UNREACHABLE);
    }
    Criteria criteria = request.criteria.reordered(objectiveOf);
    long[] ceiling = criteria.budgets();
    Arrays.setAll(ceiling, k -> Math.min(ceiling[k], graph.scaledPathBound(objectiveOf[k])));
    var task = new Task(request, criteria, ceiling, tuning, deadline);
    var unpacker =
        new Unpacker(graph, objectiveOf, new ShortcutTable(graph.edgeCount(), new CompactLongs()));
    try {
      var corridor = new Corridor(new Window.Trip(graph, objectiveOf, closed, from, goals), task);
      return new PairSearch(unpacker, corridor, task).run();
    } catch (OutOfMemoryError e) {
      return Outcome.empty(Status.MEMORY_LIMIT);
    }
  }
}
